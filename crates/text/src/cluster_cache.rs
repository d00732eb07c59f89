//! What `clusters` has found out about pairs of a cluster and a character. An alphabet holds it,
//! because its answers are that alphabet's symbols.

use ntvit_core::Symbol;

const PLACE_BITS: u32 = 14;

/// A direct-mapped cache, which takes no memory until it is used. No key may be 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClusterCache {
    entries: Vec<(u64, Symbol)>,
}

impl ClusterCache {
    #[inline]
    pub(crate) fn get(&self, key: u64) -> Option<Symbol> {
        self.entries
            .get(place(key))
            .filter(|entry| entry.0 == key)
            .map(|entry| entry.1)
    }

    pub(crate) fn insert(&mut self, key: u64, answer: Symbol) {
        self.entries.resize(1 << PLACE_BITS, (0, Symbol(0)));
        self.entries[place(key)] = (key, answer);
    }
}

/// Fibonacci hashing.
#[inline]
fn place(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - PLACE_BITS)) as usize
}
