//! Ranks items by how often they occur, so that a model of limited size can keep the commonest.
//!
//! Of items that are equally common, the one that sorts lowest comes first. So neither the ranking
//! nor a model built on it depends on the order of the input or of a hash table.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// Up to `limit` distinct items, the commonest first.
pub fn commonest<T: Hash + Ord>(items: impl IntoIterator<Item = T>, limit: usize) -> Vec<T> {
    let mut counts: FxHashMap<T, usize> = FxHashMap::default();
    for item in items {
        *counts.entry(item).or_default() += 1;
    }
    let ranked = rank_by_count(counts);
    let kept = ranked.into_iter().take(limit);
    kept.map(|(item, _)| item).collect()
}

/// Sorts distinct items that come with their counts, the commonest first.
pub fn rank_by_count<T: Ord, C: Ord>(counts: impl IntoIterator<Item = (T, C)>) -> Vec<(T, C)> {
    let mut ranked: Vec<(T, C)> = counts.into_iter().collect();
    ranked.sort_unstable_by(|(left, left_count), (right, right_count)| {
        right_count.cmp(left_count).then_with(|| left.cmp(right))
    });
    ranked
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_commonest_come_first_and_ties_go_to_the_least() {
        assert_eq!(commonest("mississippi".chars(), 3), ['i', 's', 'p']);
    }
}
