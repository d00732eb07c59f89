//! Unicode normal forms.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc, is_nfd};

/// The Unicode normal form that words are brought into.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Normalization {
    /// Composed: `ä` is one code point.
    #[default]
    Nfc,
    /// Decomposed: `ä` is `a` and a combining mark.
    Nfd,
    /// Words stay as they are.
    None,
}

impl Normalization {
    /// All the choices of normalisation.
    pub const ALL: &[Self] = &[Self::Nfc, Self::Nfd, Self::None];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nfc => "nfc",
            Self::Nfd => "nfd",
            Self::None => "none",
        }
    }

    /// `text` in this form.
    pub fn apply(self, text: &str) -> Cow<'_, str> {
        match self {
            _ if text.is_ascii() => Cow::Borrowed(text),
            Self::Nfc if !is_nfc(text) => Cow::Owned(text.nfc().collect()),
            Self::Nfd if !is_nfd(text) => Cow::Owned(text.nfd().collect()),
            _ => Cow::Borrowed(text),
        }
    }
}
