//! Finding the bytes that may end a cell, 64 at a time.
//!
//! Cells are so short that a call to `memchr` for each would cost more than all the rest of
//! parsing. So, as in simdjson (Langdale and Lemire, 2019), a *window* of 64 bytes is turned into a
//! *mask* with one bit for each byte. In `walks,walk⏎`, bits 5 and 10 are set. Each cell's end is
//! then found by counting zeros.

use super::record::QUOTE;

/// A window has as many bytes as a mask has bits.
const WINDOW_BYTES: usize = u64::BITS as usize;

/// Gives the offsets of delimiters, quotes, tabs and line ends, in order.
pub(super) struct CellEndScanner<'a> {
    bytes: &'a [u8],
    delimiter: u8,
    window_start: usize,
    /// A bit for each such byte of the window that is still to come.
    mask: u64,
}

impl<'a> CellEndScanner<'a> {
    /// A scanner for the bytes from the offset `start` on.
    pub(super) fn new(bytes: &'a [u8], start: usize, delimiter: u8) -> Self {
        Self {
            bytes,
            delimiter,
            window_start: start,
            mask: window_mask(&bytes[start..], delimiter),
        }
    }

    /// The next offset, or the length of the text when there is none.
    #[inline]
    pub(super) fn next_end(&mut self) -> usize {
        while self.mask == 0 {
            if self.window_start + WINDOW_BYTES >= self.bytes.len() {
                return self.bytes.len();
            }
            self.window_start += WINDOW_BYTES;
            self.mask = window_mask(&self.bytes[self.window_start..], self.delimiter);
        }
        let offset = self.window_start + self.mask.trailing_zeros() as usize;
        // This clears the lowest bit that is set.
        self.mask &= self.mask - 1;
        offset
    }
}

/// The mask of the window at the start of `rest`.
///
/// The loops have fixed lengths and no branches, so that the compiler vectorises them for any
/// processor. That is why the tests are joined with `|` and turned into numbers.
fn window_mask(rest: &[u8], delimiter: u8) -> u64 {
    // The last window of a text is filled up with a letter.
    let mut padded = [b'a'; WINDOW_BYTES];
    let window = match rest.first_chunk::<WINDOW_BYTES>() {
        Some(window) => window,
        None => {
            padded[..rest.len()].copy_from_slice(rest);
            &padded
        }
    };

    let mut flags = [0; WINDOW_BYTES];
    for (flag, &byte) in flags.iter_mut().zip(window) {
        // One range covers tab, LF and CR. It also has the rare vertical tab and form feed, which
        // merely send their row to the slower parser.
        let is_tab_or_line_end = matches!(byte, b'\t'..=b'\r');
        *flag = u8::from((byte == delimiter) | (byte == QUOTE) | is_tab_or_line_end);
    }

    let mut mask = 0;
    let (groups, _) = flags.as_chunks::<8>();
    for (index, group) in groups.iter().enumerate() {
        mask |= pack_flags(*group) << (8 * index);
    }

    // The filling must have no bits, even if its letter is the delimiter.
    let filled_bytes = WINDOW_BYTES.saturating_sub(rest.len());
    mask & u64::MAX.unbounded_shr(filled_bytes as u32)
}

/// Packs eight bytes that are each 0 or 1 into eight bits, with the first as the lowest.
#[inline]
fn pack_flags(flags: [u8; 8]) -> u64 {
    /// Multiplying by this adds up eight shifted copies, which put byte `i` at bit `56 + i`.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    u64::from_le_bytes(flags).wrapping_mul(GATHER) >> 56
}
