//! How an error ends the program: its message and its exit status.

use std::{fmt, io};

use crate::cli::console::Console;
use crate::{Error, ErrorKind};

/// An error of the command line, not of the data. It ends the program with status 2.
pub(crate) fn usage(message: impl fmt::Display) -> anyhow::Error {
    Error::settings(message.to_string()).into()
}

/// `error` with what the user can do about it, and with the same status.
pub(crate) fn with_advice(error: Error, advice: impl fmt::Display) -> anyhow::Error {
    Error::new(error.kind(), format!("{error}; {advice}")).into()
}

pub(crate) fn report(error: &anyhow::Error, console: &Console) -> u8 {
    let own = error.downcast_ref::<Error>();
    let io_error = error.downcast_ref::<io::Error>().or_else(|| own?.cause());
    if io_error.is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe) {
        return 0;
    }
    console.error(format_args!("{error:#}"));
    if own.is_some_and(|error| error.kind() == ErrorKind::Settings) {
        2
    } else {
        1
    }
}
