//! Weights: the two traits that a search asks of them, and the usual semirings.
//!
//! A *semiring* says how weights combine (Kempe, 2006, section 2.1). `times` joins the weights
//! along one path, and `plus` chooses between two paths. With costs, for example, `times` adds and
//! `plus` takes the minimum. The names can mislead: the cost of no path at all, `ZERO`, is then
//! infinity, and the cost of the empty path, `ONE`, is 0.

use std::cmp::Ordering;
use std::fmt::Debug;

/// A weight of the semiring ⟨K, ⊕, ⊗, 0, 1⟩.
pub trait Semiring: Copy + PartialEq + Debug + Send + Sync + 'static {
    /// The weight of no path: neutral for `plus`, absorbing for `times`.
    const ZERO: Self;
    /// The weight of the empty path: neutral for `times`.
    const ONE: Self;

    /// The weight of a choice between two paths.
    #[must_use]
    fn plus(self, other: Self) -> Self;

    /// The weight of one path followed by another.
    #[must_use]
    fn times(self, other: Self) -> Self;
}

/// A semiring that has best paths: `plus` returns the better of its two arguments.
///
/// `times` must keep the order of weights. If it keeps it strictly, as in every semiring of this
/// crate, ties go to the first path in transition order; otherwise to one of the best paths.
///
/// ```
/// use ntvit_core::{PathSemiring, Semiring};
///
/// /// The widest path: a path is as wide as its narrowest transition.
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Width(u32);
///
/// impl Semiring for Width {
///     const ZERO: Self = Width(0);
///     const ONE: Self = Width(u32::MAX);
///     fn plus(self, other: Self) -> Self { Width(self.0.max(other.0)) }
///     fn times(self, other: Self) -> Self { Width(self.0.min(other.0)) }
/// }
/// impl PathSemiring for Width {}
///
/// assert!(Width(7).is_better_than(Width(3)));
/// ```
pub trait PathSemiring: Semiring {
    /// Whether a path of this weight strictly beats one of weight `other`.
    #[inline]
    fn is_better_than(self, other: Self) -> bool {
        self.plus(other) != other
    }

    /// Orders weights from best to worst.
    #[inline]
    fn rank(self, other: Self) -> Ordering {
        // Heaps call this in their inner loop, and comparing the two answers takes no branch.
        let is_worse = other.is_better_than(self);
        let is_better = self.is_better_than(other);
        is_worse.cmp(&is_better)
    }
}

/// (min, +) over `i64` or `f64`: the cheapest path wins.
///
/// The greatest value means "no path". Integer sums saturate; `NaN` is not a weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tropical<T>(pub T);

/// (max, +) over `i64` or `f64`: the path with the highest score wins.
///
/// The least value means "no path". Integer sums saturate; `NaN` is not a weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MaxPlus<T>(pub T);

/// Implements both traits for a weight whose `times` is the `sum` of two numbers. `zero` is the
/// number that means "no path", and `better` is `<` if a lower number is better, or else `>`.
macro_rules! additive_semiring {
    ($weight:ident<$number:ty>, zero: $zero:expr, better: $better:tt, sum: $sum:expr) => {
        impl Semiring for $weight<$number> {
            const ZERO: Self = Self($zero);
            const ONE: Self = Self(0 as $number);

            #[inline]
            fn plus(self, other: Self) -> Self {
                if self.is_better_than(other) { self } else { other }
            }

            #[inline]
            fn times(self, other: Self) -> Self {
                // An integer has no infinity: i64::MAX plus a negative cost would become a path.
                if self == Self::ZERO || other == Self::ZERO {
                    Self::ZERO
                } else {
                    Self($sum(self.0, other.0))
                }
            }
        }

        impl PathSemiring for $weight<$number> {
            #[inline]
            fn is_better_than(self, other: Self) -> bool {
                self.0 $better other.0
            }
        }
    };
}

additive_semiring!(Tropical<i64>, zero: i64::MAX, better: <, sum: i64::saturating_add);
additive_semiring!(Tropical<f64>, zero: f64::INFINITY, better: <, sum: std::ops::Add::add);
additive_semiring!(MaxPlus<i64>, zero: i64::MIN, better: >, sum: i64::saturating_add);
additive_semiring!(MaxPlus<f64>, zero: f64::NEG_INFINITY, better: >, sum: std::ops::Add::add);
