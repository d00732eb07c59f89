//! Any text input as blocks of UTF-8 that end where a line ends.

use std::mem;

use memchr::{memchr, memchr_iter, memchr2, memrchr2};

use super::encoding::Decoder;
use super::limits::LINE_BYTES;
use super::sniff::{Utf8Evidence, sniff};
use super::{Encoding, GuessedEncoding, Input, ReadError, ReadErrorKind, code_page};

/// How far to read ahead before deciding that text is not UTF-8.
const SAMPLE_BYTES: usize = 1 << 20;

/// Whole lines of what should be UTF-8; checking that is left to the thread that takes them.
pub(crate) struct TextBlock {
    pub(crate) bytes: Vec<u8>,
    pub(crate) first_line: u64,
    pub(crate) encoding: Encoding,
    /// No more input was ready when the block was cut.
    pub(crate) before_pause: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pace {
    /// Wait for enough text to guess an encoding well.
    Patient,
    /// The sender may be waiting for an answer: guess from what has come.
    Conversation,
}

enum Decoding {
    AsciiSoFar,
    Utf8,
    Other(Decoder),
}

pub(crate) struct Text {
    input: Input,
    decoding: Decoding,
    guess: Option<GuessedEncoding>,
    pace: Pace,
    block_bytes: usize,
    pub(super) has_byte_order_mark: bool,
    pub(super) buffer: Vec<u8>,
    /// The number of the line that starts the buffer.
    line: u64,
    /// The last block ended in CR, so an LF that comes next belongs to it.
    after_cr: bool,
    ended: bool,
}

impl Decoding {
    fn of(encoding: Option<Encoding>) -> Self {
        match encoding {
            None => Self::AsciiSoFar,
            Some(encoding) if encoding == Encoding::UTF_8 => Self::Utf8,
            Some(other) => Self::Other(Decoder::new(other)),
        }
    }
}

impl Text {
    pub(crate) fn new(
        mut input: Input,
        encoding: Option<Encoding>,
        pace: Pace,
        block_bytes: usize,
    ) -> Result<Self, ReadError> {
        let (encoding, mark) =
            sniff(input.head()?, encoding).map_err(|kind| input.error(None, kind))?;
        if mark > 0 {
            input.read_into(&mut Vec::new(), mark)?;
        }
        Ok(Self {
            input,
            decoding: Decoding::of(encoding),
            guess: None,
            pace,
            block_bytes,
            has_byte_order_mark: mark > 0,
            buffer: Vec::new(),
            line: 1,
            after_cr: false,
            ended: false,
        })
    }

    pub(crate) fn input(&self) -> &Input {
        &self.input
    }

    pub(crate) fn encoding(&self) -> Encoding {
        match &self.decoding {
            Decoding::Other(decoder) => decoder.encoding,
            _ => Encoding::UTF_8,
        }
    }

    pub(super) fn is_ascii_so_far(&self) -> bool {
        matches!(self.decoding, Decoding::AsciiSoFar)
    }

    pub(crate) fn guess(&self) -> Option<&GuessedEncoding> {
        self.guess.as_ref()
    }

    /// The whole lines read and not yet taken, and whether they are the last.
    pub(crate) fn lines_ahead(&self) -> (&[u8], bool) {
        let end = if self.ended {
            self.buffer.len()
        } else {
            memrchr2(b'\n', b'\r', &self.buffer).map_or(0, |last| last + 1)
        };
        (&self.buffer[..end], self.ended)
    }

    /// The next block. `whole_records` says how many bytes of some lines make whole records.
    pub(crate) fn next_block(
        &mut self,
        whole_records: impl Fn(&[u8]) -> usize,
    ) -> Result<Option<TextBlock>, ReadError> {
        loop {
            if self.ended {
                return Ok((!self.buffer.is_empty()).then(|| self.take(self.buffer.len())));
            }
            if self.buffer.len() >= self.block_bytes || self.is_paused() {
                let end = whole_records(self.lines_ahead().0);
                if end > 0 {
                    return Ok(Some(self.take(end)));
                }
            }
            self.read_more()?;
        }
    }

    /// Takes the first `end` bytes, which end a line.
    pub(crate) fn take(&mut self, end: usize) -> TextBlock {
        let rest = self.buffer.split_off(end);
        let bytes = mem::replace(&mut self.buffer, rest);
        let first_line = self.line;
        self.line += count_line_ends(&bytes);
        self.after_cr = bytes.ends_with(b"\r") && self.buffer.is_empty();
        TextBlock {
            bytes,
            first_line,
            encoding: self.encoding(),
            before_pause: self.is_paused(),
        }
    }

    pub(super) fn is_paused(&self) -> bool {
        self.input.peeked().is_empty() && self.input.source_is_paused()
    }

    pub(crate) fn read_more(&mut self) -> Result<(), ReadError> {
        let start = self.buffer.len();
        self.ended = self.input.read_into(&mut self.buffer, self.block_bytes)? == 0;
        match &mut self.decoding {
            Decoding::AsciiSoFar if !self.buffer[start..].is_ascii() => self.leave_ascii(start)?,
            Decoding::AsciiSoFar | Decoding::Utf8 => {}
            Decoding::Other(decoder) => {
                let raw = self.buffer.split_off(start);
                if let Some(guess) = &self.guess
                    && Utf8Evidence::of(&raw).is_certain()
                {
                    let kind = ReadErrorKind::MixedEncodings;
                    return Err(self.input.error(Some(guess.line), kind));
                }
                decoder.decode(&raw, self.ended, &mut self.buffer);
            }
        }
        if !self.buffer.is_empty() && mem::take(&mut self.after_cr) && self.buffer[0] == b'\n' {
            self.buffer.remove(0);
        }
        self.check_line_length(start.min(self.buffer.len()))
    }

    /// One read is shorter than the limit, so only the line that it continued can be too long.
    fn check_line_length(&self, read_from: usize) -> Result<(), ReadError> {
        let (before, after) = self.buffer.split_at(read_from);
        let start = memrchr2(b'\n', b'\r', before).map_or(0, |last| last + 1);
        let end = read_from + memchr2(b'\n', b'\r', after).unwrap_or(after.len());
        if end - start > LINE_BYTES {
            let line = self.line + count_line_ends(before);
            return Err(self.input.error(Some(line), ReadErrorKind::LineTooLong));
        }
        Ok(())
    }

    /// Gives back what was read, from the first line that is not ASCII. When that is the very
    /// next line, its encoding is decided.
    fn leave_ascii(&mut self, read_from: usize) -> Result<(), ReadError> {
        let read = &self.buffer[read_from..];
        let ascii = encoding_rs::Encoding::ascii_valid_up_to(read);
        let kept = memrchr2(b'\n', b'\r', &read[..ascii]).map_or(0, |last| last + 1);
        self.input.unread(&read[kept..]);
        self.buffer.truncate(read_from + kept);
        if kept == 0 {
            self.decoding = Decoding::of(Some(self.detect()?));
        }
        Ok(())
    }

    fn detect(&mut self) -> Result<Encoding, ReadError> {
        let input = &mut self.input;
        let mut more = true;
        let sample = loop {
            let peeked = input.peeked();
            let lines = memrchr2(b'\n', b'\r', peeked).map(|last| &peeked[..last]);
            if lines.is_some_and(|lines| simdutf8::basic::from_utf8(lines).is_ok()) {
                return Ok(Encoding::UTF_8);
            }
            let awaited = self.pace == Pace::Conversation && input.source_is_paused();
            if !more {
                break peeked;
            } else if peeked.len() >= SAMPLE_BYTES || (awaited && lines.is_some()) {
                break lines.unwrap_or(peeked);
            }
            more = input.peek_more()?;
        };
        if Utf8Evidence::of(sample).is_likely() {
            return Ok(Encoding::UTF_8);
        }
        let encoding = code_page::guess(sample);
        let line = &sample[..memchr2(b'\n', b'\r', sample).unwrap_or(sample.len())];
        self.guess = Some(GuessedEncoding {
            encoding,
            line: self.line + count_line_ends(&self.buffer),
            text: encoding.decode_lossily(line),
        });
        Ok(encoding)
    }
}

/// Counts LF, CR and CRLF.
pub(crate) fn count_line_ends(bytes: &[u8]) -> u64 {
    let mut count = memchr_iter(b'\n', bytes).count();
    if memchr(b'\r', bytes).is_some() {
        // Sums that fit a byte are vectorised well.
        for (these, next) in bytes.chunks(128).zip(bytes[1..].chunks(128)) {
            let pairs = these.iter().zip(next);
            let lone = pairs.map(|(&this, &next)| u8::from((this == b'\r') & (next != b'\n')));
            count += usize::from(lone.sum::<u8>());
        }
        count += usize::from(bytes.ends_with(b"\r"));
    }
    count as u64
}

/// Where the next line starts, given where this one ends.
#[inline]
pub(crate) fn after_line_end(bytes: &[u8], end: usize) -> usize {
    (end + 1 + usize::from(bytes[end..].starts_with(b"\r\n"))).min(bytes.len())
}
