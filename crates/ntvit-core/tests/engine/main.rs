//! The engine against enumeration of every path, and against textbook algorithms.

// `random` makes small machines and inputs, and `brute_force` lists their paths without the engine.
// The other modules are tests.
mod brute_force;
mod hmm;
mod join;
mod limits;
mod random;
mod search;
mod semirings;

use ntvit_core::{Label, Machine, MachineBuilder, Symbol, Tropical};

/// Borrows `strings` in the form that a search takes its inputs in.
fn as_inputs(strings: &[Vec<Symbol>]) -> Vec<&[Symbol]> {
    strings.iter().map(Vec::as_slice).collect()
}

/// The tapes from 0 up to `count`.
fn first_tapes(count: usize) -> Vec<usize> {
    (0..count).collect()
}

/// Whether `label` is empty on all of `tapes`.
fn reads_nothing(label: &Label, tapes: &[usize]) -> bool {
    tapes.iter().all(|&tape| label.string(tape).is_empty())
}

/// A machine with one state, which is initial and final, and a loop of cost 1 for each label.
fn one_state_machine(
    tapes: usize,
    labels: impl IntoIterator<Item = Label>,
) -> Machine<Tropical<i64>> {
    let mut builder = MachineBuilder::new(tapes);
    let state = builder.add_state();
    builder.set_initial(state, Tropical(0));
    builder.set_final(state, Tropical(0));
    for label in labels {
        builder.add_transition(state, label, Tropical(1), state);
    }
    builder.build().unwrap()
}
