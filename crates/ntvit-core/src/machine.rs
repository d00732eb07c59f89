//! The weighted n-tape machine and its builder.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::error::MachineError;
use crate::ids::{StateId, TransitionId};
use crate::label::Label;
use crate::semiring::Semiring;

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

#[derive(Clone, Copy, Debug)]
pub(crate) struct StoredTransition<W> {
    pub(crate) source: StateId,
    pub(crate) target: StateId,
    pub(crate) label: u32,
    pub(crate) weight: W,
}

/// A weighted finite-state machine with any number of tapes, which count from 0.
///
/// It never changes, so threads can share it. [`MachineBuilder`] makes one.
#[derive(Clone, Debug)]
pub struct Machine<W> {
    tapes: usize,
    initial: Vec<(StateId, W)>,
    final_weights: Vec<W>,
    /// Where each state's transitions start, and where the last one's end.
    starts: Vec<u32>,
    pub(crate) stored: Vec<StoredTransition<W>>,
    /// Each distinct label once.
    pub(crate) labels: Vec<Label>,
}

impl<W: Semiring> Machine<W> {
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
        &self.initial
    }

    /// The final weight of `state`, which is zero unless the state is final.
    #[inline]
    pub fn final_weight(&self, state: StateId) -> W {
        self.final_weights[state.index()]
    }

    /// One transition.
    #[inline]
    pub fn transition(&self, id: TransitionId) -> Transition<'_, W> {
        let StoredTransition {
            source,
            target,
            label,
            weight,
        } = self.stored[id.index()];
        Transition {
            id,
            source,
            label: &self.labels[label as usize],
            weight,
            target,
        }
    }

    /// All transitions, in transition order.
    pub fn transitions(&self) -> impl ExactSizeIterator<Item = Transition<'_, W>> {
        (0..self.stored.len() as u32).map(|id| self.transition(TransitionId(id)))
    }

    /// The transitions that leave `state`, in transition order.
    pub fn outgoing(&self, state: StateId) -> impl ExactSizeIterator<Item = Transition<'_, W>> {
        self.outgoing_ids(state)
            .map(|id| self.transition(TransitionId(id)))
    }

    /// The same machine over another semiring. What `convert` maps to zero is left out.
    pub fn map_weights<V: Semiring>(&self, mut convert: impl FnMut(W) -> V) -> Machine<V> {
        let mut convert = |weight| {
            if weight == W::ZERO {
                V::ZERO
            } else {
                convert(weight)
            }
        };
        let initial = self
            .initial
            .iter()
            .map(|&(state, w)| (state, convert(w)))
            .collect();
        let final_weights = self
            .final_weights
            .iter()
            .map(|&weight| convert(weight))
            .collect();
        let stored = self.stored.iter().map(|t| StoredTransition {
            source: t.source,
            target: t.target,
            label: t.label,
            weight: convert(t.weight),
        });
        Machine::assemble(
            self.tapes,
            initial,
            final_weights,
            stored.collect(),
            self.labels.clone(),
        )
    }

    #[inline]
    pub(crate) fn outgoing_ids(&self, state: StateId) -> Range<u32> {
        self.starts[state.index()]..self.starts[state.index() + 1]
    }

    pub(crate) fn check_tape(&self, tape: usize) -> Result<(), MachineError> {
        if tape < self.tapes {
            Ok(())
        } else {
            Err(MachineError::NoSuchTape {
                tape,
                tapes: self.tapes,
            })
        }
    }

    fn assemble(
        tapes: usize,
        mut initial: Vec<(StateId, W)>,
        final_weights: Vec<W>,
        mut stored: Vec<StoredTransition<W>>,
        labels: Vec<Label>,
    ) -> Self {
        initial.retain(|&(_, weight)| weight != W::ZERO);
        stored.retain(|transition| transition.weight != W::ZERO);
        stored.sort_by_key(|transition| transition.source);
        let mut starts = vec![0; final_weights.len() + 1];
        for transition in &stored {
            starts[transition.source.index() + 1] += 1;
        }
        for state in 0..final_weights.len() {
            starts[state + 1] += starts[state];
        }
        Self {
            tapes,
            initial,
            final_weights,
            starts,
            stored,
            labels,
        }
    }
}

/// Satisfying ≠ between finite classes is graph colouring, so a label may have only a few.
const MAX_CONSTRAINED: usize = 6;

/// Collects states and transitions. Mistakes are reported by [`Self::build`].
#[derive(Clone, Debug)]
pub struct MachineBuilder<W> {
    tapes: usize,
    initial_weights: Vec<W>,
    final_weights: Vec<W>,
    stored: Vec<StoredTransition<W>>,
    labels: FxHashMap<Label, u32>,
    mistake: Option<MachineError>,
}

impl<W: Semiring> MachineBuilder<W> {
    /// An empty machine with `tapes` tapes.
    pub fn new(tapes: usize) -> Self {
        Self {
            tapes,
            initial_weights: Vec::new(),
            final_weights: Vec::new(),
            stored: Vec::new(),
            labels: FxHashMap::default(),
            mistake: None,
        }
    }

    /// Adds a state that is neither initial nor final.
    pub fn add_state(&mut self) -> StateId {
        self.initial_weights.push(W::ZERO);
        self.final_weights.push(W::ZERO);
        StateId(self.final_weights.len() as u32 - 1)
    }

    /// Sets the weight of starting in `state`.
    pub fn set_initial(&mut self, state: StateId, weight: W) {
        if self.knows(state) {
            self.initial_weights[state.index()] = weight;
        }
    }

    /// Sets the weight of ending in `state`.
    pub fn set_final(&mut self, state: StateId, weight: W) {
        if self.knows(state) {
            self.final_weights[state.index()] = weight;
        }
    }

    /// Adds a transition, unless its weight is zero. On a tie, the one added first wins.
    pub fn add_transition(&mut self, source: StateId, label: Label, weight: W, target: StateId) {
        if label.tapes() != self.tapes {
            let (expected, found) = (self.tapes, label.tapes());
            self.mistake
                .get_or_insert(MachineError::TapeCount { expected, found });
        } else if label.constrained_finite().len() > MAX_CONSTRAINED {
            self.mistake
                .get_or_insert(MachineError::TooManyConstraints(MAX_CONSTRAINED));
        } else if self.knows(source) && self.knows(target) {
            let next = self.labels.len() as u32;
            let label = *self.labels.entry(label).or_insert(next);
            self.stored.push(StoredTransition {
                source,
                target,
                label,
                weight,
            });
        }
    }

    /// The number of states and transitions so far.
    pub fn size(&self) -> usize {
        self.final_weights.len() + self.stored.len()
    }

    /// The machine, or the first mistake made in describing it.
    ///
    /// # Errors
    /// For a label with the wrong number of tapes or too many constraints, a state of another
    /// builder, or more than 2³² − 2 states and transitions.
    pub fn build(self) -> Result<Machine<W>, MachineError> {
        const MAX_IDS: usize = u32::MAX as usize - 1;
        if self.size() > MAX_IDS {
            return Err(MachineError::TooLarge(MAX_IDS));
        }
        if let Some(mistake) = self.mistake {
            return Err(mistake);
        }
        let mut labels: Vec<_> = self.labels.into_iter().collect();
        labels.sort_unstable_by_key(|&(_, id)| id);
        let labels = labels.into_iter().map(|(label, _)| label).collect();
        let initial = (0..).map(StateId).zip(self.initial_weights).collect();
        Ok(Machine::assemble(
            self.tapes,
            initial,
            self.final_weights,
            self.stored,
            labels,
        ))
    }

    fn knows(&mut self, state: StateId) -> bool {
        let known = state.index() < self.final_weights.len();
        if !known {
            self.mistake.get_or_insert(MachineError::NoSuchState(state));
        }
        known
    }
}
