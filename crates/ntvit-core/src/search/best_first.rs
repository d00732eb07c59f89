//! Best-first search with an admissible bound: A* (Hart, Nilsson and Raphael, 1968).
//!
//! A* proves the best weight, but meets equally good paths in no useful order. So a depth-first
//! walk follows, which leaves every prefix that the bound shows to be worse, and ends on the first
//! best path in transition order. Both see only the nodes that the bound cannot rule out.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::error::SearchError;
use crate::semiring::{PathSemiring, Semiring};

/// A trellis whose nodes are made when [`best_first`] asks for them. It suits a machine with too
/// many states or transitions to write down, such as a product of many machines.
#[doc(alias = "delayed", alias = "on-the-fly")]
pub trait LazyTrellis {
    /// Its semiring.
    type Weight: PathSemiring;
    /// A state with the reading pointers.
    type Node: Clone + Eq + Hash;
    /// What a path is to be a list of.
    type Label;

    /// The initial nodes in order, each with its initial weight.
    fn starts(&mut self) -> Vec<Successor<Self>>;

    /// The weight of ending at `node`, which is zero unless all input is read.
    fn final_weight(&self, node: &Self::Node) -> Self::Weight;

    /// Appends the edges that leave `node`, in transition order. It may leave out those whose
    /// weight times bound `is_wanted` rejects, which then also rejects all worse weights.
    ///
    /// # Errors
    /// Whatever is to end the search, such as a limit of the trellis's own.
    fn expand(
        &mut self,
        node: &Self::Node,
        is_wanted: impl Fn(Self::Weight) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) -> Result<(), SearchError>;
}

/// An edge of a [`LazyTrellis`].
pub struct Successor<T: LazyTrellis + ?Sized> {
    /// What the edge is called in a path.
    pub label: T::Label,
    /// Its weight.
    pub weight: T::Weight,
    /// Where it leads.
    pub node: T::Node,
    /// At least as good as every way from `node` to the end, with the final weight.
    pub bound: T::Weight,
}

/// A weight, and the labels of a start and of the edges after it.
type LazyPath<T> = (<T as LazyTrellis>::Weight, Vec<<T as LazyTrellis>::Label>);

/// The first best path of `trellis`, or `None` if every path is worse than `cutoff`.
///
/// The weight of any known path is a `cutoff` that saves work, and zero is none. `times` should be
/// exact, as for integers: a bound that rounding makes too poor can hide the best path.
///
/// # Errors
/// [`SearchError::OverLimit`] past `node_limit` nodes, and any error of [`LazyTrellis::expand`].
#[doc(alias = "A*", alias = "astar", alias = "dijkstra")]
pub fn best_first<T: LazyTrellis>(
    trellis: &mut T,
    cutoff: T::Weight,
    node_limit: usize,
) -> Result<Option<LazyPath<T>>, SearchError> {
    let mut search = Search {
        trellis,
        known: FxHashMap::default(),
        best: cutoff,
        node_limit,
    };
    search.prove_best_weight()?;
    if search.best == T::Weight::ZERO {
        Ok(None)
    } else {
        search.find_first_path()
    }
}

struct Search<'t, T: LazyTrellis> {
    trellis: &'t mut T,
    /// Each node's best prefix so far, and whether the walk has entered it with that.
    known: FxHashMap<T::Node, (T::Weight, bool)>,
    best: T::Weight,
    node_limit: usize,
}

impl<T: LazyTrellis> Search<'_, T> {
    fn prove_best_weight(&mut self) -> Result<(), SearchError> {
        let mut queue = BinaryHeap::new();
        let (mut successors, mut prefix) = (self.trellis.starts(), T::Weight::ONE);
        let mut order = 0;
        loop {
            for Successor {
                weight,
                node,
                bound,
                ..
            } in successors.drain(..).rev()
            {
                let prefix = prefix.times(weight);
                let estimate = prefix.times(bound);
                if estimate.is_better_than(self.best) && self.improve(&node, prefix, false) {
                    order += 1;
                    queue.push(Open {
                        estimate,
                        order,
                        prefix,
                        node,
                    });
                }
            }
            if order > self.node_limit {
                return Err(SearchError::OverLimit(self.node_limit));
            }
            let Some(open) = queue
                .pop()
                .filter(|open| open.estimate.is_better_than(self.best))
            else {
                return Ok(());
            };
            if self.known[&open.node].0 == open.prefix {
                prefix = open.prefix;
                let best = self
                    .best
                    .plus(prefix.times(self.trellis.final_weight(&open.node)));
                self.best = best;
                let is_wanted = |rest| prefix.times(rest).is_better_than(best);
                self.trellis
                    .expand(&open.node, is_wanted, &mut successors)?;
            }
        }
    }

    fn find_first_path(&mut self) -> Result<Option<LazyPath<T>>, SearchError> {
        let best = self.best;
        let (mut successors, mut prefix) = (self.trellis.starts(), T::Weight::ONE);
        let (mut pending, mut labels) = (Vec::new(), Vec::new());
        let mut entered = 0;
        loop {
            pending.extend(
                successors
                    .drain(..)
                    .rev()
                    .map(|next| (labels.len(), prefix, next)),
            );
            let Some((depth, before, next)) = pending.pop() else {
                return Ok(None);
            };
            prefix = before.times(next.weight);
            if best.is_better_than(prefix.times(next.bound))
                || !self.improve(&next.node, prefix, true)
            {
                continue;
            }
            labels.truncate(depth);
            labels.push(next.label);
            let total = prefix.times(self.trellis.final_weight(&next.node));
            if !best.is_better_than(total) {
                return Ok(Some((total, labels)));
            }
            entered += 1;
            if entered + pending.len() > self.node_limit {
                return Err(SearchError::OverLimit(self.node_limit));
            }
            let is_wanted = |rest| !best.is_better_than(prefix.times(rest));
            self.trellis
                .expand(&next.node, is_wanted, &mut successors)?;
        }
    }

    /// Whether `prefix` is the best so far, or ties with one that only A* has used.
    fn improve(&mut self, node: &T::Node, prefix: T::Weight, is_walking: bool) -> bool {
        match self.known.entry(node.clone()) {
            Entry::Vacant(entry) => _ = entry.insert((prefix, is_walking)),
            Entry::Occupied(mut entry) => {
                let (known, was_entered) = *entry.get();
                if !(prefix.is_better_than(known) || prefix == known && is_walking && !was_entered)
                {
                    return false;
                }
                entry.insert((prefix, is_walking));
            }
        }
        true
    }
}

/// A node in the queue. Of equal estimates the latest goes first, which leads soonest to an end.
struct Open<W, N> {
    estimate: W,
    order: usize,
    prefix: W,
    node: N,
}

impl<W: PathSemiring, N> Ord for Open<W, N> {
    fn cmp(&self, other: &Self) -> Ordering {
        other
            .estimate
            .rank(self.estimate)
            .then(self.order.cmp(&other.order))
    }
}

impl<W: PathSemiring, N> PartialOrd for Open<W, N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: PathSemiring, N> PartialEq for Open<W, N> {
    fn eq(&self, other: &Self) -> bool {
        self.order == other.order
    }
}

impl<W: PathSemiring, N> Eq for Open<W, N> {}
