//! The states of a dictionary as bytes.
//!
//! A state's *address* is its distance from the end, and the start state comes first. Every arc
//! leads to a lower address, so no file can make a search go round in a circle. A state is:
//!
//! | bytes | content |
//! |---|---|
//! | 1 | bit 7: final; bit 6: the last arc leads to the state that follows, and has no target below; bit 5: labels are wide; bits 4 and 3: bytes of a target, less one; bits 2 to 0: number of arcs, or 7 |
//! | varint | the number of arcs, if that was 7 |
//! | for each arc | its place in the label table: one byte or, if wide, as many as the last place needs |
//! | for each arc | its target: twice the address, or twice the distance to it plus one |
//!
//! Arcs are sorted by the token of the inflected form, ε first. Numbers are little-endian.

use std::cmp::Reverse;

use super::error::DictionaryError;
use super::labels::Label;
use super::minimal::Automaton;
use crate::bytes::{read_varint, write_varint};

const FINAL: u8 = 0x80;
const FOLLOWS: u8 = 0x40;
const WIDE: u8 = 0x20;
const TARGET_SHIFT: u8 = 3;
const MANY: u8 = 7;

fn width(number: usize) -> usize {
    (number | 1).ilog2() as usize / 8 + 1
}

pub(super) struct Encoded {
    pub(super) bytes: Vec<u8>,
    /// The most used first, so that they take one byte.
    pub(super) labels: Vec<Label>,
    pub(super) states: u64,
    pub(super) arcs: u64,
}

/// Writes the states in an order that depends only on the labels, not on their numbers.
pub(super) fn encode(automaton: &Automaton, labels: &[Label]) -> Result<Encoded, DictionaryError> {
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

/// Reads states. `None` always means that the bytes are malformed.
#[derive(Clone, Copy, Debug)]
pub(super) struct States<'d> {
    bytes: &'d [u8],
    labels: &'d [Label],
    wide: usize,
}

#[derive(Clone, Copy)]
pub(super) struct State<'d> {
    pub(super) is_final: bool,
    pub(super) arcs: usize,
    /// The address of the state that follows.
    pub(super) next: usize,
    table: &'d [Label],
    labels: &'d [u8],
    targets: &'d [u8],
    label_width: usize,
    target_width: usize,
}

impl<'d> States<'d> {
    pub(super) fn new(bytes: &'d [u8], labels: &'d [Label]) -> Self {
        Self { bytes, labels, wide: width(labels.len().saturating_sub(1)) }
    }

    pub(super) fn start(self) -> usize {
        self.bytes.len()
    }

    #[inline(always)]
    pub(super) fn get(self, address: usize) -> Option<State<'d>> {
        let mut rest = &self.bytes[self.bytes.len().checked_sub(address)?..];
        let header = *rest.split_off_first()?;
        let arcs = match header & MANY {
            MANY => u32::try_from(read_varint(&mut rest)?).ok()? as usize,
            few => few.into(),
        };
        let label_width = if header & WIDE == 0 { 1 } else { self.wide };
        let target_width = usize::from(header >> TARGET_SHIFT & 3) + 1;
        let stored = arcs.checked_sub(usize::from(header & FOLLOWS != 0))?;
        let labels = rest.split_off(..arcs.checked_mul(label_width)?)?;
        let targets = rest.split_off(..stored.checked_mul(target_width)?)?;
        let (is_final, next, table) = (header & FINAL != 0, rest.len(), self.labels);
        Some(State { is_final, arcs, next, table, labels, targets, label_width, target_width })
    }
}

#[inline(always)]
fn number(bytes: &[u8], place: usize, width: usize) -> Option<usize> {
    let bytes = bytes.get(place * width..(place + 1) * width)?;
    Some(match *bytes {
        [only] => only.into(),
        [low, high] => u16::from_le_bytes([low, high]).into(),
        _ => bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)),
    })
}

impl State<'_> {
    #[inline(always)]
    pub(super) fn label(&self, arc: usize) -> Option<Label> {
        self.table.get(number(self.labels, arc, self.label_width)?).copied()
    }

    #[inline(always)]
    pub(super) fn target(&self, arc: usize) -> Option<usize> {
        let stored = number(self.targets, arc, self.target_width).unwrap_or(1);
        let distance = stored / 2;
        let from_here = self.next.checked_sub(distance)?;
        Some(if stored % 2 == 1 { from_here } else { distance })
    }
}
