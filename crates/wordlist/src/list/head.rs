//! The beginning of a text file, by which its layout is told, and the lines of any block.

use std::ops::Range;

use memchr::memchr2;

use super::grid::sample_runs;
use crate::files::text::{Text, after_line_end, count_line_ends};
use crate::files::{ReadError, trim_padding};

/// How much is looked at first. Sorted lists start with numbers, names and punctuation, so the
/// first few lines are not enough.
pub(super) const HEAD_BYTES: usize = 256 << 10;
/// How much is looked at if that leaves the layout in doubt.
pub(super) const LONG_HEAD_BYTES: usize = 8 << 20;
/// Takes the place of a damaged byte. It is as long as one, and can be no delimiter.
const STAND_IN: char = '\x7f';
const MIN_LINES: u64 = 32;

pub(super) struct Head {
    /// Whole lines, from the first that is not blank.
    pub(super) text: String,
    pub(super) first_line: u64,
    /// The file has no more.
    pub(super) is_whole: bool,
    /// The parts that are looked at.
    pub(super) runs: Vec<Run>,
}

pub(super) struct Run {
    pub(super) bytes: Range<usize>,
    pub(super) first_line: u64,
}

impl Head {
    /// Reads ahead to `size` bytes, and leaves them in `text`. The head is the same however the
    /// bytes arrive, so a pipe is read as a file is.
    pub(super) fn read(text: &mut Text, mut size: usize) -> Result<Self, ReadError> {
        loop {
            let (lines, ended) = text.lines_ahead();
            let blank = lines.len() - lines.trim_ascii_start().len();
            let blank = memchr::memrchr2(b'\n', b'\r', &lines[..blank]).map_or(0, |last| last + 1);
            if blank > 0 {
                text.take(blank);
            } else if !ended && lines.len() <= size {
                text.read_more()?;
            } else {
                let end = line_start(lines, size);
                let is_whole = ended && end == lines.len();
                if is_whole
                    || size >= LONG_HEAD_BYTES
                    || count_line_ends(&lines[..end]) >= MIN_LINES
                {
                    let head = decode(&lines[..end], &mut String::new()).0.to_owned();
                    return Ok(Self::new(head, text.take(0).first_line, is_whole));
                }
                size = (size * 2).max(1);
            }
        }
    }

    fn new(text: String, first_line: u64, is_whole: bool) -> Self {
        let bytes = text.as_bytes();
        let lines = count_line_ends(bytes) as usize + 1;
        let (mut runs, mut end, mut line) = (Vec::new(), 0, first_line);
        for rows in sample_runs(lines) {
            // A run that does not follow the last one starts where lines of average length put it.
            let follows = line - first_line >= rows.start as u64;
            let start = if follows {
                end
            } else {
                line_start(bytes, bytes.len() / lines * rows.start).max(end)
            };
            line += count_line_ends(&bytes[end..start]);
            end = rows.fold(start, |at, _| line_start(bytes, at));
            runs.push(Run {
                bytes: start..end,
                first_line: line,
            });
            line += count_line_ends(&bytes[start..end]);
        }
        Self {
            text,
            first_line,
            is_whole,
            runs,
        }
    }

    /// The lines of the runs that are not blank, with their numbers.
    pub(super) fn sample(&self) -> Vec<(u64, &str)> {
        let runs = self
            .runs
            .iter()
            .map(|run| lines(&self.text[run.bytes.clone()], run.first_line));
        let lines = runs
            .flatten()
            .map(|(line, range)| (line, trim_padding(range)));
        lines.filter(|(_, text)| !text.is_empty()).collect()
    }
}

/// `bytes` as text, and where they are damaged. `repaired` is room for a copy.
pub(super) fn decode<'a>(bytes: &'a [u8], repaired: &'a mut String) -> (&'a str, Vec<usize>) {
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

/// Where the line after the one at `at` starts.
pub(super) fn line_start(bytes: &[u8], at: usize) -> usize {
    let length = bytes.get(at..).and_then(|rest| memchr2(b'\n', b'\r', rest));
    length.map_or(bytes.len(), |length| after_line_end(bytes, at + length))
}

/// The lines of `text` with their numbers and their ends.
pub(super) fn lines(mut text: &str, first_line: u64) -> impl Iterator<Item = (u64, &str)> {
    (first_line..).map_while(move |number| {
        let (line, rest) = text.split_at(line_start(text.as_bytes(), 0));
        text = rest;
        (!line.is_empty()).then_some((number, line))
    })
}
