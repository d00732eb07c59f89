//! Opening a list and running work over its rows.
//!
//! A [`List`] is used in two steps. Opening it looks at its first rows and settles its format,
//! header and columns (see `open/mod.rs`). [`List::process`] then cuts it into *blocks* of rows,
//! reads them on several threads, and adds up what the blocks report into a [`Summary`].

use std::iter;

use super::block::{BlockParser, BlockTally};
use super::diagnosis::is_misfit;
use super::distinct::DistinctWords;
use super::note::Notes;
use super::open::{OpenedList, SheetLimit, open};
use super::source::BlockSource;
use super::{BadRow, Batch, Format, Layout, Listed, Options, RowBuffer, Summary, Syntax};
use crate::files::{Input, ReadError, map_in_order};

/// A word list whose first rows have been looked at.
pub struct List {
    opened: OpenedList,
    fills_down: bool,
    report_progress: Box<dyn FnMut(u64) + Send>,
}

impl List {
    /// Detects the format, the header and the columns. Only one sheet of a workbook is read.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no list, or lacks a sheet or column that `options` name.
    pub fn open(input: Input, options: &Options) -> Result<Self, ReadError> {
        let mut lists = open(input, options, SheetLimit::One)?;
        Ok(Self::new(lists.swap_remove(0), options.fill_down))
    }

    /// As [`open`](Self::open), but a workbook gives a list for each sheet that `options` name, or
    /// else for each sheet that seems to hold a list. If there are several, they are named as in
    /// `book.xlsx[Verbs]`.
    ///
    /// # Errors
    ///
    /// As for `open`.
    pub fn open_all(input: Input, options: &Options) -> Result<Vec<Self>, ReadError> {
        let mut lists = Vec::new();
        for opened in open(input, options, SheetLimit::Any)? {
            lists.push(Self::new(opened, options.fill_down));
        }
        Ok(lists)
    }

    /// A list of rows that are already in memory. `name` and `syntax` are what its summary will
    /// say.
    pub fn from_buffers(
        name: &str,
        syntax: Syntax,
        buffers: impl Iterator<Item = RowBuffer> + Send + 'static,
    ) -> Self {
        let is_inferred = false;
        let opened = OpenedList {
            name: name.to_owned(),
            source: BlockSource::Buffers(Box::new(buffers)),
            parser: BlockParser::None,
            layout: Layout::of(syntax, is_inferred),
            notes: Notes::default(),
        };
        let fills_down = false;
        Self::new(opened, fills_down)
    }

    fn new(opened: OpenedList, fills_down: bool) -> Self {
        Self {
            opened,
            fills_down,
            report_progress: Box::new(|_| {}),
        }
    }

    /// The name that messages use.
    pub fn name(&self) -> &str {
        &self.opened.name
    }

    /// Calls `progress` after each block, with the number of the file's bytes that are done.
    pub fn with_progress(mut self, progress: impl FnMut(u64) + Send + 'static) -> Self {
        self.report_progress = Box::new(progress);
        self
    }

    /// Runs `work` on each block of good rows in parallel, and `consume` on its results in the
    /// list's order; see [`map_in_order`]. Bad rows are not an error, but part of the summary.
    ///
    /// # Errors
    ///
    /// If the file cannot be read to its end, or `consume` fails.
    pub fn process<S: Send, R: Send, E: From<ReadError> + Send>(
        mut self,
        states: &mut Vec<S>,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &mut Batch<'_>) -> R + Sync,
        mut consume: impl FnMut(R) -> Result<(), E> + Send,
    ) -> Result<Summary, E> {
        let mut source = self.opened.source;
        let parser = self.opened.parser;
        let mut totals = ListTotals::new(self.opened.layout, self.opened.notes);

        let mut lemma_above = String::new();
        let blocks = iter::from_fn(|| {
            let mut next = source.next_block(&parser);
            if self.fills_down
                && let Ok(Some(block)) = &mut next
            {
                block.parse_in_order(&parser, &mut lemma_above);
            }
            next.map_err(E::from).transpose()
        });
        map_in_order(
            blocks,
            states,
            new_state,
            |state, block| block.process(&parser, |batch| work(state, batch)),
            |(result, tally)| {
                (self.report_progress)(tally.position);
                totals.add(tally);
                consume(result)
            },
        )?;
        Ok(totals.into_summary(self.opened.name, source.into_format()))
    }
}

/// The sum of the tallies of the blocks so far. Most fields are as in [`Summary`].
struct ListTotals {
    layout: Layout,
    notes: Notes,
    pairs: u64,
    first_pair: Option<(String, String)>,
    bad: Listed<BadRow>,
    misfits: u64,
    wide: Listed<u64>,
    distinct_words: DistinctWords,
}

impl ListTotals {
    fn new(layout: Layout, notes: Notes) -> Self {
        Self {
            layout,
            notes,
            pairs: 0,
            first_pair: None,
            bad: Listed::default(),
            misfits: 0,
            wide: Listed::default(),
            distinct_words: DistinctWords::of(&[]),
        }
    }

    /// Adds the tally of the next block.
    fn add(&mut self, tally: BlockTally) {
        self.pairs += tally.pairs;
        if self.first_pair.is_none() {
            self.first_pair = tally.first_pair;
        }
        let misfits = tally.bad.iter().filter(|row| is_misfit(&row.fault));
        self.misfits += misfits.count() as u64;
        self.bad.extend(tally.bad);
        self.wide.extend(tally.wide);
        self.notes.merge(&tally.notes);
        for column in tally.late_columns {
            self.layout.add_forms(column);
        }
        self.distinct_words.merge(&tally.distinct_words);
    }

    /// Whether the columns seem to be swapped. If one column clearly repeats more over the whole
    /// list, that decides. Otherwise the verdict on the rows that were sampled at opening stands.
    fn looks_swapped(&self) -> bool {
        if self.distinct_words.forms_repeat_more() {
            return true;
        }
        self.layout.findings.looks_swapped && !self.distinct_words.lemmas_repeat_more()
    }

    fn into_summary(self, name: String, format: Format) -> Summary {
        Summary {
            name,
            format,
            looks_swapped: self.looks_swapped(),
            layout: self.layout,
            pairs: self.pairs,
            first_pair: self.first_pair,
            bad: self.bad,
            wide: self.wide,
            notes: self.notes,
            misfits: self.misfits,
        }
    }
}
