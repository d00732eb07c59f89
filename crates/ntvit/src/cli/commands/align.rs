//! `ntvit align`.

use std::path::PathBuf;

use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::ModelArgs;
use crate::files::{Content, TableFormat as Format};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit align words.csv -o aligned.xlsx")]
pub(crate) struct Args {
    /// Where to write the table [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The kind of table [default: from the extension of -o, else tsv]
    #[arg(long, value_parser = one_of(Format::ALL, Format::name))]
    format: Option<Format>,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    model: ModelArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let aligner = args.model.aligner(console)?;
    let format =
        args.format.or_else(|| Format::of_path(&crate::files::without_gz(args.output.as_ref()?)));
    let format = format.unwrap_or(Format::Tsv);
    let mut output = Output::create(
        args.output.as_deref(),
        Content::Table(format),
        args.lists.lists.iter().chain(&args.model.machine),
    )?;
    args.lists.read(console, |list| aligner.write_table(list, format, &mut output))?;
    output.finish()
}
