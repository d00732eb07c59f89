//! The forms that a list lacks, as a word list.

use std::io::Write;
use std::path::Path;

use ntvit_wordlist::table::{Table, Value};

use super::{Gap, Report, Sample};
use crate::Result;
use crate::files::{TableFormat, refuse_to_overwrite, save_table};

const COLUMNS: [&str; 5] = ["inflected", "lemma", "tags", "like", "evidence"];

impl Report {
    /// The cells that a lemma lacks although nearly all like it have them, each with a proposed
    /// form, the surest first. Of a [sample](Self::sample), few or none.
    pub fn gaps(&self) -> &[Gap] {
        self.raw.gaps()
    }

    /// Whether the list lacks too many forms for all to be named. A program should say so.
    pub fn sample(&self) -> Option<Sample> {
        self.raw.sample()
    }

    /// Writes the [gaps](Self::gaps) as a word list with the columns `inflected`, `lemma`, `tags`,
    /// `like` and `evidence`.
    ///
    /// # Errors
    /// [`std::io::Error`] if `out` fails.
    pub fn write_gaps(&self, format: TableFormat, out: impl Write) -> Result<()> {
        let table = Table::new(format, &COLUMNS);
        let mut rows = table.rows();
        for Gap {
            inflected,
            lemma,
            tags,
            like,
            alike,
            having,
            ..
        } in self.gaps()
        {
            let (tags, evidence) = (tags.join("+"), format!("{having} of {alike}"));
            rows.push(&[inflected, lemma, &tags, like, &evidence].map(|cell| Value::Text(cell)));
        }
        let mut writer = table.writer(out)?;
        writer.write(rows)?;
        Ok(writer.finish()?)
    }

    /// Writes [that list](Self::write_gaps) to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) for a name such as `words.ntv`, a settings error for
    /// the name of the list itself, and [`std::io::Error`].
    pub fn save_gaps(&self, path: impl AsRef<Path>) -> Result<()> {
        refuse_to_overwrite(path.as_ref(), &self.inputs)?;
        save_table(path.as_ref(), |format, file| self.write_gaps(format, file))
    }
}
