//! Lists a pair's alignments in order of cost, and equally cheap ones in tie order.
//!
//! The *tie order* compares steps from the left, with `K` < `S` < `D` < `I`. The *trellis* is the
//! graph of the machine's paths for the pair. Listing those paths would not do, since a user's
//! machine may have several for one alignment, and in any order. So this searches best first over
//! *prefixes* of the string of steps, such as `KKD`. Each prefix knows all places in the trellis
//! that its steps lead to, and so each alignment is met once. The trellis knows the cheapest way on
//! from every node, which gives the exact cost of the best alignment that starts with a prefix.
//!
//! `Weight::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::mem;

use ntvit_core::{
    NodeId, PathSemiring, SearchError, Searcher, Semiring, TransitionId, Trellis, Tropical,
};

use crate::alignment::Alignment;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::label::steps_of;
use crate::step::{ByStep, Step};

/// The highest cost that a path can have. One more is the weight that stands for no path.
const HIGHEST_REAL_COST: i64 = i64::MAX - 1;

// The waiting prefixes count against the user's limit on the nodes of a search, so their memory is
// reckoned in trellis nodes.

/// A prefix takes about the memory of this many nodes, before its places and steps are counted.
const NODES_PER_PREFIX: usize = 2;
/// This many steps, of one byte each, take about the memory of one node.
const STEPS_PER_NODE: usize = 32;

/// Which alignments to list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wanted {
    /// The alignments that share the lowest cost.
    Cheapest,
    /// All alignments that are permitted.
    All,
}

/// The alignments of one pair, from [`Aligner::alignments`](crate::Aligner::alignments).
#[derive(Debug)]
pub struct Alignments<'a> {
    /// The two words, without steps.
    unaligned: Alignment<'a>,
    ranking: AlignmentRanking<'a>,
    /// The steps that the latest alignment borrows.
    steps: Vec<Step>,
}

impl<'a> Alignments<'a> {
    pub(crate) fn new(unaligned: Alignment<'a>, ranking: AlignmentRanking<'a>) -> Self {
        Self {
            unaligned,
            ranking,
            steps: Vec::new(),
        }
    }

    /// The next alignment, or `None` after the last.
    ///
    /// # Errors
    /// If the alignments that wait their turn outgrow the node limit.
    pub fn next_alignment(&mut self) -> Result<Option<Alignment<'_>>, AlignError> {
        let Some((steps, cost)) = self.ranking.next_best()? else {
            return Ok(None);
        };
        self.steps = steps;
        Ok(Some(self.unaligned.with_steps(&self.steps, cost)))
    }
}

/// A place in the trellis that some steps lead to: a node, or a point on the way to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct TrellisPlace {
    node: NodeId,
    /// The transition that is still being followed to `node`. One transition may take many steps.
    underway: Option<Underway>,
}

/// A transition that has been entered, and whose weight has been paid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Underway {
    transition: TransitionId,
    steps_taken: usize,
}

impl TrellisPlace {
    fn at_node(node: NodeId) -> Self {
        Self {
            node,
            underway: None,
        }
    }

    fn on_the_way(node: NodeId, transition: TransitionId, steps_taken: usize) -> Self {
        let underway = Some(Underway {
            transition,
            steps_taken,
        });
        Self { node, underway }
    }
}

/// Some places, each with the lowest cost of getting there.
type PlaceCosts = BTreeMap<TrellisPlace, Weight>;

/// The first steps of some alignments. Prefixes compare by their cost and then in tie order, which
/// is why the fields stand in this order.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct StepPrefix {
    /// The cost of the cheapest alignment that starts with these steps.
    best_cost: i64,
    steps: Vec<Step>,
    /// Where the steps lead, each place with the cost of getting there.
    places: Vec<(TrellisPlace, i64)>,
}

impl StepPrefix {
    fn memory_in_nodes(&self) -> usize {
        NODES_PER_PREFIX + self.places.len() + self.steps.len() / STEPS_PER_NODE
    }
}

/// The state of the search for one pair's alignments.
#[derive(Debug)]
pub(crate) struct AlignmentRanking<'m> {
    searcher: Cow<'m, Searcher<Weight>>,
    trellis: Trellis<Weight>,
    /// The prefixes that wait their turn, with the best on top.
    waiting: BinaryHeap<Reverse<StepPrefix>>,
    /// Alignments that cost more than this are not wanted.
    max_cost: i64,
    /// The memory that `waiting` holds.
    memory_in_nodes: usize,
    node_limit: usize,
}

impl<'m> AlignmentRanking<'m> {
    /// Starts the search of `trellis`, which `searcher` has built.
    pub(crate) fn new(
        searcher: Cow<'m, Searcher<Weight>>,
        trellis: Trellis<Weight>,
        wanted: Wanted,
        node_limit: usize,
    ) -> Self {
        let mut starts = PlaceCosts::new();
        for &(node, weight) in trellis.initial_nodes() {
            starts.insert(TrellisPlace::at_node(node), weight);
        }
        let mut ranking = Self {
            searcher,
            trellis,
            waiting: BinaryHeap::new(),
            max_cost: HIGHEST_REAL_COST,
            memory_in_nodes: 0,
            node_limit,
        };
        ranking.enqueue(Vec::new(), starts);
        if wanted == Wanted::Cheapest
            && let Some(Reverse(empty_prefix)) = ranking.waiting.peek()
        {
            ranking.max_cost = empty_prefix.best_cost;
        }
        ranking
    }

    /// The steps and the cost of the next alignment, or `None` after the last.
    pub(crate) fn next_best(&mut self) -> Result<Option<(Vec<Step>, Cost)>, SearchError> {
        while let Some(Reverse(prefix)) = self.waiting.pop() {
            if self.memory_in_nodes > self.node_limit {
                return Err(SearchError::OverLimit(self.node_limit));
            }
            self.memory_in_nodes -= prefix.memory_in_nodes();
            let Some(mut onward) = self.continuations(&prefix) else {
                return Ok(Some((prefix.steps, Cost(prefix.best_cost))));
            };
            for step in Step::ALL {
                let longer = [&prefix.steps[..], &[step]].concat();
                self.enqueue(longer, mem::take(&mut onward[step]));
            }
        }
        Ok(None)
    }

    /// Where each further step leads from `prefix`, or `None` if it is a whole alignment.
    fn continuations(&self, prefix: &StepPrefix) -> Option<ByStep<PlaceCosts>> {
        let mut onward: ByStep<PlaceCosts> = ByStep::default();
        // Transitions without steps may form cycles, so a node's edges are followed again only if
        // it has been reached more cheaply.
        let mut nodes_left = PlaceCosts::new();
        let mut pending = prefix.places.clone();
        while let Some((place, cost)) = pending.pop() {
            let node = place.node;
            let weight = Tropical(cost);
            if let Some(underway) = place.underway {
                match self.next_step(underway) {
                    Some(step) => {
                        let steps_taken = underway.steps_taken + 1;
                        let next = TrellisPlace::on_the_way(node, underway.transition, steps_taken);
                        keep_cheaper(&mut onward[step], next, weight);
                    }
                    None => pending.push((TrellisPlace::at_node(node), cost)),
                }
            } else if self.trellis.final_weight(node) != Weight::ZERO {
                return None;
            } else if keep_cheaper(&mut nodes_left, place, weight) {
                for edge in self.trellis.edges(node) {
                    let entered = TrellisPlace::on_the_way(edge.target, edge.transition, 0);
                    pending.push((entered, weight.times(edge.weight).0));
                }
            }
        }
        Some(onward)
    }

    /// The next step of a transition, or `None` if it has taken them all.
    fn next_step(&self, underway: Underway) -> Option<Step> {
        let transition = self.searcher.machine().transition(underway.transition);
        steps_of(transition.label).nth(underway.steps_taken)
    }

    /// Adds the prefix of `steps`, which lead to `places`, unless it starts no wanted alignment.
    fn enqueue(&mut self, steps: Vec<Step>, places: PlaceCosts) {
        let mut useful_places = Vec::with_capacity(places.len());
        let mut best_cost = i64::MAX;
        for (place, so_far) in places {
            let total = so_far.times(self.trellis.suffix_weight(place.node)).0;
            if total <= self.max_cost {
                useful_places.push((place, so_far.0));
                best_cost = best_cost.min(total);
            }
        }
        if useful_places.is_empty() {
            return;
        }
        let prefix = StepPrefix {
            best_cost,
            steps,
            places: useful_places,
        };
        self.memory_in_nodes += prefix.memory_in_nodes();
        self.waiting.push(Reverse(prefix));
    }
}

/// Records that `place` can be reached at `weight`. Returns whether that is cheaper than before.
fn keep_cheaper(costs: &mut PlaceCosts, place: TrellisPlace, weight: Weight) -> bool {
    let known = costs.entry(place).or_insert(Weight::ZERO);
    let is_cheaper = weight.is_better_than(*known);
    *known = known.plus(weight);
    is_cheaper
}
