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
        pairs.clone().for_each(|(group, _)| starts[group as usize + 1] += 1);
        (0..count).for_each(|group| starts[group + 1] += starts[group]);
        let (mut items, mut next) = (vec![0; starts[count] as usize], starts.clone());
        for (group, item) in pairs {
            items[next[group as usize] as usize] = item;
            next[group as usize] += 1;
        }
        Self { starts, items }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    pub(crate) fn get(&self, group: u32) -> &[u32] {
        let group = group as usize;
        &self.items[self.starts[group] as usize..self.starts[group + 1] as usize]
    }

    pub(crate) fn sort_each(&mut self) {
        for bounds in self.starts.windows(2) {
            self.items[bounds[0] as usize..bounds[1] as usize].sort_unstable();
        }
    }

    /// The same without an item that repeats the one before it.
    pub(crate) fn deduplicated(&self) -> Self {
        let own = |group| self.get(group).chunk_by(u32::eq).map(move |run| (group, run[0]));
        Self::new(self.len(), (0..self.len() as u32).flat_map(own))
    }

    /// Each item with its group.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        let own = |group| self.get(group).iter().map(move |&item| (group, item));
        (0..self.len() as u32).flat_map(own)
    }
}
