//! The two directions of a lookup.

use ntvit_text::{Spelling, Tokenizer};

use crate::entry::Entry;

/// Which side of the pairs is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From an inflected form to its lemmas, with their tags.
    #[doc(alias("analyse", "apply_up"))]
    Lemmatise,
    /// From a lemma with all its tags, or with none, to its forms.
    #[doc(alias = "apply_down")]
    Generate,
}

impl Direction {
    pub(super) const BOTH: [Self; 2] = [Self::Lemmatise, Self::Generate];

    /// That of the given side.
    pub(super) fn tokenizer(self, spelling: Spelling) -> Tokenizer {
        match self {
            Self::Lemmatise => spelling.inflected,
            Self::Generate => spelling.lemma,
        }
    }

    pub(super) fn entry<'a>(self, given: &'a str, other: &'a str, tags: &'a str) -> Entry<'a> {
        match self {
            Self::Lemmatise => Entry::new(given, other, tags),
            Self::Generate => Entry::new(other, given, tags),
        }
    }
}
