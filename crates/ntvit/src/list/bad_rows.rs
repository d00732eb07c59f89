//! The rows of a job's lists that gave no pair.

use ntvit_wordlist::list::explain;

use std::fmt;

use ntvit_wordlist::list::{BadRow, Fault, Format, Listed, Summary};

/// The rows that gave no pair. It is the cause of an [`Error`](crate::Error), unless they are
/// [skipped](super::WordList::skip_bad), and its message lists them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BadRows {
    /// How many there are, and the first twenty.
    pub rows: Listed<PlacedRow>,
    /// The first list in which most rows are bad. Its layout is then what is wrong, and skipping
    /// the rows would leave junk.
    pub not_understood: Option<String>,
    /// Rows lack their lemma as they do where it is written once for all its forms, which
    /// [`fill_down`](super::WordList::fill_down) reads.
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
    /// `words.csv, line 7`, or `words.xlsx, row 7`.
    place: String,
}

impl BadRows {
    pub(super) fn of(summaries: &[Summary]) -> Option<Self> {
        let mut rows = Listed::default();
        for summary in summaries {
            let placed = |row: &BadRow| PlacedRow {
                file: summary.name.clone(),
                row: row.clone(),
                place: explain::place(summary, row.line),
            };
            rows.append(Listed {
                first: summary.bad.first.iter().map(placed).collect(),
                total: summary.bad.total,
            });
        }
        let not_understood = summaries
            .iter()
            .find(|summary| !explain::is_understood(summary))
            .map(|summary| summary.name.clone());
        (rows.total > 0).then(|| Self {
            rows,
            not_understood,
            lacks_lemmas: summaries.iter().any(lacks_lemmas),
        })
    }

    /// The message, with what `advice` has to say after each row.
    pub(crate) fn describe(&self, advice: impl Fn(&BadRow) -> String) -> String {
        let mut message = format!(
            "{} bad row{}:",
            self.rows.total,
            if self.rows.total == 1 { "" } else { "s" }
        );
        // Writing to a string does not fail.
        message += &explain::indented_lines(&self.rows, |bad| {
            format!("{}: {}", bad.place, advice(&bad.row))
        });
        message
    }
}

/// Without a header, the column with the gaps is the first, whichever it was taken for.
fn lacks_lemmas(summary: &Summary) -> bool {
    let (columns, is_headless) = (summary.layout.columns, summary.layout.header.is_none());
    let is_gap = |row: &&BadRow| match row.fault {
        Fault::Empty("lemma") => true,
        Fault::Missing("lemma") => columns.lemma < columns.inflected,
        Fault::Empty("inflected form") | Fault::Missing("inflected form") => {
            is_headless && columns.inflected < columns.lemma
        }
        _ => false,
    };
    let gaps = summary.bad.first.iter().filter(is_gap).count();
    // A title above the table has gaps too.
    let is_below_pairs = (1..)
        .zip(&summary.bad.first)
        .any(|(place, row)| row.line > place);
    let is_table = matches!(
        summary.format,
        Format::Text { .. } | Format::Workbook { .. }
    );
    summary.pairs > 0 && is_table && is_below_pairs && 2 * gaps > summary.bad.first.len()
}

/// `words.csv, line 7: the lemma is missing`.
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
