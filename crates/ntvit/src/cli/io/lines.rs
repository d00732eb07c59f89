//! Answers lines of input, for `ntvit lookup` and `ntvit run`.
//!
//! The input is read in *blocks* of whole lines. Several threads answer a block each, and the
//! answers are written in the order of the input. They are flushed after each block, so another
//! program can send a word and wait for its answer.

use std::fmt::Display;
use std::io::Write;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::anyhow;
use ntvit_wordlist::files::{Encoding, Input, LineBlock, LineReader, Lines, map_in_order};

use super::{Output, file_behind, warn_of_guessed_encoding, with_reading_advice};
use crate::cli::console::Console;

#[derive(clap::Args)]
pub(crate) struct LineArgs {
    /// The input's encoding, such as utf-16 or windows-1252 [default: detected]
    #[arg(long, value_name = "NAME")]
    pub(crate) encoding: Option<Encoding>,
}

/// A line that cannot be answered. It ends the run, once the answers before it are written.
pub(crate) struct BadLine {
    number: u64,
    reason: String,
}

impl BadLine {
    pub(crate) fn new(number: u64, reason: impl Display) -> Self {
        let reason = reason.to_string();
        Self { number, reason }
    }
}

impl LineArgs {
    /// Answers the lines of `path`, where `-` is standard input, and writes the answers to `output`.
    ///
    /// `answer_lines` gets the lines of a block as they stand, empty ones too, and appends their
    /// answers to a buffer. It also gets its thread's working memory, which `new_memory` makes.
    pub(crate) fn answer<Memory: Send>(
        &self,
        path: &Path,
        console: &Console,
        output: &mut Output,
        new_memory: impl Fn() -> Memory + Sync,
        answer_lines: impl Fn(&mut Memory, Lines<'_>, &mut Vec<u8>) -> Result<(), BadLine> + Sync,
    ) -> anyhow::Result<()> {
        let input = Input::open(path)?;
        let name = input.name().to_owned();
        let reader = LineReader::new(input, self.encoding)
            .map_err(|error| with_reading_advice(error.into()))?;
        let blocks = blocks_of(reader, &name, console);

        // With typed or piped lines, this program mostly waits for its input, and a spinner would
        // suggest that it is slow.
        let shows_spinner = !output.is_terminal() && file_behind(path).is_file();
        let _spinner = shows_spinner.then(|| console.spinner("answering"));

        let buffers = SpareBuffers::default();
        let answer_block = |memory: &mut Memory, block: LineBlock| {
            // If the text is damaged, `lines` has the lines before the damage.
            let (lines, damage) = block.lines();
            let mut answers = buffers.take();
            let failure = match answer_lines(memory, lines, &mut answers) {
                Ok(()) => damage.map(anyhow::Error::from),
                Err(BadLine { number, reason }) => Some(anyhow!("{name}, line {number}: {reason}")),
            };
            AnsweredBlock { answers, failure }
        };
        map_in_order(blocks, &mut Vec::new(), new_memory, answer_block, |block| {
            block.write(output, &buffers)
        })
        .map_err(with_reading_advice)
    }
}

/// The blocks of `reader`, with one warning as soon as it has had to guess the encoding. That can
/// be late, since a file may start with any number of lines in ASCII.
fn blocks_of(
    mut reader: LineReader,
    name: &str,
    console: &Console,
) -> impl Iterator<Item = anyhow::Result<LineBlock>> + Send {
    let mut has_warned = false;
    std::iter::from_fn(move || {
        let block = reader.next()?;
        if !has_warned && let Some(guess) = reader.guess() {
            warn_of_guessed_encoding(name, guess, console);
            has_warned = true;
        }
        Some(block.map_err(anyhow::Error::from))
    })
}

/// What a thread has made of one block.
struct AnsweredBlock {
    answers: Vec<u8>,
    /// The error that ends the run after these answers.
    failure: Option<anyhow::Error>,
}

impl AnsweredBlock {
    /// Writes and flushes the answers, and only then passes on the failure.
    fn write(self, output: &mut Output, buffers: &SpareBuffers) -> anyhow::Result<()> {
        output.write_all(&self.answers)?;
        output.flush()?;
        buffers.give_back(self.answers);
        match self.failure {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }
}

/// Buffers whose answers have been written. They are used again, because fresh memory for each
/// block's answers would cost as much as finding them.
#[derive(Default)]
struct SpareBuffers(Mutex<Vec<Vec<u8>>>);

impl SpareBuffers {
    /// An empty buffer, which is new only if there is no spare one.
    fn take(&self) -> Vec<u8> {
        self.lock().pop().unwrap_or_default()
    }

    fn give_back(&self, mut buffer: Vec<u8>) {
        buffer.clear();
        self.lock().push(buffer);
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Vec<u8>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
