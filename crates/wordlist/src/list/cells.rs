//! Reading a table as plain cells, for tables that are not lists of pairs.
//!
//! It serves sets of words such as `hand, hant, Hand`, and a report's table of likely mistakes that
//! someone has checked. The encoding, the separator and the sheet are detected as for a list, but
//! no column is taken for forms or lemmas, and only empty rows are skipped.

use super::delimited::{Dialect, all_rows};
use super::formats::{json, json_lines};
use super::infer::{Container, is_ntvit_header};
use super::open::TextStart;
use super::source::format_of;
use super::warning::warnings_of_file;
use super::workbook::{self, Sheet};
use super::{CellRow, Format, Options, Warning};
use crate::files::guard::without_guard;
use crate::files::{Input, ReadError, ReadErrorKind};

/// Every row of a CSV or TSV file or of a sheet. No row is taken for a header. JSON Lines have
/// their keys as a first row.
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
    /// Reads a whole table. It uses the delimiter, the encoding and the choice of sheets from
    /// `options`. A CSV file that [`table`](crate::table) wrote loses the apostrophes that keep a
    /// spreadsheet from taking a word such as `-ing` for a formula.
    ///
    /// # Errors
    ///
    /// If the file cannot be read or has damaged text, or if it is text whose delimiter is neither
    /// declared nor found.
    pub fn read(mut input: Input, options: &Options) -> Result<Self, ReadError> {
        if workbook::is_workbook(&mut input)? {
            Self::of_workbook(input, options)
        } else {
            Self::of_text(input, options)
        }
    }

    /// What was guessed or is in doubt about the file, such as its encoding.
    pub fn warnings(&self) -> Vec<Warning> {
        warnings_of_file(&self.name, &self.format)
    }

    /// Reads JSON Lines, or text with a delimiter between its cells.
    fn of_text(input: Input, options: &Options) -> Result<Self, ReadError> {
        let name = input.name().to_owned();
        let mut started = TextStart::read(input, options)?;
        let content = started.text.read_rest()?;
        let input = started.text.input();

        let is_json = content.starts_with('{') && json::recognises(content.lines());
        if is_json && started.declared_delimiter.is_none() {
            let rows =
                json_lines::cell_rows(&content, started.head.first_line).map_err(|line| {
                    let kind = ReadErrorKind::Malformed("this is not a JSON object");
                    input.error(Some(line), kind)
                })?;
            let format = format_of(&started.text, None);
            return Ok(Self { name, format, rows });
        }

        let delimiter = started.delimiter()?;
        Ok(Self {
            name,
            format: format_of(&started.text, Some(delimiter)),
            rows: delimited_rows(&content, delimiter, &started),
        })
    }

    /// Reads the first sheet that has at least two columns, or else the very first.
    fn of_workbook(mut input: Input, options: &Options) -> Result<Self, ReadError> {
        let mut sheets = workbook::read(&mut input, options)?.sheets;
        let chosen = sheets.iter().position(has_table).unwrap_or(0);
        let sheet = sheets.remove(chosen);
        let grid = &sheet.grid;
        let rows = (0..grid.len())
            .filter_map(|row| CellRow::new(grid.line(row), grid.row(row)))
            .collect();
        let unread = sheets
            .into_iter()
            .filter(has_table)
            .map(|sheet| sheet.name)
            .collect();
        let format = Format::Workbook {
            // No column has a role and no row is a header, so every cell counts.
            converted: sheet.converted(None, 0),
            sheet: sheet.name,
            unread,
        };
        Ok(Self {
            name: input.name().to_owned(),
            format,
            rows,
        })
    }
}

/// The rows of `content`, the file's whole text. `started` has what its first lines showed.
fn delimited_rows(content: &str, delimiter: u8, started: &TextStart) -> Vec<CellRow> {
    let mut dialect = Dialect::new(delimiter);
    let first_line = content.lines().next().unwrap_or_default();
    let has_ntvit_header = all_rows(first_line, 1, dialect)
        .first()
        .is_some_and(|row| is_ntvit_header(&row.cells));

    // ntvit quotes nothing in TSV, so a quote there is a letter, unless a spreadsheet has added it.
    let is_untouched_tsv = has_ntvit_header && delimiter == b'\t' && !started.looks_resaved;
    dialect.has_quoting = !is_untouched_tsv;
    let mut rows = all_rows(content, started.head.first_line, dialect);

    let is_csv = Container::of_delimiter(delimiter) == Container::Csv;
    // A *guard* is the apostrophe that ntvit puts before a cell that looks like a formula.
    if started.looks_written_here || (has_ntvit_header && is_csv) {
        for cell in rows.iter_mut().flat_map(|row| &mut row.cells) {
            *cell = without_guard(cell).to_owned();
        }
    }
    rows
}

/// Whether a row in the sheet's sample has several cells.
fn has_table(sheet: &Sheet) -> bool {
    sheet.grid.sample().iter().any(CellRow::has_several_cells)
}
