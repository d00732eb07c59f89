//! Costs as exact decimals.

use std::fmt;
use std::str::FromStr;

use ntvit_core::Tropical;

pub(crate) type Weight = Tropical<i64>;

const DECIMALS: usize = 9;
const UNIT: i64 = 10i64.pow(DECIMALS as u32);
/// Low enough that 9,000 such steps add up without overflow.
pub(crate) const HIGHEST_STEP_COST: i64 = 1_000_000;

/// A cost with up to nine decimals. Sums are exact, so 0.1 + 0.2 ties with 0.3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cost(pub(crate) i64);

impl Cost {
    /// What deleting or inserting costs in the paper.
    pub const ONE: Self = Self(UNIT);

    /// The nearest cost, unless `value` is further than a million from zero.
    pub(crate) fn from_f64(value: f64) -> Option<Self> {
        (value.abs() <= HIGHEST_STEP_COST as f64)
            .then(|| Self((value * UNIT as f64).round() as i64))
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 < 0 {
            formatter.write_str("-")?;
        }
        let (whole, mut fraction) = ((self.0 / UNIT).abs(), (self.0 % UNIT).abs());
        if fraction == 0 {
            return whole.fmt(formatter);
        }
        let mut digits = DECIMALS;
        while fraction % 10 == 0 {
            fraction /= 10;
            digits -= 1;
        }
        write!(formatter, "{whole}.{fraction:0digits$}")
    }
}

/// A text is not the cost of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a cost is a number from 0 to {HIGHEST_STEP_COST}, such as 1 or 0.25")]
#[non_exhaustive]
pub struct ParseCostError;

impl FromStr for Cost {
    type Err = ParseCostError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let value = text.parse::<f64>().ok().filter(|&value| value >= 0.0);
        value.and_then(Self::from_f64).ok_or(ParseCostError)
    }
}
