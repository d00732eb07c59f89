//! `ntvit completions` prints a script that makes a shell complete the subcommands and their flags.

use clap::CommandFactory;

use crate::cli::Cli;
use crate::cli::io::Output;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit completions bash > ~/.local/share/bash-completion/completions/ntvit"
)]
pub(crate) struct Args {
    /// The shell to write for
    shell: clap_complete::Shell,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    // The script is made in memory, because `generate` panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "ntvit", &mut script);
    Output::standard()?.finish_with(&script)
}
