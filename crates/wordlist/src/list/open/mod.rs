//! Choosing the reader for a file: the `sheets` of a workbook, a JSON `document`, or other `text`.

mod document;
mod opened;
mod sheets;
mod text;

pub(super) use opened::Opened;
pub(super) use text::{Started, read_whole, start_text};

use document::{is_json_in_one_long_line, open_json};
use sheets::open_workbook;
use text::open_text;

use super::note::Notes;
use super::{Format, Options, workbook};
use crate::files::{Encoding, Input, ReadError, ReadErrorKind};

/// The lists in a file; there is at least one. Only if `is_all` may a workbook give several.
pub(super) fn open(
    mut input: Input,
    options: &Options,
    is_all: bool,
) -> Result<Vec<Opened>, ReadError> {
    if workbook::is_workbook(&mut input)? {
        return open_workbook(input, options, is_all);
    }
    let name = input.name().to_owned();
    let (source, parser, layout) = if is_json_in_one_long_line(&mut input, options)? {
        let bytes = input.read_to_end()?;
        let damaged = |_| input.error(None, ReadErrorKind::Damaged(Encoding::UTF_8));
        let whole = simdutf8::basic::from_utf8(&bytes).map_err(damaged)?;
        let format = Format::Structured {
            encoding: Encoding::UTF_8,
            guess: None,
            gzipped: input.is_gzipped(),
        };
        open_json(
            whole.trim_start_matches('\u{feff}'),
            1,
            &input,
            format,
            options,
        )?
    } else {
        open_text(input, options)?
    };
    Ok(vec![Opened {
        name,
        source,
        parser,
        layout,
        notes: Notes::default(),
    }])
}
