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
//!
//! This file reads states and `writer.rs` writes them. `packed.rs` has a shorter form, on top of
//! `bits.rs`, that cannot be searched in place.

pub(super) mod packed;
pub(super) mod writer;

use super::labels::Label;
use crate::bytes::{little_endian, read_varint, width};

const FINAL: u8 = 0x80;
const FOLLOWS: u8 = 0x40;
const WIDE: u8 = 0x20;
const TARGET_SHIFT: u8 = 3;
const MANY: u8 = 7;

/// The bytes of a wide label.
fn wide_label(label_count: usize) -> usize {
    width(label_count.saturating_sub(1) as u64)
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
        Self {
            bytes,
            labels,
            wide: wide_label(labels.len()),
        }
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
        Some(State {
            is_final,
            arcs,
            next,
            table,
            labels,
            targets,
            label_width,
            target_width,
        })
    }
}

#[inline(always)]
fn number(bytes: &[u8], place: usize, width: usize) -> Option<usize> {
    let bytes = bytes.get(place * width..(place + 1) * width)?;
    Some(match *bytes {
        [only] => only.into(),
        [low, high] => u16::from_le_bytes([low, high]).into(),
        _ => little_endian(bytes) as usize,
    })
}

impl State<'_> {
    #[inline(always)]
    pub(super) fn label(&self, arc: usize) -> Option<Label> {
        self.table.get(self.label_place(arc)?).copied()
    }

    #[inline(always)]
    fn label_place(&self, arc: usize) -> Option<usize> {
        number(self.labels, arc, self.label_width)
    }

    #[inline(always)]
    pub(super) fn target(&self, arc: usize) -> Option<usize> {
        let stored = number(self.targets, arc, self.target_width).unwrap_or(1);
        let distance = stored / 2;
        let from_here = self.next.checked_sub(distance)?;
        Some(if stored % 2 == 1 { from_here } else { distance })
    }
}
