//! The binary workbooks of Excel 97 to 2003.

use std::io::Cursor;
use std::panic::catch_unwind;

use calamine::{Data, DataRef, Reader, Xls, XlsOptions};

use super::sheet::{Allowance, Merge, Sheet, Wanted, broken};
use super::value::as_cell;
use super::xlsx::listed;
use crate::files::ReadErrorKind;

const UNREADABLE: &str = "a damaged or password-protected Office file, or one that is no workbook; \
    save it as .xlsx or CSV without a password";

pub(super) fn read(
    bytes: &[u8],
    wanted: Wanted<'_>,
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut options = XlsOptions::default();
    options.max_cells =
        usize::try_from(allowance.0 / size_of::<Data>() as u64).unwrap_or(usize::MAX);
    // calamine panics on some damaged records.
    let opened = catch_unwind(|| Xls::new_with_options(Cursor::new(bytes), options).ok());
    let mut workbook = opened.ok().flatten().ok_or(ReadErrorKind::Foreign(UNREADABLE))?;
    let present = listed(workbook.sheets_metadata());
    let mut sheets = Vec::new();
    for (name, _) in wanted.among(&present)?.into_iter().map(|index| &present[index]) {
        let (range, mut sheet) =
            (workbook.worksheet_range(name).map_err(broken)?, Sheet::new(name));
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let line = u64::from(top) + row as u64 + 1;
            sheet.add(line, as_cell(left as usize + column, &borrowed(value), None), allowance)?;
        }
        let merges = workbook.merge_cells_by_sheet_name(name).map_err(broken)?;
        sheet.fill_merged(merges.into_iter().map(Merge::from).collect(), allowance)?;
        sheets.push(sheet);
    }
    Ok(sheets)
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
