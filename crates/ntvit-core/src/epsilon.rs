//! Finds a cycle that reads no input and improves the weight.

use std::collections::VecDeque;

use crate::error::MachineError;
use crate::ids::StateId;
use crate::machine::{Machine, StoredTransition};
use crate::semiring::PathSemiring;

/// Bellman-Ford from every state at once, over the transitions that `is_silent` picks.
///
/// A cycle among the back-pointers is an improving cycle, and with such a cycle in the machine one
/// forms sooner or later, so they are inspected after every so many improvements.
pub(crate) fn refuse_improving_cycle<W: PathSemiring>(
    machine: &Machine<W>,
    is_silent: impl Fn(&StoredTransition<W>) -> bool,
) -> Result<(), MachineError> {
    if !machine
        .stored
        .iter()
        .any(|t| t.weight.is_better_than(W::ONE) && is_silent(t))
    {
        return Ok(());
    }
    let states = machine.states().len();
    let mut weights = vec![W::ONE; states];
    let mut parents = vec![None; states];
    let mut queued = vec![true; states];
    let mut queue: VecDeque<_> = machine.states().collect();
    let mut improvements = 0;
    while let Some(state) = queue.pop_front() {
        queued[state.index()] = false;
        let outgoing = machine
            .outgoing_ids(state)
            .map(|id| &machine.stored[id as usize]);
        for transition in outgoing.filter(|transition| is_silent(transition)) {
            let target = transition.target.index();
            let weight = weights[state.index()].times(transition.weight);
            if weight.is_better_than(weights[target]) {
                weights[target] = weight;
                parents[target] = Some(state);
                if !std::mem::replace(&mut queued[target], true) {
                    queue.push_back(transition.target);
                }
                improvements += 1;
                if improvements % states == 0 {
                    refuse_cycle(&parents)?;
                }
            }
        }
    }
    refuse_cycle(&parents)
}

fn refuse_cycle(parents: &[Option<StateId>]) -> Result<(), MachineError> {
    let mut visited_from = vec![usize::MAX; parents.len()];
    for start in 0..parents.len() {
        let mut walk = Vec::new();
        let mut next = Some(StateId(start as u32));
        while let Some(state) = next.filter(|state| visited_from[state.index()] == usize::MAX) {
            visited_from[state.index()] = start;
            walk.push(state);
            next = parents[state.index()];
        }
        if let Some(entry) = walk.iter().position(|&state| Some(state) == next) {
            let mut cycle = walk.split_off(entry);
            cycle.reverse();
            let lowest = (0..cycle.len())
                .min_by_key(|&place| cycle[place])
                .unwrap_or(0);
            cycle.rotate_left(lowest);
            return Err(MachineError::ImprovingCycle(cycle));
        }
    }
    Ok(())
}
