//! The one error type of this crate.
//!
//! The crates that this one builds on have an error type for each kind of failure, and know no file
//! names. [`Error`] wraps such an error as its *cause*, and adds where it happened and who can put
//! it right.

use std::{fmt, io};

use ntvit_dictionary::DictionaryError;
use ntvit_text::notation::NotationError;

/// Any error of those crates, or a plain message.
type Cause = dyn std::error::Error + Send + Sync + 'static;

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong, with the file and line if it has them.
///
/// Its message is a whole sentence for a user. A program tells errors apart by
/// [`kind`](Self::kind), or more finely by the type of their [`cause`](Self::cause).
pub struct Error(Box<Details>);

/// The content of an [`Error`]. It is boxed so that a [`Result`] stays small.
struct Details {
    kind: ErrorKind,
    file: Option<String>,
    line: Option<u64>,
    cause: Box<Cause>,
}

/// Who can put an [`Error`] right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The system could not read or write.
    Io,
    /// A list, dictionary, machine or word is at fault.
    Data,
    /// The caller's settings are at fault.
    Settings,
    /// [`Progress::cancel`](crate::Progress::cancel) was called.
    Cancelled,
}

impl Error {
    /// An error that names no file or line yet.
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<Box<Cause>>) -> Self {
        Self(Box::new(Details {
            kind,
            file: None,
            line: None,
            cause: cause.into(),
        }))
    }

    /// An error for which a list, dictionary, machine or word is at fault.
    pub(crate) fn data(cause: impl Into<Box<Cause>>) -> Self {
        Self::new(ErrorKind::Data, cause)
    }

    /// An error for which the caller's settings are at fault.
    pub(crate) fn settings(cause: impl Into<Box<Cause>>) -> Self {
        Self::new(ErrorKind::Settings, cause)
    }

    /// Names the file, unless one is named already.
    pub(crate) fn in_file(mut self, name: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| name.to_string());
        self
    }

    /// Names the line, counted from 1.
    pub(crate) fn at_line(mut self, line: impl Into<Option<u64>>) -> Self {
        self.0.line = line.into();
        self
    }

    /// The broad kind.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The name of the file at fault, as the caller gave it.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The cause, if it has the type `T`, such as [`io::Error`]. The `# Errors` section of each
    /// function names the types.
    pub fn cause<T: std::error::Error + 'static>(&self) -> Option<&T> {
        self.0.cause.downcast_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = &self.0.cause;
        // The message of this cause starts with its line and column, so only the file is added.
        if cause.is::<NotationError>() {
            return match self.file() {
                Some(file) => write!(formatter, "{file}, {cause}"),
                None => write!(formatter, "{cause}"),
            };
        }
        match (self.file(), self.line()) {
            (Some(file), Some(line)) => write!(formatter, "{file}, line {line}: {cause}"),
            (Some(file), None) => write!(formatter, "{file}: {cause}"),
            (None, Some(line)) => write!(formatter, "line {line}: {cause}"),
            (None, None) => write!(formatter, "{cause}"),
        }
    }
}

/// Writes the message, because this is what `unwrap` and a failing `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self}")
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(ErrorKind::Io, error)
    }
}

impl From<NotationError> for Error {
    fn from(error: NotationError) -> Self {
        let line = error.line as u64;
        Self::data(error).at_line(line)
    }
}

impl From<DictionaryError> for Error {
    fn from(error: DictionaryError) -> Self {
        match error {
            DictionaryError::Io(error) => error.into(),
            _ => Self::data(error),
        }
    }
}

// This is hidden because `ReadError` is not part of this crate's API. It only lets `?` work inside.
#[cfg(feature = "files")]
#[doc(hidden)]
impl From<ntvit_wordlist::files::ReadError> for Error {
    fn from(error: ntvit_wordlist::files::ReadError) -> Self {
        let without_place = match error.kind {
            ntvit_wordlist::files::ReadErrorKind::Io(error) => error.into(),
            kind => Self::data(kind),
        };
        without_place.in_file(error.name).at_line(error.line)
    }
}
