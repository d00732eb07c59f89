//! One thread's work on a line or sentence: cutting it into tokens, and choosing their lemmas.

use std::ops::Range;

use super::analyser::Analyser;
use super::boundaries::segments;
use super::compounds::Compounds;
use super::shape::{Shape, lacks_spaces};
use super::vocabulary::{Span, Vocabulary, WordId};
use crate::{Dictionary, Result, Source};

/// What all threads share.
pub(super) struct Model {
    pub(super) analyser: Analyser,
    compounds: Compounds,
}

impl Model {
    pub(super) fn of(dictionary: &Dictionary) -> Result<Self> {
        Ok(Self { analyser: Analyser::new(dictionary)?, compounds: Compounds::of(dictionary)? })
    }

    pub(super) fn has_context(&self) -> bool {
        false
    }
}

#[derive(Clone, Debug)]
struct Piece {
    range: Range<usize>,
    word: WordId,
}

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
    segments: Vec<Piece>,
    tokens: Vec<Piece>,
    /// For each token its readings, and the place of the chosen one.
    choices: Vec<(Span, usize)>,
}

impl Sentence {
    /// Starts a new one.
    pub(super) fn clear(&mut self) {
        self.tokens.clear();
        self.choices.clear();
        self.vocabulary.trim();
    }

    /// Adds a token that is given. `key` is its text, and then any tags, each after a tab.
    #[inline]
    pub(super) fn push(&mut self, range: Range<usize>, key: &str, model: &Model) {
        self.tokens.push(Piece { range, word: self.vocabulary.id(key, &model.compounds) });
    }

    /// Adds the tokens of the part `line` of `text`.
    pub(super) fn cut(&mut self, text: &str, line: Range<usize>, model: &Model) -> Result<()> {
        self.segments.clear();
        for own in segments(&text[line.clone()]) {
            let range = line.start + own.start..line.start + own.end;
            let word = self.vocabulary.id(&text[range.clone()], &model.compounds);
            self.segments.push(Piece { range, word });
        }
        let mut at = 0;
        while let Some(segment) = self.segments.get(at).cloned() {
            if self.vocabulary.word(segment.word).starts_compound
                && let Some(end) = self.push_compound(text, at, model)?
            {
                at = end;
            } else {
                self.push_pieces(text, segment, model)?;
                at += 1;
            }
        }
        // The letters of South-East Asia start with these bytes in UTF-8.
        if memchr::memchr2(0xE0, 0xE1, text[line].as_bytes()).is_some() {
            self.join_unknown_letters(text, model)?;
        }
        Ok(())
    }

    /// Adds the longest listed word that starts with segment `first`, and tells where it ends.
    fn push_compound(&mut self, text: &str, first: usize, model: &Model) -> Result<Option<usize>> {
        let mut fingerprint = self.vocabulary.word(self.segments[first].word).fingerprint;
        let mut ends = Vec::new();
        for (end, pair) in (first + 2..).zip(self.segments[first..].windows(2)) {
            let gap = &text[pair[0].range.end..pair[1].range.start];
            let next = self.vocabulary.word(pair[1].word).fingerprint;
            fingerprint = fingerprint.then(!gap.is_empty(), next);
            if gap.bytes().any(|byte| byte.is_ascii_control()) {
                break;
            } else if model.compounds.is_whole(fingerprint) {
                ends.push(end);
            }
            if !model.compounds.goes_on(fingerprint) {
                break;
            }
        }
        for end in ends.into_iter().rev() {
            let range = self.segments[first].range.start..self.segments[end - 1].range.end;
            let key = Vec::from_iter(text[range.clone()].split_whitespace()).join(" ");
            let word = self.vocabulary.id(&key, &model.compounds);
            let readings = self.vocabulary.analyse(word, false, &model.analyser)?;
            // A name such as "The Who" does not claim the same words in small letters.
            let is_listed = match self.vocabulary.readings(readings)[0].source {
                Some(Source::Case) => key.contains(char::is_uppercase),
                source => source.is_some_and(|source| source != Source::Guess),
            };
            if is_listed {
                self.tokens.push(Piece { range, word });
                return Ok(Some(end));
            }
        }
        Ok(None)
    }

    #[inline]
    fn push_pieces(&mut self, text: &str, mut rest: Piece, model: &Model) -> Result<()> {
        loop {
            let cut = rest.range.start + self.vocabulary.first_piece(rest.word, &model.analyser)?;
            if cut == rest.range.end {
                break;
            }
            let first = rest.range.start..cut;
            let word = self.vocabulary.id(&text[first.clone()], &model.compounds);
            self.push_first_pieces(text, Piece { range: first, word }, model)?;
            rest.range.start = cut;
            rest.word = self.vocabulary.id(&text[rest.range.clone()], &model.compounds);
        }
        self.tokens.push(rest);
        Ok(())
    }

    #[cold]
    fn push_first_pieces(&mut self, text: &str, piece: Piece, model: &Model) -> Result<()> {
        self.push_pieces(text, piece, model)
    }

    /// Joins the letters that no listed word has claimed, in a script that has no spaces.
    fn join_unknown_letters(&mut self, text: &str, model: &Model) -> Result<()> {
        let (mut run, tokens) = (None::<Range<usize>>, std::mem::take(&mut self.tokens));
        for token in tokens {
            let is_loose = lacks_spaces(&text[token.range.clone()]) && {
                let readings = self.vocabulary.analyse(token.word, false, &model.analyser)?;
                matches!(self.vocabulary.readings(readings)[0].source, None | Some(Source::Guess))
            };
            if let Some(run) = run.take_if(|run| !is_loose || run.end < token.range.start) {
                self.push(run.clone(), &text[run], model);
            }
            if is_loose {
                run = Some(run.map_or(token.range.start, |run| run.start)..token.range.end);
            } else {
                self.tokens.push(token);
            }
        }
        run.into_iter().for_each(|run| self.push(run.clone(), &text[run], model));
        Ok(())
    }

    /// Chooses the lemmas. Tells whether the next token would start a sentence, as `is_initial`
    /// does of the first.
    pub(super) fn settle(&mut self, mut is_initial: bool, model: &Model) -> Result<bool> {
        for token in &self.tokens {
            self.choices
                .push((self.vocabulary.analyse(token.word, is_initial, &model.analyser)?, 0));
            is_initial = self.vocabulary.word(token.word).shape.next_is_initial(is_initial);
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
        let places = places.start..places.end.min(self.tokens.len());
        self.tokens[places.clone()].iter().zip(&self.choices[places]).map(
            |(token, &(readings, chosen))| {
                let reading = &self.vocabulary.readings(readings)[chosen];
                Lemmatised {
                    range: token.range.clone(),
                    lemma: self.vocabulary.text(reading.lemma),
                    source: reading.source,
                    shape: self.vocabulary.word(token.word).shape,
                }
            },
        )
    }
}
