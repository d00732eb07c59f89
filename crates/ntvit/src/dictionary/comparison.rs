//! A dictionary against a word list.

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
        let sets = self.read_for(list, "comparing")?;
        self.as_raw()
            .compare(&sets)
            .map_err(|error| self.blame(error))
    }

    /// How many distinct forms of `list` get one of their lemmas as the first answer or guess.
    ///
    /// # Errors
    /// Those of reading the list, and of [`check`](Self::check).
    #[cfg(feature = "guess")]
    #[doc(alias("eval", "accuracy"))]
    pub fn score(&self, list: &mut WordList) -> Result<super::Score> {
        let sets = self.read_for(list, "looking up")?;
        self.as_raw()
            .score(&sets)
            .map_err(|error| self.blame(error))
    }

    /// How many distinct lemmas with tags of `list` get one of their forms as the first answer or
    /// guess.
    ///
    /// # Errors
    /// As for [`score`](Self::score).
    #[cfg(feature = "guess")]
    pub fn score_reverse(&self, list: &mut WordList) -> Result<super::Score> {
        let sets = self.read_for(list, "generating")?;
        self.as_raw()
            .score_reverse(&sets)
            .map_err(|error| self.blame(error))
    }

    fn read_for(&self, list: &mut WordList, next_stage: &'static str) -> Result<Vec<EntrySet>> {
        let new_set = || EntrySet::new(self.as_raw());
        let sets = list.process(
            "reading",
            new_set,
            |set, batch| set.add_rows(batch.rows),
            |(), _| Ok(()),
        )?;
        list.job_progress().begin(next_stage)?;
        Ok(sets)
    }
}
