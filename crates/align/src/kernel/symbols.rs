//! The kernel for machines whose costs depend on the symbols, as learned ones do.

use ntvit_core::{Atom, Label, Machine, Symbol};
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use super::table::generic_step;
use crate::alignment::{Pair, Step};
use crate::batch::Verdict;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::model::only_step;

const MAX_STATES: usize = 64;
const MAX_NODES: usize = 1 << 22;
/// The cost of no path. Words are short enough that no sum of real costs comes near it, so sums
/// need no checks.
const NONE: i64 = i64::MAX / 4;

/// For a machine in which a state and a step lead to just one state. A *row* is what one step
/// costs in each state.
#[derive(Clone, Debug)]
pub(crate) struct SymbolKernel {
    start: (usize, i64),
    final_costs: Vec<i64>,
    /// By state and step.
    targets: Vec<[usize; 4]>,
    /// The first four are the steps on any symbols.
    rows: Vec<i64>,
    /// Where the row for some symbols, or a symbol and a gap, starts.
    own_rows: FxHashMap<[Symbol; 2], usize>,
    max_nodes: usize,
    max_steps: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct SymbolScratch {
    /// For each node, the lowest cost from there to the end, and the first step of that way.
    nodes: Vec<(i64, Step)>,
    insertions: Vec<usize>,
}

/// What a label without variables reads, unless it substitutes a symbol for itself.
fn own_symbols(label: &Label, step: Step) -> Option<[Symbol; 2]> {
    let read = |tape| match *label.string(tape) {
        [] => Some(Alphabet::GAP),
        [Atom::Symbol(symbol)] if symbol != Alphabet::GAP => Some(symbol),
        _ => None,
    };
    let is_plain = label.distinct_pairs().is_empty()
        && (2..4).flat_map(|tape| label.string(tape)).all(|atom| matches!(atom, Atom::Symbol(_)));
    Some([read(0)?, read(1)?]).filter(|[a, b]| is_plain && (a == b) == (step == Step::Keep))
}

impl SymbolKernel {
    pub(super) fn new(machine: &Machine<Weight>, node_limit: usize) -> Option<Self> {
        let (&[(start, weight)], states @ ..=MAX_STATES) =
            (machine.initial_states(), machine.states().len())
        else {
            return None;
        };
        let mut targets = vec![[None; 4]; states];
        let (mut rows, mut own_rows) = (vec![NONE; 4 * states], FxHashMap::default());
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
                row = *own_rows.entry(own_symbols(transition.label, step)?).or_insert_with(|| {
                    rows.extend_from_within(row..row + states);
                    rows.len() - states
                });
            }
            rows[row + source] = rows[row + source].min(transition.weight.0);
        }
        let final_costs =
            Vec::from_iter(machine.states().map(|state| machine.final_weight(state).0.min(NONE)));
        let costs =
            rows.iter().chain(&final_costs).chain([&weight.0]).filter(|&&cost| cost != NONE);
        let dearest = costs.map(|cost| cost.abs()).max().unwrap_or(0).max(1);
        Some(Self {
            start: (start.index(), weight.0),
            final_costs,
            max_steps: usize::try_from(NONE / 4 / dearest).unwrap_or(usize::MAX),
            targets: targets.iter().map(|own| own.map(Option::unwrap_or_default)).collect(),
            rows,
            own_rows,
            max_nodes: MAX_NODES.min(node_limit),
        })
    }

    fn row(&self, step: Step, symbols: [Symbol; 2]) -> usize {
        self.own_rows.get(&symbols).copied().unwrap_or(step as usize * self.targets.len())
    }

    /// Searches from the end of the words, so that the path can be read from their start.
    pub(super) fn align(
        &self,
        pair: Pair<'_>,
        scratch: &mut SymbolScratch,
        steps: &mut Vec<Step>,
    ) -> Verdict {
        let (Pair { inflected, lemma }, SymbolScratch { nodes, insertions }) = (pair, scratch);
        let states = self.targets.len();
        let width = (lemma.len() + 1) * states;
        let total = width.checked_mul(inflected.len() + 1).filter(|&n| n <= self.max_nodes)?;
        if inflected.len() + lemma.len() + 2 > self.max_steps {
            return None;
        }
        let strides = [width + states, width + states, width, states];
        nodes.resize(total.max(nodes.len()), (NONE, Step::Keep));
        insertions.clear();
        insertions
            .extend(lemma.iter().map(|&symbol| self.row(Step::Insert, [Alphabet::GAP, symbol])));
        for read in (0..=inflected.len()).rev() {
            let left = inflected.get(read).copied();
            let deletion =
                left.map(|left| (Step::Delete, self.row(Step::Delete, [left, Alphabet::GAP])));
            for written in (0..=lemma.len()).rev() {
                let pairing = left.zip(lemma.get(written)).map(|(left, &right)| {
                    let step = if left == right { Step::Keep } else { Step::Substitute };
                    (step, self.row(step, [left, right]))
                });
                let insertion = insertions.get(written).map(|&row| (Step::Insert, row));
                let (here, is_end) =
                    (read * width + written * states, deletion.or(insertion).is_none());
                for (state, targets) in self.targets.iter().enumerate() {
                    let mut best =
                        (if is_end { self.final_costs[state] } else { NONE }, Step::Keep);
                    for choice in [pairing, deletion, insertion] {
                        let Some((step, row)) = choice else { continue };
                        let next = here + strides[step as usize] + targets[step as usize];
                        let cost = self.rows[row + state] + nodes[next].0;
                        best = std::hint::select_unpredictable(cost < best.0, (cost, step), best);
                    }
                    nodes[here + state] = best;
                }
            }
        }

        let (mut here, (mut state, initial_cost)) = (0, self.start);
        let cost = initial_cost + nodes[state].0;
        if cost > NONE / 2 {
            return Some(Err(AlignError::NotPermitted));
        }
        while here + states < total {
            let step = nodes[here + state].1;
            steps.push(step);
            (here, state) = (here + strides[step as usize], self.targets[state][step as usize]);
        }
        Some(Ok(Cost(cost)))
    }
}
