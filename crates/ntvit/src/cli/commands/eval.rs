//! `ntvit eval`.

use serde_json::{Value, json};

use crate::Dictionary;
use crate::cli::console::{Console, counted};
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::io::{ListArgs, Output};
use crate::dictionary::Tally;
use crate::files::Content;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit build train.csv --guesser -o words.ntv\n  ntvit eval words.ntv test.csv"
)]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// Measure generation instead: from each lemma and its tags to the form
    #[arg(long)]
    reverse: bool,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    lists: ListArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let dictionary = args.dictionary.open()?;
    let output = Output::create(
        None,
        Content::Text,
        args.lists.lists.iter().chain([&args.dictionary.path]),
    )?;
    let score = if args.reverse {
        Dictionary::score_reverse
    } else {
        Dictionary::score
    };
    let score = args.lists.read(console, |list| score(&dictionary, list))?;
    let (model, has_model) = match args.reverse {
        true => ("generator", dictionary.has_generator()),
        false => ("guesser", dictionary.has_guesser()),
    };
    let unanswered = score.all.forms - score.known.forms - score.guessed.forms;
    if unanswered > 0 && has_model {
        let forms = counted(unanswered, "form");
        console.warn(format_args!(
            "{forms} got no guess, for want of tags that the dictionary knows; such forms count as wrong"
        ));
    } else if unanswered > 0 {
        console.warn(format_args!(
            "{} lacks {} and has no {model}, so such forms count as wrong; `ntvit build --{model}` adds one",
            args.dictionary.path.display(),
            counted(unanswered, "form")
        ));
    }

    let rows = [
        ("all", score.all),
        ("known", score.known),
        ("guessed", score.guessed),
    ];
    let text = if args.json {
        let object = |tally: Tally| json!({ "forms": tally.forms, "right": tally.right, "accuracy": tally.accuracy() });
        format!(
            "{}\n",
            Value::from_iter(rows.map(|(name, tally)| (name, object(tally))))
        )
    } else {
        let line = |(name, tally): (&str, Tally)| {
            let percent = tally
                .accuracy()
                .map_or("-".to_owned(), |share| format!("{:.1}%", 100.0 * share));
            format!(
                "{name:7} {percent:>6}  {} of {} forms\n",
                tally.right, tally.forms
            )
        };
        rows.map(line).concat()
    };
    output.finish_with(text.as_bytes())
}
