//! `ntvit align` aligns the pairs of a word list, and writes the alignments as a table.
//!
//! With `--sets` it aligns *sets* of any number of words instead: all the forms of a lemma, such as
//! `swim`, `swam` and `swum`, or all the cells of a row, as in a table of cognates.

use std::path::PathBuf;

use anyhow::anyhow;

use crate::alignment::{BadSet, Grouping, SetsSummary, SetsWarning};
use crate::cli::choice::one_of;
use crate::cli::console::{Console, counted};
use crate::cli::failure::library_cause;
use crate::cli::io::{ListArgs, Output, chosen_table_format, quoted};
use crate::cli::model_args::{ModelArgs, explain};
use crate::files::{Content, TableFormat};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit align words.csv -o aligned.xlsx\n  ntvit align --sets cognates.csv --model sounds"
)]
pub(crate) struct Args {
    /// Where to write the table [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The kind of table [default: from the extension of -o, else tsv]
    #[arg(long, value_parser = one_of(TableFormat::ALL, TableFormat::name))]
    format: Option<TableFormat>,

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
    let path = args.output.as_deref();
    let format = chosen_table_format(args.format, path);
    let inputs = args.lists.lists.iter().chain(&args.model.machine);
    let mut output = Output::create(path, Content::Table(format), inputs)?;

    match args.sets {
        None => {
            args.lists.read(console, |list| {
                aligner.write_table(list, format, &mut output)
            })?;
            output.finish()?;
        }
        // For `--sets` without a value, `grouping` is `None` and the library chooses.
        Some(grouping) => {
            let written = args.lists.read(console, |list| {
                aligner.write_sets_table(list, grouping, format, &mut output)
            });
            let summary = written.map_err(with_bad_set_advice)?;
            output.finish()?;
            print_sets_summary(&summary, console);
        }
    }
    Ok(())
}

/// Points to `--skip-bad`, if `error` is about a set that cannot be aligned.
fn with_bad_set_advice(error: anyhow::Error) -> anyhow::Error {
    let Some(bad_set) = library_cause::<BadSet>(&error) else {
        return error;
    };
    let problem = describe_bad_set(bad_set);
    anyhow!("{problem}; --skip-bad goes on without such sets")
}

fn describe_bad_set(bad_set: &BadSet) -> String {
    format!("set {}: {}", quoted(&bad_set.name), explain(bad_set.error))
}

/// Prints how the words were grouped into sets, and which sets were troublesome.
fn print_sets_summary(summary: &SetsSummary, console: &Console) {
    for warning in &summary.warnings {
        console.warn(format_args!("{warning}; {}", header_advice(warning)));
    }

    let sets = counted(summary.sets, "set");
    let grouping = describe_grouping(summary.grouping);
    console.note(format_args!("aligned {sets}: {grouping}"));

    // A set too large for the exact search is aligned piece by piece, which may miss the best.
    if summary.unproven > 0 {
        let unproven = counted(summary.unproven, "large set");
        console.note(format_args!(
            "  {unproven} aligned progressively, and not proven best"
        ));
    }
    if let Some(first) = summary.skipped.first() {
        let skipped = counted(summary.skipped.len() as u64, "set");
        let example = describe_bad_set(first);
        console.warn(format_args!("skipped {skipped}, such as {example}"));
    }
}

/// The flags that settle a doubt about a table's first row.
fn header_advice(warning: &SetsWarning) -> &'static str {
    match warning {
        SetsWarning::SkippedTitle { .. } => "--no-header reads it as a set",
        SetsWarning::DoubtfulHeader { .. } => "--header skips it, and --no-header keeps it",
        _ => "--header or --no-header settles it",
    }
}

/// What the sets were made of, with the flag for the other choice.
fn describe_grouping(grouping: Grouping) -> &'static str {
    match grouping {
        Grouping::Rows => {
            "the cells of each row (--header skips the first; --sets=lemmas groups by lemma)"
        }
        _ => "the forms of each lemma (--sets=rows takes each row's cells)",
    }
}
