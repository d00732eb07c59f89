//! Workbooks, which are read whole.
//!
//! `xlsx`, `ods` and `xls` each fill a `sheet` for every sheet that is wanted. `archive` checks a
//! zip file against the limits, `xml` walks its parts, and `value` writes numbers and dates.
//! `panics` keeps those of `calamine` from the user.

mod archive;
mod ods;
mod panics;
mod sheet;
mod value;
mod xls;
mod xlsx;
mod xml;

pub(super) use sheet::Sheet;

use sheet::{Allowance, Wanted, broken};

use crate::files::{Input, ReadError, ReadErrorKind};

const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE_MAGIC: &[u8] = b"\xd0\xcf\x11\xe0";

pub(super) struct Workbook {
    /// Those asked for, or else the visible ones. There is at least one.
    pub(super) sheets: Vec<Sheet>,
    /// It has no document properties, like those that this crate writes.
    pub(super) looks_written_here: bool,
}

pub(super) fn is_workbook(input: &mut Input) -> Result<bool, ReadError> {
    Ok(input.starts_with(ZIP_MAGIC)? || input.starts_with(COMPOUND_FILE_MAGIC)?)
}

/// `wanted` has names or numbers of sheets, with commas between them.
pub(super) fn read(input: &mut Input, wanted: Option<&str>) -> Result<Workbook, ReadError> {
    let bytes = input.read_to_end()?;
    let allowance = Allowance::for_file(input.position());
    read_bytes(&bytes, Wanted(wanted), allowance).map_err(|kind| input.error(None, kind))
}

fn read_bytes(
    bytes: &[u8],
    wanted: Wanted<'_>,
    mut allowance: Allowance,
) -> Result<Workbook, ReadErrorKind> {
    let mut looks_written_here = false;
    let sheets = if bytes.starts_with(COMPOUND_FILE_MAGIC) {
        xls::read(bytes, wanted, &mut allowance)?
    } else {
        let mut archive = archive::Archive::open(bytes, allowance)?;
        if archive.has("mimetype") {
            ods::read(&mut archive, wanted, &mut allowance)?
        } else {
            looks_written_here =
                !archive.has("docProps/app.xml") && !archive.has("xl/sharedStrings.xml");
            xlsx::read(bytes, &mut archive, wanted, &mut allowance)?
        }
    };
    if sheets.is_empty() {
        return Err(broken("it has no visible sheet"));
    }
    Ok(Workbook {
        sheets,
        looks_written_here,
    })
}
