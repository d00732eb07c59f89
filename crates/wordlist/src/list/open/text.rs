//! Choosing the reader for a text file.

use super::document::open_json;
use crate::files::limits::WHOLE_FILE_BYTES;
use crate::files::text::{Pace, Text, count_line_ends};
use crate::files::{Input, ReadError, ReadErrorKind};
use crate::list::block::Parser;
use crate::list::delimited::{Dialect, declared_separator, likeliest, sample_rows};
use crate::list::formats::{self, json};
use crate::list::head::{HEAD_BYTES, Head, LONG_HEAD_BYTES, line_start};
use crate::list::infer::{self, Container, Inferred, TableOrigin};
use crate::list::source::{BLOCK_BYTES, Source, format_of};
use crate::list::{Layout, Options, Syntax};

/// A text file with its head, from which Excel's `sep=` line has been taken.
pub(in crate::list) struct Started {
    pub(in crate::list) text: Text,
    pub(in crate::list) head: Head,
    /// The delimiter that the options or the file declare.
    pub(in crate::list) declared: Option<u8>,
    pub(in crate::list) looks_written_here: bool,
    /// Its first line has quotes or ends in CRLF, unlike that of TSV that ntvit wrote.
    pub(in crate::list) looks_resaved: bool,
}

pub(in crate::list) fn start_text(
    mut input: Input,
    options: &Options,
) -> Result<Started, ReadError> {
    let has_mark = input.starts_with("\u{feff}\"".as_bytes())?;
    let mut text = Text::new(input, options.encoding, Pace::Patient, BLOCK_BYTES)?;
    // With nothing to infer, a slow pipe need not be waited for.
    let size = if options.syntax.is_some_and(Syntax::is_literal) {
        0
    } else {
        HEAD_BYTES
    };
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
    let looks_resaved = first.starts_with('"') || first.ends_with("\r\n");
    let declared = options.given_delimiter().or(declared);
    Ok(Started {
        text,
        head,
        declared,
        looks_written_here,
        looks_resaved,
    })
}

pub(super) fn open_text(
    input: Input,
    options: &Options,
) -> Result<(Source, Parser, Layout), ReadError> {
    let Started {
        mut text,
        mut head,
        declared,
        looks_written_here,
        looks_resaved,
    } = start_text(input, options)?;
    if options.syntax == Some(Syntax::Dictionary) {
        return Err(text.input().error(
            None,
            ReadErrorKind::Malformed("this is not an ntvit dictionary"),
        ));
    }
    if !options
        .syntax
        .map_or(declared.is_some(), Syntax::is_delimited)
    {
        let (sample, failed) = (head.sample(), |kind| text.input().error(None, kind));
        let is_open = options.syntax.is_none() && options.given_columns().is_none();
        if let Some(name) = is_open.then(|| formats::refusal(&sample)).flatten() {
            return Err(failed(ReadErrorKind::Foreign(name)));
        } else if let Some(opened) = formats::open(&sample, options).map_err(failed)? {
            return Ok((
                Source::text(text, None),
                Parser::Lines(opened.format),
                opened.layout,
            ));
        } else if options.syntax == Some(Syntax::Json)
            || json::recognises(sample.iter().map(|&(_, line)| line))
        {
            let whole = read_whole(&mut text)?;
            return open_json(
                &whole,
                head.first_line,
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
    let origin = TableOrigin {
        container: Container::of_delimiter(delimiter),
        looks_written_here,
        ..TableOrigin::default()
    };
    let infer = |head: &Head, text: &Text| {
        infer::table(&sample_rows(head, Dialect::new(delimiter)), options, origin)
            .map_err(|kind| text.input().error(None, kind))
    };
    let mut inferred = infer(&head, &text)?;
    if inferred.wants_more && !head.is_whole {
        head = Head::read(&mut text, LONG_HEAD_BYTES)?;
        inferred = infer(&head, &text)?;
    }
    let Inferred {
        plan,
        layout,
        is_from_ntvit,
        ..
    } = inferred;
    let is_unquoted = is_from_ntvit && !looks_resaved
        || matches!(options.syntax, Some(Syntax::Tagged | Syntax::Foma));
    let dialect = Dialect {
        delimiter,
        columns: plan.columns,
        width: plan.width,
        has_quoting: !(is_unquoted && delimiter == b'\t'),
    };
    Ok((
        Source::text(text, Some(delimiter)),
        Parser::Delimited(dialect, plan),
        layout,
    ))
}

/// All that is left of a text file.
pub(in crate::list) fn read_whole(text: &mut Text) -> Result<String, ReadError> {
    while !text.lines_ahead().1 {
        text.read_more()?;
        if text.lines_ahead().0.len() > WHOLE_FILE_BYTES {
            return Err(text.input().error(None, ReadErrorKind::TooLarge));
        }
    }
    let block = text.take(text.lines_ahead().0.len());
    String::from_utf8(block.bytes).map_err(|error| {
        let sound = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = block.first_line + count_line_ends(sound);
        text.input()
            .error(Some(line), ReadErrorKind::Damaged(block.encoding))
    })
}
