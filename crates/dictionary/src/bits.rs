//! Numbers as strings of bits, for the parts of a file that must be small: packed states and the
//! weights of networks. Bits fill each byte from its lowest to its highest.
//!
//! Besides numbers of a fixed width, there are two codes in which small numbers are short. Both
//! start with a number in *unary*: that many zeros, and a one.
//!
//! - The *Rice code* with parameter `k` is `number >> k` in unary, and then the lowest `k` bits.
//!   It suits numbers that are seldom much larger than `2^k`.
//! - The *exponential Golomb code* of order `k` (Teuhola, 1978) first adds `2^k` to the number. If
//!   the sum has `n` bits below its highest, the code is `n - k` in unary, and then those bits.
//!   It stays short for the occasional huge number.

use crate::bytes::little_endian;

/// The most bits that one number may have.
const MAX_WIDTH: u32 = u32::BITS;

/// A long run of zeros is written and read in pieces of this many bits. The rest of a Rice code
/// then always fits into one [`BitReader::peek`].
const ZERO_RUN: u32 = 16;

/// A mask of the lowest `width` bits.
#[inline(always)]
fn low_bits(width: u32) -> u64 {
    (1 << width) - 1
}

/// How many bits [`BitWriter::write_golomb`] writes for `number`.
pub(crate) fn golomb_length(number: usize, order: u32) -> u64 {
    let sum = number as u64 + (1 << order);
    let zeros = sum.ilog2() - order;
    u64::from(zeros + 1 + sum.ilog2())
}

/// Collects bits into bytes.
#[derive(Default)]
pub(crate) struct BitWriter {
    bytes: Vec<u8>,
    /// The bits that do not yet fill a byte.
    pending: u64,
    /// How many bits `pending` holds.
    pending_width: u32,
}

impl BitWriter {
    /// Writes the lowest `width` bits of `number`. The width is at most 32.
    #[inline]
    pub(crate) fn write(&mut self, number: u32, width: u32) {
        self.pending |= (u64::from(number) & low_bits(width)) << self.pending_width;
        self.pending_width += width;
        while self.pending_width >= u8::BITS {
            self.bytes.push(self.pending as u8);
            self.pending >>= u8::BITS;
            self.pending_width -= u8::BITS;
        }
    }

    /// Writes one bit, which is 1 for `true`.
    #[inline]
    pub(crate) fn write_flag(&mut self, flag: bool) {
        self.write(u32::from(flag), 1);
    }

    /// Writes `number` in the Rice code.
    #[inline]
    pub(crate) fn write_rice(&mut self, number: u32, parameter: u32) {
        self.write_unary(number >> parameter);
        self.write(number, parameter);
    }

    /// Writes `number` in the exponential Golomb code.
    #[inline]
    pub(crate) fn write_golomb(&mut self, number: usize, order: u32) {
        let sum = number as u64 + (1 << order);
        self.write_unary(sum.ilog2() - order);
        self.write(sum as u32, sum.ilog2());
    }

    #[inline]
    fn write_unary(&mut self, number: u32) {
        for _ in 0..number / ZERO_RUN {
            self.write(0, ZERO_RUN);
        }
        let zeros = number % ZERO_RUN;
        self.write(1 << zeros, zeros + 1);
    }

    /// Returns the bytes. Zeros fill up the last one.
    pub(crate) fn finish(mut self) -> Vec<u8> {
        if self.pending_width > 0 {
            self.bytes.push(self.pending as u8);
        }
        self.bytes
    }
}

/// Reads what a [`BitWriter`] wrote. Its methods give `None` if the bits run out, or if a number
/// would have more than 32 bits.
pub(crate) struct BitReader<'b> {
    bytes: &'b [u8],
    /// How many bits have been read.
    position: u64,
}

impl<'b> BitReader<'b> {
    pub(crate) fn new(bytes: &'b [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// Reads a number of `width` bits.
    #[inline(always)]
    pub(crate) fn read(&mut self, width: u32) -> Option<u32> {
        if width > MAX_WIDTH {
            return None;
        }
        let number = self.peek() & low_bits(width);
        self.skip(width)?;
        Some(number as u32)
    }

    /// Reads one bit, and tells whether it is 1.
    #[inline(always)]
    pub(crate) fn read_flag(&mut self) -> Option<bool> {
        Some(self.read(1)? == 1)
    }

    /// Reads a number in the Rice code. The parameter is less than 32.
    #[inline]
    pub(crate) fn read_rice(&mut self, parameter: u32) -> Option<u32> {
        let mut zeros_in_runs: u32 = 0;
        let mut ahead = self.peek();
        while ahead & low_bits(ZERO_RUN) == 0 {
            zeros_in_runs = zeros_in_runs.checked_add(ZERO_RUN)?;
            self.skip(ZERO_RUN)?;
            ahead = self.peek();
        }
        let zeros = ahead.trailing_zeros();
        let remainder = (ahead >> (zeros + 1)) & low_bits(parameter);
        self.skip(zeros + 1 + parameter)?;
        Some((zeros_in_runs + zeros) << parameter | remainder as u32)
    }

    /// Reads a number in the exponential Golomb code.
    #[inline(always)]
    pub(crate) fn read_golomb(&mut self, order: u32) -> Option<usize> {
        let zeros = self.peek().trailing_zeros();
        self.read(zeros + 1)?;
        let below_highest = u64::from(self.read(zeros + order)?);
        // This puts back the highest bit, 2^(zeros + order), and takes away the added 2^order.
        let number = below_highest + (low_bits(zeros) << order);
        usize::try_from(number).ok()
    }

    /// Whether nothing is left but the bits that fill up the last byte.
    pub(crate) fn is_at_end(&self) -> bool {
        self.position.div_ceil(8) == self.bytes.len() as u64
    }

    #[inline(always)]
    fn skip(&mut self, width: u32) -> Option<()> {
        self.position += u64::from(width);
        if self.position > 8 * self.bytes.len() as u64 {
            return None;
        }
        Some(())
    }

    /// Returns at least the next 57 bits without reading them. Bits past the end are zeros.
    #[inline(always)]
    fn peek(&self) -> u64 {
        let next_byte = (self.position / 8) as usize;
        let rest = self.bytes.get(next_byte..).unwrap_or_default();
        let word = match rest.first_chunk() {
            Some(&eight_bytes) => u64::from_le_bytes(eight_bytes),
            None => little_endian(rest),
        };
        word >> (self.position % 8)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_codes_have_the_bits_that_their_definitions_give() {
        let mut writer = BitWriter::default();
        // In the order of writing, the Rice code of 9 is 001 10. The Golomb code of 3 first adds 2,
        // and is 01 10.
        writer.write_rice(9, 2);
        writer.write_golomb(3, 1);
        assert_eq!(writer.finish(), [0b1100_1100, 0b0]);
        assert_eq!(golomb_length(3, 1), 4);
    }

    #[test]
    fn numbers_come_back_from_every_code() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let number = random.u32(..1 << 31) >> random.u32(..31);
            let order = random.u32(..24);
            let width = u32::BITS - number.leading_zeros();
            let parameter = width.saturating_sub(random.u32(..8));

            let mut writer = BitWriter::default();
            writer.write(number, width);
            writer.write_rice(number, parameter);
            writer.write_golomb(number as usize, order);
            let bytes = writer.finish();

            let mut reader = BitReader::new(&bytes);
            assert_eq!(reader.read(width), Some(number));
            assert_eq!(reader.read_rice(parameter), Some(number));
            assert_eq!(reader.read_golomb(order), Some(number as usize));
            assert!(reader.is_at_end());
            assert_eq!(reader.read(8), None);
        }
    }

    #[test]
    fn zeros_without_end_are_no_number() {
        assert_eq!(BitReader::new(&[0; 20]).read_rice(3), None);
        assert_eq!(BitReader::new(&[0; 20]).read_golomb(0), None);
    }
}
