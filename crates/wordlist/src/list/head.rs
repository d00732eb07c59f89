//! The first rows of a text list: its separator, and where its pairs begin.

use std::cmp::Reverse;

use memchr::memchr2;

use super::delimited::repair;
use super::layout::{HEAD_ROWS, HeadRow, find_header};
use super::record::Dialect;
use super::{Columns, Layout, Options};
use crate::files::limits::LINE_BYTES;
use crate::files::text::{Text, after_line_end, count_line_ends};
use crate::files::{ReadError, ReadErrorKind, trim_padding};

const SEPARATORS: [u8; 4] = *b"\t,;|";

/// Detects the separator and the layout, and takes everything above the pairs from `text`.
pub(super) fn read(text: &mut Text, options: &Options) -> Result<(u8, Layout), ReadError> {
    let (head, first_line) = sample(text)?;
    let (declared, start) = declared_separator(&head).map_or((None, 0), |(a, b)| (Some(a), b));
    let given = options.delimiter.filter(|&byte| Options::is_delimiter(byte));
    let table_for = |delimiter| Table::parse(&head, start, first_line, delimiter, HEAD_ROWS);
    let table = match given.or(declared) {
        Some(delimiter) => table_for(delimiter),
        None => likeliest(SEPARATORS.map(table_for))
            .ok_or_else(|| text.input().error(None, ReadErrorKind::NoSeparator))?,
    };
    let layout = Layout::detect(&table.rows, options);
    let header = table.rows.iter().position(|row| Some(row.line) == layout.header);
    text.take(header.map_or(start, |index| table.ends[index]));
    Ok((table.delimiter, layout))
}

pub(super) fn read_cells(
    mut text: Text,
    options: &Options,
) -> Result<(Vec<HeadRow>, super::Format), ReadError> {
    let (delimiter, _) = read(&mut text, &Options { header: Some(false), ..options.clone() })?;
    while !text.lines_ahead().1 {
        text.read_more()?;
    }
    let block = text.take(text.lines_ahead().0.len());
    let damaged = |_| text.input().error(None, ReadErrorKind::Damaged(block.encoding));
    let whole = str::from_utf8(&block.bytes).map_err(damaged)?;
    let rows = Table::parse(whole, 0, block.first_line, delimiter, usize::MAX).rows;
    let (guess, gzipped) = (text.guess().cloned(), text.input().is_gzipped());
    Ok((rows, super::Format::Text { delimiter, encoding: block.encoding, guess, gzipped }))
}

/// Enough lines to judge by, from the first that is not blank, and that line's number.
fn sample(text: &mut Text) -> Result<(String, u64), ReadError> {
    let mut first_line = 1;
    loop {
        let (lines, ended) = text.lines_ahead();
        let filled = lines.split(|byte| matches!(byte, b'\n' | b'\r'));
        let filled = filled.filter(|line| !line.trim_ascii().is_empty());
        let filled = filled.take(HEAD_ROWS).count();
        if filled == 0 && !lines.is_empty() {
            let blank = text.take(lines.len());
            first_line += count_line_ends(&blank.bytes);
        } else if ended || filled == HEAD_ROWS || lines.len() > LINE_BYTES {
            let mut head = String::new();
            repair(lines, &mut head);
            return Ok((head, first_line));
        } else {
            text.read_more()?;
        }
    }
}

/// Excel's `sep=;` line: the separator, and where the next line starts.
fn declared_separator(head: &str) -> Option<(u8, usize)> {
    let bytes = head.as_bytes();
    let end = memchr2(b'\n', b'\r', bytes).unwrap_or(bytes.len());
    let line = head[..end].trim_matches('"').as_bytes();
    let (keyword, [separator, rest @ ..]) = line.split_at_checked(4)? else {
        return None;
    };
    let is_declaration = keyword.eq_ignore_ascii_case(b"sep=")
        && Options::is_delimiter(*separator)
        && rest.iter().all(|byte| byte == separator || *byte == b' ');
    is_declaration.then(|| (*separator, after_line_end(bytes, end)))
}

/// The first rows as one separator would cut them.
struct Table {
    delimiter: u8,
    rows: Vec<HeadRow>,
    /// For each row, where the next line starts.
    ends: Vec<usize>,
}

impl Table {
    fn parse(head: &str, mut start: usize, first_line: u64, delimiter: u8, limit: usize) -> Self {
        let bytes = head.as_bytes();
        let columns = Columns::starting_at(0);
        let dialect = Dialect { delimiter, columns };
        let (mut rows, mut ends, mut raw) = (Vec::new(), Vec::new(), Vec::new());
        let mut line = first_line + count_line_ends(&bytes[..start]);
        while start < bytes.len()
            && rows.len() < limit
            && let Some(end) = dialect.record(bytes, start, true, &mut raw)
        {
            let cells = raw.iter().map(|cell| trim_padding(&cell.text(head)).to_owned());
            let next = after_line_end(bytes, end);
            if let Some(row) = HeadRow::new(line, cells.collect()) {
                rows.push(row);
                ends.push(next);
            }
            line += count_line_ends(&bytes[start..next]);
            start = next;
        }
        Self { delimiter, rows, ends }
    }

    fn split_rows(&self) -> impl Iterator<Item = &HeadRow> {
        self.rows.iter().filter(|row| row.cells.len() >= 2)
    }
}

/// The separator under which there is a header. Failing that, a tab that splits most rows, since
/// no word holds one. Then the one that splits most rows, and then the one that comes first in
/// them, since separators are commoner in tags and remarks than in words.
fn likeliest(tables: [Table; 4]) -> Option<Table> {
    if tables.iter().any(|table| table.rows.is_empty()) {
        return tables.into_iter().find(|table| table.rows.is_empty());
    }
    let splitting = tables.into_iter().filter(|table| table.split_rows().count() > 0);
    splitting.min_by_key(|table| {
        let split = table.split_rows().count();
        let has_no_other =
            |row: &&HeadRow| !row.cells[0].bytes().any(|byte| SEPARATORS.contains(&byte));
        let first = table.split_rows().filter(has_no_other).count();
        let is_tsv = table.delimiter == b'\t' && split * 2 >= table.rows.len();
        let has_header = find_header(&table.rows).is_some();
        Reverse((has_header, is_tsv, split, first))
    })
}
