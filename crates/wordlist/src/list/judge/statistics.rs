//! Small ways of counting over a sample of cells or rows, which every judgement of a table uses.

use std::hash::Hash;

use rustc_hash::FxHashSet;

/// The share that separates "mostly" from "mostly not", where a rule asks no more than that.
pub(crate) const HALF: f64 = 0.5;

/// The share of `items` that pass `test`, from 0 to 1. It is 0 if there are no items.
pub(crate) fn share<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> bool) -> f64 {
    let mut passed = 0_u32;
    let mut total = 0_u32;
    for item in items {
        total += 1;
        if test(item) {
            passed += 1;
        }
    }
    f64::from(passed) / f64::from(total.max(1))
}

/// At most `limit` of the `items`, at even steps from the first. Lists are often sorted, so their
/// first items alone would not stand for the rest.
pub(crate) fn spread_evenly<T>(items: &[T], limit: usize) -> impl Iterator<Item = &T> {
    let step = items.len().div_ceil(limit).max(1);
    items.iter().step_by(step)
}

/// How many different `items` there are.
pub(crate) fn count_distinct<T: Eq + Hash>(items: impl IntoIterator<Item = T>) -> usize {
    let distinct: FxHashSet<T> = items.into_iter().collect();
    distinct.len()
}
