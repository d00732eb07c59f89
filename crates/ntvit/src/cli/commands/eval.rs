//! `ntvit eval` measures how many forms of a word list a dictionary gets right.
//!
//! It prints a *tally*, the number of right answers among a number of forms, three times: for all
//! forms, for those that the dictionary knows, and for those that it has to guess.
//!
//! A *guesser* proposes lemmas for unknown forms. With `--reverse`, a *generator* proposes forms
//! for lemmas.

use serde_json::{Value, json};

use crate::Dictionary;
use crate::cli::console::{Console, counted};
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::io::{ListArgs, Output};
use crate::dictionary::{Score, Tally};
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
    let inputs = args.lists.lists.iter().chain([&args.dictionary.path]);
    let output = Output::create(None, Content::Text, inputs)?;

    let score = args.lists.read(console, |list| {
        if args.reverse {
            dictionary.score_reverse(list)
        } else {
            dictionary.score(list)
        }
    })?;
    args.warn_of_unanswered(score, &dictionary, console);

    let text = if args.json {
        score_as_json(score)
    } else {
        score_as_lines(score)
    };
    output.finish_with(text.as_bytes())
}

impl Args {
    /// Warns of the forms that were neither known nor guessed, since they lower the accuracy.
    fn warn_of_unanswered(&self, score: Score, dictionary: &Dictionary, console: &Console) {
        let unanswered = score.all.forms - score.known.forms - score.guessed.forms;
        if unanswered == 0 {
            return;
        }
        let forms = counted(unanswered, "form");
        let can_guess = if self.reverse {
            dictionary.has_generator()
        } else {
            dictionary.has_guesser()
        };
        if can_guess {
            console.warn(format_args!(
                "{forms} got no guess, for want of tags that the dictionary knows; \
                 such forms count as wrong"
            ));
        } else {
            let name = self.dictionary.path.display();
            let model = if self.reverse { "generator" } else { "guesser" };
            console.warn(format_args!(
                "{name} lacks {forms} and has no {model}, so such forms count as wrong; \
                 `ntvit build --{model}` adds one"
            ));
        }
    }
}

fn named_tallies(score: Score) -> [(&'static str, Tally); 3] {
    [
        ("all", score.all),
        ("known", score.known),
        ("guessed", score.guessed),
    ]
}

/// One line of JSON, with an object for each tally.
fn score_as_json(score: Score) -> String {
    let mut object = Value::default();
    for (name, tally) in named_tallies(score) {
        object[name] = json!({
            "forms": tally.forms,
            "right": tally.right,
            "accuracy": tally.accuracy(),
        });
    }
    format!("{object}\n")
}

/// A line for each tally, such as `known    50.0%  1 of 2 forms`.
fn score_as_lines(score: Score) -> String {
    let mut lines = String::new();
    for (name, tally) in named_tallies(score) {
        let percent = match tally.accuracy() {
            Some(share) => format!("{:.1}%", 100.0 * share),
            None => "-".to_owned(),
        };
        // The widths are those of `guessed` and `100.0%`.
        lines += &format!(
            "{name:7} {percent:>6}  {} of {} forms\n",
            tally.right, tally.forms
        );
    }
    lines
}
