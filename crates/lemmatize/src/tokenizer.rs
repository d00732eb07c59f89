//! From the segments between word boundaries to tokens: joining compounds, and cutting off clitics.

use std::ops::Range;

use super::analyser::Analyser;
use super::segmentation::boundaries::segments;
use super::segmentation::shape::lacks_spaces;
use super::vocabulary::{Vocabulary, WordId, hash};
use crate::{Result, Source};

/// So many words are fetched from memory together.
const BATCH: usize = 64;

/// A word of the vocabulary at a place in the text.
#[derive(Clone, Debug)]
pub(super) struct Occurrence {
    pub(super) range: Range<usize>,
    pub(super) word: WordId,
}

/// One thread's working memory.
#[derive(Default)]
pub(super) struct Segments {
    ranges: Vec<Range<usize>>,
    hashes: Vec<u32>,
    found: Vec<Occurrence>,
}

pub(super) struct Tokenizer<'a> {
    pub(super) text: &'a str,
    pub(super) analyser: &'a Analyser,
    pub(super) vocabulary: &'a mut Vocabulary,
    pub(super) tokens: &'a mut Vec<Occurrence>,
}

impl Tokenizer<'_> {
    /// Adds the tokens of the part `line` of the text.
    pub(super) fn cut(&mut self, line: Range<usize>, memory: &mut Segments) -> Result<()> {
        let (
            Segments {
                ranges,
                hashes,
                found,
            },
            text,
        ) = (memory, self.text);
        ranges.clear();
        ranges.extend(
            segments(&text[line.clone()]).map(|own| line.start + own.start..line.start + own.end),
        );
        found.clear();
        for batch in ranges.chunks(BATCH) {
            hashes.clear();
            hashes.extend(batch.iter().map(|range| hash(&text[range.clone()])));
            self.vocabulary.prefetch(hashes);
            found.extend(batch.iter().zip(&*hashes).map(|(range, &hash)| Occurrence {
                range: range.clone(),
                word: self.vocabulary.id_by_hash(
                    &text[range.clone()],
                    hash,
                    &self.analyser.compounds,
                ),
            }));
        }
        let mut rest = &found[..];
        while let Some(first) = rest.first() {
            let starts_compound = self.vocabulary.word(first.word).starts_compound;
            let joined = if starts_compound {
                self.push_compound(rest)?
            } else {
                None
            };
            if joined.is_none() {
                self.push_with_clitics(first.clone())?;
            }
            rest = &rest[joined.unwrap_or(1)..];
        }
        // The letters of South-East Asia start with these bytes in UTF-8.
        if memchr::memchr2(0xE0, 0xE1, text[line].as_bytes()).is_some() {
            self.join_unknown_letters()?;
        }
        Ok(())
    }

    fn occurrence(&mut self, range: Range<usize>) -> Occurrence {
        Occurrence {
            word: self
                .vocabulary
                .id(&self.text[range.clone()], &self.analyser.compounds),
            range,
        }
    }

    /// `None` for a word that the dictionary lacks.
    fn listed_source(&mut self, word: WordId) -> Result<Option<Source>> {
        let word = self.vocabulary.analyse(word, false, self.analyser)?;
        Ok(self
            .vocabulary
            .word(word)
            .source
            .filter(|&source| source != Source::Guess))
    }

    /// Adds the longest listed word that `segments` start with, and tells how many it takes.
    fn push_compound(&mut self, segments: &[Occurrence]) -> Result<Option<usize>> {
        let (compounds, text) = (&self.analyser.compounds, self.text);
        let (mut fingerprint, mut lengths) = (
            self.vocabulary.word(segments[0].word).fingerprint,
            Vec::new(),
        );
        for (length, pair) in (2..).zip(segments.windows(2)) {
            let gap = &text.as_bytes()[pair[0].range.end..pair[1].range.start];
            fingerprint = fingerprint.then(
                !gap.is_empty(),
                self.vocabulary.word(pair[1].word).fingerprint,
            );
            if gap.iter().any(u8::is_ascii_control) {
                break;
            }
            lengths.extend(compounds.is_whole(fingerprint).then_some(length));
            if !compounds.goes_on(fingerprint) {
                break;
            }
        }
        for length in lengths.into_iter().rev() {
            let range = segments[0].range.start..segments[length - 1].range.end;
            let own = &text[range.clone()];
            let word = match own.contains("  ") {
                true => self
                    .vocabulary
                    .id(&Vec::from_iter(own.split_whitespace()).join(" "), compounds),
                false => self.vocabulary.id(own, compounds),
            };
            // A name such as "The Who" does not claim the same words in small letters.
            let is_apt = |source| source != Source::Case || own.contains(char::is_uppercase);
            if self.listed_source(word)?.is_some_and(is_apt) {
                self.tokens.push(Occurrence { range, word });
                return Ok(Some(length));
            }
        }
        Ok(None)
    }

    #[inline]
    fn push_with_clitics(&mut self, token: Occurrence) -> Result<()> {
        match self.vocabulary.cut(token.word, self.analyser)? {
            Some(cut) => return self.push_both_sides(token.range.start + cut, token.range),
            None => self.tokens.push(token),
        }
        Ok(())
    }

    #[inline(never)]
    fn push_both_sides(&mut self, cut: usize, whole: Range<usize>) -> Result<()> {
        [whole.start..cut, cut..whole.end]
            .into_iter()
            .try_for_each(|range| {
                let token = self.occurrence(range);
                self.push_with_clitics(token)
            })
    }

    /// Joins the letters that no listed word has claimed, in a script that has no spaces.
    fn join_unknown_letters(&mut self) -> Result<()> {
        let mut ranges = Vec::<(Range<usize>, Option<WordId>)>::new();
        for Occurrence { range, word } in std::mem::take(self.tokens) {
            let is_loose =
                lacks_spaces(&self.text[range.clone()]) && self.listed_source(word)?.is_none();
            match ranges.last_mut() {
                Some((run, None)) if is_loose && run.end == range.start => run.end = range.end,
                _ => ranges.push((range, (!is_loose).then_some(word))),
            }
        }
        for (range, word) in ranges {
            let token = word.map_or_else(
                || self.occurrence(range.clone()),
                |word| Occurrence {
                    range: range.clone(),
                    word,
                },
            );
            self.tokens.push(token);
        }
        Ok(())
    }
}
