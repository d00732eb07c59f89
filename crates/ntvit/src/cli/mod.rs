//! The `ntvit` command: arguments and printing. It is in the library so that the Python package
//! can hold it too, and is no part of the public API.

mod choice;
mod commands;
mod console;
mod dictionary_file;
mod failure;
mod help;
mod io;
mod machine_file;
mod model_args;
mod terminal;

use std::ffi::OsString;
use std::num::NonZeroUsize;

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::cli::commands::Command;
use crate::cli::console::Console;

/// Turns a list of inflected forms and lemmas into a minimal transducer, and searches
/// weighted machines with any number of tapes.
#[derive(Parser)]
#[command(
    name = "ntvit",
    version,
    propagate_version = true,
    max_term_width = 100
)]
#[command(after_help = "Example:
  ntvit build words.csv -o words.ntv
  ntvit lookup words.ntv swum

`ntvit COMMAND -h` shows the usual flags of a command, and `--help` all of them.")]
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
const MAX_THREADS: usize = 256;

fn run(cli: Cli, console: &Console) -> anyhow::Result<()> {
    if let Some(threads) = cli.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads.get().min(MAX_THREADS))
            .build_global()?;
    }
    cli.command.run(console)
}

/// Runs the command line `arguments`, the program's name first, and returns the exit status.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let matches = help::arranged(Cli::command()).get_matches_from(arguments);
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let console = Console::new(cli.quiet);
    run(cli, &console).map_or_else(|error| failure::report(&error, &console), |()| 0)
}
