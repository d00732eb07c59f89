//! The semiring laws.

use ntvit_core::{MaxPlus, PathSemiring, Probability, Tropical};

fn obeys_the_laws<W: PathSemiring>(samples: [W; 3]) {
    let all: Vec<_> = samples.into_iter().chain([W::ZERO, W::ONE]).collect();
    for &a in &all {
        assert_eq!([a.plus(W::ZERO), a.times(W::ONE), W::ONE.times(a)], [a; 3]);
        assert_eq!([a.times(W::ZERO), W::ZERO.times(a)], [W::ZERO; 2]);
        for &b in &all {
            assert_eq!(a.plus(b), b.plus(a));
            assert_eq!(a.is_better_than(b), a.plus(b) != b);
            for &c in &all {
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
    for value in [0.0, 5e-324, 1e-310, 0.1, 1.0, f64::MAX] {
        assert_eq!(Probability::new(value).unwrap().value(), value);
    }
    assert_eq!(
        [-1.0, f64::NAN, f64::INFINITY].map(Probability::new),
        [None; 3]
    );
}
