//! The complement of a one-tape machine, by the subset construction.

use std::collections::{BTreeMap, BTreeSet};

use ntvit_core::{
    Class, Label, Machine, MachineBuilder, MachineError, PathSemiring, StateId, Symbol, Variable,
};
use rustc_hash::FxHashMap;

const ANY: Variable = Variable(0);

/// Accepts, with weight one, the strings that `machine` does not accept with any weight.
pub(super) fn complement<W: PathSemiring>(
    machine: &Machine<W>,
    limit: usize,
) -> Result<Machine<W>, MachineError> {
    // Joined with ?*, the machine reads one any-symbol, of some class, in each transition.
    let mut everything = MachineBuilder::new(1);
    let only = everything.add_state();
    everything.set_initial(only, W::ONE);
    everything.set_final(only, W::ONE);
    everything.add_transition(only, Label::new([[ANY]]), W::ONE, only);
    let simple = everything
        .build()?
        .join(0, &machine.map_weights(|_| W::ONE), limit)?;
    let is_final = |&state: &StateId| simple.final_weight(state) != W::ZERO;
    // Removing ε leaves twins, such as a star's hub and the state before it.
    let mut first_twins = FxHashMap::default();
    let twins = Vec::from_iter(simple.states().map(|state| {
        let outgoing = BTreeSet::from_iter(
            simple
                .outgoing(state)
                .map(|t| (t.target, t.label.class(ANY))),
        );
        *first_twins
            .entry((is_final(&state), outgoing))
            .or_insert(state)
    }));
    let accepts_all = |state: &StateId| {
        let mut loops = simple
            .outgoing(*state)
            .filter(|t| twins[t.target.index()] == *state);
        is_final(state) && loops.any(|transition| *transition.label.class(ANY) == Class::ANY)
    };

    let mut builder = MachineBuilder::new(1);
    let start = builder.add_state();
    builder.set_initial(start, W::ONE);
    let initial: Vec<_> = simple
        .initial_states()
        .iter()
        .map(|&(s, _)| twins[s.index()])
        .collect();
    let mut ids = FxHashMap::from_iter([(initial.clone(), start)]);
    let (mut pending, mut work) = (vec![(initial, start)], 0usize);
    while let Some((subset, source)) = pending.pop() {
        if !subset.iter().any(is_final) {
            builder.set_final(source, W::ONE);
        }
        let outgoing: Vec<_> = subset
            .iter()
            .flat_map(|&state| simple.outgoing(state))
            .collect();
        let named = Class::of(
            outgoing
                .iter()
                .flat_map(|t| t.label.class(ANY).listed())
                .copied(),
        );
        work += (named.listed().len() + 1) * (outgoing.len() + 1);
        if work > limit {
            return Err(MachineError::TooLarge(super::MAX_SIZE));
        }
        let after = |symbol| {
            let taken = outgoing
                .iter()
                .filter(|t| t.label.class(ANY).contains(symbol));
            let mut targets: Vec<_> = taken.map(|t| twins[t.target.index()]).collect();
            targets.sort_unstable();
            targets.dedup();
            targets
        };
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        named
            .listed()
            .iter()
            .for_each(|&symbol| groups.entry(after(symbol)).or_default().push(symbol));
        let others = after(Symbol::UNBOUND);
        groups.remove(&others);
        let rest = (others, Class::except(groups.values().flatten().copied()));
        let classes = groups
            .into_iter()
            .map(|(targets, symbols)| (targets, Class::of(symbols)));
        for (targets, class) in classes
            .chain([rest])
            .filter(|(t, _)| !t.iter().any(accepts_all))
        {
            let target = *ids.entry(targets).or_insert_with_key(|targets| {
                let state = builder.add_state();
                pending.push((targets.clone(), state));
                state
            });
            builder.add_transition(
                source,
                Label::new([[ANY]]).restrict(ANY, &class),
                W::ONE,
                target,
            );
        }
    }
    builder.build()
}
