//! The `ntvit` command. It parses arguments, calls the library, and puts what the library decided
//! into words, with the flag that would change the decision.
//!
//! It is in the library so that the Python package can run it too, and is no part of the public
//! API.
//!
//! | module | job |
//! |---|---|
//! | `commands` | has one module for each subcommand |
//! | `io` | reads word lists and lines of input, and writes results |
//! | `dictionary_file`, `machine_file`, `model_args` | hold arguments that several subcommands take |
//! | `choice` | parses a flag whose value is one of a few names |
//! | `help` | arranges the text of `-h` and `--help` |
//! | `console` | writes summaries, warnings and progress to standard error |
//! | `terminal` | writes colour, and keeps control characters off the screen |
//! | `failure` | turns an error into a message and an exit status |
//!
//! clap prints the doc comments of arguments, and of the types that hold them, as the help text.
//! Remarks for maintainers there are ordinary comments.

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

/// The cap on `--threads`, set by hand. More threads only cost memory, and the system may refuse
/// to start them.
const MAX_THREADS: usize = 256;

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

/// Runs the command line `arguments`, the program's name first, and returns the exit status.
///
/// If the arguments cannot be parsed or ask for help, clap prints its text and ends the process.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let parser = help::arranged(Cli::command());
    let matches = parser.get_matches_from(arguments);
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let console = Console::new(cli.quiet);
    match run(cli, &console) {
        Ok(()) => failure::SUCCESS,
        Err(error) => failure::report(&error, &console),
    }
}

/// Applies the general flags and runs the subcommand.
fn run(cli: Cli, console: &Console) -> anyhow::Result<()> {
    if let Some(threads) = cli.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads.get().min(MAX_THREADS))
            .build_global()?;
    }
    cli.command.run(console)
}
