//! The dictionary that a command is given.

use std::io::Read;
use std::path::PathBuf;

use ntvit_lexicon::dictionary::{Dictionary, DictionaryError};

use crate::cli::console::Console;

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
            Dictionary::from_bytes(bytes)
        };
        read().map_err(|error| self.blame(error))
    }

    pub(crate) fn check(&self, dictionary: &Dictionary, console: &Console) -> anyhow::Result<()> {
        let _spinner = console.spinner("checking");
        dictionary.check().map_err(|error| self.blame(error))
    }

    pub(crate) fn blame(&self, error: DictionaryError) -> anyhow::Error {
        let remedy = match error {
            DictionaryError::Foreign => "; `ntvit build` makes one from a word list",
            _ => "",
        };
        anyhow::anyhow!("{}: {error}{remedy}", self.path.display())
    }
}
