//! Building a [`Machine`] state by state and transition by transition.
//!
//! No step of building returns an error. The builder remembers the first mistake and reports it at
//! the end, so code that describes a machine needs only one check.

use rustc_hash::FxHashMap;

use crate::error::MachineError;
use crate::label::Label;
use crate::machine::{LabelId, Machine, StateId, StoredTransition};
use crate::semiring::Semiring;

/// A label may have at most this many variables that are both restricted to a finite class of
/// symbols and required to differ from another variable. `label.rs` defines these terms.
///
/// Finding symbols for such variables is graph colouring, which takes exponential time. The limit
/// was set by hand: a higher one would allow more labels, and slower matching.
const MAX_CONSTRAINED_VARIABLES: usize = 6;

/// The most states and transitions together, so that all their numbers and counts fit in a `u32`.
const MAX_SIZE: usize = u32::MAX as usize - 1;

/// Collects states and transitions. Mistakes are reported by [`Self::build`].
#[derive(Clone, Debug)]
pub struct MachineBuilder<W> {
    tapes: usize,
    /// The initial weight of every state, initial or not.
    initial_weights: Vec<W>,
    /// The final weight of every state, final or not.
    final_weights: Vec<W>,
    transitions: Vec<StoredTransition<W>>,
    /// The distinct labels, numbered in the order of their first use.
    label_ids: FxHashMap<Label, LabelId>,
    first_mistake: Option<MachineError>,
}

impl<W: Semiring> MachineBuilder<W> {
    /// An empty machine with `tapes` tapes.
    pub fn new(tapes: usize) -> Self {
        Self {
            tapes,
            initial_weights: Vec::new(),
            final_weights: Vec::new(),
            transitions: Vec::new(),
            label_ids: FxHashMap::default(),
            first_mistake: None,
        }
    }

    /// Adds a state that is neither initial nor final.
    pub fn add_state(&mut self) -> StateId {
        let state = StateId(self.final_weights.len() as u32);
        self.initial_weights.push(W::ZERO);
        self.final_weights.push(W::ZERO);
        state
    }

    /// Sets the weight of starting in `state`.
    pub fn set_initial(&mut self, state: StateId, weight: W) {
        match self.check_state(state) {
            Ok(()) => self.initial_weights[state.index()] = weight,
            Err(mistake) => self.remember(mistake),
        }
    }

    /// Sets the weight of ending in `state`.
    pub fn set_final(&mut self, state: StateId, weight: W) {
        match self.check_state(state) {
            Ok(()) => self.final_weights[state.index()] = weight,
            Err(mistake) => self.remember(mistake),
        }
    }

    /// Adds a transition, unless its weight is the semiring's zero. If two paths tie, the one
    /// through the transition that was added first wins.
    pub fn add_transition(&mut self, source: StateId, label: Label, weight: W, target: StateId) {
        if let Err(mistake) = self.check_transition(source, &label, target) {
            self.remember(mistake);
            return;
        }
        let unused_id = LabelId(self.label_ids.len() as u32);
        let label = *self.label_ids.entry(label).or_insert(unused_id);
        self.transitions.push(StoredTransition {
            source,
            target,
            label,
            weight,
        });
    }

    /// The number of states and transitions so far.
    pub fn size(&self) -> usize {
        self.final_weights.len() + self.transitions.len()
    }

    /// The machine, or the first mistake made in describing it.
    ///
    /// # Errors
    /// For a label with the wrong number of tapes or too many constraints, a state of another
    /// builder, or more than 2³² − 2 states and transitions.
    pub fn build(self) -> Result<Machine<W>, MachineError> {
        if self.size() > MAX_SIZE {
            return Err(MachineError::TooLarge(MAX_SIZE));
        }
        if let Some(mistake) = self.first_mistake {
            return Err(mistake);
        }

        let mut numbered_labels: Vec<(Label, LabelId)> = self.label_ids.into_iter().collect();
        numbered_labels.sort_unstable_by_key(|(_, id)| id.index());
        let labels = numbered_labels
            .into_iter()
            .map(|(label, _)| label)
            .collect();

        let states = (0..).map(StateId);
        let initial_states = states.zip(self.initial_weights).collect();
        Ok(Machine::assemble(
            self.tapes,
            initial_states,
            self.final_weights,
            self.transitions,
            labels,
        ))
    }

    /// Fails if the label does not suit this machine, or one of the states is not its own.
    fn check_transition(
        &self,
        source: StateId,
        label: &Label,
        target: StateId,
    ) -> Result<(), MachineError> {
        if label.tapes() != self.tapes {
            return Err(MachineError::TapeCount {
                expected: self.tapes,
                found: label.tapes(),
            });
        }
        if label.constrained_finite_variables().len() > MAX_CONSTRAINED_VARIABLES {
            return Err(MachineError::TooManyConstraints(MAX_CONSTRAINED_VARIABLES));
        }
        self.check_state(source)?;
        self.check_state(target)
    }

    /// Fails if this builder has no state with that number.
    fn check_state(&self, state: StateId) -> Result<(), MachineError> {
        if state.index() >= self.final_weights.len() {
            return Err(MachineError::NoSuchState(state));
        }
        Ok(())
    }

    /// Keeps `mistake` for [`Self::build`], unless an earlier one is kept.
    fn remember(&mut self, mistake: MachineError) {
        if self.first_mistake.is_none() {
            self.first_mistake = Some(mistake);
        }
    }
}
