//! `ntvit learn` learns an edit model from a word list, and writes it as text.
//!
//! An *edit model* gives a cost to keeping, substituting, deleting or inserting each symbol. From
//! pairs such as ⟨Häuser, Haus⟩ it can learn that `ä` for `a` is cheap.

use std::path::PathBuf;

use crate::Spelling;
use crate::alignment::{LearnedModel, Learner, Model};
use crate::cli::choice::one_of;
use crate::cli::console::{Console, counted};
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::SymbolArgs;
use crate::files::Content;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit learn words.csv -o model.ntm\n  ntvit show swum swim --machine model.ntm\n  ntvit learn cognates.tsv --model sounds -o dialects.ntm"
)]
pub(crate) struct Args {
    /// Where to write the model, which other commands take as --machine MODEL [default: standard output]
    #[arg(short, long, value_name = "MODEL")]
    output: Option<PathBuf>,

    /// The built-in model to adapt to the list; with paper, every cost is learned from nothing
    #[arg(long, value_name = "NAME", default_value = "paper", value_parser = one_of(Model::ALL, Model::name))]
    model: Model,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    symbols: SymbolArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let path = args.output.as_deref();
    if let Some(path) = path {
        LearnedModel::check_name(path)?;
    }
    let output = Output::create(path, Content::Notation("ntm"), &args.lists.lists)?;

    // Without --symbols, words are cut as the chosen model expects: `--model sounds` cuts them into
    // IPA symbols.
    let model_symbols = args.model.spelling().inflected.segmentation;
    let spelling = args.symbols.spelling_or(model_symbols);
    let learner = Learner::new().model(args.model).spelling(spelling);
    let learned = args.lists.read(console, |list| learner.learn(list))?;
    warn_of_long_words(&learned, console);
    output.finish_with(learned.to_string().as_bytes())?;

    let pairs = counted(learned.pairs() as u64, "distinct pair");
    console.note(format_args!("learned from {pairs}"));
    // A model that is learned from nothing is written as a plain machine, which does not set how
    // words are cut into symbols.
    if args.model == Model::Paper && spelling != Spelling::default() {
        console.note("  give the same --symbols and --normalize wherever the model is used");
    }
    Ok(())
}

/// Warns of the pairs that were too long to learn from.
fn warn_of_long_words(learned: &LearnedModel, console: &Console) {
    if learned.left_out() > 0 {
        console.warn(format_args!(
            "left out {} with a word of more than {} symbols",
            counted(learned.left_out() as u64, "pair"),
            Learner::MAX_WORD_LENGTH
        ));
    }
}
