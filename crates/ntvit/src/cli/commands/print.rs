//! `ntvit print`.

use std::path::PathBuf;

use ntvit_core::{MaxPlus, Probability, Tropical};

use crate::cli::console::Console;
use crate::cli::io::Output;
use crate::cli::machine_file::MachineArgs;
use crate::cli::weights::{Decimal, SemiringName};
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
    match args.machine.semiring {
        SemiringName::Tropical => print::<Tropical<f64>>(&args, console),
        SemiringName::MaxPlus => print::<MaxPlus<f64>>(&args, console),
        SemiringName::Probability => print::<Probability>(&args, console),
    }
}

fn print<W: Decimal>(args: &Args, console: &Console) -> anyhow::Result<()> {
    let output =
        Output::create(args.output.as_deref(), Content::Notation("att"), [&args.machine.path])?;
    let machine = args.machine.read::<W>(console)?;
    let text = match args.to {
        Target::Att => machine.to_att(W::text)?,
        Target::Dot => machine.to_dot(W::text),
    };
    output.finish_with(text.as_bytes())
}
