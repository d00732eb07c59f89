//! Writes states, each after its targets.

use super::{FINAL, FOLLOWS, MANY, TARGET_SHIFT, WIDE, wide_label};
use crate::bytes::{width, write_varint};

pub(crate) struct StateWriter {
    /// The bytes so far, last first.
    reversed: Vec<u8>,
    /// The bytes of a wide label.
    wide: usize,
}

impl StateWriter {
    pub(crate) fn new(label_count: usize) -> Self {
        Self {
            reversed: Vec::new(),
            wide: wide_label(label_count),
        }
    }

    /// An arc is the place of a label and the address of a target. Returns the state's address, or
    /// `None` if that is too large for the format.
    #[inline]
    pub(crate) fn add(&mut self, is_final: bool, arcs: &[(u32, u32)]) -> Option<u32> {
        let (out, count) = (&mut self.reversed, arcs.len());
        let next = out.len() as u32;
        let follows = arcs.last().is_some_and(|&(_, target)| target == next);
        let stored = arcs[..count - usize::from(follows)].iter();
        let targets = stored.map(|&(_, target)| (2 * target).min(2 * (next - target) + 1));
        let target_width = width(targets.clone().max().unwrap_or(0).into());
        let is_wide = arcs.iter().any(|&(label, _)| label > 0xFF);
        let label_width = if is_wide { self.wide } else { 1 };
        let mut write = |number: u32, width: usize| {
            // Four bytes are written in one move, and those that are too many taken back.
            out.extend((number << (8 * (4 - width))).to_be_bytes());
            out.truncate(out.len() - (4 - width));
        };
        targets.rev().for_each(|target| write(target, target_width));
        arcs.iter()
            .rev()
            .for_each(|&(label, _)| write(label, label_width));
        if count >= MANY.into() {
            let start = out.len();
            write_varint(count as u64, out);
            out[start..].reverse();
        }
        let flag = |set: bool, bit: u8| if set { bit } else { 0 };
        let flags = flag(is_final, FINAL) | flag(follows, FOLLOWS) | flag(is_wide, WIDE);
        out.push(flags | (target_width as u8 - 1) << TARGET_SHIFT | count.min(MANY.into()) as u8);
        i32::try_from(out.len()).ok().map(i32::cast_unsigned)
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.reversed.reverse();
        self.reversed
    }
}
