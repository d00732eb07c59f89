//! The part of an edit model that one pair of words reaches, as a machine that can be printed.
//!
//! The model has one transition that deletes any symbol. The machine for *swum* and *swim* has four
//! in its place, which delete *s*, *w*, *u* and *m*.

use std::collections::BTreeSet;

use ntvit_core::{Label, Machine, MachineBuilder, MachineError, Trellis};
use ntvit_text::{Alphabet, Side};
use rustc_hash::FxHashMap;

use crate::alignment::SymbolPair;
use crate::cost::Weight;
use crate::label::{TAPES, columns_label, steps_of};
use crate::step::{ColumnSymbols, Step};

/// The states and transitions of `model` that occur in `trellis`, which is the graph of the model's
/// paths for `pair`.
pub(super) fn machine(
    model: &Machine<Weight>,
    trellis: &Trellis<Weight>,
    pair: SymbolPair<'_>,
) -> Result<Machine<Weight>, MachineError> {
    let mut builder = MachineBuilder::new(TAPES);
    let mut new_ids = FxHashMap::default();
    for node in trellis.nodes() {
        let state = trellis.state(node);
        let new_id = *new_ids.entry(state).or_insert_with(|| builder.add_state());
        builder.set_final(new_id, model.final_weight(state));
    }
    for (state, weight) in model.initial_states() {
        builder.set_initial(new_ids[state], *weight);
    }

    // Many edges take the same transition on the same symbols. The set keeps one of them, and
    // keeps the model's order of transitions.
    let mut uses = BTreeSet::new();
    for node in trellis.nodes() {
        for edge in trellis.edges(node) {
            let label = model.transition(edge.transition).label;
            let columns = columns_made(label, pair, trellis.pointer(node));
            uses.insert((edge.transition, columns));
        }
    }
    for (transition, columns) in uses {
        let transition = model.transition(transition);
        let source = new_ids[&transition.source];
        let target = new_ids[&transition.target];
        builder.add_transition(source, columns_label(&columns), transition.weight, target);
    }
    builder.build()
}

/// The columns that `label` makes of the pair, if `pointer` says how much of each word is read.
fn columns_made(
    label: &Label,
    pair: SymbolPair<'_>,
    pointer: &[u32],
) -> Vec<(ColumnSymbols, Step)> {
    let words = pair.words();
    let mut symbols_read = [pointer[0] as usize, pointer[1] as usize];
    let mut columns = Vec::new();
    for step in steps_of(label) {
        let mut symbols = [Alphabet::GAP; 2];
        for side in Side::BOTH {
            if step.reads(side) {
                symbols[side] = words[side][symbols_read[side]];
                symbols_read[side] += 1;
            }
        }
        columns.push((symbols, step));
    }
    columns
}
