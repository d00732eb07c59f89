//! Compares a dictionary with a list as plain text, without the aligner or the builder.

use std::cmp::Ordering;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling};
use rayon::slice::ParallelSliceMut;

use super::entry::Entry;
use super::error::DictionaryError;
use super::file::Dictionary;
use ntvit_wordlist::list::Row;

/// Rows of a list, spelled as a dictionary would hold them.
#[derive(Debug)]
pub struct EntrySet {
    spelling: Spelling,
    alphabet: Alphabet,
    symbols: Vec<Symbol>,
    /// A line for each row: the form, a tab, the lemma, a tab and the tags.
    lines: String,
    counts: Vec<u64>,
}

/// The pairs that only one of a dictionary and a list has, each as a form and a lemma with its tags.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Difference {
    /// Only in the list.
    pub missing: Vec<(String, String)>,
    /// Only in the dictionary.
    pub extra: Vec<(String, String)>,
}

impl EntrySet {
    /// An empty set, to be compared with `dictionary`.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self::with_spelling(dictionary.spelling())
    }

    /// An empty set for a dictionary that is yet to be built.
    #[doc(hidden)]
    pub fn with_spelling(spelling: Spelling) -> Self {
        let (alphabet, symbols, lines, counts) = (Alphabet::new(), vec![], String::new(), vec![]);
        Self {
            spelling,
            alphabet,
            symbols,
            lines,
            counts,
        }
    }

    pub(super) fn lines(&self) -> &str {
        &self.lines
    }

    /// Adds rows. One without a count counts 0.
    pub fn add_rows(&mut self, rows: &[Row<'_>]) {
        rows.iter()
            .for_each(|row| self.add_row(row, row.count.unwrap_or(0)));
    }

    /// Adds a row with this count.
    #[doc(hidden)]
    pub fn add_row(&mut self, row: &Row<'_>, count: u64) {
        let Self {
            spelling,
            alphabet,
            symbols,
            lines,
            counts,
        } = self;
        for (word, side) in [
            (row.inflected, spelling.inflected),
            (row.lemma, spelling.lemma),
        ] {
            symbols.clear();
            side.split(word, alphabet, symbols);
            side.write(symbols, alphabet, lines);
            lines.push('\t');
        }
        for tag in row.tags {
            lines.extend(["+", &spelling.lemma.normalization.apply(tag)]);
        }
        lines.push('\n');
        counts.push(count);
    }

    #[cfg(feature = "build")]
    pub(super) fn add_entry(&mut self, entry: Entry<'_>, count: u64) {
        self.lines
            .extend([entry.inflected, "\t", entry.lemma, "\t", entry.tags, "\n"]);
        self.counts.push(count);
    }

    /// Each row with its count, for [`Dictionary::with_counts`].
    #[cfg(feature = "build")]
    #[doc(hidden)]
    pub fn counted_entries(&self) -> Vec<(Entry<'_>, u64)> {
        let entries = self.lines.split_terminator('\n').map(Entry::of_line);
        entries.zip(self.counts.iter().copied()).collect()
    }
}

impl Dictionary {
    /// Checks the whole structure, and compares its pairs with those of all `sets` together.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn compare(&self, sets: &[EntrySet]) -> Result<Difference, DictionaryError> {
        let mut own = String::new();
        self.check()?;
        self.for_each_entry(
            |Entry {
                 inflected,
                 lemma,
                 tags,
             }| {
                own.extend([inflected, "\t", lemma, "\t", tags, "\n"]);
            },
        )?;
        let mut held = sorted_lines([&*own]).into_iter().peekable();
        let mut listed = sorted_lines(sets.iter().map(EntrySet::lines))
            .into_iter()
            .peekable();
        let mut difference = Difference::default();
        loop {
            let order = match (listed.peek(), held.peek()) {
                (None, None) => return Ok(difference),
                (Some(row), Some(entry)) => row.cmp(entry),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
            };
            match (
                listed.next_if(|_| order.is_le()),
                held.next_if(|_| order.is_ge()),
            ) {
                (Some(row), None) => note(row, &mut difference.missing),
                (None, Some(entry)) => note(entry, &mut difference.extra),
                _ => {}
            }
        }
    }
}

pub(super) fn sorted_lines<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let mut lines: Vec<_> = texts
        .into_iter()
        .flat_map(|text| text.split_terminator('\n'))
        .collect();
    lines.par_sort_unstable();
    lines.dedup();
    lines
}

/// The form, the lemma and the tags.
pub(super) fn cells(line: &str) -> [&str; 3] {
    let Entry {
        inflected,
        lemma,
        tags,
    } = Entry::of_line(line);
    [inflected, lemma, tags]
}

fn note(line: &str, pairs: &mut Vec<(String, String)>) {
    let [inflected, lemma, tags] = cells(line);
    pairs.push((inflected.into(), [lemma, tags].concat()));
}
