//! Any text input as blocks of UTF-8 that end where a line ends.
//!
//! The readers of lists, lines and passages are all built on a [`TextReader`]. It decodes its input
//! into a buffer, whose bytes are said to be *ahead*, and its user takes blocks from the front.
//!
//! The encoding is decided as late as possible. A sorted list may have thousands of lines of plain
//! ASCII before its first `ä`, and those read the same in UTF-8 and in every code page.

use std::mem;

use super::encoding::Decoder;
use super::limits::{MAX_LINE_BYTES, MAX_WHOLE_FILE_BYTES, MIB};
use super::line_ends::{count_line_ends, first_line_length, whole_lines};
use super::sniff::{Utf8Evidence, sniff};
use super::{Encoding, GuessedEncoding, Input, ReadError, ReadErrorKind, code_page};

/// How far to read ahead before deciding that text is not UTF-8. It was set by hand: a language
/// with few accents needs much text to show its code page, but the sample is held in memory.
const ENCODING_SAMPLE_BYTES: usize = MIB;

/// Whole lines of what should be UTF-8. Checking that is left to the thread that takes them.
pub(crate) struct TextBlock {
    pub(crate) bytes: Vec<u8>,
    /// The number of its first line, counted from 1.
    pub(crate) first_line: u64,
    /// The encoding that it was decoded from.
    pub(crate) encoding: Encoding,
    /// Whether no more input was ready when the block was cut.
    pub(crate) is_before_pause: bool,
}

/// Whether a reader may wait for more input in order to guess the encoding.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pace {
    /// It waits for enough text to guess well.
    Patient,
    /// It guesses from what has come, because the sender may be waiting for an answer.
    Conversation,
}

/// How the input's bytes become UTF-8.
enum Decoding {
    /// The encoding is still unknown, and has not mattered yet.
    AsciiSoFar,
    /// The bytes are taken as they are.
    Utf8,
    Other(Decoder),
}

impl Decoding {
    fn of(encoding: Encoding) -> Self {
        if encoding == Encoding::UTF_8 {
            Self::Utf8
        } else {
            Self::Other(Decoder::new(encoding))
        }
    }
}

/// Decodes an [`Input`], and cuts it into [`TextBlock`]s.
pub(crate) struct TextReader {
    input: Input,
    decoding: Decoding,
    guess: Option<GuessedEncoding>,
    pace: Pace,
    /// The size of one read, and the usual size of a block.
    block_bytes: usize,
    has_byte_order_mark: bool,
    /// The bytes that have been decoded and not yet taken.
    buffer: Vec<u8>,
    /// The number of the line that starts the buffer.
    line: u64,
    /// Whether the last block ended in a CR with nothing after it yet. An LF that comes next is
    /// the rest of that line end, and not an empty line.
    is_after_carriage_return: bool,
    has_ended: bool,
}

impl TextReader {
    /// Waits for the first bytes, and skips a byte-order mark. Without one, the encoding is
    /// detected unless it is given.
    pub(crate) fn new(
        mut input: Input,
        given_encoding: Option<Encoding>,
        pace: Pace,
        block_bytes: usize,
    ) -> Result<Self, ReadError> {
        let head = input.head()?;
        let sniffed = sniff(head, given_encoding).map_err(|kind| input.error(None, kind))?;
        let has_byte_order_mark = sniffed.mark_bytes > 0;
        if has_byte_order_mark {
            input.read_into(&mut Vec::new(), sniffed.mark_bytes)?;
        }
        Ok(Self {
            input,
            decoding: sniffed.encoding.map_or(Decoding::AsciiSoFar, Decoding::of),
            guess: None,
            pace,
            block_bytes,
            has_byte_order_mark,
            buffer: Vec::new(),
            line: 1,
            is_after_carriage_return: false,
            has_ended: false,
        })
    }

    pub(crate) fn input(&self) -> &Input {
        &self.input
    }

    /// The input's encoding, which counts as UTF-8 while the text is plain ASCII.
    pub(crate) fn encoding(&self) -> Encoding {
        match &self.decoding {
            Decoding::AsciiSoFar | Decoding::Utf8 => Encoding::UTF_8,
            Decoding::Other(decoder) => decoder.encoding(),
        }
    }

    pub(super) fn is_ascii_so_far(&self) -> bool {
        matches!(self.decoding, Decoding::AsciiSoFar)
    }

    pub(super) fn has_byte_order_mark(&self) -> bool {
        self.has_byte_order_mark
    }

    /// The legacy encoding, once one has been guessed.
    pub(crate) fn guess(&self) -> Option<&GuessedEncoding> {
        self.guess.as_ref()
    }

    /// Whether the input has no more than what is ahead.
    pub(crate) fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// Whether reading more would have to wait for the sender.
    pub(super) fn is_paused(&self) -> bool {
        self.input.peeked().is_empty() && self.input.is_sender_paused()
    }

    /// Whether to cut a block before reading more: enough is ahead, or the sender has paused.
    pub(super) fn is_block_due(&self) -> bool {
        self.buffer.len() >= self.block_bytes || self.is_paused()
    }

    /// All that has been read and not yet taken. It may end in the middle of a line.
    pub(super) fn bytes_ahead(&self) -> &[u8] {
        &self.buffer
    }

    /// The whole lines that have been read and not yet taken. The input's last line needs no end.
    pub(crate) fn lines_ahead(&self) -> &[u8] {
        if self.has_ended {
            &self.buffer
        } else {
            whole_lines(&self.buffer)
        }
    }

    /// The next block, or `None` at the end of the input.
    ///
    /// A *record* is what must stay in one block, such as a row with a quoted line break.
    /// `whole_records` says how many bytes of some lines make whole records.
    pub(crate) fn next_block(
        &mut self,
        whole_records: impl Fn(&[u8]) -> usize,
    ) -> Result<Option<TextBlock>, ReadError> {
        while !self.has_ended {
            if self.is_block_due() {
                let length = whole_records(self.lines_ahead());
                if length > 0 {
                    return Ok(Some(self.take(length)));
                }
            }
            self.read_more()?;
        }
        if self.buffer.is_empty() {
            return Ok(None);
        }
        Ok(Some(self.take(self.buffer.len())))
    }

    /// Takes the first `length` bytes of what is ahead.
    pub(crate) fn take(&mut self, length: usize) -> TextBlock {
        let rest = self.buffer.split_off(length);
        let bytes = mem::replace(&mut self.buffer, rest);
        let first_line = self.line;
        self.line += count_line_ends(&bytes);
        self.is_after_carriage_return = bytes.ends_with(b"\r") && self.buffer.is_empty();
        TextBlock {
            bytes,
            first_line,
            encoding: self.encoding(),
            is_before_pause: self.is_paused(),
        }
    }

    /// Takes all that is left of the input, with its line ends as they are.
    pub(crate) fn read_rest(&mut self) -> Result<String, ReadError> {
        while !self.has_ended {
            self.read_more()?;
            if self.lines_ahead().len() > MAX_WHOLE_FILE_BYTES {
                return Err(self.input.error(None, ReadErrorKind::TooLarge));
            }
        }
        let block = self.take(self.buffer.len());
        String::from_utf8(block.bytes).map_err(|error| {
            let sound_bytes = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = block.first_line + count_line_ends(sound_bytes);
            let kind = ReadErrorKind::Damaged(block.encoding);
            self.input.error(Some(line), kind)
        })
    }

    /// Reads once from the input, and adds the result to what is ahead.
    pub(crate) fn read_more(&mut self) -> Result<(), ReadError> {
        let fresh_start = self.buffer.len();
        let length = self.input.read_into(&mut self.buffer, self.block_bytes)?;
        self.has_ended = length == 0;
        self.decode_fresh_bytes(fresh_start)?;
        self.drop_rest_of_line_end();
        self.check_line_length(fresh_start.min(self.buffer.len()))
    }

    /// Turns the raw bytes from `fresh_start` on into UTF-8.
    fn decode_fresh_bytes(&mut self, fresh_start: usize) -> Result<(), ReadError> {
        match &mut self.decoding {
            Decoding::Utf8 => {}
            Decoding::AsciiSoFar => {
                if !self.buffer[fresh_start..].is_ascii() {
                    self.leave_ascii(fresh_start)?;
                }
            }
            Decoding::Other(decoder) => {
                let raw = self.buffer.split_off(fresh_start);
                // UTF-8 after a guessed code page means that two files were joined.
                if let Some(guess) = &self.guess
                    && Utf8Evidence::of(&raw).is_certain()
                {
                    let kind = ReadErrorKind::MixedEncodings;
                    return Err(self.input.error(Some(guess.line), kind));
                }
                decoder.decode(&raw, self.has_ended, &mut self.buffer);
            }
        }
        Ok(())
    }

    /// Drops the LF of a CRLF whose CR ended the last block.
    fn drop_rest_of_line_end(&mut self) {
        if self.is_after_carriage_return && !self.buffer.is_empty() {
            self.is_after_carriage_return = false;
            if self.buffer[0] == b'\n' {
                self.buffer.remove(0);
            }
        }
    }

    /// Checks the line that the last read continued. No other can be too long, because one read is
    /// shorter than the limit.
    fn check_line_length(&self, fresh_start: usize) -> Result<(), ReadError> {
        let (older, fresh) = self.buffer.split_at(fresh_start);
        let line_start = whole_lines(older).len();
        let line_end = fresh_start + first_line_length(fresh);
        if line_end - line_start > MAX_LINE_BYTES {
            let line = self.line + count_line_ends(older);
            return Err(self.input.error(Some(line), ReadErrorKind::LineTooLong));
        }
        Ok(())
    }

    /// Handles fresh bytes that are not all ASCII while the encoding is unknown.
    ///
    /// The whole ASCII lines at their start stay in the buffer, and the rest goes back to the
    /// input. Detecting the encoding may have to wait for more input, so it is put off until no
    /// ASCII line comes first.
    fn leave_ascii(&mut self, fresh_start: usize) -> Result<(), ReadError> {
        let fresh = &self.buffer[fresh_start..];
        let ascii_length = encoding_rs::Encoding::ascii_valid_up_to(fresh);
        let kept_length = whole_lines(&fresh[..ascii_length]).len();
        self.input.unread(&fresh[kept_length..]);
        self.buffer.truncate(fresh_start + kept_length);
        if kept_length == 0 {
            let encoding = self.detect_encoding()?;
            self.decoding = Decoding::of(encoding);
        }
        Ok(())
    }

    /// Chooses between UTF-8 and the code pages by peeking at the input, and records a guess.
    fn detect_encoding(&mut self) -> Result<Encoding, ReadError> {
        let Some(sample_length) = self.peek_at_doubtful_text()? else {
            return Ok(Encoding::UTF_8);
        };
        let sample = &self.input.peeked()[..sample_length];
        if Utf8Evidence::of(sample).is_likely() {
            return Ok(Encoding::UTF_8);
        }
        let encoding = code_page::guess(sample);
        let first_line = &sample[..first_line_length(sample)];
        self.guess = Some(GuessedEncoding {
            encoding,
            line: self.line + count_line_ends(&self.buffer),
            text: encoding.decode_lossily(first_line),
        });
        Ok(encoding)
    }

    /// Peeks until there is enough text to guess from, and returns how many of the peeked bytes to
    /// use. Returns `None` as soon as the peeked lines are valid UTF-8, which leaves no doubt.
    fn peek_at_doubtful_text(&mut self) -> Result<Option<usize>, ReadError> {
        let mut has_more = true;
        loop {
            // Only whole lines are judged, since the last character may have been cut in two.
            let peeked = self.input.peeked();
            let lines = whole_lines(peeked);
            if !lines.is_empty() && simdutf8::basic::from_utf8(lines).is_ok() {
                return Ok(None);
            }
            let is_sample_full = peeked.len() >= ENCODING_SAMPLE_BYTES;
            if !has_more || (is_sample_full && lines.is_empty()) {
                return Ok(Some(peeked.len()));
            }
            let is_answer_awaited =
                self.pace == Pace::Conversation && self.input.is_sender_paused();
            if !lines.is_empty() && (is_sample_full || is_answer_awaited) {
                let without_last_line_end = lines.len() - 1;
                return Ok(Some(without_last_line_end));
            }
            has_more = self.input.peek_more()?;
        }
    }
}
