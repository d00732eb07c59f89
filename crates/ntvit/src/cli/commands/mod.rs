//! The subcommands. Each has a module of its name, with its arguments in `Args` and a function
//! `run`.
//!
//! A `run` opens its outputs before the long work, so that a bad path fails at once, and finishes
//! them last, so that a failure leaves the old files as they were.

mod align;
mod build;
mod completions;
mod eval;
mod export;
mod info;
mod learn;
mod lemmatize;
mod lookup;
mod man;
mod paradigm;
mod print;
mod report;
mod run;
mod show;
mod verify;

use crate::cli::console::Console;

// A new subcommand also needs a place in one of the groups of `cli::help`.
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
    /// Lemmatise running text or a CoNLL-U file
    #[command(alias = "lemmatise")]
    Lemmatize(lemmatize::Args),
    /// Print the forms of lemmas, with their tags
    Paradigm(paradigm::Args),
    /// Write a dictionary for foma, HFST, lttoolbox, Morfologik, spaCy and others
    Export(export::Args),
    /// Print a dictionary's settings and size
    Info(info::Args),
    /// Check a dictionary, and compare it with a word list
    Verify(verify::Args),
    /// Write a page about a word list: its edit patterns and likely mistakes
    Report(report::Args),
    /// Learn edit costs from a word list
    Learn(learn::Args),
    /// Measure how many forms of a word list a dictionary gets right
    Eval(eval::Args),
    /// Run any n-tape machine on lines of input
    Run(run::Args),
    /// Print a machine as AT&T text or for Graphviz
    Print(print::Args),
    /// Print a script that makes a shell complete these commands
    Completions(completions::Args),
    /// Print the man page
    Man(man::Args),
}

impl Command {
    pub(crate) fn run(self, console: &Console) -> anyhow::Result<()> {
        match self {
            Self::Show(args) => show::run(args, console),
            Self::Align(args) => align::run(args, console),
            Self::Build(args) => build::run(args, console),
            Self::Lookup(args) => lookup::run(args, console),
            Self::Lemmatize(args) => lemmatize::run(args, console),
            Self::Paradigm(args) => paradigm::run(args, console),
            Self::Export(args) => export::run(args, console),
            Self::Info(args) => info::run(args, console),
            Self::Verify(args) => verify::run(args, console),
            Self::Report(args) => report::run(args, console),
            Self::Learn(args) => learn::run(args, console),
            Self::Eval(args) => eval::run(args, console),
            Self::Run(args) => run::run(args, console),
            Self::Print(args) => print::run(args, console),
            Self::Completions(args) => completions::run(args),
            Self::Man(_) => man::run(),
        }
    }
}
