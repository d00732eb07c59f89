//! The dictionary that a command is given.

use std::io::Read;
use std::path::PathBuf;

use crate::cli::console::Console;
use crate::cli::failure::with_advice;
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
        self.path.as_os_str() == "-"
    }

    pub(crate) fn open(&self) -> anyhow::Result<Dictionary> {
        let read = || {
            if !self.is_standard_input() {
                return Dictionary::open(&self.path);
            }
            let mut bytes = Vec::new();
            std::io::stdin().read_to_end(&mut bytes)?;
            Ok(Dictionary::from_bytes(bytes)?.named("-"))
        };
        read().map_err(|error| advise(error.in_file(self.path.display())))
    }

    /// Opens it, and checks its whole structure.
    pub(crate) fn open_checked(&self, console: &Console) -> anyhow::Result<Dictionary> {
        let dictionary = self.open()?;
        let _spinner = console.spinner("checking");
        dictionary.check()?;
        Ok(dictionary)
    }
}

/// Adds how to get a dictionary that has what is missing.
pub(crate) fn advise(error: Error) -> anyhow::Error {
    let advice = match (error.cause(), error.cause()) {
        (Some(DictionaryError::Foreign), _) => "`ntvit build` makes one from a word list",
        (_, Some(Missing::Guesser)) => "build it again with --guesser",
        (_, Some(Missing::Generator)) => "build it again with --generator",
        (_, Some(Missing::Counts)) => {
            "build it from a list with a count column, or with --count-repeats"
        }
        (_, Some(Missing::Tags)) => "build it from a list with a tags column",
        _ => return error.into(),
    };
    with_advice(error, advice)
}
