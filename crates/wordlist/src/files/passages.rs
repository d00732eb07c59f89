//! Running text in blocks, for the lemmatiser.
//!
//! A block is called a *passage*. Unlike a block of `lines.rs`, it keeps every line end as it is,
//! so that the output can be the input with only its words changed. A line may have any length,
//! since a whole book may be one line: a very long line comes in several passages.

use std::mem;

use memchr::memmem;
use ntvit_text::stem::starts_character;

use super::line_ends::{count_line_ends, find_line_end, whole_lines};
use super::text::{Pace, TextBlock, TextReader};
use super::{Encoding, GuessedEncoding, Input, Job, ReadError, ReadErrorKind};

/// The usual size of a passage. It was set by hand: smaller passages share out better among
/// threads, but the threads must take turns to read and to write each one.
const BLOCK_BYTES: usize = 64 << 10;

/// A line with more bytes than this comes in parts. It lies well below `MAX_LINE_BYTES` in
/// `limits.rs`, so that limit is never reached.
const MAX_PART_BYTES: usize = 256 << 10;

/// What a part of a long line should end with, from best to worst: a sentence, or else a word.
const PART_ENDINGS: [&str; 4] = [". ", "。", " ", "\t"];

/// Cuts a text into [`Passage`]s. It never waits for more input while it holds a whole one.
pub struct PassageReader {
    text: TextReader,
    /// How many characters of the current line were in earlier passages.
    column: usize,
}

/// Some whole lines, or part of a long one.
#[non_exhaustive]
pub struct Passage {
    block: TextBlock,
    /// How many characters of its first line come before it.
    pub first_column: usize,
    /// Whether its last line goes on in the next passage.
    pub is_unfinished: bool,
    /// The encoding that it had, or `None` while the input has been plain ASCII.
    pub encoding: Option<Encoding>,
}

/// What to do with a line of more than [`MAX_PART_BYTES`].
#[derive(Clone, Copy, PartialEq)]
enum LongLines {
    Cut,
    KeepWhole,
}

impl PassageReader {
    /// Waits for the first bytes. The encoding is detected unless it is given.
    ///
    /// # Errors
    /// If the input cannot be read or is not text.
    pub fn new(input: Input, encoding: Option<Encoding>) -> Result<Self, ReadError> {
        let text = TextReader::new(input, encoding, Pace::Conversation, BLOCK_BYTES)?;
        Ok(Self { text, column: 0 })
    }

    /// Whether the input starts with a byte-order mark, which is in no passage.
    pub fn has_byte_order_mark(&self) -> bool {
        self.text.has_byte_order_mark()
    }

    /// The legacy encoding, once one has been guessed.
    pub fn guess(&self) -> Option<&GuessedEncoding> {
        self.text.guess()
    }

    /// The first lines, which stay to be read. They are about a passage's worth, or fewer if the
    /// input ends or its sender pauses.
    ///
    /// # Errors
    /// If the input cannot be read.
    pub fn first_lines(&mut self) -> Result<&[u8], ReadError> {
        loop {
            let is_full = self.text.bytes_ahead().len() >= BLOCK_BYTES;
            let has_all_for_now = self.text.is_paused() && !self.text.lines_ahead().is_empty();
            if self.text.has_ended() || is_full || has_all_for_now {
                return Ok(self.text.lines_ahead());
            }
            self.text.read_more()?;
        }
    }

    /// The next lines, or the next part of a long line, which ends after a space if it has one.
    ///
    /// # Errors
    /// If the input cannot be read.
    pub fn next_lines(&mut self) -> Result<Option<Passage>, ReadError> {
        self.next_passage(|lines| lines.len(), LongLines::Cut)
    }

    /// The next records, such as the sentences of a treebank. `whole_records` says how many bytes
    /// of some lines make whole records.
    ///
    /// # Errors
    /// If the input cannot be read, or has a line beyond the limit for lists.
    pub fn next_records(
        &mut self,
        whole_records: impl Fn(&[u8]) -> usize,
    ) -> Result<Option<Passage>, ReadError> {
        self.next_passage(whole_records, LongLines::KeepWhole)
    }

    fn next_passage(
        &mut self,
        whole_records: impl Fn(&[u8]) -> usize,
        long_lines: LongLines,
    ) -> Result<Option<Passage>, ReadError> {
        loop {
            let ahead = self.text.bytes_ahead();
            if long_lines == LongLines::Cut
                && let Some(line_start) = ahead.get(..=MAX_PART_BYTES)
                && find_line_end(line_start).is_none()
            {
                return Ok(Some(self.take_part_of_line(part_length(line_start))));
            }
            if self.text.has_ended() {
                if ahead.is_empty() {
                    return Ok(None);
                }
                return Ok(Some(self.take(ahead.len())));
            }
            if self.text.is_block_due() {
                let length = whole_records(finished_lines(ahead));
                if length > 0 {
                    return Ok(Some(self.take(length)));
                }
            }
            self.text.read_more()?;
        }
    }

    /// Takes the next `length` bytes as a passage.
    fn take(&mut self, length: usize) -> Passage {
        let block = self.text.take(length);
        let encoding = if self.text.is_ascii_so_far() {
            None
        } else {
            Some(block.encoding)
        };
        Passage {
            block,
            first_column: mem::take(&mut self.column),
            is_unfinished: false,
            encoding,
        }
    }

    /// Takes the next `length` bytes as a passage whose line goes on after it.
    fn take_part_of_line(&mut self, length: usize) -> Passage {
        let mut passage = self.take(length);
        passage.is_unfinished = true;
        self.column = passage.first_column + count_characters(&passage.block.bytes);
        passage
    }
}

/// The lines whose ends are complete. A CR at the very end is not, as its LF may still be to come.
fn finished_lines(bytes: &[u8]) -> &[u8] {
    whole_lines(bytes.strip_suffix(b"\r").unwrap_or(bytes))
}

/// Where to cut the start of a long line: after its last sentence, else after its last word, else
/// before its last character.
fn part_length(line_start: &[u8]) -> usize {
    for ending in PART_ENDINGS {
        if let Some(position) = memmem::rfind(line_start, ending.as_bytes()) {
            return position + ending.len();
        }
    }
    let last_character = (1..line_start.len()).rfind(|&byte| starts_character(line_start, byte));
    last_character.unwrap_or(line_start.len())
}

fn count_characters(utf8: &[u8]) -> usize {
    let starts = (0..utf8.len()).filter(|&byte| starts_character(utf8, byte));
    starts.count()
}

impl Passage {
    /// The number of its first line, counted from 1.
    pub fn first_line(&self) -> u64 {
        self.block.first_line
    }

    /// Its text, with the line ends.
    ///
    /// # Errors
    /// If it has damaged bytes. The error gives their line in the file `name`.
    pub fn text(&self, name: &str) -> Result<&str, ReadError> {
        simdutf8::compat::from_utf8(&self.block.bytes).map_err(|error| {
            let sound_bytes = &self.block.bytes[..error.valid_up_to()];
            let line = self.first_line() + count_line_ends(sound_bytes);
            let kind = ReadErrorKind::Damaged(self.block.encoding);
            ReadError::new(name, Some(line), kind)
        })
    }
}

impl Job for Passage {
    fn is_before_pause(&self) -> bool {
        self.block.is_before_pause
    }
}
