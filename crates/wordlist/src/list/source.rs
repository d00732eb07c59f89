//! Where the blocks of a list come from.

use std::collections::VecDeque;

use super::block::{Block, Content, Parser};
use super::head::line_start;
use super::{Format, RowBuffer};
use crate::files::ReadError;
use crate::files::text::{Text, TextBlock, count_line_ends};

/// Small enough that a block, its rows and what is made of them stay in a core's own cache.
pub(super) const BLOCK_BYTES: usize = 64 << 10;
const BLOCK_ROWS: usize = 4096;

pub(super) enum Source {
    Text {
        text: Box<Text>,
        delimiter: Option<u8>,
        /// What was read ahead to tell the layout, cut into blocks.
        ahead: VecDeque<TextBlock>,
    },
    /// The rows of the parser's grid, from a file of this size.
    Grid {
        next: usize,
        size: u64,
        format: Format,
    },
    Buffers(Box<dyn Iterator<Item = RowBuffer> + Send>),
}

impl Source {
    pub(super) fn text(text: Text, delimiter: Option<u8>) -> Self {
        Self::Text {
            text: Box::new(text),
            delimiter,
            ahead: VecDeque::new(),
        }
    }

    pub(super) fn next_block(&mut self, parser: &Parser) -> Result<Option<Block>, ReadError> {
        let block = |content, position| Block {
            content,
            position,
            is_before_pause: false,
        };
        Ok(match (self, parser) {
            (Self::Text { text, ahead, .. }, _) => {
                if ahead.is_empty()
                    && let Some(next) = text.next_block(|lines| parser.block_end(lines))?
                {
                    cut(next, parser, ahead);
                }
                ahead.pop_front().map(|next| Block {
                    is_before_pause: next.before_pause,
                    ..block(Content::Text(next), text.input().position())
                })
            }
            (Self::Grid { next, size, .. }, Parser::Grid(grid, _)) if *next < grid.len() => {
                let rows = *next..grid.len().min(*next + BLOCK_ROWS);
                *next = rows.end;
                Some(block(
                    Content::GridRows(rows),
                    *size * *next as u64 / grid.len() as u64,
                ))
            }
            (Self::Grid { .. }, _) => None,
            (Self::Buffers(buffers), _) => buffers.next().map(|rows| block(Content::Rows(rows), 0)),
        })
    }

    pub(super) fn into_format(self) -> Format {
        match self {
            Self::Text {
                text, delimiter, ..
            } => format_of(&text, delimiter),
            Self::Grid { format, .. } => format,
            Self::Buffers(_) => Format::Memory,
        }
    }
}

pub(super) fn format_of(text: &Text, delimiter: Option<u8>) -> Format {
    let (encoding, guess, gzipped) = (
        text.encoding(),
        text.guess().cloned(),
        text.input().is_gzipped(),
    );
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

/// What was read ahead may be many blocks long, and one thread would get it all.
fn cut(mut whole: TextBlock, parser: &Parser, blocks: &mut VecDeque<TextBlock>) {
    let (mut start, mut size) = (0, BLOCK_BYTES);
    while whole.bytes.len() - start > 2 * size {
        let rest = &whole.bytes[start..];
        let end = line_start(rest, size);
        let bytes = rest[..parser.block_end(&rest[..end])].to_vec();
        if bytes.is_empty() {
            size *= 2;
            continue;
        }
        let first_line = whole.first_line;
        whole.first_line += count_line_ends(&bytes);
        (start, size) = (start + bytes.len(), BLOCK_BYTES);
        blocks.push_back(TextBlock {
            bytes,
            first_line,
            encoding: whole.encoding,
            before_pause: false,
        });
    }
    whole.bytes.drain(..start);
    blocks.push_back(whole);
}
