//! From a block of delimited text to rows. Plain good rows are borrowed in one quick pass, and
//! any other row is left to the full rules.

use super::marks::Marks;
use super::picked::{Cell, Picked, Shape};
use super::record::{Dialect, Quoting};
use super::{BadRow, Fault, Row, Tags};
use crate::files::text::{TextBlock, after_line_end, count_line_ends};
use crate::files::trim_padding;

/// Appends the plain rows to `rows`, and the others to `picked`. `repaired` is room for a copy
/// of a block that has damaged bytes.
pub(super) fn parse<'a>(
    block: &'a TextBlock,
    repaired: &'a mut String,
    (delimiter, shape): (u8, Shape),
    rows: &mut Vec<Row<'a>>,
    picked: &mut Picked,
) {
    let mut damage = Vec::new();
    let text = simdutf8::basic::from_utf8(&block.bytes).unwrap_or_else(|_| {
        damage = repair(&block.bytes, repaired);
        repaired
    });
    let bytes = text.as_bytes();
    let columns = shape.columns;
    let dialect = Dialect { delimiter, columns };
    let mut damage = damage.as_slice();
    let mut cells = Vec::new();
    let (mut start, mut line) = (0, block.first_line);
    while start < bytes.len() {
        let sound = &text[..damage.first().map_or(text.len(), |&first| first + 1)];
        (start, line) = plain_rows(sound, damage.is_empty(), (start, line), delimiter, shape, rows);
        let Some(end) = dialect.record(bytes, start, true, &mut cells) else {
            unreachable!("a complete text has only whole records");
        };
        let damaged = damage.partition_point(|&at| at < end);
        if damaged > 0 {
            damage = &damage[damaged..];
            let fault = Fault::Damaged(block.encoding);
            picked.bad.push(BadRow::new(line, fault));
        } else {
            let cells = cells.iter().enumerate().map(|(column, cell)| Cell {
                column,
                text: cell.text(text),
                fault: (cell.quoting == Quoting::Open).then_some(Fault::OpenQuote),
            });
            picked.add(line, cells, shape);
        }
        line += 1 + count_line_ends(&bytes[start..end]);
        start = after_line_end(bytes, end);
    }
}

/// Copies `bytes` with a stand-in for each damaged byte, and returns where they are.
pub(super) fn repair(bytes: &[u8], repaired: &mut String) -> Vec<usize> {
    let mut damage = Vec::new();
    for chunk in bytes.utf8_chunks() {
        repaired.push_str(chunk.valid());
        for _ in chunk.invalid() {
            damage.push(repaired.len());
            repaired.push('\x7f');
        }
    }
    damage
}

/// Takes rows from `start` for as long as they are plain, and returns the start and line of the
/// first that is not. The end of `text` ends a row only if `ends_row`.
fn plain_rows<'a>(
    text: &'a str,
    ends_row: bool,
    (mut start, mut line): (usize, u64),
    delimiter: u8,
    shape: Shape,
    rows: &mut Vec<Row<'a>>,
) -> (usize, u64) {
    let bytes = text.as_bytes();
    if bytes.get(start) == Some(&b'"') {
        return (start, line);
    }
    let at_end = if ends_row { b'\n' } else { b'"' };
    let mut marks = Marks::new(bytes, start, delimiter);
    while start < bytes.len() {
        let (mut inflected, mut lemma, mut tags) = ("", "", "");
        let (mut column, mut from) = (0, start);
        let (end, mark) = loop {
            let end = marks.next();
            let mark = bytes.get(end).copied().unwrap_or(at_end);
            match shape.columns.role(column) {
                Some(0) => inflected = trim_padding(&text[from..end]),
                Some(1) => lemma = trim_padding(&text[from..end]),
                Some(_) => tags = &text[from..end],
                None if column >= shape.width && end > from => return (start, line),
                None => {}
            }
            if mark != delimiter {
                break (end, mark);
            }
            (column, from) = (column + 1, end + 1);
        };
        if !matches!(mark, b'\n' | b'\r') || inflected.is_empty() || lemma.is_empty() {
            break;
        }
        let tags = Tags::new(tags);
        rows.push(Row { line, inflected, lemma, tags, count: None, starts_sentence: false });
        line += 1;
        start = (end + 1).min(bytes.len());
        if mark == b'\r' && bytes.get(start) == Some(&b'\n') {
            start = marks.next() + 1;
        }
    }
    (start, line)
}
