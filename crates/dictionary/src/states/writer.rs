//! Writes states in the form that `states/mod.rs` describes.
//!
//! An arc stores the address of its target, so each state is written after its targets. But in the
//! file a state stands before its targets, and its *address* is its distance from the end. So the
//! writer works backwards: it appends the bytes of each state last first, and reverses them all
//! when it finishes.

use super::{
    IS_FINAL_BIT, LAST_ARC_TO_NEXT_BIT, MANY_ARCS, TARGET_WIDTH_SHIFT, WIDE_LABELS_BIT,
    wide_label_width,
};
use crate::bytes::{width, write_varint};

/// A target's code is twice its address and must fit 32 bits.
const MAX_ADDRESS: usize = (u32::MAX / 2) as usize;

/// An arc of a state that is to be written.
#[derive(Clone, Copy)]
pub(crate) struct StoredArc {
    /// The place of its label in the table of labels.
    pub(crate) label_place: u32,
    /// The address of a state that has been written.
    pub(crate) target_address: u32,
}

/// Collects the states of one transducer. The last one that is added is the start state.
pub(crate) struct StateWriter {
    /// The bytes so far, with the file's last byte first.
    reversed: Vec<u8>,
    wide_label_width: usize,
}

impl StateWriter {
    pub(crate) fn new(label_count: usize) -> Self {
        Self {
            reversed: Vec::new(),
            wide_label_width: wide_label_width(label_count),
        }
    }

    /// Writes a state and returns its address, or `None` if that is too large for the format.
    #[inline]
    pub(crate) fn add(&mut self, is_final: bool, arcs: &[StoredArc]) -> Option<u32> {
        let next_address = self.reversed.len() as u32;
        let mut header = if is_final { IS_FINAL_BIT } else { 0 };

        let mut arcs_with_targets = arcs;
        if let [earlier @ .., last] = arcs
            && last.target_address == next_address
        {
            header |= LAST_ARC_TO_NEXT_BIT;
            arcs_with_targets = earlier;
        }
        let target_width = self.write_targets(arcs_with_targets, next_address);
        header |= (target_width as u8 - 1) << TARGET_WIDTH_SHIFT;

        let mut label_width = 1;
        if arcs.iter().any(|arc| arc.label_place > u32::from(u8::MAX)) {
            header |= WIDE_LABELS_BIT;
            label_width = self.wide_label_width;
        }
        for arc in arcs.iter().rev() {
            self.write_number(arc.label_place, label_width);
        }

        if arcs.len() < usize::from(MANY_ARCS) {
            header |= arcs.len() as u8;
        } else {
            header |= MANY_ARCS;
            self.write_arc_count(arcs.len());
        }
        self.reversed.push(header);

        let address = self.reversed.len();
        if address > MAX_ADDRESS {
            return None;
        }
        Some(address as u32)
    }

    /// Returns the bytes of all states, with the start state first.
    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.reversed.reverse();
        self.reversed
    }

    /// Writes the targets of `arcs` at the width of the largest, and returns that width.
    #[inline]
    fn write_targets(&mut self, arcs: &[StoredArc], next_address: u32) -> usize {
        let codes = arcs
            .iter()
            .map(|arc| target_code(arc.target_address, next_address));
        let largest_code = codes.clone().max().unwrap_or(0);
        let target_width = width(u64::from(largest_code));
        for code in codes.rev() {
            self.write_number(code, target_width);
        }
        target_width
    }

    /// Writes a number of `width` bytes with its highest byte first, which reversing will undo.
    #[inline(always)]
    fn write_number(&mut self, number: u32, width: usize) {
        // Writing four bytes in one move and taking back the spare ones is quicker than a loop.
        let spare_bytes = size_of::<u32>() - width;
        let bytes = (number << (8 * spare_bytes)).to_be_bytes();
        self.reversed.extend(bytes);
        self.reversed.truncate(self.reversed.len() - spare_bytes);
    }

    fn write_arc_count(&mut self, count: usize) {
        let start = self.reversed.len();
        write_varint(count as u64, &mut self.reversed);
        self.reversed[start..].reverse();
    }
}

/// Codes a target as its address or as its distance, whichever is smaller. Common endings lie near
/// the end of the file and have small addresses, while the rest of a word usually lies close by.
#[inline(always)]
fn target_code(target_address: u32, next_address: u32) -> u32 {
    let as_address = 2 * target_address;
    let as_distance = 2 * (next_address - target_address) + 1;
    as_address.min(as_distance)
}
