//! Text as numbered lines, in blocks or all at once.

use memchr::{memchr2, memrchr2};

use super::limits::WHOLE_FILE_BYTES;
use super::text::{Pace, Text, TextBlock, after_line_end, count_line_ends};
use super::{Encoding, GuessedEncoding, Input, Job, ReadError, ReadErrorKind};

/// Small, because one line may take a long search.
const BLOCK_BYTES: usize = 32 << 10;

/// An iterator over blocks of lines. It never waits for more input while it holds a whole line.
pub struct LineReader(Text);

impl LineReader {
    /// Waits for the first line. The encoding is detected unless it is given.
    ///
    /// # Errors
    /// If the input cannot be read or is not text.
    pub fn new(input: Input, encoding: Option<Encoding>) -> Result<Self, ReadError> {
        Text::new(input, encoding, Pace::Conversation, BLOCK_BYTES).map(Self)
    }

    /// The legacy encoding, once one has been guessed.
    pub fn guess(&self) -> Option<&GuessedEncoding> {
        self.0.guess()
    }
}

impl Iterator for LineReader {
    type Item = Result<LineBlock, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        let block = self.0.next_block(<[u8]>::len).transpose()?;
        let name = self.0.input().name().to_owned();
        Some(block.map(|text| LineBlock { text, name }))
    }
}

/// Some whole lines.
pub struct LineBlock {
    text: TextBlock,
    name: String,
}

impl LineBlock {
    /// The lines up to the first that has damaged bytes, and the error for that one.
    pub fn lines(&self) -> (Lines<'_>, Option<ReadError>) {
        let (bytes, number) = (&self.text.bytes, self.text.first_line);
        if let Ok(rest) = simdutf8::basic::from_utf8(bytes) {
            return (Lines { rest, number }, None);
        }
        let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let rest = &valid[..memrchr2(b'\n', b'\r', valid.as_bytes()).map_or(0, |last| last + 1)];
        let line = number + count_line_ends(rest.as_bytes());
        let kind = ReadErrorKind::Damaged(self.text.encoding);
        let error = ReadError::new(&self.name, Some(line), kind);
        (Lines { rest, number }, Some(error))
    }
}

impl Job for LineBlock {
    fn is_before_pause(&self) -> bool {
        self.text.before_pause
    }
}

/// One line, empty or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line<'a> {
    /// Counted from 1.
    pub number: u64,
    /// The line as it stands, without its line end.
    pub text: &'a str,
}

/// The lines of a [`LineBlock`].
#[derive(Clone)]
pub struct Lines<'a> {
    rest: &'a str,
    number: u64,
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    #[inline]
    fn next(&mut self) -> Option<Line<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let bytes = self.rest.as_bytes();
        let end = memchr2(b'\n', b'\r', bytes).unwrap_or(bytes.len());
        let line = Line {
            number: self.number,
            text: &self.rest[..end],
        };
        self.rest = &self.rest[after_line_end(bytes, end)..];
        self.number += 1;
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
    let mut reader = LineReader(Text::new(input, encoding, Pace::Patient, BLOCK_BYTES)?);
    let mut text = String::new();
    for block in &mut reader {
        let block = block?;
        let (lines, damage) = block.lines();
        damage.map_or(Ok(()), Err)?;
        text.extend(lines.flat_map(|line| [line.text, "\n"]));
        if text.len() > WHOLE_FILE_BYTES {
            return Err(ReadError::new(&block.name, None, ReadErrorKind::TooLarge));
        }
    }
    Ok((text, reader.guess().cloned()))
}
