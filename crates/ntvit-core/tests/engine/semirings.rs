//! The semiring laws, on a few weights of each semiring whose sums and products are exact.

use ntvit_core::{MaxPlus, PathSemiring, Probability, Tropical};

/// Checks the laws on `samples` together with the semiring's zero and one.
fn obeys_the_laws<W: PathSemiring>(samples: [W; 3]) {
    let mut weights = samples.to_vec();
    weights.push(W::ZERO);
    weights.push(W::ONE);
    for &a in &weights {
        assert_eq!(a.plus(W::ZERO), a);
        assert_eq!(a.times(W::ONE), a);
        assert_eq!(W::ONE.times(a), a);
        assert_eq!(a.times(W::ZERO), W::ZERO);
        assert_eq!(W::ZERO.times(a), W::ZERO);
        for &b in &weights {
            assert_eq!(a.plus(b), b.plus(a));
            assert_eq!(a.is_better_than(b), a.plus(b) != b);
            for &c in &weights {
                assert_eq!(a.plus(b).plus(c), a.plus(b.plus(c)));
                assert_eq!(a.times(b).times(c), a.times(b.times(c)));
                assert_eq!(a.times(b.plus(c)), a.times(b).plus(a.times(c)));
            }
        }
    }
}

#[test]
fn every_semiring_obeys_the_laws() {
    obeys_the_laws([-3i64, 1, 7].map(Tropical));
    obeys_the_laws([-0.5f64, 1.25, 7.0].map(Tropical));
    obeys_the_laws([-3i64, 1, 7].map(MaxPlus));
    obeys_the_laws([-0.5f64, 1.25, 7.0].map(MaxPlus));
    obeys_the_laws([0.125, 0.75, 3.0].map(|value| Probability::new(value).unwrap()));
}

#[test]
fn a_probability_keeps_its_value() {
    // The two after zero are subnormal.
    for value in [0.0, 5e-324, 1e-310, 0.1, 1.0, f64::MAX] {
        assert_eq!(Probability::new(value).unwrap().value(), value);
    }
}

#[test]
fn a_probability_is_finite_and_not_negative() {
    for value in [-1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(Probability::new(value), None);
    }
}
