//! `ntvit build` turns word lists into a dictionary.
//!
//! It writes either ntvit's own file or an *export*, which is the dictionary in the format of
//! another tool. `--to foma` asks for an export, and so does a name such as `words.att`.

use std::path::PathBuf;

use super::export::ExportFiles;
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

/// The open files that the dictionary will be written to.
enum BuildOutput {
    Dictionary(Output),
    Export(ExportFiles),
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let aligner = args.model.aligner(console)?;
    let output = args.create_output()?;
    let builder = Builder::new()
        .aligner(aligner)
        .with_lemmas(args.with_lemmas)
        .count_repeats(args.count_repeats)
        .smallest(args.smallest)
        .fastest(args.fastest)
        .guesser(args.guesser)
        .generator(args.generator);
    let dictionary = args.lists.read(console, |list| builder.build(list))?;
    for note in dictionary.notes() {
        args.print_note(note, console);
    }

    let mut contents = sizes(&dictionary);
    match output {
        BuildOutput::Dictionary(file) => {
            file.finish_with(dictionary.to_bytes()?)?;
            contents.extend(optional_parts(&dictionary));
        }
        BuildOutput::Export(files) => files.write(&dictionary, console)?,
    }
    let contents = contents.join(", ");
    console.note(format_args!("wrote {}: {contents}", args.output.display()));
    Ok(())
}

/// The sizes of the transducer, for the summary.
fn sizes(dictionary: &Dictionary) -> Vec<String> {
    let info = dictionary.info();
    vec![
        counted(info.pairs, "distinct pair"),
        counted(info.states, "state"),
        counted(info.arcs, "arc"),
    ]
}

/// The names of what the dictionary's file holds beside its pairs, for the summary.
fn optional_parts(dictionary: &Dictionary) -> Vec<String> {
    let info = dictionary.info();
    let parts = [
        ("counts", dictionary.has_counts()),
        ("a model of context", info.has_context),
        ("an index", info.has_index),
        ("a guesser", dictionary.has_guesser()),
        ("a generator", dictionary.has_generator()),
    ];
    let mut names = Vec::new();
    for (name, is_present) in parts {
        if is_present {
            names.push(name.to_owned());
        }
    }
    names
}

impl Args {
    /// The tool to export for, if `--to` or the output's extension names one.
    fn export_target(&self) -> Option<Target> {
        self.to
            .or_else(|| Target::of_path(&without_gz(&self.output)))
    }

    /// Opens the output, after checking that the flags suit its kind.
    fn create_output(&self) -> anyhow::Result<BuildOutput> {
        let path = Some(self.output.as_path());
        let mut inputs = self.lists.lists.clone();
        if let Some(machine) = &self.model.machine {
            inputs.push(machine.clone());
        }

        if let Some(target) = self.export_target() {
            self.refuse_parts_that_no_export_holds()?;
            let options = Options::new(target).both_spellings(self.both_spellings);
            let files = ExportFiles::create(options, path, &inputs)?;
            return Ok(BuildOutput::Export(files));
        }
        if self.both_spellings {
            return Err(usage(
                "--both-spellings is for exports; a dictionary finds both anyway",
            ));
        }
        let file = Output::create(path, Content::Dictionary, &inputs)?;
        Ok(BuildOutput::Dictionary(file))
    }

    fn refuse_parts_that_no_export_holds(&self) -> anyhow::Result<()> {
        if self.guesser {
            Err(cannot_be_exported("a guesser", "--guesser"))
        } else if self.generator {
            Err(cannot_be_exported("a generator", "--generator"))
        } else if self.fastest {
            Err(cannot_be_exported("an index", "--fastest"))
        } else {
            Ok(())
        }
    }

    /// Prints one of the builder's notes with the flag that bears on it, unless the note does not
    /// matter for this output.
    fn print_note(&self, note: &BuildNote, console: &Console) {
        let is_export = self.export_target().is_some();
        let advice = match note {
            BuildNote::LemmasAreNotForms { .. } => "--with-lemmas adds them",
            // An export could hold no model or index anyway.
            BuildNote::NotKept { .. } if is_export => return,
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
        // ntvit normalises each word that is looked up, but other tools do not. If the list writes
        // `café` with a separate accent, they would not find that spelling in the export.
        let spoils_export = is_export && matches!(note, BuildNote::Respelled { .. });
        if note.is_warning() || spoils_export {
            console.warn(format_args!("{note}; {advice}"));
        } else {
            console.note(format_args!("  {note}; {advice}"));
        }
    }
}

/// The error for a `flag` that adds a `part` which only ntvit's own file can hold.
fn cannot_be_exported(part: &str, flag: &str) -> anyhow::Error {
    usage(format_args!(
        "an export cannot hold {part}; leave out {flag}, or write a .ntv dictionary"
    ))
}
