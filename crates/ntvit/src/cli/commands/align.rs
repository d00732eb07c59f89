//! `ntvit align`.

use std::fmt::Write;
use std::path::PathBuf;

use align::Workspace;
use ntvit_wordlist::list::Batch;
use ntvit_wordlist::table::{Format, Table, Value};

use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::{ModelArgs, explain};
use crate::files::Content;

const COLUMNS: [&str; 6] =
    ["inflected", "lemma", "aligned_inflected", "aligned_lemma", "ops", "cost"];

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
    let aligner = aligner.as_raw();
    let format =
        args.format.or_else(|| Format::of_path(&crate::files::without_gz(args.output.as_ref()?)));
    let format = format.unwrap_or(Format::Tsv);
    let table = Table::new(format, &COLUMNS);
    let mut output = Output::create(
        args.output.as_deref(),
        Content::Table(format),
        args.lists.lists.iter().chain(&args.model.machine),
    )?;
    let mut writer = table.writer(&mut output)?;
    let align_batch = |workspace: &mut Workspace, batch: &mut Batch<'_>| {
        let (rows, mut aligned) = (batch.rows, table.rows());
        let mut cells: [String; 4] = Default::default();
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        aligner.align_each(pairs, workspace, |index, result| {
            let row = &rows[index];
            let alignment = match result {
                Ok(alignment) => alignment,
                Err(error) => return batch.reject(row, explain(error)),
            };
            cells.iter_mut().for_each(String::clear);
            let [inflected, lemma, ops, cost] = &mut cells;
            alignment.write_inflected(&args.model.gap, inflected);
            alignment.write_lemma(&args.model.gap, lemma);
            ops.extend(alignment.steps().iter().map(|step| step.letter()));
            write!(cost, "{}", alignment.cost()).expect("writing to memory does not fail");
            let [a, b, c, d, e] =
                [row.inflected, row.lemma, inflected, lemma, ops].map(Value::Text);
            aligned.push(&[a, b, c, d, e, Value::Number(cost)]);
        });
        aligned
    };
    let write = |rows, _: &str| Ok(writer.write(rows)?);
    args.lists.process(console, "aligning", || aligner.workspace(), align_batch, write)?;
    writer.finish()?;
    output.finish()
}
