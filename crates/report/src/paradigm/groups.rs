//! Many lists of numbers in one array, as the rows of a compressed sparse matrix are kept.

#[derive(Debug, Default)]
pub(crate) struct Groups {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Groups {
    /// Sorts pairs of a group below `count` and an item, by counting. Items keep their order.
    pub(crate) fn new(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; count + 1];
        pairs
            .clone()
            .for_each(|(group, _)| starts[group as usize + 1] += 1);
        (0..count).for_each(|group| starts[group + 1] += starts[group]);
        let (mut items, mut next) = (vec![0; starts[count] as usize], starts.clone());
        for (group, item) in pairs {
            items[next[group as usize] as usize] = item;
            next[group as usize] += 1;
        }
        Self { starts, items }
    }

    /// As [`new`](Self::new), with each group's items in ascending order and without repeats.
    pub(crate) fn of_sets(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let Self {
            mut starts,
            mut items,
        } = Self::new(count, pairs);
        let mut end = 0;
        for group in 0..count {
            let (own, start) = (starts[group] as usize..starts[group + 1] as usize, end);
            items[own.clone()].sort_unstable();
            for at in own {
                if end == start || items[end - 1] != items[at] {
                    items[end] = items[at];
                    end += 1;
                }
            }
            starts[group] = start as u32;
        }
        starts[count] = end as u32;
        items.truncate(end);
        Self { starts, items }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    #[inline]
    pub(crate) fn get(&self, group: u32) -> &[u32] {
        let group = group as usize;
        &self.items[self.starts[group] as usize..self.starts[group + 1] as usize]
    }

    /// Each item with its group.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        let own = |group| self.get(group).iter().map(move |&item| (group, item));
        (0..self.len() as u32).flat_map(own)
    }
}
