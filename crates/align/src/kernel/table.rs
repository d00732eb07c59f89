//! Recognises the machines that the kernels can search.

use ntvit_core::{Atom, Class, Label, Machine, Semiring};

use crate::alignment::Step;
use crate::cost::Weight;
use crate::model::only_step;

#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub(super) cost: i64,
    pub(super) target: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    /// By step.
    pub(super) moves: [Option<Move>; 4],
    pub(super) final_cost: Option<i64>,
}

/// A machine that treats all symbols alike and has at most one transition for each state and step.
#[derive(Clone, Debug)]
pub(crate) struct EditTable {
    pub(super) start: Move,
    pub(super) rows: Vec<Row>,
}

impl EditTable {
    pub(super) fn of(machine: &Machine<Weight>) -> Option<Self> {
        let &[(start, initial_weight)] = machine.initial_states() else {
            return None;
        };
        let mut rows = Vec::new();
        for state in machine.states() {
            let mut moves = [None; 4];
            for transition in machine.outgoing(state) {
                let step = generic_step(transition.label)?;
                let found = Move { cost: transition.weight.0, target: transition.target.index() };
                if moves[step as usize].replace(found).is_some() {
                    return None;
                }
            }
            let final_weight = machine.final_weight(state);
            let final_cost = (final_weight != Weight::ZERO).then_some(final_weight.0);
            rows.push(Row { moves, final_cost });
        }
        Some(Self { start: Move { cost: initial_weight.0, target: start.index() }, rows })
    }

    /// What `step` costs in each state that has it.
    pub(super) fn costs(&self, step: Step) -> impl Iterator<Item = i64> {
        self.rows.iter().filter_map(move |row| Some(row.moves[step as usize]?.cost))
    }

    pub(super) fn final_costs(&self) -> impl Iterator<Item = i64> {
        self.rows.iter().filter_map(|row| row.final_cost)
    }

    pub(super) fn accepts(&self, steps: &[Step]) -> bool {
        let follow = |state: usize, &step| Some(self.rows[state].moves[step as usize]?.target);
        let end = steps.iter().try_fold(self.start.target, follow);
        end.is_some_and(|state| self.rows[state].final_cost.is_some())
    }

    /// Whether it accepts every string of `K`, `D` and `I` that lacks `ID`.
    pub(super) fn accepts_all_without_id(&self) -> bool {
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
pub(super) fn generic_step(label: &Label) -> Option<Step> {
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
