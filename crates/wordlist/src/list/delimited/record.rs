//! The full rules for cutting delimited text into records and cells, quotes included.
//!
//! A *record* is the text of one row, which may span lines if a cell is quoted. A quote opens a
//! cell only if it has a *partner*: a later quote that ends the cell, with every quote between them
//! doubled, as in `"6"" nails"`. So a stray quote spoils one row at most, where other readers let
//! it swallow the rest of the file.
//!
//! TSV is often written with no quoting at all. There, a quote without a partner is just a letter.

use std::ops::Range;

use memchr::{memchr, memchr2, memchr3};

use crate::files::limits::MAX_LINE_BYTES;
use crate::files::line_ends::{after_line_end, find_line_end, is_line_end, whole_lines};
use crate::list::grid::Cell;
use crate::list::{Columns, Fault, Role};

pub(super) const QUOTE: u8 = b'"';

/// A row has at least a form and a lemma, even while the table's width is unknown.
const MIN_ROW_CELLS: usize = 2;

/// How the text of one table is cut into cells.
#[derive(Clone, Copy)]
pub(in crate::list) struct Dialect {
    pub(in crate::list) delimiter: u8,
    /// The columns in use. With `width`, they help to tell a quoted line break in TSV.
    pub(in crate::list) columns: Columns,
    /// How many cells a row has, or 0 while that is not known.
    pub(in crate::list) width: usize,
    /// Whether cells can be quoted. In TSV that ntvit wrote they cannot, and a quote is a letter.
    pub(in crate::list) has_quoting: bool,
}

/// The place of a cell in the text.
pub(super) struct RawCell {
    /// The bytes of the cell's content, without the quotes around it.
    content: Range<usize>,
    quoting: Quoting,
}

#[derive(Clone, Copy, PartialEq)]
enum Quoting {
    /// The cell is taken as it stands.
    Bare,
    /// The cell is in quotes, and a quote inside it is doubled.
    Quoted,
    /// The cell starts with a quote that has no partner. That spoils the row if the cell is in use.
    Unclosed,
}

/// Whether more lines may follow some text.
#[derive(Clone, Copy, PartialEq)]
enum TextEnd {
    Final,
    MoreMayFollow,
}

/// What the search for an opening quote's partner finds.
enum Partner {
    Found {
        closing_quote: usize,
        /// Where the cell ends, after any spaces that follow the quote.
        cell_end: usize,
    },
    Missing,
    /// The text ends too soon to tell.
    Unknown,
}

impl RawCell {
    /// The cell, given the `text` that it was cut from.
    #[inline]
    pub(super) fn to_cell<'a>(&self, column: usize, text: &'a str) -> Cell<'a> {
        let content = &text[self.content.clone()];
        let mut cell = Cell::new(column, content);
        match self.quoting {
            Quoting::Quoted if content.as_bytes().contains(&QUOTE) => {
                cell.text = content.replace("\"\"", "\"").into();
            }
            Quoting::Unclosed => cell.fault = Some(Fault::OpenQuote),
            Quoting::Quoted | Quoting::Bare => {}
        }
        cell
    }
}

impl Dialect {
    /// The dialect of a table whose columns are not known yet.
    pub(in crate::list) fn new(delimiter: u8) -> Self {
        Self {
            delimiter,
            columns: Columns::starting_at(0),
            width: 0,
            has_quoting: true,
        }
    }

    /// Puts the cells of the record at `start` in `cells`, and returns where its last line ends.
    pub(super) fn cut_record(&self, bytes: &[u8], start: usize, cells: &mut Vec<RawCell>) -> usize {
        self.try_cut_record(bytes, start, TextEnd::Final, cells)
            .expect("a record never waits for more of a text that has ended")
    }

    /// How many bytes of these whole lines make whole records.
    pub(in crate::list) fn whole_records(&self, lines: &[u8]) -> usize {
        let mut cells = Vec::new();
        let mut checked = 0;
        // A line without a quote is a whole record, so only those with one are cut.
        while let Some(distance) = memchr(QUOTE, &lines[checked..]) {
            let before_quote = &lines[checked..checked + distance];
            let start = checked + whole_lines(before_quote).len();
            match self.try_cut_record(lines, start, TextEnd::MoreMayFollow, &mut cells) {
                Some(end) => checked = after_line_end(lines, end),
                None => return start,
            }
        }
        lines.len()
    }

    /// As [`cut_record`](Self::cut_record), but returns `None` if the record's end depends on lines
    /// that may follow `bytes`.
    fn try_cut_record(
        &self,
        bytes: &[u8],
        start: usize,
        text_end: TextEnd,
        cells: &mut Vec<RawCell>,
    ) -> Option<usize> {
        // The limit counts from the record's start, so that it bounds all its cells together.
        let limit = start + MAX_LINE_BYTES;
        cells.clear();
        let mut cell_start = start;
        loop {
            let column = cells.len();
            let (cell, end) = self.cut_cell(bytes, cell_start, column, limit, text_end)?;
            cells.push(cell);
            if bytes.get(end) != Some(&self.delimiter) {
                return Some(end);
            }
            cell_start = end + 1;
        }
    }

    /// The cell at `start`, and where it ends. No partner is sought beyond the offset `limit`.
    #[inline]
    fn cut_cell(
        &self,
        bytes: &[u8],
        start: usize,
        column: usize,
        limit: usize,
        text_end: TextEnd,
    ) -> Option<(RawCell, usize)> {
        let opening = self.skip_spaces(bytes, start);
        if !self.has_quoting || bytes.get(opening) != Some(&QUOTE) {
            return Some(self.cut_unquoted_cell(bytes, start, Quoting::Bare));
        }
        match self.find_partner(bytes, opening, limit) {
            Partner::Found {
                closing_quote,
                cell_end,
            } if self.is_one_cell(bytes, opening..cell_end, column) => {
                let cell = RawCell {
                    content: opening + 1..closing_quote,
                    quoting: Quoting::Quoted,
                };
                Some((cell, cell_end))
            }
            Partner::Unknown if text_end == TextEnd::MoreMayFollow => None,
            _ if self.is_tsv() => Some(self.cut_unquoted_cell(bytes, start, Quoting::Bare)),
            _ => Some(self.cut_unquoted_cell(bytes, start, Quoting::Unclosed)),
        }
    }

    /// The cell from `start` to the next delimiter or line end, and where it ends.
    #[inline]
    fn cut_unquoted_cell(&self, bytes: &[u8], start: usize, quoting: Quoting) -> (RawCell, usize) {
        let end = match memchr3(self.delimiter, b'\n', b'\r', &bytes[start..]) {
            Some(length) => start + length,
            None => bytes.len(),
        };
        let content = start..end;
        (RawCell { content, quoting }, end)
    }

    fn is_tsv(&self) -> bool {
        self.delimiter == b'\t'
    }

    /// Skips the spaces that may stand around a quoted cell, as in `walks, "walk"`.
    fn skip_spaces(&self, bytes: &[u8], mut offset: usize) -> usize {
        while self.delimiter != b' ' && bytes.get(offset) == Some(&b' ') {
            offset += 1;
        }
        offset
    }

    /// Looks for the partner of the quote at `opening`, before the offset `limit`.
    fn find_partner(&self, bytes: &[u8], opening: usize, limit: usize) -> Partner {
        // No cell of TSV holds a tab, so there a tab ends the search too.
        let other_stop = if self.is_tsv() { b'\t' } else { QUOTE };
        let searched = &bytes[..limit.min(bytes.len())];
        let mut offset = opening + 1;
        loop {
            let ahead = searched.get(offset..).unwrap_or_default();
            let Some(distance) = memchr2(QUOTE, other_stop, ahead) else {
                let may_come_later = bytes.len() < limit;
                return if may_come_later {
                    Partner::Unknown
                } else {
                    Partner::Missing
                };
            };
            offset += distance;
            if !bytes[offset..].starts_with(&[QUOTE, QUOTE]) {
                return self.partner_at(bytes, offset);
            }
            offset += 2;
        }
    }

    /// Accepts the byte at `offset` as a partner if it is a quote that ends a cell.
    fn partner_at(&self, bytes: &[u8], offset: usize) -> Partner {
        let cell_end = self.skip_spaces(bytes, offset + 1);
        let ends_cell = bytes
            .get(cell_end)
            .is_none_or(|&byte| byte == self.delimiter || is_line_end(byte));
        if bytes[offset] == QUOTE && ends_cell {
            Partner::Found {
                closing_quote: offset,
                cell_end,
            }
        } else {
            Partner::Missing
        }
    }

    /// Whether the bytes in `span`, from a quote to its partner, are really one cell in `column`.
    ///
    /// The doubt arises only in TSV, where quotes on two lines may be letters: one row may end in
    /// the word `"`, and the next start with it.
    fn is_one_cell(&self, bytes: &[u8], span: Range<usize>, column: usize) -> bool {
        if !self.is_tsv() {
            return true;
        }
        let Some(first_line_length) = find_line_end(&bytes[span.clone()]) else {
            return true;
        };
        let has_text_after_quote = first_line_length > 1;
        let is_remark = self.columns.role(column) == Role::Ignored && has_text_after_quote;
        // If either line has too few cells to be a row, the two belong together.
        let is_first_line_short = column + 1 < self.width.max(MIN_ROW_CELLS);
        let is_last_line_short = bytes.get(span.end) != Some(&b'\t');
        is_remark || is_first_line_short || is_last_line_short
    }
}
