//! How often each entry occurs.
//!
//! The section `counts` has a byte that says how many bytes a count takes, from 1 to 8, and then
//! a little-endian count for each path. A path that ends in a state comes before those that go on,
//! and those follow the order of the arcs.

use super::entry::Entry;
use super::error::DictionaryError;
use super::file::Dictionary;
use crate::bytes::little_endian;

const COUNTS: &str = "counts";

impl Dictionary {
    /// Whether it knows how often its entries occur.
    #[doc(hidden)]
    pub fn has_counts(&self) -> bool {
        self.has_section(COUNTS)
    }

    /// How often `entry` occurs. `None` if the dictionary has no counts, or lacks the entry.
    ///
    /// # Errors
    /// If the counts or the transducer are damaged.
    #[doc(alias = "frequency")]
    #[doc(hidden)]
    pub fn count(&self, entry: Entry<'_>) -> Result<Option<u64>, DictionaryError> {
        let Some((width, counts)) = self.stored_counts()? else {
            return Ok(None);
        };
        let number = self.path_number(entry, self.path_counts()?)?;
        let stored = |number| {
            counts
                .chunks_exact(width)
                .nth(number as usize)
                .map(little_endian)
        };
        number
            .map(|number| stored(number).ok_or(DictionaryError::Damaged))
            .transpose()
    }

    /// Like [`for_each_entry`](Self::for_each_entry), with each entry's count if there are counts.
    ///
    /// # Errors
    /// If the counts or the transducer are damaged.
    #[doc(hidden)]
    pub fn for_each_counted_entry(
        &self,
        mut visit: impl FnMut(Entry<'_>, Option<u64>),
    ) -> Result<(), DictionaryError> {
        let (width, counts) = self.stored_counts()?.unwrap_or((1, &[]));
        let states = self.stored_states();
        let has_empty_path = states
            .get(states.start())
            .is_some_and(|start| start.is_final);
        let mut counts = counts.chunks_exact(width).skip(has_empty_path.into());
        self.for_each_entry(|entry| visit(entry, counts.next().map(little_endian)))
    }

    /// The width of a count, and all their bytes.
    pub(super) fn stored_counts(&self) -> Result<Option<(usize, &[u8])>, DictionaryError> {
        match self.section(COUNTS)? {
            None => Ok(None),
            Some(&[width @ 1..=8, ref counts @ ..])
                if counts.len() as u64 == u64::from(width) * self.pairs() =>
            {
                Ok(Some((width.into(), counts)))
            }
            Some(_) => Err(DictionaryError::Damaged),
        }
    }

    fn path_counts(&self) -> Result<&[u32], DictionaryError> {
        let count_paths = || {
            let states = self.stored_states();
            let (mut addresses, mut address) = (Vec::new(), states.start());
            while address > 0 {
                addresses.push(address);
                address = states.get(address)?.next;
            }
            let mut counts = vec![0u32; states.start() + 1];
            for &address in addresses.iter().rev() {
                let state = states.get(address)?;
                counts[address] = (0..state.arcs)
                    .try_fold(state.is_final.into(), |sum: u32, arc| {
                        sum.checked_add(*counts.get(state.target(arc)?)?)
                    })?;
            }
            (u64::from(counts[states.start()]) == self.pairs()).then_some(counts)
        };
        self.path_counts
            .get_or_init(count_paths)
            .as_deref()
            .ok_or(DictionaryError::Damaged)
    }
}

#[cfg(feature = "build")]
impl Dictionary {
    /// The same dictionary with these counts, added up for each entry on rayon's threads. Entries
    /// that are not given count 0, and those that the dictionary lacks are passed over.
    ///
    /// # Errors
    /// If the transducer is damaged.
    #[doc(hidden)]
    pub fn with_counts<'a>(
        &self,
        counts: impl rayon::iter::IntoParallelIterator<Item = (Entry<'a>, u64)>,
    ) -> Result<Self, DictionaryError> {
        use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

        use rayon::iter::ParallelIterator;

        let path_counts = self.path_counts()?;
        let sums = Vec::from_iter((0..self.pairs()).map(|_| AtomicU64::new(0)));
        counts.into_par_iter().try_for_each(|(entry, count)| {
            let number = self.path_number(entry, path_counts)?;
            if let Some(sum) = number.and_then(|number| sums.get(number as usize)) {
                sum.update(Relaxed, Relaxed, |sum| sum.saturating_add(count));
            }
            Ok::<_, DictionaryError>(())
        })?;
        let sums = Vec::from_iter(sums.into_iter().map(AtomicU64::into_inner));
        let width = crate::bytes::width(sums.iter().copied().max().unwrap_or(0));
        let mut section = vec![width as u8];
        sums.iter()
            .for_each(|sum| section.extend(&sum.to_le_bytes()[..width]));
        self.with_section(COUNTS, Some(&section))
    }

    /// With the counts of `other`, which has the same entries on other paths.
    pub(super) fn with_counts_of(self, other: &Self) -> Result<Self, DictionaryError> {
        if !other.has_counts() {
            return Ok(self);
        }
        let mut counted = super::EntrySet::new(&self);
        other
            .for_each_counted_entry(|entry, count| counted.add_entry(entry, count.unwrap_or(0)))?;
        self.with_counts(counted.counted_entries())
    }
}
