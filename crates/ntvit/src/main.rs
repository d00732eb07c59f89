//! The `ntvit` command: argument handling and printing over the ntvit libraries.

mod choice;
mod commands;
mod console;
mod dictionary_file;
mod failure;
mod io;
mod machine_file;
mod model_args;
mod weights;

use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::Parser;

use crate::commands::Command;
use crate::console::Console;

/// Turns a list of inflected forms and lemmas into a minimal transducer, and searches
/// weighted machines with any number of tapes.
#[derive(Parser)]
#[command(name = "ntvit", version, propagate_version = true, max_term_width = 100)]
#[command(after_help = "Example:
  ntvit build words.csv -o words.ntv
  ntvit lookup words.ntv swum")]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Print only results, warnings and errors
    #[arg(short, long, global = true, help_heading = "General")]
    quiet: bool,

    /// How many threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", help_heading = "General")]
    threads: Option<NonZeroUsize>,
}

/// More threads than this only cost memory, and the system may refuse to start them.
const MOST_THREADS: usize = 256;

fn run(cli: Cli, console: &Console) -> anyhow::Result<()> {
    if let Some(threads) = cli.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads.get().min(MOST_THREADS))
            .build_global()?;
    }
    cli.command.run(console)
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let console = Console::new(cli.quiet);
    match run(cli, &console) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => failure::report(&error, &console),
    }
}
