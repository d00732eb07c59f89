//! Recognises the machines that treat all symbols alike, and keeps them as a plain table.
//!
//! In such a machine, the cost of deleting depends on the steps before it, but not on which symbol
//! is deleted. The model of Kempe (2006), *the paper*, is one, with or without a filter, and so is
//! the model in `stems.rs`. The *steps* are keep (`K`), substitute (`S`), delete (`D`) and insert
//! (`I`).
//!
//! `Weight::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use ntvit_core::{Atom, Class, Label, Machine, Semiring, StateId};

use crate::cost::{Cost, Weight};
use crate::label::{INPUT_TAPES, only_step};
use crate::step::{ByStep, Move, Step};

/// A machine that treats all symbols alike and has at most one transition for each state and step.
/// Its costs are whole numbers of billionths, so that sums are exact.
#[derive(Clone, Debug)]
pub(crate) struct StepAutomaton {
    /// The first state, and what it costs to start there.
    pub(crate) start: Move,
    pub(crate) states: Vec<StepState>,
}

/// One state of a [`StepAutomaton`].
#[derive(Clone, Debug)]
pub(crate) struct StepState {
    /// A step that is not permitted here has `None`.
    pub(crate) moves: ByStep<Option<Move>>,
    /// What it costs to end here, if that is permitted.
    pub(crate) final_cost: Option<i64>,
    /// One of the steps that lead here. Only the model for sounds needs it, to recognise a switch
    /// (see `is_switch`). In that model, a state that is entered by a deletion or an insertion is
    /// entered by no other step.
    pub(crate) entered_by: Option<Step>,
}

impl StepState {
    /// Whether `step` is a *switch* here: an insertion straight after a deletion, or the reverse.
    #[inline]
    pub(crate) fn is_switch(&self, step: Step) -> bool {
        matches!(
            (self.entered_by, step),
            (Some(Step::Delete), Step::Insert) | (Some(Step::Insert), Step::Delete)
        )
    }

    /// The state as a row of the table, or `None` if it tests a symbol or has a step twice.
    fn of(machine: &Machine<Weight>, state: StateId) -> Option<Self> {
        let mut moves: ByStep<Option<Move>> = ByStep::default();
        for transition in machine.outgoing(state) {
            let step = step_on_any_symbols(transition.label)?;
            if moves[step].is_some() {
                return None;
            }
            moves[step] = Some(Move {
                cost: transition.weight.0,
                target: transition.target.index(),
            });
        }
        let final_weight = machine.final_weight(state);
        let is_final = final_weight != Weight::ZERO;
        Some(Self {
            moves,
            final_cost: is_final.then_some(final_weight.0),
            entered_by: None,
        })
    }

    fn cost_of(&self, step: Step) -> Option<i64> {
        self.moves[step].map(|permitted| permitted.cost)
    }
}

impl StepAutomaton {
    /// The table of `machine`, or `None` if it is not of this kind.
    pub(crate) fn of(machine: &Machine<Weight>) -> Option<Self> {
        let &[(start_state, start_weight)] = machine.initial_states() else {
            return None;
        };
        let mut states = Vec::new();
        for state in machine.states() {
            states.push(StepState::of(machine, state)?);
        }
        for transition in machine.transitions() {
            states[transition.target.index()].entered_by = only_step(transition.label);
        }
        let start = Move {
            cost: start_weight.0,
            target: start_state.index(),
        };
        Some(Self { start, states })
    }

    /// What `step` costs in each state that permits it.
    pub(crate) fn costs_of(&self, step: Step) -> impl Iterator<Item = i64> {
        let states = self.states.iter();
        states.filter_map(move |state| state.cost_of(step))
    }

    /// What ending costs in each state that permits it.
    pub(crate) fn final_costs(&self) -> impl Iterator<Item = i64> {
        self.states.iter().filter_map(|state| state.final_cost)
    }

    /// Every cost in the table, except that of the start.
    pub(crate) fn step_and_final_costs(&self) -> impl Iterator<Item = i64> {
        let step_costs = Step::ALL.into_iter().flat_map(|step| self.costs_of(step));
        step_costs.chain(self.final_costs())
    }

    /// Whether it is Equation 1 of Kempe (2006), without a filter. That model has one state, keeps
    /// for nothing, deletes and inserts for 1 each, and never substitutes.
    pub(crate) fn is_the_papers(&self) -> bool {
        let [state] = self.states.as_slice() else {
            return false;
        };
        state.cost_of(Step::Keep) == Some(0)
            && state.cost_of(Step::Substitute).is_none()
            && state.cost_of(Step::Delete) == Some(Cost::ONE.0)
            && state.cost_of(Step::Insert) == Some(Cost::ONE.0)
            // Starting and ending must together cost nothing.
            && state.final_cost == Some(-self.start.cost)
    }

    /// Whether it permits an alignment with these steps.
    pub(crate) fn accepts(&self, steps: &[Step]) -> bool {
        let mut state = self.start.target;
        for &step in steps {
            match self.states[state].moves[step] {
                Some(permitted) => state = permitted.target,
                None => return false,
            }
        }
        self.states[state].final_cost.is_some()
    }

    /// Whether it accepts every string of keeps, deletions and insertions in which no deletion
    /// comes straight after an insertion. The paper's filter, which forbids `ID`, does.
    pub(crate) fn accepts_all_but_insert_then_delete(&self) -> bool {
        // The search visits each state at most twice: straight after an insertion, and otherwise.
        let mut seen_after_insert = vec![false; self.states.len()];
        let mut seen_otherwise = vec![false; self.states.len()];
        let mut pending = vec![(self.start.target, false)];
        while let Some((number, is_after_insert)) = pending.pop() {
            let is_seen = if is_after_insert {
                &mut seen_after_insert[number]
            } else {
                &mut seen_otherwise[number]
            };
            if *is_seen {
                continue;
            }
            *is_seen = true;

            let state = &self.states[number];
            if state.final_cost.is_none() {
                return false;
            }
            for step in [Step::Keep, Step::Insert, Step::Delete] {
                if is_after_insert && step == Step::Delete {
                    continue;
                }
                match state.moves[step] {
                    Some(permitted) => pending.push((permitted.target, step == Step::Insert)),
                    None => return false,
                }
            }
        }
        true
    }
}

/// The one step that `label` takes, if it takes it on all symbols that the step allows: any symbol
/// to keep, delete or insert, and any two different ones to substitute.
pub(super) fn step_on_any_symbols(label: &Label) -> Option<Step> {
    let step = only_step(label)?;
    let mut variables = Vec::new();
    for tape in INPUT_TAPES {
        for &atom in label.string(tape) {
            match atom {
                Atom::Any(variable) if *label.class(variable) == Class::ANY => {
                    variables.push(variable);
                }
                _ => return None,
            }
        }
    }
    variables.sort_unstable();
    // A substitution must require that its two symbols differ. The other steps must have no such
    // condition.
    let has_only_the_steps_condition = match (step, variables.as_slice()) {
        (Step::Substitute, &[first, second]) => {
            first != second && label.distinct_pairs() == [(first, second)]
        }
        _ => label.distinct_pairs().is_empty(),
    };
    has_only_the_steps_condition.then_some(step)
}
