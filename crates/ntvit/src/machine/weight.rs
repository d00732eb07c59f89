//! The semirings that a machine's text can be read in, and their weights as decimals.

use std::fmt;

use ntvit_core::{MaxPlus, PathSemiring, Probability, Semiring as _, Tropical};
use ntvit_text::Decimal;

/// What a machine's weights mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Semiring {
    /// (min, +): the lowest sum wins.
    #[default]
    Tropical,
    /// (max, +): the highest sum wins.
    #[doc(alias = "arctic")]
    MaxPlus,
    /// (max, ×): the highest product wins.
    #[doc(alias = "Viterbi")]
    Probability,
}

impl Semiring {
    /// Every value.
    pub const ALL: &[Self] = &[Self::Tropical, Self::MaxPlus, Self::Probability];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        ["tropical", "max-plus", "probability"][self as usize]
    }
}

/// The weight of a path. Sums of decimals are exact, so 0.1 + 0.2 is 0.3.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weight(Value);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Value {
    /// A [`Decimal`]'s count, but as a float, which also holds larger and finer weights.
    Billionths(f64),
    Probability(Probability),
}

const BILLION: f64 = Decimal::ONE.billionths() as f64;

impl Weight {
    /// The nearest `f64`. For a probability below 10⁻³²³ that is 0; see [`Self::ln`].
    pub fn to_f64(self) -> f64 {
        match self.0 {
            Value::Billionths(billionths) => billionths / BILLION,
            Value::Probability(probability) => probability.value(),
        }
    }

    /// The natural logarithm, which is finite for any probability of a path.
    pub fn ln(self) -> f64 {
        match self.0 {
            Value::Billionths(_) => self.to_f64().ln(),
            Value::Probability(probability) => probability.log2() * std::f64::consts::LN_2,
        }
    }
}

impl From<Weight> for f64 {
    fn from(weight: Weight) -> Self {
        weight.to_f64()
    }
}

/// At most fifteen digits, which leaves out the noise of binary fractions.
impl fmt::Display for Weight {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.to_f64();
        match self.0 {
            Value::Billionths(count)
                if count == 0.0 || count.fract() == 0.0 && (1e3..1e15).contains(&count.abs()) =>
            {
                write!(formatter, "{}", Decimal::from_billionths(count as i64))
            }
            Value::Probability(tiny) if !number.is_normal() && tiny != Probability::ZERO => {
                let log10 = tiny.log2() * std::f64::consts::LOG10_2;
                let mantissa = (10f64.powf(log10 - log10.floor()) * 1e6).round() / 1e6;
                let carry = f64::from(mantissa >= 10.0);
                write!(
                    formatter,
                    "{}e{}",
                    mantissa / 10f64.powf(carry),
                    log10.floor() + carry
                )
            }
            _ => match format!("{number:.14e}").parse().unwrap_or(number) + 0.0 {
                small if small != 0.0 && small.abs() < 1e-6 => write!(formatter, "{small:e}"),
                rounded => write!(formatter, "{rounded}"),
            },
        }
    }
}

/// A semiring of the engine whose weights are written as decimals.
pub(super) trait DecimalSemiring: PathSemiring {
    fn from_number(number: f64) -> Option<Self>;
    fn to_weight(self) -> Weight;
}

impl DecimalSemiring for Tropical<f64> {
    fn from_number(number: f64) -> Option<Self> {
        let exact = Decimal::from_f64(number).filter(|decimal| decimal.to_f64() == number);
        let billionths = exact.map_or(number * BILLION, |decimal| decimal.billionths() as f64);
        (billionths.is_finite() || number == Self::ZERO.0).then_some(Self(billionths))
    }

    fn to_weight(self) -> Weight {
        Weight(Value::Billionths(self.0))
    }
}

impl DecimalSemiring for MaxPlus<f64> {
    fn from_number(number: f64) -> Option<Self> {
        Tropical::from_number(-number).map(|weight| Self(-weight.0))
    }

    fn to_weight(self) -> Weight {
        Weight(Value::Billionths(self.0))
    }
}

impl DecimalSemiring for Probability {
    fn from_number(number: f64) -> Option<Self> {
        Self::new(number)
    }

    fn to_weight(self) -> Weight {
        Weight(Value::Probability(self))
    }
}
