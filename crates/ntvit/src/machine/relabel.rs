//! A machine with other labels.

use ntvit_core::{Atom, Label, Machine, MachineBuilder, Semiring, Symbol};

/// `machine` with what `replace` appends for each tape's symbols. Everything keeps its number.
pub(super) fn relabelled<W: Semiring>(
    machine: &Machine<W>,
    mut replace: impl FnMut(usize, Symbol, &mut Vec<Symbol>),
) -> Machine<W> {
    let mut builder = MachineBuilder::new(machine.tapes());
    for state in machine.states() {
        builder.add_state();
        builder.set_final(state, machine.final_weight(state));
    }
    machine
        .initial_states()
        .iter()
        .for_each(|&(state, weight)| builder.set_initial(state, weight));
    for transition in machine.transitions() {
        let (old, mut variables) = (transition.label, Vec::new());
        let strings = (0..old.tapes()).map(|tape| {
            let (mut atoms, mut symbols) = (Vec::new(), Vec::new());
            for &atom in old.string(tape) {
                match atom {
                    Atom::Symbol(symbol) => replace(tape, symbol, &mut symbols),
                    Atom::Any(variable) => {
                        variables.push(variable);
                        atoms.push(atom);
                    }
                }
                atoms.extend(symbols.drain(..).map(Atom::from));
            }
            atoms
        });
        let label = Label::new(strings);
        let label = variables
            .iter()
            .fold(label, |label, &v| label.restrict(v, old.class(v)));
        let label = old
            .distinct_pairs()
            .iter()
            .fold(label, |label, &(a, b)| label.distinct(a, b));
        builder.add_transition(
            transition.source,
            label,
            transition.weight,
            transition.target,
        );
    }
    builder
        .build()
        .expect("it has the shape of a machine that was built")
}
