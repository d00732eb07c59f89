//! `ntvit run`.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use ntvit_wordlist::files::trim_padding;

use crate::Error;
use crate::cli::console::{Console, counted};
use crate::cli::failure::with_advice;
use crate::cli::io::{BadLine, LineArgs, Output};
use crate::cli::machine_file::MachineArgs;
use crate::cli::model_args::SearchArgs;
use crate::files::Content;
use crate::machine::{MachineError, Runner, SearchError};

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
        || (),
        |(), lines, out| {
            for line in lines {
                let answered = args.answer(&runner, line.text, out);
                answered.map_err(|error| BadLine::new(line.number, explain(&error)))?;
            }
            Ok(())
        },
    )?;
    for warning in runner.warnings() {
        console.warn(format_args!(
            "{warning}; --labels symbols or --labels strings settles it"
        ));
    }
    output.finish()
}

impl Args {
    fn runner(&self, console: &Console) -> anyhow::Result<Runner> {
        let [input, output] = [&self.input, &self.output]
            .map(|tapes| Vec::from_iter(tapes.iter().map(|tape| tape.get())));
        let machine = self.machine.read(console)?;
        let builder = machine
            .runner_builder(&input)
            .output(&output)
            .with_paths(self.with_path);
        let built = builder
            .engine(self.search.engine)
            .max_nodes(self.search.max_nodes)
            .build();
        built.map_err(|error| match error.cause::<MachineError>() {
            Some(_) => with_advice(error, "change --input or --output"),
            None => error.into(),
        })
    }

    fn answer(&self, runner: &Runner, line: &str, out: &mut Vec<u8>) -> crate::Result<()> {
        let inputs = Vec::from_iter(line.split('\t'));
        let found = if inputs.len() != self.input.len() && trim_padding(line).is_empty() {
            Vec::new()
        } else {
            runner.nbest(&inputs, self.nbest.map_or(1, NonZeroUsize::get))?
        };
        for transduction in &found {
            for output in &transduction.outputs {
                out.extend_from_slice(output.as_bytes());
                out.push(b'\t');
            }
            write!(out, "{}", transduction.weight)?;
            transduction
                .path
                .iter()
                .try_for_each(|path| write!(out, "\t{path}"))?;
            out.push(b'\n');
        }
        if found.is_empty() {
            out.extend_from_slice(b"+?\n");
        }
        out.extend(self.nbest.map(|_| b'\n'));
        Ok(())
    }
}

fn explain(error: &Error) -> String {
    match error.cause() {
        Some(&SearchError::InputCount { expected, found }) => {
            let wanted = counted(expected as u64, "string");
            format!(
                "expected {wanted} separated by tabs, one for each tape of --input, found {found}"
            )
        }
        Some(SearchError::OverLimit(_)) => format!("{error} (--max-nodes raises the limit)"),
        _ => error.to_string(),
    }
}
