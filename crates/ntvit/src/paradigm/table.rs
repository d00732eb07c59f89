//! Paradigms as a word list.

use std::io::Write;
use std::path::Path;

use ntvit_wordlist::table::{Table, Value};

use super::Paradigm;
use crate::Result;
use crate::files::{self, TableFormat};

const COLUMNS: [&str; 5] = ["lemma", "tags", "inflected", "aligned", "source"];

/// Writes a row for each form, with the columns `lemma`, `tags`, `inflected`, `aligned` and
/// `source`. That is a word list from which a dictionary can be built.
///
/// # Errors
/// [`std::io::Error`] if `out` fails.
pub fn write_table(paradigms: &[Paradigm], format: TableFormat, out: impl Write) -> Result<()> {
    let table = Table::new(format, &COLUMNS);
    let mut rows = table.rows();
    for Paradigm { lemma, forms } in paradigms {
        for form in forms {
            let tags = form.tags.join("+");
            let cells = [
                lemma,
                &tags,
                &form.inflected,
                &form.aligned,
                form.source.name(),
            ];
            rows.push(&cells.map(Value::Text));
        }
    }
    let mut writer = table.writer(out)?;
    writer.write(rows)?;
    Ok(writer.finish()?)
}

/// Writes [that table](write_table) to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file, whole or not at
/// all.
///
/// # Errors
/// [`WrongName`](crate::files::WrongName) for a name such as `words.ntv`, and [`std::io::Error`].
pub fn save_table(paradigms: &[Paradigm], path: impl AsRef<Path>) -> Result<()> {
    files::save_table(path.as_ref(), |format, file| {
        write_table(paradigms, format, file)
    })
}
