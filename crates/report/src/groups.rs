//! A list of ids for each id of another kind, such as the entries of each lemma.
//!
//! A `Vec` for each of a million lemmas would take a million allocations. Here all lists lie one
//! after the other in a single array, as the rows of a compressed sparse matrix do.

use std::marker::PhantomData;

use crate::ids::Id;

/// For each key of the type `K`, a group of items of the type `V`.
#[derive(Debug)]
pub(crate) struct Groups<K, V> {
    /// Where each key's group starts in `items`. One more number says where the last group ends.
    starts: Vec<u32>,
    items: Vec<V>,
    key_type: PhantomData<K>,
}

impl<K: Id, V: Id> Groups<K, V> {
    /// Puts each item into the group of its key, by a counting sort that reads `pairs` twice. The
    /// items of a group keep their order. All keys must be among the first `key_count`.
    pub(crate) fn new(key_count: usize, pairs: impl Iterator<Item = (K, V)> + Clone) -> Self {
        // A group's size is noted one place after its key, so that summing up gives the starts.
        let mut starts = vec![0; key_count + 1];
        for (key, _) in pairs.clone() {
            starts[key.position() + 1] += 1;
        }
        for position in 0..key_count {
            starts[position + 1] += starts[position];
        }

        let item_count = starts[key_count] as usize;
        let mut items = vec![V::from_position(0); item_count];
        let mut free_places = starts.clone();
        for (key, item) in pairs {
            let free_place = &mut free_places[key.position()];
            items[*free_place as usize] = item;
            *free_place += 1;
        }
        Self {
            starts,
            items,
            key_type: PhantomData,
        }
    }

    /// The same as [`new`](Self::new), but each group is in ascending order and has no repeats.
    pub(crate) fn of_sets(key_count: usize, pairs: impl Iterator<Item = (K, V)> + Clone) -> Self {
        let mut groups = Self::new(key_count, pairs);
        groups.sort_and_drop_repeats();
        groups
    }

    /// Sorts each group and drops its repeats, in place. Each group moves down into the room that
    /// earlier repeats have left.
    fn sort_and_drop_repeats(&mut self) {
        let key_count = self.len();
        let mut kept_count = 0;
        for position in 0..key_count {
            let old_start = self.starts[position] as usize;
            let old_end = self.starts[position + 1] as usize;
            self.items[old_start..old_end].sort_unstable();

            let new_start = kept_count;
            for old_place in old_start..old_end {
                let item = self.items[old_place];
                let is_repeat = kept_count > new_start && self.items[kept_count - 1] == item;
                if !is_repeat {
                    self.items[kept_count] = item;
                    kept_count += 1;
                }
            }
            self.starts[position] = new_start as u32;
        }
        self.starts[key_count] = kept_count as u32;
        self.items.truncate(kept_count);
    }

    /// How many keys there are, including those whose group is empty.
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// All keys, in ascending order.
    pub(crate) fn keys(&self) -> impl ExactSizeIterator<Item = K> + Clone {
        K::all(self.len())
    }

    /// The items of `key`.
    #[inline]
    pub(crate) fn get(&self, key: K) -> &[V] {
        let start = self.starts[key.position()] as usize;
        let end = self.starts[key.position() + 1] as usize;
        &self.items[start..end]
    }

    /// For each item, the keys that have it, in ascending order. All items must be among the first
    /// `item_count`.
    pub(crate) fn inverted(&self, item_count: usize) -> Groups<V, K> {
        let pairs = self
            .keys()
            .flat_map(|key| self.get(key).iter().map(move |&item| (item, key)));
        Groups::new(item_count, pairs)
    }
}
