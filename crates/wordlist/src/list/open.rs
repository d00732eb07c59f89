//! Choosing the reader for a file.

use super::block::Parser;
use super::delimited::{Dialect, declared_separator, likeliest, sample_rows};
use super::formats::{self, json};
use super::head::{HEAD_BYTES, Head, LONG_HEAD_BYTES, line_start};
use super::infer::{self, Inferred, Origin};
use super::note::Notes;
use super::source::{BLOCK_BYTES, Source, format_of};
use super::workbook::{self, Sheet};
use super::{Format, Layout, Options, Syntax};
use crate::files::limits::{LINE_BYTES, WHOLE_FILE_BYTES};
use crate::files::text::{Pace, Text};
use crate::files::{Encoding, Input, ReadError, ReadErrorKind};

/// A list whose layout is known.
pub(super) struct Opened {
    pub(super) name: String,
    pub(super) source: Source,
    pub(super) parser: Parser,
    pub(super) layout: Layout,
    pub(super) notes: Notes,
}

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
        open_json((whole.trim_start_matches('\u{feff}'), 1), &input, format, options)?
    } else {
        open_text(input, options)?
    };
    Ok(vec![Opened { name, source, parser, layout, notes: Notes::default() }])
}

/// A text file with its head, from which Excel's `sep=` line has been taken.
pub(super) struct Started {
    pub(super) text: Text,
    pub(super) head: Head,
    /// The delimiter that the options or the file declare.
    pub(super) declared: Option<u8>,
    pub(super) looks_written_here: bool,
}

pub(super) fn start_text(mut input: Input, options: &Options) -> Result<Started, ReadError> {
    let has_mark = input.starts_with("\u{feff}\"".as_bytes())?;
    let mut text = Text::new(input, options.encoding, Pace::Patient, BLOCK_BYTES)?;
    // With nothing to infer, a slow pipe need not be waited for.
    let size = if options.syntax.is_some_and(Syntax::is_literal) { 0 } else { HEAD_BYTES };
    let mut head = Head::read(&mut text, size)?;
    let declared = declared_separator(&head.text);
    if declared.is_some() {
        text.take(line_start(text.lines_ahead().0, 0));
        head = Head::read(&mut text, size)?;
    }
    let first = &head.text[..line_start(head.text.as_bytes(), 0)];
    let looks_written_here = has_mark
        && first.ends_with("\"\r\n")
        && first
            .trim_end()
            .split(',')
            .all(|cell| cell.len() > 2 && cell.starts_with('"') && cell.ends_with('"'));
    Ok(Started { text, head, declared: options.given_delimiter().or(declared), looks_written_here })
}

fn open_text(input: Input, options: &Options) -> Result<(Source, Parser, Layout), ReadError> {
    let Started { mut text, mut head, declared, looks_written_here } = start_text(input, options)?;
    if options.syntax == Some(Syntax::Dictionary) {
        return Err(text
            .input()
            .error(None, ReadErrorKind::Malformed("this is not an ntvit dictionary")));
    }
    if !options.syntax.map_or(declared.is_some(), Syntax::is_delimited) {
        let (sample, failed) = (head.sample(), |kind| text.input().error(None, kind));
        let is_open = options.syntax.is_none() && options.given_columns().is_none();
        if let Some(name) = is_open.then(|| formats::refusal(&sample)).flatten() {
            return Err(failed(ReadErrorKind::Foreign(name)));
        } else if let Some(opened) = formats::open(&sample, options).map_err(failed)? {
            return Ok((Source::text(text, None), Parser::Lines(opened.format), opened.layout));
        } else if options.syntax == Some(Syntax::Json)
            || json::recognises(sample.iter().map(|&(_, line)| line))
        {
            let whole = read_whole(&mut text)?;
            return open_json(
                (&whole, head.first_line),
                text.input(),
                format_of(&text, None),
                options,
            );
        }
    }
    let tabs =
        (options.syntax == Some(Syntax::UniMorph) && head.text.contains('\t')).then_some(b'\t');
    let delimiter = declared.or(tabs).or_else(|| likeliest(&head));
    let delimiter =
        delimiter.ok_or_else(|| text.input().error(None, ReadErrorKind::NoSeparator))?;
    let origin =
        Origin { is_csv: b",;".contains(&delimiter), looks_written_here, ..Origin::default() };
    let infer = |head: &Head, text: &Text| {
        infer::table(&sample_rows(head, Dialect::new(delimiter)), options, origin)
            .map_err(|kind| text.input().error(None, kind))
    };
    let mut inferred = infer(&head, &text)?;
    if inferred.wants_more && !head.is_whole {
        head = Head::read(&mut text, LONG_HEAD_BYTES)?;
        inferred = infer(&head, &text)?;
    }
    let Inferred { plan, layout, is_own, .. } = inferred;
    let is_unquoted = is_own || matches!(options.syntax, Some(Syntax::Tagged | Syntax::Foma));
    let dialect = Dialect {
        delimiter,
        columns: plan.columns,
        has_quoting: !(is_unquoted && delimiter == b'\t'),
    };
    Ok((Source::text(text, Some(delimiter)), Parser::Delimited(dialect, plan), layout))
}

/// All that is left of a text file.
pub(super) fn read_whole(text: &mut Text) -> Result<String, ReadError> {
    while !text.lines_ahead().1 {
        text.read_more()?;
        if text.lines_ahead().0.len() > WHOLE_FILE_BYTES {
            return Err(text.input().error(None, ReadErrorKind::TooLarge));
        }
    }
    let block = text.take(text.lines_ahead().0.len());
    String::from_utf8(block.bytes).map_err(|error| {
        let sound = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = block.first_line + crate::files::text::count_line_ends(sound);
        text.input().error(Some(line), ReadErrorKind::Damaged(block.encoding))
    })
}

/// A JSON table without line breaks is not held to the limit for a line.
fn is_json_in_one_long_line(input: &mut Input, options: &Options) -> Result<bool, ReadError> {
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

fn open_json(
    (whole, line): (&str, u64),
    input: &Input,
    format: Format,
    options: &Options,
) -> Result<(Source, Parser, Layout), ReadError> {
    let json::Document { grid, header } =
        json::read(whole, line).map_err(|(line, kind)| input.error(Some(line), kind))?;
    let origin = Origin {
        keys: header.as_deref(),
        keeps_tags: true,
        is_literal: header.is_none(),
        ..Origin::default()
    };
    let Inferred { plan, mut layout, is_lexicon, .. } =
        infer::table(&grid.sample(), options, origin).map_err(|kind| input.error(None, kind))?;
    if !is_lexicon
        && grid.len() > 3
        && options.syntax.is_none()
        && options.given_columns().is_none()
    {
        return Err(input.error(
            None,
            ReadErrorKind::Foreign("JSON, but its keys and values are not forms and lemmas"),
        ));
    }
    layout.syntax = Syntax::Json;
    layout.findings.is_inferred |= options.syntax.is_none();
    Ok((Source::Grid { next: 0, size: input.position(), format }, Parser::Grid(grid, plan), layout))
}

/// The sheets that are asked for. Else those that are evidently lists, or the first with two columns.
fn open_workbook(
    mut input: Input,
    options: &Options,
    is_all: bool,
) -> Result<Vec<Opened>, ReadError> {
    if options.syntax.is_some_and(|syntax| !syntax.is_delimited()) {
        return Err(input.error(
            None,
            ReadErrorKind::Malformed("this is a workbook, and not in the format that was named"),
        ));
    }
    let workbook = workbook::read(&mut input, options.sheet.as_deref())?;
    let origin = Origin { looks_written_here: workbook.looks_written_here, ..Origin::default() };
    let mut sheets = Vec::from_iter(workbook.sheets.into_iter().map(|sheet| {
        let sample = sheet.grid.sample();
        let inferred = infer::table(&sample, options, origin);
        let below = inferred.as_ref().map_or(0, |inferred| inferred.plan.header_end);
        let is_table = sample.iter().any(|row| row.line > below && row.filled() >= 2);
        let rank = inferred
            .as_ref()
            .map_or([false; 3], |found| [found.layout.named.is_some(), found.is_lexicon, true]);
        (sheet, inferred, is_table, rank.map(|is| is && is_table))
    }));
    let best = (0..sheets.len())
        .rev()
        .max_by_key(|&index| (sheets[index].3, sheets[index].2))
        .unwrap_or(0);
    let is_together = is_all && options.syntax != Some(Syntax::Table);
    let is_read = |index: usize, is_list: bool| match options.sheet {
        Some(_) => is_all || index == 0,
        None => index == best || is_together && is_list,
    };
    let (mut index, mut unread) = (0, Vec::new());
    sheets.retain(|(sheet, _, is_table, [_, is_list, _])| {
        let is_read = is_read(index, *is_list);
        unread.extend((!is_read && *is_table).then(|| sheet.name.clone()));
        index += 1;
        is_read
    });
    let mut together = Vec::from_iter(sheets.iter().map(|(sheet, ..)| sheet.name.clone()));
    let is_several = together.len() > 1;
    let open = |(sheet, inferred, ..): (Sheet, Result<Inferred, _>, _, _)| {
        let name = if is_several {
            format!("{}[{}]", input.name(), sheet.name)
        } else {
            input.name().to_owned()
        };
        let Inferred { plan, mut layout, is_own, .. } =
            inferred.map_err(|kind: ReadErrorKind| ReadError::new(&name, None, kind))?;
        if is_several && !is_own && options.sheet.is_none() {
            layout.findings.sheets = std::mem::take(&mut together);
        }
        let converted = sheet.converted(Some(&plan.roles), plan.header_end);
        let format =
            Format::Workbook { sheet: sheet.name, unread: std::mem::take(&mut unread), converted };
        let source = Source::Grid { next: 0, size: input.position(), format };
        Ok(Opened {
            name,
            source,
            parser: Parser::Grid(sheet.grid, plan),
            layout,
            notes: sheet.notes,
        })
    };
    sheets.into_iter().map(open).collect()
}
