//! Ranking by frequency, in an order that depends on no hash.

use std::cmp::Reverse;
use std::hash::Hash;

use rustc_hash::FxHashMap;

/// Up to `max` distinct items, the commonest first, and of equals the least.
pub(crate) fn commonest<T: Hash + Ord>(items: impl IntoIterator<Item = T>, max: usize) -> Vec<T> {
    let mut counts = FxHashMap::<T, usize>::default();
    items
        .into_iter()
        .for_each(|item| *counts.entry(item).or_default() += 1);
    let mut ranked = Vec::from_iter(
        counts
            .into_iter()
            .map(|(item, count)| (Reverse(count), item)),
    );
    ranked.sort_unstable();
    ranked.into_iter().take(max).map(|(_, item)| item).collect()
}
