//! Writes the states of an automaton as `states.rs` describes them.

use std::cmp::Reverse;

use super::minimal::Automaton;
use crate::bytes::write_varint;
use crate::dictionary::error::DictionaryError;
use crate::dictionary::labels::Label;
use crate::dictionary::states::{FINAL, FOLLOWS, MANY, TARGET_SHIFT, WIDE, width};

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
    ranked.iter().enumerate().for_each(|(place, &label)| places[label] = place);
    let wide = width(ranked.len().saturating_sub(1));

    let (mut reversed, mut bytes, mut states) = (Vec::new(), Vec::new(), 0);
    let mut addresses = vec![0u32; register.len()];
    let mut arcs = Vec::new();
    // A state, and once it has been entered, where its sorted arcs start in `arcs`.
    let mut pending = vec![(automaton.start, None)];
    while let Some((state, entered)) = pending.pop() {
        let (is_final, own) = register.state(state);
        if let Some(first) = entered {
            let resolve = |&(label, target): &(u32, u32)| {
                (places[label as usize], addresses[target as usize] as usize)
            };
            let resolved = arcs[first..].iter().map(resolve);
            write_state(is_final, resolved, reversed.len(), wide, &mut bytes);
            arcs.truncate(first);
            reversed.extend(bytes.iter().rev());
            let address = i32::try_from(reversed.len()).map_err(|_| DictionaryError::TooLarge)?;
            addresses[state as usize] = address as u32;
            states += 1;
        } else if addresses[state as usize] == 0 {
            let first = arcs.len();
            arcs.extend(own);
            arcs[first..].sort_unstable_by_key(|&(label, _)| labels[label as usize]);
            pending.push((state, Some(first)));
            pending.extend(arcs[first..].iter().rev().map(|&(_, target)| (target, None)));
        }
    }
    reversed.reverse();
    let labels = ranked.iter().map(|&label| labels[label]).collect();
    Ok(Encoded { bytes: reversed, labels, states, arcs: uses.iter().sum() })
}

/// `next` is the address of the state that follows, from which distances count.
fn write_state(
    is_final: bool,
    arcs: impl ExactSizeIterator<Item = (usize, usize)> + DoubleEndedIterator + Clone,
    next: usize,
    wide: usize,
    out: &mut Vec<u8>,
) {
    let count = arcs.len();
    let follows = arcs.clone().next_back().is_some_and(|(_, target)| target == next);
    let stored = arcs.clone().take(count - usize::from(follows));
    let targets = stored.map(|(_, target)| (2 * target).min(2 * (next - target) + 1));
    let target_width = targets.clone().map(width).max().unwrap_or(1);
    let is_wide = arcs.clone().any(|(label, _)| label > 0xFF);
    let flag = |set: bool, bit: u8| if set { bit } else { 0 };
    let flags = flag(is_final, FINAL) | flag(follows, FOLLOWS) | flag(is_wide, WIDE);
    out.clear();
    out.push(flags | (target_width as u8 - 1) << TARGET_SHIFT | count.min(MANY.into()) as u8);
    if count >= MANY.into() {
        write_varint(count as u64, out);
    }
    for (label, _) in arcs {
        out.extend(&label.to_le_bytes()[..if is_wide { wide } else { 1 }]);
    }
    targets.for_each(|target| out.extend(&target.to_le_bytes()[..target_width]));
}
