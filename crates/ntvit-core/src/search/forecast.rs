//! Refusing at once a search that is sure to outgrow the node limit.
//!
//! Two words of 50,000 letters have a trellis of billions of nodes, and the search would take much
//! time and memory to find that out. The *forecast* runs searches that read one input at a time.
//! They take only linear time, and give a lower bound on the size of the trellis.
//!
//! A transition that reads only one input matches wherever the pointer stands in the others. So if
//! a state is reached at m positions of the first input, and leads to n nodes along the second, the
//! trellis has at least m × n nodes. An edit model's deletions and insertions show its whole size
//! in this way.
//!
//! `search/mod.rs` defines *trellis*, *node* and *pointer*.
//!
//! `W::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use rustc_hash::FxHashMap;

use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::sparse::SparseTrellis;
use crate::error::SearchError;
use crate::machine::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// The forecast is skipped if the limit allows more than this many nodes at every pointer, since
/// the bound then seldom reaches the limit. The number was set by hand: a higher one refuses a few
/// more searches early, and spends the forecast's time on more searches that succeed.
const MAX_LIKELY_NODES_PER_POINTER: usize = 64;

/// Fails if the trellis of `inputs` can be shown to have more than `node_limit` nodes.
pub(super) fn refuse_if_too_large<W: PathSemiring>(
    matcher: &Matcher<W>,
    inputs: &[&[Symbol]],
    node_limit: usize,
) -> Result<(), SearchError> {
    // With one input, the forecast would be the search itself.
    if inputs.len() < 2 {
        return Ok(());
    }
    let mut pointer_count = 1usize;
    for input in inputs {
        pointer_count = pointer_count.saturating_mul(input.len() + 1);
    }
    if pointer_count < node_limit / MAX_LIKELY_NODES_PER_POINTER {
        return Ok(());
    }

    // A filter may let the inputs be read in only one order, such as deletions before insertions.
    let forwards: Vec<usize> = (0..inputs.len()).collect();
    let backwards: Vec<usize> = (0..inputs.len()).rev().collect();
    for reading_order in [forwards, backwards] {
        if min_node_count(matcher, inputs, &reading_order, node_limit)? > node_limit {
            return Err(SearchError::OverLimit(node_limit));
        }
    }
    Ok(())
}

/// Returns a lower bound on the nodes of the trellis, from reading each input alone in
/// `reading_order`. Each search starts in the state that the previous search reached most often.
fn min_node_count<W: PathSemiring>(
    matcher: &Matcher<W>,
    inputs: &[&[Symbol]],
    reading_order: &[usize],
    node_limit: usize,
) -> Result<usize, SearchError> {
    let mut trellis = SparseTrellis::default();
    let mut keys = PointerKeys::default();
    let mut start_states = matcher.machine.initial_states().to_vec();
    // The real trellis has the start states at this many pointers, at least.
    let mut start_pointers = 1usize;
    let mut lower_bound = 0;
    for &input in reading_order {
        let mut one_input: Vec<&[Symbol]> = vec![&[]; inputs.len()];
        one_input[input] = inputs[input];
        keys.prepare(matcher, &one_input);
        trellis.fill(matcher, &start_states, &one_input, &keys, node_limit)?;

        let node_counts = count_nodes_by_state(&trellis);
        let nodes_from_each_start: usize = node_counts.values().sum();
        lower_bound = lower_bound.max(start_pointers.saturating_mul(nodes_from_each_start));

        // The state's number breaks ties, so that the order of the hash map does not matter.
        let commonest = node_counts
            .into_iter()
            .max_by_key(|&(state, count)| (count, state));
        let Some((state, count)) = commonest else {
            break;
        };
        start_states = vec![(state, W::ONE)];
        start_pointers = start_pointers.saturating_mul(count);
    }
    Ok(lower_bound)
}

/// Counts for each state the pointers at which it was reached.
fn count_nodes_by_state<W: PathSemiring>(trellis: &SparseTrellis<W>) -> FxHashMap<StateId, usize> {
    let mut node_counts = FxHashMap::default();
    for node in &trellis.nodes {
        if node.prefix_weight != W::ZERO {
            *node_counts.entry(node.state).or_default() += 1;
        }
    }
    node_counts
}
