//! The reasons for checking a pair.

/// A reason for checking a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The words have nothing in common, or too little to be more than chance.
    Unrelated,
    /// Its pattern is rare, and one slip away from a common one.
    Typo,
    /// The list also has the pair the other way round.
    Reversed,
    /// A word has letters of two scripts.
    MixedScripts,
    /// A word has a character that cannot be seen.
    Invisible,
    /// Its lemma is itself a form of another lemma.
    Chained,
    /// The form fits another lemma better, or is unlike its lemma's other forms.
    WrongLemma,
    /// Its pattern usually has other tags.
    WrongTags,
}

impl Kind {
    /// Every value.
    pub const ALL: &[Self] = &[
        Self::Unrelated,
        Self::Typo,
        Self::Reversed,
        Self::MixedScripts,
        Self::Invisible,
        Self::Chained,
        Self::WrongLemma,
        Self::WrongTags,
    ];

    /// Its name in a few words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unrelated => "nothing in common",
            Self::Typo => "likely typo",
            Self::Reversed => "also reversed",
            Self::MixedScripts => "mixed scripts",
            Self::Invisible => "invisible character",
            Self::Chained => "lemma is a form",
            Self::WrongLemma => "doubtful lemma",
            Self::WrongTags => "doubtful tags",
        }
    }
}
