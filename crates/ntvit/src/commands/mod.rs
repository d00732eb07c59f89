//! One module for each subcommand.

mod align;
mod build;
mod export;
mod info;
mod lookup;
mod print;
mod run;
mod show;
mod verify;

use crate::console::Console;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Align two or more words and print the result
    Show(show::Args),
    /// Align every pair of a word list
    Align(align::Args),
    /// Build a dictionary transducer from a word list
    Build(build::Args),
    /// Look words up in a dictionary
    Lookup(lookup::Args),
    /// Write a dictionary for foma, HFST, OpenFst, lttoolbox or Graphviz
    Export(export::Args),
    /// Print a dictionary's settings and size
    Info(info::Args),
    /// Check a dictionary, and compare it with a word list
    Verify(verify::Args),
    /// Run any n-tape machine on lines of input
    Run(run::Args),
    /// Print a machine as AT&T text or for Graphviz
    Print(print::Args),
}

impl Command {
    pub(crate) fn run(self, console: &Console) -> anyhow::Result<()> {
        match self {
            Self::Show(args) => show::run(args, console),
            Self::Align(args) => align::run(args, console),
            Self::Build(args) => build::run(args, console),
            Self::Lookup(args) => lookup::run(args, console),
            Self::Export(args) => export::run(args),
            Self::Info(args) => info::run(args),
            Self::Verify(args) => verify::run(args, console),
            Self::Run(args) => run::run(args, console),
            Self::Print(args) => print::run(args, console),
        }
    }
}
