//! Reads the subcommands' input and writes their results.
//!
//! | module | job |
//! |---|---|
//! | `lists` | holds the flags for word lists, and runs a job on the lists |
//! | `summary` | tells the user how a list was read |
//! | `lines` | answers lines of input in parallel |
//! | `output` | writes results to standard output or to a file |
//!
//! This file has what all kinds of input share: the name `-`, and the advice for unreadable files.

mod lines;
mod lists;
mod output;
mod summary;

use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::anyhow;
pub(crate) use ntvit_wordlist::files::quoted;
use ntvit_wordlist::files::{GuessedEncoding, ReadError, ReadErrorKind};

pub(crate) use lines::{BadLine, LineArgs};
pub(crate) use lists::ListArgs;
pub(crate) use output::{Output, chosen_table_format};

use crate::cli::console::Console;
use crate::cli::failure::library_cause;

/// The name that stands for standard input or standard output in the place of a file.
pub(crate) const STANDARD_STREAM: &str = "-";

/// Whether `path` is `-`.
pub(crate) fn is_standard_stream(path: &Path) -> bool {
    path == Path::new(STANDARD_STREAM)
}

/// The path by which the system knows an input, which is `/dev/stdin` for `-`. In
/// `ntvit lookup words.ntv < tokens.txt`, that path leads to `tokens.txt`.
fn file_behind(input: &Path) -> &Path {
    if is_standard_stream(input) {
        Path::new("/dev/stdin")
    } else {
        input
    }
}

/// If standard input is the keyboard, says `what_to_type` and how to stop, so that the program
/// does not seem to hang.
pub(crate) fn prompt_if_typed(what_to_type: &str, console: &Console) {
    if !io::stdin().is_terminal() {
        return;
    }
    let keys = if cfg!(windows) {
        "Ctrl-Z and Enter"
    } else {
        "Ctrl-D"
    };
    console.note(format_args!("Type {what_to_type}, and end with {keys}."));
}

/// Warns that the encoding of the input `name` had to be guessed.
pub(crate) fn warn_of_guessed_encoding(name: &str, guess: &GuessedEncoding, console: &Console) {
    console.warn(format_args!(
        "{name} is {guess}; if that is wrong, give --encoding"
    ));
}

/// Adds advice to an `error` about an unreadable file, such as the flag to give. Any other error is
/// returned as it is.
pub(crate) fn with_reading_advice(error: anyhow::Error) -> anyhow::Error {
    let kind = match error.downcast_ref::<ReadError>() {
        Some(read_error) => Some(&read_error.kind),
        None => library_cause::<ReadErrorKind>(&error),
    };
    let advice = match kind {
        Some(ReadErrorKind::NoSeparator) => {
            "name another separator with --delimiter, or the format with --from"
        }
        Some(ReadErrorKind::NoSuchSheet { .. }) => "give --sheet one of these, or its number",
        Some(ReadErrorKind::NotText) => "if it is one, name its encoding with --encoding",
        Some(ReadErrorKind::Damaged(_) | ReadErrorKind::MixedEncodings) => {
            "repair it, or name the file's encoding with --encoding"
        }
        Some(ReadErrorKind::UnpacksTooLarge) => "if you trust it, unpack it or save it as CSV",
        _ => return error,
    };
    anyhow!("{error}; {advice}")
}
