//! The rows of a list, good and bad.

use std::error::Error;
use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

pub use ntvit_text::Tags;

use crate::files::Encoding;

/// One pair of a list. The words are not empty, have no padding, tab or line break, and are not
/// normalised.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The line on which the row starts, or the row of a sheet, counted from 1.
    pub line: u64,
    /// The inflected form.
    pub inflected: &'a str,
    /// The lemma.
    pub lemma: &'a str,
    /// Empty in a list without a tags column.
    pub tags: Tags<'a>,
    /// How often the pair occurs, in a list that says so.
    pub count: Option<u64>,
    /// In running text, whether the row is the first token of its sentence.
    #[doc(hidden)]
    pub starts_sentence: bool,
}

impl<'a> Row<'a> {
    /// A row without tags.
    pub fn new(line: u64, inflected: &'a str, lemma: &'a str) -> Self {
        Self {
            line,
            inflected,
            lemma,
            tags: Tags::default(),
            count: None,
            starts_sentence: false,
        }
    }
}

/// The good rows of one block of a list.
pub struct Batch<'a> {
    /// In the list's order.
    pub rows: &'a [Row<'a>],
    pub(super) rejected: Vec<BadRow>,
}

impl Batch<'_> {
    /// Makes `row` a bad row. Reject a row only once.
    pub fn reject(&mut self, row: &Row<'_>, reason: impl fmt::Display) {
        self.rejected
            .push(BadRow::new(row.line, Fault::Rejected(reason.to_string())));
    }

    /// As [`reject`](Self::reject), and keeps `cause` for [`BadRow::cause`].
    #[doc(hidden)]
    pub fn reject_with(&mut self, row: &Row<'_>, cause: impl Error + Send + Sync + 'static) {
        let fault = Fault::Rejected(cause.to_string());
        let cause = Some(Cause(AssertUnwindSafe(Arc::new(cause))));
        self.rejected.push(BadRow {
            line: row.line,
            fault,
            cause,
        });
    }
}

/// A row that gives no pair.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BadRow {
    /// As in [`Row::line`].
    pub line: u64,
    /// What is wrong with it.
    pub fault: Fault,
    cause: Option<Cause>,
}

impl BadRow {
    pub(super) fn new(line: u64, fault: Fault) -> Self {
        Self {
            line,
            fault,
            cause: None,
        }
    }

    /// The error for which a job rejected the row, such as an `AlignError`, if it has the type `T`.
    pub fn cause<T: Error + 'static>(&self) -> Option<&T> {
        self.cause.as_ref()?.0.downcast_ref()
    }
}

/// It is never changed, so a panic cannot leave it half changed.
#[derive(Debug)]
struct Cause(AssertUnwindSafe<Arc<dyn Error + Send + Sync>>);

impl Clone for Cause {
    fn clone(&self) -> Self {
        Self(AssertUnwindSafe(Arc::clone(&self.0)))
    }
}

impl PartialEq for Cause {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_string() == other.0.to_string()
    }
}

impl Eq for Cause {}

/// What is wrong with a row. Cells are named `inflected form`, `lemma` and `tags cell`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// The row ends before this cell.
    #[error("the {0} is missing")]
    Missing(&'static str),
    /// The cell holds nothing, or only padding.
    #[error("the {0} is empty")]
    Empty(&'static str),
    /// A tab or line break inside the cell.
    #[error("the {0} has a tab or line break inside")]
    Break(&'static str),
    /// The cell starts with a quote, but does not end with its partner.
    #[error("the {0} opens a quote that does not close at the end of the cell")]
    OpenQuote(&'static str),
    /// A spreadsheet's error value, such as `#NAME?`.
    #[error("the {0} is a spreadsheet error; format the column as text and type the word again")]
    ErrorValue(&'static str),
    /// Bytes that the file's encoding does not allow.
    #[error("the text is not valid {0}")]
    Damaged(Encoding),
    /// A quote that runs to this line, over lines that look like rows.
    #[error("a quote opens here and does not close until line {0}")]
    RunawayQuote(u64),
    /// A line inside the quote that opens in this line.
    #[error("swallowed by the quote in line {0}")]
    Swallowed(u64),
    /// A header among the rows, which has the lemma where the rows above have the form.
    #[error("a header that puts the columns in another order")]
    OtherHeader,
    /// A JSON array or object where a string should be.
    #[error("the {0} is not a string")]
    Nested(&'static str),
    /// The cell of the count column.
    #[error("the count is not a whole number")]
    NotACount,
    /// The line's pairs would fill too much memory.
    #[error("the line has too many forms")]
    TooManyForms,
    /// The line is not in the list's format, which looks like this.
    #[error("expected {0}")]
    Expected(&'static str),
    /// See [`Batch::reject`].
    #[error("{0}")]
    Rejected(String),
}
