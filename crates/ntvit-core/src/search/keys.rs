//! One number for each reading pointer, so that a search need not compare or hash whole pointers.
//!
//! A *reading pointer* says how many symbols of each input have been read, and a *node* is a state
//! at a pointer. Imagine the *whole trellis*, with every node, as one array. The nodes of a pointer
//! lie side by side, and the position in the first input varies fastest. The *key* of a pointer is
//! the place of its first node. With 3 states and a first input of 4 symbols, the pointer ⟨i, j⟩
//! has the key 3i + 15j; the factors 3 and 15 are the *strides*.
//!
//! Keys are linear in the pointer, so a transition adds the same amount to the key wherever it is
//! taken. With many long inputs the array would have more than 2⁶⁴ places. Keys then wrap around
//! and are no longer *exact*: they are only hashes, which different pointers may share.

use super::matcher::{AdvanceId, Matcher};
use crate::hash::scatter;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// What is needed to compute the keys of one search's pointers. The first pointer has the key 0.
#[derive(Clone, Debug, Default)]
pub(super) struct PointerKeys {
    /// The key of the pointer that has read all input.
    pub(super) final_key: u64,
    /// The number of nodes in the whole trellis, unless that overflows.
    pub(super) whole_trellis_size: Option<u64>,
    /// For each input, what reading one of its symbols adds to the key.
    strides: Vec<u64>,
    /// What each of the machine's distinct advances adds to the key. An *advance* says how many
    /// symbols a transition reads from each input.
    increments: Vec<u64>,
}

impl PointerKeys {
    /// Sets the keys up for a search of `inputs`.
    pub(super) fn prepare<W: PathSemiring>(&mut self, matcher: &Matcher<W>, inputs: &[&[Symbol]]) {
        let mut stride = matcher.machine.states().len() as u64;
        self.whole_trellis_size = Some(stride);
        self.final_key = 0;
        self.strides.clear();
        for input in inputs {
            let length = input.len() as u64;
            self.strides.push(stride);
            self.final_key = self.final_key.wrapping_add(stride.wrapping_mul(length));
            self.whole_trellis_size = self
                .whole_trellis_size
                .and_then(|size| size.checked_mul(length + 1));
            stride = match self.whole_trellis_size {
                Some(size) => size,
                // A wrapped product could become 0, and the input would drop out of the hash.
                // Scattering multiplies by an odd number, so an odd stride stays odd.
                None => scatter(stride | 1),
            };
        }

        self.increments.clear();
        for id in matcher.advance_ids() {
            let advance = matcher.advance(id, inputs.len());
            let mut increment = 0u64;
            for (&symbols_read, &stride) in advance.iter().zip(&self.strides) {
                increment = increment.wrapping_add(stride.wrapping_mul(symbols_read.into()));
            }
            self.increments.push(increment);
        }
    }

    /// The key of the pointer that `advance` leads to from the pointer with `key`.
    #[inline(always)]
    pub(super) fn advanced(&self, key: u64, advance: AdvanceId) -> u64 {
        key.wrapping_add(self.increments[advance.index()])
    }

    /// Whether different pointers are sure to have different keys.
    #[inline]
    pub(super) fn are_exact(&self) -> bool {
        self.whole_trellis_size.is_some()
    }

    /// Whether the whole trellis has at most `max_nodes` nodes.
    #[inline]
    pub(super) fn whole_trellis_fits(&self, max_nodes: usize) -> bool {
        self.whole_trellis_size
            .is_some_and(|size| size <= max_nodes as u64)
    }
}
