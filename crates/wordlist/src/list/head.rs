//! The *head* of a text file: its beginning, by which its format and layout are told.
//!
//! The head is read ahead and stays in the file's [`TextReader`], so that its rows are read like
//! all others afterwards. Only some *runs* of consecutive lines are looked at, and together they
//! make the *sample*. The functions at the end, which cut text into lines, serve the rest of the
//! file too.

use std::ops::Range;

use ntvit_text::characters::trim_padding;

use super::grid::sample_runs;
use crate::files::ReadError;
use crate::files::line_ends::{after_line_end, count_line_ends, find_line_end, whole_lines};
use crate::files::text::TextReader;

/// How much is looked at first: 256 KiB. Sorted lists start with numbers, names and punctuation, so
/// the first few lines are not enough.
pub(crate) const HEAD_BYTES: usize = 256 << 10;

/// How much is looked at if [`HEAD_BYTES`] leave the layout in doubt: 8 MiB. This is not the
/// default, because a pipe must deliver all of it before its first row is handled.
pub(crate) const LONG_HEAD_BYTES: usize = 8 << 20;

/// A head grows until it has so many lines, so that a file of very long lines has a sample too.
const MIN_LINES: u64 = 32;

/// The character that replaces a damaged byte. It is one byte long, so offsets stay right, and it
/// cannot be a delimiter.
const STAND_IN: char = '\x7f';

/// The beginning of a text file.
pub(crate) struct Head {
    /// Whole lines, from the first that is not blank.
    pub(crate) text: String,
    /// The number of the text's first line in the file, counted from 1.
    pub(crate) first_line: u64,
    /// Whether the head reaches the end of the file.
    pub(crate) is_whole: bool,
    /// The parts of the text that make the sample.
    pub(crate) runs: Vec<LineRun>,
}

/// Consecutive lines of a [`Head`].
pub(crate) struct LineRun {
    /// Where they are in the head's text.
    pub(crate) bytes: Range<usize>,
    /// The number of the first of them in the file.
    pub(crate) first_line: u64,
}

impl Head {
    /// Reads ahead to the end of the line at `size` bytes, and leaves those lines in `text`. The
    /// head is the same however the bytes arrive, so a pipe is read as a file is.
    pub(crate) fn read(text: &mut TextReader, mut size: usize) -> Result<Self, ReadError> {
        loop {
            let ahead = text.lines_ahead();
            let has_ended = text.has_ended();
            let blank_bytes = length_of_blank_lines(ahead);
            if blank_bytes > 0 {
                text.take(blank_bytes);
                continue;
            }
            if !has_ended && ahead.len() <= size {
                text.read_more()?;
                continue;
            }
            let bytes = &ahead[..line_start(ahead, size)];
            let is_whole = has_ended && bytes.len() == ahead.len();
            if !is_whole && size < LONG_HEAD_BYTES && count_line_ends(bytes) < MIN_LINES {
                size = (size * 2).max(1);
                continue;
            }
            let mut repaired = String::new();
            let (decoded, _) = decode(bytes, &mut repaired);
            let head_text = decoded.to_owned();
            // Taking no bytes tells the number of the line that comes next.
            let first_line = text.take(0).first_line;
            return Ok(Self {
                runs: find_runs(head_text.as_bytes(), first_line),
                text: head_text,
                first_line,
                is_whole,
            });
        }
    }

    /// The lines of the runs that are not blank, without their padding and with their numbers.
    pub(crate) fn sample(&self) -> Vec<(u64, &str)> {
        let mut sample = Vec::new();
        for run in &self.runs {
            for (number, line) in lines(&self.text[run.bytes.clone()], run.first_line) {
                let trimmed = trim_padding(line);
                if !trimmed.is_empty() {
                    sample.push((number, trimmed));
                }
            }
        }
        sample
    }
}

/// The length in bytes of the blank lines at the start of `bytes`.
fn length_of_blank_lines(bytes: &[u8]) -> usize {
    let white_space = bytes.len() - bytes.trim_ascii_start().len();
    whole_lines(&bytes[..white_space]).len()
}

/// The runs of lines that make the sample of a head with these `bytes`.
fn find_runs(bytes: &[u8], first_line: u64) -> Vec<LineRun> {
    let line_count = count_line_ends(bytes) as usize + 1;
    let average_line_bytes = bytes.len() / line_count;
    let mut runs = Vec::new();
    // These two say where the last run ended, and which line starts there.
    let mut end = 0;
    let mut line = first_line;
    for wanted_lines in sample_runs(line_count) {
        let mut start = end;
        if line - first_line < wanted_lines.start as u64 {
            // The run need not start at that very line, so its place is estimated and not searched.
            start = line_start(bytes, average_line_bytes * wanted_lines.start).max(end);
            line += count_line_ends(&bytes[end..start]);
        }
        end = start;
        for _ in wanted_lines {
            end = line_start(bytes, end);
        }
        runs.push(LineRun {
            bytes: start..end,
            first_line: line,
        });
        line += count_line_ends(&bytes[start..end]);
    }
    runs
}

/// `bytes` as text, and the offsets of the bytes that are not UTF-8. If there are any, the text is
/// a copy in `repaired`, with a stand-in for each.
pub(crate) fn decode<'a>(bytes: &'a [u8], repaired: &'a mut String) -> (&'a str, Vec<usize>) {
    let mut damage = Vec::new();
    if let Ok(text) = simdutf8::basic::from_utf8(bytes) {
        return (text, damage);
    }
    for chunk in bytes.utf8_chunks() {
        repaired.push_str(chunk.valid());
        for _ in chunk.invalid() {
            damage.push(repaired.len());
            repaired.push(STAND_IN);
        }
    }
    (repaired, damage)
}

/// Where the line after the one at `offset` starts, or the end of `bytes` if there is none.
pub(crate) fn line_start(bytes: &[u8], offset: usize) -> usize {
    let rest = bytes.get(offset..).unwrap_or_default();
    match find_line_end(rest) {
        Some(length) => after_line_end(bytes, offset + length),
        None => bytes.len(),
    }
}

/// The lines of `text`, each with its number and with its line end.
pub(crate) fn lines(text: &str, first_line: u64) -> impl Iterator<Item = (u64, &str)> {
    let mut rest = text;
    (first_line..).map_while(move |number| {
        if rest.is_empty() {
            return None;
        }
        let (line, later_lines) = rest.split_at(line_start(rest.as_bytes(), 0));
        rest = later_lines;
        Some((number, line))
    })
}
