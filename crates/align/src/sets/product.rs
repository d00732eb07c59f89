//! The machine that aligns blocks of words with each other, with a tape for each block.
//!
//! A *block* is some words that are aligned with each other already, and the *pair model* is the
//! edit model for two words. A transition makes one column: some of the blocks *move* on by one of
//! their columns, and the others get a gap. Each *link*, a pair of words in different blocks, then
//! takes one step of the pair model, or none if neither word has a symbol there. The transition
//! costs the sum of those steps, and a state holds the model's state for every link. So the machine
//! is the product of the pair model over all links.
//!
//! That is far too large to write down, so the best-first search asks for the part that it needs.
//! With a block for each word, it finds the best alignment of the set. With two blocks, it merges
//! them.
//!
//! *Work* is counted in steps of pairs and not in seconds, so that a search with a budget gives the
//! same result on every computer.
//!
//! `Weight::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use std::rc::Rc;

use ntvit_core::{LazyTrellis, SearchError, Semiring, Successor, Symbol, Tropical, best_first};
use ntvit_text::Side;

use super::block::{AlignedBlock, BlockRow};
use super::bounds::PairBound;
use super::pairs::WordSet;
use crate::cost::Weight;
use crate::factored::StepShape;

// These are set by hand. Each trades the quality of a large set's alignment against its time.

/// The work that an exact search may do for each node that the user's limit allows.
const WORK_PER_ALLOWED_NODE: usize = 2;
/// Making a node takes about as long as this many steps of pairs.
const WORK_PER_NODE: usize = 24;
/// The work of finding what a link costs, which tries each way that its two blocks can move.
const WORK_PER_LINK: usize = MOVEMENTS;
/// About the work that all merges of one set may take together. It decides the width of each
/// [`MergeBeam`].
const MERGING_WORK: usize = 2_000_000;
/// The widest beam, which small sets get.
const MAX_BEAM_WIDTH: usize = 64;

/// The work that an exact search may do under the user's node limit.
pub(super) fn proof_budget(node_limit: usize) -> usize {
    node_limit.saturating_mul(WORK_PER_ALLOWED_NODE)
}

/// A node of the search. It holds how many columns of each block have been read, and then the
/// model's state for each link. The states are left out if the model has just one.
pub(super) type ProductNode = Rc<[u16]>;

/// The number of ways in which two blocks can move or stay.
const MOVEMENTS: usize = 4;

/// The number of one of those ways. It indexes tables, so that the hot loops need no branch.
#[inline]
fn movement(earlier_block_moves: bool, later_block_moves: bool) -> usize {
    2 * usize::from(earlier_block_moves) + usize::from(later_block_moves)
}

/// Two words in different blocks. Both arrays are by [`Side`], and the earlier word is the form.
struct WordLink<'a> {
    /// The number of each word's block.
    blocks: [usize; 2],
    rows: [&'a BlockRow; 2],
    bound: &'a PairBound<'a>,
}

/// What some steps of links cost.
#[derive(Clone, Copy, Default)]
struct StepsPrice {
    cost: i64,
    /// How much these steps raise the lowest total cost that their pairs can still reach. It is
    /// never negative.
    slack: i64,
}

impl StepsPrice {
    #[inline]
    fn plus(self, other: Self) -> Self {
        Self {
            cost: self.cost + other.cost,
            slack: self.slack + other.slack,
        }
    }
}

/// The node whose successors are being made.
#[derive(Clone, Copy)]
struct Expansion<'n> {
    node: &'n [u16],
    /// The least that the way from it to the end can cost.
    bound: i64,
}

/// A limit on the search of two blocks. Of the nodes that have read equally many columns, it lets
/// only the first few be expanded, which are the most promising.
struct MergeBeam {
    width: usize,
    /// The nodes that have been let in, by the number of columns that they have read.
    levels: Vec<Vec<ProductNode>>,
}

impl MergeBeam {
    /// Whether `node` is in the beam. It is let in if there is room.
    fn admits(&mut self, node: &ProductNode) -> bool {
        let level = &mut self.levels[usize::from(node[0]) + usize::from(node[1])];
        if level.contains(node) {
            return true;
        }
        if level.len() == self.width {
            return false;
        }
        level.push(node.clone());
        true
    }
}

/// The machine for some blocks, with the state of its search.
pub(super) struct BlockProduct<'a> {
    set: WordSet<'a>,
    blocks: &'a [AlignedBlock],
    links: Vec<WordLink<'a>>,
    beam: Option<MergeBeam>,
    /// If present, a symbol for each column of two blocks. Two columns are then joined only if
    /// their symbols are equal.
    column_symbols: Option<[Vec<Symbol>; 2]>,
    /// The work so far.
    pub(super) work: usize,
    budget: usize,
    node_limit: usize,

    /// What the links between two blocks cost from the current node: by the later block, then the
    /// earlier one, then their [`movement`]. A price is `None` if some link does not permit that
    /// movement.
    prices: Vec<[Option<StepsPrice>; MOVEMENTS]>,
    /// The state that each link goes to from the current node, by the [`movement`] of its blocks.
    targets: Vec<[u16; MOVEMENTS]>,
    /// For each block, whether it moves in the column that is being chosen.
    moves: Vec<bool>,
    /// The successor that is being put together. It is kept to spare an allocation.
    next_node: Vec<u16>,
}

impl<'a> BlockProduct<'a> {
    /// The machine for `blocks`. `bound_of` is given the numbers of an earlier and a later word,
    /// and returns the lower bounds on that pair's cost. A pair for which it returns `None` is left
    /// out of the costs.
    pub(super) fn new(
        set: WordSet<'a>,
        blocks: &'a [AlignedBlock],
        bound_of: impl Fn(usize, usize) -> Option<&'a PairBound<'a>>,
        node_limit: usize,
    ) -> Self {
        let mut links = Vec::new();
        for later_block in 0..blocks.len() {
            for earlier_block in 0..later_block {
                add_links(blocks, earlier_block, later_block, &bound_of, &mut links);
            }
        }
        Self {
            prices: vec![[None; MOVEMENTS]; blocks.len() * blocks.len()],
            targets: vec![[0; MOVEMENTS]; links.len()],
            moves: vec![false; blocks.len()],
            next_node: Vec::new(),
            set,
            blocks,
            links,
            beam: None,
            column_symbols: None,
            work: 0,
            budget: usize::MAX,
            node_limit,
        }
    }

    /// Makes the search give up after this much work.
    pub(super) fn with_budget(mut self, budget: usize) -> Self {
        self.budget = budget;
        self
    }

    /// Makes the search of two blocks follow only a beam of nodes, so that it is quick but may miss
    /// the best path. The more pairs the set has, the narrower is the beam.
    pub(super) fn with_beam(mut self) -> Self {
        let columns: usize = self.blocks.iter().map(AlignedBlock::width).sum();
        let levels = columns + 1;
        let pairs = self.set.words.len().pow(2) / 2 + 1;
        self.beam = Some(MergeBeam {
            width: (MERGING_WORK / pairs / levels).clamp(1, MAX_BEAM_WIDTH),
            levels: vec![Vec::new(); levels],
        });
        self
    }

    /// Makes the search of two blocks join two columns only if their topmost symbols are equal.
    pub(super) fn joining_only_equal_columns(mut self) -> Self {
        let first = self.blocks[0].top_symbols(self.set.words);
        let second = self.blocks[1].top_symbols(self.set.words);
        self.column_symbols = Some([first, second]);
        self
    }

    /// The first cheapest alignment of the blocks, with what its links cost. The result is `None`
    /// if there is none that costs at most `cutoff`.
    pub(super) fn search(
        &mut self,
        cutoff: i64,
    ) -> Result<Option<(i64, AlignedBlock)>, SearchError> {
        let node_limit = self.node_limit;
        // A node counts the columns in 16 bits.
        let mut widths = self.blocks.iter().map(AlignedBlock::width);
        if widths.any(|width| width >= usize::from(u16::MAX)) {
            return Err(SearchError::OverLimit(node_limit));
        }
        let Some((weight, path)) = best_first(self, Tropical(cutoff), node_limit)? else {
            return Ok(None);
        };
        Ok(Some((weight.0, AlignedBlock::merge(self.blocks, &path))))
    }

    fn nodes_have_states(&self) -> bool {
        self.set.model.automaton.states.len() > 1
    }

    /// The model's state for the link with this number.
    #[inline]
    fn link_state(&self, node: &[u16], link: usize) -> usize {
        match node.get(self.blocks.len() + link) {
            Some(&state) => usize::from(state),
            None => 0,
        }
    }

    /// Whether the block with this number has a column left at `node`.
    #[inline]
    fn can_move(&self, node: &[u16], block: usize) -> bool {
        usize::from(node[block]) < self.blocks[block].width()
    }

    /// Fills in `prices` and `targets` for `node`, and returns the least that the way from there to
    /// the end can cost.
    fn price_links(&mut self, node: &[u16]) -> i64 {
        self.prices.fill([Some(StepsPrice::default()); MOVEMENTS]);
        let mut bound = 0;
        for link in 0..self.links.len() {
            bound += self.price_link(node, link);
        }
        if let Some([first, second]) = &self.column_symbols
            && first.get(usize::from(node[0])) != second.get(usize::from(node[1]))
        {
            let between_both = self.prices_index(0, 1);
            self.prices[between_both][movement(true, true)] = None;
        }
        self.work += WORK_PER_LINK * self.links.len();
        bound
    }

    /// Where `prices` has the links between two blocks, given in either order.
    #[inline]
    fn prices_index(&self, block: usize, other: usize) -> usize {
        block.max(other) * self.blocks.len() + block.min(other)
    }

    /// Adds one link's steps to `prices`, fills in its `targets`, and returns its bound.
    #[inline(always)]
    fn price_link(&mut self, node: &[u16], number: usize) -> i64 {
        let link = &self.links[number];
        let state = self.link_state(node, number);
        let [form_block, lemma_block] = link.blocks;
        let form_column = usize::from(node[form_block]);
        let lemma_column = usize::from(node[lemma_block]);
        let pointer = [
            link.rows[Side::Form].symbols_before[form_column] as usize,
            link.rows[Side::Lemma].symbols_before[lemma_column] as usize,
        ];
        let form_has_symbol = link.rows[Side::Form].has_symbol(form_column);
        let lemma_has_symbol = link.rows[Side::Lemma].has_symbol(lemma_column);
        let bound = link.bound.cost_to_end(pointer, state);
        let bound = bound.expect("no successor is a dead end");

        // A movement that reads neither word costs the link nothing, and leaves it in its state.
        self.targets[number] = [state as u16; MOVEMENTS];
        if !form_has_symbol && !lemma_has_symbol {
            return bound;
        }
        let grid = link.bound.grid;
        let cell = grid.cell(pointer);
        let index = self.prices_index(form_block, lemma_block);
        let prices = &mut self.prices[index];
        for (form_moves, lemma_moves) in [(true, true), (true, false), (false, true)] {
            let reads_form = form_moves && form_has_symbol;
            let reads_lemma = lemma_moves && lemma_has_symbol;
            let Some(shape) = StepShape::of(reads_form, reads_lemma) else {
                continue;
            };
            let way = if form_block < lemma_block {
                movement(form_moves, lemma_moves)
            } else {
                movement(lemma_moves, form_moves)
            };
            if let Some(sum) = prices[way]
                && let Some(taken) = grid.take(&cell, state, shape)
                && let Some(rest) = link.bound.cost_to_end(shape.advance(pointer), taken.target)
            {
                let price = StepsPrice {
                    cost: taken.cost,
                    slack: taken.cost + rest - bound,
                };
                prices[way] = Some(sum.plus(price));
                self.targets[number][way] = taken.target as u16;
            } else {
                prices[way] = None;
            }
        }
        bound
    }

    /// Decides for `block` and each later one whether it moves, and adds a successor for each
    /// choice that is wanted. `so_far` is the price of the links among the earlier blocks.
    ///
    /// There are exponentially many choices. But each further block can only add slack, so once a
    /// partial choice is too dear for `is_wanted`, all its completions are too.
    fn choose_moves(
        &mut self,
        from: Expansion<'_>,
        block: usize,
        so_far: StepsPrice,
        is_wanted: &impl Fn(Weight) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) {
        if block == self.blocks.len() {
            self.add_successor(from, so_far, successors);
            return;
        }
        // Moving comes first, so that a tie goes to the earliest word that has a symbol.
        let choices: &[bool] = if self.can_move(from.node, block) {
            &[true, false]
        } else {
            &[false]
        };
        for &moves in choices {
            self.work += block + 1;
            if let Some(price) = self.price_with_block(so_far, block, moves)
                && is_wanted(Tropical(from.bound + price.slack))
                && self.work <= self.budget
            {
                self.moves[block] = moves;
                self.choose_moves(from, block + 1, price, is_wanted, successors);
            }
        }
    }

    /// `price` plus that of the links between `block` and the earlier blocks, whose moves are
    /// decided. The result is `None` if one of those links does not permit its step.
    #[inline(always)]
    fn price_with_block(
        &self,
        mut price: StepsPrice,
        block: usize,
        moves: bool,
    ) -> Option<StepsPrice> {
        let prices_with_earlier = &self.prices[block * self.blocks.len()..];
        for (prices, &earlier_moves) in prices_with_earlier.iter().zip(&self.moves[..block]) {
            price = price.plus(prices[movement(earlier_moves, moves)]?);
        }
        Some(price)
    }

    /// Adds the successor to which the chosen moves lead at this price, unless no block moves.
    fn add_successor(
        &mut self,
        from: Expansion<'_>,
        price: StepsPrice,
        successors: &mut Vec<Successor<Self>>,
    ) {
        if !self.moves.contains(&true) {
            return;
        }
        self.next_node.clear();
        // A block that moves has read one more column.
        let columns_read = from.node.iter().zip(&self.moves);
        self.next_node
            .extend(columns_read.map(|(&columns, &moves)| columns + u16::from(moves)));
        if self.nodes_have_states() {
            let links = self.links.iter().zip(&self.targets);
            self.next_node.extend(links.map(|(link, targets)| {
                let [form_block, lemma_block] = link.blocks;
                let earlier_moves = self.moves[form_block.min(lemma_block)];
                let later_moves = self.moves[form_block.max(lemma_block)];
                targets[movement(earlier_moves, later_moves)]
            }));
        }
        self.work += WORK_PER_NODE + self.next_node.len();
        let bound = from.bound + price.slack - price.cost;
        successors.push(successor(&self.next_node, price.cost, bound));
    }
}

/// Adds the links between two blocks that `bound_of` has a bound for.
fn add_links<'a>(
    blocks: &'a [AlignedBlock],
    first_block: usize,
    second_block: usize,
    bound_of: &impl Fn(usize, usize) -> Option<&'a PairBound<'a>>,
    links: &mut Vec<WordLink<'a>>,
) {
    for first_row in &blocks[first_block].rows {
        for second_row in &blocks[second_block].rows {
            let mut block_numbers = [first_block, second_block];
            let mut rows = [first_row, second_row];
            if first_row.word > second_row.word {
                block_numbers.reverse();
                rows.reverse();
            }
            if let Some(bound) = bound_of(rows[Side::Form].word, rows[Side::Lemma].word) {
                links.push(WordLink {
                    blocks: block_numbers,
                    rows,
                    bound,
                });
            }
        }
    }
}

/// The edge to `node`. It is labelled with that node, so that a path is a list of nodes.
#[inline]
fn successor<'a>(node: &[u16], cost: i64, bound: i64) -> Successor<BlockProduct<'a>> {
    let node = ProductNode::from(node);
    Successor {
        label: node.clone(),
        weight: Tropical(cost),
        node,
        bound: Tropical(bound),
    }
}

impl LazyTrellis for BlockProduct<'_> {
    type Weight = Weight;
    type Node = ProductNode;
    type Label = ProductNode;

    fn starts(&mut self) -> Vec<Successor<Self>> {
        let start = self.set.model.automaton.start;
        let mut bound = 0;
        for link in &self.links {
            match link.bound.cost_to_end([0, 0], start.target) {
                Some(cost) => bound += cost,
                None => return Vec::new(),
            }
        }
        let mut node = vec![0; self.blocks.len()];
        if self.nodes_have_states() {
            node.resize(self.blocks.len() + self.links.len(), start.target as u16);
        }
        let cost = start.cost * self.links.len() as i64;
        vec![successor(&node, cost, bound)]
    }

    fn final_weight(&self, node: &ProductNode) -> Weight {
        if (0..self.blocks.len()).any(|block| self.can_move(node, block)) {
            return Weight::ZERO;
        }
        let states = &self.set.model.automaton.states;
        let mut total = 0;
        for link in 0..self.links.len() {
            match states[self.link_state(node, link)].final_cost {
                Some(cost) => total += cost,
                None => return Weight::ZERO,
            }
        }
        Tropical(total)
    }

    fn expand(
        &mut self,
        node: &ProductNode,
        is_wanted: impl Fn(Weight) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) -> Result<(), SearchError> {
        if let Some(beam) = &mut self.beam
            && !beam.admits(node)
        {
            return Ok(());
        }
        let bound = self.price_links(node);
        let from = Expansion { node, bound };
        self.choose_moves(from, 0, StepsPrice::default(), &is_wanted, successors);
        if self.work > self.budget {
            return Err(SearchError::OverLimit(self.node_limit));
        }
        Ok(())
    }
}
