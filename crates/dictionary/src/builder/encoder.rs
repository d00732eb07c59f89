//! Writes the states of an automaton as `states/mod.rs` describes them.

use std::cmp::Reverse;

use ntvit_text::Spelling;

use super::minimal::Automaton;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::{Label, Token};
use crate::states::writer::StateWriter;
use crate::tables::Tables;

/// Writes the states in an order that depends only on the labels, not on their numbers.
pub(crate) fn encode(
    automaton: &Automaton,
    tokens: Vec<Token>,
    labels: &[Label],
    spelling: Spelling,
) -> Result<Dictionary, DictionaryError> {
    let pairs = automaton.strings;
    u32::try_from(pairs).map_err(|_| DictionaryError::TooLarge)?;
    let register = &automaton.register;
    let mut uses = vec![0u64; labels.len()];
    register
        .arcs()
        .for_each(|&(label, _)| uses[label as usize] += 1);
    // The most used labels come first, so that they take one byte.
    let mut ranked: Vec<_> = (0..labels.len()).filter(|&label| uses[label] > 0).collect();
    ranked.sort_unstable_by_key(|&label| (Reverse(uses[label]), labels[label]));
    let mut places = vec![0; labels.len()];
    ranked
        .iter()
        .enumerate()
        .for_each(|(place, &label)| places[label] = place as u32);

    let (mut writer, mut states) = (StateWriter::new(ranked.len()), 0);
    let mut addresses = vec![0u32; register.len()];
    let mut arcs = Vec::new();
    // A state, and once it has been entered, where its sorted arcs start in `arcs`.
    let mut pending = vec![(automaton.start, None)];
    while let Some((state, entered)) = pending.pop() {
        let (is_final, own) = register.state(state);
        if let Some(first) = entered {
            for (label, target) in &mut arcs[first..] {
                (*label, *target) = (places[*label as usize], addresses[*target as usize]);
            }
            let address = writer.add(is_final, &arcs[first..]);
            addresses[state as usize] = address.ok_or(DictionaryError::TooLarge)?;
            arcs.truncate(first);
            states += 1;
        } else if addresses[state as usize] == 0 {
            let first = arcs.len();
            arcs.extend(own);
            arcs[first..].sort_unstable_by_key(|&(label, _)| labels[label as usize]);
            pending.push((state, Some(first)));
            pending.extend(
                arcs[first..]
                    .iter()
                    .rev()
                    .map(|&(_, target)| (target, None)),
            );
        }
    }
    let labels = ranked.iter().map(|&label| labels[label]).collect();
    let tables = Tables {
        spelling,
        pairs,
        states,
        arcs: uses.iter().sum(),
        tokens,
        labels,
    };
    Dictionary::of_states(&tables, &writer.finish())
}
