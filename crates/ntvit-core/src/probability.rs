//! The (max, ×) semiring, with an exponent that does not run out.
//!
//! A product of a thousand probabilities of 0.1 is 0 as an `f64`, which would mean "no path". So a
//! weight is kept as mantissa × 2^exponent, with the exponent in an integer of its own.

use crate::semiring::{PathSemiring, Semiring};

/// (max, ×): the most likely path wins.
///
/// Products round exactly as those of `f64` do, but the exponent has 64 bits, so they do not
/// underflow on long inputs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Probability {
    /// The mantissa lies in `[1, 2)`, except that it is 0 for the weight zero.
    mantissa: f64,
    /// The power of two that multiplies the mantissa. Zero has the lowest, so that it sorts last.
    exponent: i64,
}

/// The low bits of an `f64` hold the mantissa without its leading 1. The exponent lies above them.
const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const FRACTION_MASK: u64 = (1 << FRACTION_BITS) - 1;

/// An `f64` stores its exponent with this number added.
const EXPONENT_BIAS: i64 = 1023;

/// Multiplying by 2 to this power makes any subnormal `f64` normal. Any power from 52 would do.
const SUBNORMAL_SCALE: i64 = 64;

/// Beyond this exponent a value is 0 or infinite as an `f64`. Half of the exponent is still within
/// the range of an `f64`, as `Probability::value` needs.
const SATURATING_EXPONENT: i64 = 2000;

/// Returns 2 to the power `exponent`, which must be that of a normal `f64`: from −1022 to 1023.
fn power_of_two(exponent: i64) -> f64 {
    let stored_exponent = (exponent + EXPONENT_BIAS) as u64;
    f64::from_bits(stored_exponent << FRACTION_BITS)
}

impl Probability {
    /// The weight `value`, unless that is negative or not finite. It may exceed 1.
    pub fn new(value: f64) -> Option<Self> {
        if value == 0.0 {
            return Some(Self::ZERO);
        }
        if value < 0.0 || !value.is_finite() {
            return None;
        }
        // A subnormal number has no leading 1, so its bits cannot be taken apart as they are.
        let scale = if value.is_normal() {
            0
        } else {
            SUBNORMAL_SCALE
        };
        let bits = (value * power_of_two(scale)).to_bits();
        let fraction = bits & FRACTION_MASK;
        let stored_exponent = (bits >> FRACTION_BITS) as i64;
        Some(Self {
            // The fraction with the exponent bits of 1.0 is a number in [1, 2).
            mantissa: f64::from_bits(fraction | 1f64.to_bits()),
            exponent: stored_exponent - EXPONENT_BIAS - scale,
        })
    }

    /// The nearest `f64`, which is 0 for very small probabilities: see [`Self::log2`].
    pub fn value(self) -> f64 {
        let exponent = self
            .exponent
            .clamp(-SATURATING_EXPONENT, SATURATING_EXPONENT);
        // The whole power of two may be out of range, so it is applied in two halves.
        let half = exponent / 2;
        self.mantissa * power_of_two(half) * power_of_two(exponent - half)
    }

    /// The logarithm to base 2.
    pub fn log2(self) -> f64 {
        self.mantissa.log2() + self.exponent as f64
    }
}

impl Semiring for Probability {
    const ZERO: Self = Self {
        mantissa: 0.0,
        exponent: i64::MIN,
    };
    const ONE: Self = Self {
        mantissa: 1.0,
        exponent: 0,
    };

    #[inline]
    fn plus(self, other: Self) -> Self {
        if self.is_better_than(other) {
            self
        } else {
            other
        }
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        let product = self.mantissa * other.mantissa;
        if product == 0.0 {
            return Self::ZERO;
        }
        // The product lies in [1, 4), so one halving at most brings it back into range. The carry
        // is added as a number, because a branch on it would be unpredictable in a search.
        let carry = product >= 2.0;
        let exponent = self.exponent.saturating_add(other.exponent);
        Self {
            mantissa: if carry { product / 2.0 } else { product },
            exponent: exponent.saturating_add(i64::from(carry)),
        }
    }
}

impl PathSemiring for Probability {
    #[inline]
    fn is_better_than(self, other: Self) -> bool {
        (self.exponent, self.mantissa) > (other.exponent, other.mantissa)
    }
}
