//! Finding the bytes that may end a cell, 64 at a time. Cells are so short that a call to
//! `memchr` for each would cost more than all the rest of parsing.

const WINDOW: usize = 64;

/// The positions of delimiters, quotes, tabs and line ends, from bit masks as in simdjson
/// (Langdale and Lemire, 2019).
pub(super) struct Scanner<'a> {
    bytes: &'a [u8],
    delimiter: u8,
    /// Where the window starts.
    base: usize,
    /// A bit for each such byte of the window that is still to come.
    mask: u64,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(bytes: &'a [u8], start: usize, delimiter: u8) -> Self {
        Self {
            bytes,
            delimiter,
            base: start,
            mask: window_mask(&bytes[start..], delimiter),
        }
    }

    /// The next position, or the length of the text when there is none.
    #[inline]
    pub(super) fn next(&mut self) -> usize {
        while self.mask == 0 {
            if self.base + WINDOW >= self.bytes.len() {
                return self.bytes.len();
            }
            self.base += WINDOW;
            self.mask = window_mask(&self.bytes[self.base..], self.delimiter);
        }
        let position = self.base + self.mask.trailing_zeros() as usize;
        self.mask &= self.mask - 1;
        position
    }
}

/// Written so that the compiler vectorises it for any processor.
fn window_mask(rest: &[u8], delimiter: u8) -> u64 {
    /// Multiplying by this gathers the low bits of eight bytes in the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let mut padded = [b'a'; WINDOW];
    let window = rest.first_chunk::<WINDOW>().unwrap_or_else(|| {
        padded[..rest.len()].copy_from_slice(rest);
        &padded
    });
    let mut flags = [0; WINDOW];
    for (flag, &byte) in flags.iter_mut().zip(window) {
        *flag = u8::from((byte == delimiter) | (byte == b'"') | matches!(byte, b'\t'..=b'\r'));
    }
    let mut mask = 0;
    for (index, eight) in flags.as_chunks::<8>().0.iter().enumerate() {
        mask |= (u64::from_le_bytes(*eight).wrapping_mul(GATHER) >> 56) << (8 * index);
    }
    mask & u64::MAX.unbounded_shr(WINDOW.saturating_sub(rest.len()) as u32)
}
