//! The SIMD kernel, for any costs and an automaton of a few states: one pair in each lane, as in
//! Rognes (2011).
//!
//! A cell holds the cheapest way to the end, from each state, with so many symbols of each word
//! left. Counting from the end lets pairs of different lengths share the cells.

use ntvit_core::Symbol;
use ntvit_text::Alphabet;

use super::lane_costs::{Added, LaneCosts};
use super::vector::{LANES, Vector, add, blend, lanes};
use crate::alignment::{Pair, Step};
use crate::cost::Cost;
use crate::factored::{FORBIDDEN as NONE, Factored, gcd};

const MAX_VECTORS: usize = 1 << 21;

#[derive(Clone, Debug)]
struct LaneRow {
    /// By step, in units of `LaneKernel::unit`.
    costs: [Vector; 4],
    targets: [usize; 4],
    final_cost: i32,
    /// All ones if deleting, or inserting, switches the gap to the other word.
    switches: [Vector; 2],
}

#[derive(Clone, Debug)]
pub(crate) struct LaneKernel {
    model: Factored,
    rows: Vec<LaneRow>,
    /// A common divisor of all costs, so that they fit in a lane.
    unit: i64,
    min_gap: i32,
    /// The most steps whose costs stay within half of `NONE`, on either side of zero.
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
    costs: LaneCosts,
}

impl LaneRow {
    /// The cheapest way on from this state, given the cells that each shape of step leads to.
    #[inline(always)]
    fn best(
        &self,
        equal: Vector,
        added: &Added,
        [diagonal, deleted, inserted]: [&[Vector]; 3],
    ) -> Vector {
        let keep = add(diagonal[self.targets[0]], self.costs[0]);
        let replace = add(diagonal[self.targets[1]], self.costs[1]);
        let both = add(blend(equal, keep, replace), added.pairing);
        let delete = add(
            add(deleted[self.targets[2]], self.costs[2]),
            added.gap(0, self.switches[0]),
        );
        let insert = add(
            add(inserted[self.targets[3]], self.costs[3]),
            added.gap(1, self.switches[1]),
        );
        lanes(|l| both[l].min(delete[l]).min(NONE).min(insert[l]))
    }
}

impl LaneKernel {
    pub(super) fn new(model: &Factored, node_limit: usize, portable: bool) -> Option<Self> {
        let (table, symbols) = (&model.table, model.symbols.as_deref());
        let unit =
            symbols.map_or_else(|| table.all_costs().fold(0, gcd).abs().max(1), |s| s.unit());
        let highest = table
            .all_costs()
            .map(|cost| cost.abs() / unit)
            .max()?
            .max(1);
        let highest = highest + symbols.map_or(0, |symbols| symbols.max_cost());
        let ceiling = i64::from(NONE / 2 - 1).min(i64::MAX / 2 / unit);
        let scale = |cost: Option<i64>| cost.map_or(NONE, |cost| (cost / unit) as i32);
        let rows = table.rows.iter().map(|row| LaneRow {
            costs: row
                .moves
                .map(|found| [scale(found.map(|found| found.cost)); LANES]),
            targets: row.moves.map(|found| found.map_or(0, |found| found.target)),
            final_cost: scale(row.final_cost),
            switches: [Step::Delete, Step::Insert]
                .map(|step| [-i32::from(row.switches(step)); LANES]),
        });
        Some(Self {
            max_steps: usize::try_from(ceiling / highest - 1).ok()?,
            model: model.clone(),
            rows: rows.collect(),
            unit,
            min_gap: symbols.map_or(0, |symbols| symbols.min_gap()),
            max_vectors: MAX_VECTORS.min(node_limit),
            portable,
        })
    }

    /// Whether words of these lengths can be searched.
    pub(super) fn takes(&self, inflected: usize, lemma: usize) -> bool {
        let vectors = (inflected + 2)
            .saturating_mul(lemma + 2)
            .saturating_mul(self.rows.len());
        vectors <= self.max_vectors && inflected + lemma <= self.max_steps
    }

    /// Whether the pair can be searched. It may be only after this call.
    #[inline]
    pub(super) fn admit(
        &self,
        pair: Pair<'_>,
        alphabet: &Alphabet,
        scratch: &mut LaneScratch,
    ) -> bool {
        self.takes(pair.inflected.len(), pair.lemma.len())
            && self.model.symbols.as_deref().is_none_or(|costs| {
                [pair.inflected, pair.lemma]
                    .iter()
                    .all(|word| scratch.costs.admit(costs, word, alphabet))
            })
    }

    /// Searches up to [`LANES`] pairs, for [`Self::read`] to give their alignments.
    pub(super) fn search<'a>(
        &self,
        pairs: impl Iterator<Item = Pair<'a>> + Clone,
        scratch: &mut LaneScratch,
    ) {
        let (forms, lemmas) = (
            pairs.clone().map(|pair| pair.inflected),
            pairs.map(|pair| pair.lemma),
        );
        transpose(forms.clone(), &mut scratch.inflected);
        transpose(lemmas.clone(), &mut scratch.lemma);
        if let Some(costs) = &self.model.symbols {
            scratch.costs.transpose(costs, 0, forms);
            scratch.costs.transpose(costs, 1, lemmas);
        }
        // With the paper's filter or the model for sounds, the loop over states can be unrolled.
        match (self.model.symbols.is_some(), self.rows.len()) {
            (true, 2) => self.fill_fastest::<true, 2>(scratch),
            (true, 3) => self.fill_fastest::<true, 3>(scratch),
            (true, _) => self.fill_fastest::<true, 0>(scratch),
            (false, _) => self.fill_fastest::<false, 0>(scratch),
        }
    }

    #[allow(unsafe_code)]
    fn fill_fastest<const BY_SYMBOL: bool, const STATES: usize>(&self, scratch: &mut LaneScratch) {
        #[cfg(target_arch = "x86_64")]
        if !self.portable && is_x86_feature_detected!("avx2") {
            #[target_feature(enable = "avx2")]
            fn with_avx2<const B: bool, const S: usize>(
                kernel: &LaneKernel,
                scratch: &mut LaneScratch,
            ) {
                kernel.fill::<B, S>(scratch);
            }
            // SAFETY: the processor has just been seen to have AVX2.
            return unsafe { with_avx2::<BY_SYMBOL, STATES>(self, scratch) };
        }
        self.fill::<BY_SYMBOL, STATES>(scratch);
    }

    /// `STATES` is the number of states, or 0 for any.
    #[inline(always)]
    fn fill<const BY_SYMBOL: bool, const STATES: usize>(&self, scratch: &mut LaneScratch) {
        let LaneScratch {
            cells,
            inflected,
            lemma,
            costs,
        } = scratch;
        let states = if STATES == 0 { self.rows.len() } else { STATES };
        let width = (lemma.len() + 1) * states;
        if cells.len() < (inflected.len() + 1) * width {
            cells.resize((inflected.len() + 1) * width, [NONE; LANES]);
        }
        cells[..width].fill([NONE; LANES]);
        for (left, form_symbols) in inflected.iter().enumerate() {
            let (above, current) = cells[left * width..][..2 * width].split_at_mut(width);
            current[..states].fill([NONE; LANES]);
            if left == 0 {
                let ends = current[states..].iter_mut().zip(&self.rows);
                ends.for_each(|(end, row)| *end = [row.final_cost; LANES]);
            }
            for (right, lemma_symbols) in lemma.iter().enumerate().skip(usize::from(left == 0)) {
                let (diagonal, deleted) = above[right * states..][..2 * states].split_at(states);
                let (inserted, cell) = current[right * states..][..2 * states].split_at_mut(states);
                let equal = lanes(|l| -i32::from(form_symbols[l] == lemma_symbols[l]));
                let added = if BY_SYMBOL {
                    costs.added([left, right], equal, self.min_gap)
                } else {
                    Added::default()
                };
                for (row, best) in self.rows[..states].iter().zip(cell) {
                    *best = row.best(equal, &added, [diagonal, deleted, inserted]);
                }
            }
        }
    }

    /// Appends the steps of the pair in `lane` and returns their cost, if it has an alignment.
    #[inline]
    pub(super) fn read(
        &self,
        (lane, pair): (usize, Pair<'_>),
        scratch: &LaneScratch,
        steps: &mut Vec<Step>,
    ) -> Option<Cost> {
        let (states, start) = (self.rows.len(), self.model.table.start);
        let width = (scratch.lemma.len() + 1) * states;
        let (mut left, mut right) = (pair.inflected.len(), pair.lemma.len());
        let mut cell = (left + 1) * width + (right + 1) * states;
        let mut state = start.target;
        let total = Some(scratch.cells[cell + state][lane]).filter(|&total| total < NONE / 2)?;
        let back = [width + states, width + states, width, states];
        while left + right > 0 {
            let row = &self.rows[state];
            let equal = scratch.inflected[left][lane] == scratch.lemma[right][lane];
            let (mut pairing, mut deleting) = (0, 0);
            if self.model.symbols.is_some() {
                let LaneCosts { sides, matrix, .. } = &scratch.costs;
                let (here, there) = (&sides[0][left], &sides[1][right]);
                let replace = matrix[(here.class[lane] + there.class[lane]) as usize];
                pairing = if equal { here.keep[lane] } else { replace };
                deleting = (here.gap[lane] + there.site[lane]).max(self.min_gap)
                    + (here.switch[lane] & row.switches[0][0]);
            }
            let is_best = |&(step, added): &(Step, i32)| {
                let rest =
                    scratch.cells[cell - back[step as usize] + row.targets[step as usize]][lane];
                rest + row.costs[step as usize][0] + added == scratch.cells[cell + state][lane]
            };
            let both = if equal { Step::Keep } else { Step::Substitute };
            let step = [(both, pairing), (Step::Delete, deleting)]
                .into_iter()
                .find(is_best);
            let step = step.map_or(Step::Insert, |(step, _)| step);
            steps.push(step);
            left -= usize::from(step.reads_inflected());
            right -= usize::from(step.reads_lemma());
            cell -= back[step as usize];
            state = row.targets[step as usize];
        }
        Some(Cost(i64::from(total) * self.unit + start.cost))
    }
}

fn transpose<'a>(words: impl Iterator<Item = &'a [Symbol]> + Clone, out: &mut Vec<Vector>) {
    out.clear();
    out.resize(
        words.clone().map(<[_]>::len).max().unwrap_or(0) + 1,
        [0; LANES],
    );
    for (lane, word) in words.enumerate().take(LANES) {
        for (vector, symbol) in out[1..].iter_mut().zip(word.iter().rev()) {
            vector[lane] = symbol.0.cast_signed();
        }
    }
}
