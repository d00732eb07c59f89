//! From a block of delimited text to rows. Plain good rows are borrowed in one quick pass over
//! what the `scanner` finds, and any other row is left to the full rules of `record` and the
//! plan. `separator` chooses the delimiter and cuts a sample into cells.

mod record;
mod scanner;
mod separator;

pub(super) use record::Dialect;
pub(super) use separator::{all_rows, declared_separator, likeliest, sample_rows};

use memchr::{memchr, memchr_iter};
use scanner::Scanner;

use super::grid::Cell;
use super::plan::{Guards, Plan, whole_number};
use super::{BadRow, Fault, Role, Row, RowBuffer, RowNote, Tags};
use crate::files::text::{after_line_end, count_line_ends};
use crate::files::{Encoding, trim_padding};

/// The text of a block, with a stand-in for each damaged byte.
pub(super) struct Lines<'a> {
    pub(super) text: &'a str,
    pub(super) first_line: u64,
    /// Where the stand-ins are.
    pub(super) damage: Vec<usize>,
    pub(super) encoding: Encoding,
}

/// Appends the plain rows to `rows`, and the others to `buffer`. `above` is the last lemma written,
/// or empty after a row that could not be read.
pub(super) fn parse<'a>(
    lines: &Lines<'a>,
    dialect: Dialect,
    plan: &Plan,
    above: &mut String,
    rows: &mut Vec<Row<'a>>,
    buffer: &mut RowBuffer,
) {
    let (text, bytes) = (lines.text, lines.text.as_bytes());
    let plain = PlainRows {
        delimiter: dialect.delimiter,
        plan,
        has_symbols: memchr(b'+', bytes).is_some() || plan.conventions.expects_variants(),
    };
    let has_plain_rows = plan.has_plain_rows()
        && !(plan.guards == Guards::Doubtful && has_leading_apostrophe(text, dialect.delimiter));
    let mut damage = lines.damage.as_slice();
    let (mut raw, mut cells) = (Vec::new(), Vec::new());
    let (mut start, mut line) = (0, lines.first_line);
    while start < bytes.len() {
        if has_plain_rows && line > plan.header_end && bytes[start] != b'"' {
            let sound = &text[..damage.first().map_or(text.len(), |&first| first + 1)];
            (start, line) = plain.take(sound, damage.is_empty(), (start, line), rows);
        }
        let Some(end) = dialect.record(bytes, start, true, &mut raw) else {
            unreachable!("a complete text has only whole records");
        };
        let breaks = count_line_ends(&bytes[start..end]);
        let damaged = damage.partition_point(|&at| at < end);
        damage = &damage[damaged..];
        if damaged > 0 && line > plan.header_end {
            buffer
                .bad
                .push(BadRow::new(line, Fault::Damaged(lines.encoding)));
            above.clear();
        } else {
            cells.clear();
            cells.extend(
                raw.iter()
                    .enumerate()
                    .map(|(column, raw)| raw.cell(column, text)),
            );
            let is_sound = breaks == 0
                || line <= plan.header_end
                || check_quotes(
                    &cells,
                    (line, line + breaks),
                    dialect.delimiter,
                    plan,
                    buffer,
                );
            if is_sound {
                plan.add(line, &cells, above, buffer);
            } else {
                above.clear();
            }
        }
        line += 1 + breaks;
        start = after_line_end(bytes, end);
    }
}

/// Whether a cell that is not quoted starts with an apostrophe.
fn has_leading_apostrophe(text: &str, delimiter: u8) -> bool {
    let bytes = text.as_bytes();
    memchr_iter(b'\'', bytes)
        .any(|at| at == 0 || [delimiter, b'\n', b'\r'].contains(&bytes[at - 1]))
}

/// Two stray quotes make one cell of all the rows between them. False if that cell is in use,
/// and then each of its lines is a bad row.
fn check_quotes(
    cells: &[Cell<'_>],
    (first, last): (u64, u64),
    delimiter: u8,
    plan: &Plan,
    buffer: &mut RowBuffer,
) -> bool {
    for cell in cells {
        let later = cell
            .text
            .split(['\n', '\r'])
            .skip(1)
            .filter(|line| !line.is_empty());
        let mut cuts = later.map(|line| line.bytes().filter(|&byte| byte == delimiter).count());
        if plan.roles.of(cell.column) == Role::Ignored {
            if cuts.any(|cuts| cuts + 1 == plan.width) {
                buffer.notes.add(RowNote::RowsInQuotes, first);
            }
        } else if cuts.any(|cuts| cuts > 0) {
            buffer
                .bad
                .push(BadRow::new(first, Fault::RunawayQuote(last)));
            let swallowed =
                (first + 1..=last).map(|line| BadRow::new(line, Fault::Swallowed(first)));
            buffer.bad.extend(swallowed);
            return false;
        }
    }
    true
}

struct PlainRows<'p> {
    delimiter: u8,
    plan: &'p Plan,
    has_symbols: bool,
}

impl PlainRows<'_> {
    /// Takes rows from `start` for as long as they are plain, and returns the start and line of
    /// the first that is not. The end of `text` ends a row only if `ends_row`.
    fn take<'a>(
        &self,
        text: &'a str,
        ends_row: bool,
        (mut start, mut line): (usize, u64),
        rows: &mut Vec<Row<'a>>,
    ) -> (usize, u64) {
        let (bytes, plan) = (text.as_bytes(), self.plan);
        let (columns, delimiter) = (plan.columns, self.delimiter);
        let at_end = if ends_row { b'\n' } else { b'"' };
        let mut scanner = Scanner::new(bytes, start, delimiter);
        while start < bytes.len() {
            let (mut inflected, mut lemma, mut tags, mut count) = ("", "", "", None);
            let (mut column, mut from) = (0, start);
            let (end, stop) = loop {
                let end = scanner.next();
                let stop = bytes.get(end).copied().unwrap_or(at_end);
                match columns.role(column) {
                    Role::Inflected => inflected = trim_padding(&text[from..end]),
                    Role::Lemma => lemma = trim_padding(&text[from..end]),
                    Role::Tags => tags = &text[from..end],
                    _ if end == from => {}
                    _ if Some(column) == plan.count => match whole_number(&text[from..end]) {
                        None => return (start, line),
                        number => count = number,
                    },
                    _ if column >= plan.width => return (start, line),
                    _ => {}
                }
                if stop != delimiter {
                    break (end, stop);
                }
                (column, from) = (column + 1, end + 1);
            };
            if !matches!(stop, b'\n' | b'\r')
                || inflected.is_empty()
                || lemma.is_empty()
                || !plan
                    .conventions
                    .is_plain(bytes[start], [inflected, lemma], self.has_symbols)
            {
                break;
            }
            let tags = Tags::new(tags);
            rows.push(Row {
                line,
                inflected,
                lemma,
                tags,
                count,
                starts_sentence: false,
            });
            line += 1;
            start = (end + 1).min(bytes.len());
            if stop == b'\r' && bytes.get(start) == Some(&b'\n') {
                start = scanner.next() + 1;
            }
        }
        (start, line)
    }
}
