//! A table as plain cells, for tables that are not lists of pairs.

use super::delimited::{Dialect, all_rows, likeliest};
use super::formats::{json, json_lines};
use super::headings::HEADER_ROWS;
use super::infer::{Container, has_own_columns};
use super::open::{Started, read_whole, start_text};
use super::source::format_of;
use super::{CellRow, Columns, Format, Options, workbook};
use crate::files::guard::without_guard;
use crate::files::{Input, ReadError, ReadErrorKind};

/// Every row of a CSV or TSV file or of a sheet. No row is taken for a header. JSON Lines
/// have their keys as a first row.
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

impl Cells {
    /// Reads a whole table. Of `options`, the delimiter, the encoding and the sheet count. A CSV
    /// file that [`table`](crate::table) wrote loses its guarding apostrophes.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, has damaged text or has only one column.
    pub fn read(mut input: Input, options: &Options) -> Result<Self, ReadError> {
        let name = input.name().to_owned();
        let (rows, format) = if workbook::is_workbook(&mut input)? {
            of_sheet(input, options)?
        } else {
            of_text(input, options)?
        };
        Ok(Self { name, format, rows })
    }

    /// Whether one of the first rows is a header that names a column of forms and one of lemmas.
    pub fn names_pair_columns(&self) -> bool {
        self.rows
            .iter()
            .take(HEADER_ROWS)
            .any(|row| Columns::from_header(&row.cells).is_some())
    }
}

fn of_text(input: Input, options: &Options) -> Result<(Vec<CellRow>, Format), ReadError> {
    let Started {
        mut text,
        head,
        declared,
        looks_written_here,
        looks_resaved,
    } = start_text(input, options)?;
    let whole = read_whole(&mut text)?;
    if declared.is_none() && whole.starts_with('{') && json::recognises(whole.lines()) {
        let malformed = |line| {
            text.input().error(
                Some(line),
                ReadErrorKind::Malformed("this is not a JSON object"),
            )
        };
        let rows = json_lines::cell_rows(&whole, head.first_line).map_err(malformed)?;
        return Ok((rows, format_of(&text, None)));
    }
    let delimiter = declared.or_else(|| likeliest(&head));
    let delimiter =
        delimiter.ok_or_else(|| text.input().error(None, ReadErrorKind::NoSeparator))?;
    let mut dialect = Dialect::new(delimiter);
    let header = all_rows(whole.lines().next().unwrap_or_default(), 1, dialect);
    let is_own = header
        .first()
        .is_some_and(|header| has_own_columns(&header.cells));
    dialect.has_quoting = !is_own || looks_resaved || delimiter != b'\t';
    let mut rows = all_rows(&whole, head.first_line, dialect);
    if looks_written_here || is_own && Container::of_delimiter(delimiter) == Container::Csv {
        for cell in rows.iter_mut().flat_map(|row| &mut row.cells) {
            *cell = without_guard(cell).to_owned();
        }
    }
    Ok((rows, format_of(&text, Some(delimiter))))
}

/// The first sheet that has two columns.
fn of_sheet(mut input: Input, options: &Options) -> Result<(Vec<CellRow>, Format), ReadError> {
    let mut sheets = workbook::read(&mut input, options.sheet.as_deref())?.sheets;
    let is_table =
        |sheet: &workbook::Sheet| sheet.grid.sample().iter().any(|row| row.filled() >= 2);
    let sheet = sheets.remove(sheets.iter().position(is_table).unwrap_or(0));
    let rows = (0..sheet.grid.len())
        .filter_map(|row| CellRow::new(sheet.grid.line(row), sheet.grid.row(row)))
        .collect();
    let unread = sheets
        .into_iter()
        .filter(is_table)
        .map(|sheet| sheet.name)
        .collect();
    Ok((
        rows,
        Format::Workbook {
            converted: sheet.converted(None, 0),
            sheet: sheet.name,
            unread,
        },
    ))
}
