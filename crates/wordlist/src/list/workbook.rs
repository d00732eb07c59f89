//! Opening an `.xlsx` workbook within the limits, and choosing its sheet.

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use super::block::Block;
use super::layout::{HEAD_ROWS, HeadRow, find_header};
use super::{Format, Layout, Options, sheet};
use crate::files::limits::{WHOLE_FILE_BYTES, most_unpacked};
use crate::files::{Input, ReadError, ReadErrorKind};

pub(super) const MAGIC: &[u8] = b"PK\x03\x04";

pub(super) type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The rows of one sheet. A zip file is read from its end, so it cannot be streamed.
pub(super) fn read(
    mut input: Input,
    options: &Options,
) -> Result<(Vec<Block>, Format, Layout), ReadError> {
    let mut bytes = Vec::new();
    while input.read_into(&mut bytes, 1 << 20)? > 0 {
        if bytes.len() > WHOLE_FILE_BYTES {
            return Err(input.error(None, ReadErrorKind::TooLarge));
        }
    }
    read_sheet(&bytes, input.position(), options).map_err(|kind| input.error(None, kind))
}

pub(super) fn read_cells(
    mut input: Input,
    options: &Options,
) -> Result<(Vec<HeadRow>, Format), ReadError> {
    let mut bytes = Vec::new();
    while input.read_into(&mut bytes, 1 << 20)? > 0 {
        if bytes.len() > WHOLE_FILE_BYTES {
            return Err(input.error(None, ReadErrorKind::TooLarge));
        }
    }
    let limit = most_unpacked(input.position());
    let read = || {
        check_archive(&bytes, limit)?;
        let mut workbook = Xlsx::new(Cursor::new(&bytes[..])).map_err(broken)?;
        let (sheet, unread) = match &options.sheet {
            Some(wanted) => (named_sheet(&workbook, wanted)?, Vec::new()),
            None => likeliest_sheet(&mut workbook, limit)?,
        };
        let rows = sheet::head(&mut workbook, &sheet, &mut { limit }, usize::MAX)?;
        Ok((rows, Format::Workbook { sheet, unread, converted: Default::default() }))
    };
    read().map_err(|kind: ReadErrorKind| input.error(None, kind))
}

fn read_sheet(
    bytes: &[u8],
    file_size: u64,
    options: &Options,
) -> Result<(Vec<Block>, Format, Layout), ReadErrorKind> {
    let limit = most_unpacked(file_size);
    check_archive(bytes, limit)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let (name, unread) = match &options.sheet {
        Some(wanted) => (named_sheet(&workbook, wanted)?, Vec::new()),
        None => likeliest_sheet(&mut workbook, limit)?,
    };
    let layout =
        Layout::detect(&sheet::head(&mut workbook, &name, &mut { limit }, HEAD_ROWS)?, options);
    let (picked, converted) = sheet::pick(&mut workbook, &name, &layout, limit)?;
    let count = picked.len() as u64;
    let blocks = picked.into_iter().zip(1..).map(|(picked, done)| Block {
        text: None,
        picked,
        position: file_size * done / count,
    });
    Ok((blocks.collect(), Format::Workbook { sheet: name, unread, converted }, layout))
}

pub(super) fn broken(cause: impl Display) -> ReadErrorKind {
    // The cause may quote the file.
    let cause = cause.to_string();
    ReadErrorKind::Workbook(cause.chars().filter(|c| !c.is_control()).take(200).collect())
}

/// Unpacks every part into nothing, since the sizes that an archive declares may be false. This
/// also checks the checksums.
fn check_archive(bytes: &[u8], mut allowance: u64) -> Result<(), ReadErrorKind> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    if archive.index_for_name("mimetype").is_some() {
        return Err(ReadErrorKind::Foreign("an OpenDocument file; save it as .xlsx or CSV"));
    } else if archive.index_for_name("[Content_Types].xml").is_none()
        && archive.index_for_name("xl/workbook.xml").is_none()
    {
        return Err(ReadErrorKind::Foreign("a zip archive, not a workbook; unpack it first"));
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(broken)?;
        spend(&mut { allowance }, part.size())?;
        let size = io::copy(&mut part.take(allowance + 1), &mut io::sink()).map_err(broken)?;
        spend(&mut allowance, size)?;
    }
    Ok(())
}

pub(super) fn spend(allowance: &mut u64, bytes: u64) -> Result<(), ReadErrorKind> {
    *allowance = allowance.checked_sub(bytes).ok_or(ReadErrorKind::UnpacksTooLarge)?;
    Ok(())
}

fn named_sheet(workbook: &Workbook<'_>, wanted: &str) -> Result<String, ReadErrorKind> {
    let present = workbook.sheet_names();
    let by_name = present.iter().find(|name| name.to_lowercase() == wanted.to_lowercase());
    let by_number = || present.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
    let found = by_name.or_else(by_number).cloned();
    found.ok_or_else(|| ReadErrorKind::NoSuchSheet { wanted: wanted.to_owned(), present })
}

/// The first visible sheet with a header, else with two columns, and the others that have two.
fn likeliest_sheet(
    workbook: &mut Workbook<'_>,
    mut allowance: u64,
) -> Result<(String, Vec<String>), ReadErrorKind> {
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    let first = sheets.first().ok_or_else(|| broken("it has no visible sheet"))?.name.clone();
    let (mut tables, mut with_header) = (Vec::new(), None);
    for sheet in sheets {
        let rows = sheet::head(workbook, &sheet.name, &mut allowance, HEAD_ROWS)?;
        if find_header(&rows).is_some() {
            with_header.get_or_insert(tables.len());
        }
        if rows.iter().any(HeadRow::has_two_cells) {
            tables.push(sheet.name);
        }
    }
    let chosen = if tables.is_empty() { first } else { tables.remove(with_header.unwrap_or(0)) };
    Ok((chosen, tables))
}
