//! The argument `DICT`, which names the dictionary that a subcommand works on, and the advice for
//! a dictionary that cannot do what is asked of it.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::cli::console::Console;
use crate::cli::failure::with_advice;
use crate::cli::io::{STANDARD_STREAM, is_standard_stream};
use crate::dictionary::{DictionaryError, Missing};
use crate::{Dictionary, Error};

#[derive(clap::Args)]
pub(crate) struct DictionaryFile {
    /// A dictionary from `ntvit build`
    #[arg(value_name = "DICT", value_hint = clap::ValueHint::FilePath)]
    pub(crate) path: PathBuf,
}

impl DictionaryFile {
    pub(crate) fn is_standard_input(&self) -> bool {
        is_standard_stream(&self.path)
    }

    /// Opens the dictionary, from its file or from standard input.
    pub(crate) fn open(&self) -> anyhow::Result<Dictionary> {
        let opened = if self.is_standard_input() {
            read_standard_input()
        } else {
            Dictionary::open(&self.path)
        };
        opened.map_err(|error| with_build_advice(error.in_file(self.path.display())))
    }

    /// Opens the dictionary, and checks its whole structure.
    pub(crate) fn open_checked(&self, console: &Console) -> anyhow::Result<Dictionary> {
        let dictionary = self.open()?;
        let _spinner = console.spinner("checking");
        dictionary.check()?;
        Ok(dictionary)
    }
}

fn read_standard_input() -> crate::Result<Dictionary> {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    let dictionary = Dictionary::from_bytes(bytes)?;
    Ok(dictionary.named(STANDARD_STREAM))
}

/// Whether `path` names a dictionary. If a later argument does, the user has mixed up their order.
pub(crate) fn is_dictionary(path: &Path) -> bool {
    path.is_file() && Dictionary::open(path).is_ok()
}

/// Adds how to build a suitable dictionary, if `error` says that the file is not a dictionary, or
/// lacks a part such as a guesser.
pub(crate) fn with_build_advice(error: Error) -> anyhow::Error {
    if let Some(DictionaryError::Foreign) = error.cause() {
        return with_advice(error, "`ntvit build` makes one from a word list");
    }
    let advice = match error.cause() {
        Some(Missing::Guesser) => "build it again with --guesser",
        Some(Missing::Generator) => "build it again with --generator",
        Some(Missing::Counts) => {
            "build it from a list with a count column, or with --count-repeats"
        }
        Some(Missing::Tags) => "build it from a list with a tags column",
        _ => return error.into(),
    };
    with_advice(error, advice)
}
