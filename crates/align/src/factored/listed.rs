//! Recognises the machines whose costs depend on the symbols that they list, as learned ones do.

use ntvit_core::{Atom, Label, Machine, Symbol};
use ntvit_text::Alphabet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::steps::{EditTable, Move, Row, gcd, generic_step};
use crate::alignment::Step;
use crate::cost::Weight;
use crate::label::only_step;

/// The cost of a step that the machine does not have. Three of these add up without overflow.
pub(crate) const FORBIDDEN: i32 = 1 << 29;
const MAX_STATES: usize = 64;

/// A machine in which a state and a step lead to just one state. A *row* is what one step costs in
/// each state.
#[derive(Clone, Debug)]
pub(crate) struct CostRows {
    pub(crate) start: (usize, i64),
    pub(crate) final_costs: Vec<i64>,
    /// By state and step.
    pub(crate) targets: Vec<[usize; 4]>,
    /// The first four are the steps on any symbols.
    pub(crate) rows: Vec<i64>,
    /// Where the row for some symbols, or a symbol and a gap, starts.
    pub(crate) own_rows: FxHashMap<[Symbol; 2], usize>,
}

/// What symbols add to a step in any state.
#[derive(Clone, Debug)]
pub(crate) struct ListedCosts {
    pub(super) unit: i64,
    /// By the two symbols, or a symbol and a gap.
    pub(super) own: FxHashMap<[Symbol; 2], i32>,
    /// By step.
    pub(super) other: [i32; 4],
    pub(super) substituted: FxHashSet<Symbol>,
}

impl ListedCosts {
    pub(crate) fn new(unit: i64, own: FxHashMap<[Symbol; 2], i32>, other: [i32; 4]) -> Self {
        let substitutions = own
            .keys()
            .filter(|&&cells| Step::of(cells) == Step::Substitute);
        Self {
            unit,
            substituted: substitutions.flatten().copied().collect(),
            own,
            other,
        }
    }

    pub(super) fn get(&self, step: Step, cells: [Symbol; 2]) -> i32 {
        let own = self.own.get(&cells).filter(|_| Step::of(cells) == step);
        own.copied().unwrap_or(self.other[step as usize])
    }
}

/// What a label without variables reads, unless it substitutes a symbol for itself.
fn own_symbols(label: &Label, step: Step) -> Option<[Symbol; 2]> {
    let read = |tape| match *label.string(tape) {
        [] => Some(Alphabet::GAP),
        [Atom::Symbol(symbol)] if symbol != Alphabet::GAP => Some(symbol),
        _ => None,
    };
    let is_plain = label.distinct_pairs().is_empty()
        && (2..4)
            .flat_map(|tape| label.string(tape))
            .all(|atom| matches!(atom, Atom::Symbol(_)));
    Some([read(0)?, read(1)?]).filter(|[a, b]| is_plain && (a == b) == (step == Step::Keep))
}

impl CostRows {
    /// The cost of no path. Words are short enough that no sum of real costs comes near it, so sums
    /// need no checks.
    pub(crate) const NONE: i64 = i64::MAX / 4;

    pub(crate) fn of(machine: &Machine<Weight>) -> Option<Self> {
        let (&[(start, weight)], states @ ..=MAX_STATES) =
            (machine.initial_states(), machine.states().len())
        else {
            return None;
        };
        let mut targets = vec![[None; 4]; states];
        let (mut rows, mut own_rows) = (vec![Self::NONE; 4 * states], FxHashMap::default());
        let mut transitions = Vec::from_iter(machine.transitions());
        // A row for some symbols starts as a copy of that for any.
        transitions.sort_by_cached_key(|transition| generic_step(transition.label).is_none());
        for transition in transitions {
            let (step, source) = (only_step(transition.label)?, transition.source.index());
            let target = transition.target.index();
            if *targets[source][step as usize].get_or_insert(target) != target {
                return None;
            }
            let mut row = step as usize * states;
            if generic_step(transition.label).is_none() {
                row = *own_rows
                    .entry(own_symbols(transition.label, step)?)
                    .or_insert_with(|| {
                        rows.extend_from_within(row..row + states);
                        rows.len() - states
                    });
            }
            rows[row + source] = rows[row + source].min(transition.weight.0);
        }
        let final_cost = |state| machine.final_weight(state).0.min(Self::NONE);
        Some(Self {
            start: (start.index(), weight.0),
            final_costs: machine.states().map(final_cost).collect(),
            targets: targets
                .iter()
                .map(|own| own.map(Option::unwrap_or_default))
                .collect(),
            rows,
            own_rows,
        })
    }

    /// Every cost that the machine has.
    pub(crate) fn costs(&self) -> impl Iterator<Item = i64> {
        let costs = self
            .rows
            .iter()
            .chain(&self.final_costs)
            .chain([&self.start.1]);
        costs.copied().filter(|&cost| cost != Self::NONE)
    }

    /// The automaton and the symbols' costs, if all rows of a step differ only by a constant.
    pub(super) fn factor(&self) -> Option<(EditTable, ListedCosts)> {
        let (states, unit) = (self.targets.len(), self.costs().fold(0, gcd).abs().max(1));
        let real = |cost: i64| (cost != Self::NONE).then_some(cost);
        let mut shapes: [Option<Vec<Option<i64>>>; 4] = Default::default();
        let mut constant = |step: Step, start: usize| {
            let row = &self.rows[start..][..states];
            let Some(lowest) = row.iter().copied().filter_map(real).min() else {
                return Some(FORBIDDEN);
            };
            let shape = Vec::from_iter(row.iter().map(|&cost| Some(real(cost)? - lowest)));
            let fits = *shapes[step as usize].get_or_insert_with(|| shape.clone()) == shape;
            i32::try_from(lowest / unit)
                .ok()
                .filter(|cost| fits && cost.unsigned_abs() < FORBIDDEN as u32)
        };
        let [keep, substitute, delete, insert] =
            Step::ALL.map(|s| constant(s, s as usize * states));
        let own = self
            .own_rows
            .iter()
            .map(|(&cells, &row)| Some((cells, constant(Step::of(cells), row)?)));
        let listed = ListedCosts::new(
            unit,
            own.collect::<Option<_>>()?,
            [keep?, substitute?, delete?, insert?],
        );
        let rows = (0..states).map(|state| Row {
            moves: std::array::from_fn(|step| {
                Some(Move {
                    cost: shapes[step].as_ref()?[state]?,
                    target: self.targets[state][step],
                })
            }),
            final_cost: real(self.final_costs[state]),
            entered_by: None,
        });
        let start = Move {
            cost: self.start.1,
            target: self.start.0,
        };
        Some((
            EditTable {
                start,
                rows: rows.collect(),
            },
            listed,
        ))
    }
}
