//! The semirings of `--semiring`, and their weights as decimal text.

use ntvit_core::{MaxPlus, PathSemiring, Probability, Semiring, Tropical};

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum SemiringName {
    /// (min, +): the lowest sum wins
    Tropical,
    /// (max, +): the highest sum wins
    MaxPlus,
    /// (max, ×): the highest product wins
    Probability,
}

pub(crate) trait Decimal: PathSemiring {
    fn read(number: f64) -> Option<Self>;
    fn text(self) -> String;
}

/// Sums are taken in billionths, where short decimals are whole numbers and add up exactly.
const SCALE: f64 = 1e9;

fn scale(number: f64) -> f64 {
    let whole = (number * SCALE).round();
    if whole / SCALE == number { whole } else { number * SCALE }
}

/// Fifteen digits, which leaves out the noise of binary fractions.
fn decimal(number: f64) -> String {
    let rounded = format!("{number:.14e}").parse().unwrap_or(number) + 0.0;
    if rounded != 0.0 && rounded.abs() < 1e-6 {
        format!("{rounded:e}")
    } else {
        rounded.to_string()
    }
}

impl Decimal for Tropical<f64> {
    fn read(number: f64) -> Option<Self> {
        (scale(number).is_finite() || number == Self::ZERO.0).then(|| Self(scale(number)))
    }

    fn text(self) -> String {
        decimal(self.0 / SCALE)
    }
}

impl Decimal for MaxPlus<f64> {
    fn read(number: f64) -> Option<Self> {
        Tropical::read(-number).map(|weight| Self(-weight.0))
    }

    fn text(self) -> String {
        Tropical(self.0).text()
    }
}

impl Decimal for Probability {
    fn read(number: f64) -> Option<Self> {
        Self::new(number)
    }

    fn text(self) -> String {
        if self.value().is_normal() || self == Self::ZERO {
            return decimal(self.value());
        }
        let log10 = self.log2() * std::f64::consts::LOG10_2;
        let mantissa = (10f64.powf(log10 - log10.floor()) * 1e6).round() / 1e6;
        let carry = f64::from(mantissa >= 10.0);
        format!("{}e{}", mantissa / 10f64.powf(carry), log10.floor() + carry)
    }
}
