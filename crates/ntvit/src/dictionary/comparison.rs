//! Holding a dictionary against a word list, to find the pairs that differ.
//! This file reads the list, and the lower crate does the comparing.

use ntvit_dictionary::{Difference, EntrySet};

use super::Dictionary;
use crate::{Result, WordList};

impl Dictionary {
    /// Checks the dictionary, and gives the pairs that only it or only `list` has.
    ///
    /// # Errors
    /// Those of reading the list, and of [`check`](Self::check).
    #[doc(alias("verify", "diff"))]
    pub fn compare(&self, list: &mut WordList) -> Result<Difference> {
        let sets = self.read_entries(list)?;
        list.job_progress().begin("comparing")?;
        let difference = self.shared.compare(&sets);
        difference.map_err(|error| self.blame(error))
    }

    /// Reads `list` into a set for each thread, spelled as this dictionary would hold its rows.
    pub(super) fn read_entries(&self, list: &mut WordList) -> Result<Vec<EntrySet>> {
        list.process(
            "reading",
            || EntrySet::new(self.as_raw()),
            |set, batch| set.add_rows(batch.rows),
            // The rows stay in the sets, so a batch has no result to collect.
            |(), _| Ok(()),
        )
    }
}
