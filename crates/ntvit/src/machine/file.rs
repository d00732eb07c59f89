//! Reading a machine from a file.

use std::path::Path;

use ntvit_core::PathSemiring;
use ntvit_text::notation::{Reader, TextMachine};
use ntvit_wordlist::files::{GuessedEncoding, Input, read_to_string};

use crate::{Error, Result};

/// Something about a machine's file that its user should know.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The file is not UTF-8.
    #[error(
        "{file} is not UTF-8; guessed {}, in which line {} reads {:?}; if that is wrong, save it as UTF-8",
        guess.encoding, guess.line, guess.text
    )]
    #[non_exhaustive]
    GuessedEncoding {
        /// The file's name.
        file: String,
        /// What it was read as.
        guess: GuessedEncoding,
    },
}

/// Whether the name is that of AT&T text.
pub(crate) fn is_att(path: &Path) -> bool {
    path.to_string_lossy().to_lowercase().trim_end_matches(".gz").ends_with(".att")
}

/// Reads AT&T text with `att_tapes` label columns if the name ends in `.att`, and else expressions.
/// The cause of a mistake in the text is a `NotationError`.
pub(crate) fn read_file<W: PathSemiring>(
    path: &Path,
    att_tapes: usize,
    reader: &Reader<'_, W>,
) -> Result<(TextMachine<W>, Vec<Warning>)> {
    let input = Input::open(path)?;
    let file = input.name().to_owned();
    let (text, guess) = read_to_string(input, None)?;
    let read = if is_att(path) { reader.att(&text, att_tapes) } else { reader.expression(&text) };
    let machine = read.map_err(|error| Error::data(error).in_file(&file))?;
    Ok((machine, Vec::from_iter(guess.map(|guess| Warning::GuessedEncoding { file, guess }))))
}
