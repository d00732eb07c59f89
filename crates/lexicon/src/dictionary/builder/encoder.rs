//! Writes the states of an automaton as `states/mod.rs` describes them.

use std::cmp::Reverse;

use super::minimal::Automaton;
use crate::dictionary::error::DictionaryError;
use crate::dictionary::labels::Label;
use crate::dictionary::states::writer::StateWriter;

pub(in crate::dictionary) struct Encoded {
    pub(in crate::dictionary) bytes: Vec<u8>,
    /// The most used first, so that they take one byte.
    pub(in crate::dictionary) labels: Vec<Label>,
    pub(in crate::dictionary) states: u64,
    pub(in crate::dictionary) arcs: u64,
}

/// Writes the states in an order that depends only on the labels, not on their numbers.
pub(in crate::dictionary) fn encode(
    automaton: &Automaton,
    labels: &[Label],
) -> Result<Encoded, DictionaryError> {
    let register = &automaton.register;
    let mut uses = vec![0u64; labels.len()];
    register.arcs().for_each(|&(label, _)| uses[label as usize] += 1);
    let mut ranked: Vec<_> = (0..labels.len()).filter(|&label| uses[label] > 0).collect();
    ranked.sort_unstable_by_key(|&label| (Reverse(uses[label]), labels[label]));
    let mut places = vec![0; labels.len()];
    ranked.iter().enumerate().for_each(|(place, &label)| places[label] = place as u32);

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
            pending.extend(arcs[first..].iter().rev().map(|&(_, target)| (target, None)));
        }
    }
    let labels = ranked.iter().map(|&label| labels[label]).collect();
    Ok(Encoded { bytes: writer.finish(), labels, states, arcs: uses.iter().sum() })
}
