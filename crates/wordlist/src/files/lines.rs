//! Text as numbered lines, in blocks or all at once.
//!
//! This serves input that has one item in each line, such as the words piped to `ntvit lookup`.
//! A [`LineReader`] only cuts the input into blocks. Checking a block's UTF-8 and splitting it into
//! lines is left to [`LineBlock::lines`], so that several threads can share that work.

use super::limits::MAX_WHOLE_FILE_BYTES;
use super::line_ends::{after_line_end, count_line_ends, first_line_length, whole_lines};
use super::text::{Pace, TextBlock, TextReader};
use super::{Encoding, GuessedEncoding, Input, Job, ReadError, ReadErrorKind};

/// The usual size of a block. It is small, because one line may take a long search, and the
/// threads should all get some of the work.
const BLOCK_BYTES: usize = 32 << 10;

/// An iterator over blocks of lines. It never waits for more input while it holds a whole line.
pub struct LineReader {
    text: TextReader,
}

impl LineReader {
    /// Waits for the first line. The encoding is detected unless it is given.
    ///
    /// # Errors
    /// If the input cannot be read or is not text.
    pub fn new(input: Input, encoding: Option<Encoding>) -> Result<Self, ReadError> {
        let text = TextReader::new(input, encoding, Pace::Conversation, BLOCK_BYTES)?;
        Ok(Self { text })
    }

    /// The legacy encoding, once one has been guessed.
    pub fn guess(&self) -> Option<&GuessedEncoding> {
        self.text.guess()
    }
}

impl Iterator for LineReader {
    type Item = Result<LineBlock, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        // Each line stands alone, so a block may end after any of them.
        let block = self.text.next_block(|lines| lines.len()).transpose()?;
        let file_name = self.text.input().name().to_owned();
        Some(block.map(|text| LineBlock { text, file_name }))
    }
}

/// Some whole lines.
pub struct LineBlock {
    text: TextBlock,
    file_name: String,
}

impl LineBlock {
    /// The lines up to the first that has damaged bytes, and the error for that one.
    pub fn lines(&self) -> (Lines<'_>, Option<ReadError>) {
        if let Ok(text) = simdutf8::basic::from_utf8(&self.text.bytes) {
            return (self.numbered(text), None);
        }
        let sound_lines = lines_before_damage(&self.text.bytes);
        let damaged_line = self.text.first_line + count_line_ends(sound_lines.as_bytes());
        let kind = ReadErrorKind::Damaged(self.text.encoding);
        let error = ReadError::new(&self.file_name, Some(damaged_line), kind);
        (self.numbered(sound_lines), Some(error))
    }

    fn numbered<'a>(&self, text: &'a str) -> Lines<'a> {
        Lines {
            rest: text,
            next_number: self.text.first_line,
        }
    }
}

/// The whole lines before the first byte that is not UTF-8.
fn lines_before_damage(bytes: &[u8]) -> &str {
    let Some(first_chunk) = bytes.utf8_chunks().next() else {
        return "";
    };
    let valid = first_chunk.valid();
    let length = whole_lines(valid.as_bytes()).len();
    &valid[..length]
}

impl Job for LineBlock {
    fn is_before_pause(&self) -> bool {
        self.text.is_before_pause
    }
}

/// One line, empty or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line<'a> {
    /// The line's number, counted from 1.
    pub number: u64,
    /// The line as it stands, without its line end.
    pub text: &'a str,
}

/// The lines of a [`LineBlock`].
#[derive(Clone)]
pub struct Lines<'a> {
    rest: &'a str,
    next_number: u64,
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    #[inline]
    fn next(&mut self) -> Option<Line<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let bytes = self.rest.as_bytes();
        let end = first_line_length(bytes);
        let line = Line {
            number: self.next_number,
            text: &self.rest[..end],
        };
        self.rest = &self.rest[after_line_end(bytes, end)..];
        self.next_number += 1;
        Some(line)
    }
}

/// The whole input with LF after every line, and its legacy encoding if one was guessed.
///
/// # Errors
/// If the input cannot be read, is not text, has damaged bytes or is too large to hold.
pub fn read_to_string(
    input: Input,
    encoding: Option<Encoding>,
) -> Result<(String, Option<GuessedEncoding>), ReadError> {
    let mut reader = LineReader {
        text: TextReader::new(input, encoding, Pace::Patient, BLOCK_BYTES)?,
    };
    let mut text = String::new();
    for block in &mut reader {
        let block = block?;
        let (lines, damage) = block.lines();
        if let Some(error) = damage {
            return Err(error);
        }
        for line in lines {
            text.push_str(line.text);
            text.push('\n');
        }
        if text.len() > MAX_WHOLE_FILE_BYTES {
            let kind = ReadErrorKind::TooLarge;
            return Err(ReadError::new(&block.file_name, None, kind));
        }
    }
    Ok((text, reader.guess().cloned()))
}
