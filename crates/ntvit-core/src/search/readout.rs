//! Reading the best path out of a trellis in which every node has its best prefix weight.
//!
//! Kempe (2006) follows back-pointers from the end. They give some best path, but all engines must
//! agree on the first one in the machine's order of transitions. So the path is found by a
//! depth-first walk from the start, which tries transitions in order. The walk *enters* a node only
//! if it arrives there with the node's best prefix weight, and it ends at the first node that
//! completes a path of the best weight. No node is entered twice, so the walk is linear and takes
//! no ε-cycle.
//!
//! `search/mod.rs` defines *trellis*, *node*, *prefix* and *pointer*, and `keys.rs` a pointer's
//! *key*.
//!
//! `W::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use super::Path;
use super::cursor::{InputCursor, advance_pointer};
use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::storage::PrefixWeights;
use crate::error::SearchError;
use crate::machine::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// A node that the walk has come to. Its pointer is kept apart, since its length varies.
#[derive(Clone, Copy)]
struct Arrival<W> {
    pointer_key: u64,
    state: StateId,
    /// The weight of the prefix by which the walk came, which need not be the node's best.
    prefix_weight: W,
}

/// What the walk needs to go on from a node that it has entered.
#[derive(Clone, Copy, Debug)]
struct EnteredNode<W> {
    pointer_key: u64,
    prefix_weight: W,
}

/// A transition that the walk has yet to try.
#[derive(Clone, Copy, Debug)]
struct UntriedTransition {
    /// It leaves the node that the path reaches after this many transitions.
    depth: u32,
    id: TransitionId,
}

/// The best path of the last search, with the working memory of the walk that found it.
#[derive(Clone, Debug)]
pub(super) struct Readout<W> {
    /// The path walked so far, which in the end is the answer.
    pub(super) path: Path<W>,
    /// The nodes along the path.
    path_nodes: Vec<EnteredNode<W>>,
    /// The pointers of those nodes, one after another.
    path_pointers: Vec<u32>,
    /// The stack of transitions to try, with the next on top.
    untried: Vec<UntriedTransition>,
    entered: NodeBits,
    /// Working memory for [`Matcher::for_each_match`].
    candidates: Vec<TransitionId>,
}

impl<W: PathSemiring> Default for Readout<W> {
    fn default() -> Self {
        Self {
            path: Path {
                weight: W::ZERO,
                start: StateId(0),
                transitions: Vec::new(),
            },
            path_nodes: Vec::new(),
            path_pointers: Vec::new(),
            untried: Vec::new(),
            entered: NodeBits::default(),
            candidates: Vec::new(),
        }
    }
}

impl<W: PathSemiring> Readout<W> {
    /// Leaves the best path in `self.path`, and tells whether there is one. `end_states` must
    /// include every state that was reached with all input read.
    #[inline(always)]
    pub(super) fn read(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        trellis: &impl PrefixWeights<W>,
        end_states: impl Iterator<Item = StateId>,
    ) -> Result<bool, SearchError> {
        // The walk has not begun, so its memory can hold the final pointer.
        let final_pointer = &mut self.path_pointers;
        final_pointer.clear();
        final_pointer.extend(inputs.iter().map(|input| input.len() as u32));
        let mut best_weight = W::ZERO;
        for state in end_states {
            if let Some(node) = trellis.find(keys.final_key, final_pointer, state) {
                let final_weight = matcher.machine.final_weight(state);
                best_weight = best_weight.plus(node.prefix_weight.times(final_weight));
            }
        }
        if best_weight == W::ZERO {
            return Ok(false);
        }

        self.path.weight = best_weight;
        self.entered.reset(trellis.node_count());
        for &(state, initial_weight) in matcher.machine.initial_states() {
            self.path.start = state;
            if self.walk(matcher, inputs, keys, trellis, initial_weight) {
                return Ok(true);
            }
        }
        // The walk fails only if rounding has given the best weight to a path round an ε-cycle.
        Err(SearchError::UnstableWeights)
    }

    /// Looks for a path from `self.path.start` that has the weight `self.path.weight`, and tells
    /// whether it found one.
    #[inline(always)]
    fn walk(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        trellis: &impl PrefixWeights<W>,
        initial_weight: W,
    ) -> bool {
        let arity = inputs.len();
        self.path.transitions.clear();
        self.path_nodes.clear();
        self.untried.clear();
        self.path_pointers.clear();
        self.path_pointers.resize(arity, 0);
        let mut arrival = Arrival {
            pointer_key: 0,
            state: self.path.start,
            prefix_weight: initial_weight,
        };
        loop {
            let depth = self.path.transitions.len();
            let cursor = InputCursor {
                inputs,
                pointer: &self.path_pointers[depth * arity..][..arity],
            };
            if let Some(node) = trellis.find(arrival.pointer_key, cursor.pointer, arrival.state)
                && node.prefix_weight == arrival.prefix_weight
                && self.entered.insert(node.number)
            {
                if cursor.is_at_end() {
                    let final_weight = matcher.machine.final_weight(arrival.state);
                    if arrival.prefix_weight.times(final_weight) == self.path.weight {
                        return true;
                    }
                }
                self.path_nodes.push(EnteredNode {
                    pointer_key: arrival.pointer_key,
                    prefix_weight: arrival.prefix_weight,
                });
                let first_new = self.untried.len();
                matcher.for_each_match(arrival.state, cursor, &mut self.candidates, |transition| {
                    self.untried.push(UntriedTransition {
                        depth: depth as u32,
                        id: transition.id,
                    });
                });
                // The first in transition order must be on top of the stack.
                self.untried[first_new..].reverse();
            }

            let Some(next) = self.untried.pop() else {
                return false;
            };
            arrival = self.take(next, matcher, keys, arity);
        }
    }

    /// Cuts the path back to the node that `next` leaves, extends it by `next`, and returns the
    /// node that it then ends in.
    #[inline(always)]
    fn take(
        &mut self,
        next: UntriedTransition,
        matcher: &Matcher<W>,
        keys: &PointerKeys,
        arity: usize,
    ) -> Arrival<W> {
        let depth = next.depth as usize;
        let transition = matcher.transition(next.id);
        self.path.transitions.truncate(depth);
        self.path.transitions.push(next.id);
        self.path_nodes.truncate(depth + 1);

        // The target's pointer is a copy of the source's, which is then advanced.
        let source_start = depth * arity;
        let target_start = (depth + 1) * arity;
        self.path_pointers.truncate(target_start);
        self.path_pointers
            .extend_from_within(source_start..target_start);
        let target_pointer = &mut self.path_pointers[target_start..];
        advance_pointer(target_pointer, matcher.advance(transition.advance, arity));

        let source = self.path_nodes[depth];
        Arrival {
            pointer_key: keys.advanced(source.pointer_key, transition.advance),
            state: transition.target,
            prefix_weight: source.prefix_weight.times(transition.weight),
        }
    }
}

/// A set of node numbers, with one bit for each node so that it is quick to clear.
#[derive(Clone, Debug, Default)]
struct NodeBits(Vec<u64>);

impl NodeBits {
    const BITS_PER_WORD: usize = u64::BITS as usize;

    /// Empties the set, and makes room for the numbers below `node_count`.
    #[inline(always)]
    fn reset(&mut self, node_count: usize) {
        self.0.clear();
        self.0.resize(node_count.div_ceil(Self::BITS_PER_WORD), 0);
    }

    /// Adds `number`, and tells whether it is new.
    #[inline(always)]
    fn insert(&mut self, number: usize) -> bool {
        let word = &mut self.0[number / Self::BITS_PER_WORD];
        let bit = 1 << (number % Self::BITS_PER_WORD);
        if *word & bit != 0 {
            return false;
        }
        *word |= bit;
        true
    }
}
