//! The *summary* of a list that has been read: what kind of file it is, how its pairs are laid out,
//! how many there were, and which rows were bad.
//!
//! `reader` fills it in, and `warning` and `explain` turn it into words.

use super::note::Notes;
use super::{BadRow, Layout};
use crate::files::{Encoding, GuessedEncoding};

/// How many things a [`Listed`] keeps. A message shows them all, so they must fit on a screen.
const MAX_LISTED: usize = 20;

/// What [`List::process`](super::List::process) found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// The file's name as the user gave it.
    pub name: String,
    /// The kind of file.
    pub format: Format,
    /// The header and the columns.
    pub layout: Layout,
    /// The number of good rows, repeats included.
    pub pairs: u64,
    /// The first good row: the inflected form, and the lemma with its tags.
    pub first_pair: Option<(String, String)>,
    /// The rows that gave no pair.
    pub bad: Listed<BadRow>,
    /// The lines of good rows with more cells than the others, as when a word holds the separator.
    pub wide: Listed<u64>,
    /// The inflected forms repeat clearly more than the lemmas, or are mostly shorter.
    pub looks_swapped: bool,
    /// What was decided for single rows.
    pub(crate) notes: Notes,
    /// How many rows are bad because they do not fit the layout, as when a cell is missing. See
    /// `is_misfit` in `diagnosis.rs`.
    pub(crate) misfits: u64,
}

/// The kind of file that a list is.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Format {
    /// The list is CSV, TSV or the like.
    #[non_exhaustive]
    Text {
        /// The ASCII character between cells.
        delimiter: u8,
        /// The encoding in which the file was read.
        encoding: Encoding,
        /// How that encoding was guessed, if it was.
        guess: Option<GuessedEncoding>,
        /// Whether the file was gzipped.
        gzipped: bool,
    },
    /// The list is text in a format with a shape of its own, which the [`Layout`] names.
    #[non_exhaustive]
    Structured {
        /// The encoding in which the file was read.
        encoding: Encoding,
        /// How that encoding was guessed, if it was.
        guess: Option<GuessedEncoding>,
        /// Whether the file was gzipped.
        gzipped: bool,
    },
    /// The list is in an `.xlsx`, `.ods` or `.xls` workbook.
    #[non_exhaustive]
    Workbook {
        /// The name of the sheet that was read.
        sheet: String,
        /// The other sheets that have a table and were not read. If sheets were asked for by name
        /// or number, only those are considered.
        unread: Vec<String>,
        /// The cells that were read and whose text may not be what was typed.
        converted: Listed<Converted>,
    },
    /// The list is rows that a program gave.
    Memory,
}

/// A cell that a spreadsheet has turned into something other than text, as when `1-2` becomes a
/// date.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// The cell's row, counted from 1.
    pub line: u64,
    /// What the cell has become: `date`, `boolean` or `number`.
    pub into: &'static str,
    /// The word that it was read as.
    pub text: String,
}

/// A count of things, and the first few of them. A list may have a million bad rows, and a message
/// needs only some.
#[derive(Clone, Debug)]
pub struct Listed<T> {
    /// The first of the things, up to twenty.
    pub first: Vec<T>,
    /// How many there are in all.
    pub total: u64,
}

impl<T> Default for Listed<T> {
    fn default() -> Self {
        Self {
            first: Vec::new(),
            total: 0,
        }
    }
}

impl<T> Listed<T> {
    /// Counts one more thing. `item` is called to make it only if it is among the first.
    pub fn push_with(&mut self, item: impl FnOnce() -> T) {
        self.total += 1;
        if self.first.len() < MAX_LISTED {
            self.first.push(item());
        }
    }

    /// Adds `other`, whose things come after these.
    pub fn append(&mut self, other: Listed<T>) {
        let room = MAX_LISTED.saturating_sub(self.first.len());
        self.first.extend(other.first.into_iter().take(room));
        self.total += other.total;
    }
}

impl<T> Extend<T> for Listed<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        for item in items {
            self.push_with(|| item);
        }
    }
}
