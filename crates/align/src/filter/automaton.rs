//! The deterministic automaton that accepts the strings of steps which a filter permits.
//!
//! It starts by permitting everything, and is intersected with one *rule* after another. A rule is
//! a regular expression on the steps that is forbidden or required. For the filter of Kempe (2006),
//! which forbids `ID` (an insertion and then a deletion), it ends with three states: the last step
//! was an insertion, it was not, or `ID` has occurred. The third is a dead end, and is left out of
//! the machine.

use ntvit_core::{Label, Machine, MachineBuilder, Semiring, StateId};
use rustc_hash::FxHashMap;

use super::rule::CompiledRule;
use crate::cost::Weight;
use crate::error::ModelError;
use crate::step::{ByStep, Step};

/// The most states that a filter may need. It is set by hand: every state of the filter multiplies
/// those of the model.
const MAX_STATES: usize = 50_000;

/// A larger automaton is not minimised. Minimising can take quadratic time, and helps only the fast
/// searches in `kernel/`, which suit few states. The limit is set by hand.
const MAX_STATES_TO_MINIMISE: usize = 1000;

/// The number of the state in which an automaton starts.
const START: usize = 0;

/// An automaton in which every state has a transition for every step, and can be reached.
#[derive(Clone)]
pub(super) struct FilterAutomaton {
    states: Vec<FilterState>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct FilterState {
    /// Whether the steps that lead here are permitted as a whole alignment.
    accepts: bool,
    /// The number of the state that each step leads to.
    next: ByStep<usize>,
}

impl FilterAutomaton {
    pub(super) fn permitting_everything() -> Self {
        let only_state = FilterState {
            accepts: true,
            next: ByStep::from_fn(|_| START),
        };
        Self {
            states: vec![only_state],
        }
    }

    pub(super) fn permits_everything(&self) -> bool {
        self.states.iter().all(|state| state.accepts)
    }

    pub(super) fn permits_nothing(&self) -> bool {
        !self.states.iter().any(|state| state.accepts)
    }

    /// The automaton for the strings that both this one and `rule` permit. Each of its states is a
    /// pair of their states, and they are numbered as a breadth-first search meets them.
    pub(super) fn intersect(&self, rule: &CompiledRule) -> Result<Self, ModelError> {
        let start_pair = (START, rule.start);
        let mut pairs = vec![start_pair];
        let mut numbers = FxHashMap::default();
        numbers.insert(start_pair, START);

        let mut states = Vec::new();
        while let Some(&(filter_state, rule_state)) = pairs.get(states.len()) {
            let filter_state = self.states[filter_state];
            let mut next = ByStep::default();
            for step in Step::ALL {
                let target = (filter_state.next[step], rule.next(rule_state, step));
                next[step] = *numbers.entry(target).or_insert_with(|| {
                    pairs.push(target);
                    pairs.len() - 1
                });
            }
            let accepts = filter_state.accepts && rule.permits(rule_state);
            states.push(FilterState { accepts, next });
            if pairs.len() > MAX_STATES {
                return Err(ModelError::FilterTooLarge(MAX_STATES));
            }
        }
        Ok(Self { states })
    }

    /// Merges the states that permit the same continuations, by Moore's algorithm: all states start
    /// in one group, and a group is split for as long as its members lead to different groups.
    pub(super) fn minimised(self) -> Self {
        if self.states.len() > MAX_STATES_TO_MINIMISE {
            return self;
        }
        let mut groups = vec![0; self.states.len()];
        loop {
            // Groups are numbered in the order of their first members, so the start stays first.
            let mut merged_states = Vec::new();
            let mut numbers = FxHashMap::default();
            let mut finer_groups = Vec::new();
            for state in &self.states {
                let merged = FilterState {
                    accepts: state.accepts,
                    next: ByStep::from_fn(|step| groups[state.next[step]]),
                };
                let group = *numbers.entry(merged).or_insert_with(|| {
                    merged_states.push(merged);
                    merged_states.len() - 1
                });
                finer_groups.push(group);
            }
            if finer_groups == groups {
                return Self {
                    states: merged_states,
                };
            }
            groups = finer_groups;
        }
    }

    /// The automaton as a machine with one tape and no costs, without its dead ends.
    pub(super) fn to_machine(&self) -> Result<Machine<Weight>, ModelError> {
        let mut builder = MachineBuilder::new(1);
        let mut ids: Vec<Option<StateId>> = Vec::new();
        for is_live in self.live_states() {
            ids.push(is_live.then(|| builder.add_state()));
        }
        if let Some(start) = ids[START] {
            builder.set_initial(start, Weight::ONE);
        }
        for (state, &id) in self.states.iter().zip(&ids) {
            let Some(source) = id else {
                continue;
            };
            if state.accepts {
                builder.set_final(source, Weight::ONE);
            }
            for step in Step::ALL {
                if let Some(target) = ids[state.next[step]] {
                    let label = Label::new([[step.letter()]]);
                    builder.add_transition(source, label, Weight::ONE, target);
                }
            }
        }
        Ok(builder.build()?)
    }

    /// For each state, whether some steps lead from it to an accepting one.
    fn live_states(&self) -> Vec<bool> {
        let mut sources = vec![Vec::new(); self.states.len()];
        let mut pending = Vec::new();
        for (number, state) in self.states.iter().enumerate() {
            for &target in state.next.values() {
                sources[target].push(number);
            }
            if state.accepts {
                pending.push(number);
            }
        }
        let mut is_live = vec![false; self.states.len()];
        while let Some(state) = pending.pop() {
            if !is_live[state] {
                is_live[state] = true;
                pending.extend(&sources[state]);
            }
        }
        is_live
    }
}
