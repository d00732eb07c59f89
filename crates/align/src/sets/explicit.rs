//! Writes out the product machine of a set, for the searches that need a whole [`Machine`]: an
//! engine that the user has forced, the list of the n best alignments, and printing.
//!
//! The *product* (`product.rs`) runs the edit model on every pair of the words at once, and is
//! otherwise made only as far as a search needs it. For three words it has six tapes. The
//! transition that makes the column *h*, gap, *s* reads ⟨h, ε, s⟩ on the first three and writes ⟨h,
//! _, s⟩ on the others. Each node of the product becomes a state. A *cutoff* keeps the machine
//! small, by leaving out what only dearer paths can use.
//!
//! `Weight::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use std::collections::BTreeMap;

use ntvit_core::{
    Label, LazyTrellis, Machine, MachineBuilder, SearchError, Semiring, StateId, Symbol,
};
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use super::bounds::SetBounds;
use super::product::{ProductNode, proof_budget};
use crate::cost::Weight;
use crate::factored::PricedWord;

/// The user's limit on memory counts the nodes of a search. For each word of the set, a transition
/// takes the memory of about this many of them.
const NODES_PER_WORD_OF_LABEL: usize = 2;

/// What is known of a node that has been reached.
#[derive(Clone, Copy)]
struct WrittenNode {
    state: StateId,
    /// The weight of the cheapest way to it so far.
    prefix: Weight,
}

/// The nodes that have been reached.
#[derive(Default)]
struct WrittenNodes {
    known: FxHashMap<ProductNode, WrittenNode>,
    /// The nodes that are still to be expanded, by how many symbols they have read in all. Every
    /// edge reads, so in this order the cheapest way to a node is known before the node is
    /// expanded.
    waiting: BTreeMap<usize, Vec<ProductNode>>,
}

impl WrittenNodes {
    /// Records a way to `node` with the weight `prefix`, and returns the node's state. `words` is
    /// the number of words in the set.
    fn reach(
        &mut self,
        node: &ProductNode,
        prefix: Weight,
        builder: &mut MachineBuilder<Weight>,
        words: usize,
    ) -> StateId {
        let reached = self.known.entry(node.clone()).or_insert_with(|| {
            // A node starts with one number for each word: how many of its symbols have been read.
            let symbols_read = node[..words].iter().copied().map(usize::from).sum();
            let level = self.waiting.entry(symbols_read).or_default();
            level.push(node.clone());
            WrittenNode {
                state: builder.add_state(),
                prefix: Weight::ZERO,
            }
        });
        // In this semiring, `plus` keeps the cheaper of two weights.
        reached.prefix = reached.prefix.plus(prefix);
        reached.state
    }
}

/// The machine with every transition that, as far as the lower `bounds` can tell, may lie on a path
/// that costs at most `cutoff`.
pub(super) fn machine(bounds: &SetBounds<'_>, cutoff: i64) -> Result<Machine<Weight>, SearchError> {
    let words = bounds.set.words;
    let over_limit = SearchError::OverLimit(bounds.node_limit);
    let single_words = bounds.single_words();
    let budget = proof_budget(bounds.node_limit);
    let mut product = bounds.product(&single_words).with_budget(budget);

    let mut builder = MachineBuilder::new(2 * words.len());
    let mut nodes = WrittenNodes::default();
    for start in product.starts() {
        let state = nodes.reach(&start.node, start.weight, &mut builder, words.len());
        builder.set_initial(state, start.weight);
    }

    let mut successors = Vec::new();
    while let Some((_, level)) = nodes.waiting.pop_first() {
        for node in level {
            let source = nodes.known[&node];
            builder.set_final(source.state, product.final_weight(&node));
            // `rest` is an edge's weight together with a lower bound on all that follows it. In
            // this semiring, `times` adds costs.
            let is_within_cutoff = |rest| source.prefix.times(rest).0 <= cutoff;
            product.expand(&node, is_within_cutoff, &mut successors)?;
            for edge in successors.drain(..) {
                let prefix = source.prefix.times(edge.weight);
                let target = nodes.reach(&edge.node, prefix, &mut builder, words.len());
                let label = label_between(&node, &edge.node, words);
                builder.add_transition(source.state, label, edge.weight, target);
            }
            if builder.size() * words.len() * NODES_PER_WORD_OF_LABEL > bounds.node_limit {
                return Err(over_limit);
            }
        }
    }
    builder.build().map_err(|_| over_limit)
}

/// The label of the column that leads from one node to the next.
fn label_between(from: &[u16], to: &[u16], words: &[PricedWord<'_>]) -> Label {
    let mut read: Vec<Option<Symbol>> = Vec::with_capacity(words.len());
    for (number, word) in words.iter().enumerate() {
        let moves = to[number] > from[number];
        read.push(moves.then(|| word.symbols[usize::from(from[number])]));
    }
    let written = read.iter().map(|symbol| symbol.or(Some(Alphabet::GAP)));
    Label::new(read.iter().copied().chain(written))
}
