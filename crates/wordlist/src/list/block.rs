//! One thread's work on one block of a list.
//!
//! A list is cut into *blocks* of some thousand rows, which threads take in turn. A thread turns
//! its block into [`Row`]s with the list's [`BlockParser`], runs the caller's work on them, and
//! hands back a [`BlockTally`] of what it saw, from which the list's summary is made.

use std::collections::BTreeSet;
use std::mem;
use std::ops::Range;

use ntvit_text::characters::trim_padding;
use rustc_hash::FxHashSet;

use super::delimited::{self, Dialect};
use super::distinct::DistinctWords;
use super::formats::LineFormat;
use super::grid::Grid;
use super::head::{decode, lines};
use super::note::Notes;
use super::plan::Plan;
use super::{BadRow, Batch, Fault, Row, RowBuffer};
use crate::files::text::TextBlock;
use crate::files::{Encoding, Job};

/// A part of a list that can be read apart from the rest.
pub(super) struct Block {
    pub(super) content: BlockContent,
    /// How many bytes of the file had been read when the block was cut.
    pub(super) position: u64,
    /// Whether no more input was ready when the block was cut.
    pub(super) is_before_pause: bool,
}

pub(super) enum BlockContent {
    /// Lines of a text file.
    Text(TextBlock),
    /// The indices of some rows in the grid of a [`BlockParser::Grid`].
    GridRows(Range<usize>),
    /// Rows that need no parsing.
    Rows(RowBuffer),
}

/// How the blocks of one list become rows. All threads share it.
pub(super) enum BlockParser {
    /// The list is CSV, TSV or the like. The dialect says how a row is cut into cells, and the plan
    /// says how the cells become pairs.
    Delimited(Dialect, Plan),
    /// The list is text in a format with a shape of its own, such as CoNLL-U.
    Lines(Box<dyn LineFormat>),
    /// The list is a sheet or a JSON table, whose cells are all in memory.
    Grid(Grid, Plan),
    /// The list came from a program, and its blocks are rows already.
    None,
}

/// The text of a block, with a stand-in character for each damaged byte.
pub(super) struct DecodedBlock<'a> {
    pub(super) text: &'a str,
    pub(super) first_line: u64,
    /// The offsets of the stand-ins, in order.
    pub(super) damage: Vec<usize>,
    /// The encoding that the damaged bytes are not valid in.
    pub(super) encoding: Encoding,
}

/// What a block adds to the summary of its list.
pub(super) struct BlockTally {
    /// The number of good rows.
    pub(super) pairs: u64,
    /// The first good row: the inflected form, and the lemma with its tags.
    pub(super) first_pair: Option<(String, String)>,
    /// The bad rows, in the order of their lines.
    pub(super) bad: Vec<BadRow>,
    /// The lines of rows with more cells than expected.
    pub(super) wide: Vec<u64>,
    pub(super) notes: Notes,
    /// The columns that gave forms, though they had none in the rows that the layout was told from.
    pub(super) late_columns: BTreeSet<usize>,
    pub(super) distinct_words: DistinctWords,
    /// How many bytes of the file had been read when the block was cut.
    pub(super) position: u64,
}

impl Job for Block {
    fn is_before_pause(&self) -> bool {
        self.is_before_pause
    }
}

impl Block {
    /// Parses the block and runs `work` on its good rows.
    pub(super) fn process<R>(
        mut self,
        parser: &BlockParser,
        work: impl FnOnce(&mut Batch<'_>) -> R,
    ) -> (R, BlockTally) {
        let mut buffer = match &mut self.content {
            BlockContent::Rows(buffer) => mem::take(buffer),
            _ => RowBuffer::default(),
        };
        let mut lemma_above = String::new();
        let mut repaired = String::new();
        let plain_rows = parser.parse(&self.content, &mut lemma_above, &mut repaired, &mut buffer);
        let rows = merge_rows(plain_rows, &buffer);

        let mut batch = Batch {
            rows: &rows,
            rejected: Vec::new(),
        };
        let result = work(&mut batch);
        let rejected = batch.rejected;

        let pairs = rows.len().saturating_sub(rejected.len()) as u64;
        let first_pair = first_good_pair(&rows, &rejected);
        let distinct_words = DistinctWords::of(&rows);
        let mut bad = buffer.bad;
        bad.extend(rejected);
        bad.sort_by_key(|row| row.line);
        let tally = BlockTally {
            pairs,
            first_pair,
            bad,
            wide: buffer.wide,
            notes: buffer.notes,
            late_columns: buffer.late_columns,
            distinct_words,
            position: self.position,
        };
        (result, tally)
    }

    /// Parses the block now, for a list whose empty lemmas are filled from the row above.
    ///
    /// That row may be in the block before, so such blocks must be parsed in their order, with one
    /// `lemma_above` for all. No row of such a list is borrowed from the text, so the buffer gets
    /// every row.
    pub(super) fn parse_in_order(&mut self, parser: &BlockParser, lemma_above: &mut String) {
        let mut buffer = RowBuffer::default();
        parser.parse(&self.content, lemma_above, &mut String::new(), &mut buffer);
        self.content = BlockContent::Rows(buffer);
    }
}

/// The `plain_rows` and those of `buffer`, in the order of their lines.
fn merge_rows<'a>(plain_rows: Vec<Row<'a>>, buffer: &'a RowBuffer) -> Vec<Row<'a>> {
    let plain_count = plain_rows.len();
    let mut rows = plain_rows;
    rows.extend(buffer.rows());
    let has_both_kinds = plain_count > 0 && rows.len() > plain_count;
    if has_both_kinds {
        rows.sort_by_key(|row| row.line);
    }
    rows
}

/// The form and the tagged lemma of the first row whose line was not `rejected`.
fn first_good_pair(rows: &[Row<'_>], rejected: &[BadRow]) -> Option<(String, String)> {
    let rejected_lines: FxHashSet<u64> = rejected.iter().map(|row| row.line).collect();
    let row = rows
        .iter()
        .find(|row| !rejected_lines.contains(&row.line))?;
    let tagged_lemma = format!("{}{}", row.lemma, row.tags);
    Some((row.inflected.to_owned(), tagged_lemma))
}

impl BlockParser {
    /// How many bytes of these whole lines can be read apart from the lines that follow.
    pub(super) fn block_end(&self, lines: &[u8]) -> usize {
        match self {
            Self::Delimited(dialect, _) => dialect.whole_records(lines),
            Self::Lines(format) => format.block_end(lines),
            Self::Grid(..) | Self::None => lines.len(),
        }
    }

    /// Returns the *plain* rows, whose words can be borrowed from `content` as they stand, and
    /// copies the others into `buffer`.
    ///
    /// `lemma_above` is the last lemma written, for a list whose empty lemmas are filled down.
    /// `repaired` is room for a copy of the text, which is needed only if the text has damaged
    /// bytes.
    fn parse<'a>(
        &self,
        content: &'a BlockContent,
        lemma_above: &mut String,
        repaired: &'a mut String,
        buffer: &mut RowBuffer,
    ) -> Vec<Row<'a>> {
        match (self, content) {
            (Self::Delimited(dialect, plan), BlockContent::Text(block)) => {
                let block = DecodedBlock::new(block, repaired);
                return delimited::parse(&block, *dialect, plan, lemma_above, buffer);
            }
            (Self::Lines(format), BlockContent::Text(block)) => {
                let block = DecodedBlock::new(block, repaired);
                parse_lines(&block, format.as_ref(), lemma_above, buffer);
            }
            (Self::Grid(grid, plan), BlockContent::GridRows(rows)) => {
                let mut cells = Vec::new();
                for row in rows.clone() {
                    cells.clear();
                    cells.extend(grid.row(row));
                    plan.add(grid.line(row), &cells, lemma_above, buffer);
                }
            }
            // The content is rows already.
            _ => {}
        }
        Vec::new()
    }
}

/// Gives `format` each line of `block` that is neither blank nor damaged.
fn parse_lines(
    block: &DecodedBlock<'_>,
    format: &dyn LineFormat,
    lemma_above: &mut String,
    buffer: &mut RowBuffer,
) {
    let mut start = 0;
    for (number, padded_line) in lines(block.text, block.first_line) {
        let end = start + padded_line.len();
        let line = trim_padding(padded_line);
        if block.is_damaged(start..end) {
            buffer.add_bad_row(number, Fault::Damaged(block.encoding));
            // The line may have had a lemma, so the rows below must not get an earlier one.
            lemma_above.clear();
        } else if !line.is_empty() {
            format.read(number, line, lemma_above, buffer);
        }
        start = end;
    }
}

impl<'a> DecodedBlock<'a> {
    fn new(block: &'a TextBlock, repaired: &'a mut String) -> Self {
        let (text, damage) = decode(&block.bytes, repaired);
        Self {
            text,
            first_line: block.first_line,
            damage,
            encoding: block.encoding,
        }
    }

    /// The offset of the first damaged byte from `start` on.
    #[inline]
    pub(super) fn next_damage(&self, start: usize) -> Option<usize> {
        let index = self.damage.partition_point(|&offset| offset < start);
        self.damage.get(index).copied()
    }

    /// Whether any of these bytes is damaged.
    #[inline]
    pub(super) fn is_damaged(&self, bytes: Range<usize>) -> bool {
        self.next_damage(bytes.start)
            .is_some_and(|offset| offset < bytes.end)
    }
}
