//! A pair's alignments in order of cost and then of tape 5.
//!
//! A user's machine may have several paths for one alignment, and in any order. So this searches
//! best first over strings of steps, each with all the places in the trellis that it leads to.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use ntvit_core::{
    NodeId, PathSemiring, SearchError, Searcher, Semiring, TransitionId, Trellis, Tropical,
};

use crate::alignment::{Alignment, Step};
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::label::steps_of;

/// Which alignments to list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wanted {
    /// Those that share the lowest cost.
    Cheapest,
    /// All that are permitted.
    All,
}

/// The alignments of one pair, from [`Aligner::alignments`](crate::Aligner::alignments).
#[derive(Debug)]
pub struct Alignments<'a> {
    unaligned: Alignment<'a>,
    ranking: Ranking<'a>,
    steps: Vec<Step>,
}

impl<'a> Alignments<'a> {
    pub(crate) fn new(unaligned: Alignment<'a>, ranking: Ranking<'a>) -> Self {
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
        Ok(self.ranking.next()?.map(|(steps, cost)| {
            self.steps = steps;
            self.unaligned.with_steps(&self.steps, cost)
        }))
    }
}

/// A node, perhaps with the rest of a transition still to go: that transition, and its steps done.
type Place = (NodeId, Option<(TransitionId, usize)>);

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Prefix {
    /// Of the cheapest alignment that starts like this.
    cost: i64,
    steps: Vec<Step>,
    /// With the cost of getting there.
    places: Vec<(Place, i64)>,
}

#[derive(Debug)]
pub(crate) struct Ranking<'m> {
    searcher: Cow<'m, Searcher<Weight>>,
    trellis: Trellis<Weight>,
    prefixes: BinaryHeap<Reverse<Prefix>>,
    highest_cost: i64,
    /// The steps and places that `prefixes` hold, in about the bytes of trellis nodes.
    size: usize,
    node_limit: usize,
}

impl Prefix {
    fn size(&self) -> usize {
        2 + self.places.len() + self.steps.len() / 32
    }
}

impl<'m> Ranking<'m> {
    pub(crate) fn new(
        searcher: Cow<'m, Searcher<Weight>>,
        trellis: Trellis<Weight>,
        wanted: Wanted,
        node_limit: usize,
    ) -> Self {
        let starts = trellis
            .initial_nodes()
            .iter()
            .map(|&(node, w)| ((node, None), w))
            .collect();
        let prefixes = BinaryHeap::new();
        let mut ranking = Self {
            searcher,
            trellis,
            prefixes,
            highest_cost: i64::MAX - 1,
            size: 0,
            node_limit,
        };
        ranking.offer(Vec::new(), starts);
        if let (Wanted::Cheapest, Some(Reverse(empty))) = (wanted, ranking.prefixes.peek()) {
            ranking.highest_cost = empty.cost;
        }
        ranking
    }

    pub(crate) fn next(&mut self) -> Result<Option<(Vec<Step>, Cost)>, SearchError> {
        while let Some(Reverse(prefix)) = self.prefixes.pop() {
            if self.size > self.node_limit {
                return Err(SearchError::OverLimit(self.node_limit));
            }
            self.size -= prefix.size();
            let mut onward: [BTreeMap<Place, Weight>; 4] = Default::default();
            if self.expand(&prefix, &mut onward) {
                return Ok(Some((prefix.steps, Cost(prefix.cost))));
            }
            for (step, places) in Step::ALL.into_iter().zip(onward) {
                self.offer([&prefix.steps[..], &[step]].concat(), places);
            }
        }
        Ok(None)
    }

    /// Fills in where each step leads from `prefix`, or returns true if both words are used up.
    fn expand(&self, prefix: &Prefix, onward: &mut [BTreeMap<Place, Weight>; 4]) -> bool {
        let mut reached = BTreeMap::new();
        let mut pending: Vec<_> = prefix
            .places
            .iter()
            .map(|&(p, cost)| (p, Tropical(cost)))
            .collect();
        while let Some(((node, within), weight)) = pending.pop() {
            if let Some((transition, done)) = within {
                match steps_of(self.searcher.machine().transition(transition).label).nth(done) {
                    Some(step) => {
                        let place = (node, Some((transition, done + 1)));
                        improve(&mut onward[step as usize], place, weight);
                    }
                    None => pending.push(((node, None), weight)),
                }
            } else if self.trellis.final_weight(node) != Weight::ZERO {
                return true;
            } else if improve(&mut reached, (node, None), weight) {
                pending.extend(self.trellis.edges(node).iter().map(|edge| {
                    (
                        (edge.target, Some((edge.transition, 0))),
                        weight.times(edge.weight),
                    )
                }));
            }
        }
        false
    }

    fn offer(&mut self, steps: Vec<Step>, mut places: BTreeMap<Place, Weight>) {
        let total =
            |place: &Place, so_far: Weight| so_far.times(self.trellis.suffix_weight(place.0)).0;
        places.retain(|place, so_far| total(place, *so_far) <= self.highest_cost);
        if let Some(cost) = places
            .iter()
            .map(|(place, &so_far)| total(place, so_far))
            .min()
        {
            let places = places
                .into_iter()
                .map(|(place, so_far)| (place, so_far.0))
                .collect();
            let prefix = Prefix {
                cost,
                steps,
                places,
            };
            self.size += prefix.size();
            self.prefixes.push(Reverse(prefix));
        }
    }
}

fn improve(best: &mut BTreeMap<Place, Weight>, place: Place, weight: Weight) -> bool {
    let known = best.entry(place).or_insert(Weight::ZERO);
    let improves = weight.is_better_than(*known);
    *known = known.plus(weight);
    improves
}
