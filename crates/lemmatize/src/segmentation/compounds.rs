//! Knows which runs of segments may be one word of the dictionary.
//!
//! A *segment* is the text between two of Unicode's word boundaries. A *compound* is a word of the
//! dictionary that has several segments: *in spite of*, *e.g.*, *well-known*, and most words of a
//! script without spaces.
//!
//! Looking up every run of segments in a text would be slow. So each compound is kept as a
//! *fingerprint*, which is a hash that ignores letter case and marks such as accents, and only runs
//! with a known fingerprint are looked up.

use std::hash::{BuildHasher, Hasher};
use std::sync::atomic::{AtomicU32, Ordering};

use ntvit_dictionary::{Folding, SharedDictionary, for_each_word_with};
use ntvit_text::Segmentation;
use rustc_hash::{FxBuildHasher, FxHashSet, FxHasher};

use super::boundaries::{segments, stays_inside_words};
use crate::Result;

/// A character's *folded code* is a number that all its letter cases and accented forms share. The
/// codes are cached for the Basic Multilingual Plane, which has the letters of nearly all texts.
const CACHED_CHARACTERS: usize = 1 << 16;

/// One more than the folded code of each cached character, or zero until it is first asked for.
/// Threads that race for an item store the same value, so they need no ordering.
static CACHED_CODES: [AtomicU32; CACHED_CHARACTERS] =
    [const { AtomicU32::new(0) }; CACHED_CHARACTERS];

/// The folded code of a character that lookups ignore, such as a combining accent.
const IGNORED: u32 = 0;

/// A fingerprint is rotated by this many bits before the next segment is mixed in, which brings
/// its high bits down. The exact number is arbitrary.
const ROTATION_BITS: u32 = 17;

/// A hash of some segments that ignores letter case and marks. Different texts may share one, so a
/// match still has to be looked up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Fingerprint(u64);

impl Fingerprint {
    /// The fingerprint of one segment.
    pub(crate) fn of(segment: &str) -> Self {
        let mut hasher = FxHasher::default();
        for character in segment.chars() {
            let code = folded_code(character);
            if code != IGNORED {
                hasher.write_u32(code);
            }
        }
        Self(hasher.finish())
    }

    /// The fingerprint of these segments with one more. `has_space` tells *t - shirt* from
    /// *t-shirt*.
    #[inline]
    pub(crate) fn followed_by(self, has_space: bool, next: Self) -> Self {
        let earlier = self.0.rotate_left(ROTATION_BITS);
        Self(FxBuildHasher.hash_one((earlier, has_space, next.0)))
    }
}

/// A number that is the same for all letter cases and accents of `character`.
#[inline]
fn folded_code(character: char) -> u32 {
    let Some(cached) = CACHED_CODES.get(character as usize) else {
        return find_folded_code(character);
    };
    if let Some(code) = cached.load(Ordering::Relaxed).checked_sub(1) {
        return code;
    }
    let code = find_folded_code(character);
    cached.store(code + 1, Ordering::Relaxed);
    code
}

/// Folds `character` as the widest lookup does. That may give several characters, or none.
#[cold]
fn find_folded_code(character: char) -> u32 {
    let mut buffer = [0; char::MAX_LEN_UTF8];
    let folded = Folding::Marks.fold(character.encode_utf8(&mut buffer));
    folded.chars().map(u32::from).sum()
}

/// The fingerprints of a dictionary's compounds, among both its forms and its lemmas.
#[derive(Debug, Default)]
pub(crate) struct Compounds {
    whole: FxHashSet<Fingerprint>,
    /// The fingerprints of their starts: *in* and *in spite* for *in spite of*.
    starts: FxHashSet<Fingerprint>,
}

impl Compounds {
    /// Gathers the compounds of `dictionary`. Only words with a symbol that may make a boundary
    /// are read.
    pub(crate) fn of(dictionary: &SharedDictionary) -> Result<Self> {
        // If the dictionary writes spaces between symbols, as in `k æ t`, the space is not itself a
        // symbol. Any word may then have a boundary.
        let has_spaced_symbols =
            dictionary.spelling().inflected.segmentation == Segmentation::Spaces;
        let mut compounds = Self::default();
        for_each_word_with(
            dictionary,
            |symbol: &str| has_spaced_symbols || !stays_inside_words(symbol),
            |word| compounds.add(word),
        )?;
        Ok(compounds)
    }

    /// Adds `word`, if it has several segments.
    fn add(&mut self, word: &str) {
        let mut segments = segments(word);
        let Some(mut previous) = segments.next() else {
            return;
        };
        let mut fingerprint = Fingerprint::of(&word[previous.clone()]);
        let mut is_compound = false;
        for segment in segments {
            self.starts.insert(fingerprint);
            let has_space = segment.start > previous.end;
            fingerprint =
                fingerprint.followed_by(has_space, Fingerprint::of(&word[segment.clone()]));
            previous = segment;
            is_compound = true;
        }
        if is_compound {
            self.whole.insert(fingerprint);
        }
    }

    /// Whether the segments with this fingerprint may be a compound.
    #[inline]
    pub(crate) fn may_be_whole(&self, fingerprint: Fingerprint) -> bool {
        self.whole.contains(&fingerprint)
    }

    /// Whether the segments with this fingerprint may be the start of a longer compound.
    #[inline]
    pub(crate) fn may_be_start(&self, fingerprint: Fingerprint) -> bool {
        self.starts.contains(&fingerprint)
    }
}
