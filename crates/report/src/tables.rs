//! The report's suspects and gaps as tables, for a spreadsheet or another program.
//!
//! A *suspect* is a pair that may be a mistake, and a *gap* is a form that the list seems to lack.
//! The report's HTML page shows only the first rows of each. These tables have them all, and both
//! can be read back: the suspects once someone has marked those that are right, and the gaps as a
//! word list.

use std::io::{self, Write};

use ntvit_text::tags;
use ntvit_wordlist::table::{Format, Rows, Table, Value};

use crate::marks::MARK_COLUMN;
use crate::{Gap, Report, Suspect};

const SUSPECT_COLUMNS: [&str; 7] = [
    "list",
    "line",
    "inflected",
    "lemma",
    "reason",
    "detail",
    MARK_COLUMN,
];

const GAP_COLUMNS: [&str; 5] = ["inflected", "lemma", "tags", "like", "evidence"];

impl Report {
    /// Writes the [suspects](Self::suspects) as a table with the columns `list`, `line`,
    /// `inflected`, `lemma`, `reason`, `detail` and `fine`. The last is left empty.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_suspects(&self, format: Format, out: impl Write) -> io::Result<()> {
        let table = Table::new(format, &SUSPECT_COLUMNS);
        let mut rows = table.rows();
        for suspect in self.suspects() {
            push_suspect(&suspect, &mut rows);
        }
        write_whole(table, rows, out)
    }

    /// Writes the [gaps](Self::gaps) as a word list with the columns `inflected`, `lemma`, `tags`,
    /// `like` and `evidence`.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_gaps(&self, format: Format, out: impl Write) -> io::Result<()> {
        let table = Table::new(format, &GAP_COLUMNS);
        let mut rows = table.rows();
        for gap in self.gaps() {
            push_gap(gap, &mut rows);
        }
        write_whole(table, rows, out)
    }
}

fn push_suspect(suspect: &Suspect<'_>, rows: &mut Rows<'_>) {
    let mut kinds = Vec::new();
    let mut details = Vec::new();
    for (kind, detail) in suspect.reasons {
        kinds.push(kind.name());
        details.push(detail.as_str());
    }
    // A file's name may have a tab or a line break, which would shift the cells of a TSV file.
    // The details can name a file too.
    let list = suspect.list.replace(char::is_control, " ");
    let details = details.join(" ").replace(['\t', '\n', '\r'], " ");
    rows.push(&[
        Value::Text(&list),
        Value::Number(&suspect.line.to_string()),
        Value::Text(suspect.inflected),
        Value::Text(suspect.lemma),
        Value::Text(&kinds.join("; ")),
        Value::Text(&details),
        Value::Text(""),
    ]);
}

fn push_gap(gap: &Gap, rows: &mut Rows<'_>) {
    let evidence = format!("{} of {}", gap.having, gap.alike);
    rows.push(&[
        Value::Text(&gap.inflected),
        Value::Text(&gap.lemma),
        Value::Text(&tags::join(&gap.tags)),
        Value::Text(&gap.like),
        Value::Text(&evidence),
    ]);
}

/// Writes a table's header and all its rows, and closes it.
pub(crate) fn write_whole(table: Table<'_>, rows: Rows<'_>, out: impl Write) -> io::Result<()> {
    let mut writer = table.writer(out)?;
    writer.write(rows)?;
    writer.finish()
}
