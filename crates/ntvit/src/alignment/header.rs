//! The titles and the header above a table whose rows are sets.

use std::collections::BTreeSet;

use ntvit_wordlist::files::quoted;
use ntvit_wordlist::list::{CellRow, Cells};

/// The first row is compared with so many others.
const SAMPLE_ROWS: usize = 1000;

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
        /// Its cell.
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
        /// Its cells, with commas between them.
        text: String,
    },
}

/// How many of the first rows are not sets. `table` has no empty cells. A header is skipped only if
/// the caller says that there is one, since a suppletive set looks like one too.
pub(super) fn rows_before_sets(
    table: &Cells,
    has_header: Option<bool>,
    warnings: &mut Vec<SetsWarning>,
) -> usize {
    if has_header == Some(false) {
        return 0;
    }
    let is_single = |row: &&CellRow| row.cells.len() == 1;
    let leading = table.rows.iter().take_while(is_single).count();
    let rest = &table.rows[leading..];
    let are_singles_rare = 2 * rest.iter().filter(is_single).count() < rest.len();
    let (titles, rows) = table
        .rows
        .split_at(if are_singles_rare { leading } else { 0 });
    let describe = |row: &CellRow| (table.name.clone(), row.line, row.cells.join(", "));
    let titles_warnings = titles.iter().map(describe);
    warnings.extend(
        titles_warnings.map(|(file, line, text)| SetsWarning::SkippedTitle { file, line, text }),
    );
    if let (None, [first, others @ ..]) = (has_header, rows)
        && looks_like_header(first, &others[..others.len().min(SAMPLE_ROWS)])
    {
        let (file, line, text) = describe(first);
        warnings.push(SetsWarning::DoubtfulHeader { file, line, text });
    }
    titles.len() + usize::from(has_header == Some(true))
}

/// The words of a set resemble each other. Headings seldom do, unless they are numbered, and they
/// often have capitals or digits where the words have none.
fn looks_like_header(first: &CellRow, others: &[CellRow]) -> bool {
    let is_styled = |row: &&CellRow| {
        let has_style =
            |cell: &&String| cell.contains(|c: char| c.is_uppercase() || c.is_ascii_digit());
        2 * row.cells.iter().filter(has_style).count() > row.cells.len()
    };
    if is_styled(&first) && 5 * others.iter().filter(is_styled).count() < others.len() {
        return true;
    }
    let mut usual = Vec::from_iter(others.iter().filter_map(likeness));
    usual.sort_unstable_by(f64::total_cmp);
    let median = usual.get(usual.len() / 2);
    likeness(first)
        .zip(median)
        .is_some_and(|(own, median)| own < median * 2.0 / 3.0)
}

/// The share of their letters that neighbouring cells have in common (Dice's coefficient).
fn likeness(row: &CellRow) -> Option<f64> {
    let letters = Vec::from_iter(
        row.cells
            .iter()
            .map(|cell| BTreeSet::from_iter(cell.chars())),
    );
    let (mut shared, mut all) = (0, 0);
    for (left, right) in letters.iter().zip(letters.iter().skip(1)) {
        shared += 2 * left.intersection(right).count();
        all += left.len() + right.len();
    }
    (all > 0).then(|| shared as f64 / all as f64)
}
