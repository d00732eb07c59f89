//! One thread's work on a line or sentence: taking its tokens, and choosing their lemmas.

use std::ops::Range;

use super::analyser::Analyser;
use super::context::{Position, SearchMemory};
use super::segmentation::shape::Shape;
use super::tokenizer::{Occurrence, Segments, Tokenizer};
use super::vocabulary::Vocabulary;
use crate::{Result, Source};

/// A token with its lemma.
pub(super) struct Lemmatized<'a> {
    pub(super) range: Range<usize>,
    pub(super) lemma: &'a str,
    pub(super) source: Option<Source>,
    pub(super) shape: Shape,
}

/// It is reused, so that its vocabulary and its buffers last.
#[derive(Default)]
pub(super) struct Sentence {
    vocabulary: Vocabulary,
    segments: Segments,
    tokens: Vec<Occurrence>,
    /// For each token, the place of the chosen reading.
    chosen: Vec<u8>,
    search: SearchMemory,
}

impl Sentence {
    /// Starts a new sentence.
    pub(super) fn clear(&mut self) {
        self.tokens.clear();
        self.chosen.clear();
        self.search.ambiguous.clear();
        self.vocabulary.trim();
    }

    /// Adds a token that is given. `key` is its text, and then any tags, each after a tab.
    #[inline]
    pub(super) fn push(&mut self, range: Range<usize>, key: &str, analyser: &Analyser) {
        self.tokens.push(Occurrence {
            range,
            word: self.vocabulary.id(key, &analyser.compounds),
        });
    }

    /// Adds the tokens of the part `line` of `text`.
    pub(super) fn cut(
        &mut self,
        text: &str,
        line: Range<usize>,
        analyser: &Analyser,
    ) -> Result<()> {
        let Self {
            vocabulary,
            tokens,
            segments,
            ..
        } = self;
        Tokenizer {
            text,
            analyser,
            vocabulary,
            tokens,
        }
        .cut(line, segments)
    }

    /// Chooses the lemmas. Tells whether the next token would start a sentence, as `is_initial`
    /// does of the first.
    pub(super) fn choose_lemmas(
        &mut self,
        mut is_initial: bool,
        analyser: &Analyser,
    ) -> Result<bool> {
        let Self {
            vocabulary,
            tokens,
            chosen,
            search,
            ..
        } = self;
        for (at, token) in tokens.iter_mut().enumerate() {
            token.word = vocabulary.analyse(token.word, is_initial, analyser)?;
            let word = vocabulary.word(token.word);
            if word.is_ambiguous {
                search.ambiguous.push(at);
            }
            is_initial = word.shape.next_is_initial(is_initial);
        }
        chosen.resize(tokens.len(), 0);
        if let Some(context) = &analyser.context {
            let position = |at: usize| {
                let word = vocabulary.word(tokens[at].word);
                Position {
                    readings: vocabulary.readings(word),
                    as_neighbour: word.as_neighbour,
                }
            };
            context.choose(position, chosen, search)?;
        }
        Ok(is_initial)
    }

    /// The tokens, once their lemmas are [chosen](Self::choose_lemmas).
    #[inline]
    pub(super) fn tokens(&self) -> impl Iterator<Item = Lemmatized<'_>> {
        self.tokens_in(0..usize::MAX)
    }

    /// Those whose places are in `places`.
    #[inline]
    pub(super) fn tokens_in(&self, places: Range<usize>) -> impl Iterator<Item = Lemmatized<'_>> {
        (places.start..places.end.min(self.tokens.len())).map(|at| self.token(at))
    }

    #[inline(always)]
    fn token(&self, at: usize) -> Lemmatized<'_> {
        let Occurrence { range, word } = self.tokens[at].clone();
        let word = self.vocabulary.word(word);
        let (lemma, source) = match usize::from(self.chosen[at]) {
            0 => (word.lemma, word.source),
            other => {
                let reading = &self.vocabulary.readings(word)[other];
                (reading.lemma, reading.source)
            }
        };
        Lemmatized {
            range,
            lemma: self.vocabulary.text(lemma),
            source,
            shape: word.shape,
        }
    }
}
