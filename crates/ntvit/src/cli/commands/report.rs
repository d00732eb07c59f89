//! `ntvit report`.

use std::io::Write;
use std::path::{Path, PathBuf};

use align::Workspace;
use ntvit_lexicon::report::{Block, Report, Survey};
use ntvit_wordlist::list::Batch;
use ntvit_wordlist::table::{Format, Table, Value};

use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::{ModelArgs, explain};
use crate::files::Content;

const COLUMNS: [&str; 6] = ["list", "line", "inflected", "lemma", "reason", "detail"];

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
    let aligner = args.model.aligner(console)?;
    let aligner = aligner.as_raw();
    let create = |path, content| {
        Output::create(Some(path), content, args.lists.lists.iter().chain(&args.model.machine))
    };
    let mut page = create(page_path, Content::Page)?;
    let unpacked = args.suspects.as_deref().map(crate::files::without_gz);
    let format = unpacked.as_deref().and_then(Format::of_path).unwrap_or(Format::Tsv);
    let mut table =
        args.suspects.as_deref().map(|path| create(path, Content::Table(format))).transpose()?;

    let (mut survey, recorder) = (Survey::default(), console.recorder());
    let align = |workspace: &mut Workspace, batch: &mut Batch<'_>| {
        Block::of(batch.rows, aligner, workspace, |row, error| batch.reject(row, explain(error)))
    };
    let add = |block, list: &str| {
        survey.add(list, block);
        Ok(())
    };
    args.lists.process(&recorder, "aligning", || aligner.workspace(), align, add)?;
    let spinner = console.spinner("looking for mistakes");
    let report = survey.report();
    page.write_all(report.page(aligner, &recorder.into_record()).as_bytes())?;
    page.flush()?;
    if let Some(output) = &mut table {
        write_suspects(&report, format, output)?;
    }
    table.map_or(Ok(()), Output::finish)?;
    page.finish()?;
    drop(spinner);
    let suspects = counted(report.suspects().len() as u64, "pair");
    console.note(format_args!("wrote {}: {suspects} to check", page_path.display()));
    Ok(())
}

fn write_suspects(report: &Report, format: Format, output: &mut Output) -> std::io::Result<()> {
    let table = Table::new(format, &COLUMNS);
    let mut rows = table.rows();
    for suspect in report.suspects() {
        let (kinds, details): (Vec<_>, Vec<_>) =
            suspect.reasons.iter().map(|(kind, detail)| (kind.name(), &**detail)).unzip();
        rows.push(&[
            Value::Text(&suspect.list.replace(char::is_control, " ")),
            Value::Number(&suspect.line.to_string()),
            Value::Text(suspect.inflected),
            Value::Text(suspect.lemma),
            Value::Text(&kinds.join("; ")),
            Value::Text(&details.join(" ").replace(['\t', '\n', '\r'], " ")),
        ]);
    }
    let mut writer = table.writer(output)?;
    writer.write(rows)?;
    writer.finish()
}
