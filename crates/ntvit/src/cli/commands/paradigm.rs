//! `ntvit paradigm`.

use std::io::Write;
use std::path::PathBuf;

use crate::Error;
use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::dictionary_file::{DictionaryFile, advise};
use crate::cli::failure::with_advice;
use crate::cli::io::Output;
use crate::dictionary::Missing;
use crate::files::{Content, TableFormat, table_format};
use crate::paradigm::{Inflector, Mismatch, UnknownLemma, write_table};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit paradigm verbs.ntv singen\n  \
                        ntvit paradigm verbs.ntv tanzen --like holen -o new.xlsx")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// The lemmas whose forms to print
    #[arg(value_name = "LEMMA", required = true)]
    lemmas: Vec<String>,

    /// Fill the empty cells, or a new lemma's table; needs `ntvit build --generator`
    #[arg(long, conflicts_with = "like")]
    guess: bool,

    /// Inflect each lemma as this one is
    #[arg(long, value_name = "LEMMA")]
    like: Option<String>,

    /// Only the cells with this tag, such as a word class; may be repeated
    #[arg(long, value_name = "TAG")]
    tag: Vec<String>,

    /// Where to write the table, which `ntvit build` can read [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The kind of table [default: from the extension of -o, else tsv; columns on a terminal]
    #[arg(long, value_parser = one_of(TableFormat::ALL, TableFormat::name))]
    format: Option<TableFormat>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let format = args
        .format
        .or(args.output.as_deref().map(table_format))
        .unwrap_or(TableFormat::Tsv);
    let mut output = Output::create(
        args.output.as_deref(),
        Content::Table(format),
        [&args.dictionary.path],
    )?;
    let mut inflector = Inflector::new(&args.dictionary.open()?).guess(args.guess);
    inflector = args
        .like
        .iter()
        .fold(inflector, |inflector, model| inflector.like(model));
    inflector = args
        .tag
        .iter()
        .fold(inflector, |inflector, tag| inflector.tag(tag));

    let spinner = console.spinner("inflecting");
    let paradigms = args.lemmas.iter().map(|lemma| inflector.paradigm(lemma));
    let paradigms = paradigms
        .collect::<Result<Vec<_>, _>>()
        .map_err(|error| explain(error, &args))?;
    drop(spinner);
    if output.is_terminal() && args.format.is_none() {
        let tables = Vec::from_iter(paradigms.iter().map(ToString::to_string));
        writeln!(output, "{}", tables.join("\n\n"))?;
    } else {
        write_table(&paradigms, format, &mut output)?;
    }
    output.finish()
}

fn explain(error: Error, args: &Args) -> anyhow::Error {
    let is_new = error
        .cause()
        .is_some_and(|unknown: &UnknownLemma| !unknown.is_model);
    let advice = if is_new && !args.guess {
        "--like LEMMA or --guess inflects a new one"
    } else if error.cause::<Mismatch>().is_some() {
        "give --like a lemma that is more like it"
    } else if error.cause() == Some(&Missing::Generator) {
        "build it again with --generator, or give --like LEMMA, which needs none"
    } else {
        return advise(error);
    };
    with_advice(error, advice)
}
