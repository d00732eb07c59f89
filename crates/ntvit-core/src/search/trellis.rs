//! Every path that accepts one input, as a graph with the best suffix weight of each node.

use super::matcher::{Matcher, advance_by};
use super::nodes::{Keys, PrefixWeights, try_reserve};
use super::pattern::Cursor;
use super::sparse::Sparse;
use crate::error::SearchError;
use crate::ids::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// A node of a [`Trellis`]: a state, reached with the reading pointer at some position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    /// The node's place in [`Trellis::nodes`].
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A transition that matches the input at one node.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Edge<W> {
    /// The machine's transition.
    pub transition: TransitionId,
    /// That transition's weight.
    pub weight: W,
    /// The node it leads to.
    pub target: NodeId,
}

/// The nodes that an input reaches and the edges between them.
///
/// Nodes are in order of their pointer's sum, so only an edge that reads nothing can lead back.
#[derive(Clone, Debug)]
pub struct Trellis<W> {
    arity: usize,
    states: Vec<StateId>,
    pointers: Vec<u32>,
    initial: Vec<(NodeId, W)>,
    final_weights: Vec<W>,
    suffix_weights: Vec<W>,
    edge_starts: Vec<u32>,
    edges: Vec<Edge<W>>,
    pub(super) limit: usize,
}

impl<W: PathSemiring> Trellis<W> {
    pub(super) fn new(
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &Keys,
        sparse: &Sparse<W>,
        limit: usize,
    ) -> Result<Self, SearchError> {
        let (arity, count) = (inputs.len(), sparse.nodes.len());
        let sum = |node| {
            sparse
                .pointer(node, arity)
                .iter()
                .map(|&at| u64::from(at))
                .sum::<u64>()
        };
        let mut order = with_room(count)?;
        order.extend((0..count).map(|node| (sum(node), node as u32)));
        order.sort_unstable();
        let mut ids = with_room(count)?;
        ids.resize(count, NodeId(0));
        for (id, &(_, node)) in (0..).zip(&order) {
            ids[node as usize] = NodeId(id);
        }

        let initial = matcher.machine.initial_states().iter();
        let mut trellis = Self {
            arity,
            states: with_room(count)?,
            pointers: with_room(count * arity)?,
            // The search numbers the initial nodes first.
            initial: ids
                .iter()
                .zip(initial)
                .map(|(&id, &(_, weight))| (id, weight))
                .collect(),
            final_weights: with_room(count)?,
            suffix_weights: with_room(count)?,
            edge_starts: with_room(count + 1)?,
            edges: Vec::new(),
            limit,
        };
        trellis.edge_starts.push(0);
        let (mut candidates, mut moved) = (Vec::new(), vec![0; arity]);
        for &(_, number) in &order {
            let node = sparse.nodes[number as usize];
            let cursor = Cursor {
                inputs,
                pointer: sparse.pointer(number as usize, arity),
            };
            let max_edges = trellis.edges.len() + matcher.machine.outgoing_ids(node.state).len();
            try_reserve(&mut trellis.edges, max_edges)?;
            matcher.for_each_match(node.state, cursor, &mut candidates, |step| {
                moved.copy_from_slice(cursor.pointer);
                advance_by(&mut moved, matcher.advance(step.shape, arity));
                let key = node
                    .pointer_key
                    .wrapping_add(keys.deltas[step.shape as usize]);
                trellis
                    .edges
                    .extend(
                        sparse
                            .find(key, &moved, step.target)
                            .map(|(target, _)| Edge {
                                transition: step.id,
                                weight: step.weight,
                                target: ids[target],
                            }),
                    );
            });
            if count + trellis.edges.len() > limit {
                return Err(SearchError::OverLimit(limit));
            }
            trellis.states.push(node.state);
            trellis.pointers.extend(cursor.pointer);
            trellis.edge_starts.push(trellis.edges.len() as u32);
            let final_weight = matcher.machine.final_weight(node.state);
            trellis.final_weights.push(if cursor.is_at_end() {
                final_weight
            } else {
                W::ZERO
            });
        }

        trellis.suffix_weights.extend(&trellis.final_weights);
        let mut end = count;
        for level in order.chunk_by(|a, b| a.0 == b.0).rev() {
            trellis.weigh_suffixes(end - level.len()..end)?;
            end -= level.len();
        }
        Ok(trellis)
    }

    /// Sweeps the nodes of one pointer sum until the ε-edges among them improve nothing.
    fn weigh_suffixes(&mut self, level: std::ops::Range<usize>) -> Result<(), SearchError> {
        for _ in 0..=level.len() {
            let (mut improved, mut leads_back) = (false, false);
            for node in level.clone().rev() {
                let mut best = self.suffix_weights[node];
                for edge in self.edges(NodeId(node as u32)) {
                    best = best.plus(edge.weight.times(self.suffix_weight(edge.target)));
                    leads_back |= edge.target.index() < node;
                }
                improved |= std::mem::replace(&mut self.suffix_weights[node], best) != best;
            }
            if !(improved && leads_back) {
                return Ok(());
            }
        }
        Err(SearchError::UnstableWeights)
    }

    /// All nodes, also those from which no path goes on to accept the input.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator + use<W> {
        (0..self.states.len() as u32).map(NodeId)
    }

    /// The nodes where paths start, with their initial weights.
    pub fn initial_nodes(&self) -> &[(NodeId, W)] {
        &self.initial
    }

    /// The machine's state at `node`.
    pub fn state(&self, node: NodeId) -> StateId {
        self.states[node.index()]
    }

    /// How many symbols of each input have been read at `node`.
    pub fn pointer(&self, node: NodeId) -> &[u32] {
        &self.pointers[node.index() * self.arity..][..self.arity]
    }

    /// The edges that leave `node`, in transition order.
    pub fn edges(&self, node: NodeId) -> &[Edge<W>] {
        let starts = &self.edge_starts[node.index()..];
        &self.edges[starts[0] as usize..starts[1] as usize]
    }

    /// The weight of ending at `node`: zero unless all input is read and the state is final.
    pub fn final_weight(&self, node: NodeId) -> W {
        self.final_weights[node.index()]
    }

    /// The weight of the best way from `node` to the end, or zero if there is none.
    pub fn suffix_weight(&self, node: NodeId) -> W {
        self.suffix_weights[node.index()]
    }
}

fn with_room<T>(length: usize) -> Result<Vec<T>, SearchError> {
    let mut items = Vec::new();
    try_reserve(&mut items, length).map(|()| items)
}
