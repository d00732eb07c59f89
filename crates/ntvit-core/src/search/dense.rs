//! The search for few states and short inputs: the whole trellis as one flat array.

use std::collections::VecDeque;

use super::matcher::Matcher;
use super::nodes::{Keys, try_resize};
use super::pattern::Cursor;
use crate::error::SearchError;
use crate::ids::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

#[derive(Clone, Debug)]
pub(super) struct Dense<W> {
    /// By node key. Zero marks a node that no prefix reaches.
    pub(super) weights: Vec<W>,
    pointer: Vec<u32>,
    candidates: Vec<u32>,
    reincluded: VecDeque<StateId>,
    is_reincluded: Vec<bool>,
}

impl<W> Default for Dense<W> {
    fn default() -> Self {
        Self {
            weights: Vec::new(),
            pointer: Vec::new(),
            candidates: Vec::new(),
            reincluded: VecDeque::new(),
            is_reincluded: Vec::new(),
        }
    }
}

impl<W: PathSemiring> Dense<W> {
    /// Gives every node its best prefix weight. Row-major order puts each pointer after all that
    /// precede it, so no queue of pointers is needed. The caller has checked that it all fits.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &Keys,
        limit: usize,
    ) -> Result<(), SearchError> {
        let Self {
            weights,
            pointer,
            candidates,
            reincluded,
            is_reincluded,
        } = self;
        let total = keys.end as usize + matcher.machine.states().len();
        let states = matcher.machine.states().len();
        weights.clear();
        try_resize(weights, total, W::ZERO)?;
        for &(state, weight) in matcher.machine.initial_states() {
            weights[state.index()] = weight;
        }
        pointer.clear();
        pointer.resize(inputs.len(), 0);
        let pointer = &mut pointer[..inputs.len()];
        reincluded.clear();
        is_reincluded.clear();
        is_reincluded.resize(states, false);

        let mut extra_turns = 0;
        for base in (0..total).step_by(states.max(1)) {
            let mut first_turns = 0;
            loop {
                let state = if first_turns < states {
                    first_turns += 1;
                    StateId(first_turns as u32 - 1)
                } else if let Some(state) = reincluded.pop_front() {
                    extra_turns += 1;
                    if extra_turns > limit {
                        return Err(SearchError::OverLimit(limit));
                    }
                    is_reincluded[state.index()] = false;
                    state
                } else {
                    break;
                };
                let prefix = weights[base + state.index()];
                if prefix == W::ZERO {
                    continue;
                }
                matcher.for_each_match(
                    state,
                    Cursor { inputs, pointer },
                    candidates,
                    #[inline(always)]
                    |step| {
                        let target = step.target.index();
                        let known =
                            &mut weights[base + keys.deltas[step.shape as usize] as usize + target];
                        let weight = prefix.times(step.weight);
                        if step.length == 0
                            && target < first_turns
                            && weight.is_better_than(*known)
                            && !std::mem::replace(&mut is_reincluded[target], true)
                        {
                            reincluded.push_back(step.target);
                        }
                        *known = known.plus(weight);
                    },
                );
            }
            step_to_next(pointer, inputs);
        }
        Ok(())
    }
}

#[inline(always)]
fn step_to_next(pointer: &mut [u32], inputs: &[&[Symbol]]) {
    for (at, input) in pointer.iter_mut().zip(inputs) {
        if (*at as usize) < input.len() {
            *at += 1;
            return;
        }
        *at = 0;
    }
}
