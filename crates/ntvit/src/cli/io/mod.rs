//! What the subcommands share for reading their input and writing their results.

mod lines;
mod lists;
mod output;
mod summary;

use ntvit_wordlist::files::{GuessedEncoding, ReadError, ReadErrorKind};
use ntvit_wordlist::list::Listed;

pub(crate) use lines::{BadLine, LineArgs};
pub(crate) use lists::ListArgs;
pub(crate) use output::Output;

use crate::cli::console::Console;

/// A word or line in quotes, cut short, with nothing in it that would steer a terminal.
pub(crate) fn quoted(text: &str) -> String {
    const MAX_CHARACTERS: usize = 60;
    let mut shown = String::from('"');
    for (index, character) in text.chars().enumerate() {
        if index == MAX_CHARACTERS {
            shown.push('…');
            break;
        } else if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown + "\""
}

/// An indented line for each of the first few, and one that counts the rest.
pub(crate) fn listing<T>(listed: &Listed<T>, describe: impl Fn(&T) -> String) -> String {
    let more = listed.total - listed.first.len() as u64;
    let rest = (more > 0).then(|| format!("and {} more", indicatif::HumanCount(more)));
    listed.first.iter().map(describe).chain(rest).map(|line| format!("\n  {line}")).collect()
}

fn guessed(name: &str, guess: &GuessedEncoding) -> String {
    let GuessedEncoding { encoding, line, .. } = guess;
    let text = quoted(&guess.text);
    format!("{name} is not UTF-8; guessed {encoding}, in which line {line} reads {text}")
}

pub(crate) fn warn_of_guess(name: &str, guess: &GuessedEncoding, console: &Console) {
    let guessed = guessed(name, guess);
    console.warn(format_args!("{guessed}; if that is wrong, give --encoding"));
}

/// Adds the flag that fixes an error of reading, where there is one.
pub(crate) fn with_remedy(error: anyhow::Error) -> anyhow::Error {
    let kind = error.downcast_ref::<ReadError>().map(|error| &error.kind);
    let remedy = match kind.or_else(|| error.downcast_ref::<crate::Error>()?.cause()) {
        Some(ReadErrorKind::NoSeparator) => "name another separator with --delimiter",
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
