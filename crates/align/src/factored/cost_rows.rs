//! Recognises the machines whose costs depend on the symbols that they list, as learned ones do.
//!
//! Such a machine is kept as a table. A *row* is what one step costs in each state. There is a row
//! for each of the four steps on any symbols, and one more for each column that the machine lists,
//! such as *ä* opposite *a*. The scalar kernel (`kernel/scalar.rs`) searches the table as it is. If
//! the rows of each step differ only by a constant, the table also splits into two *factors*, which
//! are faster to search: an automaton of steps, and what the symbols add to each step.

use ntvit_core::{Atom, Label, Machine, Symbol};
use ntvit_text::{Alphabet, Side};
use rustc_hash::FxHashMap;

use super::automaton::{StepAutomaton, StepState, step_on_any_symbols};
use super::listed::{FORBIDDEN, ListedCosts};
use crate::cost::{Weight, common_unit};
use crate::label::{ALIGNED_TAPES, INPUT_TAPES, only_step};
use crate::step::{ByStep, ColumnSymbols, Move, Step};

/// A machine with more states is left to the general engine. The limit is set by hand: the table,
/// and a search of it, pay for every state, whether or not a pair reaches it.
const MAX_STATES: usize = 64;

/// The table of a machine in which each step leads from a state to just one next state. Its costs
/// are whole numbers of billionths, so that sums are exact.
#[derive(Clone, Debug)]
pub(crate) struct CostRows {
    /// The first state, and what it costs to start there.
    pub(crate) start: Move,
    /// What ending costs in each state.
    pub(crate) final_costs: Vec<i64>,
    /// For each state, where each step leads. A step that is not permitted has state 0.
    pub(crate) targets: Vec<ByStep<usize>>,
    /// All rows, one after the other. The first four are those of the steps on any symbols.
    pub(crate) costs: Vec<i64>,
    /// Where the row of each listed column starts in `costs`.
    listed_rows: FxHashMap<ColumnSymbols, usize>,
}

/// A row minus its lowest cost. A state that does not permit the step has `None`.
type RelativeRow = Vec<Option<i64>>;

impl CostRows {
    /// The cost of what is not permitted. Words are short enough that no sum of real costs comes
    /// near it, so sums need no checks.
    pub(crate) const NO_PATH: i64 = i64::MAX / 4;

    /// The table of `machine`, or `None` if it is not of this kind.
    pub(crate) fn of(machine: &Machine<Weight>) -> Option<Self> {
        let &[(start_state, start_weight)] = machine.initial_states() else {
            return None;
        };
        let states = machine.states().len();
        if states > MAX_STATES {
            return None;
        }
        let final_weights = machine.states().map(|state| machine.final_weight(state));
        let mut table = Self {
            start: Move {
                cost: start_weight.0,
                target: start_state.index(),
            },
            final_costs: final_weights
                .map(|weight| weight.0.min(Self::NO_PATH))
                .collect(),
            targets: targets_of(machine)?,
            costs: vec![Self::NO_PATH; Step::ALL.len() * states],
            listed_rows: FxHashMap::default(),
        };

        // A transition on any symbols also applies to the listed ones. So the transitions on any
        // symbols are entered first, and the row of a listed column starts as a copy of its step's
        // row.
        let mut listing_transitions = Vec::new();
        for transition in machine.transitions() {
            match step_on_any_symbols(transition.label) {
                Some(step) => {
                    let row = table.unlisted_row(step);
                    table.lower_cost(row + transition.source.index(), transition.weight);
                }
                None => listing_transitions.push(transition),
            }
        }
        for transition in listing_transitions {
            let row = table.add_listed_row(listed_column(transition.label)?);
            table.lower_cost(row + transition.source.index(), transition.weight);
        }
        Some(table)
    }

    /// The number of states, which is the length of a row.
    #[inline]
    pub(crate) fn states(&self) -> usize {
        self.targets.len()
    }

    /// Where in `costs` the row for taking `step` on `symbols` starts.
    #[inline]
    pub(crate) fn row(&self, step: Step, symbols: ColumnSymbols) -> usize {
        match self.listed_rows.get(&symbols) {
            Some(&row) => row,
            None => self.unlisted_row(step),
        }
    }

    /// Every cost that the machine has, without the entries for what is not permitted.
    pub(crate) fn real_costs(&self) -> impl Iterator<Item = i64> {
        let steps_and_ends = self.costs.iter().chain(&self.final_costs).copied();
        steps_and_ends
            .chain([self.start.cost])
            .filter_map(real_cost)
    }

    /// The automaton and the symbols' costs, if all rows of each step differ only by a constant.
    /// That constant is what the symbols add, and the rest belongs to the automaton.
    pub(super) fn factor(&self) -> Option<(StepAutomaton, ListedCosts)> {
        let unit = common_unit(self.real_costs());
        let mut relative_rows: ByStep<Option<RelativeRow>> = ByStep::default();

        let mut unlisted = ByStep::default();
        for step in Step::ALL {
            let row = self.unlisted_row(step);
            unlisted[step] = self.constant_of(row, unit, &mut relative_rows[step])?;
        }
        let mut listed = FxHashMap::default();
        for (&symbols, &row) in &self.listed_rows {
            let step = Step::of_column(symbols);
            let constant = self.constant_of(row, unit, &mut relative_rows[step])?;
            listed.insert(symbols, constant);
        }
        let automaton = self.automaton(&relative_rows);
        Some((automaton, ListedCosts::new(unit, listed, unlisted)))
    }

    /// The lowest cost in a row, in multiples of `unit`. The row minus that cost must equal
    /// `shared`, which the first row of a step sets. The result is `None` if the two differ, or if
    /// the cost is too large.
    fn constant_of(&self, row: usize, unit: i64, shared: &mut Option<RelativeRow>) -> Option<i32> {
        let costs = &self.costs[row..row + self.states()];
        let Some(lowest) = costs.iter().copied().filter_map(real_cost).min() else {
            return Some(FORBIDDEN);
        };
        let mut relative = RelativeRow::new();
        for &cost in costs {
            relative.push(real_cost(cost).map(|cost| cost - lowest));
        }
        match shared {
            None => *shared = Some(relative),
            Some(expected) if *expected == relative => {}
            Some(_) => return None,
        }
        let constant = i32::try_from(lowest / unit).ok()?;
        let fits = constant.unsigned_abs() < FORBIDDEN.unsigned_abs();
        fits.then_some(constant)
    }

    /// The automaton whose steps cost what is left of their rows once the symbols' part is gone.
    fn automaton(&self, relative_rows: &ByStep<Option<RelativeRow>>) -> StepAutomaton {
        let mut states = Vec::new();
        for (state, targets) in self.targets.iter().enumerate() {
            let mut moves = ByStep::default();
            for step in Step::ALL {
                if let Some(row) = &relative_rows[step]
                    && let Some(cost) = row[state]
                {
                    let target = targets[step];
                    moves[step] = Some(Move { cost, target });
                }
            }
            states.push(StepState {
                moves,
                final_cost: real_cost(self.final_costs[state]),
                entered_by: None,
            });
        }
        StepAutomaton {
            start: self.start,
            states,
        }
    }

    /// Where the row of `step` on any symbols starts.
    #[inline]
    fn unlisted_row(&self, step: Step) -> usize {
        step as usize * self.states()
    }

    /// Where the row of a listed column starts. It is added if it is new.
    fn add_listed_row(&mut self, symbols: ColumnSymbols) -> usize {
        if let Some(&row) = self.listed_rows.get(&symbols) {
            return row;
        }
        let row = self.costs.len();
        let original = self.unlisted_row(Step::of_column(symbols));
        self.costs
            .extend_from_within(original..original + self.states());
        self.listed_rows.insert(symbols, row);
        row
    }

    /// Of several transitions that make the same column from the same state, the cheapest counts.
    fn lower_cost(&mut self, index: usize, weight: Weight) {
        self.costs[index] = self.costs[index].min(weight.0);
    }
}

fn real_cost(cost: i64) -> Option<i64> {
    (cost != CostRows::NO_PATH).then_some(cost)
}

/// Where each step leads from each state. The result is `None` if that depends on the symbols, or
/// if a transition does not take exactly one step.
fn targets_of(machine: &Machine<Weight>) -> Option<Vec<ByStep<usize>>> {
    let mut all_targets = Vec::new();
    for state in machine.states() {
        let mut targets: ByStep<Option<usize>> = ByStep::default();
        for transition in machine.outgoing(state) {
            let step = only_step(transition.label)?;
            let target = transition.target.index();
            let first_target = *targets[step].get_or_insert(target);
            if target != first_target {
                return None;
            }
        }
        all_targets.push(ByStep::from_fn(|step| targets[step].unwrap_or(0)));
    }
    Some(all_targets)
}

/// The column that `label` makes, if it takes one step and names its symbols. A label that
/// substitutes a symbol for itself gives `None`, since the table would take that column for a `K`.
fn listed_column(label: &Label) -> Option<ColumnSymbols> {
    let mut written = ALIGNED_TAPES.iter().flat_map(|&tape| label.string(tape));
    let writes_a_variable = written.any(|atom| matches!(atom, Atom::Any(_)));
    if writes_a_variable || !label.distinct_pairs().is_empty() {
        return None;
    }
    let symbols = [
        symbol_read(label, Side::Form)?,
        symbol_read(label, Side::Lemma)?,
    ];
    (Step::of_column(symbols) == only_step(label)?).then_some(symbols)
}

/// The symbol that `label` reads of one word, or a gap if it reads none. The result is `None` for
/// anything else, such as a variable.
fn symbol_read(label: &Label, side: Side) -> Option<Symbol> {
    match *label.string(INPUT_TAPES[side]) {
        [] => Some(Alphabet::GAP),
        [Atom::Symbol(symbol)] if symbol != Alphabet::GAP => Some(symbol),
        _ => None,
    }
}
