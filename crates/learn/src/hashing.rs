//! Feature hashing (Weinberger et al., 2009): a model knows a feature only by a 32-bit hash, so it
//! needs no table of feature names.
//!
//! A *feature* is a fact about an input, such as "the word ends in *ed*". Its hash starts from a
//! number for the kind of fact, here "ends in", and the values, here *e* and *d*, are mixed in one
//! at a time.
//!
//! There are two mixing functions, because stored models hold the hashes of each. Neither may ever
//! change, and neither can stand in for the other.

use ntvit_core::hash::scatter;

/// The hash of a feature.
pub type Feature = u32;

/// The second multiplier of [`mix_twice`], an odd number whose bits are evenly mixed.
const SECOND_MULTIPLIER: u64 = 0xD6E8_FEB8_6659_FD93;

/// Mixes `value` into `hash` with one multiplication. The lemmatiser's stored models depend on it.
///
/// Mixing zero into zero gives zero, so a hash should start with a value other than zero.
#[inline]
pub fn mix_once(hash: u32, value: u32) -> u32 {
    let product = scatter(concatenate(hash, value));
    let high_half = (product >> 32) as u32;
    let low_half = product as u32;
    // The best bits of a product are its highest. The rotation moves the highest bits of the low
    // half to the bottom.
    high_half ^ low_half.rotate_right(16)
}

/// Mixes `value` into `hash` with two multiplications. Stored guessers and generators depend on it.
#[inline]
pub fn mix_twice(hash: u32, value: u32) -> u32 {
    // Adding one keeps a run of zeros from hashing to zero, whatever its length.
    let product = scatter(concatenate(hash, value).wrapping_add(1));
    let folded = product ^ (product >> 32);
    (folded.wrapping_mul(SECOND_MULTIPLIER) >> 32) as u32
}

/// Mixes each of `values` in turn into `seed`, with [`mix_twice`].
#[inline]
pub fn hash_sequence<T: Into<u32>>(seed: u32, values: impl IntoIterator<Item = T>) -> Feature {
    let mix_next = |hash, value: T| mix_twice(hash, value.into());
    values.into_iter().fold(seed, mix_next)
}

#[inline]
fn concatenate(high_half: u32, low_half: u32) -> u64 {
    (u64::from(high_half) << 32) | u64::from(low_half)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values were worked out with Python's unbounded integers.
    #[test]
    fn the_hashes_are_those_of_stored_models() {
        assert_eq!(mix_once(0, 1), 0xE222_06F3);
        assert_eq!(mix_once(7, 97), 0x6DFB_B8E5);
        assert_eq!(mix_once(u32::MAX, 5), 0xFBA3_98FE);
        assert_eq!(mix_twice(0, 1), 0xC99D_164A);
        assert_eq!(mix_twice(7, 97), 0x1913_3FF1);
        assert_eq!(mix_twice(u32::MAX, 5), 0x65CC_5C52);
        assert_eq!(hash_sequence(2, "ed".chars()), 0x5A71_B867);
    }
}
