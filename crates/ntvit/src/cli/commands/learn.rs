//! `ntvit learn`.

use std::path::PathBuf;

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
    args.output
        .as_deref()
        .map_or(Ok(()), LearnedModel::check_name)?;
    let output = Output::create(
        args.output.as_deref(),
        Content::Notation("ntm"),
        &args.lists.lists,
    )?;
    let spelling = args
        .symbols
        .spelling_or(args.model.spelling().inflected.segmentation);
    let learner = Learner::new().model(args.model).spelling(spelling);
    let costs = args.lists.read(console, |list| learner.learn(list))?;
    let (left_out, longest) = (costs.left_out(), Learner::MAX_WORD_LENGTH);
    if left_out > 0 {
        let left_out = counted(left_out as u64, "pair");
        console.warn(format_args!(
            "left out {left_out} with a word of more than {longest} symbols"
        ));
    }
    output.finish_with(costs.to_string().as_bytes())?;
    console.note(format_args!(
        "learned from {}",
        counted(costs.pairs() as u64, "distinct pair")
    ));
    if args.model == Model::Paper && spelling != Default::default() {
        console.note("  give the same --symbols and --normalize wherever the model is used");
    }
    Ok(())
}
