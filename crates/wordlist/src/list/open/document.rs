//! Opening a JSON table, which is read whole.

use crate::files::limits::LINE_BYTES;
use crate::files::{Input, ReadError, ReadErrorKind};
use crate::list::block::Parser;
use crate::list::formats::json;
use crate::list::infer::{self, Container, Inferred, TableOrigin};
use crate::list::source::Source;
use crate::list::{CellRow, Columns, Format, Layout, Options, Syntax};

/// A JSON table without line breaks is not held to the limit for a line.
pub(super) fn is_json_in_one_long_line(
    input: &mut Input,
    options: &Options,
) -> Result<bool, ReadError> {
    let start =
        String::from_utf8_lossy(input.peeked().get(..16).unwrap_or(input.peeked())).into_owned();
    if options.syntax.is_some_and(|syntax| syntax != Syntax::Json)
        || !start.trim_start_matches('\u{feff}').starts_with(['{', '['])
    {
        return Ok(false);
    }
    while memchr::memchr2(b'\n', b'\r', input.peeked()).is_none()
        && input.peeked().len() < LINE_BYTES
        && input.peek_more()?
    {}
    let line = input
        .peeked()
        .get(..LINE_BYTES)
        .filter(|line| memchr::memchr2(b'\n', b'\r', line).is_none());
    Ok(line.is_some_and(|line| {
        json::recognises([String::from_utf8_lossy(&line[..64]).trim_start_matches('\u{feff}')])
    }))
}

pub(super) fn open_json(
    whole: &str,
    line: u64,
    input: &Input,
    format: Format,
    options: &Options,
) -> Result<(Source, Parser, Layout), ReadError> {
    let json::Document { grid, header } =
        json::read(whole, line).map_err(|(line, kind)| input.error(Some(line), kind))?;
    let origin = TableOrigin {
        container: Container::Json,
        keys: header.as_deref(),
        keeps_tags: true,
        is_literal: header.is_none(),
        ..TableOrigin::default()
    };
    let sample = grid.sample();
    let is_detected = options.syntax.is_none();
    let mut options = options.clone();
    // spaCy's exceptions may all be unlike their lemmas.
    let has_part_of_speech = |row: &CellRow| {
        "adj adp adv aux det noun num pron verb"
            .split(' ')
            .any(|p| p == row.cell(2).to_lowercase())
    };
    if header.is_none()
        && options.given_columns().is_none()
        && sample.iter().all(has_part_of_speech)
    {
        options.columns = Some(Columns {
            inflected: 0,
            lemma: 1,
            tags: Some(2),
        });
    }
    let Inferred {
        plan,
        mut layout,
        is_lexicon,
        ..
    } = infer::table(&sample, &options, origin).map_err(|kind| input.error(None, kind))?;
    if !is_lexicon && grid.len() > 3 && is_detected && options.given_columns().is_none() {
        let what = "JSON, but its keys and values are not forms and lemmas";
        return Err(input.error(None, ReadErrorKind::Foreign(what)));
    }
    layout.syntax = Syntax::Json;
    layout.findings.is_inferred |= is_detected;
    Ok((
        Source::Grid {
            next: 0,
            size: input.position(),
            format,
        },
        Parser::Grid(grid, plan),
        layout,
    ))
}
