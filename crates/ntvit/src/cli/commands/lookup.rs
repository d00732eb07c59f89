//! `ntvit lookup`.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::ensure;
use ntvit_lexicon::dictionary::{DictionaryError, Direction, Lookup};
use ntvit_lexicon::guess::{Guess, Guesser};
use ntvit_wordlist::files::trim_padding;
use serde_json::{Value, json};

use crate::cli::console::Console;
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::failure::usage;
use crate::cli::io::{BadLine, LineArgs, Output};
use crate::files::Content;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// As foma's flookup: the word and an answer on each line, then an empty line
    Text,
    /// One object a word
    Jsonl,
}

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit lookup words.ntv swum\n  ntvit lookup words.ntv --guess < tokens.txt"
)]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// The words to look up [default: one a line from standard input]
    #[arg(value_name = "WORD")]
    words: Vec<String>,

    /// Give the forms of a lemma, with or without its tags
    #[arg(long)]
    reverse: bool,

    /// Try other letter cases for a word that is not found, and mark those answers `case`
    #[arg(long)]
    ignore_case: bool,

    /// Guess at a word that is not found, and mark those answers `guess`, with their cost
    #[arg(long, conflicts_with = "reverse")]
    guess: bool,

    /// How many guesses to give, the best first
    #[arg(long, value_name = "N", default_value = "1", requires = "guess")]
    nbest: NonZeroUsize,

    /// How to print the answers
    #[arg(long, default_value = "text")]
    format: Format,

    /// Where to write the answers [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    lines: LineArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let standard_input = (args.words.is_empty() || args.words == ["-"]).then_some(Path::new("-"));
    if standard_input.is_some() && args.dictionary.is_standard_input() {
        return Err(usage("standard input cannot hold both the dictionary and the words"));
    }
    let dictionary = args.dictionary.open()?;
    let guesser = if args.guess { dictionary.guesser() } else { Ok(None) };
    let guesser = guesser.map_err(|error| args.dictionary.blame(error))?;
    ensure!(
        guesser.is_some() || !args.guess,
        "{} has no guesser; build it again with --guesser",
        args.dictionary.path.display()
    );
    let inputs = standard_input.into_iter().chain([args.dictionary.path.as_path()]);
    let mut output = Output::create(args.output.as_deref(), Content::Text, inputs)?;
    let direction = if args.reverse { Direction::Generate } else { Direction::Lemmatise };
    if let Some(path) = standard_input {
        let new_lookup = || dictionary.lookup(direction);
        args.lines.answer(path, console, &mut output, new_lookup, |lookup, lines, out| {
            for line in lines {
                let blame = |error| BadLine::new(line.number, args.dictionary.blame(error));
                args.answer(lookup, guesser.as_ref(), line.text, out).map_err(blame)?;
            }
            Ok(())
        })?;
    } else {
        let (mut lookup, mut out) = (dictionary.lookup(direction), Vec::new());
        for word in &args.words {
            args.answer(&mut lookup, guesser.as_ref(), word, &mut out)
                .map_err(|e| args.dictionary.blame(e))?;
        }
        output.write_all(&out)?;
    }
    output.finish()
}

impl Args {
    fn answer(
        &self,
        lookup: &mut Lookup<'_>,
        guesser: Option<&Guesser>,
        word: &str,
        out: &mut Vec<u8>,
    ) -> Result<(), DictionaryError> {
        let word = trim_padding(word);
        let is_found = self.format.write(word, lookup.find(word)?, Match::Exact, out)
            || self.ignore_case
                && self.format.write(word, lookup.find_in_any_case(word)?, Match::Case, out);
        if !is_found {
            let guesses = guesser.map(|guesser| guesser.guess(word, self.nbest.get()));
            self.format.write_guesses(word, &guesses.unwrap_or_default(), out);
        }
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Match {
    Exact,
    Case,
}

impl Format {
    /// Writes nothing, and returns false, if there is no answer.
    fn write<'a>(
        self,
        word: &str,
        answers: impl ExactSizeIterator<Item = &'a str>,
        found: Match,
        out: &mut Vec<u8>,
    ) -> bool {
        if answers.len() == 0 {
            return false;
        }
        match self {
            Self::Text => {
                for answer in answers {
                    out.extend_from_slice(word.as_bytes());
                    out.push(b'\t');
                    out.extend_from_slice(answer.as_bytes());
                    if found == Match::Case {
                        out.extend_from_slice(b"\tcase");
                    }
                    out.push(b'\n');
                }
            }
            Self::Jsonl => {
                let found = if found == Match::Case { "case" } else { "exact" };
                out.extend(object(word, Value::from_iter(answers), found, "").bytes());
            }
        }
        out.push(b'\n');
        true
    }

    fn write_guesses(self, word: &str, guesses: &[Guess], out: &mut Vec<u8>) {
        let answers = guesses.iter().map(|guess| [&*guess.lemma, &guess.tags].concat());
        let costs = guesses.iter().map(|guess| format!("{:.2}", guess.cost.abs()));
        match (self, guesses) {
            (Self::Text, []) => out.extend(word.bytes().chain(*b"\t+?\n")),
            (Self::Text, _) => {
                for (answer, cost) in answers.zip(costs) {
                    out.extend(format!("{word}\t{answer}\tguess\t{cost}\n").bytes());
                }
            }
            (Self::Jsonl, []) => out.extend(object(word, json!([]), "none", "").bytes()),
            (Self::Jsonl, _) => {
                let costs = format!(r#","costs":[{}]"#, Vec::from_iter(costs).join(","));
                out.extend(object(word, Value::from_iter(answers), "guess", &costs).bytes());
            }
        }
        out.push(b'\n');
    }
}

fn object(word: &str, answers: Value, found: &str, more: &str) -> String {
    format!(r#"{{"word":{},"answers":{answers},"match":"{found}"{more}}}"#, json!(word))
}
