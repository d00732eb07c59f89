//! Cuts a line of running text into tokens, with the help of the dictionary.
//!
//! The line is first cut into *segments* at Unicode's word boundaries. Three rules then turn
//! segments into tokens:
//!
//! 1. Segments that form a listed *compound*, such as *in spite of*, are joined.
//! 2. Any other segment is cut where it has a listed *clitic*, as *l'homme* has.
//! 3. In Thai and similar scripts, each letter is a segment. Letters that no compound has claimed
//!    are joined, so that an unknown word stays in one piece.
//!
//! A word is *listed* if the dictionary has it. The *vocabulary* is the thread's cache of the words
//! that it has met.

use std::ops::Range;

use ntvit_dictionary::Source;

use crate::Result;
use crate::analyser::Analyser;
use crate::segmentation::boundaries::segments;
use crate::vocabulary::{KeyHash, Vocabulary, WordId};

/// The vocabulary fetches this many words from memory together. The value is set by hand: it lets
/// many waits overlap, and what is fetched still fits the processor's fastest cache.
const PREFETCH_BATCH: usize = 64;

/// A word of the vocabulary at a place in the text.
#[derive(Clone, Debug)]
pub(crate) struct Occurrence {
    /// Where it is in the text, in bytes.
    pub(crate) range: Range<usize>,
    pub(crate) word: WordId,
}

/// The buffers for the segments of a line. A thread keeps them, to save allocations.
#[derive(Default)]
pub(crate) struct SegmentBuffers {
    ranges: Vec<Range<usize>>,
    /// The hashes of one batch of segments.
    hashes: Vec<KeyHash>,
    segments: Vec<Occurrence>,
}

/// Cuts lines of `text`, and appends their tokens to `tokens`.
pub(crate) struct TokenCutter<'a> {
    pub(crate) text: &'a str,
    pub(crate) analyser: &'a Analyser,
    pub(crate) vocabulary: &'a mut Vocabulary,
    pub(crate) tokens: &'a mut Vec<Occurrence>,
}

impl TokenCutter<'_> {
    /// Adds the tokens of the part `line` of the text.
    pub(crate) fn cut(&mut self, line: Range<usize>, buffers: &mut SegmentBuffers) -> Result<()> {
        self.find_segments(line.clone(), buffers);

        let mut remaining = &buffers.segments[..];
        while let Some(first) = remaining.first() {
            if self.vocabulary.word(first.word).may_start_compound
                && let Some(segment_count) = self.push_compound(remaining)?
            {
                remaining = &remaining[segment_count..];
            } else {
                self.push_cut_at_clitics(first.clone())?;
                remaining = &remaining[1..];
            }
        }

        if may_have_unspaced_script(&self.text[line]) {
            self.join_loose_letters()?;
        }
        Ok(())
    }

    /// Fills `buffers.segments` with the segments of `line`, each with its word in the vocabulary.
    #[inline]
    fn find_segments(&mut self, line: Range<usize>, buffers: &mut SegmentBuffers) {
        let text = self.text;
        buffers.ranges.clear();
        for segment in segments(&text[line.clone()]) {
            let in_text = line.start + segment.start..line.start + segment.end;
            buffers.ranges.push(in_text);
        }

        buffers.segments.clear();
        for batch in buffers.ranges.chunks(PREFETCH_BATCH) {
            let hashes = batch.iter().map(|range| KeyHash::of(&text[range.clone()]));
            buffers.hashes.clear();
            buffers.hashes.extend(hashes);
            self.vocabulary.prefetch(&buffers.hashes);

            let hashed_ranges = batch.iter().zip(&buffers.hashes);
            buffers.segments.extend(hashed_ranges.map(|(range, &hash)| {
                let key = &text[range.clone()];
                Occurrence {
                    range: range.clone(),
                    word: self.vocabulary.intern_hashed(key, hash, self.analyser),
                }
            }));
        }
    }

    /// Adds the longest listed compound that `segments` start with, and tells how many segments it
    /// takes.
    fn push_compound(&mut self, segments: &[Occurrence]) -> Result<Option<usize>> {
        for segment_count in self.possible_compound_lengths(segments).into_iter().rev() {
            let range = segments[0].range.start..segments[segment_count - 1].range.end;
            if let Some(word) = self.listed_compound(&self.text[range.clone()])? {
                self.tokens.push(Occurrence { range, word });
                return Ok(Some(segment_count));
            }
        }
        Ok(None)
    }

    /// Each length at which the start of `segments` may be a compound, in ascending order. This
    /// compares only *fingerprints*, which are hashes that ignore letter case and marks such as
    /// accents.
    fn possible_compound_lengths(&self, segments: &[Occurrence]) -> Vec<usize> {
        let compounds = &self.analyser.compounds;
        let mut lengths = Vec::new();
        let mut fingerprint = self.vocabulary.word(segments[0].word).fingerprint;
        for (length, pair) in (2..).zip(segments.windows(2)) {
            let gap = &self.text.as_bytes()[pair[0].range.end..pair[1].range.start];
            // A tab separates the cells of a table, and no word reaches across it.
            if gap.iter().any(u8::is_ascii_control) {
                break;
            }
            let next = self.vocabulary.word(pair[1].word).fingerprint;
            fingerprint = fingerprint.followed_by(!gap.is_empty(), next);
            if compounds.may_be_whole(fingerprint) {
                lengths.push(length);
            }
            if !compounds.may_be_start(fingerprint) {
                break;
            }
        }
        lengths
    }

    /// The word for the run of segments `text`, if the dictionary really has it.
    fn listed_compound(&mut self, text: &str) -> Result<Option<WordId>> {
        let word = if text.contains("  ") {
            let pieces: Vec<&str> = text.split_whitespace().collect();
            self.vocabulary.intern(&pieces.join(" "), self.analyser)
        } else {
            self.vocabulary.intern(text, self.analyser)
        };
        let is_compound = match self.listed_source(word)? {
            // The listed name "The Who" must not make one token of "the who".
            Some(Source::Case) => text.contains(char::is_uppercase),
            Some(_) => true,
            None => false,
        };
        Ok(is_compound.then_some(word))
    }

    /// How closely the dictionary has `word`, or `None` if it lacks it.
    fn listed_source(&mut self, word: WordId) -> Result<Option<Source>> {
        let is_initial = false;
        let analysed = self.vocabulary.analyse(word, is_initial, self.analyser)?;
        let source = self.vocabulary.word(analysed).source;
        Ok(source.filter(|&source| source != Source::Guess))
    }

    /// Adds `segment` as one token, or as several if it has clitics.
    #[inline]
    fn push_cut_at_clitics(&mut self, segment: Occurrence) -> Result<()> {
        match self.vocabulary.clitic_cut(segment.word, self.analyser)? {
            Some(offset) => self.push_both_pieces(segment.range, offset),
            None => {
                self.tokens.push(segment);
                Ok(())
            }
        }
    }

    /// Cuts the text in `whole` after `offset` bytes. This is rare and recursive, so it is kept
    /// out of the loop over tokens.
    #[inline(never)]
    fn push_both_pieces(&mut self, whole: Range<usize>, offset: usize) -> Result<()> {
        let cut = whole.start + offset;
        for range in [whole.start..cut, cut..whole.end] {
            let piece = self.occurrence_at(range);
            self.push_cut_at_clitics(piece)?;
        }
        Ok(())
    }

    /// Joins neighbouring *loose* tokens, which are unlisted letters of a script without spaces.
    fn join_loose_letters(&mut self) -> Result<()> {
        let mut loose_run: Option<Range<usize>> = None;
        for token in std::mem::take(self.tokens) {
            let is_loose = starts_in_unspaced_script(&self.text[token.range.clone()])
                && self.listed_source(token.word)?.is_none();
            if is_loose
                && let Some(run) = &mut loose_run
                && run.end == token.range.start
            {
                run.end = token.range.end;
                continue;
            }

            self.push_run(loose_run.take());
            if is_loose {
                loose_run = Some(token.range);
            } else {
                self.tokens.push(token);
            }
        }
        self.push_run(loose_run);
        Ok(())
    }

    /// Adds a run of loose letters as one token, if there is a run.
    fn push_run(&mut self, run: Option<Range<usize>>) {
        if let Some(range) = run {
            let token = self.occurrence_at(range);
            self.tokens.push(token);
        }
    }

    fn occurrence_at(&mut self, range: Range<usize>) -> Occurrence {
        let word = self
            .vocabulary
            .intern(&self.text[range.clone()], self.analyser);
        Occurrence { range, word }
    }
}

/// A quick test that spares most lines [`starts_in_unspaced_script`]: in UTF-8, all letters of
/// those scripts start with one of two bytes.
#[inline]
fn may_have_unspaced_script(line: &str) -> bool {
    memchr::memchr2(0xE0, 0xE1, line.as_bytes()).is_some()
}

/// Whether `token` starts with a letter of a script in which Unicode finds a word boundary after
/// each letter.
fn starts_in_unspaced_script(token: &str) -> bool {
    let Some(first) = token.chars().next() else {
        return false;
    };
    let is_thai_or_lao = ('\u{e00}'..='\u{eff}').contains(&first);
    let is_burmese = ('\u{1000}'..='\u{109f}').contains(&first);
    let is_khmer = ('\u{1780}'..='\u{17ff}').contains(&first);
    (is_thai_or_lao || is_burmese || is_khmer) && first.is_alphabetic()
}
