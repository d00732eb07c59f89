//! `ntvit build`.

use std::path::PathBuf;

use ntvit_lexicon::dictionary::{Builder, Part};
use ntvit_lexicon::export::{Target, Transducer};
use ntvit_wordlist::list::Batch;

use super::export::Destination;
use crate::cli::choice::one_of;
use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::{ModelArgs, explain};
use crate::files::Content;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit build words.csv -o words.ntv")]
pub(crate) struct Args {
    /// The dictionary to write; a name that ends in .att (for foma), .lexc or .dot gets an export
    #[arg(short, long, value_name = "DICT")]
    output: PathBuf,

    /// Write an export for this tool instead of a dictionary
    #[arg(long, value_name = "TARGET", value_parser = one_of(Target::ALL, Target::name))]
    to: Option<Target>,

    /// Try other alignments of the same pairs to save arcs and bytes; takes up to ten times as long
    #[arg(long)]
    smallest: bool,

    /// Also train a model for words that the list lacks, for `ntvit lookup --guess`
    #[arg(long)]
    guesser: bool,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    model: ModelArgs,
}

enum Product {
    Dictionary(Output),
    Export(Destination),
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let aligner = args.model.aligner(console)?;
    let aligner = aligner.as_raw();
    let path = Some(args.output.as_path());
    let inputs = &Vec::from_iter(args.lists.lists.iter().chain(&args.model.machine).cloned());
    let product = match args.to.or(Target::of_path(&args.output)) {
        Some(_) if args.guesser => {
            return Err(usage(
                "an export cannot hold a guesser; leave out --guesser, or write a .ntv dictionary",
            ));
        }
        Some(target) => Product::Export(Destination::create(target, path, inputs)?),
        None => Product::Dictionary(Output::create(path, Content::Dictionary, inputs)?),
    };

    let builder = Builder::new(aligner);
    let add = |part: &mut Part<'_>, batch: &mut Batch<'_>| {
        part.add_rows(batch.rows, |row, error| batch.reject(row, explain(error)));
    };
    let parts = args.lists.process(console, "aligning", || builder.part(), add, |(), _| Ok(()))?;
    let spinner = console.spinner("minimising");
    let mut dictionary = builder.finish(parts)?;
    if args.smallest {
        dictionary = dictionary.smallest()?;
    }
    drop(spinner);
    if args.guesser {
        let bar = console.spinner("training the guesser");
        dictionary = dictionary.with_guesser(|share| bar.set_position((100.0 * share) as u64))?;
    }
    match product {
        Product::Export(destination) => {
            destination.write(&Transducer::of(&dictionary)?, false, console)?
        }
        Product::Dictionary(output) => output.finish_with(dictionary.as_bytes())?,
    }
    console.note(format_args!(
        "wrote {}: {}, {}, {}{}",
        args.output.display(),
        counted(dictionary.pairs(), "distinct pair"),
        counted(dictionary.states(), "state"),
        counted(dictionary.arcs(), "arc"),
        if args.guesser { " and a guesser" } else { "" },
    ));
    Ok(())
}
