//! The scalar kernel, for machines that list costs for their symbols and that the SIMD kernel
//! cannot take, such as one in which *ä* opposite *a* is cheap only after a kept letter.
//!
//! It is the textbook algorithm for edit distance, with a *node* for each state of the machine in
//! each cell of the matrix. The matrix is filled from the ends of the words, so that the steps can
//! be read from their start, where ties are decided.

use std::hint::select_unpredictable;

use ntvit_core::Machine;
use ntvit_text::Alphabet;

use crate::alignment::SymbolPair;
use crate::batch::PairVerdict;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::factored::CostRows;
use crate::step::{ByStep, Step};

/// The most nodes of one matrix, which then takes 64 MiB. A larger pair is *declined*, which leaves
/// it to the general engine.
const MAX_NODES: usize = 1 << 22;

const NO_PATH: i64 = CostRows::NO_PATH;
/// The kernel takes only pairs whose real costs stay within this, on either side of zero.
const MAX_REAL_COST: i64 = NO_PATH / 4;
/// A total above this includes a forbidden step, even if negative costs have lowered it since.
const MAX_PERMITTED_TOTAL: i64 = NO_PATH / 2;
/// A path pays for its start and its end, besides its steps.
const COSTS_BESIDES_STEPS: usize = 2;

#[derive(Clone, Debug)]
pub(super) struct ScalarKernel {
    table: CostRows,
    max_nodes: usize,
    /// How many times the machine's largest cost fits into [`MAX_REAL_COST`].
    max_costs_in_sum: usize,
}

/// The kernel's working memory.
#[derive(Clone, Debug, Default)]
pub(super) struct ScalarScratch {
    /// The nodes, by symbols read of the form, then by symbols read of the lemma, then by state.
    nodes: Vec<BestWayOn>,
    /// For each symbol of the lemma, the row of the table that has the cost of inserting it in each
    /// state. Finding a row takes a hash, so these are found once for a pair.
    insertion_rows: Vec<usize>,
}

/// The cheapest way from a node to the end.
#[derive(Clone, Copy, Debug)]
struct BestWayOn {
    cost: i64,
    first_step: Step,
}

impl BestWayOn {
    /// Ending at a node for this cost. The step is never read.
    #[inline]
    fn ending(cost: i64) -> Self {
        Self {
            cost,
            first_step: Step::Keep,
        }
    }
}

/// A step that leaves a cell, with where the row of its costs starts in the table.
#[derive(Clone, Copy)]
struct StepWithRow {
    step: Step,
    row: usize,
}

/// Where the cells of one pair's matrix lie among its nodes.
#[derive(Clone, Copy)]
struct MatrixLayout {
    /// The number of nodes in a cell.
    states: usize,
    /// The number of nodes that have read equally much of the form.
    width: usize,
    nodes: usize,
}

impl MatrixLayout {
    /// The first node of the cell in which so many symbols have been read.
    #[inline]
    fn cell(self, form_read: usize, lemma_read: usize) -> usize {
        form_read * self.width + lemma_read * self.states
    }

    /// How far each step leads from the first node of one cell to that of the next.
    #[inline]
    fn strides(self) -> ByStep<usize> {
        let diagonal = self.width + self.states;
        ByStep::new(diagonal, diagonal, self.width, self.states)
    }
}

impl ScalarKernel {
    /// The kernel for `machine`, or `None` if it cannot be kept as a table.
    pub(super) fn new(machine: &Machine<Weight>, node_limit: usize) -> Option<Self> {
        let table = CostRows::of(machine)?;
        let dearest = table.real_costs().map(i64::abs).max().unwrap_or(0);
        let max_costs_in_sum = MAX_REAL_COST / dearest.max(1);
        Some(Self {
            table,
            max_nodes: MAX_NODES.min(node_limit),
            max_costs_in_sum: usize::try_from(max_costs_in_sum).unwrap_or(usize::MAX),
        })
    }

    /// Appends the pair's steps and returns their cost, or declines a pair that is too long.
    pub(super) fn align(
        &self,
        pair: SymbolPair<'_>,
        scratch: &mut ScalarScratch,
        steps: &mut Vec<Step>,
    ) -> PairVerdict {
        let layout = self.layout(pair)?;
        self.fill(pair, layout, scratch);
        Some(self.read_alignment(layout, &scratch.nodes, steps))
    }

    /// The layout of the pair's matrix, or `None` if it or its costs could get too large.
    #[inline]
    fn layout(&self, pair: SymbolPair<'_>) -> Option<MatrixLayout> {
        let states = self.table.states();
        let width = (pair.lemma.len() + 1) * states;
        let nodes = width.checked_mul(pair.inflected.len() + 1)?;
        let most_costs = pair.inflected.len() + pair.lemma.len() + COSTS_BESIDES_STEPS;
        if nodes > self.max_nodes || most_costs > self.max_costs_in_sum {
            return None;
        }
        Some(MatrixLayout {
            states,
            width,
            nodes,
        })
    }

    /// Finds the cheapest way on from every node.
    #[inline]
    fn fill(&self, pair: SymbolPair<'_>, layout: MatrixLayout, scratch: &mut ScalarScratch) {
        let SymbolPair { inflected, lemma } = pair;
        let ScalarScratch {
            nodes,
            insertion_rows,
        } = scratch;
        if nodes.len() < layout.nodes {
            nodes.resize(layout.nodes, BestWayOn::ending(NO_PATH));
        }
        insertion_rows.clear();
        for &symbol in lemma {
            insertion_rows.push(self.table.row(Step::Insert, [Alphabet::GAP, symbol]));
        }

        let strides = layout.strides();
        for form_read in (0..=inflected.len()).rev() {
            let form_symbol = inflected.get(form_read).copied();
            let deletion = form_symbol.map(|symbol| StepWithRow {
                step: Step::Delete,
                row: self.table.row(Step::Delete, [symbol, Alphabet::GAP]),
            });
            for lemma_read in (0..=lemma.len()).rev() {
                let mut pairing = None;
                if let Some(form_symbol) = form_symbol
                    && let Some(&lemma_symbol) = lemma.get(lemma_read)
                {
                    let step = Step::pairing(form_symbol == lemma_symbol);
                    let row = self.table.row(step, [form_symbol, lemma_symbol]);
                    pairing = Some(StepWithRow { step, row });
                }
                let insertion = insertion_rows.get(lemma_read).map(|&row| StepWithRow {
                    step: Step::Insert,
                    row,
                });
                let cell = layout.cell(form_read, lemma_read);
                self.fill_cell(cell, [pairing, deletion, insertion], &strides, nodes);
            }
        }
    }

    /// Fills the nodes of one cell, given the steps that leave it. Of equally cheap steps, the
    /// earliest in `choices` wins.
    #[inline(always)]
    fn fill_cell(
        &self,
        cell: usize,
        choices: [Option<StepWithRow>; 3],
        strides: &ByStep<usize>,
        nodes: &mut [BestWayOn],
    ) {
        let [_, deletion, insertion] = choices;
        let is_end = deletion.is_none() && insertion.is_none();
        for (state, targets) in self.table.targets.iter().enumerate() {
            let final_cost = if is_end {
                self.table.final_costs[state]
            } else {
                NO_PATH
            };
            let mut best = BestWayOn::ending(final_cost);
            for choice in choices {
                let Some(StepWithRow { step, row }) = choice else {
                    continue;
                };
                let next_node = cell + strides[step] + targets[step];
                let way = BestWayOn {
                    cost: self.table.costs[row + state] + nodes[next_node].cost,
                    first_step: step,
                };
                // Only a cheaper step wins, so a tie goes to the earlier one. Which one wins
                // depends on the words, and a branch would often be mispredicted.
                best = select_unpredictable(way.cost < best.cost, way, best);
            }
            nodes[cell + state] = best;
        }
    }

    /// Follows the best steps from the first cell to the last.
    #[inline]
    fn read_alignment(
        &self,
        layout: MatrixLayout,
        nodes: &[BestWayOn],
        steps: &mut Vec<Step>,
    ) -> Result<Cost, AlignError> {
        let mut state = self.table.start.target;
        let total = self.table.start.cost + nodes[state].cost;
        if total > MAX_PERMITTED_TOTAL {
            return Err(AlignError::NotPermitted);
        }
        let strides = layout.strides();
        let last_cell = layout.nodes - layout.states;
        let mut cell = 0;
        while cell < last_cell {
            let step = nodes[cell + state].first_step;
            steps.push(step);
            cell += strides[step];
            state = self.table.targets[state][step];
        }
        Ok(Cost(total))
    }
}
