//! `ntvit build`.

use std::path::PathBuf;

use ntvit_lexicon::export::{Target, Transducer};

use super::export::Destination;
use crate::cli::choice::one_of;
use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::ModelArgs;
use crate::files::Content;
use crate::{BuildNote, Builder};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit build words.csv -o words.ntv")]
pub(crate) struct Args {
    /// The dictionary to write; a name that ends in .att (for foma), .lexc or .dot gets an export
    #[arg(short, long, value_name = "DICT")]
    output: PathBuf,

    /// Write an export for this tool instead of a dictionary
    #[arg(long, value_name = "TARGET", value_parser = one_of(Target::ALL, Target::name))]
    to: Option<Target>,

    /// Add each lemma as a form of itself
    #[arg(long)]
    with_lemmas: bool,

    /// Store how often each row is repeated, for `ntvit lookup --rank`
    #[arg(long)]
    count_repeats: bool,

    /// Try other alignments of the same pairs to save arcs and bytes; takes up to ten times as long
    #[arg(long)]
    smallest: bool,

    /// Add an index that makes lookup several times as fast, and the file several times as large
    #[arg(long)]
    fastest: bool,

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
    let path = Some(args.output.as_path());
    let inputs = &Vec::from_iter(args.lists.lists.iter().chain(&args.model.machine).cloned());
    let product = match args.to.or(Target::of_path(&args.output)) {
        Some(_) if args.guesser => {
            return Err(usage(
                "an export cannot hold a guesser; leave out --guesser, or write a .ntv dictionary",
            ));
        }
        Some(_) if args.fastest => {
            return Err(usage(
                "an export cannot hold an index; leave out --fastest, or write a .ntv dictionary",
            ));
        }
        Some(target) => Product::Export(Destination::create(target, path, inputs)?),
        None => Product::Dictionary(Output::create(path, Content::Dictionary, inputs)?),
    };

    let builder = Builder::new()
        .aligner(aligner)
        .with_lemmas(args.with_lemmas)
        .count_repeats(args.count_repeats)
        .smallest(args.smallest)
        .fastest(args.fastest)
        .guesser(args.guesser);
    let dictionary = args.lists.read(console, |list| builder.build(list))?;
    for note in dictionary.notes() {
        let advice = match note {
            BuildNote::LemmasAreNotForms { .. } => "--with-lemmas adds them",
            BuildNote::Respelled { .. } => "--normalize none keeps the list's spelling",
        };
        let message = format!("{note}; {advice}");
        if note.is_warning() {
            console.warn(message)
        } else {
            console.note(format_args!("  {message}"))
        }
    }
    let dictionary = dictionary.as_raw();
    match product {
        Product::Export(destination) => {
            destination.write(&Transducer::of(dictionary)?, false, console)?
        }
        Product::Dictionary(output) => output.finish_with(dictionary.as_bytes())?,
    }
    let sizes = [
        (dictionary.pairs(), "distinct pair"),
        (dictionary.states(), "state"),
        (dictionary.arcs(), "arc"),
    ];
    let extras = [
        (dictionary.has_counts(), "counts"),
        (dictionary.has_index(), "an index"),
        (dictionary.has_guesser(), "a guesser"),
    ];
    let extras = extras.into_iter().filter(|extra| extra.0).map(|(_, name)| format!(" and {name}"));
    console.note(format_args!(
        "wrote {}: {}{}",
        args.output.display(),
        sizes.map(|(count, noun)| counted(count, noun)).join(", "),
        String::from_iter(extras)
    ));
    Ok(())
}
