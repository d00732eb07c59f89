//! The dictionary's words that have a word boundary inside: `in spite of`, `e.g.`, `well-known`,
//! and all words of a script without spaces.

use std::hash::{BuildHasher, Hasher};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use ntvit_dictionary::{Folding, for_each_word_with};
use rustc_hash::{FxBuildHasher, FxHashSet, FxHasher};

use super::boundaries::{segments, stays_inside_words};
use ntvit_text::Segmentation;

use crate::{Dictionary, Result};

/// Stands for some segments, up to letter case and marks. Two texts may share one,
/// so a match has to be looked up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Fingerprint(u64);

impl Fingerprint {
    pub(crate) fn of(segment: &str) -> Self {
        let mut hasher = FxHasher::default();
        segment
            .chars()
            .map(folded)
            .filter(|&code| code != 0)
            .for_each(|code| hasher.write_u32(code));
        Self(hasher.finish())
    }

    #[inline]
    pub(crate) fn then(self, has_space: bool, next: Self) -> Self {
        Self(FxBuildHasher.hash_one((self.0.rotate_left(17), has_space, next.0)))
    }
}

/// The same number for all letter cases and accents of a character, and 0 for a mark.
#[inline]
fn folded(character: char) -> u32 {
    static KNOWN: [AtomicU32; 1 << 16] = [const { AtomicU32::new(0) }; 1 << 16];
    let Some(known) = KNOWN.get(character as usize) else {
        return character.into();
    };
    if known.load(Relaxed) == 0 {
        let folded = Folding::Marks.fold(character.encode_utf8(&mut [0; 4]));
        known.store(1 + folded.chars().map(u32::from).sum::<u32>(), Relaxed);
    }
    known.load(Relaxed) - 1
}

#[derive(Debug, Default)]
pub(crate) struct Compounds {
    whole: FxHashSet<Fingerprint>,
    /// Of all their proper prefixes that end at a boundary.
    prefixes: FxHashSet<Fingerprint>,
}

impl Compounds {
    pub(crate) fn of(dictionary: &Dictionary) -> Result<Self> {
        let mut compounds = Self::default();
        // Where spaces part the symbols, they are no symbols themselves.
        let is_spaced = dictionary.spelling().inflected.segmentation == Segmentation::Spaces;
        let is_boundary = |symbol: &str| is_spaced || !stays_inside_words(symbol);
        let listed = for_each_word_with(dictionary, is_boundary, |word| compounds.add(word));
        listed?;
        Ok(compounds)
    }

    fn add(&mut self, word: &str) {
        let mut segments = segments(word);
        let Some(first) = segments.next() else { return };
        let (mut end, mut fingerprint) = (first.end, Fingerprint::of(&word[first.clone()]));
        for next in segments {
            self.prefixes.insert(fingerprint);
            fingerprint = fingerprint.then(next.start > end, Fingerprint::of(&word[next.clone()]));
            end = next.end;
        }
        if end > first.end {
            self.whole.insert(fingerprint);
        }
    }

    #[inline]
    pub(crate) fn is_whole(&self, fingerprint: Fingerprint) -> bool {
        self.whole.contains(&fingerprint)
    }

    #[inline]
    pub(crate) fn goes_on(&self, fingerprint: Fingerprint) -> bool {
        self.prefixes.contains(&fingerprint)
    }
}
