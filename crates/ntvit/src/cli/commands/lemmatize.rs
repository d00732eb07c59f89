//! `ntvit lemmatize` gives each word of running text or of a CoNLL-U treebank its lemma.
//!
//! Afterwards it prints the *coverage*, which is the share of the words that the dictionary knows.
//! With `--missing` it also writes the other words as a list, ready to be completed and added.

use std::io;
use std::path::{Path, PathBuf};

use crate::cli::console::{Console, counted};
use crate::cli::dictionary_file::{DictionaryFile, is_dictionary};
use crate::cli::failure::{usage, with_advice};
use crate::cli::io::{
    LineArgs, Output, STANDARD_STREAM, is_standard_stream, prompt_if_typed,
    warn_of_guessed_encoding, with_reading_advice,
};
use crate::files::{Content, table_format};
use crate::text::{self, Coverage, Layout, Lemmatizer, MissingWords, Stream, Unencodable};
use crate::{Dictionary, Error};

// This repeats the library's `Format` in order to give each choice a line of help.
#[derive(Clone, Copy, clap::ValueEnum)]
enum LemmaFormat {
    /// A line with the token, its lemma and the source; an empty line after each line of input
    Tsv,
    /// The text with lemmas in the place of its words
    Text,
    /// One object a token, with its line and offsets
    Jsonl,
    /// Read CoNLL-U, whatever the file is called, and fill its LEMMA column
    Conllu,
}

impl From<LemmaFormat> for text::Format {
    fn from(format: LemmaFormat) -> Self {
        match format {
            LemmaFormat::Tsv => Self::Tsv,
            LemmaFormat::Text => Self::Text,
            LemmaFormat::Jsonl => Self::Jsonl,
            LemmaFormat::Conllu => Self::Conllu,
        }
    }
}

#[derive(clap::Args)]
#[command(after_help = "Example:
  ntvit lemmatize words.ntv novel.txt --missing new-words.csv -o lemmas.tsv
  ntvit lemmatize words.ntv corpus.conllu -o lemmatised.conllu")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// Running text or CoNLL-U, perhaps gzipped [default: standard input]
    #[arg(value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    files: Vec<PathBuf>,

    /// The input has one token a line, and an empty line after each sentence
    #[arg(long)]
    tokens: bool,

    /// What to write [default: conllu for CoNLL-U, jsonl for -o NAME.jsonl, else tsv]
    #[arg(long)]
    format: Option<LemmaFormat>,

    /// Write the words that the dictionary lacks as a word list: .tsv, .csv or .xlsx
    #[arg(long, value_name = "FILE")]
    missing: Option<PathBuf>,

    /// Where to write the result [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    lines: LineArgs,
}

pub(crate) fn run(mut args: Args, console: &Console) -> anyhow::Result<()> {
    if args.files.is_empty() {
        args.files.push(STANDARD_STREAM.into());
    }
    args.check()?;
    let dictionary = args
        .dictionary
        .open()
        .map_err(|error| args.with_order_advice(error))?;
    let mut output = Output::create(args.output.as_deref(), Stream::CONTENT, args.inputs())?;
    // The list is written last, but a bad path should stop the run before the text is read.
    let missing_list = args.create_missing_list()?;

    let mut stream = args.stream(&dictionary, &output)?;
    for path in &args.files {
        lemmatize_file(path, &mut stream, &mut output, console)?;
    }
    output.finish()?;
    console.note(describe_coverage(stream.coverage(), &dictionary));

    if let Some(list) = missing_list
        && let Some(missing_words) = stream.missing_words()
    {
        list.write(&missing_words, console)?;
    }
    Ok(())
}

impl Args {
    /// Refuses a command line on which two inputs, or two outputs, share one place.
    fn check(&self) -> anyhow::Result<()> {
        let piped_files = self.files.iter().filter(|path| is_standard_stream(path));
        let piped_count = piped_files.count();
        if piped_count > 0 && self.dictionary.is_standard_input() {
            return Err(usage(
                "standard input cannot hold both the dictionary and the text",
            ));
        }
        if piped_count > 1 {
            return Err(usage("standard input (-) can be read only once"));
        }
        let output = self.output.as_deref().unwrap_or(Path::new(STANDARD_STREAM));
        if let Some(missing) = &self.missing
            && Output::is_same_place(missing, output)
        {
            return Err(usage(
                "--missing and the lemmas would go to the same place; give -o another file",
            ));
        }
        Ok(())
    }

    /// Gives the right order of the arguments in place of `error`, if the user typed
    /// `ntvit lemmatize novel.txt words.ntv`.
    fn with_order_advice(&self, error: anyhow::Error) -> anyhow::Error {
        match self.files.iter().find(|path| is_dictionary(path)) {
            Some(dictionary) => usage(format_args!(
                "the dictionary comes first: ntvit lemmatize {} {}",
                dictionary.display(),
                self.dictionary.path.display()
            )),
            None => error,
        }
    }

    /// The files that are read, which no output may replace.
    fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.iter().chain([&self.dictionary.path])
    }

    /// Opens the file of `--missing`, if that flag is given.
    fn create_missing_list(&self) -> anyhow::Result<Option<MissingList<'_>>> {
        let Some(path) = self.missing.as_deref() else {
            return Ok(None);
        };
        let content = Content::Table(table_format(path));
        let output = Output::create(Some(path), content, self.inputs())?;
        Ok(Some(MissingList { path, output }))
    }

    /// The lemmatiser of whole files, set up as the flags say.
    fn stream(&self, dictionary: &Dictionary, output: &Output) -> crate::Result<Stream> {
        let layout = self.tokens.then_some(Layout::Tokens);
        let stream = Lemmatizer::new(dictionary)?.stream();
        stream
            .layout(layout)
            .format(self.format.map(text::Format::from))
            .encoding(self.lines.encoding)
            // A terminal needs UTF-8, even for a format that otherwise keeps the input's encoding.
            .utf8(output.is_terminal())
            .collect_missing(self.missing.is_some())
            .for_output(self.output.as_deref(), self.files.len())
    }
}

/// The open file of `--missing`.
struct MissingList<'a> {
    path: &'a Path,
    output: Output,
}

impl MissingList<'_> {
    /// Writes the words, finishes the file, and says so.
    fn write(mut self, missing: &MissingWords, console: &Console) -> anyhow::Result<()> {
        missing.write(table_format(self.path), &mut self.output)?;
        self.output.finish()?;
        let words = counted(missing.words.len() as u64, "missing word");
        console.note(format_args!("wrote {}: {words}", self.path.display()));
        if let Some(warning) = missing.warning() {
            console.warn(warning);
        }
        Ok(())
    }
}

/// Lemmatises one file, or standard input for `-`, and warns if its encoding was guessed.
fn lemmatize_file(
    path: &Path,
    stream: &mut Stream,
    output: &mut Output,
    console: &Console,
) -> anyhow::Result<()> {
    let is_piped = is_standard_stream(path);
    if is_piped {
        prompt_if_typed("some text", console);
    }
    // The stream keeps the guesses for earlier files too, and those have had their warning.
    let earlier_guesses = stream.guessed_encodings().count();

    let shows_spinner = !is_piped && !output.is_terminal();
    let spinner = shows_spinner.then(|| console.spinner("lemmatising"));
    let written = stream.lemmatize_path(path, output);
    drop(spinner);

    for (name, guess) in stream.guessed_encodings().skip(earlier_guesses) {
        warn_of_guessed_encoding(name, guess, console);
    }
    written.map_err(|error| with_text_advice(error, path))
}

/// Adds what the user can do about an error in lemmatising the file at `path`.
fn with_text_advice(error: Error, path: &Path) -> anyhow::Error {
    if let Some(unencodable) = error.cause::<Unencodable>() {
        let advice = match unencodable {
            Unencodable::FoundLate(encoding) => format!("give --encoding {encoding}"),
            _ => "save the text as UTF-8, or give --format tsv".to_owned(),
        };
        return with_advice(error, advice);
    }
    // In `ntvit lemmatize words.ntv swum`, the absent file is probably a word.
    let is_absent = error
        .cause::<io::Error>()
        .is_some_and(|cause| cause.kind() == io::ErrorKind::NotFound);
    if is_absent && path.extension().is_none() {
        let advice = "text comes from files or standard input, and `ntvit lookup` takes words";
        return with_advice(error, advice);
    }
    with_reading_advice(error.into())
}

/// The summary of a run: `120 tokens, 100 words; coverage 95.0%, guessed 5.0%`.
///
/// A word "with other marks" is listed with other accents or apostrophes, as *cafe* is for *café*.
fn describe_coverage(coverage: Coverage, dictionary: &Dictionary) -> String {
    let words = coverage.words();
    let tokens = counted(coverage.tokens, "token");
    let mut line = format!("{tokens}, {}", counted(words, "word"));
    if words > 0 {
        line += &format!("; coverage {}", percent(coverage.known(), words));
    }
    if coverage.marks > 0 {
        line += &format!(" ({} with other marks)", percent(coverage.marks, words));
    }
    if coverage.guessed > 0 {
        line += &format!(", guessed {}", percent(coverage.guessed, words));
    }
    if coverage.unchanged > 0 {
        line += &format!(", left unchanged {}", percent(coverage.unchanged, words));
        if !dictionary.has_guesser() {
            line += " (build with --guesser to guess at those)";
        }
    }
    line
}

/// `part` as a percentage of `whole`, with one decimal.
fn percent(part: u64, whole: u64) -> String {
    /// The smallest step that one decimal shows.
    const STEP: f64 = 0.1;
    let mut percent = 100.0 * part as f64 / whole as f64;
    // Rounding must not turn "nearly all" into "all", or "a few" into "none".
    if part != 0 && part != whole {
        percent = percent.clamp(STEP, 100.0 - STEP);
    }
    format!("{percent:.1}%")
}
