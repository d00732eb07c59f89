//! A machine's text, from a file or from memory, and which notation it is in.

use std::path::Path;

use ntvit_wordlist::files::{Input, ReadErrorKind, read_to_string};

use super::Warning;
use crate::{Error, Result};

const COMPILED: &str = "this is not a machine as text; a compiled one is turned into AT&T text by \
    hfst-fst2txt, lt-print -H, fstprint, or `write att` in foma, and a dictionary by `ntvit export`";

/// All that a machine or an edit model is made from, so that it can be made again elsewhere.
#[derive(Clone, Debug)]
pub struct MachineText {
    /// The name of its file, for messages.
    pub name: Option<String>,
    /// Expressions, AT&T text or an adapted model.
    pub text: String,
    /// Whether it is AT&T text.
    pub is_att: bool,
    /// The text of OpenFst's symbol table for it.
    pub symbol_table: Option<String>,
    /// What was doubtful in reading the file.
    pub warnings: Vec<Warning>,
}

impl MachineText {
    /// Text that comes from no file.
    pub fn new(text: String) -> Self {
        let is_att = starts_like_att(&text);
        Self {
            name: None,
            text,
            is_att,
            symbol_table: None,
            warnings: Vec::new(),
        }
    }

    /// `error`, with the file's name if there is one.
    pub(crate) fn blame(&self, error: impl Into<Error>) -> Error {
        self.name.iter().fold(error.into(), Error::in_file)
    }

    /// Reads a file, and the symbol table beside it.
    ///
    /// # Errors
    /// If one cannot be read, or is not text.
    pub fn read(path: &Path) -> Result<Self> {
        let input = Input::open(path)?;
        let name = input.name().to_owned();
        let compiled = || Error::data(COMPILED).in_file(&name);
        let (text, guess) = read_to_string(input, None).map_err(|error| match error.kind {
            ReadErrorKind::NotText => compiled(),
            _ => error.into(),
        })?;
        if ["##foma-net", "HFST\0", "LTTB\0"]
            .iter()
            .any(|magic| text.starts_with(magic))
        {
            return Err(compiled());
        }
        let warning = guess.map(|guess| Warning::GuessedEncoding {
            file: name.clone(),
            guess,
        });
        let is_att = is_att(path) || starts_like_att(&text);
        let symbol_table = if is_att { symbol_table(path)? } else { None };
        Ok(Self {
            name: Some(name),
            text,
            is_att,
            symbol_table,
            warnings: Vec::from_iter(warning),
        })
    }
}

/// Whether the name is that of AT&T text.
pub(crate) fn is_att(path: &Path) -> bool {
    path.to_string_lossy()
        .to_lowercase()
        .trim_end_matches(".gz")
        .ends_with(".att")
}

/// Such text would often pass for an expression too: one long concatenation.
fn starts_like_att(text: &str) -> bool {
    let is_state = |field: &str| field.parse::<u64>().is_ok();
    let first = text.trim_start().lines().next().unwrap_or_default();
    match Vec::from_iter(first.split('\t'))[..] {
        ["initial", state, ..] => is_state(state),
        [source, target, _, ..] => is_state(source) && is_state(target),
        _ => false,
    }
}

/// The text of OpenFst's symbol table for the machine at `path`, if there is one.
fn symbol_table(path: &Path) -> Result<Option<String>> {
    let read = |path: &Path| Ok(read_to_string(Input::open(path)?, None)?.0);
    let path = path.with_added_extension("syms");
    path.is_file().then(|| read(&path)).transpose()
}
