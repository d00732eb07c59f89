//! `ntvit align`.

use std::path::PathBuf;

use crate::alignment::{BadSet, Grouping, SetsSummary, SetsWarning};
use crate::cli::choice::one_of;
use crate::cli::console::{Console, counted};
use crate::cli::io::{ListArgs, Output, quoted};
use crate::cli::model_args::{ModelArgs, explain};
use crate::files::{Content, TableFormat as Format, table_format};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit align words.csv -o aligned.xlsx\n  ntvit align --sets cognates.csv --model sounds"
)]
pub(crate) struct Args {
    /// Where to write the table [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The kind of table [default: from the extension of -o, else tsv]
    #[arg(long, value_parser = one_of(Format::ALL, Format::name))]
    format: Option<Format>,

    /// Align sets of words instead of pairs: the cells of each row, or the forms of each lemma
    /// [default: lemmas for a list of forms and lemmas, else rows]
    #[arg(long, value_name = "BY", num_args = 0..=1, require_equals = true)]
    #[arg(value_parser = one_of(Grouping::ALL, Grouping::name))]
    sets: Option<Option<Grouping>>,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    model: ModelArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let aligner = args.model.aligner(console)?;
    let format = args
        .format
        .or(args.output.as_ref().map(table_format))
        .unwrap_or(Format::Tsv);
    let mut output = Output::create(
        args.output.as_deref(),
        Content::Table(format),
        args.lists.lists.iter().chain(&args.model.machine),
    )?;
    let Some(grouping) = args.sets else {
        args.lists.read(console, |list| {
            aligner.write_table(list, format, &mut output)
        })?;
        return output.finish();
    };
    let summary = args.lists.read(console, |list| {
        aligner.write_sets_table(list, grouping, format, &mut output)
    });
    let summary =
        summary.map_err(
            |error| match error.downcast_ref().and_then(crate::Error::cause) {
                Some(bad) => {
                    anyhow::anyhow!("{}; --skip-bad goes on without such sets", describe(bad))
                }
                None => error,
            },
        )?;
    output.finish()?;
    summarise(&summary, console);
    Ok(())
}

fn describe(bad: &BadSet) -> String {
    format!("set {}: {}", quoted(&bad.name), explain(bad.error))
}

fn summarise(summary: &SetsSummary, console: &Console) {
    for warning in &summary.warnings {
        let remedy = match warning {
            SetsWarning::SkippedTitle { .. } => "--no-header reads it as a set",
            SetsWarning::DoubtfulHeader { .. } => "--header skips it, and --no-header keeps it",
            _ => "--header or --no-header settles it",
        };
        console.warn(format_args!("{warning}; {remedy}"));
    }
    let kind = match summary.grouping {
        Grouping::Rows => {
            "the cells of each row (--header skips the first; --sets=lemmas groups by lemma)"
        }
        _ => "the forms of each lemma (--sets=rows takes each row's cells)",
    };
    console.note(format_args!(
        "aligned {}: {kind}",
        counted(summary.sets, "set")
    ));
    if summary.unproven > 0 {
        let unproven = counted(summary.unproven, "large set");
        console.note(format_args!(
            "  {unproven} aligned progressively, and not proven best"
        ));
    }
    if let Some(first) = summary.skipped.first() {
        let count = counted(summary.skipped.len() as u64, "set");
        console.warn(format_args!("skipped {count}, such as {}", describe(first)));
    }
}
