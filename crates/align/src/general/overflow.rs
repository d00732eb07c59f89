//! Notices that the cost of a pair is too large to be added up in 64 bits.
//!
//! The general engine's sums saturate. A sum that is too high would pass for "no path", and one
//! that is too low would pass for a real cost. Either takes thousands of steps at the highest cost,
//! so only pairs beyond a *safe length* pay for the check.

use ntvit_core::{Machine, Scratch, Semiring, Tropical};

use super::new_searcher;
use crate::alignment::SymbolPair;
use crate::cost::Weight;
use crate::error::AlignError;
use crate::label::steps_of;
use crate::settings::Options;

/// The weights that a path may have beyond those of its steps: the initial one, the final one, and
/// a last run of transitions that read nothing.
const WEIGHTS_BESIDES_STEPS: usize = 3;

/// The most symbols that two words can have together without any path overflowing, if symbols add
/// at most `max_added_cost` to a weight of the machine.
pub(super) fn safe_length(machine: &Machine<Weight>, max_added_cost: i64) -> usize {
    let dearest = largest_weight(machine) + max_added_cost;
    let safe_transitions = usize::try_from(i64::MAX / dearest.max(1)).unwrap_or(usize::MAX);

    // Between two steps, a path may pass every state once without reading.
    let can_move_without_reading = machine
        .transitions()
        .any(|transition| steps_of(transition.label).next().is_none());
    let transitions_per_symbol = if can_move_without_reading {
        machine.states().len()
    } else {
        1
    };
    (safe_transitions / transitions_per_symbol).saturating_sub(WEIGHTS_BESIDES_STEPS)
}

/// The largest magnitude of any weight of a transition, a start or an end.
fn largest_weight(machine: &Machine<Weight>) -> i64 {
    let of_transitions = machine.transitions().map(|transition| transition.weight);
    let of_starts = machine.initial_states().iter().map(|&(_, weight)| weight);
    let of_ends = machine.states().map(|state| machine.final_weight(state));
    let mut largest = 0;
    for weight in of_transitions.chain(of_starts).chain(of_ends) {
        if weight != Weight::ZERO {
            largest = largest.max(weight.0.abs());
        }
    }
    largest
}

/// Fails with [`AlignError::CostOverflow`] if the pair's best path cannot be added up.
#[cold]
pub(super) fn check(
    machine: &Machine<Weight>,
    pair: SymbolPair<'_>,
    options: Options,
) -> Result<(), AlignError> {
    // With the positive weights set to zero, a sum cannot get too high. So this search finds a path
    // if there is one, and shows how low a sum can get.
    let only_negative = machine.map_weights(|weight| Tropical(weight.0.min(0)));
    let Some(lowest_sum) = best_cost(only_negative, pair, options)? else {
        return Ok(());
    };
    if lowest_sum == i64::MIN {
        return Err(AlignError::CostOverflow);
    }
    // There is a path. If the search with the true weights finds none, the path's sum has got too
    // high.
    match best_cost(machine.clone(), pair, options)? {
        Some(_) => Ok(()),
        None => Err(AlignError::CostOverflow),
    }
}

/// The saturating sum of the weights on the best path, if there seems to be a path.
fn best_cost(
    machine: Machine<Weight>,
    pair: SymbolPair<'_>,
    options: Options,
) -> Result<Option<i64>, AlignError> {
    let searcher = new_searcher(machine, options).map_err(|_| AlignError::CostOverflow)?;
    let mut scratch = Scratch::default();
    let path = searcher.best_path(&pair.words(), &mut scratch)?;
    Ok(path.map(|path| path.weight.0))
}
