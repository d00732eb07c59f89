//! Weighing what speaks for a mistake.

use crate::Kind;

/// Weights are on one scale: the log-odds of a mistake, in a list that has a few hundred.
#[derive(Debug)]
pub(super) struct Evidence {
    pub(super) kind: Kind,
    pub(super) weight: f32,
    pub(super) detail: String,
}

/// The weight of what is almost always a mistake, where the list has it only once.
pub(super) const STRONG: f32 = 12.0;
/// An explanation that weighs less is not offered.
pub(super) const MIN_WEIGHT: f32 = -4.0;

/// A logistic regression, as pairs of a coefficient and a feature. The coefficients were fitted
/// to tell planted mistakes from the other rows of real lists.
pub(super) fn log_odds<const N: usize>(terms: [(f32, f32); N]) -> f32 {
    terms
        .iter()
        .map(|(coefficient, feature)| coefficient * feature)
        .sum()
}

/// Of at least 1.
pub(super) fn ln(count: u32) -> f32 {
    libm::logf(count.max(1) as f32)
}
