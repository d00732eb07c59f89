//! Best-first search with an admissible bound: A* (Hart, Nilsson and Raphael, 1968).
//!
//! The *trellis* is the graph of all states at all positions in the input, and a *prefix* is a way
//! from its start to a node. With a dozen input words, the trellis is far too large to fill. This
//! search makes only the nodes that can matter. For each node the caller gives a *bound* on the way
//! from there to the end. It must be *admissible*: never worse than the best such way. A node's
//! *estimate* is the weight of the prefix that leads to it times its bound, and no path through
//! that prefix can be better.
//!
//! The search has two phases. A* proves the best weight, but meets equally good paths in no useful
//! order. So a depth-first walk follows, which abandons every prefix whose estimate is worse than
//! the best weight. It tries each node's edges in their order, and ends on the first best path.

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
    /// The semiring of its weights.
    type Weight: PathSemiring;
    /// A node, which is a state together with a reading pointer.
    type Node: Clone + Eq + Hash;
    /// What names a start or an edge in the path that is returned.
    type Label;

    /// The initial nodes in order, each with its initial weight.
    fn starts(&mut self) -> Vec<Successor<Self>>;

    /// The weight of ending at `node`, which is zero unless all input is read.
    fn final_weight(&self, node: &Self::Node) -> Self::Weight;

    /// Appends the edges that leave `node` to `successors`, in transition order.
    ///
    /// To save work, it may ask `is_wanted` about an edge's weight times its bound, and leave the
    /// edge out if the answer is no. The answer is then no for every worse weight too.
    ///
    /// # Errors
    /// Any error ends the search. A trellis can use this to enforce a limit of its own.
    fn expand(
        &mut self,
        node: &Self::Node,
        is_wanted: impl Fn(Self::Weight) -> bool,
        successors: &mut Vec<Successor<Self>>,
    ) -> Result<(), SearchError>;
}

/// An edge of a [`LazyTrellis`], or the way into one of its initial nodes.
pub struct Successor<T: LazyTrellis + ?Sized> {
    /// What the edge is called in a path.
    pub label: T::Label,
    /// The edge's weight.
    pub weight: T::Weight,
    /// The node that the edge leads to.
    pub node: T::Node,
    /// A weight at least as good as every way from `node` to the end, final weight included.
    pub bound: T::Weight,
}

/// The weight of a path, and the labels of its start and of the edges after that.
type LazyPath<T> = (<T as LazyTrellis>::Weight, Vec<<T as LazyTrellis>::Label>);

/// The first best path of `trellis`, or `None` if every path is worse than `cutoff`. The path is
/// given as its weight, and the labels of its start and its edges.
///
/// If some path is known, its weight is a `cutoff` that saves work. The semiring's zero cuts
/// nothing off. `times` should be exact, as for integers: a bound that rounding makes too poor can
/// hide the best path.
///
/// # Errors
/// [`SearchError::OverLimit`] past `node_limit` nodes, and any error of [`LazyTrellis::expand`].
#[doc(alias = "A*", alias = "astar", alias = "dijkstra")]
pub fn best_first<T: LazyTrellis>(
    trellis: &mut T,
    cutoff: T::Weight,
    node_limit: usize,
) -> Result<Option<LazyPath<T>>, SearchError> {
    let mut search = BestFirstSearch {
        trellis,
        prefixes: FxHashMap::default(),
        best_weight: cutoff,
        node_limit,
    };
    search.prove_best_weight()?;
    if search.best_weight == T::Weight::ZERO {
        return Ok(None);
    }
    search.walk_to_first_best_path()
}

/// The two phases of the search.
#[derive(Clone, Copy, PartialEq)]
enum SearchPhase {
    /// A* finds the best weight.
    Proof,
    /// The depth-first walk finds the first path of that weight.
    Walk,
}

/// The best prefix by which a node has been reached so far.
#[derive(Clone, Copy)]
struct KnownPrefix<W> {
    weight: W,
    /// The last phase that went on from the node with this weight.
    phase: SearchPhase,
}

/// What the two phases share.
struct BestFirstSearch<'t, T: LazyTrellis> {
    trellis: &'t mut T,
    prefixes: FxHashMap<T::Node, KnownPrefix<T::Weight>>,
    /// The weight of the best complete path so far, or the cutoff until one beats it.
    best_weight: T::Weight,
    node_limit: usize,
}

impl<T: LazyTrellis> BestFirstSearch<'_, T> {
    /// Runs A* until no node that is left can lead to a better weight than `self.best_weight`.
    fn prove_best_weight(&mut self) -> Result<(), SearchError> {
        let mut queue = OpenQueue {
            heap: BinaryHeap::new(),
            pushes: 0,
        };
        let mut successors = self.trellis.starts();
        self.open_successors(T::Weight::ONE, &mut successors, &mut queue)?;
        while let Some(open) = queue.heap.pop() {
            if !open.estimate.is_better_than(self.best_weight) {
                break;
            }
            // The node may have been queued again since, with a better prefix.
            let prefix_weight = open.prefix_weight;
            if self.prefixes[&open.node].weight != prefix_weight {
                continue;
            }
            let path_weight = prefix_weight.times(self.trellis.final_weight(&open.node));
            let best_weight = self.best_weight.plus(path_weight);
            self.best_weight = best_weight;

            let can_improve = |rest| prefix_weight.times(rest).is_better_than(best_weight);
            self.trellis
                .expand(&open.node, can_improve, &mut successors)?;
            self.open_successors(prefix_weight, &mut successors, &mut queue)?;
        }
        Ok(())
    }

    /// Empties `successors`, and queues those that may lead to a better path than the best so far.
    /// They leave a node that was reached with `source_weight`.
    fn open_successors(
        &mut self,
        source_weight: T::Weight,
        successors: &mut Vec<Successor<T>>,
        queue: &mut OpenQueue<T::Weight, T::Node>,
    ) -> Result<(), SearchError> {
        // Of equal estimates the latest is taken first, so the first edge is queued last.
        for successor in successors.drain(..).rev() {
            let prefix_weight = source_weight.times(successor.weight);
            let estimate = prefix_weight.times(successor.bound);
            if estimate.is_better_than(self.best_weight)
                && self.offer_prefix(&successor.node, prefix_weight, SearchPhase::Proof)
            {
                queue.pushes += 1;
                queue.heap.push(OpenNode {
                    estimate,
                    serial_number: queue.pushes,
                    prefix_weight,
                    node: successor.node,
                });
            }
        }
        if queue.pushes > self.node_limit {
            return Err(SearchError::OverLimit(self.node_limit));
        }
        Ok(())
    }

    /// Walks depth first, in transition order, to the first path that is as good as the best
    /// weight.
    fn walk_to_first_best_path(&mut self) -> Result<Option<LazyPath<T>>, SearchError> {
        let best_weight = self.best_weight;
        let mut labels = Vec::new();
        let mut untried = Vec::new();
        let mut entered_nodes = 0;
        let mut successors = self.trellis.starts();
        push_untried(&mut untried, &mut successors, 0, T::Weight::ONE);
        while let Some(next) = untried.pop() {
            let edge = next.edge;
            let prefix_weight = next.source_weight.times(edge.weight);
            let estimate = prefix_weight.times(edge.bound);
            if best_weight.is_better_than(estimate)
                || !self.offer_prefix(&edge.node, prefix_weight, SearchPhase::Walk)
            {
                continue;
            }
            labels.truncate(next.depth);
            labels.push(edge.label);

            let path_weight = prefix_weight.times(self.trellis.final_weight(&edge.node));
            if !best_weight.is_better_than(path_weight) {
                return Ok(Some((path_weight, labels)));
            }
            entered_nodes += 1;
            if entered_nodes + untried.len() > self.node_limit {
                return Err(SearchError::OverLimit(self.node_limit));
            }
            let can_tie = |rest| !best_weight.is_better_than(prefix_weight.times(rest));
            self.trellis.expand(&edge.node, can_tie, &mut successors)?;
            push_untried(&mut untried, &mut successors, labels.len(), prefix_weight);
        }
        Ok(None)
    }

    /// Tells whether the search should go on from `node` with a prefix of this `weight`, and if so
    /// records the prefix.
    ///
    /// It should if the prefix is the node's best so far. The walk must also go on once with a
    /// prefix that only ties with the one that A* found.
    fn offer_prefix(&mut self, node: &T::Node, weight: T::Weight, phase: SearchPhase) -> bool {
        let offered = KnownPrefix { weight, phase };
        match self.prefixes.entry(node.clone()) {
            Entry::Vacant(entry) => {
                entry.insert(offered);
                true
            }
            Entry::Occupied(mut entry) => {
                let known = *entry.get();
                let is_new_to_walk =
                    phase == SearchPhase::Walk && known.phase == SearchPhase::Proof;
                let goes_on = weight.is_better_than(known.weight)
                    || (weight == known.weight && is_new_to_walk);
                if goes_on {
                    entry.insert(offered);
                }
                goes_on
            }
        }
    }
}

/// An edge that the depth-first walk has yet to try.
struct UntriedEdge<T: LazyTrellis> {
    /// The number of labels that the path has before this edge.
    depth: usize,
    /// The weight of the path before this edge.
    source_weight: T::Weight,
    edge: Successor<T>,
}

/// Moves `successors` onto the stack `untried`, so that the first of them is on top.
fn push_untried<T: LazyTrellis>(
    untried: &mut Vec<UntriedEdge<T>>,
    successors: &mut Vec<Successor<T>>,
    depth: usize,
    source_weight: T::Weight,
) {
    for edge in successors.drain(..).rev() {
        untried.push(UntriedEdge {
            depth,
            source_weight,
            edge,
        });
    }
}

/// The nodes that A* has reached but not yet expanded.
struct OpenQueue<W, N> {
    heap: BinaryHeap<OpenNode<W, N>>,
    /// The number of nodes that were ever queued.
    pushes: usize,
}

/// A node in the queue of A*.
struct OpenNode<W, N> {
    estimate: W,
    /// Nodes are numbered in the order in which they are queued.
    serial_number: usize,
    prefix_weight: W,
    node: N,
}

/// The heap gives its greatest node first, so a better estimate is greater. Of equal estimates the
/// latest is greater, which leads soonest to the end of a path.
impl<W: PathSemiring, N> Ord for OpenNode<W, N> {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_estimate = other.estimate.rank(self.estimate);
        by_estimate.then(self.serial_number.cmp(&other.serial_number))
    }
}

impl<W: PathSemiring, N> PartialOrd for OpenNode<W, N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: PathSemiring, N> PartialEq for OpenNode<W, N> {
    fn eq(&self, other: &Self) -> bool {
        self.serial_number == other.serial_number
    }
}

impl<W: PathSemiring, N> Eq for OpenNode<W, N> {}
