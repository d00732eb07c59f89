//! Fixed-point numbers, for costs and weights that are written as decimals.

use std::fmt;

const PLACES: usize = 9;
const UNIT: i64 = 10i64.pow(PLACES as u32);

/// A number with up to nine decimals, counted in billionths. Sums of those are exact, so 0.1 + 0.2
/// ties with 0.3.
///
/// ```
/// use ntvit_text::Decimal;
///
/// let first = Decimal::from_f64(0.1).unwrap();
/// let second = Decimal::from_f64(0.2).unwrap();
/// let sum = Decimal::from_billionths(first.billionths() + second.billionths());
/// assert_eq!((sum.to_string().as_str(), sum.to_f64()), ("0.3", 0.3));
/// assert_eq!(Decimal::from_billionths(-50).to_string(), "-0.00000005");
/// assert_eq!(Decimal::from_f64(1e10), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[doc(alias = "fixed-point")]
pub struct Decimal(i64);

impl Decimal {
    /// The number 1.
    pub const ONE: Self = Self(UNIT);

    /// The number of so many billionths.
    #[inline]
    pub const fn from_billionths(billionths: i64) -> Self {
        Self(billionths)
    }

    /// The whole number that a search adds up.
    #[inline]
    pub const fn billionths(self) -> i64 {
        self.0
    }

    /// The nearest decimal, unless `number` is NaN or further than about nine billion from zero.
    pub fn from_f64(number: f64) -> Option<Self> {
        let billionths = (number * UNIT as f64).round();
        (billionths.abs() < i64::MAX as f64).then_some(Self(billionths as i64))
    }

    /// The nearest `f64`.
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.0 as f64 / UNIT as f64
    }
}

/// Writes every digit, without trailing zeros or an exponent.
impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 < 0 {
            formatter.write_str("-")?;
        }
        let whole = (self.0 / UNIT).abs();
        let mut fraction = (self.0 % UNIT).abs();
        if fraction == 0 {
            return whole.fmt(formatter);
        }
        let mut places = PLACES;
        while fraction % 10 == 0 {
            fraction /= 10;
            places -= 1;
        }
        write!(formatter, "{whole}.{fraction:0places$}")
    }
}
