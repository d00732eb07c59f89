//! Turns the error that ends the program into a message and an exit status.
//!
//! The status tells a script who is at fault: it is 2 for the command line, and 1 for the data or
//! the system.

use std::{fmt, io};

use crate::cli::console::Console;
use crate::{Error, ErrorKind};

/// The exit status of a run that did its job.
pub(super) const SUCCESS: u8 = 0;
/// The exit status for a fault in the data, or a failure to read or write.
const FAILURE: u8 = 1;
/// The exit status for a fault in the command line. clap uses the same one.
const BAD_USAGE: u8 = 2;

/// An error in the command line that clap cannot see, such as two outputs with one name.
pub(crate) fn usage(message: impl fmt::Display) -> anyhow::Error {
    Error::settings(message.to_string()).into()
}

/// `error`, followed by what the user can do about it. Its exit status stays the same.
pub(crate) fn with_advice(error: Error, advice: impl fmt::Display) -> anyhow::Error {
    Error::new(error.kind(), format!("{error}; {advice}")).into()
}

/// The cause of `error`, if that is the library's [`Error`] and its cause has the type `T`.
pub(crate) fn library_cause<T: std::error::Error + 'static>(error: &anyhow::Error) -> Option<&T> {
    error.downcast_ref::<Error>()?.cause()
}

/// Prints `error`, and returns the exit status for it.
pub(crate) fn report(error: &anyhow::Error, console: &Console) -> u8 {
    // In `ntvit align words.csv | head`, the reader stops early because it has what it wants.
    if is_broken_pipe(error) {
        return SUCCESS;
    }
    console.error(format_args!("{error:#}"));
    match error.downcast_ref::<Error>().map(Error::kind) {
        Some(ErrorKind::Settings) => BAD_USAGE,
        _ => FAILURE,
    }
}

fn is_broken_pipe(error: &anyhow::Error) -> bool {
    let io_error = error
        .downcast_ref::<io::Error>()
        .or_else(|| library_cause(error));
    io_error.is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
