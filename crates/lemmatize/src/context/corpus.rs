//! A sample of the sentences of a list that is running text.

use ntvit_wordlist::list::Row;

use super::features::{Feature, Template};
use ntvit_text::Spelling;

/// These bound the time and memory of training.
const MAX_TOKENS: usize = 200_000;
const MAX_SENTENCE_TOKENS: usize = 1000;
const MAX_WORD_BYTES: usize = 200;

/// A form, its lemma and its first tag.
pub(super) type Labelled = [Box<str>; 3];

/// The sentences with the lowest hashes, so that neither their order nor the threads matter.
#[derive(Default)]
pub struct Corpus {
    sentences: Vec<(Feature, Vec<Labelled>)>,
    tokens: usize,
}

impl Corpus {
    /// `rows` are a block of any list, which ends with a sentence if it has any.
    pub fn add(&mut self, rows: &[Row<'_>], spelling: Spelling) {
        if !rows.first().is_some_and(|row| row.starts_sentence) {
            return;
        }
        for rows in rows.chunk_by(|_, next| !next.starts_sentence) {
            let rows = rows
                .iter()
                .filter(|row| row.inflected.len().max(row.lemma.len()) <= MAX_WORD_BYTES);
            let sentence = Vec::from_iter(rows.take(MAX_SENTENCE_TOKENS).map(|row| {
                let cells = [row.inflected, row.lemma, { row.tags }.next().unwrap_or("")];
                cells.map(|cell| spelling.lemma.normalization.apply(cell).into())
            }));
            let cells = sentence.iter().flat_map(|token: &Labelled| token.iter());
            let hash = cells.fold(Feature::new(Template::Pair, []), |hash, cell| {
                hash.with(cell)
            });
            self.tokens += sentence.len();
            self.sentences.push((hash, sentence));
        }
        if self.tokens > 2 * MAX_TOKENS {
            self.sample();
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.sentences.extend(other.sentences);
        self.tokens += other.tokens;
    }

    pub fn is_empty(&self) -> bool {
        self.tokens == 0
    }

    pub(super) fn into_sentences(mut self) -> Vec<Vec<Labelled>> {
        self.sample();
        self.sentences
            .into_iter()
            .map(|(_, sentence)| sentence)
            .collect()
    }

    /// The sentence that crosses the limit stays, so that no later one can take its room.
    fn sample(&mut self) {
        self.sentences.sort_unstable();
        self.tokens = 0;
        self.sentences.retain(|(_, sentence)| {
            let is_kept = self.tokens < MAX_TOKENS;
            self.tokens += if is_kept { sentence.len() } else { 0 };
            is_kept
        });
    }
}
