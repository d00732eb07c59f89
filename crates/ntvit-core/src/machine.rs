//! The weighted n-tape machine (Kempe, 2006, section 2.2), and the numbers of its parts.
//!
//! A machine has states, each with an initial and a final weight, and transitions between them. A
//! weight of zero means "not at all": a state is initial or final only if that weight is not zero,
//! and a transition of weight zero is not kept.
//!
//! Transitions are stored in one array, sorted by their source state. Their order there is the
//! *transition order*, which decides between paths of equal weight.

use std::fmt;
use std::ops::Range;

use crate::error::MachineError;
use crate::label::Label;
use crate::semiring::Semiring;

/// A state of a machine. States are numbered from 0 in the order they were added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub(crate) u32);

impl StateId {
    /// The state's number.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for StateId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// A transition of a machine. Transitions are numbered from 0, by source state and then in the
/// order they were added. This is the *transition order* that breaks ties.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TransitionId(pub(crate) u32);

impl TransitionId {
    /// The transition's number.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One of the distinct labels of a machine, which many transitions may share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LabelId(pub(crate) u32);

impl LabelId {
    /// The label's place in [`Machine::labels`].
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A transition, as its machine shows it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transition<'m, W> {
    /// Its place in transition order.
    pub id: TransitionId,
    /// The state it leaves.
    pub source: StateId,
    /// What it has on each tape.
    pub label: &'m Label,
    /// What taking it weighs.
    pub weight: W,
    /// The state it enters.
    pub target: StateId,
}

/// A transition as its machine stores it, with a number in place of its label.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StoredTransition<W> {
    pub(crate) source: StateId,
    pub(crate) target: StateId,
    pub(crate) label: LabelId,
    pub(crate) weight: W,
}

/// A weighted finite-state machine with any number of tapes, which count from 0.
///
/// It never changes, so threads can share it. [`MachineBuilder`](crate::MachineBuilder) makes one.
#[derive(Clone, Debug)]
pub struct Machine<W> {
    tapes: usize,
    initial_states: Vec<(StateId, W)>,
    /// The final weight of every state, final or not.
    final_weights: Vec<W>,
    /// State `q` has the transitions from `transition_starts[q]` up to `transition_starts[q + 1]`.
    transition_starts: Vec<u32>,
    transitions: Vec<StoredTransition<W>>,
    labels: Vec<Label>,
}

impl<W: Semiring> Machine<W> {
    /// Puts a machine together. It drops the initial states and transitions of weight zero, and
    /// brings the other transitions into transition order.
    pub(crate) fn assemble(
        tapes: usize,
        mut initial_states: Vec<(StateId, W)>,
        final_weights: Vec<W>,
        mut transitions: Vec<StoredTransition<W>>,
        labels: Vec<Label>,
    ) -> Self {
        initial_states.retain(|&(_, weight)| weight != W::ZERO);
        transitions.retain(|transition| transition.weight != W::ZERO);
        // The sort is stable, so a state's transitions stay in the order in which they were added.
        transitions.sort_by_key(|transition| transition.source);

        // A state's transitions start after those of all earlier states, so the counts are summed.
        let state_count = final_weights.len();
        let mut transition_starts = vec![0; state_count + 1];
        for transition in &transitions {
            transition_starts[transition.source.index() + 1] += 1;
        }
        for state in 0..state_count {
            transition_starts[state + 1] += transition_starts[state];
        }
        Self {
            tapes,
            initial_states,
            final_weights,
            transition_starts,
            transitions,
            labels,
        }
    }

    /// The number of tapes.
    pub fn tapes(&self) -> usize {
        self.tapes
    }

    /// All states, in ascending order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<W> {
        (0..self.final_weights.len() as u32).map(StateId)
    }

    /// The initial states with their weights, in ascending order.
    pub fn initial_states(&self) -> &[(StateId, W)] {
        &self.initial_states
    }

    /// The final weight of `state`, which is zero unless the state is final.
    #[inline]
    pub fn final_weight(&self, state: StateId) -> W {
        self.final_weights[state.index()]
    }

    /// The transition with this number.
    #[inline]
    pub fn transition(&self, id: TransitionId) -> Transition<'_, W> {
        let stored = self.transitions[id.index()];
        Transition {
            id,
            source: stored.source,
            label: &self.labels[stored.label.index()],
            weight: stored.weight,
            target: stored.target,
        }
    }

    /// All transitions, in transition order.
    pub fn transitions(&self) -> impl ExactSizeIterator<Item = Transition<'_, W>> {
        let numbers = 0..self.transitions.len() as u32;
        numbers.map(|number| self.transition(TransitionId(number)))
    }

    /// The transitions that leave `state`, in transition order.
    pub fn outgoing(&self, state: StateId) -> impl ExactSizeIterator<Item = Transition<'_, W>> {
        let numbers = self.outgoing_numbers(state);
        numbers.map(|number| self.transition(TransitionId(number)))
    }

    /// The same machine over another semiring. What `convert` maps to zero is left out.
    pub fn map_weights<V: Semiring>(&self, mut convert: impl FnMut(W) -> V) -> Machine<V> {
        let mut initial_states = Vec::with_capacity(self.initial_states.len());
        for &(state, weight) in &self.initial_states {
            initial_states.push((state, convert(weight)));
        }

        let mut final_weights = Vec::with_capacity(self.final_weights.len());
        for &weight in &self.final_weights {
            // A state that is not final stays so, whatever `convert` would make of zero.
            if weight == W::ZERO {
                final_weights.push(V::ZERO);
            } else {
                final_weights.push(convert(weight));
            }
        }

        let mut transitions = Vec::with_capacity(self.transitions.len());
        for transition in &self.transitions {
            transitions.push(StoredTransition {
                source: transition.source,
                target: transition.target,
                label: transition.label,
                weight: convert(transition.weight),
            });
        }

        let labels = self.labels.clone();
        Machine::assemble(
            self.tapes,
            initial_states,
            final_weights,
            transitions,
            labels,
        )
    }

    /// Each distinct label once, in the order of their [`LabelId`]s.
    #[inline]
    pub(crate) fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// All transitions as they are stored, in the order of their [`TransitionId`]s.
    #[inline]
    pub(crate) fn stored_transitions(&self) -> &[StoredTransition<W>] {
        &self.transitions
    }

    /// The numbers of the transitions that leave `state`.
    #[inline]
    pub(crate) fn outgoing_numbers(&self, state: StateId) -> Range<u32> {
        self.transition_starts[state.index()]..self.transition_starts[state.index() + 1]
    }

    /// Fails unless the machine has `tape`.
    pub(crate) fn check_tape(&self, tape: usize) -> Result<(), MachineError> {
        if tape >= self.tapes {
            return Err(MachineError::NoSuchTape {
                tape,
                tapes: self.tapes,
            });
        }
        Ok(())
    }
}
