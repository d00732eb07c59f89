//! Opening a list: choosing its reader by the start of the file, and settling its *layout*: the
//! format, the header and what each column holds.
//!
//! A file's name plays no part, since lists come under any name and through pipes.
//!
//! | file | opens |
//! |---|---|
//! | `sheets.rs` | the sheets of a workbook |
//! | `json.rs` | a table that is one JSON value |
//! | `text.rs` | any other text |

mod json;
mod sheets;
mod text;

pub(super) use text::TextStart;

use super::block::BlockParser;
use super::note::Notes;
use super::source::BlockSource;
use super::{Layout, Options, workbook};
use crate::files::{Input, ReadError};

/// A list whose layout is known, and whose rows are still to be read.
pub(super) struct OpenedList {
    /// The name that messages use.
    pub(super) name: String,
    /// Cuts the list into *blocks*, the parts that one thread reads at a time.
    pub(super) source: BlockSource,
    /// Turns each block into rows.
    pub(super) parser: BlockParser,
    pub(super) layout: Layout,
    /// What was noticed of single rows while opening, such as that a row of a sheet is hidden.
    pub(super) notes: Notes,
}

/// How many sheets of a workbook may be read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SheetLimit {
    One,
    Any,
}

/// The lists in a file. There is at least one, and only a workbook may have more.
pub(super) fn open(
    mut input: Input,
    options: &Options,
    limit: SheetLimit,
) -> Result<Vec<OpenedList>, ReadError> {
    if workbook::is_workbook(&mut input)? {
        return sheets::open_workbook(input, options, limit);
    }
    let list = if json::is_one_long_line(&mut input, options)? {
        json::open_long_line(input, options)?
    } else {
        text::open_text(input, options)?
    };
    Ok(vec![list])
}
