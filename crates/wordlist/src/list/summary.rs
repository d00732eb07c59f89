//! How a list was read, and what was wrong with it.

use std::fmt;

use super::note::Notes;
use super::{BadRow, Layout, Syntax};
use crate::files::{Encoding, GuessedEncoding};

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
    pub(super) notes: Notes,
    /// The bad rows that do not fit the layout.
    pub(super) misfits: u64,
}

impl Summary {
    /// Whether the rows are the tokens of a text in their order, as in a treebank. Each then has
    /// the count 1, and its part of speech as its first tag.
    #[doc(hidden)]
    pub fn is_running_text(&self) -> bool {
        self.layout.syntax == Syntax::Conllu
    }

    /// Whether most rows fit the layout. If not, it is the layout that is wrong, and not the rows.
    #[doc(hidden)]
    pub fn is_understood(&self) -> bool {
        self.misfits <= self.pairs
    }

    /// `words.csv, line 7`, or `words.xlsx, row 7`.
    #[doc(hidden)]
    pub fn place(&self, line: u64) -> String {
        format!("{}, {} {line}", self.name, self.format.unit())
    }
}

/// The kind of file that a list is.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Format {
    /// CSV, TSV and the like.
    #[non_exhaustive]
    Text {
        /// The ASCII character between cells.
        delimiter: u8,
        /// The encoding in which it was read.
        encoding: Encoding,
        /// Set if that is only a guess.
        guess: Option<GuessedEncoding>,
        /// Whether it was gzipped.
        gzipped: bool,
    },
    /// Text in a format with a shape of its own, which the [`Layout`] names.
    #[non_exhaustive]
    Structured {
        /// The encoding in which it was read.
        encoding: Encoding,
        /// Set if that is only a guess.
        guess: Option<GuessedEncoding>,
        /// Whether it was gzipped.
        gzipped: bool,
    },
    /// An `.xlsx`, `.ods` or `.xls` workbook.
    #[non_exhaustive]
    Workbook {
        /// The sheet that was read.
        sheet: String,
        /// Other sheets that may hold a list, unless a sheet was asked for.
        unread: Vec<String>,
        /// Cells in use whose text may not be what was typed.
        converted: Listed<Converted>,
    },
    /// Rows that a program gave.
    Memory,
}

impl Format {
    /// What its users count in: `line` or `row`.
    #[doc(hidden)]
    pub fn unit(&self) -> &'static str {
        match self {
            Self::Text { .. } | Self::Structured { .. } => "line",
            Self::Workbook { .. } | Self::Memory => "row",
        }
    }
}

/// A cell that a spreadsheet has turned into something other than text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// Its row, counted from 1.
    pub line: u64,
    /// `date`, `boolean` or `number`.
    pub into: &'static str,
    /// The word that it was read as.
    pub text: String,
}

/// A count of things, and the first few of them.
#[derive(Clone, Debug)]
pub struct Listed<T> {
    /// Up to twenty.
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
    const MAX_KEPT: usize = 20;

    /// Counts one more, which is made only if it is among the first.
    pub fn push_with(&mut self, item: impl FnOnce() -> T) {
        self.total += 1;
        if self.first.len() < Self::MAX_KEPT {
            self.first.push(item());
        }
    }

    /// Writes an indented line for each of the first few, and one that counts the rest.
    ///
    /// # Errors
    ///
    /// Those of `out`.
    #[doc(hidden)]
    pub fn write_lines(
        &self,
        out: &mut impl fmt::Write,
        describe: impl Fn(&T) -> String,
    ) -> fmt::Result {
        self.first
            .iter()
            .try_for_each(|item| write!(out, "\n  {}", describe(item)))?;
        match self.total.saturating_sub(self.first.len() as u64) {
            0 => Ok(()),
            more => write!(out, "\n  and {more} more"),
        }
    }

    /// Adds `other`, whose things come after these.
    pub fn append(&mut self, other: Listed<T>) {
        let total = self.total + other.total;
        self.extend(other.first);
        self.total = total;
    }
}

impl<T> Extend<T> for Listed<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| self.push_with(|| item));
    }
}
