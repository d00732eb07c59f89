//! The sentences that a context model learns from.
//!
//! While a dictionary is built from a treebank, each thread gathers the sentences that it reads.
//! Of a large treebank only a sample is kept: the sentences with the lowest hashes. The sample is
//! therefore the same for any order of the sentences and any number of threads.

use ntvit_text::{Normalization, Spelling};
use ntvit_wordlist::list::Row;

use super::features::ContextTemplate;

/// The sample has about this many tokens. This and the next two limits are set by hand, to bound
/// the time and the memory of training.
const MAX_TOKENS: usize = 200_000;
/// A sentence with more tokens than this is cut short.
const MAX_SENTENCE_TOKENS: usize = 1000;
/// A token is left out if its form or its lemma is longer than this.
const MAX_WORD_BYTES: usize = 200;

/// A corpus may grow to this size before it is sampled again, so that it is seldom sorted.
const MAX_UNSAMPLED_TOKENS: usize = 2 * MAX_TOKENS;

/// A token of a treebank, with its right answer.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct LabelledToken {
    pub(super) form: Box<str>,
    pub(super) lemma: Box<str>,
    /// It is empty if the treebank has no tags.
    pub(super) part_of_speech: Box<str>,
}

/// The tokens of one sentence of a treebank.
pub(super) type LabelledSentence = Vec<LabelledToken>;

/// A sentence that sorts by its hash, and by its tokens only where hashes collide.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct HashedSentence {
    hash: u32,
    tokens: LabelledSentence,
}

/// A sample of a treebank's sentences, from which a context model is [trained](Self::train).
#[derive(Default)]
pub struct Corpus {
    sentences: Vec<HashedSentence>,
    token_count: usize,
}

impl Corpus {
    /// Adds consecutive rows of a word list. They must not end inside a sentence. The rows of a
    /// list that is not running text are passed over.
    pub fn add(&mut self, rows: &[Row<'_>], spelling: Spelling) {
        let is_running_text = rows.first().is_some_and(|row| row.starts_sentence);
        if !is_running_text {
            return;
        }
        for sentence_rows in rows.chunk_by(|_, next| !next.starts_sentence) {
            let sentence = HashedSentence::of(sentence_rows, spelling.lemma.normalization);
            self.token_count += sentence.tokens.len();
            self.sentences.push(sentence);
        }
        if self.token_count > MAX_UNSAMPLED_TOKENS {
            self.keep_sample();
        }
    }

    /// Adds the sentences that another thread has gathered.
    pub fn merge(&mut self, other: Self) {
        self.sentences.extend(other.sentences);
        self.token_count += other.token_count;
    }

    /// Whether there is nothing to learn from.
    pub fn is_empty(&self) -> bool {
        self.token_count == 0
    }

    /// The sample, in the order of the hashes.
    pub(super) fn into_sentences(mut self) -> Vec<LabelledSentence> {
        self.keep_sample();
        let sentences = self.sentences.into_iter();
        sentences.map(|sentence| sentence.tokens).collect()
    }

    /// Keeps the sentences with the lowest hashes, until they have [`MAX_TOKENS`].
    ///
    /// The sentence that crosses the limit stays. Otherwise a shorter one that comes later could
    /// take its room, and the sample would depend on the order.
    fn keep_sample(&mut self) {
        self.sentences.sort_unstable();
        self.token_count = 0;
        let mut kept = 0;
        for sentence in &self.sentences {
            if self.token_count >= MAX_TOKENS {
                break;
            }
            self.token_count += sentence.tokens.len();
            kept += 1;
        }
        self.sentences.truncate(kept);
    }
}

impl HashedSentence {
    fn of(rows: &[Row<'_>], normalization: Normalization) -> Self {
        let tokens: LabelledSentence = rows
            .iter()
            .filter(|row| {
                row.inflected.len() <= MAX_WORD_BYTES && row.lemma.len() <= MAX_WORD_BYTES
            })
            .take(MAX_SENTENCE_TOKENS)
            .map(|row| LabelledToken::of(row, normalization))
            .collect();
        // Any hash would do, but another would change the bytes of trained models.
        let hash = ContextTemplate::Pair.with_texts(tokens.iter().flat_map(LabelledToken::texts));
        Self { hash, tokens }
    }
}

impl LabelledToken {
    fn of(row: &Row<'_>, normalization: Normalization) -> Self {
        Self {
            form: normalization.apply(row.inflected).into(),
            lemma: normalization.apply(row.lemma).into(),
            part_of_speech: normalization.apply(row.tags.part_of_speech()).into(),
        }
    }

    fn texts(&self) -> [&str; 3] {
        [&self.form, &self.lemma, &self.part_of_speech]
    }
}
