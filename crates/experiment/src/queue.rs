//! Priority queues of numbered items.

use std::cmp::Reverse;

/// Gives back items in order of their keys.
pub trait Queue: Default {
    /// Adds an item, whose key is not below the last one taken.
    fn insert(&mut self, key: i64, item: usize);
    /// Takes an item with the lowest key.
    fn extract_min(&mut self) -> Option<usize>;
}

/// The standard library's binary heap.
#[derive(Default)]
pub struct BinaryHeap(std::collections::BinaryHeap<Reverse<(i64, usize)>>);

impl Queue for BinaryHeap {
    fn insert(&mut self, key: i64, item: usize) {
        self.0.push(Reverse((key, item)));
    }

    fn extract_min(&mut self) -> Option<usize> {
        self.0.pop().map(|Reverse((_, item))| item)
    }
}

/// A queue for small keys that are not negative, with a list of items for each.
#[derive(Default)]
pub struct BucketQueue {
    buckets: Vec<Vec<usize>>,
    /// No bucket before this one has an item.
    lowest: usize,
}

impl Queue for BucketQueue {
    fn insert(&mut self, key: i64, item: usize) {
        let key = key as usize;
        self.buckets
            .resize_with(self.buckets.len().max(key + 1), Vec::new);
        self.buckets[key].push(item);
    }

    fn extract_min(&mut self) -> Option<usize> {
        while self.buckets.get(self.lowest)?.is_empty() {
            self.lowest += 1;
        }
        self.buckets[self.lowest].pop()
    }
}
