//! Numbers as strings of bits, the lowest first.
//!
//! The exponential Golomb code of order `k` (Teuhola, 1978) adds `2^k` to a number. If the sum has
//! `n` bits after its highest, the code is `n - k` zeros, a one, and those bits.

use crate::bytes::little_endian;

#[cfg(feature = "build")]
#[derive(Default)]
pub(super) struct BitWriter {
    bytes: Vec<u8>,
    /// How many bits of the last byte are still free.
    free: u32,
}

#[cfg(feature = "build")]
impl BitWriter {
    /// Writes the lowest `count` bits of `number`.
    pub(super) fn bits(&mut self, mut number: u64, mut count: u32) {
        while count > 0 {
            if self.free == 0 {
                self.bytes.push(0);
                self.free = 8;
            }
            let (taken, last) = (count.min(self.free), self.bytes.len() - 1);
            self.bytes[last] |= ((number & mask(taken)) << (8 - self.free)) as u8;
            (number, count, self.free) = (number >> taken, count - taken, self.free - taken);
        }
    }

    pub(super) fn golomb(&mut self, number: usize, order: u32) {
        let sum = number as u64 + (1 << order);
        let zeros = sum.ilog2() - order;
        self.bits(1 << zeros, zeros + 1);
        self.bits(sum, sum.ilog2());
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.bytes
    }
}

#[cfg(feature = "build")]
pub(super) fn golomb_length(number: usize, order: u32) -> u64 {
    (2 * (number as u64 + (1 << order)).ilog2() + 1 - order).into()
}

fn mask(count: u32) -> u64 {
    (1 << count) - 1
}

/// `None` means that the bits have run out, or that a number has more than 32.
pub(super) struct BitReader<'b> {
    bytes: &'b [u8],
    position: u64,
}

impl<'b> BitReader<'b> {
    pub(super) fn new(bytes: &'b [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    #[inline(always)]
    pub(super) fn bits(&mut self, count: u32) -> Option<usize> {
        let number = self.peek() & mask((count <= 32).then_some(count)?);
        self.position += u64::from(count);
        (self.position <= 8 * self.bytes.len() as u64).then_some(number as usize)
    }

    #[inline(always)]
    pub(super) fn golomb(&mut self, order: u32) -> Option<usize> {
        let zeros = self.peek().trailing_zeros();
        self.bits(zeros + 1)?;
        let low = self.bits(zeros + order)? as u64;
        usize::try_from(low + (mask(zeros) << order)).ok()
    }

    /// At least 57 bits, with zeros past the end.
    #[inline(always)]
    fn peek(&self) -> u64 {
        let rest = self
            .bytes
            .get((self.position / 8) as usize..)
            .unwrap_or_default();
        let word = rest
            .first_chunk()
            .map_or_else(|| little_endian(rest), |&chunk| u64::from_le_bytes(chunk));
        word >> (self.position % 8)
    }
}
