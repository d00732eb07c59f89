//! The words of a text that a dictionary lacks, as a list that can be corrected and built.

use std::io::Write;
use std::path::Path;

use ntvit_wordlist::table::{Table, Value};

use super::MissingWord;
use crate::Result;
use crate::files::{TableFormat, save_table};

const ROWS_AT_ONCE: usize = 4096;

/// The words that a dictionary lacks, the commonest first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MissingWords {
    /// Those with the same count are in code point order.
    pub words: Vec<MissingWord>,
    /// False if there were so many that rare ones were forgotten, and counts may be too low.
    pub is_complete: bool,
}

impl MissingWords {
    /// What a user should be told, if they are not [complete](Self::is_complete).
    #[doc(hidden)]
    pub fn warning(&self) -> Option<&'static str> {
        (!self.is_complete).then_some(
            "there were too many missing words to keep; rare ones are left out, and counts may be too low",
        )
    }

    /// Writes them as a word list with a header, in the [format](crate::files::table_format) that
    /// the name asks for.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) and [`std::io::Error`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save_table(path, |format, file| self.write(format, file))
    }

    /// Writes them as a table with the columns `form`, `lemma`, `count` and `example`.
    ///
    /// # Errors
    /// [`std::io::Error`].
    pub fn write(&self, format: TableFormat, out: impl Write) -> Result<()> {
        let table = Table::new(format, &["form", "lemma", "count", "example"]);
        let mut writer = table.writer(out)?;
        for words in self.words.chunks(ROWS_AT_ONCE) {
            let mut rows = table.rows();
            for MissingWord {
                form,
                lemma,
                count,
                example,
                ..
            } in words
            {
                let [form, lemma, example] = [form, lemma, example].map(|text| Value::Text(text));
                rows.push(&[form, lemma, Value::Number(&count.to_string()), example]);
            }
            writer.write(rows)?;
        }
        Ok(writer.finish()?)
    }
}
