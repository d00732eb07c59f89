//! A table as plain cells, for tables that are not lists of pairs.

use super::head;
use super::layout::HeadRow;
use super::{Format, Options, workbook};
use crate::files::guard::without_guard;
use crate::files::text::{Pace, Text};
use crate::files::{Input, ReadError};

/// Every row of a CSV or TSV file or of a sheet. No row is taken for a header.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cells {
    /// The file's name as the user gave it.
    pub name: String,
    /// The kind of file.
    pub format: Format,
    /// The rows that are not empty.
    pub rows: Vec<CellRow>,
}

/// A row of [`Cells`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CellRow {
    /// As in [`Row::line`](super::Row::line).
    pub line: u64,
    /// Without padding, and without empty cells at the end. One may hold a tab or line break.
    pub cells: Vec<String>,
}

impl Cells {
    /// Reads a whole table. Of `options`, the delimiter, the encoding and the sheet count. A CSV
    /// file that [`table`](crate::table) wrote loses its guarding apostrophes.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or has damaged text.
    pub fn read(mut input: Input, options: &Options) -> Result<Self, ReadError> {
        let name = input.name().to_owned();
        let is_guarded = input.head()?.starts_with("\u{feff}\"".as_bytes());
        let (rows, format) = if input.head()?.starts_with(workbook::MAGIC) {
            workbook::read_cells(input, options)?
        } else {
            head::read_cells(Text::new(input, options.encoding, Pace::Patient, 1 << 16)?, options)?
        };
        let plain = |cell: String| if is_guarded { without_guard(&cell).to_owned() } else { cell };
        let row = |row: HeadRow| CellRow {
            line: row.line,
            cells: row.cells.into_iter().map(plain).collect(),
        };
        Ok(Self { name, format, rows: rows.into_iter().map(row).collect() })
    }
}
