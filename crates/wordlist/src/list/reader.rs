//! Opening a list and running work over its rows.

use super::block::{Block, Content, Parser};
use super::distinct::Distinct;
use super::note::Notes;
use super::open::{Opened, open};
use super::source::Source;
use super::{Batch, Fault, Layout, Listed, Options, RowBuffer, Summary, Syntax};
use crate::files::{Input, ReadError, map_in_order};

/// A word list whose first rows have been looked at.
pub struct List {
    opened: Opened,
    fills_down: bool,
    progress: Box<dyn FnMut(u64) + Send>,
}

impl List {
    /// Detects the format, the header and the columns. Of a workbook it takes one sheet.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no list, or lacks a sheet or column that `options` name.
    pub fn open(input: Input, options: &Options) -> Result<Self, ReadError> {
        Ok(Self::new(
            open(input, options, false)?.swap_remove(0),
            options.fill_down,
        ))
    }

    /// As [`open`](Self::open), but a workbook gives a list for each sheet that has one. If there
    /// are several, they are named as in `book.xlsx[Verbs]`. [`Options::sheet`] may name several,
    /// with commas between them.
    ///
    /// # Errors
    ///
    /// As for `open`.
    #[doc(hidden)]
    pub fn open_all(input: Input, options: &Options) -> Result<Vec<Self>, ReadError> {
        let lists = open(input, options, true)?.into_iter();
        Ok(lists
            .map(|opened| Self::new(opened, options.fill_down))
            .collect())
    }

    /// A list of rows that a program has, which it says are from a source in `syntax`.
    #[doc(hidden)]
    pub fn from_buffers(
        name: &str,
        syntax: Syntax,
        buffers: impl Iterator<Item = RowBuffer> + Send + 'static,
    ) -> Self {
        let (source, layout) = (
            Source::Buffers(Box::new(buffers)),
            Layout::of(syntax, false),
        );
        Self::new(
            Opened {
                name: name.to_owned(),
                source,
                parser: Parser::None,
                layout,
                notes: Notes::default(),
            },
            false,
        )
    }

    fn new(opened: Opened, fills_down: bool) -> Self {
        Self {
            opened,
            fills_down,
            progress: Box::new(|_| {}),
        }
    }

    /// The name that messages use.
    #[doc(hidden)]
    pub fn name(&self) -> &str {
        &self.opened.name
    }

    /// Has `progress` told how many bytes of the file are done, after each block.
    pub fn with_progress(self, progress: impl FnMut(u64) + Send + 'static) -> Self {
        let progress = Box::new(progress);
        Self { progress, ..self }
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
        let Opened {
            name,
            mut source,
            parser,
            mut layout,
            mut notes,
        } = self.opened;
        let (mut pairs, mut first_pair, mut misfits) = (0, None, 0);
        let (mut bad, mut wide) = (Listed::default(), Listed::default());
        let mut distinct = Distinct::of(&[]);
        let (fills_down, mut above) = (self.fills_down, String::new());
        let blocks = std::iter::from_fn(|| source.next_block(&parser).transpose()).map(|block| {
            let block = block?;
            Ok(if fills_down {
                parsed(block, &parser, &mut above)
            } else {
                block
            })
        });
        map_in_order(
            blocks,
            states,
            new_state,
            |state, block| block.process(&parser, |batch| work(state, batch)),
            |(result, tally)| {
                pairs += tally.pairs;
                first_pair = first_pair.take().or(tally.first_pair);
                misfits += tally.bad.iter().filter(|row| is_misfit(&row.fault)).count() as u64;
                bad.extend(tally.bad);
                wide.extend(tally.wide);
                notes.merge(&tally.notes);
                tally
                    .late_columns
                    .into_iter()
                    .for_each(|column| layout.add_forms(column));
                distinct.merge(&tally.distinct);
                (self.progress)(tally.position);
                consume(result)
            },
        )?;
        let looks_swapped = distinct.forms_repeat_more()
            || layout.findings.looks_swapped && !distinct.lemmas_repeat_more();
        Ok(Summary {
            name,
            format: source.into_format(),
            layout,
            pairs,
            first_pair,
            bad,
            wide,
            looks_swapped,
            notes,
            misfits,
        })
    }
}

/// A lemma may be filled down from the block before, so such blocks are parsed in their order.
/// Every row is then copied.
fn parsed(block: Block, parser: &Parser, above: &mut String) -> Block {
    let mut buffer = RowBuffer::default();
    parser.parse(&block.content, above, &mut String::new(), &mut buffer);
    Block {
        content: Content::Rows(buffer),
        ..block
    }
}

/// Whether a row is bad for not fitting the layout, and not for what is in its words.
fn is_misfit(fault: &Fault) -> bool {
    use Fault::*;
    matches!(
        fault,
        Missing(_) | Empty(_) | Break(_) | OpenQuote(_) | Expected(_) | Nested(_) | NotACount
    )
}
