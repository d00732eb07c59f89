//! The least that the pairs of a set can still cost, from any point of an alignment.
//!
//! Within a set, two words can never be aligned more cheaply than on their own. So the cheapest way
//! to the end of each pair, summed over the pairs, is a lower bound on the rest of the whole
//! alignment (Carrillo and Lipman, 1988). The search uses it to take the most promising node first,
//! and to drop the hopeless ones.

use super::block::AlignedBlock;
use super::pairs::{INFINITE_COST, WordSet};
use super::product::BlockProduct;
use crate::factored::{PairGrid, PairPointer, StepShape};

/// The most words for which every pair gets a bound. It is set by hand. The number of pairs grows
/// with the square of the words. The time to build the *guide tree*, which says in what order the
/// words are merged, grows with the cube.
const MAX_WORDS: usize = 160;

/// The cheapest way to the end from each node of one pair's trellis. A node is a state of the model
/// with a *pointer*, which says how many symbols of each word have been read. The earlier word of
/// the pair is aligned as the form, and the later as the lemma.
pub(super) struct PairBound<'a> {
    pub(super) grid: PairGrid<'a>,
    /// The costs, by symbols read of the form, then of the lemma, then by state.
    costs_to_end: Vec<i64>,
    /// How far one more symbol of the form leads in `costs_to_end`.
    form_stride: usize,
    /// How far one more symbol of the lemma leads.
    lemma_stride: usize,
}

impl<'a> PairBound<'a> {
    /// Searches the pair of the two words with these numbers, from its end to its start.
    pub(super) fn new(set: WordSet<'a>, earlier: usize, later: usize) -> Self {
        let grid = set.grid(earlier, later);
        let [form_length, lemma_length] = grid.end();
        let states = set.model.automaton.states.len();
        let mut bound = Self {
            grid,
            costs_to_end: vec![INFINITE_COST; set.trellis_size(earlier, later)],
            form_stride: (lemma_length + 1) * states,
            lemma_stride: states,
        };
        for form_read in (0..=form_length).rev() {
            for lemma_read in (0..=lemma_length).rev() {
                bound.fill_pointer([form_read, lemma_read]);
            }
        }
        bound
    }

    /// The cost of the cheapest way from a node to the end, if there is a way.
    #[inline]
    pub(super) fn cost_to_end(&self, pointer: PairPointer, state: usize) -> Option<i64> {
        let cost = self.costs_to_end[self.first_node(pointer) + state];
        (cost != INFINITE_COST).then_some(cost)
    }

    /// The cost of the pair's best alignment, if it has one.
    pub(super) fn best_cost(&self) -> Option<i64> {
        let start = self.grid.model.automaton.start;
        Some(start.cost + self.cost_to_end([0, 0], start.target)?)
    }

    /// Fills in the nodes of one pointer. Those of all later pointers are filled in already.
    #[inline(always)]
    fn fill_pointer(&mut self, pointer: PairPointer) {
        let grid = self.grid;
        let cell = grid.cell(pointer);
        let is_end = pointer == grid.end();
        let first_node = self.first_node(pointer);
        let first_node_after = StepShape::ALL.map(|shape| self.first_node(shape.advance(pointer)));
        for (number, state) in grid.model.automaton.states.iter().enumerate() {
            let mut best = match state.final_cost {
                Some(cost) if is_end => cost,
                _ => INFINITE_COST,
            };
            for shape in StepShape::ALL {
                let Some(taken) = grid.take(&cell, number, shape) else {
                    continue;
                };
                let rest = self.costs_to_end[first_node_after[shape as usize] + taken.target];
                if rest != INFINITE_COST {
                    best = best.min(taken.cost + rest);
                }
            }
            self.costs_to_end[first_node + number] = best;
        }
    }

    /// Where the nodes of a pointer start in `costs_to_end`.
    #[inline]
    fn first_node(&self, [form_read, lemma_read]: PairPointer) -> usize {
        form_read * self.form_stride + lemma_read * self.lemma_stride
    }
}

/// The bound of every pair of a set.
pub(super) struct SetBounds<'a> {
    pub(super) set: WordSet<'a>,
    /// The bounds, by the later word and then by the earlier one.
    pairs: Vec<Vec<PairBound<'a>>>,
    pub(super) node_limit: usize,
}

impl<'a> SetBounds<'a> {
    /// The bounds, or `None` if there are too many words or they would take over `node_limit`
    /// nodes.
    pub(super) fn new(set: WordSet<'a>, node_limit: usize) -> Option<Self> {
        let words = set.words.len();
        if words > MAX_WORDS {
            return None;
        }
        let mut nodes: usize = 0;
        for later in 0..words {
            for earlier in 0..later {
                nodes = nodes.saturating_add(set.trellis_size(earlier, later));
            }
        }
        if nodes > node_limit {
            return None;
        }
        let mut pairs = Vec::new();
        for later in 0..words {
            let with_earlier_words = (0..later).map(|earlier| PairBound::new(set, earlier, later));
            pairs.push(with_earlier_words.collect());
        }
        Some(Self {
            set,
            pairs,
            node_limit,
        })
    }

    /// The bound of the two words with these numbers.
    pub(super) fn pair(&self, earlier: usize, later: usize) -> &PairBound<'a> {
        &self.pairs[later][earlier]
    }

    /// The machine that aligns `blocks` with each other, and adds up the costs of all pairs of
    /// words from different blocks. A *block* is some words that are aligned already.
    pub(super) fn product<'b>(&'b self, blocks: &'b [AlignedBlock]) -> BlockProduct<'b> {
        let bound_of = |earlier, later| Some(self.pair(earlier, later));
        BlockProduct::new(self.set, blocks, bound_of, self.node_limit)
    }

    /// A block for each word.
    pub(super) fn single_words(&self) -> Vec<AlignedBlock> {
        (0..self.set.words.len())
            .map(|word| AlignedBlock::of_word(word, self.set.length(word)))
            .collect()
    }
}
