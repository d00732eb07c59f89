//! Listing a dictionary. The crate `ntvit-dictionary` sorts all entries as borrowed text, and this
//! file hands them out one by one as owned [`Entry`] values.

use ntvit_dictionary::SortedEntries;
use ntvit_text::Tags;

use super::Dictionary;
use crate::{Entry, Result};

/// The entries of a [`Dictionary`], in code point order of form, lemma and tags.
#[derive(Clone, Debug)]
pub struct Entries {
    sorted: SortedEntries,
    next_index: usize,
}

impl Dictionary {
    /// All its entries, with their counts if it has any.
    ///
    /// # Errors
    /// [`DictionaryError`](super::DictionaryError) if the file is damaged.
    #[doc(alias = "iter")]
    pub fn entries(&self) -> Result<Entries> {
        let sorted = self.shared.sorted_entries();
        Ok(Entries {
            sorted: sorted.map_err(|error| self.blame(error))?,
            next_index: 0,
        })
    }
}

impl Iterator for Entries {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        let (listed, count) = self.sorted.get(self.next_index)?;
        self.next_index += 1;
        Some(Entry {
            inflected: listed.inflected.to_owned(),
            lemma: listed.lemma.to_owned(),
            tags: Tags::attached(listed.tags).map(str::to_owned).collect(),
            count,
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = self.sorted.len() - self.next_index;
        (remaining, Some(remaining))
    }
}

impl ExactSizeIterator for Entries {}
