//! Kempe's `FsmViterbi`, for two input tapes.
//!
//! A *reading pointer* says how many symbols have been read on each tape. The *trellis* has a node
//! for each state that can be reached at each reading pointer. The nodes of one pointer form a
//! *node set*. Node sets are taken in the order of how much they have read, so that every node has
//! its best prefix before its transitions are followed.

use ntvit_core::{Semiring, StateId, TransitionId, Tropical};
use rustc_hash::FxHashMap;

use crate::model::{Pointer, advance, final_pointer};
use crate::{BestPath, Inputs, Model, Queue};

/// A state, with the best path to it that is known so far.
#[derive(Clone, Copy)]
struct Node {
    state: StateId,
    weight: i64,
    /// The last step of that path. An initial node has none.
    back: Option<BackPointer>,
}

/// A transition, and the node that it leaves.
#[derive(Clone, Copy)]
struct BackPointer {
    set: usize,
    place_in_set: usize,
    transition: TransitionId,
}

struct NodeSet {
    pointer: Pointer,
    nodes: Vec<Node>,
}

impl NodeSet {
    /// Adds `node`, unless the set already has its state with a weight as good.
    fn relax(&mut self, node: Node) {
        match self
            .nodes
            .iter_mut()
            .find(|known| known.state == node.state)
        {
            Some(known) if node.weight < known.weight => *known = node,
            Some(_) => {}
            None => self.nodes.push(node),
        }
    }
}

#[derive(Default)]
struct Trellis<Q> {
    sets: Vec<NodeSet>,
    set_numbers: FxHashMap<Pointer, usize>,
    /// The sets whose transitions have not been followed, by the number of symbols that they have read.
    pending: Q,
}

impl<Q: Queue> Trellis<Q> {
    /// The node set at `pointer`. A new one is empty, and joins the queue.
    fn set_at(&mut self, pointer: Pointer) -> &mut NodeSet {
        let number = *self.set_numbers.entry(pointer).or_insert_with(|| {
            let number = self.sets.len();
            let symbols_read = pointer[0] + pointer[1];
            self.pending.insert(symbols_read as i64, number);
            let nodes = Vec::new();
            self.sets.push(NodeSet { pointer, nodes });
            number
        });
        &mut self.sets[number]
    }

    /// Follows every transition that matches the inputs from the nodes of one set.
    fn expand(&mut self, set: usize, model: &Model, inputs: Inputs<'_>) {
        let pointer = self.sets[set].pointer;
        for place_in_set in 0..self.sets[set].nodes.len() {
            let source = self.sets[set].nodes[place_in_set];
            for transition in model.outgoing(source.state) {
                let Some(next_pointer) = advance(transition.label, inputs, pointer) else {
                    continue;
                };
                let back = BackPointer {
                    set,
                    place_in_set,
                    transition: transition.id,
                };
                self.set_at(next_pointer).relax(Node {
                    state: transition.target,
                    weight: source.weight + transition.weight.0,
                    back: Some(back),
                });
            }
        }
    }

    /// The best path that ends in a final state at `pointer`.
    fn best_path(&self, pointer: Pointer, model: &Model) -> Option<BestPath> {
        let last_set = &self.sets[*self.set_numbers.get(&pointer)?];
        let (weight, last_node) = last_set
            .nodes
            .iter()
            .filter(|node| model.final_weight(node.state) != Tropical::ZERO)
            .map(|node| (node.weight + model.final_weight(node.state).0, node))
            .min_by_key(|&(weight, _)| weight)?;

        let mut transitions = Vec::new();
        let mut node = last_node;
        while let Some(back) = node.back {
            transitions.push(back.transition);
            node = &self.sets[back.set].nodes[back.place_in_set];
        }
        transitions.reverse();
        Some(BestPath {
            weight,
            transitions,
        })
    }
}

/// The best path, with node sets taken from a `Q`. Every transition must read some input.
pub fn fsm_viterbi<Q: Queue>(model: &Model, inputs: Inputs<'_>) -> Option<BestPath> {
    let mut trellis = Trellis::<Q>::default();
    let first_set = trellis.set_at([0, 0]);
    for &(state, weight) in model.initial_states() {
        first_set.relax(Node {
            state,
            weight: weight.0,
            back: None,
        });
    }
    while let Some(set) = trellis.pending.extract_min() {
        trellis.expand(set, model, inputs);
    }
    trellis.best_path(final_pointer(inputs), model)
}
