//! The two directions of a lookup, and the word that is given.

use std::borrow::Cow;

use ntvit_text::{Spelling, Tokenizer};

use crate::dictionary::entry::respell;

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
}

/// `word` as a dictionary spells it: normalised, and with one separator between its symbols.
pub(super) fn as_stored(word: &str, tokenizer: Tokenizer) -> Cow<'_, str> {
    let (respelled, separator) = (respell(word, tokenizer), tokenizer.segmentation.separator());
    match respelled.strip_prefix(separator) {
        Some(rest) if !separator.is_empty() => rest.to_owned().into(),
        _ => respelled,
    }
}
