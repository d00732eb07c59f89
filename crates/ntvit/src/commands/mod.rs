//! One module for each subcommand.

mod align;
mod build;
mod completions;
mod eval;
mod export;
mod info;
mod learn;
mod lookup;
mod man;
mod print;
mod report;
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
    /// Write a web page about a word list and its likely mistakes
    Report(report::Args),
    /// Run any n-tape machine on lines of input
    Run(run::Args),
    /// Print a machine as AT&T text or for Graphviz
    Print(print::Args),
    /// Learn edit costs from a word list
    Learn(learn::Args),
    /// Score a dictionary against a word list
    Eval(eval::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
    /// Print the manual page
    Man(man::Args),
}

impl Command {
    pub(crate) fn run(self, console: &Console) -> anyhow::Result<()> {
        match self {
            Self::Show(args) => show::run(args, console),
            Self::Align(args) => align::run(args, console),
            Self::Build(args) => build::run(args, console),
            Self::Lookup(args) => lookup::run(args, console),
            Self::Export(args) => export::run(args, console),
            Self::Info(args) => info::run(args, console),
            Self::Verify(args) => verify::run(args, console),
            Self::Report(args) => report::run(args, console),
            Self::Run(args) => run::run(args, console),
            Self::Print(args) => print::run(args, console),
            Self::Learn(args) => learn::run(args, console),
            Self::Eval(args) => eval::run(args, console),
            Self::Completions(args) => completions::run(args, console),
            Self::Man(args) => man::run(args, console),
        }
    }
}
