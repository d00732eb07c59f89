//! Reading the binary workbooks of Excel 97 to 2003 (`.xls`).
//!
//! `calamine` gives the cells and the merged areas, but not the hidden rows. Those are found here
//! in the workbook's *stream*, a sequence of *records* that each have a type, a length and data.
//! The records are those of Microsoft's specification MS-XLS.

use std::io::{Cursor, Read};

use calamine::{Data, DataRef, Reader, Xls, XlsOptions};
use rustc_hash::FxHashSet;

use super::allowance::Allowance;
use super::broken;
use super::choice::{SheetTab, choose_sheets};
use super::panics::catch_silently;
use super::sheet::{CellAddress, MergedArea, Sheet};
use super::value::to_cell;
use crate::files::ReadErrorKind;

/// What a message calls a file that `calamine` cannot open.
const UNREADABLE: &str = "a damaged or password-protected Office file, or one that is no workbook; \
    save it as .xlsx or CSV without a password";

/// The type of the record that ends a sheet, or the preamble before the sheets.
const END_RECORD: u16 = 0x000a;
/// The preamble has a record of this type for each sheet. Its data starts with the sheet's offset.
const SHEET_RECORD: u16 = 0x0085;
/// The type of the record that describes a row. Its data starts with the row's index.
const ROW_RECORD: u16 = 0x0208;
/// Where the data of a [`ROW_RECORD`] has the row's flags.
const ROW_FLAGS_OFFSET: usize = 12;
/// The flag that says that a row is hidden.
const HIDDEN_ROW_FLAG: u8 = 0x20;

type XlsWorkbook<'a> = Xls<Cursor<&'a [u8]>>;

/// Reads the sheets that are `wanted`, or else the visible ones.
pub(super) fn read(
    bytes: &[u8],
    wanted: &[&str],
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut workbook = open(bytes, *allowance).ok_or(ReadErrorKind::Foreign(UNREADABLE))?;
    // If the stream cannot be read here, the cells are still good, and no row counts as hidden.
    let stream = catch_silently(|| read_stream(bytes)).flatten();
    let stream = stream.unwrap_or_default();

    let metadata = workbook.sheets_metadata();
    let tabs: Vec<SheetTab> = metadata.iter().map(SheetTab::from).collect();
    let mut sheets = Vec::new();
    for index in choose_sheets(wanted, &tabs)? {
        let name = &tabs[index].name;
        let hidden_lines = hidden_lines(&stream, index).unwrap_or_default();
        sheets.push(read_sheet(&mut workbook, name, &hidden_lines, allowance)?);
    }
    Ok(sheets)
}

/// Has `calamine` parse the whole workbook, with no more cells than `allowance` can pay for.
fn open(bytes: &[u8], allowance: Allowance) -> Option<XlsWorkbook<'_>> {
    let max_cells = allowance.bytes_left() / size_of::<Data>() as u64;
    let mut options = XlsOptions::default();
    options.max_cells = usize::try_from(max_cells).unwrap_or(usize::MAX);
    // `calamine` panics on some damaged records.
    catch_silently(|| Xls::new_with_options(Cursor::new(bytes), options).ok())?
}

fn read_sheet(
    workbook: &mut XlsWorkbook<'_>,
    name: &str,
    hidden_lines: &FxHashSet<u64>,
    allowance: &mut Allowance,
) -> Result<Sheet, ReadErrorKind> {
    let mut sheet = Sheet::new(name);
    // The range is the smallest rectangle around the cells, and counts from its own corner.
    let range = workbook.worksheet_range(name).map_err(broken)?;
    let corner = CellAddress::from_zero_based(range.start().unwrap_or_default());
    for (row, column, value) in range.used_cells() {
        let line = corner.line + row as u64;
        let cell = to_cell(corner.column + column, &as_data_ref(value), None);
        sheet.add(line, cell, allowance)?;
        if hidden_lines.contains(&line) {
            sheet.note_hidden_row(line);
        }
    }

    let mut merged_areas = Vec::new();
    for area in workbook.merge_cells_by_sheet_name(name).map_err(broken)? {
        let top_left = CellAddress::from_zero_based(area.start);
        let bottom_right = CellAddress::from_zero_based(area.end);
        merged_areas.push(MergedArea::between(top_left, bottom_right));
    }
    sheet.fill_merged(merged_areas, allowance)?;
    Ok(sheet)
}

/// The same value in the type that `calamine` uses for `.xlsx`, so that one function serves both.
fn as_data_ref(value: &Data) -> DataRef<'_> {
    match value {
        Data::String(text) => DataRef::SharedString(text),
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::DateTimeIso(text.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

/// Takes the workbook's stream out of its container. Versions before Excel 97 call it `Book`.
fn read_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let reader = match container.open_stream("Workbook") {
        Ok(reader) => reader,
        Err(_) => container.open_stream("Book").ok()?,
    };
    // A damaged container may claim a stream that is longer than the file.
    let mut reader = reader.take(bytes.len() as u64);
    let mut stream = Vec::new();
    reader.read_to_end(&mut stream).ok()?;
    Some(stream)
}

/// The hidden lines of the sheet at `sheet_index`, or `None` if the stream is damaged.
fn hidden_lines(stream: &[u8], sheet_index: usize) -> Option<FxHashSet<u64>> {
    let preamble = BinaryRecords { rest: stream };
    let mut sheet_records = preamble.filter(|record| record.kind == SHEET_RECORD);
    let sheet_record = sheet_records.nth(sheet_index)?;
    let offset = u32::from_le_bytes(*sheet_record.data.first_chunk()?);
    let records = BinaryRecords {
        rest: stream.get(offset as usize..)?,
    };
    Some(records.filter_map(BinaryRecord::hidden_line).collect())
}

struct BinaryRecord<'a> {
    kind: u16,
    data: &'a [u8],
}

impl BinaryRecord<'_> {
    /// The line that this record describes, if it is that of a hidden row.
    fn hidden_line(self) -> Option<u64> {
        if self.kind != ROW_RECORD {
            return None;
        }
        let flags = self.data.get(ROW_FLAGS_OFFSET)?;
        if flags & HIDDEN_ROW_FLAG == 0 {
            return None;
        }
        let row_index = u16::from_le_bytes(*self.data.first_chunk()?);
        Some(u64::from(row_index) + 1)
    }
}

/// An iterator over records, up to the next [`END_RECORD`].
struct BinaryRecords<'a> {
    rest: &'a [u8],
}

impl<'a> Iterator for BinaryRecords<'a> {
    type Item = BinaryRecord<'a>;

    fn next(&mut self) -> Option<BinaryRecord<'a>> {
        let (kind, rest) = self.rest.split_first_chunk()?;
        let kind = u16::from_le_bytes(*kind);
        if kind == END_RECORD {
            return None;
        }
        let (length, rest) = rest.split_first_chunk()?;
        let length = u16::from_le_bytes(*length);
        let (data, rest) = rest.split_at_checked(length.into())?;
        self.rest = rest;
        Some(BinaryRecord { kind, data })
    }
}
