//! Cells: those of one row as a plan takes them, and a whole table of them in memory.

use std::borrow::Cow;
use std::ops::Range;

use super::Fault;
use crate::files::trim_padding;

/// The columns beyond this are not looked at for the layout.
pub(super) const MAX_SAMPLE_COLUMNS: usize = 1024;
/// A sample starts with so many consecutive rows.
pub(super) const FIRST_ROWS: usize = 96;

pub(super) struct Cell<'a> {
    pub(super) column: usize,
    pub(super) text: Cow<'a, str>,
    /// Spoils the row if the column is in use.
    pub(super) fault: Option<fn(&'static str) -> Fault>,
}

impl<'a> Cell<'a> {
    pub(super) fn new(column: usize, text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            column,
            text: text.into(),
            fault: None,
        }
    }

    #[inline]
    pub(super) fn word(&self) -> &str {
        trim_padding(&self.text)
    }
}

/// A row of a table that is not empty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CellRow {
    /// As in [`Row::line`](super::Row::line).
    pub line: u64,
    /// Without padding, and without empty cells at the end. One may hold a tab or line break.
    pub cells: Vec<String>,
}

impl CellRow {
    /// None for an empty row.
    pub(super) fn new<'a>(line: u64, row: impl IntoIterator<Item = Cell<'a>>) -> Option<Self> {
        let mut cells = Vec::new();
        for cell in row.into_iter().filter(|cell| !cell.word().is_empty()) {
            cells.resize(cell.column, String::new());
            cells.push(cell.word().to_owned());
        }
        (!cells.is_empty()).then_some(Self { line, cells })
    }

    pub(super) fn for_sample<'a>(
        line: u64,
        row: impl IntoIterator<Item = Cell<'a>>,
    ) -> Option<Self> {
        Self::new(
            line,
            row.into_iter()
                .take_while(|cell| cell.column < MAX_SAMPLE_COLUMNS),
        )
    }

    /// Empty beyond the row's end.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

/// The runs of rows that make a sample of `rows` rows: the first ones, then some from all over.
/// Runs keep the forms of a lemma together.
pub(super) fn sample_runs(rows: usize) -> impl Iterator<Item = Range<usize>> {
    const RUNS: usize = 24;
    const RUN_ROWS: usize = 20;
    let step = (rows.saturating_sub(FIRST_ROWS) / RUNS).max(RUN_ROWS);
    let later = (FIRST_ROWS..rows)
        .step_by(step)
        .map(|start| start..start + RUN_ROWS);
    std::iter::once(0..FIRST_ROWS)
        .chain(later)
        .map(move |run| run.start..run.end.min(rows))
}

/// The cells of a table that cannot be streamed.
#[derive(Default)]
pub(super) struct Grid {
    text: String,
    cells: Vec<Stored>,
    /// Each row's line and first cell.
    rows: Vec<(u64, usize)>,
}

struct Stored {
    column: usize,
    end: usize,
    fault: Option<fn(&'static str) -> Fault>,
}

impl Grid {
    /// Starts a row. Several may have the same line.
    pub(super) fn start_row(&mut self, line: u64) {
        self.rows.push((line, self.cells.len()));
    }

    /// Adds a cell to the right of those in the last row.
    pub(super) fn push(&mut self, cell: &Cell<'_>) {
        self.text.push_str(&cell.text);
        self.cells.push(Stored {
            column: cell.column,
            end: self.text.len(),
            fault: cell.fault,
        });
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn line(&self, row: usize) -> u64 {
        self.rows[row].0
    }

    pub(super) fn row(&self, row: usize) -> impl Iterator<Item = Cell<'_>> {
        let end = self
            .rows
            .get(row + 1)
            .map_or(self.cells.len(), |&(_, first)| first);
        (self.rows[row].1..end).map(|index| {
            let start = index
                .checked_sub(1)
                .map_or(0, |before| self.cells[before].end);
            let Stored { column, end, fault } = self.cells[index];
            Cell {
                column,
                text: self.text[start..end].into(),
                fault,
            }
        })
    }

    pub(super) fn sample(&self) -> Vec<CellRow> {
        let rows = sample_runs(self.len()).flatten();
        rows.filter_map(|row| CellRow::for_sample(self.line(row), self.row(row)))
            .collect()
    }
}
