//! Weights as people write them: from a decimal in a machine's text, and back to one in an answer.
//!
//! In binary floating point, 0.1 + 0.2 is not 0.3, so two paths that should tie would not. Weights
//! that are added are therefore counted in billionths. A decimal with up to nine places is then a
//! whole number, and sums of those are exact. Probabilities are multiplied, and are kept as they
//! are.

use std::f64::consts::{LN_2, LOG10_2};
use std::fmt;
use std::ops::Range;

use ntvit_core::{MaxPlus, PathSemiring, Probability, Semiring, Tropical};

use crate::Decimal;

const BILLION: f64 = Decimal::ONE.billionths() as f64;

/// A number closer to zero than this is printed with an exponent, as in `3e-7`. The choice was made
/// by hand, for ease of reading.
const MIN_WITHOUT_EXPONENT: f64 = 1e-6;

/// The whole numbers of billionths that are printed as a [`Decimal`], which is quicker than
/// rounding a float. They are those that need no exponent and have at most fifteen digits.
const PLAIN_BILLIONTHS: Range<f64> = 1e3..1e15;

/// A probability beyond the range of `f64` is printed from its logarithm, which is less precise. So
/// its mantissa is rounded to a multiple of one over this number.
const MANTISSA_ROUNDING: f64 = 1e6;

/// The weight of a path. Sums of decimals are exact, so 0.1 + 0.2 is 0.3.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weight(WeightValue);

#[derive(Clone, Copy, Debug, PartialEq)]
enum WeightValue {
    /// A sum in billionths. As a float, it also holds larger and finer weights than a [`Decimal`].
    Billionths(f64),
    Probability(Probability),
}

impl Weight {
    /// The nearest `f64`. For a probability below 10⁻³²³ that is 0; see [`Self::ln`].
    pub fn to_f64(self) -> f64 {
        match self.0 {
            WeightValue::Billionths(billionths) => billionths / BILLION,
            WeightValue::Probability(probability) => probability.value(),
        }
    }

    /// The natural logarithm, which is finite for any probability of a path.
    pub fn ln(self) -> f64 {
        match self.0 {
            WeightValue::Billionths(_) => self.to_f64().ln(),
            WeightValue::Probability(probability) => probability.log2() * LN_2,
        }
    }
}

impl From<Weight> for f64 {
    fn from(weight: Weight) -> Self {
        weight.to_f64()
    }
}

/// A weight is written with at most fifteen digits, which leaves out the noise of binary fractions.
impl fmt::Display for Weight {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            WeightValue::Billionths(billionths) if is_plain_decimal(billionths) => {
                write!(formatter, "{}", Decimal::from_billionths(billionths as i64))
            }
            WeightValue::Probability(probability) if is_beyond_f64(probability) => {
                write_from_logarithm(probability, formatter)
            }
            _ => write_rounded(self.to_f64(), formatter),
        }
    }
}

/// Whether a [`Decimal`] prints this many billionths as [`write_rounded`] would.
fn is_plain_decimal(billionths: f64) -> bool {
    let is_whole = billionths.fract() == 0.0;
    billionths == 0.0 || (is_whole && PLAIN_BILLIONTHS.contains(&billionths.abs()))
}

/// Whether `probability` is too small or too large to keep its digits as an `f64`.
fn is_beyond_f64(probability: Probability) -> bool {
    probability != Probability::ZERO && !probability.value().is_normal()
}

/// Writes a probability such as `2.6179e-756`.
fn write_from_logarithm(
    probability: Probability,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let log10 = probability.log2() * LOG10_2;
    let mut exponent = log10.floor();
    let unrounded = 10f64.powf(log10 - exponent);
    let mut mantissa = (unrounded * MANTISSA_ROUNDING).round() / MANTISSA_ROUNDING;
    // Rounding turns 9.9999999 into 10.
    if mantissa >= 10.0 {
        mantissa /= 10.0;
        exponent += 1.0;
    }
    write!(formatter, "{mantissa}e{exponent}")
}

/// Writes `number` rounded to fifteen digits, without zeros at the end.
fn write_rounded(number: f64, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    let rounded: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    if rounded == 0.0 {
        // This also covers −0.
        formatter.write_str("0")
    } else if rounded.abs() < MIN_WITHOUT_EXPONENT {
        write!(formatter, "{rounded:e}")
    } else {
        write!(formatter, "{rounded}")
    }
}

/// A semiring of the engine whose weights are written as decimals.
pub trait DecimalSemiring: PathSemiring {
    /// The weight that is written as `number`, if the semiring has it. Give this function to
    /// [`Reader::new`](crate::notation::Reader::new): it scales weights that are added to
    /// billionths, as [`Self::to_weight`] expects.
    fn from_number(number: f64) -> Option<Self>;

    /// This weight in the form that an answer has.
    fn to_weight(self) -> Weight;
}

impl DecimalSemiring for Tropical<f64> {
    fn from_number(number: f64) -> Option<Self> {
        if number == f64::INFINITY {
            return Some(Self::ZERO);
        }
        // Multiplying can miss the whole number by a rounding error, which a `Decimal` does not.
        let billionths = match Decimal::from_f64(number) {
            Some(decimal) if decimal.to_f64() == number => decimal.billionths() as f64,
            _ => number * BILLION,
        };
        billionths.is_finite().then_some(Self(billionths))
    }

    fn to_weight(self) -> Weight {
        Weight(WeightValue::Billionths(self.0))
    }
}

impl DecimalSemiring for MaxPlus<f64> {
    fn from_number(number: f64) -> Option<Self> {
        // This semiring is the tropical one with all signs reversed.
        let Tropical(negated) = Tropical::from_number(-number)?;
        Some(Self(-negated))
    }

    fn to_weight(self) -> Weight {
        Weight(WeightValue::Billionths(self.0))
    }
}

impl DecimalSemiring for Probability {
    fn from_number(number: f64) -> Option<Self> {
        Self::new(number)
    }

    fn to_weight(self) -> Weight {
        Weight(WeightValue::Probability(self))
    }
}
