//! `ntvit lookup`.

use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::anyhow;
use ntvit_wordlist::files::trim_padding;
use serde_json::{Value, json};

use crate::cli::console::Console;
use crate::cli::dictionary_file::{DictionaryFile, advise};
use crate::cli::failure::usage;
use crate::cli::io::{BadLine, LineArgs, Output};
use crate::dictionary::{AnswerBatch, AnswerText};
use crate::files::Content;
use crate::{Dictionary, Query, Source};

/// Few enough that their answers are still in the processor's cache when they are printed.
const BATCH_WORDS: usize = 256;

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

    /// With --reverse, take any of a form's tags, in any order
    #[arg(long, requires = "reverse")]
    some_tags: bool,

    /// Try other letter cases for a word that is not found, and mark those answers `case`
    #[arg(long)]
    ignore_case: bool,

    /// After letter case, try other accents, apostrophes and hyphens, and mark those answers `marks`
    #[arg(long)]
    ignore_marks: bool,

    /// Guess at a word, or with --reverse a lemma with tags, that is not found, and mark those answers `guess`, with their cost
    #[arg(long)]
    guess: bool,

    /// How many guesses to give, the best first
    #[arg(long, value_name = "N", default_value = "1", requires = "guess")]
    nbest: NonZeroUsize,

    /// Put the commonest answer first; the dictionary must have counts
    #[arg(long)]
    rank: bool,

    /// Keep only the answers with this tag, and guide guesses by it; repeatable
    #[arg(long, value_name = "TAG")]
    tag: Vec<String>,

    /// flookup's flag for the other direction, and grep's for letter case
    #[arg(short = 'i', hide = true)]
    has_ambiguous_flag: bool,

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
    if args.has_ambiguous_flag {
        return Err(usage(
            "there is no -i; give --reverse for the forms of a lemma, as flookup -i does, or --ignore-case",
        ));
    }
    let standard_input = (args.words.is_empty() || args.words == ["-"]).then_some(Path::new("-"));
    if standard_input.is_some() && args.dictionary.is_standard_input() {
        return Err(usage(
            "standard input cannot hold both the dictionary and the words",
        ));
    }
    let dictionary = args
        .dictionary
        .open()
        .map_err(|error| args.point_to_order(error))?;
    let query = args.query();
    dictionary.check_query(&query).map_err(advise)?;
    let inputs = standard_input
        .into_iter()
        .chain([args.dictionary.path.as_path()]);
    let mut output = Output::create(args.output.as_deref(), Content::Text, inputs)?;
    let answer = |words: &[&str], batch: &mut AnswerBatch, out: &mut Vec<u8>| {
        dictionary.lookup_batch(words, &query, batch)?;
        for (index, word) in words.iter().enumerate() {
            args.format.write(word, batch.get(index), out);
        }
        Ok::<_, crate::Error>(())
    };
    if let Some(path) = standard_input {
        if io::stdin().is_terminal() {
            let key = if cfg!(windows) {
                "Ctrl-Z and Enter"
            } else {
                "Ctrl-D"
            };
            console.note(format_args!(
                "Type a word on each line, and end with {key}."
            ));
        }
        args.lines.answer(
            path,
            console,
            &mut output,
            AnswerBatch::new,
            |batch, lines, out| {
                let mut lines = lines.peekable();
                let first = lines.peek().map_or(0, |line| line.number);
                let words = Vec::from_iter(lines.map(|line| trim_padding(line.text)));
                let answered = words
                    .chunks(BATCH_WORDS)
                    .try_for_each(|few| answer(few, batch, out));
                answered.map_err(|error| BadLine::new(first, error))
            },
        )?;
    } else {
        let words = Vec::from_iter(args.words.iter().map(|word| trim_padding(word)));
        let (mut batch, mut out) = (AnswerBatch::new(), Vec::new());
        answer(&words, &mut batch, &mut out)?;
        output.write_all(&out)?;
        args.warn_of_file_names(&words, &batch, console);
    }
    output.finish()
}

impl Args {
    fn query(&self) -> Query {
        let query = Query::new()
            .reverse(self.reverse)
            .some_tags(self.some_tags)
            .ignore_case(self.ignore_case)
            .ignore_marks(self.ignore_marks)
            .rank(self.rank)
            .guess(if self.guess { self.nbest.get() } else { 0 });
        self.tag.iter().fold(query, |query, tag| query.tag(tag))
    }

    fn point_to_order(&self, error: anyhow::Error) -> anyhow::Error {
        let is_dictionary =
            |word: &&String| Path::new(word).is_file() && Dictionary::open(word).is_ok();
        match self.words.iter().find(is_dictionary) {
            Some(name) if !self.dictionary.path.is_file() => anyhow!(
                "{error}; the dictionary comes first: ntvit lookup {name} {}",
                self.dictionary.path.display()
            ),
            _ => error,
        }
    }

    fn warn_of_file_names(&self, words: &[&str], batch: &AnswerBatch, console: &Console) {
        let is_listed = |index| {
            batch
                .get(index)
                .any(|answer| answer.source != Source::Guess)
        };
        let mut unknown = (0..).zip(words).filter(|&(index, _)| !is_listed(index));
        if let Some((_, name)) = unknown.find(|(_, word)| Path::new(word).is_file()) {
            console.warn(format_args!(
                "looked up the name {name} as a word; for the words in that file, run: \
                 ntvit lookup {} < {name}",
                self.dictionary.path.display()
            ));
        }
    }
}

impl Format {
    #[inline]
    fn write<'a>(
        self,
        word: &str,
        answers: impl ExactSizeIterator<Item = AnswerText<'a>> + Clone,
        out: &mut Vec<u8>,
    ) {
        match self {
            Self::Text if answers.len() == 0 => out.extend(word.bytes().chain(*b"\t+?\n")),
            Self::Text => answers.for_each(|answer| write_line(word, answer, out)),
            Self::Jsonl => out.extend(object(word, answers).bytes()),
        }
        out.push(b'\n');
    }
}

#[inline]
fn write_line(word: &str, answer: AnswerText<'_>, out: &mut Vec<u8>) {
    out.extend_from_slice(word.as_bytes());
    out.push(b'\t');
    out.extend_from_slice(answer.text.as_bytes());
    if answer.source != Source::Exact {
        let cost = answer
            .cost
            .map(|cost| format!("\t{cost:.2}"))
            .unwrap_or_default();
        out.extend(["\t", answer.source.name(), &cost].concat().bytes());
    }
    out.push(b'\n');
}

fn object<'a>(word: &str, answers: impl Iterator<Item = AnswerText<'a>> + Clone) -> String {
    let found = answers
        .clone()
        .next()
        .map_or("none", |answer| answer.source.name());
    let costs = Vec::from_iter(
        answers
            .clone()
            .filter_map(|a| Some(format!("{:.2}", a.cost?))),
    );
    let costs = if costs.is_empty() {
        String::new()
    } else {
        format!(r#","costs":[{}]"#, costs.join(","))
    };
    let answers = Value::from_iter(answers.map(|answer| answer.text));
    format!(
        r#"{{"word":{},"answers":{answers},"match":"{found}"{costs}}}"#,
        json!(word)
    )
}
