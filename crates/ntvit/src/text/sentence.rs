//! One thread's work on a line or sentence: taking its tokens, and choosing their lemmas.

use std::ops::Range;

use super::analyser::Analyser;
use super::context::{Position, SearchMemory};
use super::shape::Shape;
use super::tokenizer::{Piece, Segments, Tokenizer};
use super::vocabulary::Vocabulary;
use crate::{Result, Source};

/// A token with its lemma.
pub(super) struct Lemmatised<'a> {
    pub(super) range: Range<usize>,
    pub(super) lemma: &'a str,
    pub(super) source: Option<Source>,
    pub(super) shape: Shape,
}

#[derive(Default)]
pub(super) struct Sentence {
    vocabulary: Vocabulary,
    segments: Segments,
    tokens: Vec<Piece>,
    /// For each token, the place of the chosen reading.
    chosen: Vec<u8>,
    search: SearchMemory,
}

impl Sentence {
    /// Starts a new one.
    pub(super) fn clear(&mut self) {
        self.tokens.clear();
        self.chosen.clear();
        self.search.doubtful.clear();
        self.vocabulary.trim();
    }

    /// Adds a token that is given. `key` is its text, and then any tags, each after a tab.
    #[inline]
    pub(super) fn push(&mut self, range: Range<usize>, key: &str, analyser: &Analyser) {
        self.tokens.push(Piece { range, word: self.vocabulary.id(key, &analyser.compounds) });
    }

    /// Adds the tokens of the part `line` of `text`.
    pub(super) fn cut(
        &mut self,
        text: &str,
        line: Range<usize>,
        analyser: &Analyser,
    ) -> Result<()> {
        let Self { vocabulary, tokens, segments, .. } = self;
        Tokenizer { text, analyser, vocabulary, tokens }.cut(line, segments)
    }

    /// Chooses the lemmas. Tells whether the next token would start a sentence, as `is_initial`
    /// does of the first.
    pub(super) fn settle(&mut self, mut is_initial: bool, analyser: &Analyser) -> Result<bool> {
        let Self { vocabulary, tokens, chosen, search, .. } = self;
        for (at, token) in tokens.iter_mut().enumerate() {
            token.word = vocabulary.analyse(token.word, is_initial, analyser)?;
            let word = vocabulary.word(token.word);
            if word.is_ambiguous {
                search.doubtful.push(at);
            }
            is_initial = word.shape.next_is_initial(is_initial);
        }
        chosen.resize(tokens.len(), 0);
        if let Some(context) = &analyser.context {
            let position = |at: usize| {
                let word = vocabulary.word(tokens[at].word);
                Position { readings: vocabulary.readings(word), as_neighbour: word.as_neighbour }
            };
            context.choose(position, chosen, search)?;
        }
        Ok(is_initial)
    }

    /// The tokens, once they are [settled](Self::settle).
    #[inline]
    pub(super) fn tokens(&self) -> impl Iterator<Item = Lemmatised<'_>> {
        self.tokens_in(0..usize::MAX)
    }

    /// Those whose places are in `places`.
    #[inline]
    pub(super) fn tokens_in(&self, places: Range<usize>) -> impl Iterator<Item = Lemmatised<'_>> {
        (places.start..places.end.min(self.tokens.len())).map(|at| self.token(at))
    }

    #[inline(always)]
    fn token(&self, at: usize) -> Lemmatised<'_> {
        let Piece { range, word } = self.tokens[at].clone();
        let word = self.vocabulary.word(word);
        let (lemma, source) = match usize::from(self.chosen[at]) {
            0 => (word.lemma, word.source),
            other => {
                let reading = &self.vocabulary.readings(word)[other];
                (reading.lemma, reading.source)
            }
        };
        Lemmatised { range, lemma: self.vocabulary.text(lemma), source, shape: word.shape }
    }
}
