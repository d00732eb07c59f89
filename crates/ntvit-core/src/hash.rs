//! Multiplicative hashing (Knuth, 1973), for the tables and fingerprints of all the crates.

/// 2⁶⁴ divided by the golden ratio. Its multiples spread neighbouring numbers most evenly.
const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

/// Mixes all bits of `key` into the high bits of the result. The low bits stay poorly mixed.
///
/// Stored dictionaries and models depend on it, so it must never change.
#[inline(always)]
pub const fn scatter(key: u64) -> u64 {
    key.wrapping_mul(GOLDEN_RATIO)
}
