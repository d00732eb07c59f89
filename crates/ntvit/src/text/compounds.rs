//! The dictionary's words that have a word boundary inside: `in spite of`, `e.g.`, `well-known`,
//! and all words of a script without spaces.

use std::hash::BuildHasher;

use ntvit_lexicon::dictionary::Folding;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::boundaries::{segments, stays_inside_words};
use crate::{Dictionary, Result};

/// Stands for some segments, up to letter case and kinds of punctuation. Two texts may share one,
/// so a match has to be looked up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Fingerprint(u64);

impl Fingerprint {
    fn of(segment: &str) -> Self {
        let is_plain = segment.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let folded = if is_plain {
            segment.to_ascii_lowercase()
        } else {
            Folding::Punctuation.fold(segment)
        };
        Self(FxBuildHasher.hash_one(folded))
    }

    #[inline]
    pub(super) fn then(self, has_space: bool, next: Self) -> Self {
        Self(FxBuildHasher.hash_one((self.0.rotate_left(17), has_space, next.0)))
    }
}

#[derive(Debug, Default)]
pub(super) struct Compounds {
    whole: FxHashSet<Fingerprint>,
    /// Of all their proper prefixes that end at a boundary.
    prefixes: FxHashSet<Fingerprint>,
}

impl Compounds {
    pub(super) fn of(dictionary: &Dictionary) -> Result<Self> {
        let mut compounds = Self::default();
        let is_boundary = |symbol: &str| !stays_inside_words(symbol);
        let listed =
            dictionary.as_raw().for_each_word_with(is_boundary, |word| compounds.add(word));
        listed.map_err(|error| dictionary.blame(error))?;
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

    pub(super) fn fingerprint(&self, segment: &str) -> Fingerprint {
        if self.whole.is_empty() { Fingerprint::default() } else { Fingerprint::of(segment) }
    }

    #[inline]
    pub(super) fn is_whole(&self, fingerprint: Fingerprint) -> bool {
        self.whole.contains(&fingerprint)
    }

    #[inline]
    pub(super) fn goes_on(&self, fingerprint: Fingerprint) -> bool {
        self.prefixes.contains(&fingerprint)
    }
}
