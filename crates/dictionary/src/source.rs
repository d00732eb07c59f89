//! The ways in which an answer can be found, from the surest to the least sure.

use crate::Folding;

/// How an answer was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The dictionary has the word.
    Exact,
    /// It has the word in another letter case.
    Case,
    /// It has the word with other accents, apostrophes or the like.
    Marks,
    /// A model guessed it.
    Guess,
}

impl Source {
    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Case => "case",
            Self::Marks => "marks",
            Self::Guess => "guess",
        }
    }
}

/// The foldings in the order in which they are tried, each with the source of its answers.
///
/// Punctuation has a stage of its own, so that a word that differs only in its apostrophe does not
/// also meet words with other accents.
pub const STAGES: [(Folding, Source); 4] = [
    (Folding::None, Source::Exact),
    (Folding::Case, Source::Case),
    (Folding::Punctuation, Source::Marks),
    (Folding::Marks, Source::Marks),
];
