//! Best-first search of an ordinary machine, with a bound that the caller supplies.
//!
//! [`best_first`] searches any [`LazyTrellis`]. This file presents a machine and its inputs as one:
//! a node is a state at a reading pointer, and its edges are the transitions that match there.
//!
//! A *trellis* is the graph of all ways in which a machine can read its inputs. A *reading pointer*
//! says how many symbols of each input have been read. A *bound* is a weight that no way from a
//! node to the end can beat.
//!
//! `W::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use super::Path;
use super::best_first::{LazyTrellis, Successor, best_first};
use super::cursor::{InputCursor, advance_pointer};
use super::matcher::Matcher;
use crate::error::SearchError;
use crate::machine::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// Finds a best path that accepts `inputs`, and of several the first in the machine's order of
/// transitions. Given a state and a pointer, `bound` returns a weight that is at least as good as
/// every way from there to the end.
pub(super) fn best_bounded_path<W: PathSemiring>(
    matcher: &Matcher<W>,
    inputs: &[&[Symbol]],
    bound: impl FnMut(StateId, &[u32]) -> W,
    node_limit: usize,
) -> Result<Option<Path<W>>, SearchError> {
    let mut trellis = BoundedTrellis {
        matcher,
        inputs,
        bound,
    };
    let Some((weight, labels)) = best_first(&mut trellis, W::ZERO, node_limit)? else {
        return Ok(None);
    };
    Ok(Some(Path {
        weight,
        start: StateId(labels[0]),
        transitions: labels[1..].iter().copied().map(TransitionId).collect(),
    }))
}

/// The trellis of a machine for one tuple of inputs, with the caller's bound.
struct BoundedTrellis<'a, W, B> {
    matcher: &'a Matcher<W>,
    inputs: &'a [&'a [Symbol]],
    bound: B,
}

/// A node of a [`BoundedTrellis`].
#[derive(Clone, PartialEq, Eq, Hash)]
struct StateAtPointer {
    state: StateId,
    pointer: Box<[u32]>,
}

impl<W: PathSemiring, B: FnMut(StateId, &[u32]) -> W> LazyTrellis for BoundedTrellis<'_, W, B> {
    type Weight = W;
    type Node = StateAtPointer;
    /// A path's first label is the number of its initial state, and the others number transitions.
    type Label = u32;

    fn starts(&mut self) -> Vec<Successor<Self>> {
        let mut starts = Vec::new();
        for &(state, weight) in self.matcher.machine.initial_states() {
            let pointer: Box<[u32]> = vec![0; self.inputs.len()].into();
            starts.push(Successor {
                label: state.0,
                weight,
                bound: (self.bound)(state, &pointer),
                node: StateAtPointer { state, pointer },
            });
        }
        starts
    }

    fn final_weight(&self, node: &StateAtPointer) -> W {
        let cursor = InputCursor {
            inputs: self.inputs,
            pointer: &node.pointer,
        };
        if cursor.is_at_end() {
            self.matcher.machine.final_weight(node.state)
        } else {
            W::ZERO
        }
    }

    fn expand(
        &mut self,
        node: &StateAtPointer,
        _is_wanted: impl Fn(W) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) -> Result<(), SearchError> {
        let matcher = self.matcher;
        let arity = self.inputs.len();
        let cursor = InputCursor {
            inputs: self.inputs,
            pointer: &node.pointer,
        };
        matcher.for_each_match(node.state, cursor, &mut Vec::new(), |transition| {
            let state = transition.target;
            let mut pointer = node.pointer.clone();
            // A transition's advance is how many symbols it reads from each input.
            advance_pointer(&mut pointer, matcher.advance(transition.advance, arity));
            successors.push(Successor {
                label: transition.id.0,
                weight: transition.weight,
                bound: (self.bound)(state, &pointer),
                node: StateAtPointer { state, pointer },
            });
        });
        Ok(())
    }
}
