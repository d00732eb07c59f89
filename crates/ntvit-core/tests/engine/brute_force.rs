//! Every accepting path, found by trying every transition with every value of its variables.

use ntvit_core::{Atom, Label, Machine, PathSemiring, StateId, Symbol, TransitionId, Variable};

#[derive(Clone, Debug)]
pub(crate) struct Walk<W> {
    pub(crate) weight: W,
    pub(crate) start: StateId,
    pub(crate) transitions: Vec<TransitionId>,
    visited: Vec<(StateId, Vec<usize>)>,
}

/// The label's strings for each permitted choice of symbols. Symbols 3 and 4 are in no input.
pub(crate) fn instances(label: &Label) -> Vec<Vec<Vec<Symbol>>> {
    let choices = (0..25).map(|number| [Symbol(number / 5), Symbol(number % 5)]);
    let permitted = choices.filter(|values| {
        (0..2).all(|v| label.class(Variable(v)).contains(values[usize::from(v)]))
            && (label.distinct_pairs().is_empty() || values[0] != values[1])
    });
    let fill = |values: [Symbol; 2]| {
        let symbol = |atom: &Atom| match *atom {
            Atom::Symbol(symbol) => symbol,
            Atom::Any(variable) => values[usize::from(variable.0)],
        };
        (0..label.tapes())
            .map(|tape| label.string(tape).iter().map(symbol).collect())
            .collect()
    };
    permitted.map(fill).collect()
}

/// Best first and then in transition order, without ε-cycles. `None` if there are too many.
pub(crate) fn all_paths<W: PathSemiring>(
    machine: &Machine<W>,
    tapes: &[usize],
    inputs: &[&[Symbol]],
) -> Option<Vec<Walk<W>>> {
    let instances: Vec<_> = machine.transitions().map(|t| instances(t.label)).collect();
    let begin = |&(start, weight)| Walk {
        weight,
        start,
        transitions: Vec::new(),
        visited: vec![(start, vec![0; tapes.len()])],
    };
    let mut pending: Vec<_> = machine.initial_states().iter().map(begin).collect();
    let mut found = Vec::new();
    for _ in 0..1500 {
        let Some(walk) = pending.pop() else {
            found.sort_by(|a: &Walk<W>, b| {
                a.weight
                    .rank(b.weight)
                    .then((a.start, &a.transitions).cmp(&(b.start, &b.transitions)))
            });
            return Some(found);
        };
        let (state, pointer) = walk.visited.last().unwrap();
        let weight = walk.weight.times(machine.final_weight(*state));
        if weight != W::ZERO
            && pointer
                .iter()
                .zip(inputs)
                .all(|(&at, input)| at == input.len())
        {
            found.push(Walk {
                weight,
                ..walk.clone()
            });
        }
        for transition in machine.outgoing(*state) {
            let fits = |strings: &Vec<Vec<Symbol>>| {
                (0..tapes.len()).all(|i| inputs[i][pointer[i]..].starts_with(&strings[tapes[i]]))
            };
            let moved =
                (0..tapes.len()).map(|i| pointer[i] + transition.label.string(tapes[i]).len());
            let node = (transition.target, moved.collect());
            if instances[transition.id.index()].iter().any(fits) && !walk.visited.contains(&node) {
                let mut longer = walk.clone();
                longer.weight = walk.weight.times(transition.weight);
                longer.transitions.push(transition.id);
                longer.visited.push(node);
                pending.push(longer);
            }
        }
    }
    None
}
