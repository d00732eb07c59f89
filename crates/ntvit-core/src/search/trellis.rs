//! Every path that accepts one input, as a graph.
//!
//! The search for one best path keeps only a weight for each *node*, which is a state at a reading
//! pointer. The n best paths, sums over paths and drawings also need the *edges*, the transitions
//! that match at each node. This file adds them to the nodes of a sparse forward pass.
//!
//! It also gives each node its *suffix weight*, that of the best way from it to the end. That is
//! done backwards, level by level. A *level* holds the nodes whose pointers have the same sum,
//! which means that equally many symbols have been read.

use std::ops::Range;

use super::cursor::{InputCursor, advance_pointer};
use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::sparse::SparseTrellis;
use super::storage::{PrefixWeights, try_reserve, try_resize, try_with_capacity};
use crate::error::SearchError;
use crate::machine::{StateId, TransitionId};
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
    /// The number of inputs, and so of positions in a pointer.
    arity: usize,
    /// The state of each node.
    states: Vec<StateId>,
    /// The pointers of the nodes, one after another.
    pointers: Vec<u32>,
    initial_nodes: Vec<(NodeId, W)>,
    final_weights: Vec<W>,
    suffix_weights: Vec<W>,
    /// Node `n` has the edges from `edge_starts[n]` up to `edge_starts[n + 1]`.
    edge_starts: Vec<u32>,
    edges: Vec<Edge<W>>,
    /// The searcher's node limit, which also limits the listing of paths.
    pub(super) node_limit: usize,
}

impl<W: PathSemiring> Trellis<W> {
    /// Builds the graph from the nodes that the forward pass `sparse` has reached on `inputs`.
    pub(super) fn new(
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        sparse: &SparseTrellis<W>,
        node_limit: usize,
    ) -> Result<Self, SearchError> {
        let arity = inputs.len();
        let node_count = sparse.nodes.len();
        let order = NodeOrder::new(sparse, arity)?;
        let mut trellis = Self {
            arity,
            states: try_with_capacity(node_count)?,
            pointers: try_with_capacity(node_count * arity)?,
            initial_nodes: Vec::new(),
            final_weights: try_with_capacity(node_count)?,
            suffix_weights: try_with_capacity(node_count)?,
            edge_starts: try_with_capacity(node_count + 1)?,
            edges: Vec::new(),
            node_limit,
        };
        // The forward pass gave the initial nodes the first numbers.
        for (&id, &(_, weight)) in order.ids.iter().zip(matcher.machine.initial_states()) {
            trellis.initial_nodes.push((id, weight));
        }
        trellis.add_nodes(matcher, inputs, keys, sparse, &order)?;
        trellis.weigh_suffixes(&order)?;
        Ok(trellis)
    }

    /// Copies the nodes of `sparse` in their new order, and gives each its edges.
    fn add_nodes(
        &mut self,
        matcher: &Matcher<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        sparse: &SparseTrellis<W>,
        order: &NodeOrder,
    ) -> Result<(), SearchError> {
        let arity = inputs.len();
        let mut candidates = Vec::new();
        let mut target_pointer = vec![0; arity];
        self.edge_starts.push(0);
        for sorted in &order.nodes {
            let number = sorted.sparse_number as usize;
            let node = sparse.nodes[number];
            let cursor = InputCursor {
                inputs,
                pointer: sparse.pointer(number, arity),
            };

            let max_edges = self.edges.len() + matcher.machine.outgoing_numbers(node.state).len();
            try_reserve(&mut self.edges, max_edges)?;
            matcher.for_each_match(node.state, cursor, &mut candidates, |transition| {
                target_pointer.copy_from_slice(cursor.pointer);
                advance_pointer(
                    &mut target_pointer,
                    matcher.advance(transition.advance, arity),
                );
                let target_key = keys.advanced(node.pointer_key, transition.advance);
                if let Some(target) = sparse.find(target_key, &target_pointer, transition.target) {
                    self.edges.push(Edge {
                        transition: transition.id,
                        weight: transition.weight,
                        target: order.ids[target.number],
                    });
                }
            });
            if sparse.nodes.len() + self.edges.len() > self.node_limit {
                return Err(SearchError::OverLimit(self.node_limit));
            }

            self.states.push(node.state);
            self.pointers.extend(cursor.pointer);
            self.edge_starts.push(self.edges.len() as u32);
            if cursor.is_at_end() {
                self.final_weights
                    .push(matcher.machine.final_weight(node.state));
            } else {
                self.final_weights.push(W::ZERO);
            }
        }
        Ok(())
    }

    /// Gives every node its suffix weight, from the last level to the first.
    fn weigh_suffixes(&mut self, order: &NodeOrder) -> Result<(), SearchError> {
        self.suffix_weights.extend(&self.final_weights);
        let levels = order
            .nodes
            .chunk_by(|node, next| node.pointer_sum == next.pointer_sum);
        let mut level_end = order.nodes.len();
        for level in levels.rev() {
            let level_start = level_end - level.len();
            self.weigh_level(level_start..level_end)?;
            level_end = level_start;
        }
        Ok(())
    }

    /// Gives the nodes of one level their suffix weights, once the later levels have theirs.
    ///
    /// One backward sweep is enough unless an ε-edge leads to an earlier node, which the sweep had
    /// not yet weighed. The sweep is then repeated until nothing improves. Only rounding can call
    /// for more sweeps than the level has nodes.
    fn weigh_level(&mut self, level: Range<usize>) -> Result<(), SearchError> {
        for _ in 0..=level.len() {
            let mut has_improved = false;
            let mut has_backward_edge = false;
            for node in level.clone().rev() {
                let old_weight = self.suffix_weights[node];
                let mut best_weight = old_weight;
                for edge in self.edges(NodeId(node as u32)) {
                    let weight = edge.weight.times(self.suffix_weight(edge.target));
                    best_weight = best_weight.plus(weight);
                    has_backward_edge |= edge.target.index() < node;
                }
                self.suffix_weights[node] = best_weight;
                has_improved |= best_weight != old_weight;
            }
            if !has_improved || !has_backward_edge {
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
        &self.initial_nodes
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

/// A node of the forward pass. Such nodes sort by level, and then in the order they were reached.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SortedNode {
    pointer_sum: u64,
    sparse_number: u32,
}

/// The renumbering of the forward pass's nodes into the order of their pointers' sums.
struct NodeOrder {
    /// The nodes in the new order.
    nodes: Vec<SortedNode>,
    /// For each number of the forward pass, the node's place in the new order.
    ids: Vec<NodeId>,
}

impl NodeOrder {
    fn new<W: PathSemiring>(sparse: &SparseTrellis<W>, arity: usize) -> Result<Self, SearchError> {
        let node_count = sparse.nodes.len();
        let mut nodes = try_with_capacity(node_count)?;
        for number in 0..node_count {
            let positions = sparse.pointer(number, arity).iter();
            nodes.push(SortedNode {
                pointer_sum: positions.map(|&position| u64::from(position)).sum(),
                sparse_number: number as u32,
            });
        }
        nodes.sort_unstable();

        let mut ids = Vec::new();
        try_resize(&mut ids, node_count, NodeId(0))?;
        for (place, node) in (0..).zip(&nodes) {
            ids[node.sparse_number as usize] = NodeId(place);
        }
        Ok(Self { nodes, ids })
    }
}
