//! A machine's text, from a file or from memory, and which notation it is in.
//!
//! This is the only part of loading a machine that touches files. It decodes the file, refuses the
//! compiled formats of other tools with a hint, and fetches OpenFst's symbol table from beside it.

use std::path::Path;

use ntvit_text::notation::starts_like_att;
use ntvit_wordlist::files::{Input, ReadErrorKind, read_to_string};

use super::Warning;
use crate::{Error, Result};

/// The files that foma, HFST and lttoolbox compile start with these. Some would pass for text.
const COMPILED_SIGNATURES: [&str; 3] = ["##foma-net", "HFST\0", "LTTB\0"];

/// All that a machine or an edit model is made from, so that it can be made again elsewhere.
#[derive(Clone, Debug)]
pub struct MachineText {
    /// The name of its file, for messages.
    pub name: Option<String>,
    /// Expressions, AT&T text, or the costs that `ntvit learn` has adapted a built-in model with.
    pub text: String,
    /// Whether it is AT&T text.
    pub is_att: bool,
    /// The text of OpenFst's symbol table for it.
    pub symbol_table: Option<String>,
    /// What was doubtful in reading the file.
    pub warnings: Vec<Warning>,
}

impl MachineText {
    /// Wraps text that comes from no file.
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

    /// Returns `error` with the file's name, if the text comes from a file.
    pub(crate) fn blame(&self, error: impl Into<Error>) -> Error {
        let error = error.into();
        match &self.name {
            Some(name) => error.in_file(name),
            None => error,
        }
    }

    /// Reads a file, and the symbol table beside it.
    ///
    /// # Errors
    /// If either file cannot be read, or is not text.
    pub fn read(path: &Path) -> Result<Self> {
        let input = Input::open(path)?;
        let name = input.name().to_owned();
        let (text, guessed_encoding) = match read_to_string(input, None) {
            Ok(decoded) => decoded,
            Err(error) if matches!(error.kind, ReadErrorKind::NotText) => {
                return Err(compiled_machine_error(&name));
            }
            Err(error) => return Err(error.into()),
        };
        if COMPILED_SIGNATURES
            .iter()
            .any(|signature| text.starts_with(signature))
        {
            return Err(compiled_machine_error(&name));
        }

        let mut warnings = Vec::new();
        if let Some(guess) = guessed_encoding {
            warnings.push(Warning::GuessedEncoding {
                file: name.clone(),
                guess,
            });
        }
        let is_att = is_att(path) || starts_like_att(&text);
        let symbol_table = if is_att {
            read_symbol_table(path)?
        } else {
            None
        };
        Ok(Self {
            name: Some(name),
            text,
            is_att,
            symbol_table,
            warnings,
        })
    }
}

/// Whether the file's name is that of AT&T text, such as `verbs.att` or `verbs.att.gz`.
pub(crate) fn is_att(path: &Path) -> bool {
    let name = path.to_string_lossy().to_lowercase();
    name.trim_end_matches(".gz").ends_with(".att")
}

/// The error for a file that is binary or compiled. It says how to get text from each tool.
fn compiled_machine_error(file_name: &str) -> Error {
    let problem = "this is not a machine as text; a compiled one is turned into AT&T text by \
        hfst-fst2txt, lt-print -H, fstprint, or `write att` in foma, and a dictionary by `ntvit export`";
    Error::data(problem).in_file(file_name)
}

/// Reads OpenFst's symbol table for the machine `FILE` from `FILE.syms`, if there is such a file.
fn read_symbol_table(machine_path: &Path) -> Result<Option<String>> {
    let table_path = machine_path.with_added_extension("syms");
    if !table_path.is_file() {
        return Ok(None);
    }
    let (table, _guessed_encoding) = read_to_string(Input::open(&table_path)?, None)?;
    Ok(Some(table))
}
