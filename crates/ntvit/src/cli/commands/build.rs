//! `ntvit build`.

use std::path::PathBuf;

use super::export::Destination;
use crate::cli::choice::one_of;
use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::ModelArgs;
use crate::export::{Options, Target};
use crate::files::{Content, without_gz};
use crate::{BuildNote, Builder, Dictionary};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit build words.csv -o words.ntv")]
pub(crate) struct Args {
    /// The dictionary to write; a name that ends in .att (for foma), .lexc or .dot gets an export
    #[arg(short, long, value_name = "DICT")]
    output: PathBuf,

    /// Write an export for this tool instead of a dictionary
    #[arg(long, value_name = "TARGET", value_parser = one_of(Target::ALL, Target::name))]
    to: Option<Target>,

    /// In an export, let the tool find the other Unicode spellings of each word too, such as NFD
    #[arg(long)]
    both_spellings: bool,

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

    /// Also train a model for forms that a tagged list lacks, for `ntvit lookup --reverse --guess`
    #[arg(long)]
    generator: bool,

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
    let product = args.product()?;
    let builder = Builder::new()
        .aligner(aligner)
        .with_lemmas(args.with_lemmas)
        .count_repeats(args.count_repeats)
        .smallest(args.smallest)
        .fastest(args.fastest)
        .guesser(args.guesser)
        .generator(args.generator);
    let dictionary = args.lists.read(console, |list| builder.build(list))?;
    dictionary
        .notes()
        .iter()
        .for_each(|note| args.print(note, console));
    match product {
        Product::Export(destination) => destination.export(&dictionary, console)?,
        Product::Dictionary(output) => output.finish_with(dictionary.to_bytes()?)?,
    }
    let contents = contents(&dictionary, args.target().is_some());
    console.note(format_args!("wrote {}: {contents}", args.output.display()));
    Ok(())
}

/// An export is only said to hold the pairs.
fn contents(dictionary: &Dictionary, is_export: bool) -> String {
    let info = dictionary.info();
    let sizes = [
        (info.pairs, "distinct pair"),
        (info.states, "state"),
        (info.arcs, "arc"),
    ];
    let extras = [
        (dictionary.has_counts(), "counts"),
        (info.has_context, "a model of context"),
        (info.has_index, "an index"),
        (dictionary.has_guesser(), "a guesser"),
        (dictionary.has_generator(), "a generator"),
    ];
    let extras = extras.into_iter().filter(|&(has, _)| has && !is_export);
    let extras = extras.map(|(_, name)| name.to_owned());
    let parts = Vec::from_iter(
        sizes
            .map(|(count, noun)| counted(count, noun))
            .into_iter()
            .chain(extras),
    );
    parts.join(", ")
}

impl Args {
    fn target(&self) -> Option<Target> {
        self.to
            .or_else(|| Target::of_path(&without_gz(&self.output)))
    }

    fn product(&self) -> anyhow::Result<Product> {
        let path = Some(self.output.as_path());
        let inputs = &Vec::from_iter(self.lists.lists.iter().chain(&self.model.machine).cloned());
        let Some(target) = self.target() else {
            if self.both_spellings {
                return Err(usage(
                    "--both-spellings is for exports; a dictionary finds both anyway",
                ));
            }
            return Ok(Product::Dictionary(Output::create(
                path,
                Content::Dictionary,
                inputs,
            )?));
        };
        let parts = [
            (self.guesser, "a guesser", "--guesser"),
            (self.generator, "a generator", "--generator"),
            (self.fastest, "an index", "--fastest"),
        ];
        if let Some((_, part, flag)) = parts.into_iter().find(|part| part.0) {
            return Err(usage(format_args!(
                "an export cannot hold {part}; leave out {flag}, or write a .ntv dictionary"
            )));
        }
        let options = Options::new(target).both_spellings(self.both_spellings);
        Ok(Product::Export(Destination::create(options, path, inputs)?))
    }

    fn print(&self, note: &BuildNote, console: &Console) {
        let advice = match note {
            BuildNote::LemmasAreNotForms { .. } => "--with-lemmas adds them",
            // An export could hold no model or index anyway.
            BuildNote::NotKept { .. } if self.target().is_some() => return,
            BuildNote::NotKept { .. } => {
                "give its flags again, such as --guesser; a model of context needs the treebank"
            }
            BuildNote::Respelled { .. } if self.both_spellings => return,
            BuildNote::Respelled { .. } => {
                "--normalize none keeps the list's spelling, and an export with --both-spellings has both"
            }
            // A kind of note that has no advice here is still shown.
            _ => return console.warn(format_args!("{note}")),
        };
        let spoils_export = matches!(note, BuildNote::Respelled { .. }) && self.target().is_some();
        if note.is_warning() || spoils_export {
            console.warn(format_args!("{note}; {advice}"));
        } else {
            console.note(format_args!("  {note}; {advice}"));
        }
    }
}
