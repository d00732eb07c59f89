//! `ntvit run` searches a weighted machine with any number of tapes, once for each line of input.
//!
//! A line has a string for each *input tape*, separated by tabs. Its answer is what the best path
//! that reads those strings has on the *output tapes*, and then the weight of that path. A line
//! without a path gets `+?`, as in foma's `flookup`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use ntvit_text::characters::trim_padding;
use ntvit_wordlist::files::Lines;

use crate::Error;
use crate::cli::console::{Console, counted};
use crate::cli::failure::with_advice;
use crate::cli::io::{BadLine, LineArgs, Output};
use crate::cli::machine_file::MachineArgs;
use crate::cli::model_args::SearchArgs;
use crate::files::Content;
use crate::machine::{MachineError, Runner, SearchError, Transduction};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  printf 'swum\\tswim\\n' | ntvit run edit.ntm --input 1,2 --output 3,4\n  echo swum | ntvit run words.att --input 2  # an export for foma has its forms on tape 2"
)]
pub(crate) struct Args {
    /// The tapes that each line has a string for, separated by tabs
    #[arg(long, value_name = "TAPES", value_delimiter = ',', default_value = "1")]
    input: Vec<NonZeroUsize>,

    /// The tapes to print [default: all the others]
    #[arg(long, value_name = "TAPES", value_delimiter = ',')]
    output: Vec<NonZeroUsize>,

    /// Print the N best paths, and then an empty line
    #[arg(long, value_name = "N")]
    nbest: Option<NonZeroUsize>,

    /// Add a column with the states and transitions taken
    #[arg(long = "path")]
    with_path: bool,

    /// Where to write [default: standard output]
    #[arg(short = 'o', value_name = "FILE")]
    destination: Option<PathBuf>,

    #[command(flatten)]
    lines: LineArgs,

    #[command(flatten)]
    machine: MachineArgs,

    /// The input lines
    #[arg(value_name = "FILE", default_value = "-", help_heading = None)]
    source: PathBuf,

    #[command(flatten)]
    search: SearchArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let inputs = [&args.machine.path, &args.source];
    let mut output = Output::create(args.destination.as_deref(), Content::Text, inputs)?;
    let runner = args.runner(console)?;
    args.lines.answer(
        &args.source,
        console,
        &mut output,
        // The runner keeps each thread's working memory itself.
        || (),
        |(), lines, out| args.answer_lines(&runner, lines, out),
    )?;
    // A runner's warnings depend on the lines that it has met, so they come last.
    for warning in runner.warnings() {
        console.warn(format_args!(
            "{warning}; --labels symbols or --labels strings settles it"
        ));
    }
    output.finish()
}

impl Args {
    /// Reads the machine, and prepares it for the chosen tapes.
    fn runner(&self, console: &Console) -> anyhow::Result<Runner> {
        let input_tapes = tape_numbers(&self.input);
        let output_tapes = tape_numbers(&self.output);
        let machine = self.machine.read(console)?;
        let builder = machine
            .runner_builder(&input_tapes)
            .output(&output_tapes)
            .with_paths(self.with_path)
            .engine(self.search.engine)
            .max_nodes(self.search.max_nodes);
        builder.build().map_err(with_tape_advice)
    }

    /// Appends to `out` the answers to a block of `lines`, up to the first line that fails.
    fn answer_lines(
        &self,
        runner: &Runner,
        lines: Lines<'_>,
        out: &mut Vec<u8>,
    ) -> Result<(), BadLine> {
        for line in lines {
            self.answer_line(runner, line.text, out)
                .map_err(|error| BadLine::new(line.number, describe_search_error(&error)))?;
        }
        Ok(())
    }

    fn answer_line(&self, runner: &Runner, line: &str, out: &mut Vec<u8>) -> crate::Result<()> {
        let transductions = self.search_line(runner, line)?;
        if transductions.is_empty() {
            out.extend_from_slice(b"+?\n");
        }
        for transduction in &transductions {
            write_transduction(transduction, out)?;
        }
        // With --nbest the number of answers varies, so an empty line ends them.
        if self.nbest.is_some() {
            out.push(b'\n');
        }
        Ok(())
    }

    /// The best paths for the strings of one line.
    fn search_line(&self, runner: &Runner, line: &str) -> crate::Result<Vec<Transduction>> {
        let strings: Vec<&str> = line.split('\t').collect();
        // A blank line has too few strings for two input tapes. It gets no path, and does not end
        // the run. For one input tape, a blank line is searched like any other.
        if strings.len() != self.input.len() && trim_padding(line).is_empty() {
            return Ok(Vec::new());
        }
        let count = self.nbest.map_or(1, NonZeroUsize::get);
        runner.nbest(&strings, count)
    }
}

/// The tapes as the library takes them. The library also counts them from 1.
fn tape_numbers(tapes: &[NonZeroUsize]) -> Vec<usize> {
    tapes.iter().map(|tape| tape.get()).collect()
}

/// Appends one answer: the string of each output tape, the weight, and the path if it was asked for.
fn write_transduction(transduction: &Transduction, out: &mut Vec<u8>) -> io::Result<()> {
    for string in &transduction.outputs {
        out.extend_from_slice(string.as_bytes());
        out.push(b'\t');
    }
    write!(out, "{}", transduction.weight)?;
    if let Some(path) = &transduction.path {
        write!(out, "\t{path}")?;
    }
    out.push(b'\n');
    Ok(())
}

/// Names the flags to change, if `error` says that the tapes do not suit the machine.
fn with_tape_advice(error: Error) -> anyhow::Error {
    if error.cause::<MachineError>().is_some() {
        with_advice(error, "change --input or --output")
    } else {
        error.into()
    }
}

/// Why a line has no answer, in terms of the command's flags.
fn describe_search_error(error: &Error) -> String {
    match error.cause() {
        Some(&SearchError::InputCount { expected, found }) => {
            let strings = counted(expected as u64, "string");
            format!(
                "expected {strings} separated by tabs, one for each tape of --input, found {found}"
            )
        }
        Some(SearchError::OverLimit(_)) => format!("{error} (--max-nodes raises the limit)"),
        _ => error.to_string(),
    }
}
