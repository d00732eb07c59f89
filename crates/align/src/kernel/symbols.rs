//! The scalar kernel, for costs that depend on the symbols in ways that the SIMD kernel declines.

use ntvit_core::{Machine, Symbol};
use ntvit_text::Alphabet;

use crate::alignment::{Pair, Step};
use crate::batch::Verdict;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::factored::CostRows;

const MAX_NODES: usize = 1 << 22;
const NONE: i64 = CostRows::NONE;

#[derive(Clone, Debug)]
pub(crate) struct SymbolKernel {
    costs: CostRows,
    max_nodes: usize,
    max_steps: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct SymbolScratch {
    /// For each node, the lowest cost from there to the end, and the first step of that way.
    nodes: Vec<(i64, Step)>,
    insertions: Vec<usize>,
}

impl SymbolKernel {
    pub(super) fn new(machine: &Machine<Weight>, node_limit: usize) -> Option<Self> {
        let costs = CostRows::of(machine)?;
        let dearest = costs.costs().map(i64::abs).max().unwrap_or(0).max(1);
        let max_steps = usize::try_from(NONE / 4 / dearest).unwrap_or(usize::MAX);
        Some(Self {
            costs,
            max_nodes: MAX_NODES.min(node_limit),
            max_steps,
        })
    }

    fn row(&self, step: Step, symbols: [Symbol; 2]) -> usize {
        self.costs
            .own_rows
            .get(&symbols)
            .copied()
            .unwrap_or(step as usize * self.costs.targets.len())
    }

    /// Searches from the end of the words, so that the path can be read from their start.
    pub(super) fn align(
        &self,
        pair: Pair<'_>,
        scratch: &mut SymbolScratch,
        steps: &mut Vec<Step>,
    ) -> Verdict {
        let (Pair { inflected, lemma }, SymbolScratch { nodes, insertions }) = (pair, scratch);
        let states = self.costs.targets.len();
        let width = (lemma.len() + 1) * states;
        let total = width
            .checked_mul(inflected.len() + 1)
            .filter(|&n| n <= self.max_nodes)?;
        if inflected.len() + lemma.len() + 2 > self.max_steps {
            return None;
        }
        let strides = [width + states, width + states, width, states];
        nodes.resize(total.max(nodes.len()), (NONE, Step::Keep));
        insertions.clear();
        insertions.extend(
            lemma
                .iter()
                .map(|&symbol| self.row(Step::Insert, [Alphabet::GAP, symbol])),
        );
        for read in (0..=inflected.len()).rev() {
            let left = inflected.get(read).copied();
            let deletion =
                left.map(|left| (Step::Delete, self.row(Step::Delete, [left, Alphabet::GAP])));
            for written in (0..=lemma.len()).rev() {
                let pairing = left.zip(lemma.get(written)).map(|(left, &right)| {
                    let step = if left == right {
                        Step::Keep
                    } else {
                        Step::Substitute
                    };
                    (step, self.row(step, [left, right]))
                });
                let insertion = insertions.get(written).map(|&row| (Step::Insert, row));
                let (here, is_end) = (
                    read * width + written * states,
                    deletion.or(insertion).is_none(),
                );
                for (state, targets) in self.costs.targets.iter().enumerate() {
                    let mut best = (
                        if is_end {
                            self.costs.final_costs[state]
                        } else {
                            NONE
                        },
                        Step::Keep,
                    );
                    for choice in [pairing, deletion, insertion] {
                        let Some((step, row)) = choice else { continue };
                        let next = here + strides[step as usize] + targets[step as usize];
                        let cost = self.costs.rows[row + state] + nodes[next].0;
                        best = std::hint::select_unpredictable(cost < best.0, (cost, step), best);
                    }
                    nodes[here + state] = best;
                }
            }
        }

        let (mut here, (mut state, initial_cost)) = (0, self.costs.start);
        let cost = initial_cost + nodes[state].0;
        if cost > NONE / 2 {
            return Some(Err(AlignError::NotPermitted));
        }
        while here + states < total {
            let step = nodes[here + state].1;
            steps.push(step);
            (here, state) = (
                here + strides[step as usize],
                self.costs.targets[state][step as usize],
            );
        }
        Some(Ok(Cost(cost)))
    }
}
