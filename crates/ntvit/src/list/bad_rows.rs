//! The *bad rows* of a word list: those that gave no pair of a form and a lemma.
//!
//! Each file's summary has its own bad rows. Here the bad rows of all files become one error, in
//! which each row is named with its file.

use std::fmt;

use ntvit_wordlist::list::{BadRow, Listed, Summary, explain, lacks_lemmas};

/// The rows that gave no pair. It is the cause of an [`Error`](crate::Error), unless they are
/// [skipped](super::WordList::skip_bad), and its message lists them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BadRows {
    /// How many there are, and the first twenty.
    pub rows: Listed<PlacedRow>,
    /// The name of the first list in which most rows are bad. Such a list was read with the wrong
    /// layout, so skipping its bad rows would leave junk.
    pub not_understood: Option<String>,
    /// Whether the list seems to write each lemma only once, beside the first of its forms.
    /// [`fill_down`](super::WordList::fill_down) reads such a list.
    pub lacks_lemmas: bool,
}

/// A bad row with its file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlacedRow {
    /// The file's name as the caller gave it.
    pub file: String,
    /// The line and the fault.
    pub row: BadRow,
    /// The row as a message names it: `words.csv, line 7`, or `words.xlsx, row 7`.
    place: String,
}

impl BadRows {
    /// The bad rows of all these lists, or `None` if they have none.
    pub(super) fn of(summaries: &[Summary]) -> Option<Self> {
        let mut rows = Listed::default();
        for summary in summaries {
            rows.append(placed_rows(summary));
        }
        if rows.total == 0 {
            return None;
        }
        let misread = summaries
            .iter()
            .find(|summary| !explain::is_understood(summary));
        Some(Self {
            rows,
            not_understood: misread.map(|summary| summary.name.clone()),
            lacks_lemmas: summaries.iter().any(lacks_lemmas),
        })
    }

    /// The message, which has a line for each row. `describe_fault` words the row's fault.
    pub(crate) fn describe(&self, describe_fault: impl Fn(&BadRow) -> String) -> String {
        let heading = match self.rows.total {
            1 => "1 bad row:".to_owned(),
            total => format!("{total} bad rows:"),
        };
        let lines = explain::indented_lines(&self.rows, |bad| {
            format!("{}: {}", bad.place, describe_fault(&bad.row))
        });
        heading + &lines
    }
}

/// The bad rows of one list, each with the list's name.
fn placed_rows(summary: &Summary) -> Listed<PlacedRow> {
    let mut first = Vec::new();
    for row in &summary.bad.first {
        first.push(PlacedRow {
            file: summary.name.clone(),
            row: row.clone(),
            place: explain::place(summary, row.line),
        });
    }
    Listed {
        first,
        total: summary.bad.total,
    }
}

/// Writes `words.csv, line 7: the lemma is missing`.
impl fmt::Display for PlacedRow {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.place, self.row.fault)
    }
}

impl fmt::Display for BadRows {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(name) = &self.not_understood {
            write!(formatter, "the layout of {name} is not understood; ")?;
        }
        formatter.write_str(&self.describe(|row| row.fault.to_string()))
    }
}

impl std::error::Error for BadRows {}
