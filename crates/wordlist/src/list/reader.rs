//! Opening a list and running work over its rows.

use super::block::Block;
use super::distinct::Distinct;
use super::picked::Picked;
use super::record::Dialect;
use super::{Batch, Columns, Format, Layout, Listed, Summary, head, workbook};
use crate::files::text::{Pace, Text};
use crate::files::{Encoding, Input, ReadError, map_in_order};

/// Small enough that a block, its rows and what is made of them stay in a core's own cache.
const BLOCK_BYTES: usize = 64 << 10;

/// What to take as given. Everything else is detected.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The character between cells. One that fails [`Options::is_delimiter`] is ignored.
    pub delimiter: Option<u8>,
    /// The encoding of a text file without a byte-order mark.
    pub encoding: Option<Encoding>,
    /// A workbook's sheet, by name or by number from 1.
    pub sheet: Option<String>,
    /// Whether there is a header.
    pub header: Option<bool>,
    /// The columns, whatever a header says.
    pub columns: Option<Columns>,
}

impl Options {
    /// Whether `byte` can separate cells: ASCII, and no quote or line end.
    pub fn is_delimiter(byte: u8) -> bool {
        byte < 0x7f && !b"\"\r\n".contains(&byte)
    }
}

/// A word list whose first rows have been looked at.
pub struct List {
    name: String,
    source: Source,
    layout: Layout,
    progress: Box<dyn FnMut(u64) + Send>,
}

enum Source {
    Text(Box<Text>, u8),
    Sheet(std::vec::IntoIter<Block>, Format),
}

impl List {
    /// Detects the format, the header and the columns.
    pub fn open(mut input: Input, options: &Options) -> Result<Self, ReadError> {
        let name = input.name().to_owned();
        let (source, layout) = if input.head()?.starts_with(workbook::MAGIC) {
            let (blocks, format, layout) = workbook::read(input, options)?;
            (Source::Sheet(blocks.into_iter(), format), layout)
        } else {
            let mut text = Text::new(input, options.encoding, Pace::Patient, BLOCK_BYTES)?;
            let (delimiter, layout) = head::read(&mut text, options)?;
            (Source::Text(Box::new(text), delimiter), layout)
        };
        Ok(Self { name, source, layout, progress: Box::new(|_| {}) })
    }

    /// A list of rows that are already in memory. They are checked as those of a file are.
    pub fn from_rows<'a>(name: &str, rows: impl IntoIterator<Item = super::Row<'a>>) -> Self {
        let mut blocks = Vec::new();
        let mut rows = rows.into_iter().peekable();
        while rows.peek().is_some() {
            let mut picked = Picked::default();
            rows.by_ref().take(4096).for_each(|row| picked.push(&row));
            blocks.push(Block { text: None, picked, position: 0 });
        }
        let source = Source::Sheet(blocks.into_iter(), Format::Memory);
        let layout = Layout::detect(&[], &Options::default());
        Self { name: name.to_owned(), source, layout, progress: Box::new(|_| {}) }
    }

    /// Has `progress` told how many bytes of the file are done, after each block.
    pub fn with_progress(self, progress: impl FnMut(u64) + Send + 'static) -> Self {
        let progress = Box::new(progress);
        Self { progress, ..self }
    }

    /// Runs `work` on each block of good rows in parallel, and `consume` on its results in the
    /// list's order; see [`map_in_order`]. Bad rows are not an error, but part of the summary.
    pub fn process<S: Send, R: Send, E: From<ReadError> + Send>(
        mut self,
        states: &mut Vec<S>,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &mut Batch<'_>) -> R + Sync,
        mut consume: impl FnMut(R) -> Result<(), E> + Send,
    ) -> Result<Summary, E> {
        let shape = self.layout.shape();
        // A table of alignments in CSV has apostrophes that keep its words text in a spreadsheet.
        let is_guarded =
            self.layout.is_alignments && matches!(self.source, Source::Text(_, b',' | b';'));
        let (mut pairs, mut first_pair) = (0, None);
        let (mut bad, mut wide) = (Listed::default(), Listed::default());
        let mut distinct = Distinct::of(&[]);
        let blocks = std::iter::from_fn(|| self.source.next_block(shape.columns).transpose());
        map_in_order(
            blocks.map(|block| block.map_err(E::from)),
            states,
            new_state,
            |state, block| block.process(shape, is_guarded, |batch| work(state, batch)),
            |(result, tally)| {
                pairs += tally.pairs;
                first_pair = first_pair.take().or(tally.first_pair);
                bad.extend(tally.bad);
                wide.extend(tally.wide);
                distinct.merge(&tally.distinct);
                (self.progress)(tally.position);
                consume(result)
            },
        )?;
        Ok(Summary {
            name: self.name,
            format: self.source.into_format(),
            layout: self.layout,
            pairs,
            first_pair,
            bad,
            wide,
            looks_swapped: distinct.forms_repeat_more(),
        })
    }
}

impl Source {
    fn next_block(&mut self, columns: Columns) -> Result<Option<Block>, ReadError> {
        match self {
            Self::Sheet(blocks, _) => Ok(blocks.next()),
            Self::Text(text, delimiter) => {
                let delimiter = *delimiter;
                let dialect = Dialect { delimiter, columns };
                let block = text.next_block(|lines| dialect.whole_records(lines))?;
                Ok(block.map(|block| Block {
                    text: Some((block, delimiter)),
                    picked: Picked::default(),
                    position: text.input().position(),
                }))
            }
        }
    }

    fn into_format(self) -> Format {
        match self {
            Self::Sheet(_, format) => format,
            Self::Text(text, delimiter) => Format::Text {
                delimiter,
                encoding: text.encoding(),
                guess: text.guess().cloned(),
                gzipped: text.input().is_gzipped(),
            },
        }
    }
}
