//! The full rules for cutting text into records and cells, quotes included.
//!
//! A quote opens a cell only if its partner ends the cell, with every quote between them
//! doubled. So a stray quote spoils one row at most, where other readers let it swallow the
//! rest of the file.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr, memchr2, memchr3, memrchr2};

use crate::files::limits::LINE_BYTES;
use crate::files::text::after_line_end;
use crate::list::grid::Cell;
use crate::list::{Columns, Fault, Role};

#[derive(Clone, Copy)]
pub(in crate::list) struct Dialect {
    pub(in crate::list) delimiter: u8,
    pub(in crate::list) columns: Columns,
    /// How many cells a row has, or 0 while that is not known.
    pub(in crate::list) width: usize,
    /// False for TSV that ntvit wrote, in which a quote is a letter.
    pub(in crate::list) has_quoting: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Quoting {
    Bare,
    Quoted,
    /// Starts with a quote that has no partner, outside TSV.
    Open,
}

pub(super) struct RawCell {
    range: Range<usize>,
    quoting: Quoting,
}

impl RawCell {
    #[inline]
    pub(super) fn cell<'a>(&self, column: usize, text: &'a str) -> Cell<'a> {
        let cell = &text[self.range.clone()];
        let text: Cow<'a, str> =
            if self.quoting == Quoting::Quoted && cell.as_bytes().contains(&b'"') {
                cell.replace("\"\"", "\"").into()
            } else {
                cell.into()
            };
        Cell {
            column,
            text,
            fault: (self.quoting == Quoting::Open).then_some(Fault::OpenQuote),
        }
    }
}

enum Partner {
    /// The closing quote, and the end of the cell.
    At(usize, usize),
    None,
    /// The text ends too soon to tell.
    Unknown,
}

impl Dialect {
    /// For a table whose columns are not known yet.
    pub(in crate::list) fn new(delimiter: u8) -> Self {
        Self {
            delimiter,
            columns: Columns::starting_at(0),
            width: 0,
            has_quoting: true,
        }
    }

    /// Puts the cells of the record at `start` in `cells`, and returns where its last line ends.
    /// None if that depends on what follows `bytes`, which are whole lines; never when `complete`.
    pub(super) fn record(
        &self,
        bytes: &[u8],
        start: usize,
        complete: bool,
        cells: &mut Vec<RawCell>,
    ) -> Option<usize> {
        cells.clear();
        let mut from = start;
        loop {
            let open = self.after_spaces(bytes, from);
            let mut quoting = Quoting::Bare;
            let mut quoted = None;
            if bytes.get(open) == Some(&b'"') && self.has_quoting {
                // The limit counts from the record's start, which bounds the whole record.
                match self.partner(bytes, open, start + LINE_BYTES) {
                    Partner::At(close, end) if self.may_quote(bytes, open..end, cells.len()) => {
                        quoting = Quoting::Quoted;
                        quoted = Some((open + 1..close, end));
                    }
                    Partner::Unknown if !complete => return None,
                    _ if self.delimiter != b'\t' => quoting = Quoting::Open,
                    _ => {}
                }
            }
            let (range, end) = quoted.unwrap_or_else(|| {
                let length = memchr3(self.delimiter, b'\n', b'\r', &bytes[from..]);
                let end = length.map_or(bytes.len(), |length| from + length);
                (from..end, end)
            });
            cells.push(RawCell { range, quoting });
            if bytes.get(end) != Some(&self.delimiter) {
                return Some(end);
            }
            from = end + 1;
        }
    }

    /// How many bytes of these whole lines make whole records.
    pub(in crate::list) fn whole_records(&self, lines: &[u8]) -> usize {
        let mut cells = Vec::new();
        let mut done = 0;
        while let Some(quote) = memchr(b'"', &lines[done..]) {
            let before = &lines[done..done + quote];
            let start = done + memrchr2(b'\n', b'\r', before).map_or(0, |last| last + 1);
            match self.record(lines, start, false, &mut cells) {
                Some(end) => done = after_line_end(lines, end),
                None => return start,
            }
        }
        lines.len()
    }

    fn after_spaces(&self, bytes: &[u8], mut at: usize) -> usize {
        while self.delimiter != b' ' && bytes.get(at) == Some(&b' ') {
            at += 1;
        }
        at
    }

    fn partner(&self, bytes: &[u8], open: usize, limit: usize) -> Partner {
        // TSV is split at tabs first, so a tab ends the search.
        let stop = if self.delimiter == b'\t' { b'\t' } else { b'"' };
        let mut from = open + 1;
        loop {
            let ahead = bytes.get(from..limit.min(bytes.len())).unwrap_or_default();
            let Some(found) = memchr2(b'"', stop, ahead).map(|length| from + length) else {
                return if bytes.len() < limit {
                    Partner::Unknown
                } else {
                    Partner::None
                };
            };
            if bytes[found..].starts_with(b"\"\"") {
                from = found + 2;
                continue;
            }
            let end = self.after_spaces(bytes, found + 1);
            let ends_cell = |byte: &u8| [self.delimiter, b'\n', b'\r'].contains(byte);
            return if bytes[found] == b'"' && bytes.get(end).is_none_or(ends_cell) {
                Partner::At(found, end)
            } else {
                Partner::None
            };
        }
    }

    /// In TSV, quotes on two lines may be words of two rows. They are one cell when it is a
    /// remark in an ignored column, or when one of the lines has too few cells to be a row.
    fn may_quote(&self, bytes: &[u8], cell: Range<usize>, column: usize) -> bool {
        if self.delimiter != b'\t' {
            return true;
        }
        let Some(first_line) = memchr2(b'\n', b'\r', &bytes[cell.clone()]) else {
            return true;
        };
        let is_remark = self.columns.role(column) == Role::Ignored && first_line > 1;
        is_remark || column + 1 < self.width.max(2) || bytes.get(cell.end) != Some(&b'\t')
    }
}
