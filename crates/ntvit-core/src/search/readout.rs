//! Reads the best path out of a trellis of prefix weights.
//!
//! Back-pointers would give some best path, but not the first in transition order. So the path is
//! found by a depth-first walk from the start, along the transitions that give their target its
//! best prefix. No node is entered twice, so no ε-cycle is ever taken.

use super::matcher::{Matcher, advance_by};
use super::nodes::{Keys, PrefixWeights};
use super::path::Path;
use super::pattern::Cursor;
use crate::error::SearchError;
use crate::ids::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// A transition still to try, from the node that ends the first `depth` transitions of the path.
#[derive(Clone, Copy, Debug)]
struct Choice {
    depth: u32,
    transition: TransitionId,
}

#[derive(Clone, Debug)]
pub(super) struct Readout<W> {
    pub(super) path: Path<W>,
    /// The key and prefix weight of each node on the path, and beside them its pointer.
    trail: Vec<(u64, W)>,
    pointers: Vec<u32>,
    choices: Vec<Choice>,
    entered: Vec<u64>,
    candidates: Vec<u32>,
}

impl<W: PathSemiring> Default for Readout<W> {
    fn default() -> Self {
        Self {
            path: Path {
                weight: W::ZERO,
                start: StateId(0),
                transitions: Vec::new(),
            },
            trail: Vec::new(),
            pointers: Vec::new(),
            choices: Vec::new(),
            entered: Vec::new(),
            candidates: Vec::new(),
        }
    }
}

impl<W: PathSemiring> Readout<W> {
    /// Leaves the best path in `self.path`, and tells whether there is one.
    #[inline(always)]
    pub(super) fn read(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &Keys,
        nodes: &impl PrefixWeights<W>,
        final_nodes: impl Iterator<Item = StateId>,
    ) -> Result<bool, SearchError> {
        self.pointers.clear();
        self.pointers
            .extend(inputs.iter().map(|input| input.len() as u32));
        self.path.weight = final_nodes.fold(W::ZERO, |best, state| {
            let prefix = nodes
                .find(keys.end, &self.pointers, state)
                .map_or(W::ZERO, |node| node.1);
            best.plus(prefix.times(matcher.machine.final_weight(state)))
        });
        if self.path.weight == W::ZERO {
            return Ok(false);
        }
        self.entered.clear();
        self.entered.resize(nodes.node_count().div_ceil(64), 0);
        for &(state, weight) in matcher.machine.initial_states() {
            self.path.start = state;
            if self.walk(matcher, inputs, keys, nodes, weight) {
                return Ok(true);
            }
        }
        Err(SearchError::UnstableWeights)
    }

    #[inline(always)]
    fn walk(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &Keys,
        nodes: &impl PrefixWeights<W>,
        initial_weight: W,
    ) -> bool {
        let Self {
            path,
            trail,
            pointers,
            choices,
            entered,
            candidates,
        } = self;
        let arity = inputs.len();
        path.transitions.clear();
        trail.clear();
        choices.clear();
        pointers.clear();
        pointers.resize(arity, 0);
        let (mut key, mut state, mut weight) = (0, path.start, initial_weight);
        loop {
            let depth = path.transitions.len();
            let cursor = Cursor {
                inputs,
                pointer: &pointers[depth * arity..][..arity],
            };
            if let Some((node, best)) = nodes.find(key, cursor.pointer, state)
                && best == weight
                && entered[node / 64] >> (node % 64) & 1 == 0
            {
                entered[node / 64] |= 1 << (node % 64);
                if cursor.is_at_end()
                    && weight.times(matcher.machine.final_weight(state)) == path.weight
                {
                    return true;
                }
                trail.push((key, weight));
                let first = choices.len();
                matcher.for_each_match(state, cursor, candidates, |step| {
                    choices.push(Choice {
                        depth: depth as u32,
                        transition: step.id,
                    });
                });
                choices[first..].reverse();
            }

            let Some(Choice { depth, transition }) = choices.pop() else {
                return false;
            };
            let (depth, step) = (depth as usize, matcher.get(transition));
            path.transitions.truncate(depth);
            path.transitions.push(transition);
            trail.truncate(depth + 1);
            pointers.truncate((depth + 1) * arity);
            pointers.extend_from_within(depth * arity..(depth + 1) * arity);
            advance_by(
                &mut pointers[(depth + 1) * arity..],
                matcher.advance(step.shape, arity),
            );
            key = trail[depth]
                .0
                .wrapping_add(keys.deltas[step.shape as usize]);
            (state, weight) = (step.target, trail[depth].1.times(step.weight));
        }
    }
}
