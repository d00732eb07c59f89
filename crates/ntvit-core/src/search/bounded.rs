//! A machine's trellis for one input as a [`LazyTrellis`], with the caller's bound.

use super::best_first::{LazyTrellis, Successor, best_first};
use super::matcher::{Matcher, advance_by};
use super::path::Path;
use super::pattern::Cursor;
use crate::error::SearchError;
use crate::ids::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

pub(super) struct Bounded<'a, W, B> {
    pub(super) matcher: &'a Matcher<W>,
    pub(super) inputs: &'a [&'a [Symbol]],
    pub(super) bound: B,
}

impl<W: PathSemiring, B: FnMut(StateId, &[u32]) -> W> Bounded<'_, W, B> {
    pub(super) fn best_path(mut self, node_limit: usize) -> Result<Option<Path<W>>, SearchError> {
        Ok(
            best_first(&mut self, W::ZERO, node_limit)?.map(|(weight, labels)| Path {
                weight,
                start: StateId(labels[0]),
                transitions: labels[1..].iter().copied().map(TransitionId).collect(),
            }),
        )
    }
}

impl<W: PathSemiring, B: FnMut(StateId, &[u32]) -> W> LazyTrellis for Bounded<'_, W, B> {
    type Weight = W;
    type Node = (StateId, Box<[u32]>);
    /// The number of an initial state, or of a transition.
    type Label = u32;

    fn starts(&mut self) -> Vec<Successor<Self>> {
        let pointer: Box<[u32]> = vec![0; self.inputs.len()].into();
        Vec::from_iter(
            self.matcher
                .machine
                .initial_states()
                .iter()
                .map(|&(state, weight)| {
                    let bound = (self.bound)(state, &pointer);
                    Successor {
                        label: state.0,
                        weight,
                        node: (state, pointer.clone()),
                        bound,
                    }
                }),
        )
    }

    fn final_weight(&self, (state, pointer): &Self::Node) -> W {
        let is_at_end = Cursor {
            inputs: self.inputs,
            pointer,
        }
        .is_at_end();
        if is_at_end {
            self.matcher.machine.final_weight(*state)
        } else {
            W::ZERO
        }
    }

    fn expand(
        &mut self,
        (state, pointer): &Self::Node,
        _: impl Fn(W) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) -> Result<(), SearchError> {
        let (matcher, inputs) = (self.matcher, self.inputs);
        matcher.for_each_match(
            *state,
            Cursor { inputs, pointer },
            &mut Vec::new(),
            |step| {
                let mut moved = pointer.clone();
                advance_by(&mut moved, matcher.advance(step.shape, inputs.len()));
                let bound = (self.bound)(step.target, &moved);
                let node = (step.target, moved);
                successors.push(Successor {
                    label: step.id.0,
                    weight: step.weight,
                    node,
                    bound,
                });
            },
        );
        Ok(())
    }
}
