//! The states of a dictionary's transducer as bytes, which a lookup reads in place.
//!
//! A state's *address* is its distance from the end of the bytes, and the start state comes first.
//! Every arc leads to a lower address, so no file can make a search go round in a circle. A state is:
//!
//! | bytes | content |
//! |---|---|
//! | 1 | the header, below |
//! | varint | the number of arcs, if the header says 7 |
//! | for each arc | its place in the table of labels: one byte or, if labels are wide, as many as the table's last place needs |
//! | for each arc | its target: twice the address, or twice the distance from the next state plus one |
//!
//! | bits of the header | content |
//! |---|---|
//! | 7 | the state is final |
//! | 6 | the last arc leads to the next state, and its target is not stored |
//! | 5 | labels are wide |
//! | 4 and 3 | the bytes of each target, less one |
//! | 2 to 0 | the number of arcs, or 7 for seven and more |
//!
//! A *label* is a pair of *tokens*, or symbols: one of the inflected form and one of the lemma. The
//! *next* state is the one that follows in the file. Arcs are sorted by the token of the inflected
//! form, with ε first. Numbers are little-endian.
//!
//! This file reads states, and `writer.rs` writes them. `packed.rs` has a shorter form that cannot
//! be searched in place.

pub(crate) mod packed;
pub(crate) mod writer;

use crate::bytes::{little_endian, read_varint, width};
use crate::labels::Label;

const IS_FINAL_BIT: u8 = 0x80;
const LAST_ARC_TO_NEXT_BIT: u8 = 0x40;
const WIDE_LABELS_BIT: u8 = 0x20;
const TARGET_WIDTH_SHIFT: u8 = 3;
const TARGET_WIDTH_MASK: u8 = 0b11;
const ARC_COUNT_MASK: u8 = 0b111;
/// With this count in the header, the true one follows as a varint.
const MANY_ARCS: u8 = ARC_COUNT_MASK;
/// The code of a target that is the next state: a distance of zero.
const NEXT_STATE_CODE: usize = 1;

/// How many bytes a wide label takes in a transducer with so many labels.
fn wide_label_width(label_count: usize) -> usize {
    let last_place = label_count.saturating_sub(1);
    width(last_place as u64)
}

/// All the states of a transducer. Nothing is checked in advance, so the methods here and on
/// [`State`] give `None` where the bytes are malformed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct States<'d> {
    bytes: &'d [u8],
    /// The table that the arcs name their labels in.
    labels: &'d [Label],
    wide_label_width: usize,
}

/// One state, whose header has been read. Its arcs are numbered from 0, and read when asked for.
#[derive(Clone, Copy)]
pub(crate) struct State<'d> {
    pub(crate) is_final: bool,
    pub(crate) arc_count: usize,
    /// The address of the state that follows it in the file, or 0 if none does.
    pub(crate) next_address: usize,
    label_table: &'d [Label],
    label_bytes: &'d [u8],
    target_bytes: &'d [u8],
    label_width: usize,
    target_width: usize,
}

impl<'d> States<'d> {
    pub(crate) fn new(bytes: &'d [u8], labels: &'d [Label]) -> Self {
        Self {
            bytes,
            labels,
            wide_label_width: wide_label_width(labels.len()),
        }
    }

    /// The address of the start state, which is the highest.
    pub(crate) fn start(self) -> usize {
        self.bytes.len()
    }

    /// Reads the header of the state at `address`.
    #[inline(always)]
    pub(crate) fn get(self, address: usize) -> Option<State<'d>> {
        let offset = self.bytes.len().checked_sub(address)?;
        let mut rest = &self.bytes[offset..];
        let header = *rest.split_off_first()?;
        let arc_count = match header & ARC_COUNT_MASK {
            MANY_ARCS => u32::try_from(read_varint(&mut rest)?).ok()? as usize,
            few_arcs => usize::from(few_arcs),
        };
        let label_width = if header & WIDE_LABELS_BIT == 0 {
            1
        } else {
            self.wide_label_width
        };
        let target_width = usize::from((header >> TARGET_WIDTH_SHIFT) & TARGET_WIDTH_MASK) + 1;
        // The bit is used as a number, because every step of a lookup runs this and a branch on it
        // would be hard to predict.
        let implied_targets = usize::from(header & LAST_ARC_TO_NEXT_BIT != 0);
        let stored_targets = arc_count.checked_sub(implied_targets)?;
        let label_bytes = rest.split_off(..arc_count.checked_mul(label_width)?)?;
        let target_bytes = rest.split_off(..stored_targets.checked_mul(target_width)?)?;
        Some(State {
            is_final: header & IS_FINAL_BIT != 0,
            arc_count,
            next_address: rest.len(),
            label_table: self.labels,
            label_bytes,
            target_bytes,
            label_width,
            target_width,
        })
    }
}

impl State<'_> {
    /// The label of the arc with this number.
    #[inline(always)]
    pub(crate) fn label(&self, arc: usize) -> Option<Label> {
        self.label_table.get(self.label_place(arc)?).copied()
    }

    /// The place of that label in the table of labels.
    #[inline(always)]
    fn label_place(&self, arc: usize) -> Option<usize> {
        nth_number(self.label_bytes, arc, self.label_width)
    }

    /// The address that the arc with this number leads to.
    #[inline(always)]
    pub(crate) fn target(&self, arc: usize) -> Option<usize> {
        // Only a last arc that leads to the next state has no stored target.
        let code = nth_number(self.target_bytes, arc, self.target_width).unwrap_or(NEXT_STATE_CODE);
        let is_distance = code % 2 == 1;
        let value = code / 2;
        // This is computed even if the value is an address, because the subtraction then rejects an
        // arc that would lead backwards.
        let at_distance = self.next_address.checked_sub(value)?;
        Some(if is_distance { at_distance } else { value })
    }
}

/// Reads the number at `index` from an array of little-endian numbers of `width` bytes.
#[inline(always)]
fn nth_number(array: &[u8], index: usize, width: usize) -> Option<usize> {
    let bytes = array.get(index * width..(index + 1) * width)?;
    // The commonest widths are read without a loop.
    Some(match *bytes {
        [only] => usize::from(only),
        [low, high] => usize::from(u16::from_le_bytes([low, high])),
        _ => little_endian(bytes) as usize,
    })
}
