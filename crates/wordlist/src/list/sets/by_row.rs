//! Taking each row of a table as a set of words, but for the titles and the header above them.
//!
//! A *title* is a row of one cell at the top, such as `Germanic cognates`. It is skipped with a
//! warning. A header is skipped only if the caller says that there is one, since a suppletive set
//! such as `go, went, gone` may look like one too. Otherwise a likely header is kept, with a
//! warning.

use super::{Grouping, NamedSet, Sets};
use crate::files::quoted;
use crate::list::judge::first_row::set_may_be_header;
use crate::list::{CellRow, Cells};

/// A row at the top of a table that may have been read in another way than its author meant.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SetsWarning {
    /// A row with one cell stands above rows that have more. It was left out.
    #[error("{file}, row {line}: skipped {} as a title", quoted(text))]
    #[non_exhaustive]
    SkippedTitle {
        /// The file's name.
        file: String,
        /// The row's line.
        line: u64,
        /// The row's cell.
        text: String,
    },
    /// The first set is unlike the others.
    #[error(
        "{file}, row {line}: read {} as a set, but it may be a header",
        quoted(text)
    )]
    #[non_exhaustive]
    DoubtfulHeader {
        /// The file's name.
        file: String,
        /// The row's line.
        line: u64,
        /// The row's cells, with commas between them.
        text: String,
    },
}

/// The error of a table that has no row below its titles and its header.
#[derive(Debug, thiserror::Error)]
#[error("the table has no words")]
pub struct NoWords {
    /// The file's name.
    pub file: String,
}

impl Sets {
    /// A set for each row of the `tables`. `has_header` is what the caller says of all of them, if
    /// anything: with `false`, not even a title is skipped.
    ///
    /// # Errors
    ///
    /// If one of the tables gives no set.
    pub fn of_rows(tables: Vec<Cells>, has_header: Option<bool>) -> Result<Self, NoWords> {
        let has_several_files = tables.len() > 1;
        let mut sets = Vec::new();
        let mut warnings = Vec::new();
        for mut table in tables {
            for row in &mut table.rows {
                row.cells.retain(|cell| !cell.is_empty());
            }
            let skipped = rows_before_sets(&table, has_header, &mut warnings);
            if table.rows.len() <= skipped {
                return Err(NoWords { file: table.name });
            }
            for row in table.rows.into_iter().skip(skipped) {
                let name = if has_several_files {
                    format!("{}:{}", table.name.escape_debug(), row.line)
                } else {
                    row.line.to_string()
                };
                sets.push(NamedSet {
                    name,
                    words: row.cells,
                });
            }
        }
        Ok(Self {
            grouping: Grouping::Rows,
            sets,
            warnings,
        })
    }
}

/// How many of the first rows of `table`, which has no empty cells, are not sets.
fn rows_before_sets(
    table: &Cells,
    has_header: Option<bool>,
    warnings: &mut Vec<SetsWarning>,
) -> usize {
    if has_header == Some(false) {
        return 0;
    }
    let (titles, rows) = table.rows.split_at(count_titles(&table.rows));
    for title in titles {
        warnings.push(SetsWarning::SkippedTitle {
            file: table.name.clone(),
            line: title.line,
            text: title.cell(0).to_owned(),
        });
    }
    if has_header == Some(true) {
        return titles.len() + 1;
    }
    if let Some((first, below)) = rows.split_first()
        && set_may_be_header(first, below)
    {
        warnings.push(SetsWarning::DoubtfulHeader {
            file: table.name.clone(),
            line: first.line,
            text: first.cells.join(", "),
        });
    }
    titles.len()
}

/// How many titles the `rows` start with. If half of the later rows have only one cell too, sets of
/// one word are usual in this table, and no row is a title.
fn count_titles(rows: &[CellRow]) -> usize {
    let leading_singles = rows.iter().take_while(|row| is_single(row)).count();
    let later_rows = &rows[leading_singles..];
    let later_singles = later_rows.iter().filter(|row| is_single(row)).count();
    if 2 * later_singles < later_rows.len() {
        leading_singles
    } else {
        0
    }
}

fn is_single(row: &CellRow) -> bool {
    row.cells.len() == 1
}
