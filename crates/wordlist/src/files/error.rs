//! Why a file could not be read.
//!
//! A [`ReadError`] ends the reading of a whole file. A fault in one row of a list does not, and is
//! a [`BadRow`](crate::list::BadRow) instead.

use std::{fmt, io};

use super::Encoding;
use super::limits::{MAX_LINE_BYTES, MAX_UNPACKED_RATIO, MAX_WHOLE_FILE_BYTES, MIB};

/// A file that cannot be read any further.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// The file's name as the user gave it.
    pub name: String,
    /// The line at fault, counted from 1.
    pub line: Option<u64>,
    /// The cause.
    pub kind: ReadErrorKind,
}

impl ReadError {
    pub(crate) fn new(name: &str, line: Option<u64>, kind: impl Into<ReadErrorKind>) -> Self {
        Self {
            name: name.to_owned(),
            line,
            kind: kind.into(),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "{}, line {line}: {}", self.name, self.kind),
            None => write!(formatter, "{}: {}", self.name, self.kind),
        }
    }
}

/// The cause of a [`ReadError`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The system could not open or read the file.
    #[error("{0}")]
    Io(#[from] io::Error),
    /// The gzip stream is broken.
    #[error("the compressed file is damaged or cut short ({0})")]
    Gzip(io::Error),
    /// The file is in a known format that is not read. The text names it and says what to do.
    #[error("this is {0}")]
    Foreign(&'static str),
    /// The file holds binary data.
    #[error("this is not a text file")]
    NotText,
    /// The file has bytes that its encoding does not allow.
    #[error("the text is not valid {0}")]
    Damaged(Encoding),
    /// Part of the file is UTF-8, and this line is not.
    #[error("this line is not valid UTF-8, though later lines are")]
    MixedEncodings,
    /// A line, or a quoted cell of several lines, is longer than the limit.
    #[error("the line is longer than the limit of {} MiB", MAX_LINE_BYTES / MIB)]
    LineTooLong,
    /// A file that is held in memory whole is larger than the limit.
    #[error("the file is larger than the limit of {} MiB", MAX_WHOLE_FILE_BYTES / MIB)]
    TooLarge,
    /// A compressed file or workbook unpacks to far more than its size.
    #[error("the file unpacks to more than the limit of {MAX_UNPACKED_RATIO} times its size")]
    UnpacksTooLarge,
    /// The first rows of a list have one column under every known separator.
    #[error("found only one column: no tab, comma, semicolon or bar separates two words")]
    NoSeparator,
    /// The file is not in the format that it was said or seen to be in.
    #[error("{0}")]
    Malformed(&'static str),
    /// Columns were given for a format that has none.
    #[error("columns were named, but {0} has none")]
    NoColumns(String),
    /// The column that was asked for is not in the header.
    #[error("there is no column {wanted:?}; the headings are {present:?}")]
    #[non_exhaustive]
    NoSuchColumn {
        /// The name asked for.
        wanted: String,
        /// The cells of the row that is most like a header.
        present: Vec<String>,
    },
    /// The columns that were asked for are not one of lemmas and some of forms.
    #[error("the columns named must be one of lemmas and at least one of inflected forms")]
    UnusableColumns,
    /// The workbook is broken.
    #[error("cannot be read as a workbook ({0})")]
    Workbook(String),
    /// The sheet that was asked for is not in the workbook.
    #[error("there is no sheet {wanted:?}; the sheets are {present:?}")]
    NoSuchSheet {
        /// The name or number asked for.
        wanted: String,
        /// The workbook's sheets.
        present: Vec<String>,
    },
}
