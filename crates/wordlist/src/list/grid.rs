//! The cells of a table, in the three shapes in which they are held.
//!
//! | type | is | for |
//! |---|---|---|
//! | [`Cell`] | one cell, borrowed from its file's text | reading each row by its plan |
//! | [`CellRow`] | one row, with a `String` for each cell | the sample, and tables of plain cells |
//! | [`Grid`] | a whole table, packed into one text | sheets and JSON, which cannot be streamed |
//!
//! The *sample* is the few hundred rows from which a table's *layout* is inferred: its header, and
//! which column holds what. The result is a *plan* for reading each row (see `plan/mod.rs`).
//! [`sample_runs`] says which rows are in the sample.

use std::borrow::Cow;
use std::ops::Range;

use ntvit_text::characters::trim_padding;

use super::Fault;

/// The columns beyond this are not looked at for the layout. No real paradigm has as many, and a
/// stray cell at the far end of a sheet must not make every sampled row that long.
pub(crate) const MAX_SAMPLE_COLUMNS: usize = 1024;

/// A sample starts with so many consecutive rows, so that it has the header and all of a short
/// list.
pub(crate) const FIRST_ROWS: usize = 96;

/// About so many further runs of rows come from all over the table, since the start of a sorted
/// list is unlike the rest. The number is set by hand: more would be surer, and slower.
const LATER_RUNS: usize = 24;

/// Each later run has so many consecutive rows. That keeps several forms of a lemma together, which
/// shows that the lemma repeats.
const ROWS_PER_LATER_RUN: usize = 20;

/// Makes the fault of a bad cell, given what messages call that cell, such as `lemma`.
pub(crate) type CellFault = fn(&'static str) -> Fault;

/// One cell of a row that is being read.
pub(crate) struct Cell<'a> {
    /// Its column, counted from 0.
    pub(crate) column: usize,
    /// Its text, without any quotes but with its padding.
    pub(crate) text: Cow<'a, str>,
    /// What is wrong with it. A fault makes the row bad only if the column is read.
    pub(crate) fault: Option<CellFault>,
}

impl<'a> Cell<'a> {
    /// A cell that has no fault.
    pub(crate) fn new(column: usize, text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            column,
            text: text.into(),
            fault: None,
        }
    }

    /// Its text without the spaces and other padding around it.
    #[inline]
    pub(crate) fn word(&self) -> &str {
        trim_padding(&self.text)
    }
}

/// A row of a table that is not empty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CellRow {
    /// Its line in a text file or its row in a sheet, counted from 1.
    pub line: u64,
    /// Its cells without their padding, up to the last that is not empty. A cell may hold a tab or
    /// a line break.
    pub cells: Vec<String>,
}

impl CellRow {
    /// Makes a row of these cells, which must be in order of their columns. Returns `None` if all
    /// are empty.
    pub(crate) fn new<'a>(line: u64, row: impl IntoIterator<Item = Cell<'a>>) -> Option<Self> {
        let mut cells = Vec::new();
        for cell in row {
            if !cell.word().is_empty() {
                cells.resize(cell.column, String::new());
                cells.push(cell.word().to_owned());
            }
        }
        if cells.is_empty() {
            return None;
        }
        Some(Self { line, cells })
    }

    /// Like [`new`](Self::new), but with only the columns that a sample has.
    pub(crate) fn for_sample<'a>(
        line: u64,
        row: impl IntoIterator<Item = Cell<'a>>,
    ) -> Option<Self> {
        let sampled_cells = row
            .into_iter()
            .take_while(|cell| cell.column < MAX_SAMPLE_COLUMNS);
        Self::new(line, sampled_cells)
    }

    /// The cell in `column`, counted from 0. Beyond the row's end it is empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// The cells that are not empty.
    pub(crate) fn filled_cells(&self) -> impl Iterator<Item = &str> {
        let cells = self.cells.iter().map(String::as_str);
        cells.filter(|cell| !cell.is_empty())
    }

    /// How many cells are not empty.
    pub(crate) fn filled(&self) -> usize {
        self.filled_cells().count()
    }

    /// Whether enough cells are filled for a form and a lemma. A title has only one.
    pub(crate) fn has_several_cells(&self) -> bool {
        self.filled() >= 2
    }

    /// How many empty cells the row starts with.
    pub(crate) fn indent(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    /// The key by which a list is likely to be sorted: the first cell, in lower case.
    pub(crate) fn sort_key(&self) -> String {
        self.cell(0).to_lowercase()
    }
}

/// The runs of rows that make the sample of a table of `row_count` rows: the first ones, and then
/// some from all over.
pub(crate) fn sample_runs(row_count: usize) -> impl Iterator<Item = Range<usize>> {
    let first_run = 0..FIRST_ROWS.min(row_count);
    let later_rows = row_count.saturating_sub(FIRST_ROWS);
    let step = (later_rows / LATER_RUNS).max(ROWS_PER_LATER_RUN);
    let later_runs = (FIRST_ROWS..row_count)
        .step_by(step)
        .map(move |start| start..row_count.min(start + ROWS_PER_LATER_RUN));
    std::iter::once(first_run).chain(later_runs)
}

/// A whole table in memory. Only the cells that it has are stored, so a sparse sheet stays small.
#[derive(Default)]
pub(crate) struct Grid {
    /// The texts of all cells, one after the other.
    text: String,
    cells: Vec<GridCell>,
    rows: Vec<GridRow>,
}

struct GridCell {
    column: usize,
    /// Where the cell's text ends in the grid's text. It starts at the previous cell's `text_end`.
    text_end: usize,
    fault: Option<CellFault>,
}

struct GridRow {
    line: u64,
    /// The index of its first cell. Its cells end where those of the next row start.
    first_cell: usize,
}

impl Grid {
    /// Starts a row. Several may have the same line, as in JSON without line breaks.
    pub(crate) fn start_row(&mut self, line: u64) {
        self.rows.push(GridRow {
            line,
            first_cell: self.cells.len(),
        });
    }

    /// Adds a cell to the right of those in the last row.
    pub(crate) fn push(&mut self, cell: &Cell<'_>) {
        self.text.push_str(&cell.text);
        self.cells.push(GridCell {
            column: cell.column,
            text_end: self.text.len(),
            fault: cell.fault,
        });
    }

    /// How many rows there are.
    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    /// The line that messages give for the row with this index.
    pub(crate) fn line(&self, row: usize) -> u64 {
        self.rows[row].line
    }

    /// The cells of the row with this index, from left to right.
    pub(crate) fn row(&self, row: usize) -> impl Iterator<Item = Cell<'_>> {
        let end = match self.rows.get(row + 1) {
            Some(next_row) => next_row.first_cell,
            None => self.cells.len(),
        };
        (self.rows[row].first_cell..end).map(|index| self.cell(index))
    }

    /// The rows from which the table's layout is told.
    pub(crate) fn sample(&self) -> Vec<CellRow> {
        sample_runs(self.len())
            .flatten()
            .filter_map(|row| CellRow::for_sample(self.line(row), self.row(row)))
            .collect()
    }

    /// The cell with this index among all the cells of the grid.
    #[inline]
    fn cell(&self, index: usize) -> Cell<'_> {
        let text_start = match index {
            0 => 0,
            _ => self.cells[index - 1].text_end,
        };
        let stored = &self.cells[index];
        Cell {
            column: stored.column,
            text: Cow::Borrowed(&self.text[text_start..stored.text_end]),
            fault: stored.fault,
        }
    }
}
