//! The spelling of flag diacritics (Beesley and Karttunen, *Finite State Morphology*, 2003).

/// A label such as `@U.CASE.GEN@`. It reads and writes nothing, but sets or tests a feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FlagDiacritic<'a> {
    /// One of P (set), N (set negatively), R (require), D (disallow), C (clear), U (unify) and
    /// E (equal to another feature).
    pub operator: char,
    /// The feature's name.
    pub feature: &'a str,
    /// R, D and C need none.
    pub value: Option<&'a str>,
}

impl<'a> FlagDiacritic<'a> {
    /// The flag that `label` spells, if it is one.
    pub fn parse(label: &'a str) -> Option<Self> {
        let mut parts = label.strip_prefix('@')?.strip_suffix('@')?.splitn(3, '.');
        let operator = parts.next()?.parse().ok()?;
        let (feature, value) = (parts.next()?, parts.next());
        let operators = if value.is_some() { "PNRDCUE" } else { "RDC" };
        operators.contains(operator).then_some(Self {
            operator,
            feature,
            value,
        })
    }
}
