//! `ntvit report`.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::ModelArgs;
use crate::files::Content;
use crate::report::{Reporter, table_format};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit report words.csv -o report.html --suspects check.xlsx")]
pub(crate) struct Args {
    /// Where to write the page [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Also write all pairs to check as a table: .tsv, .csv, .jsonl or .xlsx
    #[arg(long, value_name = "FILE")]
    suspects: Option<PathBuf>,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    model: ModelArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let page_path = args.output.as_deref().unwrap_or(Path::new("-"));
    if args.suspects.as_deref().is_some_and(|table| Output::is_same_place(table, page_path)) {
        return Err(usage("the page and --suspects need a file each; give -o another"));
    }
    let reporter = Reporter::new().aligner(args.model.aligner_or(Reporter::MODEL, console)?);
    let create = |path, content| {
        Output::create(Some(path), content, args.lists.lists.iter().chain(&args.model.machine))
    };
    let mut page = create(page_path, Content::Page)?;
    let format = table_format(args.suspects.as_deref().unwrap_or(Path::new("-")));
    let mut table =
        args.suspects.as_deref().map(|path| create(path, Content::Table(format))).transpose()?;

    let recorder = console.recorder();
    let mut report = args.lists.read(&recorder, |list| reporter.report(list))?;
    report.set_remarks(recorder.into_record());
    page.write_all(report.page().as_bytes())?;
    page.flush()?;
    if let Some(output) = &mut table {
        report.write_suspects(format, output)?;
    }
    table.map_or(Ok(()), Output::finish)?;
    page.finish()?;
    let suspects = counted(report.suspects().len() as u64, "pair");
    console.note(format_args!("wrote {}: {suspects} to check", page_path.display()));
    Ok(())
}
