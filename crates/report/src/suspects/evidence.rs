//! What a check returns when it finds something odd about an entry: the kind of mistake that it
//! suspects, how likely that is, and a sentence for the list's author.
//!
//! An *entry* is a form with its lemma and tags. Its *pattern* is what changes between the two
//! words, such as `ge…t → …en`.

use ntvit_text::Side;

/// A reason for checking a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The words have nothing in common, or too little to be more than chance.
    Unrelated,
    /// The pair's pattern is rare, and one slip away from a common one.
    Typo,
    /// The list also has the pair the other way round.
    Reversed,
    /// A word has letters of two scripts.
    MixedScripts,
    /// A word has a character that cannot be seen.
    Invisible,
    /// The pair's lemma is itself a form of another lemma.
    Chained,
    /// The form fits another lemma better, or is unlike its lemma's other forms.
    WrongLemma,
    /// The pair's pattern usually has other tags.
    WrongTags,
}

impl Kind {
    /// All the kinds.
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

    /// The reason in a few words, as the page and the table of suspects show it.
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

    /// The kind's position in [`Self::ALL`].
    pub(crate) fn position(self) -> usize {
        self as usize
    }

    /// Whether this kind explains why a pair has an odd pattern. Such explanations are rivals: if a
    /// typo is to blame, then the lemma and the tags are not.
    pub(super) fn explains_odd_pattern(self) -> bool {
        matches!(
            self,
            Self::Typo | Self::Unrelated | Self::WrongLemma | Self::WrongTags
        )
    }
}

/// One reason to think that an entry is a mistake.
#[derive(Debug)]
pub(super) struct Evidence {
    pub(super) kind: Kind,
    /// The log-odds of a mistake, on the scale that `coefficients.rs` describes.
    pub(super) weight: f32,
    /// A sentence or two for the list's author.
    pub(super) detail: String,
}

/// The natural logarithm of a count, for use in a weight. A count of 0 is taken for 1, and so adds
/// nothing.
pub(super) fn log_count(count: u32) -> f32 {
    // Unlike `f32::ln`, this gives the same bits on every platform, and so the same ranking.
    libm::logf(count.max(1) as f32)
}

/// What a detail's sentence calls the word on this side.
pub(super) fn side_name(side: Side) -> &'static str {
    match side {
        Side::Form => "form",
        Side::Lemma => "lemma",
    }
}
