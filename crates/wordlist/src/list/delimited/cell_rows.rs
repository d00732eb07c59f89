//! Delimited text as rows of cells, before it is known which cells hold the pairs.
//!
//! This is the slow and general way to read a table, in which every cell is copied. It serves
//! tables that are not lists of pairs, and the *sample*: the rows from which a list's layout is
//! inferred.

use super::record::RawCell;
use super::{Dialect, RecordStart};
use crate::files::line_ends::{after_line_end, count_line_ends};
use crate::list::CellRow;
use crate::list::grid::MAX_SAMPLE_COLUMNS;
use crate::list::head::Head;

/// All the rows of `text` that are not empty.
pub(in crate::list) fn all_rows(text: &str, first_line: u64, dialect: Dialect) -> Vec<CellRow> {
    let mut reader = CellRowReader::new(text, first_line, dialect, usize::MAX);
    let mut rows = Vec::new();
    while let Some((_, row)) = reader.next_row_before(text.len()) {
        rows.push(row);
    }
    rows
}

/// The sample: the rows that start in the *runs* of `head`. The head is the beginning of the file,
/// and its runs are the stretches of lines that are looked at.
///
/// A run that starts inside a quoted cell gives one false row, which is too few to mislead the
/// inference.
pub(in crate::list) fn sample_rows(head: &Head, dialect: Dialect) -> Vec<CellRow> {
    let mut reader = CellRowReader::new(&head.text, head.first_line, dialect, MAX_SAMPLE_COLUMNS);
    let mut rows = Vec::new();
    for run in &head.runs {
        let run_start = RecordStart {
            offset: run.bytes.start,
            line: run.first_line,
        };
        // The last record of the run before may have reached into this one.
        reader.next_start = reader.next_start.max(run_start);
        while let Some((_, row)) = reader.next_row_before(run.bytes.end) {
            rows.push(row);
        }
    }
    rows
}

/// Reads one row of cells after another.
pub(super) struct CellRowReader<'a> {
    text: &'a str,
    dialect: Dialect,
    /// The cells beyond this many are left out of a row.
    max_columns: usize,
    next_start: RecordStart,
    /// Working memory, which serves one record after another.
    raw_cells: Vec<RawCell>,
}

impl<'a> CellRowReader<'a> {
    pub(super) fn new(
        text: &'a str,
        first_line: u64,
        dialect: Dialect,
        max_columns: usize,
    ) -> Self {
        Self {
            text,
            dialect,
            max_columns,
            next_start: RecordStart {
                offset: 0,
                line: first_line,
            },
            raw_cells: Vec::new(),
        }
    }

    /// The next row that is not empty and starts before the offset `end`, with its own offset.
    pub(super) fn next_row_before(&mut self, end: usize) -> Option<(usize, CellRow)> {
        while self.next_start.offset < end {
            let offset = self.next_start.offset;
            if let Some(row) = self.read_record() {
                return Some((offset, row));
            }
        }
        None
    }

    /// Moves past the next record, and returns its row unless that is empty.
    fn read_record(&mut self) -> Option<CellRow> {
        let bytes = self.text.as_bytes();
        let RecordStart { offset, line } = self.next_start;
        let end = self.dialect.cut_record(bytes, offset, &mut self.raw_cells);
        self.next_start = RecordStart {
            offset: after_line_end(bytes, end),
            line: line + count_line_ends(&bytes[offset..end]) + 1,
        };
        let raw_cells = self.raw_cells.iter().take(self.max_columns).enumerate();
        let cells = raw_cells.map(|(column, raw_cell)| raw_cell.to_cell(column, self.text));
        CellRow::new(line, cells)
    }
}
