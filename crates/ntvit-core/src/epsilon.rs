//! Refusing a machine that has an improving ε-cycle.
//!
//! An *ε-cycle* is a cycle of transitions that read no input. If going round it improves the
//! weight, as a cycle of cost −1 does, every further turn gives a better path, and none is the
//! best. Kempe (2006, section 3.3) rules out all ε-cycles; only the improving ones are refused
//! here.
//!
//! The test is the Bellman-Ford algorithm, started from every state at once. Each state remembers
//! its *predecessor*, the state from which its weight was last improved. A cycle of predecessors is
//! an improving cycle, and if the machine has an improving cycle, one forms sooner or later.

use std::collections::VecDeque;

use crate::error::MachineError;
use crate::machine::{Machine, StateId, StoredTransition};
use crate::semiring::PathSemiring;

/// Fails, naming the states, if the transitions that `is_epsilon` picks form an improving cycle.
pub(crate) fn refuse_improving_cycle<W: PathSemiring>(
    machine: &Machine<W>,
    is_epsilon: impl Fn(&StoredTransition<W>) -> bool,
) -> Result<(), MachineError> {
    let transitions = machine.stored_transitions();
    let some_epsilon_improves = transitions
        .iter()
        .any(|transition| transition.weight.is_better_than(W::ONE) && is_epsilon(transition));
    if !some_epsilon_improves {
        return Ok(());
    }

    let state_count = machine.states().len();
    let mut weights = vec![W::ONE; state_count];
    let mut predecessors = vec![None; state_count];
    let mut is_queued = vec![true; state_count];
    let mut queue: VecDeque<StateId> = machine.states().collect();
    let mut improvements = 0;
    while let Some(state) = queue.pop_front() {
        is_queued[state.index()] = false;
        for number in machine.outgoing_numbers(state) {
            let transition = &transitions[number as usize];
            if !is_epsilon(transition) {
                continue;
            }
            let target = transition.target.index();
            let weight = weights[state.index()].times(transition.weight);
            if !weight.is_better_than(weights[target]) {
                continue;
            }
            weights[target] = weight;
            predecessors[target] = Some(state);
            if !is_queued[target] {
                is_queued[target] = true;
                queue.push_back(transition.target);
            }
            // Looking for a cycle visits every state. So it is done only once in `state_count`
            // improvements, which adds a constant time to each.
            improvements += 1;
            if improvements % state_count == 0 {
                refuse_cycle_of_predecessors(&predecessors)?;
            }
        }
    }
    refuse_cycle_of_predecessors(&predecessors)
}

/// Fails if following the predecessors from some state leads round a cycle.
fn refuse_cycle_of_predecessors(predecessors: &[Option<StateId>]) -> Result<(), MachineError> {
    let mut is_visited = vec![false; predecessors.len()];
    for start in 0..predecessors.len() {
        let mut walk = Vec::new();
        let mut next = Some(StateId(start as u32));
        while let Some(state) = next
            && !is_visited[state.index()]
        {
            is_visited[state.index()] = true;
            walk.push(state);
            next = predecessors[state.index()];
        }
        // The walk has closed a cycle if it ran into itself, and not into an earlier walk.
        if let Some(cycle_start) = walk.iter().position(|&state| Some(state) == next) {
            let backwards = walk.split_off(cycle_start);
            return Err(MachineError::ImprovingCycle(in_reading_order(backwards)));
        }
    }
    Ok(())
}

/// Puts a cycle that was walked backwards into the order for an error message: along its
/// transitions, and starting with its lowest state.
fn in_reading_order(mut cycle: Vec<StateId>) -> Vec<StateId> {
    cycle.reverse();
    if let Some(lowest) = (0..cycle.len()).min_by_key(|&place| cycle[place]) {
        cycle.rotate_left(lowest);
    }
    cycle
}
