//! Reading the sheets of a workbook into memory.
//!
//! Unlike a text file, a workbook is read whole, because its cells refer to strings that are stored
//! elsewhere in the file. Whatever its kind, the result is one [`Sheet`] for each sheet that is
//! read.
//!
//! | file | job |
//! |---|---|
//! | `xlsx.rs`, `ods.rs`, `xls.rs` | one kind of workbook each |
//! | `choice.rs` | which sheets to read |
//! | `sheet.rs` | the cells of a sheet, with merged cells filled in |
//! | `value.rs` | numbers and dates as text |
//! | `archive.rs` | the zip file of `.xlsx` and `.ods`, and the XML in it |
//! | `allowance.rs` | how much a workbook may unpack to |
//! | `panics.rs` | keeping a panic of the crate `calamine` from the user |

mod allowance;
mod archive;
mod choice;
mod ods;
mod panics;
mod sheet;
mod value;
mod xls;
mod xlsx;

pub(super) use sheet::Sheet;

use std::fmt::Display;

use allowance::Allowance;
use archive::Archive;

use super::Options;
use crate::files::{Input, ReadError, ReadErrorKind};

/// The first bytes of a zip archive, which `.xlsx` and `.ods` files are.
const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
/// The first bytes of Microsoft's older container, which `.xls` files are.
const COMPOUND_FILE_MAGIC: &[u8] = b"\xd0\xcf\x11\xe0";

/// The most characters of a parser's error that a message shows.
const MAX_CAUSE_CHARACTERS: usize = 200;

/// The sheets that were read from one file.
pub(super) struct Workbook {
    /// The sheets that were asked for, or else the visible ones. There is at least one.
    pub(super) sheets: Vec<Sheet>,
    /// Whether it looks like an `.xlsx` that ntvit wrote and no spreadsheet has saved since. Such a
    /// file has neither document properties nor shared strings.
    pub(super) looks_written_here: bool,
}

/// Whether `input` starts as a workbook does. Call it before reading.
pub(super) fn is_workbook(input: &mut Input) -> Result<bool, ReadError> {
    Ok(input.starts_with(ZIP_MAGIC)? || input.starts_with(COMPOUND_FILE_MAGIC)?)
}

/// Reads the sheets that `options` name, or else the visible ones.
pub(super) fn read(input: &mut Input, options: &Options) -> Result<Workbook, ReadError> {
    let bytes = input.read_to_end()?;
    let allowance = Allowance::for_file(input.position());
    let wanted = options.given_sheets();
    read_bytes(&bytes, &wanted, allowance).map_err(|kind| input.error(None, kind))
}

fn read_bytes(
    bytes: &[u8],
    wanted: &[&str],
    mut allowance: Allowance,
) -> Result<Workbook, ReadErrorKind> {
    let mut looks_written_here = false;
    let sheets = if bytes.starts_with(COMPOUND_FILE_MAGIC) {
        xls::read(bytes, wanted, &mut allowance)?
    } else {
        // Unpacking spends only a copy of the allowance of bytes, so all of it is left for the
        // cells.
        let mut archive = Archive::open(bytes, allowance)?;
        if archive.is_open_document() {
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

/// The error for a damaged workbook.
fn broken(cause: impl Display) -> ReadErrorKind {
    // The cause may quote the file, so it may be long or hold codes that would steer a terminal.
    let shown_cause = cause
        .to_string()
        .chars()
        .filter(|character| !character.is_control())
        .take(MAX_CAUSE_CHARACTERS)
        .collect();
    ReadErrorKind::Workbook(shown_cause)
}
