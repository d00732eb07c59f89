//! What the subcommands share for reading their input and writing their results.
//!
//! `lists` has the flags for word lists, and `summary` says how they were read. `lines` answers
//! lines of input, and `output` is standard output or a file.

mod lines;
mod lists;
mod output;
mod summary;

pub(crate) use ntvit_wordlist::files::quoted;
use ntvit_wordlist::files::{GuessedEncoding, ReadError, ReadErrorKind};

pub(crate) use lines::{BadLine, LineArgs};
pub(crate) use lists::ListArgs;
pub(crate) use output::Output;

use crate::cli::console::Console;

pub(crate) fn warn_of_guess(name: &str, guess: &GuessedEncoding, console: &Console) {
    console.warn(format_args!(
        "{name} is {guess}; if that is wrong, give --encoding"
    ));
}

/// Adds the flag that fixes an error of reading, where there is one.
pub(crate) fn with_remedy(error: anyhow::Error) -> anyhow::Error {
    let kind = error.downcast_ref::<ReadError>().map(|error| &error.kind);
    let remedy = match kind.or_else(|| error.downcast_ref::<crate::Error>()?.cause()) {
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
    anyhow::anyhow!("{error}; {remedy}")
}
