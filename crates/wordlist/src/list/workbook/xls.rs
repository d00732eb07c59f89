//! The binary workbooks of Excel 97 to 2003. `calamine` gives the cells, and a pass over the
//! records finds the hidden rows. The records are those of Microsoft's specification MS-XLS.

use std::io::{Cursor, Read};

use calamine::{Data, DataRef, Reader, Xls, XlsOptions};
use rustc_hash::FxHashSet;

use super::panics::catch_silently;
use super::sheet::{Allowance, Merge, Sheet, Wanted, broken};
use super::value::as_cell;
use super::xlsx::listed;
use crate::files::ReadErrorKind;

const UNREADABLE: &str = "a damaged or password-protected Office file, or one that is no workbook; \
    save it as .xlsx or CSV without a password";

const END_OF_SHEET: u16 = 0x000a;
/// One for each sheet, in their order, with where its records start.
const BOUND_SHEET: u16 = 0x0085;
const ROW: u16 = 0x0208;
/// The byte of a [`ROW`] record and its bit that say that the row is hidden.
const HIDDEN: (usize, u8) = (12, 0x20);

pub(super) fn read(
    bytes: &[u8],
    wanted: Wanted<'_>,
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut options = XlsOptions::default();
    options.max_cells =
        usize::try_from(allowance.0 / size_of::<Data>() as u64).unwrap_or(usize::MAX);
    // calamine panics on some damaged records.
    let opened = catch_silently(|| Xls::new_with_options(Cursor::new(bytes), options).ok());
    let mut workbook = opened.flatten().ok_or(ReadErrorKind::Foreign(UNREADABLE))?;
    let stream = catch_silently(|| workbook_stream(bytes))
        .flatten()
        .unwrap_or_default();
    let present = listed(workbook.sheets_metadata());
    let mut sheets = Vec::new();
    for index in wanted.among(&present)? {
        let (name, hidden) = (
            &present[index].0,
            hidden_lines(&stream, index).unwrap_or_default(),
        );
        let (range, mut sheet) = (
            workbook.worksheet_range(name).map_err(broken)?,
            Sheet::new(name),
        );
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let line = u64::from(top) + row as u64 + 1;
            sheet.add(
                line,
                as_cell(left as usize + column, &borrowed(value), None),
                allowance,
            )?;
            if hidden.contains(&line) {
                sheet.hide(line);
            }
        }
        let merges = workbook.merge_cells_by_sheet_name(name).map_err(broken)?;
        sheet.fill_merged(merges.into_iter().map(Merge::from).collect(), allowance)?;
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let stream = file
        .open_stream("Workbook")
        .or_else(|_| file.open_stream("Book"))
        .ok()?;
    let mut records = Vec::new();
    stream
        .take(bytes.len() as u64)
        .read_to_end(&mut records)
        .ok()?;
    Some(records)
}

/// The type and the data of each record, up to the end of the sheet or of the workbook's preamble.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, rest) = stream.split_first_chunk()?;
        let (length, rest) = rest.split_first_chunk()?;
        let (data, rest) = rest.split_at_checked(u16::from_le_bytes(*length).into())?;
        stream = rest;
        Some((u16::from_le_bytes(*kind), data)).filter(|&(kind, _)| kind != END_OF_SHEET)
    })
}

fn hidden_lines(stream: &[u8], sheet: usize) -> Option<FxHashSet<u64>> {
    let (_, bound) = records(stream)
        .filter(|&(kind, _)| kind == BOUND_SHEET)
        .nth(sheet)?;
    let start = u32::from_le_bytes(*bound.first_chunk()?) as usize;
    let hidden_line = |(kind, data): (u16, &[u8])| {
        let is_hidden = kind == ROW && data.get(HIDDEN.0)? & HIDDEN.1 != 0;
        is_hidden.then_some(u64::from(u16::from_le_bytes(*data.first_chunk()?)) + 1)
    };
    Some(
        records(stream.get(start..)?)
            .filter_map(hidden_line)
            .collect(),
    )
}

fn borrowed(value: &Data) -> DataRef<'_> {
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
