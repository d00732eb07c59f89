//! The join weighs a tuple of strings as its two machines do together.

use fastrand::Rng;
use ntvit_core::{Machine, MachineError, Semiring, Symbol, Tropical};

use crate::brute_force::all_paths;
use crate::random::{self, Constraints};
use crate::{as_inputs, first_tapes};

/// The weight that `machine` gives to `inputs`, one for each tape, unless brute force gives up.
fn weigh(machine: &Machine<Tropical<i64>>, inputs: &[&[Symbol]]) -> Option<Tropical<i64>> {
    let paths = all_paths(machine, &first_tapes(inputs.len()), inputs)?;
    match paths.first() {
        Some(best) => Some(best.weight),
        None => Some(Tropical::ZERO),
    }
}

/// Without negative costs, a machine has no improving ε-cycle.
fn not_negative(cost: i64) -> Tropical<i64> {
    Tropical(cost.abs())
}

#[test]
fn multiplies_the_weights_of_both_machines() {
    let mut random = Rng::with_seed(6);
    let mut accepted = 0;
    for _ in 0..2000 {
        let tapes = random.usize(1..=3);
        let machine = random::machine(&mut random, tapes, Constraints::Allowed, not_negative);
        let filter = random::machine(&mut random, 1, Constraints::Forbidden, not_negative);
        let tape = random.usize(..tapes);
        let joined = machine.join(tape, &filter, 100_000).unwrap();

        let strings = random::strings(&mut random, tapes, 2);
        let inputs = as_inputs(&strings);
        if let Some(machine_weight) = weigh(&machine, &inputs)
            && let Some(filter_weight) = weigh(&filter, &[inputs[tape]])
            && let Some(joined_weight) = weigh(&joined, &inputs)
        {
            assert_eq!(joined_weight, machine_weight.times(filter_weight));
            if joined_weight != Tropical::ZERO {
                accepted += 1;
            }
        }
    }
    // Agreeing only on rejections would prove little. The minimum is set by hand.
    assert!(accepted > 200, "only {accepted} tuples were accepted");
}

#[test]
fn refuses_what_it_cannot_join() {
    let two_tapes = random::machine(&mut Rng::with_seed(1), 2, Constraints::Allowed, |_| {
        Tropical(1i64)
    });
    let one_tape = random::machine(&mut Rng::with_seed(1), 1, Constraints::Forbidden, |_| {
        Tropical(1i64)
    });

    let on_missing_tape = two_tapes.join(2, &one_tape, 99).unwrap_err();
    assert_eq!(
        on_missing_tape,
        MachineError::NoSuchTape { tape: 2, tapes: 2 }
    );

    let with_two_tapes = two_tapes.join(0, &two_tapes, 99).unwrap_err();
    assert_eq!(
        with_two_tapes,
        MachineError::TapeCount {
            expected: 1,
            found: 2
        }
    );

    let over_limit = two_tapes.join(0, &one_tape, 0).unwrap_err();
    assert_eq!(over_limit, MachineError::TooLarge(0));
}
