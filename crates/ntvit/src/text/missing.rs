//! The words of a text that a dictionary lacks, as a list that can be saved, corrected, and built
//! into the dictionary.

use std::io::Write;
use std::path::Path;

use ntvit_lemmatize::write_missing_words;

use super::MissingWord;
use crate::Result;
use crate::files::{TableFormat, save_table};

const INCOMPLETE_WARNING: &str =
    "there were too many missing words to keep; rare ones are left out, and counts may be too low";

/// The words that a dictionary lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MissingWords {
    /// The commonest word comes first. Words with the same count are in code point order.
    pub words: Vec<MissingWord>,
    /// Whether all missing words were kept. If there were too many, rare ones were dropped, and
    /// counts may be too low.
    pub is_complete: bool,
}

impl MissingWords {
    /// What a user should be told, if the words are not [complete](Self::is_complete).
    // The command and the Python module share this wording, but it is no promise to other programs.
    #[doc(hidden)]
    pub fn warning(&self) -> Option<&'static str> {
        if self.is_complete {
            None
        } else {
            Some(INCOMPLETE_WARNING)
        }
    }

    /// Writes the words as a word list with a header, in the [format](crate::files::table_format)
    /// that the name asks for.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) and [`std::io::Error`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save_table(path, |format, file| self.write(format, file))
    }

    /// Writes the words as a table with the columns `form`, `lemma`, `count` and `example`.
    ///
    /// # Errors
    /// [`std::io::Error`].
    pub fn write(&self, format: TableFormat, out: impl Write) -> Result<()> {
        Ok(write_missing_words(&self.words, format, out)?)
    }
}
