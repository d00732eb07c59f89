//! A lower bound on the size of a trellis, from searches that read one tape at a time.

use rustc_hash::FxHashMap;

use super::matcher::Matcher;
use super::nodes::Keys;
use super::sparse::Sparse;
use crate::error::SearchError;
use crate::ids::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// Refuses inputs whose search is sure to outgrow `limit`, in time linear in their length.
///
/// Transitions that read only one tape match wherever the other pointers are. So if a state is
/// reached at m places of the first tape, and leads to n nodes along the second, the trellis has
/// m × n nodes at least. An edit model's deletions and insertions show its whole size in this way.
pub(super) fn refuse_if_too_large<W: PathSemiring>(
    matcher: &Matcher<W>,
    inputs: &[&[Symbol]],
    limit: usize,
) -> Result<(), SearchError> {
    /// With fewer pointers than this share of the limit, the bound seldom reaches it.
    const WORTHWHILE: usize = 64;
    let pointers = inputs
        .iter()
        .fold(1, |all: usize, input| all.saturating_mul(input.len() + 1));
    if inputs.len() < 2 || pointers < limit / WORTHWHILE {
        return Ok(());
    }
    // A filter may let the tapes be read in only one order.
    let forwards = Vec::from_iter(0..inputs.len());
    for order in [forwards.clone(), forwards.into_iter().rev().collect()] {
        if min_nodes(matcher, inputs, &order, limit)? > limit {
            return Err(SearchError::OverLimit(limit));
        }
    }
    Ok(())
}

fn min_nodes<W: PathSemiring>(
    matcher: &Matcher<W>,
    inputs: &[&[Symbol]],
    order: &[usize],
    limit: usize,
) -> Result<usize, SearchError> {
    let (mut sparse, mut keys) = (Sparse::default(), Keys::default());
    let (mut starts, mut places, mut nodes) =
        (matcher.machine.initial_states().to_vec(), 1usize, 0);
    for &tape in order {
        let mut alone = vec![&[][..]; inputs.len()];
        alone[tape] = inputs[tape];
        keys.prepare(matcher, &alone);
        sparse.fill(matcher, &starts, &alone, &keys, limit)?;
        let mut visits = FxHashMap::<StateId, usize>::default();
        for node in sparse.nodes.iter().filter(|node| node.weight != W::ZERO) {
            *visits.entry(node.state).or_default() += 1;
        }
        nodes = nodes.max(places.saturating_mul(visits.values().sum()));
        let commonest = visits
            .into_iter()
            .max_by_key(|&(state, count)| (count, state.0));
        let Some((state, count)) = commonest else {
            break;
        };
        (starts, places) = (vec![(state, W::ONE)], places.saturating_mul(count));
    }
    Ok(nodes)
}
