//! Compares a dictionary with a word list, to find the pairs that differ. This file reads the list,
//! and the crate `ntvit-dictionary` does the comparing.

use ntvit_dictionary::{Difference, EntrySet};

use super::Dictionary;
use crate::{Result, WordList};

impl Dictionary {
    /// Checks the dictionary's structure, and gives the pairs that are only in the dictionary or
    /// only in `list`.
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

    /// Reads `list` into one set of entries for each thread. The words are spelled as this
    /// dictionary would store them.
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
