//! The (max, ×) semiring, with an exponent that does not run out.

use crate::semiring::{PathSemiring, Semiring};

/// (max, ×): the most likely path wins.
///
/// Products round exactly as those of `f64` do, but the exponent has 64 bits, so they do not
/// underflow on long inputs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Probability {
    /// In `[1, 2)`, except for zero.
    mantissa: f64,
    exponent: i64,
}

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_BIAS: i64 = 1023;

/// For exponents of normal numbers only.
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + EXPONENT_BIAS) as u64) << FRACTION_BITS)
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
        let lift = if value.is_normal() { 0 } else { 64 };
        let bits = (value * power_of_two(lift)).to_bits();
        let fraction = bits & ((1 << FRACTION_BITS) - 1);
        Some(Self {
            mantissa: f64::from_bits(fraction | 1f64.to_bits()),
            exponent: (bits >> FRACTION_BITS) as i64 - EXPONENT_BIAS - lift,
        })
    }

    /// The nearest `f64`, which is 0 for very small probabilities: see [`Self::log2`].
    pub fn value(self) -> f64 {
        let exponent = self.exponent.clamp(-2000, 2000);
        self.mantissa * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2)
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
        let carry = product >= 2.0;
        Self {
            mantissa: if carry { product / 2.0 } else { product },
            exponent: self
                .exponent
                .saturating_add(other.exponent)
                .saturating_add(carry.into()),
        }
    }
}

impl PathSemiring for Probability {
    #[inline]
    fn is_better_than(self, other: Self) -> bool {
        (self.exponent, self.mantissa) > (other.exponent, other.mantissa)
    }
}
