//! One thread's work on one block of a list.

use std::collections::BTreeSet;
use std::mem;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::delimited::{self, Dialect, Lines};
use super::distinct::Distinct;
use super::formats::LineFormat;
use super::grid::Grid;
use super::head::{decode, lines};
use super::note::Notes;
use super::plan::Plan;
use super::{BadRow, Batch, Fault, Row, RowBuffer};
use crate::files::text::TextBlock;
use crate::files::{Job, trim_padding};

/// How the blocks of one list become rows. All threads share it.
pub(super) enum Parser {
    Delimited(Dialect, Plan),
    Lines(Box<dyn LineFormat>),
    Grid(Grid, Plan),
    /// The blocks are rows already.
    None,
}

pub(super) enum Content {
    Text(TextBlock),
    GridRows(Range<usize>),
    Rows(RowBuffer),
}

pub(super) struct Block {
    pub(super) content: Content,
    /// How many bytes of the file had been read when the block was cut.
    pub(super) position: u64,
    pub(super) is_before_pause: bool,
}

impl Job for Block {
    fn is_before_pause(&self) -> bool {
        self.is_before_pause
    }
}

/// What a block adds to the summary.
pub(super) struct Tally {
    pub(super) pairs: u64,
    pub(super) first_pair: Option<(String, String)>,
    pub(super) bad: Vec<BadRow>,
    pub(super) wide: Vec<u64>,
    pub(super) notes: Notes,
    pub(super) late_columns: BTreeSet<usize>,
    pub(super) distinct: Distinct,
    pub(super) position: u64,
}

impl Parser {
    /// How many bytes of these whole lines make a block.
    pub(super) fn block_end(&self, lines: &[u8]) -> usize {
        match self {
            Self::Delimited(dialect, _) => dialect.whole_records(lines),
            Self::Lines(format) => format.block_end(lines),
            _ => lines.len(),
        }
    }

    /// Returns the rows that borrow from `content`, and adds the others to `buffer`. `above` is
    /// the last lemma written, and `repaired` is room for a copy of damaged text.
    pub(super) fn parse<'a>(
        &self,
        content: &'a Content,
        above: &mut String,
        repaired: &'a mut String,
        buffer: &mut RowBuffer,
    ) -> Vec<Row<'a>> {
        let mut rows = Vec::new();
        match (self, content) {
            (Self::Delimited(dialect, plan), Content::Text(block)) => {
                let (text, damage) = decode(&block.bytes, repaired);
                let lines = Lines {
                    text,
                    damage,
                    first_line: block.first_line,
                    encoding: block.encoding,
                };
                rows.reserve(text.len() / 16);
                delimited::parse(&lines, *dialect, plan, above, &mut rows, buffer);
            }
            (Self::Lines(format), Content::Text(block)) => {
                let ((text, damage), mut end) = (decode(&block.bytes, repaired), 0);
                for (number, line) in lines(text, block.first_line) {
                    let next_damage = damage.get(damage.partition_point(|&at| at < end));
                    end += line.len();
                    if next_damage.is_some_and(|&at| at < end) {
                        buffer
                            .bad
                            .push(BadRow::new(number, Fault::Damaged(block.encoding)));
                        above.clear();
                    } else if !trim_padding(line).is_empty() {
                        format.read(number, trim_padding(line), above, buffer);
                    }
                }
            }
            (Self::Grid(grid, plan), Content::GridRows(range)) => {
                let mut cells = Vec::new();
                for row in range.clone() {
                    cells.clear();
                    cells.extend(grid.row(row));
                    plan.add(grid.line(row), &cells, above, buffer);
                }
            }
            _ => {}
        }
        rows
    }
}

impl Block {
    pub(super) fn process<R>(
        mut self,
        parser: &Parser,
        work: impl FnOnce(&mut Batch<'_>) -> R,
    ) -> (R, Tally) {
        let mut buffer = match &mut self.content {
            Content::Rows(buffer) => mem::take(buffer),
            _ => RowBuffer::default(),
        };
        let mut repaired = String::new();
        let mut rows = parser.parse(
            &self.content,
            &mut String::new(),
            &mut repaired,
            &mut buffer,
        );
        let (mut bad, wide, notes) = (
            mem::take(&mut buffer.bad),
            mem::take(&mut buffer.wide),
            mem::take(&mut buffer.notes),
        );
        let late_columns = mem::take(&mut buffer.late_columns);
        let plain = rows.len();
        rows.extend(buffer.rows());
        if plain > 0 && rows.len() > plain {
            rows.sort_by_key(|row| row.line);
        }
        let mut batch = Batch {
            rows: &rows,
            rejected: Vec::new(),
        };
        let result = work(&mut batch);
        let pairs = rows.len().saturating_sub(batch.rejected.len()) as u64;
        let rejected = FxHashSet::from_iter(batch.rejected.iter().map(|row| row.line));
        bad.append(&mut batch.rejected);
        bad.sort_by_key(|row| row.line);
        let owned = |row: &Row<'_>| {
            (
                row.inflected.to_owned(),
                format!("{}{}", row.lemma, row.tags),
            )
        };
        let first_pair = rows
            .iter()
            .find(|row| !rejected.contains(&row.line))
            .map(owned);
        let distinct = Distinct::of(&rows);
        (
            result,
            Tally {
                pairs,
                first_pair,
                bad,
                wide,
                notes,
                late_columns,
                distinct,
                position: self.position,
            },
        )
    }
}
