//! `ntvit learn`.

use std::path::PathBuf;

use align::LearnedCosts;
use anyhow::ensure;
use ntvit_wordlist::list::{Batch, Sample};

use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{ListArgs, Output};
use crate::cli::machine_file::is_att;
use crate::cli::model_args::SymbolArgs;
use crate::files::Content;

/// More pairs than this no longer change the costs.
const MOST_PAIRS: usize = 200_000;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit learn words.csv -o model.ntm\n  ntvit show swum swim --machine model.ntm"
)]
pub(crate) struct Args {
    /// Where to write the model [default: standard output]
    #[arg(short, long, value_name = "MODEL")]
    output: Option<PathBuf>,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    symbols: SymbolArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    if args.output.as_deref().is_some_and(is_att) {
        return Err(usage(
            "AT&T text cannot hold a learned model; give -o a name that ends in .ntm",
        ));
    }
    let output =
        Output::create(args.output.as_deref(), Content::Notation("ntm"), &args.lists.lists)?;
    let spelling = args.symbols.spelling();
    let add = |sample: &mut Sample, batch: &mut Batch<'_>| {
        for row in batch.rows {
            let normalise = |word| spelling.inflected.normalization.apply(word);
            sample.add([&normalise(row.inflected), &normalise(row.lemma), ""]);
        }
    };
    let new_sample = || Sample::new(MOST_PAIRS);
    let parts = args.lists.process(console, "reading", new_sample, add, |(), _| Ok(()))?;
    let sample = parts.into_iter().fold(new_sample(), Sample::merge).into_rows();

    let bar = console.spinner("learning");
    let pairs = sample.iter().map(|[inflected, lemma, _]| (&**inflected, &**lemma));
    let costs = LearnedCosts::estimate(pairs, spelling, || bar.inc(1));
    drop(bar);
    let (left_out, longest) = (sample.len() - costs.pairs(), LearnedCosts::LONGEST_WORD);
    ensure!(
        costs.pairs() > 0,
        "every pair has a word of more than {longest} symbols, which is too long to learn from"
    );
    if left_out > 0 {
        let left_out = counted(left_out as u64, "pair");
        console
            .warn(format_args!("left out {left_out} with a word of more than {longest} symbols"));
    }
    output.finish_with(costs.to_string().as_bytes())?;
    console.note(format_args!("learned from {}", counted(costs.pairs() as u64, "distinct pair")));
    if spelling != Default::default() {
        console.note("  give the same --symbols and --normalize wherever the model is used");
    }
    Ok(())
}
