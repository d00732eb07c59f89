//! `ntvit print`.

use std::path::PathBuf;

use crate::cli::console::Console;
use crate::cli::io::Output;
use crate::cli::machine_file::MachineArgs;
use crate::files::Content;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// AT&T text
    Att,
    /// Graphviz
    Dot,
}

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit print edit.ntm --to dot | dot -Tsvg > edit.svg")]
pub(crate) struct Args {
    /// The notation to write
    #[arg(long, value_name = "TARGET", default_value = "att")]
    to: Target,

    /// Where to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    machine: MachineArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let content = Content::Notation(if matches!(args.to, Target::Dot) { "dot" } else { "att" });
    let output = Output::create(args.output.as_deref(), content, [&args.machine.path])?;
    let machine = args.machine.read(console)?;
    let text = match args.to {
        Target::Att => machine.to_att()?,
        Target::Dot => machine.to_dot(),
    };
    output.finish_with(text.as_bytes())
}
