//! The forward pass for few states and short inputs, which keeps the whole trellis in one array.
//!
//! The array has the best prefix weight of every state at every reading pointer. A node's place is
//! its pointer's key (see `keys.rs`) plus its state, so nothing is hashed. A transition that reads
//! something always leads further into the array, so one sweep from start to end needs no queue of
//! pointers.
//!
//! A node has its *turn* when its transitions are followed. An ε-transition may improve a node of
//! the same pointer that has had its turn already. That node is then *re-included* and gets another
//! turn (Kempe, 2006, section 3.3).
//!
//! `search/mod.rs` defines the other terms, such as *node*, *prefix* and *reading pointer*.

use std::collections::VecDeque;

use super::cursor::InputCursor;
use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::storage::{PrefixWeights, ReachedNode, try_resize};
use crate::error::SearchError;
use crate::machine::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// The whole trellis of one search, with the working memory that fills it.
#[derive(Clone, Debug)]
pub(super) struct DenseTrellis<W> {
    /// The best prefix weight of each node. `W::ZERO` marks a node that no prefix reaches.
    prefix_weights: Vec<W>,
    /// The pointer that the sweep has come to.
    pointer: Vec<u32>,
    /// Working memory for [`Matcher::for_each_match`].
    candidates: Vec<TransitionId>,
    reincluded: ReincludedStates,
}

impl<W> Default for DenseTrellis<W> {
    fn default() -> Self {
        Self {
            prefix_weights: Vec::new(),
            pointer: Vec::new(),
            candidates: Vec::new(),
            reincluded: ReincludedStates::default(),
        }
    }
}

impl<W: PathSemiring> DenseTrellis<W> {
    /// Gives every node its best prefix weight. The caller has checked that the whole trellis is
    /// within `node_limit`, which here limits only the extra turns.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        node_limit: usize,
    ) -> Result<(), SearchError> {
        let state_count = matcher.machine.states().len();
        let node_count = keys.final_key as usize + state_count;
        self.start(matcher, node_count, inputs.len())?;
        let Self {
            prefix_weights,
            pointer,
            candidates,
            reincluded,
        } = self;
        // Slicing tells the compiler the pointer's length, which saves bounds checks below.
        let pointer = &mut pointer[..inputs.len()];

        let mut extra_turns = 0;
        for key in (0..node_count).step_by(state_count.max(1)) {
            // Each state has a first turn, in order, and then the re-included ones have theirs.
            // One loop serves both, so that the code for a turn is inlined only once.
            let mut first_turns = 0;
            loop {
                let state = if first_turns < state_count {
                    first_turns += 1;
                    StateId(first_turns as u32 - 1)
                } else if let Some(state) = reincluded.pop() {
                    // Rounding can make an ε-cycle improve for ever.
                    extra_turns += 1;
                    if extra_turns > node_limit {
                        return Err(SearchError::OverLimit(node_limit));
                    }
                    state
                } else {
                    break;
                };
                let prefix_weight = prefix_weights[key + state.index()];
                if prefix_weight == W::ZERO {
                    continue;
                }
                matcher.for_each_match(
                    state,
                    InputCursor { inputs, pointer },
                    candidates,
                    #[inline(always)]
                    |transition| {
                        let target_key = keys.advanced(key as u64, transition.advance) as usize;
                        let target = transition.target;
                        let best_so_far = &mut prefix_weights[target_key + target.index()];
                        let weight = prefix_weight.times(transition.weight);
                        let has_had_turn = transition.is_epsilon() && target.index() < first_turns;
                        if has_had_turn && weight.is_better_than(*best_so_far) {
                            reincluded.push(target);
                        }
                        *best_so_far = best_so_far.plus(weight);
                    },
                );
            }
            step_to_next_pointer(pointer, inputs);
        }
        Ok(())
    }

    /// Forgets the last search, and gives the initial nodes their weights.
    #[inline(always)]
    fn start(
        &mut self,
        matcher: &Matcher<W>,
        node_count: usize,
        arity: usize,
    ) -> Result<(), SearchError> {
        self.prefix_weights.clear();
        try_resize(&mut self.prefix_weights, node_count, W::ZERO)?;
        for &(state, weight) in matcher.machine.initial_states() {
            self.prefix_weights[state.index()] = weight;
        }
        self.pointer.clear();
        self.pointer.resize(arity, 0);
        self.reincluded.reset(matcher.machine.states().len());
        Ok(())
    }
}

impl<W: PathSemiring> PrefixWeights<W> for DenseTrellis<W> {
    fn node_count(&self) -> usize {
        self.prefix_weights.len()
    }

    #[inline(always)]
    fn find(&self, pointer_key: u64, _pointer: &[u32], state: StateId) -> Option<ReachedNode<W>> {
        let number = pointer_key as usize + state.index();
        ReachedNode::if_reached(number, self.prefix_weights[number])
    }
}

/// The states that wait for another turn at the current pointer, each at most once.
#[derive(Clone, Debug, Default)]
struct ReincludedStates {
    queue: VecDeque<StateId>,
    /// For each state, whether it is in the queue.
    is_queued: Vec<bool>,
}

impl ReincludedStates {
    /// Empties the queue, for a machine with `state_count` states.
    #[inline(always)]
    fn reset(&mut self, state_count: usize) {
        self.queue.clear();
        self.is_queued.clear();
        self.is_queued.resize(state_count, false);
    }

    #[inline(always)]
    fn push(&mut self, state: StateId) {
        let is_queued = &mut self.is_queued[state.index()];
        if !*is_queued {
            *is_queued = true;
            self.queue.push_back(state);
        }
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<StateId> {
        let state = self.queue.pop_front()?;
        self.is_queued[state.index()] = false;
        Some(state)
    }
}

/// Moves to the pointer with the next key, as an odometer does. If the first input has 4 symbols,
/// ⟨3, 0⟩ is followed by ⟨4, 0⟩, and that by ⟨0, 1⟩.
#[inline(always)]
fn step_to_next_pointer(pointer: &mut [u32], inputs: &[&[Symbol]]) {
    for (position, input) in pointer.iter_mut().zip(inputs) {
        if (*position as usize) < input.len() {
            *position += 1;
            return;
        }
        *position = 0;
    }
}
