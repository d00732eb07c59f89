//! The fast path for the plain rows of delimited text.
//!
//! A row is *plain* if it is one pair that stands in the text as it is, like `walks,walk,V;PRS`. It
//! has no quote, no damaged byte and no empty word, and is no comment, header or list of *variants*
//! such as `dreamed/dreamt`. Its words are borrowed from the text. Almost every row of a large list
//! is read here.
//!
//! The fast path never reports a fault. It stops at the first row that it is unsure of, and leaves
//! that row to the full rules in `record.rs` and to the table's `Plan`, which says how cells become
//! pairs. So it may be cautious without changing any result.

use memchr::{memchr, memchr_iter};
use ntvit_text::Tags;
use ntvit_text::characters::trim_padding;
use ntvit_text::tags::MARK;

use super::RecordStart;
use super::record::QUOTE;
use super::scanner::CellEndScanner;
use crate::files::line_ends::is_line_end;
use crate::list::block::DecodedBlock;
use crate::list::plan::{Guards, Plan, whole_number};
use crate::list::{Columns, Role, Row};

/// Reads runs of plain rows in one block.
pub(super) struct PlainRowReader<'p> {
    delimiter: u8,
    plan: &'p Plan,
    /// A copy of the plan's columns, which are needed for every cell.
    columns: Columns,
    /// Whether a word may hold variants, or attached tags as in `walk+V`. If not, no word is
    /// searched for them.
    may_have_symbols: bool,
}

/// The cells in use of a row that was cut at its delimiters.
struct PlainCells<'a> {
    inflected: &'a str,
    lemma: &'a str,
    tags: &'a str,
    count: Option<u64>,
    /// The offset of the byte after the last cell.
    end: usize,
    /// That byte. The row is whole only if it is a line end.
    end_byte: u8,
}

impl<'p> PlainRowReader<'p> {
    /// A reader for the block with this `text`, or `None` if none of its rows is sure to be plain.
    pub(super) fn for_text(text: &str, delimiter: u8, plan: &'p Plan) -> Option<Self> {
        if !plan.has_plain_rows() {
            return None;
        }
        // A leading apostrophe may be a *guard*, which keeps `-ing` from being read as a formula.
        // If that is in doubt the row needs a note, which only the plan can make.
        if plan.guards == Guards::Doubtful && has_leading_apostrophe(text, delimiter) {
            return None;
        }
        let has_tag_mark = memchr(MARK as u8, text.as_bytes()).is_some();
        Some(Self {
            delimiter,
            plan,
            columns: plan.columns,
            may_have_symbols: has_tag_mark || plan.conventions.expects_variants(),
        })
    }

    /// Appends rows from `start` on for as long as they are plain. Returns the start of the first
    /// that is not, or the end of the block.
    pub(super) fn read_rows<'a>(
        &self,
        block: &DecodedBlock<'a>,
        mut start: RecordStart,
        rows: &mut Vec<Row<'a>>,
    ) -> RecordStart {
        // The end of the block ends a row. A damaged byte does not: the text is cut there and
        // treated as if a quote followed, so that its row is not plain.
        let (text, byte_after_text) = match block.next_damage(start.offset) {
            None => (block.text, b'\n'),
            Some(offset) => (&block.text[..=offset], QUOTE),
        };
        let bytes = text.as_bytes();
        let mut scanner = CellEndScanner::new(bytes, start.offset, self.delimiter);
        while start.offset < bytes.len() {
            let Some(cells) = self.cut_cells(text, start.offset, byte_after_text, &mut scanner)
            else {
                break;
            };
            if !self.is_plain(&cells, bytes[start.offset]) {
                break;
            }
            rows.push(Row {
                line: start.line,
                inflected: cells.inflected,
                lemma: cells.lemma,
                tags: Tags::new(cells.tags),
                count: cells.count,
                starts_sentence: false,
            });
            start.line += 1;
            start.offset = (cells.end + 1).min(bytes.len());
            // The scanner stops at the LF of a CRLF too, and must be taken past it.
            if cells.end_byte == b'\r' && bytes.get(start.offset) == Some(&b'\n') {
                start.offset = scanner.next_end() + 1;
            }
        }
        start
    }

    /// Cuts cells from `row_start` on, until one ends in something other than the delimiter.
    /// Returns `None` for a row with a count that is no number, or with too many cells.
    #[inline(always)]
    fn cut_cells<'a>(
        &self,
        text: &'a str,
        row_start: usize,
        byte_after_text: u8,
        scanner: &mut CellEndScanner<'_>,
    ) -> Option<PlainCells<'a>> {
        let mut inflected = "";
        let mut lemma = "";
        let mut tags = "";
        let mut count = None;
        let mut column = 0;
        let mut start = row_start;
        loop {
            let end = scanner.next_end();
            let end_byte = text.as_bytes().get(end).copied().unwrap_or(byte_after_text);
            match self.columns.role(column) {
                Role::Inflected => inflected = trim_padding(&text[start..end]),
                Role::Lemma => lemma = trim_padding(&text[start..end]),
                Role::Tags => tags = &text[start..end],
                _ if end == start => {}
                _ if Some(column) == self.plan.count => {
                    count = Some(whole_number(&text[start..end])?);
                }
                _ if column >= self.plan.width => return None,
                _ => {}
            }
            if end_byte != self.delimiter {
                return Some(PlainCells {
                    inflected,
                    lemma,
                    tags,
                    count,
                    end,
                    end_byte,
                });
            }
            column += 1;
            start = end + 1;
        }
    }

    /// Whether a row that starts with `first_byte` and has these `cells` is a pair as it stands.
    #[inline(always)]
    fn is_plain(&self, cells: &PlainCells<'_>, first_byte: u8) -> bool {
        let words = [cells.inflected, cells.lemma];
        let conventions = &self.plan.conventions;
        is_line_end(cells.end_byte)
            && !cells.inflected.is_empty()
            && !cells.lemma.is_empty()
            && conventions.is_plain(first_byte, words, self.may_have_symbols)
    }
}

/// Whether some cell that is not quoted starts with an apostrophe.
fn has_leading_apostrophe(text: &str, delimiter: u8) -> bool {
    let bytes = text.as_bytes();
    memchr_iter(b'\'', bytes).any(|offset| match bytes[..offset].last() {
        None => true,
        Some(&before) => before == delimiter || is_line_end(before),
    })
}
