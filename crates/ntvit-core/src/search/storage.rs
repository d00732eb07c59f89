//! What the tables that hold a trellis have in common: how a node is found in them, how they hash,
//! and how they grow. `search/mod.rs` defines the terms of the search.
//!
//! The hash tables use open addressing. A table is an array of *slots*, whose length is a power of
//! two, and a slot holds the number of an entry that is stored elsewhere. A key's entry is in the
//! key's *home slot* or in one of the slots that directly follow it. Tables stay at most half full,
//! so a probe soon meets either the entry or a vacant slot.

use crate::error::SearchError;
use crate::hash::scatter;
use crate::machine::StateId;
use crate::semiring::Semiring;

/// A node that the forward pass has reached.
#[derive(Clone, Copy)]
pub(super) struct ReachedNode<W> {
    /// The node's number in its table.
    pub(super) number: usize,
    /// The weight of the node's best prefix.
    pub(super) prefix_weight: W,
}

impl<W: Semiring> ReachedNode<W> {
    /// The node with this number, unless no path has reached it. An array has room for every node,
    /// and those that are not reached keep the weight zero.
    #[inline(always)]
    pub(super) fn if_reached(number: usize, prefix_weight: W) -> Option<Self> {
        if prefix_weight == W::ZERO {
            return None;
        }
        Some(Self {
            number,
            prefix_weight,
        })
    }
}

/// The prefix weights that a finished forward pass leaves behind.
pub(super) trait PrefixWeights<W> {
    /// One more than the highest node number.
    fn node_count(&self) -> usize;

    /// The node of `state` at `pointer`, whose key is `pointer_key`, if the pass reached it.
    fn find(&self, pointer_key: u64, pointer: &[u32], state: StateId) -> Option<ReachedNode<W>>;
}

/// The content of an empty slot. It is out of range as the number of an entry, so one bounds check
/// both fetches an entry and tells that there is none.
pub(super) const VACANT: u32 = u32::MAX;

/// The outcome of looking a key up in a hash table.
pub(super) enum Probe {
    /// The entry with this number has the key.
    Found(usize),
    /// No entry has the key, and a new one belongs in this slot.
    Vacant(usize),
}

/// How far a hash must be shifted down to give a slot of a table with `slot_count` slots.
#[inline(always)]
pub(super) fn hash_shift(slot_count: usize) -> u32 {
    u64::BITS - slot_count.trailing_zeros()
}

/// The slot where the probe for `key` starts, in a table with this [`hash_shift`].
///
/// The keys of a trellis are nearly consecutive, and Fibonacci hashing spreads such keys evenly.
#[inline(always)]
pub(super) fn home_slot(key: u64, shift: u32) -> usize {
    (scatter(key) >> shift) as usize
}

/// The slot after `slot`. The last slot is followed by the first.
#[inline(always)]
pub(super) fn next_slot(slot: usize, slot_count: usize) -> usize {
    (slot + 1) & (slot_count - 1)
}

/// Makes room for `length` items in all, and fails where `Vec` would abort the process.
pub(super) fn try_reserve<T>(items: &mut Vec<T>, length: usize) -> Result<(), SearchError> {
    let additional = length.saturating_sub(items.len());
    items
        .try_reserve(additional)
        .map_err(|_| SearchError::OutOfMemory)
}

/// Does what [`Vec::resize`] does, but fails where that would abort the process.
pub(super) fn try_resize<T: Clone>(
    items: &mut Vec<T>,
    length: usize,
    filler: T,
) -> Result<(), SearchError> {
    try_reserve(items, length)?;
    items.resize(length, filler);
    Ok(())
}

/// Does what [`Vec::with_capacity`] does, but fails where that would abort the process.
pub(super) fn try_with_capacity<T>(capacity: usize) -> Result<Vec<T>, SearchError> {
    let mut items = Vec::new();
    try_reserve(&mut items, capacity)?;
    Ok(items)
}
