//! The machine that aligns blocks of words, with a tape for each block.
//!
//! It is the product of the pair model over all pairs of words in different blocks, so a state holds
//! a state for each pair, and a transition, which moves some of the blocks on by a column, costs the
//! sum of the pairs' steps. That is far too large to write down, so the search makes what it needs.

use std::rc::Rc;

use ntvit_core::{LazyTrellis, SearchError, Semiring, Successor, Symbol, Tropical, best_first};

use super::block::{Block, Row};
use super::pairs::{NONE, PairBound, Set};
use crate::cost::Weight;
use crate::factored::Shape;

/// The pointer of each block, and then the state of each pair, unless the model has just one.
pub(super) type Node = Rc<[u16]>;

/// Making a node takes about as long as this many steps of pairs.
const WORK_PER_NODE: usize = 24;
/// About what all merges of a set together may take, in steps of pairs.
const MERGING_WORK: usize = 2_000_000;

/// Two words in different blocks, the earlier word first.
struct Link<'a> {
    blocks: [usize; 2],
    rows: [&'a Row; 2],
    bound: &'a PairBound<'a>,
}

/// What a step adds to the cost, and to the cost and the bound together.
#[derive(Clone, Copy, Default)]
struct Price {
    cost: i64,
    slack: i64,
}

pub(super) struct Product<'a> {
    set: Set<'a>,
    blocks: &'a [Block],
    links: Vec<Link<'a>>,
    /// By two blocks, the later one first, and then by `moves`. `None` is not permitted.
    prices: Vec<[Option<Price>; 4]>,
    /// By link, and then by `moves`.
    targets: Vec<[u16; 4]>,
    moved: Vec<bool>,
    next: Vec<u16>,
    /// The width of the beam, and the nodes in it by the sum of their pointers.
    beam: Option<(usize, Vec<Vec<Node>>)>,
    /// For two blocks whose columns may be joined only if these symbols are equal.
    pub(super) column_symbols: Option<[Vec<Symbol>; 2]>,
    /// In steps of pairs.
    pub(super) work: usize,
    max_work: usize,
    node_limit: usize,
}

/// Numbers the ways in which an earlier and a later block can move.
#[inline]
fn moves(earlier: bool, later: bool) -> usize {
    usize::from(earlier) * 2 + usize::from(later)
}

impl<'a> Product<'a> {
    /// Only those pairs count for which `bound` has one, given the earlier word first.
    pub(super) fn new(
        set: Set<'a>,
        blocks: &'a [Block],
        bound: impl Fn(usize, usize) -> Option<&'a PairBound<'a>>,
        node_limit: usize,
    ) -> Self {
        let mut links = Vec::new();
        for (b, later) in blocks.iter().enumerate() {
            for (a, earlier) in blocks[..b].iter().enumerate() {
                for (x, y) in earlier
                    .rows
                    .iter()
                    .flat_map(|x| later.rows.iter().map(move |y| (x, y)))
                {
                    let (blocks, rows) = if x.word < y.word {
                        ([a, b], [x, y])
                    } else {
                        ([b, a], [y, x])
                    };
                    links.extend(bound(rows[0].word, rows[1].word).map(|bound| Link {
                        blocks,
                        rows,
                        bound,
                    }));
                }
            }
        }
        Self {
            set,
            blocks,
            prices: vec![[None; 4]; blocks.len() * blocks.len()],
            targets: vec![[0; 4]; links.len()],
            links,
            moved: vec![false; blocks.len()],
            next: Vec::new(),
            beam: None,
            column_symbols: None,
            work: 0,
            max_work: usize::MAX,
            node_limit,
        }
    }

    /// Gives up after this many steps of pairs.
    pub(super) fn within(self, max_work: usize) -> Self {
        Self { max_work, ..self }
    }

    /// For two blocks: follows only the first few nodes that have read equally much, and so may
    /// miss the best path. The beam is narrower in a larger set.
    pub(super) fn with_beam(self) -> Self {
        let levels = self.blocks.iter().map(Block::width).sum::<usize>() + 1;
        let pairs = self.set.words.len().pow(2) / 2 + 1;
        let width = (MERGING_WORK / pairs / levels).clamp(1, 64);
        Self {
            beam: Some((width, vec![Vec::new(); levels])),
            ..self
        }
    }

    /// The first cheapest alignment of the blocks that costs at most `cutoff` between them.
    pub(super) fn search(&mut self, cutoff: i64) -> Result<Option<(i64, Block)>, SearchError> {
        let limit = self.node_limit;
        if self
            .blocks
            .iter()
            .any(|block| block.width() >= u16::MAX.into())
        {
            return Err(SearchError::OverLimit(limit));
        }
        let found = best_first(self, Tropical(cutoff), limit)?;
        Ok(found.map(|(weight, nodes)| (weight.0, Block::merge(self.blocks, &nodes))))
    }

    fn has_states(&self) -> bool {
        self.set.model.table.rows.len() > 1
    }

    #[inline]
    fn state(&self, node: &[u16], link: usize) -> usize {
        node.get(self.blocks.len() + link)
            .map_or(0, |&state| state.into())
    }

    /// Fills in `prices` and `targets`, and returns the node's bound.
    fn price(&mut self, node: &[u16]) -> i64 {
        self.prices.fill([Some(Price::default()); 4]);
        let mut total = 0;
        for (number, link) in self.links.iter().enumerate() {
            let (state, grid) = (self.state(node, number), link.bound.grid);
            let columns = link.blocks.map(|block| usize::from(node[block]));
            let at = [0, 1].map(|side| link.rows[side].read[columns[side]] as usize);
            let has = [0, 1].map(|side| link.rows[side].has_symbol(columns[side]));
            let rest = link
                .bound
                .suffix(at, state)
                .expect("no successor is a dead end");
            total += rest;
            self.targets[number] = [state as u16; 4];
            if has == [false; 2] {
                continue;
            }
            let ([a, b], cell) = (link.blocks, grid.cell(at));
            let prices = &mut self.prices[a.max(b) * self.blocks.len() + a.min(b)];
            for (first, second) in [(true, true), (true, false), (false, true)] {
                let Some(shape) = Shape::of(first && has[0], second && has[1]) else {
                    continue;
                };
                let way = if a < b {
                    moves(first, second)
                } else {
                    moves(second, first)
                };
                prices[way] = prices[way].and_then(|sum| {
                    let (cost, target) = grid.step(&cell, state, shape)?;
                    let slack = cost + link.bound.suffix(shape.after(at), target)? - rest;
                    self.targets[number][way] = target as u16;
                    Some(Price {
                        cost: sum.cost + cost,
                        slack: sum.slack + slack,
                    })
                });
            }
        }
        if let Some([left, right]) = &self.column_symbols
            && left.get(usize::from(node[0])) != right.get(usize::from(node[1]))
        {
            self.prices[self.blocks.len()][moves(true, true)] = None;
        }
        self.work += 4 * self.links.len();
        total
    }

    /// Decides for `block` and each later one whether it moves. Slack is never negative, so a choice
    /// that is not wanted rules out all that would follow it.
    fn branch(
        &mut self,
        (node, bound): (&[u16], i64),
        (block, sum): (usize, Price),
        is_wanted: &impl Fn(Weight) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) {
        let count = self.blocks.len();
        if block == count {
            return self.emit(node, sum.cost, bound + sum.slack - sum.cost, successors);
        }
        let can_move = usize::from(node[block]) < self.blocks[block].width();
        for is_moved in [true, false].into_iter().skip(usize::from(!can_move)) {
            self.work += block + 1;
            let mut earlier = self.prices[block * count..]
                .iter()
                .zip(&self.moved[..block]);
            let sum = earlier.try_fold(sum, |sum, (prices, &other)| {
                let price = prices[moves(other, is_moved)]?;
                Some(Price {
                    cost: sum.cost + price.cost,
                    slack: sum.slack + price.slack,
                })
            });
            if let Some(sum) = sum.filter(|sum| is_wanted(Tropical(bound + sum.slack)))
                && self.work <= self.max_work
            {
                self.moved[block] = is_moved;
                self.branch((node, bound), (block + 1, sum), is_wanted, successors);
            }
        }
    }

    fn emit(&mut self, node: &[u16], cost: i64, bound: i64, successors: &mut Vec<Successor<Self>>) {
        if !self.moved.contains(&true) {
            return;
        }
        self.next.clear();
        self.next.extend(
            node.iter()
                .zip(&self.moved)
                .map(|(&at, &moved)| at + u16::from(moved)),
        );
        if self.has_states() {
            self.next
                .extend(self.links.iter().zip(&self.targets).map(|(link, targets)| {
                    let [a, b] = link.blocks;
                    targets[moves(self.moved[a.min(b)], self.moved[a.max(b)])]
                }));
        }
        self.work += WORK_PER_NODE + self.next.len();
        let (node, weight) = (Node::from(&self.next[..]), Tropical(cost));
        successors.push(Successor {
            label: node.clone(),
            weight,
            node,
            bound: Tropical(bound),
        });
    }
}

impl LazyTrellis for Product<'_> {
    type Weight = Weight;
    type Node = Node;
    type Label = Node;

    fn starts(&mut self) -> Vec<Successor<Self>> {
        let start = self.set.model.table.start;
        let mut node = vec![0; self.blocks.len()];
        node.resize(
            node.len()
                + if self.has_states() {
                    self.links.len()
                } else {
                    0
                },
            start.target as u16,
        );
        let (node, weight) = (
            Node::from(node),
            Tropical(start.cost * self.links.len() as i64),
        );
        let bound = self
            .links
            .iter()
            .map(|link| link.bound.suffix([0; 2], start.target))
            .sum::<Option<_>>();
        Vec::from_iter(bound.map(|bound| Successor {
            label: node.clone(),
            weight,
            node,
            bound: Tropical(bound),
        }))
    }

    fn final_weight(&self, node: &Node) -> Weight {
        if self
            .blocks
            .iter()
            .zip(&**node)
            .any(|(block, &at)| usize::from(at) < block.width())
        {
            return Weight::ZERO;
        }
        let rows = &self.set.model.table.rows;
        let costs = (0..self.links.len()).map(|link| rows[self.state(node, link)].final_cost);
        Tropical(costs.sum::<Option<_>>().unwrap_or(NONE))
    }

    fn expand(
        &mut self,
        node: &Node,
        is_wanted: impl Fn(Weight) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) -> Result<(), SearchError> {
        if let Some((width, levels)) = &mut self.beam
            && let level = &mut levels[usize::from(node[0]) + usize::from(node[1])]
            && !level.contains(node)
        {
            if level.len() == *width {
                return Ok(());
            }
            level.push(node.clone());
        }
        let bound = self.price(node);
        self.branch((node, bound), (0, Price::default()), &is_wanted, successors);
        if self.work > self.max_work {
            Err(SearchError::OverLimit(self.node_limit))
        } else {
            Ok(())
        }
    }
}
