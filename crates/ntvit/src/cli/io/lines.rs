//! Answering lines of input, for `lookup` and `run`.

use std::fmt::Display;
use std::io::Write;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use anyhow::anyhow;
use ntvit_wordlist::files::{Encoding, Input, LineBlock, LineReader, Lines, map_in_order};

use super::output::file_behind;
use super::{Output, warn_of_guess, with_remedy};
use crate::cli::console::Console;

#[derive(clap::Args)]
pub(crate) struct LineArgs {
    /// The input's encoding, such as utf-16 or windows-1252 [default: detected]
    #[arg(long, value_name = "NAME")]
    pub(crate) encoding: Option<Encoding>,
}

/// A line that ends the run, once the answers before it are written.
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
    /// Runs `answer` in parallel on blocks of lines from `path` (`-` is standard input), and writes
    /// what it appends to its buffer in input order, flushed after each block. Lines come as they
    /// stand, empty ones too. Returns the state of each thread that had work.
    pub(crate) fn answer<S: Send>(
        &self,
        path: &Path,
        console: &Console,
        output: &mut Output,
        new_state: impl Fn() -> S + Sync,
        answer: impl Fn(&mut S, Lines<'_>, &mut Vec<u8>) -> Result<(), BadLine> + Sync,
    ) -> anyhow::Result<Vec<S>> {
        let input = Input::open(path)?;
        let name = input.name().to_owned();
        let mut reader =
            LineReader::new(input, self.encoding).map_err(|e| with_remedy(e.into()))?;
        let mut warned = false;
        // Lines that are typed, or come from another program, have a pace of their own.
        let is_unattended = !output.is_terminal() && file_behind(path).is_file();
        let spinner = is_unattended.then(|| console.spinner("answering"));
        let blocks = std::iter::from_fn(|| {
            let block = reader.next()?;
            if let Some(guess) = reader.guess().filter(|_| !warned) {
                warn_of_guess(&name, guess, console);
                warned = true;
            }
            Some(block.map_err(anyhow::Error::from))
        });
        // Fresh memory for each block's answers would cost as much as finding them.
        let written_buffers = Mutex::new(Vec::new());
        let spare_buffers = || {
            written_buffers
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        let work = |state: &mut S, block: LineBlock| {
            let (lines, damage) = block.lines();
            let mut answers = spare_buffers().pop().unwrap_or_default();
            let failure = match answer(state, lines, &mut answers) {
                Ok(()) => damage.map(anyhow::Error::from),
                Err(BadLine { number, reason }) => Some(anyhow!("{name}, line {number}: {reason}")),
            };
            (answers, failure)
        };
        let mut states = Vec::new();
        map_in_order(
            blocks,
            &mut states,
            new_state,
            work,
            |(mut answers, failure)| {
                output.write_all(&answers)?;
                output.flush()?;
                answers.clear();
                spare_buffers().push(answers);
                failure.map_or(Ok(()), Err)
            },
        )
        .map_err(with_remedy)?;
        drop(spinner);
        Ok(states)
    }
}
