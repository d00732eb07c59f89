//! `ntvit lookup`.

use std::io::Write;
use std::path::{Path, PathBuf};

use ntvit_lexicon::dictionary::{DictionaryError, Direction, Lookup};
use ntvit_lexicon::files::trim_padding;

use crate::console::Console;
use crate::dictionary_file::DictionaryFile;
use crate::failure::usage;
use crate::io::{BadLine, LineArgs, Output};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// As foma's flookup: the word and an answer on each line, then an empty line
    Text,
    /// One object a word
    Jsonl,
}

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit lookup words.ntv swum\n  ntvit lookup words.ntv < tokens.txt"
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
    let inputs = standard_input.into_iter().chain([args.dictionary.path.as_path()]);
    let mut output = Output::create(args.output.as_deref(), inputs)?;
    let direction = if args.reverse { Direction::Generate } else { Direction::Lemmatise };
    if let Some(path) = standard_input {
        let new_lookup = || dictionary.lookup(direction);
        args.lines.answer(path, console, &mut output, new_lookup, |lookup, lines, out| {
            for line in lines {
                let blame = |error| BadLine::new(line.number, args.dictionary.blame(error));
                args.answer(lookup, line.text, out).map_err(blame)?;
            }
            Ok(())
        })?;
    } else {
        let (mut lookup, mut out) = (dictionary.lookup(direction), Vec::new());
        for word in &args.words {
            args.answer(&mut lookup, word, &mut out).map_err(|e| args.dictionary.blame(e))?;
        }
        output.write_all(&out)?;
    }
    output.finish()
}

impl Args {
    fn answer(
        &self,
        lookup: &mut Lookup<'_>,
        word: &str,
        out: &mut Vec<u8>,
    ) -> Result<(), DictionaryError> {
        let word = trim_padding(word);
        let exact = lookup.find(word)?;
        if exact.len() > 0 || !self.ignore_case {
            self.format.write(word, exact, None, out);
        } else {
            drop(exact);
            self.format.write(word, lookup.find_in_any_case(word)?, Some("case"), out);
        }
        Ok(())
    }
}

impl Format {
    fn write<'a>(
        self,
        word: &str,
        answers: impl ExactSizeIterator<Item = &'a str>,
        mark: Option<&str>,
        out: &mut Vec<u8>,
    ) {
        let mut put = |text: &str| out.extend_from_slice(text.as_bytes());
        let is_found = answers.len() > 0;
        match self {
            Self::Text if !is_found => [word, "\t+?\n"].into_iter().for_each(&mut put),
            Self::Text => {
                for answer in answers {
                    put(word);
                    put("\t");
                    put(answer);
                    if let Some(mark) = mark {
                        put("\t");
                        put(mark);
                    }
                    put("\n");
                }
            }
            Self::Jsonl => {
                let (word, answers) =
                    (serde_json::json!(word), serde_json::Value::from_iter(answers));
                let found = if is_found { mark.unwrap_or("exact") } else { "none" };
                put(&format!(r#"{{"word":{word},"answers":{answers},"match":"{found}"}}"#));
            }
        }
        put("\n");
    }
}
