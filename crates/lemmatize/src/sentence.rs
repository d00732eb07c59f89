//! One thread's work on a sentence or a line of running text.
//!
//! The work has three steps: the tokens are added, their lemmas are chosen, and the results are
//! read. A thread uses one [`Sentence`] for all its sentences, so that it keeps its *vocabulary*,
//! the cache of the words that it has analysed.

use std::ops::Range;

use ntvit_dictionary::Source;

use crate::Result;
use crate::analyser::Analyser;
use crate::context::{ContextModel, SearchMemory, TokenReadings};
use crate::segmentation::shape::Shape;
use crate::token_cutter::{Occurrence, SegmentBuffers, TokenCutter};
use crate::vocabulary::Vocabulary;

/// A *reading* is a lemma that a word may get. Readings are sorted, and this is the index of the
/// one that is best when the word is taken by itself.
const BEST_READING: u8 = 0;

/// A token with its chosen lemma.
pub(crate) struct LemmatizedToken<'a> {
    /// Where the token is in the text, in bytes.
    pub(crate) range: Range<usize>,
    pub(crate) lemma: &'a str,
    /// How the lemma was found. `None` means that the token is left as it is.
    pub(crate) source: Option<Source>,
    pub(crate) shape: Shape,
}

/// The tokens of the current sentence, and a thread's memory of the words in earlier ones.
#[derive(Default)]
pub(crate) struct Sentence {
    vocabulary: Vocabulary,
    tokens: Vec<Occurrence>,
    /// For each token, the index of its chosen reading.
    chosen: Vec<u8>,
    segment_buffers: SegmentBuffers,
    search_memory: SearchMemory,
}

impl Sentence {
    /// Starts a new sentence.
    pub(crate) fn clear(&mut self) {
        self.tokens.clear();
        self.chosen.clear();
        self.search_memory.clear();
        self.vocabulary.forget_if_full();
    }

    /// Adds a token that is already cut, and stands at `range` in the text. `key` is the token,
    /// and then any columns of tags, each after a tab.
    #[inline]
    pub(crate) fn push_token(&mut self, range: Range<usize>, key: &str, analyser: &Analyser) {
        let word = self.vocabulary.intern(key, analyser);
        self.tokens.push(Occurrence { range, word });
    }

    /// Replaces the sentence with the part `line` of `text`, which is cut and lemmatised.
    pub(crate) fn lemmatize_line(
        &mut self,
        text: &str,
        line: Range<usize>,
        analyser: &Analyser,
    ) -> Result<()> {
        self.clear();
        let mut cutter = TokenCutter {
            text,
            analyser,
            vocabulary: &mut self.vocabulary,
            tokens: &mut self.tokens,
        };
        cutter.cut(line, &mut self.segment_buffers)?;

        let is_initial = true;
        self.choose_lemmas(is_initial, analyser)?;
        Ok(())
    }

    /// Chooses the lemma of each token.
    ///
    /// `is_initial` says whether the first token starts a sentence, which it need not if a long
    /// sentence comes in parts. The result says whether the token after the last would start a
    /// sentence.
    pub(crate) fn choose_lemmas(&mut self, is_initial: bool, analyser: &Analyser) -> Result<bool> {
        let next_is_initial = self.analyse_words(is_initial, analyser)?;
        self.chosen.resize(self.tokens.len(), BEST_READING);
        if let Some(context) = &analyser.context {
            self.choose_by_neighbours(context);
        }
        Ok(next_is_initial)
    }

    /// Finds the readings of each token by itself, and notes which tokens have several lemmas.
    #[inline]
    fn analyse_words(&mut self, mut is_initial: bool, analyser: &Analyser) -> Result<bool> {
        for (index, token) in self.tokens.iter_mut().enumerate() {
            token.word = self.vocabulary.analyse(token.word, is_initial, analyser)?;
            let word = self.vocabulary.word(token.word);
            if word.is_ambiguous {
                self.search_memory.mark_ambiguous(index);
            }
            is_initial = word.shape.next_is_initial(is_initial);
        }
        Ok(is_initial)
    }

    fn choose_by_neighbours(&mut self, context: &ContextModel) {
        let vocabulary = &self.vocabulary;
        let tokens = &self.tokens[..];
        context.choose(
            |index| {
                let word = vocabulary.word(tokens[index].word);
                TokenReadings {
                    readings: vocabulary.readings(word),
                    as_neighbour: word.as_neighbour,
                }
            },
            &mut self.chosen,
            &mut self.search_memory,
        );
    }

    /// How many tokens the sentence has.
    #[inline]
    pub(crate) fn token_count(&self) -> usize {
        self.tokens.len()
    }

    /// All tokens, once their lemmas are chosen.
    #[inline]
    pub(crate) fn tokens(&self) -> impl Iterator<Item = LemmatizedToken<'_>> {
        (0..self.tokens.len()).map(|index| self.token(index))
    }

    /// The token at `index`, once its lemma is chosen. Inlining lets each caller skip the fields
    /// that it does not read.
    #[inline(always)]
    pub(crate) fn token(&self, index: usize) -> LemmatizedToken<'_> {
        let token = &self.tokens[index];
        let word = self.vocabulary.word(token.word);
        // The word's record has a copy of its best reading, which spares most tokens another read
        // from memory.
        let mut lemma = word.lemma;
        let mut source = word.source;
        if self.chosen[index] != BEST_READING {
            let reading = &self.vocabulary.readings(word)[usize::from(self.chosen[index])];
            lemma = reading.lemma;
            source = reading.source;
        }
        LemmatizedToken {
            range: token.range.clone(),
            lemma: self.vocabulary.text(lemma),
            source,
            shape: word.shape,
        }
    }
}
