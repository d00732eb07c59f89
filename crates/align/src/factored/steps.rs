//! Recognises the machines that treat all symbols alike.

use ntvit_core::{Atom, Class, Label, Machine, Semiring};

use crate::alignment::Step;
use crate::cost::{Cost, Weight};
use crate::label::only_step;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    pub(crate) cost: i64,
    pub(crate) target: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// By step.
    pub(crate) moves: [Option<Move>; 4],
    pub(crate) final_cost: Option<i64>,
    /// A step that leads here. It matters only in the model for sounds, where there is one kind.
    pub(crate) entered_by: Option<Step>,
}

impl Row {
    /// Whether `step` is a gap straight after a gap in the other word.
    #[inline]
    pub(crate) fn switches(&self, step: Step) -> bool {
        matches!(
            (self.entered_by, step),
            (Some(Step::Delete), Step::Insert) | (Some(Step::Insert), Step::Delete)
        )
    }
}

pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// A machine that treats all symbols alike and has at most one transition for each state and step.
#[derive(Clone, Debug)]
pub(crate) struct EditTable {
    pub(crate) start: Move,
    pub(crate) rows: Vec<Row>,
}

impl EditTable {
    pub(crate) fn of(machine: &Machine<Weight>) -> Option<Self> {
        let &[(start, initial_weight)] = machine.initial_states() else {
            return None;
        };
        let mut rows = Vec::new();
        for state in machine.states() {
            let mut moves = [None; 4];
            for transition in machine.outgoing(state) {
                let step = generic_step(transition.label)?;
                let found = Move {
                    cost: transition.weight.0,
                    target: transition.target.index(),
                };
                if moves[step as usize].replace(found).is_some() {
                    return None;
                }
            }
            let final_weight = machine.final_weight(state);
            let final_cost = (final_weight != Weight::ZERO).then_some(final_weight.0);
            rows.push(Row {
                moves,
                final_cost,
                entered_by: None,
            });
        }
        for transition in machine.transitions() {
            rows[transition.target.index()].entered_by = only_step(transition.label);
        }
        Some(Self {
            start: Move {
                cost: initial_weight.0,
                target: start.index(),
            },
            rows,
        })
    }

    /// What `step` costs in each state that has it.
    pub(crate) fn costs(&self, step: Step) -> impl Iterator<Item = i64> {
        self.rows
            .iter()
            .filter_map(move |row| Some(row.moves[step as usize]?.cost))
    }

    pub(crate) fn final_costs(&self) -> impl Iterator<Item = i64> {
        self.rows.iter().filter_map(|row| row.final_cost)
    }

    /// Of all steps and ends.
    pub(crate) fn all_costs(&self) -> impl Iterator<Item = i64> {
        Step::ALL
            .into_iter()
            .flat_map(|step| self.costs(step))
            .chain(self.final_costs())
    }

    /// Whether it is Equation 1 of Kempe (2006), without a filter.
    pub(crate) fn is_paper(&self) -> bool {
        let costs = |row: &Row| row.moves.map(|found| found.map(|found| Cost(found.cost)));
        let paper = [Some(Cost(0)), None, Some(Cost::ONE), Some(Cost::ONE)];
        matches!(&self.rows[..], [only] if costs(only) == paper && only.final_cost == Some(-self.start.cost))
    }

    pub(crate) fn accepts(&self, steps: &[Step]) -> bool {
        let follow = |state: usize, &step| Some(self.rows[state].moves[step as usize]?.target);
        let end = steps.iter().try_fold(self.start.target, follow);
        end.is_some_and(|state| self.rows[state].final_cost.is_some())
    }

    /// Whether it accepts every string of `K`, `D` and `I` that lacks `ID`.
    pub(crate) fn accepts_all_without_id(&self) -> bool {
        let mut seen = vec![[false; 2]; self.rows.len()];
        let mut pending = vec![(self.start.target, false)];
        while let Some((state, after_insert)) = pending.pop() {
            if std::mem::replace(&mut seen[state][usize::from(after_insert)], true) {
                continue;
            }
            let row = &self.rows[state];
            let steps = [Step::Keep, Step::Insert, Step::Delete];
            for &step in &steps[..if after_insert { 2 } else { 3 }] {
                match row.moves[step as usize] {
                    Some(found) if row.final_cost.is_some() => {
                        pending.push((found.target, step == Step::Insert));
                    }
                    _ => return false,
                }
            }
        }
        true
    }
}

/// The one step that `label` takes, if it takes it on all symbols that the step allows.
pub(crate) fn generic_step(label: &Label) -> Option<Step> {
    let step = only_step(label)?;
    let mut variables = Vec::new();
    for atom in label.string(0).iter().chain(label.string(1)) {
        match *atom {
            Atom::Any(variable) if *label.class(variable) == Class::ANY => variables.push(variable),
            _ => return None,
        }
    }
    variables.sort_unstable();
    let constraints_fit = match (step, &variables[..]) {
        (Step::Substitute, &[first, second]) => {
            first != second && label.distinct_pairs() == [(first, second)]
        }
        _ => label.distinct_pairs().is_empty(),
    };
    constraints_fit.then_some(step)
}
