//! Opening a table that is one JSON value, such as `{"walks": "walk", "sang": "sing"}`.
//!
//! Such a file cannot be read line by line, so it is read whole into a grid of cells, which
//! `formats/json.rs` does. Here its columns are inferred, and JSON that is no word list is refused.

use ntvit_text::characters::BYTE_ORDER_MARK;

use super::OpenedList;
use crate::files::limits::MAX_LINE_BYTES;
use crate::files::line_ends::find_line_end;
use crate::files::{Encoding, Input, ReadError, ReadErrorKind};
use crate::list::block::BlockParser;
use crate::list::formats::json;
use crate::list::infer::{self, Container, TableOrigin};
use crate::list::note::Notes;
use crate::list::source::BlockSource;
use crate::list::{CellRow, Columns, Format, Options, Syntax};

/// How many bytes are looked at to see whether a file starts as JSON does. They hold a byte-order
/// mark, three characters such as `[{"`, and any usual spacing between them.
const OPENING_BYTES: usize = 64;

/// JSON with fewer rows than this is never refused. The number was set by hand: a few words may all
/// be unlike their lemmas by chance, as *went* and *go* are.
const MIN_ROWS_TO_REFUSE: usize = 4;

/// The keys under which spaCy's tables of exceptions group their forms.
const PARTS_OF_SPEECH: [&str; 9] = [
    "adj", "adp", "adv", "aux", "det", "noun", "num", "pron", "verb",
];

/// Whether `input` is JSON whose first line is beyond the limit for a line.
///
/// Programs often write a whole table on one line. Such a file must be caught before it reaches the
/// reader of text, which would refuse it.
pub(super) fn is_one_long_line(input: &mut Input, options: &Options) -> Result<bool, ReadError> {
    let may_be_json = options.syntax.is_none_or(|syntax| syntax == Syntax::Json);
    if !may_be_json || !opening(input).starts_with(['{', '[']) {
        return Ok(false);
    }
    while input.peeked().len() < MAX_LINE_BYTES {
        if find_line_end(input.peeked()).is_some() || !input.peek_more()? {
            return Ok(false);
        }
    }
    let is_too_long = find_line_end(&input.peeked()[..MAX_LINE_BYTES]).is_none();
    Ok(is_too_long && json::recognises([opening(input).as_str()]))
}

/// The first characters that were peeked at, without a byte-order mark.
fn opening(input: &Input) -> String {
    let peeked = input.peeked();
    let text = String::from_utf8_lossy(&peeked[..peeked.len().min(OPENING_BYTES)]);
    text.trim_start_matches(BYTE_ORDER_MARK).to_owned()
}

/// Opens JSON for which [`is_one_long_line`] holds. It must be UTF-8.
pub(super) fn open_long_line(mut input: Input, options: &Options) -> Result<OpenedList, ReadError> {
    let bytes = input.read_to_end()?;
    let Ok(text) = simdutf8::basic::from_utf8(&bytes) else {
        return Err(input.error(None, ReadErrorKind::Damaged(Encoding::UTF_8)));
    };
    let text = text.trim_start_matches(BYTE_ORDER_MARK);
    let format = Format::Structured {
        encoding: Encoding::UTF_8,
        guess: None,
        gzipped: input.is_gzipped(),
    };
    open_json(text, 1, &input, format, options)
}

/// Opens the JSON `text`, which was read from `input` and starts in `first_line`.
pub(super) fn open_json(
    text: &str,
    first_line: u64,
    input: &Input,
    format: Format,
    options: &Options,
) -> Result<OpenedList, ReadError> {
    let table = json::read(text, first_line).map_err(|line| {
        let kind = ReadErrorKind::Malformed("this is not a table in valid JSON");
        input.error(Some(line), kind)
    })?;
    let sample = table.grid.sample();
    // Records such as `{"form": "sang", "lemma": "sing"}` name their columns by their keys.
    let has_keys = table.keys.is_some();

    let mut options = options.clone();
    // spaCy's exceptions may all be unlike their lemmas, which inference would not accept.
    if !has_keys && options.given_columns().is_none() && sample.iter().all(has_part_of_speech) {
        options.columns = Some(Columns {
            inflected: json::FORM_COLUMN,
            lemma: json::LEMMA_COLUMN,
            tags: Some(json::GROUP_COLUMN),
        });
    }
    let origin = TableOrigin {
        container: Container::Json,
        keys: table.keys.as_deref(),
        keeps_tags: true,
        is_literal: !has_keys,
        ..TableOrigin::default()
    };
    let inferred =
        infer::table(&sample, &options, origin).map_err(|kind| input.error(None, kind))?;

    let is_format_detected = options.syntax.is_none();
    let is_all_inferred = is_format_detected && options.given_columns().is_none();
    if is_all_inferred && !inferred.is_lexicon && table.grid.len() >= MIN_ROWS_TO_REFUSE {
        let description = "JSON, but its keys and values are not forms and lemmas";
        return Err(input.error(None, ReadErrorKind::Foreign(description)));
    }
    let mut layout = inferred.layout;
    layout.syntax = Syntax::Json;
    layout.findings.is_inferred |= is_format_detected;
    Ok(OpenedList {
        name: input.name().to_owned(),
        source: BlockSource::of_grid(table.grid.len(), input.position(), format),
        parser: BlockParser::Grid(table.grid, inferred.plan),
        layout,
        notes: Notes::default(),
    })
}

/// Whether the row comes from a group such as `"verb": {"sang": ["sing"]}`.
fn has_part_of_speech(row: &CellRow) -> bool {
    let group = row.cell(json::GROUP_COLUMN).to_lowercase();
    PARTS_OF_SPEECH.contains(&group.as_str())
}
