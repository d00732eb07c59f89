//! The SIMD kernel, for any costs and a filter of a few states: one pair in each lane.
//!
//! A cell holds the cheapest way to the end, from each state, with so many symbols of each word
//! left. Counting from the end lets pairs of different lengths share the cells. The code is plain
//! array arithmetic, which the compiler turns into whatever vector instructions it may use.

use std::array;

use ntvit_core::Symbol;

use super::table::EditTable;
use crate::alignment::{Pair, Step};
use crate::cost::Cost;

pub(super) const LANES: usize = 8;
type Vector = [u32; LANES];

/// No path. Two of these add up without overflow.
const NONE: u32 = 1 << 30;
const MAX_VECTORS: usize = 1 << 21;

#[derive(Clone, Debug)]
struct LaneRow {
    /// By step, in units of `LaneKernel::unit`.
    costs: [u32; 4],
    targets: [usize; 4],
    final_cost: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct LaneKernel {
    rows: Vec<LaneRow>,
    /// The greatest common divisor of all costs, so that they fit in a lane.
    unit: i64,
    /// The most steps whose costs stay below `NONE`.
    max_steps: usize,
    max_vectors: usize,
    portable: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct LaneScratch {
    /// By symbols left of the form, then of the lemma, then state. A border of `NONE` comes first
    /// in both directions, so that no cell is a special case.
    cells: Vec<Vector>,
    /// The next symbol of each lane, by symbols left.
    inflected: Vec<Vector>,
    lemma: Vec<Vector>,
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl LaneKernel {
    pub(super) fn new(table: &EditTable, node_limit: usize, portable: bool) -> Option<Self> {
        let step_costs = Step::ALL.into_iter().flat_map(|step| table.costs(step));
        let costs: Vec<_> = step_costs.chain(table.final_costs()).collect();
        let unit = costs.iter().copied().fold(0, gcd).max(1);
        let highest = costs.iter().map(|cost| cost / unit).max()?.max(1);
        if costs.iter().any(|&cost| cost < 0) || highest >= i64::from(NONE) {
            return None;
        }
        let scale = |cost: Option<i64>| cost.map_or(NONE, |cost| (cost / unit) as u32);
        let rows = table.rows.iter().map(|row| LaneRow {
            costs: row.moves.map(|found| scale(found.map(|found| found.cost))),
            targets: row.moves.map(|found| found.map_or(0, |found| found.target)),
            final_cost: scale(row.final_cost),
        });
        let ceiling = i64::from(NONE - 1).min(i64::MAX / 2 / unit);
        Some(Self {
            rows: rows.collect(),
            unit,
            max_steps: (ceiling / highest - 1) as usize,
            max_vectors: MAX_VECTORS.min(node_limit),
            portable,
        })
    }

    /// Whether words of these lengths can be searched.
    pub(super) fn takes(&self, inflected: usize, lemma: usize) -> bool {
        let vectors = (inflected + 2).saturating_mul(lemma + 2).saturating_mul(self.rows.len());
        vectors <= self.max_vectors && inflected + lemma <= self.max_steps
    }

    /// Searches up to [`LANES`] pairs, for [`Self::read`] to give their alignments.
    pub(super) fn search<'a>(
        &self,
        pairs: impl Iterator<Item = Pair<'a>> + Clone,
        scratch: &mut LaneScratch,
    ) {
        transpose(pairs.clone().map(|pair| pair.inflected), &mut scratch.inflected);
        transpose(pairs.map(|pair| pair.lemma), &mut scratch.lemma);
        if self.portable {
            self.fill(scratch);
        } else {
            self.fill_fastest(scratch);
        }
    }

    #[allow(unsafe_code)]
    fn fill_fastest(&self, scratch: &mut LaneScratch) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            #[target_feature(enable = "avx2")]
            fn fill_with_avx2(kernel: &LaneKernel, scratch: &mut LaneScratch) {
                kernel.fill(scratch);
            }
            // SAFETY: the processor has just been seen to have AVX2.
            return unsafe { fill_with_avx2(self, scratch) };
        }
        self.fill(scratch);
    }

    #[inline(always)]
    fn fill(&self, LaneScratch { cells, inflected, lemma }: &mut LaneScratch) {
        let states = self.rows.len();
        let width = (lemma.len() + 1) * states;
        if cells.len() < (inflected.len() + 1) * width {
            cells.resize((inflected.len() + 1) * width, [NONE; LANES]);
        }
        cells[..width].fill([NONE; LANES]);
        for (left, form_symbols) in inflected.iter().enumerate() {
            let (above, current) = cells[left * width..][..2 * width].split_at_mut(width);
            current[..states].fill([NONE; LANES]);
            for (right, lemma_symbols) in lemma.iter().enumerate() {
                let (diagonal, deleted) = above[right * states..][..2 * states].split_at(states);
                let (inserted, cell) = current[right * states..][..2 * states].split_at_mut(states);
                let equal: Vector = array::from_fn(|l| {
                    u32::from(form_symbols[l] == lemma_symbols[l]).wrapping_neg()
                });
                for (row, best) in self.rows.iter().zip(cell) {
                    let via = |step: Step, from: &[Vector]| -> Vector {
                        let (rest, cost) =
                            (from[row.targets[step as usize]], row.costs[step as usize]);
                        array::from_fn(|l| rest[l].wrapping_add(cost))
                    };
                    let (keep, replace) =
                        (via(Step::Keep, diagonal), via(Step::Substitute, diagonal));
                    let (delete, insert) =
                        (via(Step::Delete, deleted), via(Step::Insert, inserted));
                    let end = if left + right == 0 { row.final_cost } else { NONE };
                    *best = array::from_fn(|l| {
                        let both = keep[l] & equal[l] | replace[l] & !equal[l];
                        both.min(delete[l]).min(end).min(insert[l])
                    });
                }
            }
        }
    }

    /// Appends the steps of the pair in `lane` and returns their cost, if it has an alignment.
    pub(super) fn read(
        &self,
        table: &EditTable,
        (lane, pair): (usize, Pair<'_>),
        scratch: &LaneScratch,
        steps: &mut Vec<Step>,
    ) -> Option<Cost> {
        let states = self.rows.len();
        let width = (scratch.lemma.len() + 1) * states;
        let (mut left, mut right) = (pair.inflected.len(), pair.lemma.len());
        let mut cell = (left + 1) * width + (right + 1) * states;
        let mut state = table.start.target;
        let total = Some(scratch.cells[cell + state][lane]).filter(|&total| total < NONE)?;
        let back = [width + states, width + states, width, states];
        let mut rest = total;
        while left + right > 0 {
            let row = &self.rows[state];
            let equal = scratch.inflected[left][lane] == scratch.lemma[right][lane];
            let is_best = |step: Step| {
                let step = step as usize;
                scratch.cells[cell - back[step] + row.targets[step]][lane] + row.costs[step] == rest
            };
            let both = if equal { Step::Keep } else { Step::Substitute };
            let step = [both, Step::Delete].into_iter().find(|&step| is_best(step));
            let step = step.unwrap_or(Step::Insert);
            steps.push(step);
            left -= usize::from(step.reads_inflected());
            right -= usize::from(step.reads_lemma());
            cell -= back[step as usize];
            rest -= row.costs[step as usize];
            state = row.targets[step as usize];
        }
        Some(Cost(i64::from(total) * self.unit + table.start.cost))
    }
}

fn transpose<'a>(words: impl Iterator<Item = &'a [Symbol]> + Clone, out: &mut Vec<Vector>) {
    out.clear();
    out.resize(words.clone().map(<[_]>::len).max().unwrap_or(0) + 1, [0; LANES]);
    for (lane, word) in words.enumerate().take(LANES) {
        for (vector, symbol) in out[1..].iter_mut().zip(word.iter().rev()) {
            vector[lane] = symbol.0;
        }
    }
}
