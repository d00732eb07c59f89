//! Costs as exact decimals.
//!
//! A cost is a whole number of billionths. With floats, the order of additions could decide which
//! of two equally cheap alignments wins, and the engines add in different orders.

use std::fmt;
use std::str::FromStr;

use ntvit_core::Tropical;
use ntvit_text::Decimal;

/// A cost in billionths as the weight of a machine: weights add along a path, and the lowest sum
/// wins. `Weight::ONE` costs nothing, and `Weight::ZERO` means that there is no path.
pub(crate) type Weight = Tropical<i64>;

/// The highest cost of one step. It is low enough that 9,000 such steps add up without overflow.
pub(crate) const MAX_STEP_COST: i64 = 1_000_000;

/// A hundredth in billionths. The model for sounds and adapted models count in hundredths.
pub(crate) const HUNDREDTH: i64 = Cost::ONE.0 / 100;

/// A cost with up to nine decimals. Sums are exact, so 0.1 + 0.2 ties with 0.3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cost(pub(crate) i64);

impl Cost {
    /// What deleting or inserting costs in Kempe (2006).
    pub const ONE: Self = Self(Decimal::ONE.billionths());

    /// The cost of a step that is free.
    pub(crate) const FREE: Self = Self(0);

    /// The nearest cost, unless `value` is further than [`MAX_STEP_COST`] from zero. It may be
    /// negative, as the weights of a user's machine may be.
    pub(crate) fn from_f64(value: f64) -> Option<Self> {
        if value.abs() > MAX_STEP_COST as f64 {
            return None;
        }
        let decimal = Decimal::from_f64(value)?;
        Some(Self(decimal.billionths()))
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Decimal::from_billionths(self.0).fmt(formatter)
    }
}

/// A text or a number is not the cost of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a cost is a number from 0 to {MAX_STEP_COST}, such as 1 or 0.25")]
#[non_exhaustive]
pub struct ParseCostError;

impl FromStr for Cost {
    type Err = ParseCostError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let value: f64 = text.parse().map_err(|_| ParseCostError)?;
        Self::try_from(value)
    }
}

/// Gives the nearest cost of a step, which is never negative.
impl TryFrom<f64> for Cost {
    type Error = ParseCostError;

    fn try_from(value: f64) -> Result<Self, Self::Error> {
        if value < 0.0 {
            return Err(ParseCostError);
        }
        Self::from_f64(value).ok_or(ParseCostError)
    }
}

impl From<Cost> for f64 {
    fn from(cost: Cost) -> Self {
        Decimal::from_billionths(cost.0).to_f64()
    }
}

/// The largest unit of which all `costs` are whole multiples, and at least 1. Counted in that unit,
/// costs such as 1 and 1.5 become small enough for 32 bits.
pub(crate) fn common_unit(costs: impl Iterator<Item = i64>) -> i64 {
    let mut unit = 0;
    for cost in costs {
        unit = greatest_common_divisor(unit, cost);
    }
    unit.abs().max(1)
}

/// Euclid's algorithm. The result may be negative if a number is.
fn greatest_common_divisor(first: i64, second: i64) -> i64 {
    if second == 0 {
        first
    } else {
        greatest_common_divisor(second, first % second)
    }
}
