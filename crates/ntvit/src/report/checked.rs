//! Reading back a table of suspects in which someone has marked rows as fine.

use std::fmt;

use ntvit_wordlist::list::{CellRow, Cells};

use crate::{Error, Result, WordList};

/// The heading of the column for marks.
pub(super) const MARK_COLUMN: &str = "fine";
/// What may be typed there, in any letter case.
const YES: &[&str] = &["x", "y", "yes", "ok", "fine", "true", "1", "+", "✓", "✔", "√", "×", "х"];
const NO: &[&str] = &["", "n", "no", "false", "0", "-", "?", "wrong", "fixed"];

/// The pairs that someone has found to be right, although they were suspects.
#[derive(Clone, Debug, Default)]
pub struct Checked {
    pub(super) pairs: Vec<(String, String)>,
    warnings: Vec<UnclearMarks>,
}

/// A table of suspects has marks that are neither yes nor no. Their rows are not taken to be fine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnclearMarks {
    /// The table's name.
    pub file: String,
    /// The first such row.
    pub line: u64,
    /// Its mark.
    pub mark: String,
    /// How many rows have such a mark.
    pub count: usize,
}

impl fmt::Display for UnclearMarks {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { file, line, mark, count } = self;
        write!(
            formatter,
            "{file}, line {line}: {mark:?} is not taken to mean “fine” (rows with such a mark: {count}); \
             type x or yes"
        )
    }
}

impl Checked {
    /// Reads tables that [`Report::save_suspects`](super::Report::save_suspects) wrote, and takes
    /// the rows that have `x`, `yes` or the like in the column `fine`.
    ///
    /// # Errors
    /// If a table cannot be read, or lacks one of the columns `inflected`, `lemma` and `fine`.
    pub fn read(tables: &mut WordList) -> Result<Self> {
        let mut checked = Self::default();
        tables.cells()?.iter().try_for_each(|table| checked.add(table))?;
        Ok(checked)
    }

    /// These pairs of a form and a lemma.
    pub fn from_pairs(
        pairs: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
    ) -> Self {
        let pairs = pairs.into_iter().map(|(form, lemma)| (form.into(), lemma.into()));
        Self { pairs: pairs.collect(), warnings: Vec::new() }
    }

    /// What a program should show to its user.
    pub fn warnings(&self) -> &[UnclearMarks] {
        &self.warnings
    }

    fn add(&mut self, table: &Cells) -> Result<()> {
        let column =
            |row: &CellRow, name| row.cells.iter().position(|cell| cell.eq_ignore_ascii_case(name));
        let header = table.rows.iter().enumerate().find_map(|(place, row)| {
            Some((
                place,
                [column(row, "inflected")?, column(row, "lemma")?, column(row, MARK_COLUMN)?],
            ))
        });
        let Some((place, columns)) = header else {
            let message = "a table of suspects needs the columns inflected, lemma and fine, \
                           with an x in the last for each row that is right";
            return Err(Error::data(message).in_file(&table.name));
        };
        let mut unclear = None;
        for CellRow { line, cells, .. } in &table.rows[place + 1..] {
            let [form, lemma, mark] = columns.map(|at| cells.get(at).cloned().unwrap_or_default());
            let lower = mark.to_lowercase();
            if YES.contains(&&*lower) {
                self.pairs.push((form, lemma));
            } else if !NO.contains(&&*lower) {
                let first =
                    || UnclearMarks { file: table.name.clone(), line: *line, mark, count: 0 };
                unclear.get_or_insert_with(first).count += 1;
            }
        }
        self.warnings.extend(unclear);
        Ok(())
    }
}
