//! Gives a finished dictionary the counts of a list's rows. `counts.rs` describes how they are
//! stored.
//!
//! Counts are stored in the order of the transducer's paths, so they can only be added once it is
//! built. Until then, the rows wait as text in [`EntrySet`]s.

use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use crate::{Dictionary, DictionaryError, Entry, EntrySet};

impl Dictionary {
    /// The same dictionary with the counts of `sets`, added up for each entry on rayon's threads.
    /// An entry that is in no set gets the count 0, and rows that the dictionary lacks are passed
    /// over.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub fn with_counts(&self, sets: &[EntrySet]) -> Result<Self, DictionaryError> {
        let numbering = self.path_numbering()?;
        let rows: Vec<(Entry<'_>, u64)> = sets.iter().flat_map(EntrySet::counted_entries).collect();
        let sums: Vec<AtomicU64> = (0..self.pairs()).map(|_| AtomicU64::new(0)).collect();
        rows.into_par_iter().try_for_each(|(entry, count)| {
            if let Some(path_number) = numbering.number_of(entry)?
                && let Some(sum) = sums.get(path_number as usize)
            {
                add_saturating(sum, count);
            }
            Ok::<(), DictionaryError>(())
        })?;
        let sums: Vec<u64> = sums.into_iter().map(AtomicU64::into_inner).collect();
        self.with_path_counts(&sums)
    }

    /// The same dictionary with the counts of `other`, if that has any. Both must have the same
    /// entries, but may have aligned them differently.
    pub(crate) fn with_counts_of(self, other: &Self) -> Result<Self, DictionaryError> {
        if !other.has_counts() {
            return Ok(self);
        }
        let mut counted = EntrySet::new(&self);
        other.for_each_counted_entry(|entry, count| {
            counted.add_entry(entry, count.unwrap_or(0));
        })?;
        self.with_counts(&[counted])
    }
}

/// Adds `count` to `sum`. The result is the same in whatever order threads do so.
fn add_saturating(sum: &AtomicU64, count: u64) {
    sum.update(Ordering::Relaxed, Ordering::Relaxed, |old_sum| {
        old_sum.saturating_add(count)
    });
}
