//! Listing a dictionary.

use super::Dictionary;
use crate::entry::split_tags;
use crate::{Entry, Result};

/// The entries of a [`Dictionary`], in code point order of form, lemma and tags.
#[derive(Clone, Debug)]
pub struct Entries {
    text: String,
    rows: std::vec::IntoIter<Row>,
}

#[derive(Clone, Debug)]
struct Row {
    /// Where the form, the lemma and the tags start, and where those end.
    bounds: [usize; 4],
    count: Option<u64>,
}

impl Row {
    fn cells<'t>(&self, text: &'t str) -> [&'t str; 3] {
        [0, 1, 2].map(|cell| &text[self.bounds[cell]..self.bounds[cell + 1]])
    }
}

impl Dictionary {
    /// All its entries, with their counts if it has any.
    ///
    /// # Errors
    /// [`DictionaryError`](super::DictionaryError) if the file is damaged.
    #[doc(alias = "iter")]
    pub fn entries(&self) -> Result<Entries> {
        let (mut text, mut rows) = (String::new(), Vec::new());
        let listed = self.as_raw().for_each_counted_entry(|entry, count| {
            let bounds = ["", entry.inflected, entry.lemma, entry.tags].map(|cell| {
                text.push_str(cell);
                text.len()
            });
            rows.push(Row { bounds, count });
        });
        listed.map_err(|error| self.blame(error))?;
        rows.sort_unstable_by_key(|row| row.cells(&text));
        Ok(Entries {
            text,
            rows: rows.into_iter(),
        })
    }
}

impl Iterator for Entries {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        let row = self.rows.next()?;
        let [inflected, lemma, tags] = row.cells(&self.text);
        Some(Entry {
            count: row.count,
            ..Entry::new(inflected, lemma).with_tags(split_tags(tags))
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rows.size_hint()
    }
}

impl ExactSizeIterator for Entries {}
