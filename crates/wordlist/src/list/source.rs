//! Cutting a list into blocks.
//!
//! A *block* is a part of a list that one thread can parse on its own, which `block.rs` does. Only
//! one thread at a time can cut the next block, so as little as possible is done here.

use std::collections::VecDeque;

use super::block::{Block, BlockContent, BlockParser};
use super::head::line_start;
use super::{Format, RowBuffer};
use crate::files::ReadError;
use crate::files::line_ends::count_line_ends;
use crate::files::text::{TextBlock, TextReader};

/// The usual size of a block of text. It is small enough that a block, its rows and what is made of
/// them stay in a core's own cache.
pub(super) const BLOCK_BYTES: usize = 64 << 10;

/// The rows in a block of a *grid*, a table that is wholly in memory. At 16 bytes a row, that is as
/// much as a block of text.
const BLOCK_ROWS: usize = 4096;

/// Where the blocks of a list come from.
pub(super) enum BlockSource {
    Text(Box<TextSource>),
    Grid(GridSource),
    /// A program gives the blocks, as rows.
    Buffers(Box<dyn Iterator<Item = RowBuffer> + Send>),
}

/// A text file that is read as its blocks are asked for.
pub(super) struct TextSource {
    text: TextReader,
    /// The delimiter, if the file is a table. Only the summary needs it.
    delimiter: Option<u8>,
    /// The blocks that have been cut and not yet handed out.
    queue: VecDeque<TextBlock>,
}

/// A table that is in memory already. The parser holds its cells, so a block only names rows.
pub(super) struct GridSource {
    next_row: usize,
    row_count: usize,
    /// The size of the file that the table came from, in which progress is measured.
    file_bytes: u64,
    format: Format,
}

impl BlockSource {
    pub(super) fn of_text(text: TextReader, delimiter: Option<u8>) -> Self {
        Self::Text(Box::new(TextSource {
            text,
            delimiter,
            queue: VecDeque::new(),
        }))
    }

    pub(super) fn of_grid(row_count: usize, file_bytes: u64, format: Format) -> Self {
        Self::Grid(GridSource {
            next_row: 0,
            row_count,
            file_bytes,
            format,
        })
    }

    /// The next block, or `None` at the end. `parser` says where a block of text may end.
    pub(super) fn next_block(&mut self, parser: &BlockParser) -> Result<Option<Block>, ReadError> {
        match self {
            Self::Text(source) => source.next_block(parser),
            Self::Grid(source) => Ok(source.next_block()),
            Self::Buffers(buffers) => Ok(buffers.next().map(|rows| Block {
                content: BlockContent::Rows(rows),
                position: 0,
                is_before_pause: false,
            })),
        }
    }

    /// The kind of file. Call it after the last block, since an encoding may show only late.
    pub(super) fn into_format(self) -> Format {
        match self {
            Self::Text(source) => format_of(&source.text, source.delimiter),
            Self::Grid(source) => source.format,
            Self::Buffers(_) => Format::Memory,
        }
    }
}

impl TextSource {
    fn next_block(&mut self, parser: &BlockParser) -> Result<Option<Block>, ReadError> {
        if self.queue.is_empty()
            && let Some(text) = self.text.next_block(|lines| parser.block_end(lines))?
        {
            self.cut_into_queue(text, parser);
        }
        let Some(text) = self.queue.pop_front() else {
            return Ok(None);
        };
        Ok(Some(Block {
            position: self.text.input().position(),
            is_before_pause: text.is_before_pause,
            content: BlockContent::Text(text),
        }))
    }

    /// Queues `text` in blocks of the usual size. The text that was read ahead to infer the columns
    /// may be many blocks long, and one thread would otherwise get it all.
    fn cut_into_queue(&mut self, mut text: TextBlock, parser: &BlockParser) {
        let mut start = 0;
        let mut block_bytes = BLOCK_BYTES;
        // Up to two blocks' worth stays whole, so that an ordinary read is not copied again.
        while text.bytes.len() - start > 2 * block_bytes {
            let rest = &text.bytes[start..];
            let lines = &rest[..line_start(rest, block_bytes)];
            let block = &lines[..parser.block_end(lines)];
            if block.is_empty() {
                // One record, such as a row with a long quoted cell, is larger than a block.
                block_bytes *= 2;
                continue;
            }
            self.queue.push_back(TextBlock {
                bytes: block.to_vec(),
                first_line: text.first_line,
                encoding: text.encoding,
                is_before_pause: false,
            });
            text.first_line += count_line_ends(block);
            start += block.len();
            block_bytes = BLOCK_BYTES;
        }
        text.bytes.drain(..start);
        self.queue.push_back(text);
    }
}

impl GridSource {
    fn next_block(&mut self) -> Option<Block> {
        let start = self.next_row;
        if start >= self.row_count {
            return None;
        }
        let end = self.row_count.min(start + BLOCK_ROWS);
        self.next_row = end;
        Some(Block {
            content: BlockContent::GridRows(start..end),
            position: self.file_bytes * end as u64 / self.row_count as u64,
            is_before_pause: false,
        })
    }
}

/// The kind of a text file, as far as it has been read. It is a table if it has a `delimiter`.
pub(super) fn format_of(text: &TextReader, delimiter: Option<u8>) -> Format {
    let encoding = text.encoding();
    let guess = text.guess().cloned();
    let gzipped = text.input().is_gzipped();
    match delimiter {
        Some(delimiter) => Format::Text {
            delimiter,
            encoding,
            guess,
            gzipped,
        },
        None => Format::Structured {
            encoding,
            guess,
            gzipped,
        },
    }
}
