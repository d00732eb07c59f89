//! Costs as exact decimals.

use std::fmt;
use std::str::FromStr;

use ntvit_core::Tropical;
use ntvit_text::Decimal;

pub(crate) type Weight = Tropical<i64>;

/// Low enough that 9,000 such steps add up without overflow.
pub(crate) const MAX_STEP_COST: i64 = 1_000_000;

/// A cost with up to nine decimals. Sums are exact, so 0.1 + 0.2 ties with 0.3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cost(pub(crate) i64);

impl Cost {
    /// What deleting or inserting costs in the paper.
    pub const ONE: Self = Self(Decimal::ONE.billionths());

    /// The nearest cost, unless `value` is further than a million from zero.
    pub(crate) fn from_f64(value: f64) -> Option<Self> {
        let decimal = Decimal::from_f64(value).filter(|_| value.abs() <= MAX_STEP_COST as f64);
        decimal.map(|decimal| Self(decimal.billionths()))
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Decimal::from_billionths(self.0).fmt(formatter)
    }
}

/// A text is not the cost of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a cost is a number from 0 to {MAX_STEP_COST}, such as 1 or 0.25")]
#[non_exhaustive]
pub struct ParseCostError;

impl FromStr for Cost {
    type Err = ParseCostError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse::<f64>().map_err(|_| ParseCostError)?.try_into()
    }
}

/// The nearest cost of a step.
impl TryFrom<f64> for Cost {
    type Error = ParseCostError;

    fn try_from(value: f64) -> Result<Self, Self::Error> {
        Self::from_f64(value)
            .filter(|_| value >= 0.0)
            .ok_or(ParseCostError)
    }
}

impl From<Cost> for f64 {
    fn from(cost: Cost) -> Self {
        Decimal::from_billionths(cost.0).to_f64()
    }
}
