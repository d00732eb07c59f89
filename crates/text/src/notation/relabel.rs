//! Copying a machine with other labels.
//!
//! This serves to keep only some tapes, to turn flag diacritics into ε, and to cut a symbol such as
//! `ch` into a string. States and transitions keep their numbers, so a path that is found in the
//! copy is also a path of the original.

use ntvit_core::{Atom, Label, Machine, MachineBuilder, MachineError, Semiring, Symbol};

/// A copy of `machine` that has only `tapes`, in that order.
pub(super) fn project<W: Semiring>(
    machine: &Machine<W>,
    tapes: &[usize],
) -> Result<Machine<W>, MachineError> {
    replace_labels(machine, tapes.len(), |label| label.project(tapes))
}

/// A copy of `machine` in which each fixed symbol is replaced by a string. `replace` is given the
/// tape and the symbol, and appends the replacement to its third argument.
pub(crate) fn replace_symbols<W: Semiring>(
    machine: &Machine<W>,
    mut replace: impl FnMut(usize, Symbol, &mut Vec<Symbol>),
) -> Machine<W> {
    let copy = replace_labels(machine, machine.tapes(), |label| {
        replace_symbols_in_label(label, &mut replace)
    });
    copy.expect("it has the tapes, size and constraints of a machine that was built")
}

/// A copy of `machine` with the labels that `relabel` gives, which have `tapes` tapes.
fn replace_labels<W: Semiring>(
    machine: &Machine<W>,
    tapes: usize,
    mut relabel: impl FnMut(&Label) -> Label,
) -> Result<Machine<W>, MachineError> {
    let mut builder = MachineBuilder::new(tapes);
    for state in machine.states() {
        let copied_state = builder.add_state();
        builder.set_final(copied_state, machine.final_weight(state));
    }
    for &(state, weight) in machine.initial_states() {
        builder.set_initial(state, weight);
    }
    for transition in machine.transitions() {
        let label = relabel(transition.label);
        builder.add_transition(
            transition.source,
            label,
            transition.weight,
            transition.target,
        );
    }
    builder.build()
}

/// Replaces the fixed symbols of one label. Its any-symbols and their constraints stay.
fn replace_symbols_in_label(
    label: &Label,
    replace: &mut impl FnMut(usize, Symbol, &mut Vec<Symbol>),
) -> Label {
    let mut strings = Vec::with_capacity(label.tapes());
    let mut variables = Vec::new();
    let mut replacement = Vec::new();
    for tape in 0..label.tapes() {
        let mut string = Vec::new();
        for &atom in label.string(tape) {
            match atom {
                Atom::Symbol(symbol) => {
                    replace(tape, symbol, &mut replacement);
                    string.extend(replacement.drain(..).map(Atom::from));
                }
                Atom::Any(variable) => {
                    variables.push(variable);
                    string.push(atom);
                }
            }
        }
        strings.push(string);
    }

    let mut new_label = Label::new(strings);
    for variable in variables {
        new_label = new_label.restrict(variable, label.class(variable));
    }
    for &(first, second) in label.distinct_pairs() {
        new_label = new_label.distinct(first, second);
    }
    new_label
}
