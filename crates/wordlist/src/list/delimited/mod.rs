//! Reading CSV, TSV and other text with a *delimiter* between its cells.
//!
//! A *record* is the text of one row. It is one line, unless a quoted cell holds a line break.
//! Nearly all records of a large list are *plain*: they have no quotes, and need nothing more than
//! cutting at the delimiters. [`parse`] takes those on a fast path that copies nothing, and gives
//! any other record to the full rules and the table's [`Plan`], which says how cells become pairs.
//!
//! | file | job |
//! |---|---|
//! | `detection.rs` | finding a file's delimiter |
//! | `record.rs` | the full rules for cutting a record into cells |
//! | `plain.rs`, `scanner.rs` | the fast path |
//! | `cell_rows.rs` | records as rows of cells, for telling the layout |

mod cell_rows;
mod detection;
mod plain;
mod record;
mod scanner;

pub(super) use cell_rows::{all_rows, sample_rows};
pub(super) use detection::{declared_delimiter, detect_delimiter};
pub(super) use record::Dialect;

use std::ops::RangeInclusive;

use plain::PlainRowReader;
use record::{QUOTE, RawCell};

use super::block::DecodedBlock;
use super::grid::Cell;
use super::plan::Plan;
use super::{Fault, Role, Row, RowBuffer, RowNote};
use crate::files::line_ends::{after_line_end, count_line_ends};

/// A guess at the length of a row, by which room for a block's rows is reserved.
const TYPICAL_ROW_BYTES: usize = 16;

/// Where a record starts in some text.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct RecordStart {
    /// The offset in bytes.
    offset: usize,
    /// The number of the line in the file.
    line: u64,
}

/// Returns the plain rows of `block`, and adds the others to `buffer`.
///
/// `lemma_above` is the last lemma that the table has spelled out, from which an empty cell below
/// it may be filled. It is empty after a row that could not be read.
pub(super) fn parse<'a>(
    block: &DecodedBlock<'a>,
    dialect: Dialect,
    plan: &Plan,
    lemma_above: &mut String,
    buffer: &mut RowBuffer,
) -> Vec<Row<'a>> {
    let bytes = block.text.as_bytes();
    let fast_path = PlainRowReader::for_text(block.text, dialect.delimiter, plan);
    let mut full_rules = RecordReader {
        block,
        dialect,
        plan,
        raw_cells: Vec::new(),
        cells: Vec::new(),
    };
    let mut plain_rows = Vec::with_capacity(bytes.len() / TYPICAL_ROW_BYTES);
    let mut start = RecordStart {
        offset: 0,
        line: block.first_line,
    };
    while start.offset < bytes.len() {
        if let Some(fast_path) = &fast_path
            && start.line > plan.header_end
            && bytes[start.offset] != QUOTE
        {
            start = fast_path.read_rows(block, start, &mut plain_rows);
        }
        if start.offset < bytes.len() {
            start = full_rules.read_record(start, lemma_above, buffer);
        }
    }
    plain_rows
}

/// Reads single records of one block by the full rules.
struct RecordReader<'r, 'a> {
    block: &'r DecodedBlock<'a>,
    dialect: Dialect,
    plan: &'r Plan,
    /// This and `cells` are working memory, which serves one record after another.
    raw_cells: Vec<RawCell>,
    cells: Vec<Cell<'a>>,
}

impl RecordReader<'_, '_> {
    /// Adds the record at `start` to `buffer`, and returns the start of the next one.
    fn read_record(
        &mut self,
        start: RecordStart,
        lemma_above: &mut String,
        buffer: &mut RowBuffer,
    ) -> RecordStart {
        let text = self.block.text;
        let bytes = text.as_bytes();
        let end = self
            .dialect
            .cut_record(bytes, start.offset, &mut self.raw_cells);
        let last_line = start.line + count_line_ends(&bytes[start.offset..end]);
        self.cells.clear();
        for (column, raw_cell) in self.raw_cells.iter().enumerate() {
            self.cells.push(raw_cell.to_cell(column, text));
        }

        // A title or a header gives no pairs, so nothing in it makes a bad row.
        let is_data = start.line > self.plan.header_end;
        let mut is_readable = true;
        if is_data && self.block.is_damaged(start.offset..end) {
            buffer.add_bad_row(start.line, Fault::Damaged(self.block.encoding));
            is_readable = false;
        } else if is_data && last_line > start.line {
            is_readable = self.check_for_stray_quotes(start.line..=last_line, buffer);
        }
        if is_readable {
            self.plan.add(start.line, &self.cells, lemma_above, buffer);
        } else {
            lemma_above.clear();
        }
        RecordStart {
            offset: after_line_end(bytes, end),
            line: last_line + 1,
        }
    }

    /// Checks a record of several `lines`, and returns whether it can be read.
    ///
    /// Two stray quotes make one cell of all the rows between them. If that cell's column is read,
    /// each of the lines becomes a bad row. In an ignored column the cell may be a real remark, so
    /// the row only gets a note.
    fn check_for_stray_quotes(&self, lines: RangeInclusive<u64>, buffer: &mut RowBuffer) -> bool {
        let first_line = *lines.start();
        let last_line = *lines.end();
        for cell in &self.cells {
            let mut widths = widths_of_later_lines(&cell.text, self.dialect.delimiter);
            if self.plan.roles.of(cell.column) == Role::Ignored {
                if widths.any(|width| width == self.plan.width) {
                    buffer.notes.add(RowNote::RowsInQuotes, first_line);
                }
            } else if widths.any(|width| width > 1) {
                buffer.add_bad_row(first_line, Fault::RunawayQuote(last_line));
                for line in first_line + 1..=last_line {
                    buffer.add_bad_row(line, Fault::Swallowed(first_line));
                }
                return false;
            }
        }
        true
    }
}

/// How many cells each line of `cell` after the first would have, if it were a row.
fn widths_of_later_lines(cell: &str, delimiter: u8) -> impl Iterator<Item = usize> {
    cell.split(['\n', '\r'])
        .skip(1)
        .filter(|line| !line.is_empty())
        .map(move |line| line.split(char::from(delimiter)).count())
}
