//! Running text in blocks that keep every line end as it is. A line may have any length.

use memchr::{memchr2, memrchr2};

use super::text::{Pace, Text, TextBlock, count_line_ends};
use super::{Encoding, GuessedEncoding, Input, Job, ReadError, ReadErrorKind};

const BLOCK_BYTES: usize = 64 << 10;
/// A longer line comes in parts.
const PART_BYTES: usize = 256 << 10;

/// Cuts a text into [`Passage`]s. It never waits for more input while it holds a whole one.
pub struct PassageReader {
    text: Text,
    /// The characters of the current line that earlier passages had.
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

impl PassageReader {
    /// The encoding is detected unless it is given.
    ///
    /// # Errors
    /// If the input cannot be read or is not text.
    pub fn new(input: Input, encoding: Option<Encoding>) -> Result<Self, ReadError> {
        Ok(Self {
            text: Text::new(input, encoding, Pace::Conversation, BLOCK_BYTES)?,
            column: 0,
        })
    }

    /// Whether the input starts with a byte-order mark, which is in no passage.
    pub fn has_byte_order_mark(&self) -> bool {
        self.text.has_byte_order_mark
    }

    /// The legacy encoding, once one has been guessed.
    pub fn guess(&self) -> Option<&GuessedEncoding> {
        self.text.guess()
    }

    /// The first lines, without taking them: a block, or what has come before a pause.
    ///
    /// # Errors
    /// If the input cannot be read.
    pub fn first_lines(&mut self) -> Result<&[u8], ReadError> {
        loop {
            let (lines, ended) = self.text.lines_ahead();
            let is_full = self.text.buffer.len() >= BLOCK_BYTES;
            if ended || is_full || (self.text.is_paused() && !lines.is_empty()) {
                return Ok(self.text.lines_ahead().0);
            }
            self.text.read_more()?;
        }
    }

    /// The next lines, or the next part of a long line, which ends after a space if it has one.
    ///
    /// # Errors
    /// If the input cannot be read.
    pub fn next_lines(&mut self) -> Result<Option<Passage>, ReadError> {
        self.next(<[u8]>::len, true)
    }

    /// The next records. `whole_records` says how many bytes of some lines make whole records.
    ///
    /// # Errors
    /// If the input cannot be read, or has a line beyond the limit for lists.
    pub fn next_records(
        &mut self,
        whole_records: impl Fn(&[u8]) -> usize,
    ) -> Result<Option<Passage>, ReadError> {
        self.next(whole_records, false)
    }

    fn next(
        &mut self,
        whole_records: impl Fn(&[u8]) -> usize,
        cuts_lines: bool,
    ) -> Result<Option<Passage>, ReadError> {
        loop {
            let (buffer, (mut lines, ended)) = (&self.text.buffer, self.text.lines_ahead());
            if cuts_lines
                && buffer.len() > PART_BYTES
                && memchr2(b'\n', b'\r', &buffer[..=PART_BYTES]).is_none()
            {
                return Ok(Some(self.take(end_of_part(&buffer[..=PART_BYTES]), true)));
            }
            if ended {
                return Ok((!lines.is_empty())
                    .then_some(lines.len())
                    .map(|n| self.take(n, false)));
            }
            if buffer.len() >= BLOCK_BYTES || self.text.is_paused() {
                // An LF may still follow, and belongs to the same line.
                if let Some(before) = buffer.strip_suffix(b"\r") {
                    lines = &before[..memrchr2(b'\n', b'\r', before).map_or(0, |last| last + 1)];
                }
                let end = whole_records(lines);
                if end > 0 {
                    return Ok(Some(self.take(end, false)));
                }
            }
            self.text.read_more()?;
        }
    }

    fn take(&mut self, end: usize, is_unfinished: bool) -> Passage {
        let (block, first_column) = (self.text.take(end), std::mem::take(&mut self.column));
        if is_unfinished {
            self.column =
                first_column + block.bytes.iter().filter(|&&b| starts_character(b)).count();
        }
        let encoding = (!self.text.is_ascii_so_far()).then_some(block.encoding);
        Passage {
            block,
            first_column,
            is_unfinished,
            encoding,
        }
    }
}

/// After the last sentence, else the last word, else before the last character.
fn end_of_part(bytes: &[u8]) -> usize {
    let after = |end: &str| memchr::memmem::rfind(bytes, end.as_bytes()).map(|at| at + end.len());
    let last_character = || bytes.iter().rposition(|&byte| starts_character(byte));
    let end = [". ", "。", " ", "\t"]
        .into_iter()
        .find_map(after)
        .or_else(last_character);
    end.filter(|&end| end > 0).unwrap_or(bytes.len())
}

fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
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
            let line =
                self.first_line() + count_line_ends(&self.block.bytes[..error.valid_up_to()]);
            ReadError::new(
                name,
                Some(line),
                ReadErrorKind::Damaged(self.block.encoding),
            )
        })
    }
}

impl Job for Passage {
    fn is_before_pause(&self) -> bool {
        self.block.before_pause
    }
}
