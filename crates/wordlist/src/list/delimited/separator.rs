//! The separator of a text table, and its rows as cells.

use std::cmp::Reverse;

use memchr::memchr2;

use super::Dialect;
use crate::files::text::{after_line_end, count_line_ends};
use crate::list::grid::MAX_SAMPLE_COLUMNS;
use crate::list::head::Head;
use crate::list::judge::headings::HEADER_ROWS;
use crate::list::plan::comment_kind;
use crate::list::{CellRow, Columns, Options};

const SEPARATORS: [u8; 4] = *b"\t,;|";
/// How many rows the separator is chosen by.
const TELLING_ROWS: usize = 32;

/// The separator that Excel's `sep=;` line declares.
pub(in crate::list) fn declared_separator(head: &str) -> Option<u8> {
    let end = memchr2(b'\n', b'\r', head.as_bytes()).unwrap_or(head.len());
    let line = head[..end].trim_matches('"').as_bytes();
    let (keyword, [separator, rest @ ..]) = line.split_at_checked(4)? else {
        return None;
    };
    let is_declaration = keyword.eq_ignore_ascii_case(b"sep=")
        && Options::is_delimiter(*separator)
        && rest.iter().all(|byte| byte == separator || *byte == b' ');
    is_declaration.then_some(*separator)
}

/// The rows of `text` from `start`, which is in `line`, each with where it starts and ends.
fn records(
    text: &str,
    (mut start, mut line): (usize, u64),
    dialect: Dialect,
    max_columns: usize,
) -> impl Iterator<Item = (usize, (usize, u64), Option<CellRow>)> {
    let (bytes, mut raw) = (text.as_bytes(), Vec::new());
    std::iter::from_fn(move || {
        let end = dialect
            .record(bytes, start, true, &mut raw)
            .filter(|_| start < bytes.len())?;
        let cells = raw.iter().take(max_columns).enumerate();
        let row = CellRow::new(line, cells.map(|(column, raw)| raw.cell(column, text)));
        let (this, next) = (start, after_line_end(bytes, end));
        (start, line) = (next, line + 1 + count_line_ends(&bytes[start..end]));
        Some((this, (start, line), row))
    })
}

pub(in crate::list) fn all_rows(text: &str, first_line: u64, dialect: Dialect) -> Vec<CellRow> {
    records(text, (0, first_line), dialect, usize::MAX)
        .filter_map(|(.., row)| row)
        .collect()
}

/// The rows in the head's runs. A run that starts inside a quoted cell gives a false row, which
/// the statistics bear.
pub(in crate::list) fn sample_rows(head: &Head, dialect: Dialect) -> Vec<CellRow> {
    let (mut rows, mut reached) = (Vec::new(), (0, 0));
    for run in &head.runs {
        let start = reached.max((run.bytes.start, run.first_line));
        for (start, next, row) in records(&head.text, start, dialect, MAX_SAMPLE_COLUMNS) {
            if start >= run.bytes.end {
                break;
            }
            rows.extend(row);
            reached = next;
        }
    }
    rows
}

/// The separator under which there is a header. Failing that, a tab that splits most rows, since
/// no word holds one. Then the one that splits most rows, and then the one that comes first in
/// them, since separators are commoner in tags and remarks than in words.
pub(in crate::list) fn likeliest(head: &Head) -> Option<u8> {
    let is_comment = |start: usize| comment_kind(&head.text[start..], None).is_some();
    let tables = SEPARATORS.map(|delimiter| {
        let rows = || {
            let rows = records(
                &head.text,
                (0, head.first_line),
                Dialect::new(delimiter),
                256,
            );
            rows.filter_map(|(start, _, row)| Some((start, row?)))
        };
        let has_header = rows()
            .take(HEADER_ROWS)
            .any(|(_, row)| row.cells.len() > 1 && Columns::from_header(&row.cells).is_some());
        // `;walk;walks` has an empty first column, but `;;; a remark` has none.
        let is_margin = |start: usize| {
            let line = &head.text[start..];
            let is_remark = line.starts_with(";;") && line.trim_start_matches(';').starts_with(' ');
            delimiter == b';' && line.starts_with(';') && !is_remark
        };
        let data = rows()
            .take(1000)
            .filter(|&(start, _)| !is_comment(start) || is_margin(start));
        let mut data = Vec::from_iter(data.take(TELLING_ROWS).map(|(_, row)| row));
        if data.is_empty() {
            data.extend(rows().take(TELLING_ROWS).map(|(_, row)| row));
        }
        (delimiter, has_header, data)
    });
    let empty = tables
        .iter()
        .find(|(.., rows)| rows.is_empty())
        .map(|(delimiter, ..)| *delimiter);
    let ranked = tables.iter().filter_map(|(delimiter, has_header, rows)| {
        let split = Vec::from_iter(rows.iter().filter(|row| row.cells.len() >= 2));
        let has_no_other =
            |row: &&&CellRow| !row.cells[0].bytes().any(|byte| SEPARATORS.contains(&byte));
        let first = split.iter().filter(has_no_other).count();
        let is_tsv = *delimiter == b'\t' && split.len() * 2 >= rows.len();
        let rank = (
            *has_header,
            is_tsv,
            split.len() * 1000 / rows.len().max(1),
            first,
        );
        (!split.is_empty()).then_some((*delimiter, rank))
    });
    ranked
        .min_by_key(|&(_, rank)| Reverse(rank))
        .map(|(delimiter, _)| delimiter)
        .or(empty)
}
