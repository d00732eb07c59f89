//! The pairs to check, and their table.

use std::io::Write;
use std::path::Path;

use ntvit_wordlist::table::{Table, Value};

use ntvit_report::marks::MARK_COLUMN;

use super::checked::refuse_to_replace_marks;
use super::{Kind, Report};
use crate::Result;
use crate::files::{TableFormat, refuse_to_overwrite, save_table};

const COLUMNS: [&str; 7] = [
    "list",
    "line",
    "inflected",
    "lemma",
    "reason",
    "detail",
    MARK_COLUMN,
];

/// A pair that may be a mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Suspect {
    /// The list that first has the pair.
    pub list: String,
    /// Its first line there, or the one with the doubtful tags.
    pub line: u64,
    /// The inflected form, normalised.
    pub inflected: String,
    /// The lemma, normalised.
    pub lemma: String,
    /// The bare tags in that line.
    pub tags: Vec<String>,
    /// What is odd about it, the oddest first.
    pub reasons: Vec<Reason>,
}

/// Why a [`Suspect`] is one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reason {
    /// The kind of oddity.
    pub kind: Kind,
    /// A sentence or two for the list's author.
    pub detail: String,
}

impl Report {
    /// All pairs to check, the most suspicious first.
    pub fn suspects(&self) -> impl ExactSizeIterator<Item = Suspect> {
        let reason = |(kind, detail): &(Kind, String)| Reason {
            kind: *kind,
            detail: detail.clone(),
        };
        self.raw.suspects().map(move |suspect| Suspect {
            list: suspect.list.to_owned(),
            line: suspect.line,
            inflected: suspect.inflected.to_owned(),
            lemma: suspect.lemma.to_owned(),
            tags: suspect
                .tags
                .split_terminator('+')
                .map(str::to_owned)
                .collect(),
            reasons: suspect.reasons.iter().map(reason).collect(),
        })
    }

    /// Writes the [suspects](Self::suspects) as a table with the columns `list`, `line`,
    /// `inflected`, `lemma`, `reason`, `detail` and `fine`. The last is empty, for marking the rows
    /// that are [right](super::Checked).
    ///
    /// # Errors
    /// [`std::io::Error`] if `out` fails.
    pub fn write_suspects(&self, format: TableFormat, out: impl Write) -> Result<()> {
        let table = Table::new(format, &COLUMNS);
        let mut rows = table.rows();
        for suspect in self.raw.suspects() {
            let (kinds, details): (Vec<_>, Vec<_>) = suspect
                .reasons
                .iter()
                .map(|(kind, detail)| (kind.name(), &**detail))
                .unzip();
            rows.push(&[
                Value::Text(&suspect.list.replace(char::is_control, " ")),
                Value::Number(&suspect.line.to_string()),
                Value::Text(suspect.inflected),
                Value::Text(suspect.lemma),
                Value::Text(&kinds.join("; ")),
                Value::Text(&details.join(" ").replace(['\t', '\n', '\r'], " ")),
                Value::Text(""),
            ]);
        }
        let mut writer = table.writer(out)?;
        writer.write(rows)?;
        Ok(writer.finish()?)
    }

    /// Writes [that table](Self::write_suspects) to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file.
    ///
    /// # Errors
    /// As for [`save_gaps`](Self::save_gaps), and if the file is an earlier table with marks in it.
    pub fn save_suspects(&self, path: impl AsRef<Path>) -> Result<()> {
        refuse_to_replace_marks(path.as_ref())?;
        refuse_to_overwrite(path.as_ref(), &self.inputs)?;
        save_table(path.as_ref(), |format, file| {
            self.write_suspects(format, file)
        })
    }
}
