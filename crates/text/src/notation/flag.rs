//! The spelling of flag diacritics (Beesley and Karttunen, *Finite State Morphology*, 2003).
//!
//! A *flag diacritic* is a label such as `@U.CASE.GEN@`. It reads and writes nothing, but sets or
//! tests a *feature*, here `CASE`, which a path remembers. So a prefix can demand a suffix far
//! away. Between the `@` signs stand an operator, the feature, and for most operators a value.

/// What a flag diacritic does with its feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FlagOperation<'a> {
    /// `P` sets the feature to the value.
    Set(&'a str),
    /// `N` sets the feature to "anything but the value".
    SetNegated(&'a str),
    /// `R` requires the value or, if none is given, that the feature is set.
    Require(Option<&'a str>),
    /// `D` disallows the value or, if none is given, that the feature is set.
    Disallow(Option<&'a str>),
    /// `C` unsets the feature.
    Clear,
    /// `U` sets the feature to the value, unless it is set to something that excludes the value.
    Unify(&'a str),
    /// `E`, which is foma's, requires the feature to be set as this other feature is.
    EqualFeature(&'a str),
}

/// A flag diacritic, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FlagDiacritic<'a> {
    pub(crate) feature: &'a str,
    pub(crate) operation: FlagOperation<'a>,
}

impl<'a> FlagDiacritic<'a> {
    /// The flag that `label` spells, if it is one.
    pub(crate) fn parse(label: &'a str) -> Option<Self> {
        let between_signs = label.strip_prefix('@')?.strip_suffix('@')?;
        let mut parts = between_signs.splitn(3, '.');
        let operator = parts.next()?;
        let feature = parts.next()?;
        let value = parts.next();
        let operation = match operator {
            "P" => FlagOperation::Set(value?),
            "N" => FlagOperation::SetNegated(value?),
            "R" => FlagOperation::Require(value),
            "D" => FlagOperation::Disallow(value),
            "C" => FlagOperation::Clear,
            "U" => FlagOperation::Unify(value?),
            "E" => FlagOperation::EqualFeature(value?),
            _ => return None,
        };
        Some(Self { feature, operation })
    }
}

/// Whether `label` spells a flag diacritic.
pub(super) fn is_flag_diacritic(label: &str) -> bool {
    FlagDiacritic::parse(label).is_some()
}
