//! The join weighs a tuple as the two machines do together.

use fastrand::Rng;
use ntvit_core::{Machine, MachineError, Semiring, Symbol, Tropical};

use crate::brute_force::all_paths;
use crate::random;

fn weigh(machine: &Machine<Tropical<i64>>, inputs: &[&[Symbol]]) -> Option<Tropical<i64>> {
    let paths = all_paths(machine, &Vec::from_iter(0..inputs.len()), inputs)?;
    Some(paths.first().map_or(Tropical::ZERO, |best| best.weight))
}

#[test]
fn multiplies_the_weights_of_both_machines() {
    let mut random = Rng::with_seed(6);
    let mut accepted = 0;
    for _ in 0..2000 {
        let tapes = random.usize(1..=3);
        let left = random::machine(&mut random, tapes, true, |weight| Tropical(weight.abs()));
        let right = random::machine(&mut random, 1, false, |weight| Tropical(weight.abs()));
        let tape = random.usize(..tapes);
        let joined = left.join(tape, &right, 100_000).unwrap();
        let strings: Vec<_> = (0..tapes).map(|_| random::string(&mut random, 2)).collect();
        let inputs: Vec<_> = strings.iter().map(Vec::as_slice).collect();
        let weights = (
            weigh(&left, &inputs),
            weigh(&right, &[inputs[tape]]),
            weigh(&joined, &inputs),
        );
        if let (Some(left), Some(right), Some(joined)) = weights {
            assert_eq!(joined, left.times(right));
            accepted += usize::from(joined != Tropical::ZERO);
        }
    }
    assert!(accepted > 200, "{accepted}");
}

#[test]
fn refuses_what_it_cannot_join() {
    let two_tapes = random::machine(&mut Rng::with_seed(1), 2, true, |_| Tropical(1i64));
    let one_tape = random::machine(&mut Rng::with_seed(1), 1, false, |_| Tropical(1i64));
    let error = |tape, other, limit| two_tapes.join(tape, other, limit).unwrap_err();
    assert_eq!(
        error(2, &one_tape, 99),
        MachineError::NoSuchTape { tape: 2, tapes: 2 }
    );
    assert_eq!(
        error(0, &two_tapes, 99),
        MachineError::TapeCount {
            expected: 1,
            found: 2
        }
    );
    assert_eq!(error(0, &one_tape, 0), MachineError::TooLarge(0));
}
