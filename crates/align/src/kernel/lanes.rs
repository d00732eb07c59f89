//! The SIMD kernel, for any factored model whose automaton has few states.
//!
//! It fills the edit-distance matrices of eight pairs at once, with one pair in each *lane* of the
//! processor's vectors, as in Rognes (2011). A *cell* has a vector for each state of the automaton,
//! which holds the cheapest way from there to the end.
//!
//! Cells are numbered by how many symbols of each word are *left*. So all eight pairs end in the
//! same cell, however long they are, and each starts in the cell of its own lengths. Nothing but
//! costs is stored. A pair's steps are found afterwards, by asking at each cell which step accounts
//! for its cost.
//!
//! In a *factored* model, a step costs what a small automaton charges for it, plus what its symbols
//! add. `factored/mod.rs` describes it.

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Side};

use super::lane_costs::{AddedCosts, AddedInLane, LaneCosts};
use super::vector::{LANES, LaneVector, Mask, add, blend, each_lane, mask_lane};
use crate::alignment::SymbolPair;
use crate::cost::{Cost, common_unit};
use crate::factored::{FORBIDDEN, FactoredModel, StepState};
use crate::step::{ByStep, Step};

/// The most vectors of one matrix, which then takes 64 MiB. A larger pair is left to a slower
/// search.
const MAX_VECTORS: usize = 1 << 21;

/// Real costs stay below this, on either side of zero. So a total that reaches it includes a
/// forbidden step, even if negative costs have lowered it since.
const MIN_FORBIDDEN_TOTAL: i32 = FORBIDDEN / 2;

/// A vector in which no lane has a path.
const NO_PATHS: LaneVector = [FORBIDDEN; LANES];

/// As the parameter `STATES`, this says that the number of states is known only at run time.
const ANY_NUMBER: usize = 0;

/// One state of the automaton, with its costs in the kernel's unit and copied to every lane.
#[derive(Clone, Debug)]
struct LaneState {
    /// A step that is not permitted costs [`FORBIDDEN`].
    costs: ByStep<LaneVector>,
    targets: ByStep<usize>,
    final_cost: i32,
    /// Whether a gap would be a *switch* here, by the [`Side`] whose symbol stands opposite it. A
    /// switch is a deletion straight after an insertion, or the reverse.
    is_switch: [Mask; 2],
}

/// The three cells that the steps from one cell lead to. Each has a vector for each state.
#[derive(Clone, Copy)]
struct NextCells<'a> {
    after_pairing: &'a [LaneVector],
    after_deleting: &'a [LaneVector],
    after_inserting: &'a [LaneVector],
}

impl LaneState {
    fn new(state: &StepState, unit: i64) -> Self {
        let mut costs = ByStep::from_fn(|_| NO_PATHS);
        let mut targets = ByStep::default();
        for step in Step::ALL {
            if let Some(permitted) = state.moves[step] {
                costs[step] = [(permitted.cost / unit) as i32; LANES];
                targets[step] = permitted.target;
            }
        }
        let final_cost = match state.final_cost {
            Some(cost) => (cost / unit) as i32,
            None => FORBIDDEN,
        };
        let is_switch = [
            [mask_lane(state.is_switch(Step::Delete)); LANES],
            [mask_lane(state.is_switch(Step::Insert)); LANES],
        ];
        Self {
            costs,
            targets,
            final_cost,
            is_switch,
        }
    }

    /// The cheapest way from this state in one cell to the end.
    #[inline(always)]
    fn best_cost(&self, are_equal: Mask, added: &AddedCosts, next: NextCells<'_>) -> LaneVector {
        let keep = self.cost_by(Step::Keep, next.after_pairing);
        let substitute = self.cost_by(Step::Substitute, next.after_pairing);
        let pair = add(blend(are_equal, keep, substitute), added.pairing);
        let delete = add(
            self.cost_by(Step::Delete, next.after_deleting),
            added.gap(Side::Form, self.is_switch[Side::Form]),
        );
        let insert = add(
            self.cost_by(Step::Insert, next.after_inserting),
            added.gap(Side::Lemma, self.is_switch[Side::Lemma]),
        );
        // Without the cap, forbidden steps would add up from cell to cell and overflow.
        each_lane(|lane| {
            let best = pair[lane].min(delete[lane]).min(FORBIDDEN);
            best.min(insert[lane])
        })
    }

    /// What the automaton charges for `step`, plus the cheapest way on from where it leads.
    #[inline(always)]
    fn cost_by(&self, step: Step, next_cell: &[LaneVector]) -> LaneVector {
        add(next_cell[self.targets[step]], self.costs[step])
    }
}

#[derive(Clone, Debug)]
pub(super) struct LaneKernel {
    model: FactoredModel,
    states: Vec<LaneState>,
    /// A common divisor of all costs, in billionths. As multiples of this unit, the costs fit in a
    /// lane's 32 bits.
    unit: i64,
    /// The least that symbols add to a gap.
    min_gap: i32,
    /// The most steps whose costs are sure to stay below [`MIN_FORBIDDEN_TOTAL`].
    max_steps: usize,
    max_vectors: usize,
    /// Whether to do without AVX2, even if the processor has it.
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
    portable: bool,
}

/// The kernel's working memory.
#[derive(Clone, Debug, Default)]
pub(super) struct LaneScratch {
    /// The matrix: by symbols left of the form, then of the lemma, then by state. A border of
    /// forbidden cells comes first in both directions, so that no step needs a test for the edge.
    cells: Vec<LaneVector>,
    /// The next symbol of each lane's form, by symbols left.
    forms: Vec<LaneVector>,
    /// The next symbol of each lane's lemma, by symbols left.
    lemmas: Vec<LaneVector>,
    costs: LaneCosts,
}

impl LaneKernel {
    /// The kernel for `model`, or `None` if not even one of its costs fits in a lane.
    pub(super) fn new(model: &FactoredModel, node_limit: usize, portable: bool) -> Option<Self> {
        let automaton = &model.automaton;
        let symbols = model.symbols.as_deref();
        let unit = match symbols {
            Some(symbols) => symbols.unit(),
            None => common_unit(automaton.step_and_final_costs()),
        };
        let dearest_in_automaton = automaton.step_and_final_costs().map(i64::abs).max()?;
        let dearest_added = symbols.map_or(0, |symbols| symbols.max_cost());
        let dearest_step = (dearest_in_automaton / unit).max(1) + dearest_added;

        // A total must also fit in a `Cost` once it is multiplied by the unit again.
        let max_total = i64::from(MIN_FORBIDDEN_TOTAL - 1).min(i64::MAX / 2 / unit);
        // The total also includes the cost of ending, which takes the room of one step.
        let max_steps = usize::try_from(max_total / dearest_step - 1).ok()?;
        let states = automaton.states.iter();
        Some(Self {
            model: model.clone(),
            states: states.map(|state| LaneState::new(state, unit)).collect(),
            unit,
            min_gap: symbols.map_or(0, |symbols| symbols.min_gap()),
            max_steps,
            max_vectors: MAX_VECTORS.min(node_limit),
            portable,
        })
    }

    /// Whether words of these lengths can be searched.
    pub(super) fn takes_lengths(&self, form_length: usize, lemma_length: usize) -> bool {
        // Each direction has a cell for the word's end and one for the border.
        let cells = (form_length + 2).saturating_mul(lemma_length + 2);
        let vectors = cells.saturating_mul(self.states.len());
        vectors <= self.max_vectors && form_length + lemma_length <= self.max_steps
    }

    /// Prepares the costs of the pair's symbols, and returns whether the pair can be searched.
    #[inline]
    pub(super) fn admit(
        &self,
        pair: SymbolPair<'_>,
        alphabet: &Alphabet,
        scratch: &mut LaneScratch,
    ) -> bool {
        if !self.takes_lengths(pair.inflected.len(), pair.lemma.len()) {
            return false;
        }
        let Some(costs) = &self.model.symbols else {
            return true;
        };
        scratch.costs.admit(costs, pair.inflected, alphabet)
            && scratch.costs.admit(costs, pair.lemma, alphabet)
    }

    /// Fills the matrix for up to [`LANES`] admitted pairs. [`Self::read_alignment`] then gives the
    /// result of each.
    pub(super) fn search<'a>(
        &self,
        pairs: impl Iterator<Item = SymbolPair<'a>> + Clone,
        scratch: &mut LaneScratch,
    ) {
        let forms = pairs.clone().map(|pair| pair.inflected);
        let lemmas = pairs.map(|pair| pair.lemma);
        transpose(forms.clone(), &mut scratch.forms);
        transpose(lemmas.clone(), &mut scratch.lemmas);
        let Some(costs) = &self.model.symbols else {
            self.fill_fastest::<false, ANY_NUMBER>(scratch);
            return;
        };
        scratch.costs.transpose(costs, Side::Form, forms);
        scratch.costs.transpose(costs, Side::Lemma, lemmas);
        // A learned model with the default filter has two states, and the model for sounds three.
        // Both get copies of the loop in which the compiler knows that number, and can unroll it.
        match self.states.len() {
            2 => self.fill_fastest::<true, 2>(scratch),
            3 => self.fill_fastest::<true, 3>(scratch),
            _ => self.fill_fastest::<true, ANY_NUMBER>(scratch),
        }
    }

    /// Runs [`Self::fill`] with the best instructions that this processor has.
    #[allow(unsafe_code)]
    fn fill_fastest<const SYMBOLS_ADD: bool, const STATES: usize>(
        &self,
        scratch: &mut LaneScratch,
    ) {
        #[cfg(target_arch = "x86_64")]
        if !self.portable && is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has just been seen to have AVX2.
            unsafe { self.fill_with_avx2::<SYMBOLS_ADD, STATES>(scratch) };
            return;
        }
        self.fill::<SYMBOLS_ADD, STATES>(scratch);
    }

    /// A second copy of [`Self::fill`], which is inlined here and so compiled for AVX2.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn fill_with_avx2<const SYMBOLS_ADD: bool, const STATES: usize>(
        &self,
        scratch: &mut LaneScratch,
    ) {
        self.fill::<SYMBOLS_ADD, STATES>(scratch);
    }

    /// Fills the matrix. `SYMBOLS_ADD` says whether the model has costs for symbols, and `STATES`
    /// is the number of states or [`ANY_NUMBER`].
    #[inline(always)]
    fn fill<const SYMBOLS_ADD: bool, const STATES: usize>(&self, scratch: &mut LaneScratch) {
        let LaneScratch {
            cells,
            forms,
            lemmas,
            costs,
        } = scratch;
        let states = if STATES == ANY_NUMBER {
            self.states.len()
        } else {
            STATES
        };
        let row_length = (lemmas.len() + 1) * states;
        let matrix_length = (forms.len() + 1) * row_length;
        if cells.len() < matrix_length {
            cells.resize(matrix_length, NO_PATHS);
        }
        let border_row = &mut cells[..row_length];
        border_row.fill(NO_PATHS);

        for (form_left, form_symbols) in forms.iter().enumerate() {
            // Cutting slices of known lengths lets the compiler drop most bounds checks.
            let two_rows = &mut cells[form_left * row_length..][..2 * row_length];
            let (previous_row, row) = two_rows.split_at_mut(row_length);
            let border_cell = &mut row[..states];
            border_cell.fill(NO_PATHS);

            // The cell in which nothing is left of either word holds the costs of ending.
            let mut cells_done = 0;
            if form_left == 0 {
                for (vector, state) in row[states..].iter_mut().zip(&self.states) {
                    *vector = [state.final_cost; LANES];
                }
                cells_done = 1;
            }
            for (lemma_left, lemma_symbols) in lemmas.iter().enumerate().skip(cells_done) {
                let cells_above = &previous_row[lemma_left * states..][..2 * states];
                let (after_pairing, after_deleting) = cells_above.split_at(states);
                let cells_here = &mut row[lemma_left * states..][..2 * states];
                let (after_inserting, cell) = cells_here.split_at_mut(states);
                let next = NextCells {
                    after_pairing,
                    after_deleting,
                    after_inserting,
                };
                let are_equal =
                    each_lane(|lane| mask_lane(form_symbols[lane] == lemma_symbols[lane]));
                let added = if SYMBOLS_ADD {
                    costs.added(form_left, lemma_left, are_equal, self.min_gap)
                } else {
                    AddedCosts::default()
                };
                for (state, vector) in self.states[..states].iter().zip(cell) {
                    *vector = state.best_cost(are_equal, &added, next);
                }
            }
        }
    }

    /// Appends the steps of `pair`, which was searched in `lane`, and returns their cost. The
    /// result is `None` if it has no permitted alignment.
    #[inline]
    pub(super) fn read_alignment(
        &self,
        lane: usize,
        pair: SymbolPair<'_>,
        scratch: &LaneScratch,
        steps: &mut Vec<Step>,
    ) -> Option<Cost> {
        let start = self.model.automaton.start;
        let cell_length = self.states.len();
        let row_length = (scratch.lemmas.len() + 1) * cell_length;
        // A step leaves fewer symbols, and so leads this far back in the matrix.
        let diagonal = row_length + cell_length;
        let strides = ByStep::new(diagonal, diagonal, row_length, cell_length);

        let mut form_left = pair.inflected.len();
        let mut lemma_left = pair.lemma.len();
        let mut cell = (form_left + 1) * row_length + (lemma_left + 1) * cell_length;
        let mut state_number = start.target;
        let total = scratch.cells[cell + state_number][lane];
        if total >= MIN_FORBIDDEN_TOTAL {
            return None;
        }
        while form_left + lemma_left > 0 {
            let state = &self.states[state_number];
            let are_equal = scratch.forms[form_left][lane] == scratch.lemmas[lemma_left][lane];
            let mut added = AddedInLane::default();
            if self.model.symbols.is_some() {
                let left = [form_left, lemma_left];
                let switch_mask = state.is_switch[Side::Form][0];
                let costs = &scratch.costs;
                added = costs.added_in_lane(lane, left, are_equal, self.min_gap, switch_mask);
            }

            // The step to take is the first that accounts for the cell's cost. Ties go to pairing,
            // then to deleting, and then to inserting.
            let best = scratch.cells[cell + state_number][lane];
            let cost_by = |step: Step| {
                let next_node = cell - strides[step] + state.targets[step];
                scratch.cells[next_node][lane] + state.costs[step][0]
            };
            let pairing = Step::pairing(are_equal);
            let step = if cost_by(pairing) + added.pairing == best {
                pairing
            } else if cost_by(Step::Delete) + added.deletion == best {
                Step::Delete
            } else {
                Step::Insert
            };
            steps.push(step);

            // Booleans are subtracted as numbers, since a branch would often be mispredicted.
            form_left -= usize::from(step.reads_inflected());
            lemma_left -= usize::from(step.reads_lemma());
            cell -= strides[step];
            state_number = state.targets[step];
        }
        Some(Cost(i64::from(total) * self.unit + start.cost))
    }
}

/// Lays out up to [`LANES`] words, so that `vectors[n]` has each word's next symbol when `n` of its
/// symbols are left. The lanes of shorter words are padded, and those cells are never read.
fn transpose<'a>(words: impl Iterator<Item = &'a [Symbol]> + Clone, vectors: &mut Vec<LaneVector>) {
    let longest = words.clone().map(|word| word.len()).max().unwrap_or(0);
    vectors.clear();
    vectors.resize(longest + 1, [0; LANES]);
    for (lane, word) in words.enumerate().take(LANES) {
        for (vector, symbol) in vectors[1..].iter_mut().zip(word.iter().rev()) {
            vector[lane] = symbol.0.cast_signed();
        }
    }
}
