//! The rows of a list, good and bad.
//!
//! Whatever a list's format, its reader gives a [`Row`] for each pair, such as *swum* and *swim*. A
//! line that gives no pair becomes a [`BadRow`], whose [`Fault`] says why. A *job*, the caller's
//! work on the list, gets the good rows in [`Batch`]es, and may still reject one, for instance
//! because it is too long to align.

use std::error::Error;
use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use ntvit_text::Tags;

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
    /// The tags. There are none in a list without a tags column.
    pub tags: Tags<'a>,
    /// How often the pair occurs, in a list that says so.
    pub count: Option<u64>,
    /// In running text, whether the row is the first token of its sentence.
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

/// The good rows of one *block*, the part of a list that one thread reads at a time.
pub struct Batch<'a> {
    /// The rows, in the list's order.
    pub rows: &'a [Row<'a>],
    /// The rows that the job has rejected.
    pub(super) rejected: Vec<BadRow>,
}

impl Batch<'_> {
    /// Makes `row` a bad row. Reject a row only once.
    pub fn reject(&mut self, row: &Row<'_>, reason: impl fmt::Display) {
        let fault = Fault::Rejected(reason.to_string());
        self.rejected.push(BadRow::new(row.line, fault));
    }

    /// As [`reject`](Self::reject), and keeps `cause` for [`BadRow::cause`].
    pub fn reject_with(&mut self, row: &Row<'_>, cause: impl Error + Send + Sync + 'static) {
        self.rejected.push(BadRow {
            line: row.line,
            fault: Fault::Rejected(cause.to_string()),
            cause: Some(RejectionCause::new(Arc::new(cause))),
        });
    }
}

/// A row that gives no pair.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BadRow {
    /// The line on which the row starts, or the row of a sheet, counted from 1.
    pub line: u64,
    /// What is wrong with it.
    pub fault: Fault,
    cause: Option<RejectionCause>,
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
        let cause = self.cause.as_ref()?;
        cause.0.downcast_ref()
    }
}

/// A job's error, wrapped so that a [`BadRow`] can be cloned, compared and held across a panic.
/// The error is never changed, so a panic cannot leave it half changed.
#[derive(Debug)]
struct RejectionCause(AssertUnwindSafe<Arc<dyn Error + Send + Sync>>);

impl RejectionCause {
    fn new(error: Arc<dyn Error + Send + Sync>) -> Self {
        Self(AssertUnwindSafe(error))
    }
}

impl Clone for RejectionCause {
    fn clone(&self) -> Self {
        Self::new(Arc::clone(&self.0))
    }
}

/// Errors of unknown types can only be compared by their messages.
impl PartialEq for RejectionCause {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_string() == other.0.to_string()
    }
}

impl Eq for RejectionCause {}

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
    /// The cell has a tab or line break inside.
    #[error("the {0} has a tab or line break inside")]
    Break(&'static str),
    /// The cell starts with a quote, but does not end with the closing quote.
    #[error("the {0} opens a quote that does not close at the end of the cell")]
    OpenQuote(&'static str),
    /// The cell holds a spreadsheet's error value, such as `#NAME?`.
    #[error("the {0} is a spreadsheet error; format the column as text and type the word again")]
    ErrorValue(&'static str),
    /// The row has bytes that the file's encoding does not allow.
    #[error("the text is not valid {0}")]
    Damaged(Encoding),
    /// A quote opens in the row and runs to this line, over lines that look like rows.
    #[error("a quote opens here and does not close until line {0}")]
    RunawayQuote(u64),
    /// The row is inside such a quote, which opens in this line.
    #[error("swallowed by the quote in line {0}")]
    Swallowed(u64),
    /// The row is a header, and puts the form or the lemma in another column than the rows above.
    #[error("a header that puts the columns in another order")]
    OtherHeader,
    /// The cell holds a JSON array or object where a string should be.
    #[error("the {0} is not a string")]
    Nested(&'static str),
    /// The cell of the count column is not a whole number.
    #[error("the count is not a whole number")]
    NotACount,
    /// The line's pairs would fill too much memory.
    #[error("the line has too many forms")]
    TooManyForms,
    /// The line is not in the list's format, which looks like this.
    #[error("expected {0}")]
    Expected(&'static str),
    /// The job [rejected](Batch::reject) the row for this reason.
    #[error("{0}")]
    Rejected(String),
}
