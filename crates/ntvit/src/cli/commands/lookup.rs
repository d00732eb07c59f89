//! `ntvit lookup` gives the lemmas of words, or with `--reverse` the forms of lemmas.
//!
//! The words come from the command line or from standard input. The answers are printed as foma's
//! `flookup` prints them, so that scripts written for that tool work with this one: a line such as
//! `swum⇥swim+V+PTCP` for each answer, and an empty line after each word.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::anyhow;
use ntvit_text::characters::trim_padding;
use ntvit_wordlist::files::Lines;
use serde_json::Value;

use crate::cli::console::Console;
use crate::cli::dictionary_file::{DictionaryFile, is_dictionary, with_build_advice};
use crate::cli::failure::usage;
use crate::cli::io::{BadLine, LineArgs, Output, STANDARD_STREAM, prompt_if_typed};
use crate::dictionary::{AnswerBatch, AnswerText};
use crate::files::Content;
use crate::{Dictionary, Query, Source};

/// How many words are looked up in one call. The number is set by hand, and is small enough that
/// their answers are still in the processor's cache when they are printed.
const BATCH_WORDS: usize = 256;

#[derive(Clone, Copy, clap::ValueEnum)]
enum AnswerFormat {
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
    format: AnswerFormat,

    /// Where to write the answers [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    lines: LineArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    args.check()?;
    let dictionary = args
        .dictionary
        .open()
        .map_err(|error| args.with_order_advice(error))?;
    let query = args.query();
    dictionary.check_query(&query).map_err(with_build_advice)?;
    let mut output = Output::create(args.output.as_deref(), Content::Text, args.inputs())?;

    let answerer = WordAnswerer {
        dictionary,
        query,
        format: args.format,
    };
    if args.reads_standard_input() {
        prompt_if_typed("a word on each line", console);
        args.lines.answer(
            Path::new(STANDARD_STREAM),
            console,
            &mut output,
            AnswerBatch::new,
            |batch, lines, out| answerer.answer_lines(lines, batch, out),
        )?;
    } else {
        let words: Vec<&str> = args.words.iter().map(|word| trim_padding(word)).collect();
        let mut batch = AnswerBatch::new();
        let mut answers = Vec::new();
        answerer.answer_words(&words, &mut batch, &mut answers)?;
        output.write_all(&answers)?;
        args.warn_of_file_name(&words, &batch, console);
    }
    output.finish()
}

impl Args {
    /// Refuses the mistakes in the command line that clap cannot see.
    fn check(&self) -> anyhow::Result<()> {
        if self.has_ambiguous_flag {
            return Err(usage(
                "there is no -i; give --reverse for the forms of a lemma, as flookup -i does, or --ignore-case",
            ));
        }
        if self.reads_standard_input() && self.dictionary.is_standard_input() {
            return Err(usage(
                "standard input cannot hold both the dictionary and the words",
            ));
        }
        Ok(())
    }

    /// Whether the words come from standard input.
    fn reads_standard_input(&self) -> bool {
        self.words.is_empty() || self.words == [STANDARD_STREAM]
    }

    /// The files that are read, which the output must not replace.
    fn inputs(&self) -> Vec<&Path> {
        let mut inputs = vec![self.dictionary.path.as_path()];
        if self.reads_standard_input() {
            inputs.push(Path::new(STANDARD_STREAM));
        }
        inputs
    }

    fn query(&self) -> Query {
        let guesses = if self.guess { self.nbest.get() } else { 0 };
        let mut query = Query::new()
            .reverse(self.reverse)
            .some_tags(self.some_tags)
            .ignore_case(self.ignore_case)
            .ignore_marks(self.ignore_marks)
            .rank(self.rank)
            .guess(guesses);
        for tag in &self.tag {
            query = query.tag(tag);
        }
        query
    }

    /// Adds the right order of the arguments, if the dictionary failed to open because the user
    /// typed `ntvit lookup swum words.ntv`.
    fn with_order_advice(&self, error: anyhow::Error) -> anyhow::Error {
        if self.dictionary.path.is_file() {
            return error;
        }
        let misplaced = self.words.iter().find(|word| is_dictionary(word.as_ref()));
        let Some(dictionary) = misplaced else {
            return error;
        };
        let word = self.dictionary.path.display();
        anyhow!("{error}; the dictionary comes first: ntvit lookup {dictionary} {word}")
    }

    /// Warns if a word that the dictionary lacks is the name of a file. Whoever types
    /// `ntvit lookup words.ntv tokens.txt` means the words in that file.
    fn warn_of_file_name(&self, words: &[&str], batch: &AnswerBatch, console: &Console) {
        for (index, word) in words.iter().enumerate() {
            let mut answers = batch.get(index);
            let is_listed = answers.any(|answer| answer.source != Source::Guess);
            if !is_listed && Path::new(word).is_file() {
                console.warn(format_args!(
                    "looked up the name {word} as a word; for the words in that file, run: \
                     ntvit lookup {} < {word}",
                    self.dictionary.path.display()
                ));
                return;
            }
        }
    }
}

/// Looks words up and formats their answers. Threads share it, and each brings an [`AnswerBatch`]
/// as its working memory.
struct WordAnswerer {
    dictionary: Dictionary,
    query: Query,
    format: AnswerFormat,
}

impl WordAnswerer {
    /// Appends to `out` the answers to a block of `lines`, each of which holds one word.
    fn answer_lines(
        &self,
        lines: Lines<'_>,
        batch: &mut AnswerBatch,
        out: &mut Vec<u8>,
    ) -> Result<(), BadLine> {
        let mut lines = lines.peekable();
        // A failed lookup does not name its word, so the error gets the first line of the block.
        let first_line = lines.peek().map_or(0, |line| line.number);
        let words: Vec<&str> = lines.map(|line| trim_padding(line.text)).collect();
        for batch_words in words.chunks(BATCH_WORDS) {
            self.answer_words(batch_words, batch, out)
                .map_err(|error| BadLine::new(first_line, error))?;
        }
        Ok(())
    }

    /// Appends to `out` the answers to `words`, and leaves them in `batch` too.
    fn answer_words(
        &self,
        words: &[&str],
        batch: &mut AnswerBatch,
        out: &mut Vec<u8>,
    ) -> crate::Result<()> {
        self.dictionary.lookup_batch(words, &self.query, batch)?;
        for (index, word) in words.iter().enumerate() {
            let answers = batch.get(index);
            match self.format {
                AnswerFormat::Text => write_answer_lines(word, answers, out),
                AnswerFormat::Jsonl => out.extend(json_object(word, answers).bytes()),
            }
            out.push(b'\n');
        }
        Ok(())
    }
}

/// Appends a line for each answer, or one line with flookup's `+?` if there is none.
#[inline]
fn write_answer_lines<'a>(
    word: &str,
    answers: impl ExactSizeIterator<Item = AnswerText<'a>>,
    out: &mut Vec<u8>,
) {
    if answers.len() == 0 {
        out.extend_from_slice(word.as_bytes());
        out.extend_from_slice(b"\t+?\n");
        return;
    }
    // Bytes are appended directly, since formatting would be slow beside the lookup itself.
    for answer in answers {
        out.extend_from_slice(word.as_bytes());
        out.push(b'\t');
        out.extend_from_slice(answer.text.as_bytes());
        if answer.source != Source::Exact {
            write_fallback_columns(answer, out);
        }
        out.push(b'\n');
    }
}

/// Appends how an inexact answer was found, such as `case`, and for a guess its cost.
fn write_fallback_columns(answer: AnswerText<'_>, out: &mut Vec<u8>) {
    out.push(b'\t');
    out.extend_from_slice(answer.source.name().as_bytes());
    if let Some(cost) = answer.cost {
        out.push(b'\t');
        out.extend_from_slice(format_cost(cost).as_bytes());
    }
}

fn format_cost(cost: f32) -> String {
    format!("{cost:.2}")
}

/// A word's answers as JSON: `{"word":"Seen","answers":["see"],"match":"case"}`.
///
/// It is put together here so that the keys keep this order, and each cost has two decimals.
fn json_object<'a>(word: &str, answers: impl Iterator<Item = AnswerText<'a>>) -> String {
    let mut answers = answers.peekable();
    let source = answers.peek().map_or("none", |first| first.source.name());
    let mut texts = Vec::new();
    let mut costs = Vec::new();
    for answer in answers {
        texts.push(Value::from(answer.text));
        if let Some(cost) = answer.cost {
            costs.push(format_cost(cost));
        }
    }

    let word = Value::from(word);
    let texts = Value::Array(texts);
    let costs_member = if costs.is_empty() {
        String::new()
    } else {
        format!(r#","costs":[{}]"#, costs.join(","))
    };
    format!(r#"{{"word":{word},"answers":{texts},"match":"{source}"{costs_member}}}"#)
}
