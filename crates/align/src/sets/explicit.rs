//! The product machine of a set written out, for the searches that take a [`Machine`].

use std::collections::BTreeMap;

use ntvit_core::{Label, LazyTrellis, Machine, MachineBuilder, SearchError, Semiring, StateId};
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use super::product::Node;
use super::progressive::Bounds;
use crate::cost::Weight;

/// A transition takes the memory of about this many trellis nodes for each word.
const NODES_PER_LABEL: usize = 2;

/// The states and transitions that the bound does not put above `cutoff`. A tape reads each word,
/// and as many more write them with gaps.
pub(super) fn machine(bounds: &Bounds<'_>, cutoff: i64) -> Result<Machine<Weight>, SearchError> {
    let (blocks, words, limit) = (bounds.words(), bounds.set.words, bounds.node_limit);
    let mut product = bounds
        .product(&blocks)
        .within(limit.saturating_mul(super::WORK_PER_LIMIT));
    let mut builder = MachineBuilder::new(2 * words.len());
    let mut known = FxHashMap::<Node, (StateId, Weight)>::default();
    // By the symbols read, so that a node's best prefix is known before its turn.
    let mut levels = BTreeMap::<usize, Vec<Node>>::new();
    let mut successors = product.starts();
    for start in successors.drain(..) {
        let state = builder.add_state();
        builder.set_initial(state, start.weight);
        known.insert(start.node.clone(), (state, start.weight));
        levels.entry(0).or_default().push(start.node);
    }
    while let Some((_, level)) = levels.pop_first() {
        for node in level {
            let (source, prefix) = known[&node];
            builder.set_final(source, product.final_weight(&node));
            product.expand(
                &node,
                |rest| prefix.times(rest).0 <= cutoff,
                &mut successors,
            )?;
            for next in successors.drain(..) {
                let pointer = &next.node[..words.len()];
                let (target, best) = known.entry(next.node.clone()).or_insert_with(|| {
                    let read = pointer.iter().map(|&at| usize::from(at)).sum();
                    levels.entry(read).or_default().push(next.node.clone());
                    (builder.add_state(), Weight::ZERO)
                });
                *best = best.plus(prefix.times(next.weight));
                let read = words
                    .iter()
                    .zip(&*node)
                    .zip(pointer)
                    .map(|((word, &from), &to)| {
                        (to > from).then(|| word.symbols[usize::from(from)])
                    });
                let written = read.clone().map(|symbol| symbol.or(Some(Alphabet::GAP)));
                builder.add_transition(
                    source,
                    Label::new(read.chain(written)),
                    next.weight,
                    *target,
                );
            }
            if builder.size() * words.len() * NODES_PER_LABEL > limit {
                return Err(SearchError::OverLimit(limit));
            }
        }
    }
    builder.build().map_err(|_| SearchError::OverLimit(limit))
}
