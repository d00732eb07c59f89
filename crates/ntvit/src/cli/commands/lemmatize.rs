//! `ntvit lemmatize`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use crate::cli::console::{Console, counted};
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::failure::{usage, with_advice};
use crate::cli::io::{LineArgs, Output, warn_of_guess, with_remedy};
use crate::files::{Content, table_format};
use crate::text::{self, Coverage, Layout, Lemmatizer, Stream, Unencodable};
use crate::{Dictionary, Error};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A line with the token, its lemma and the source; an empty line after each line of input
    Tsv,
    /// The text with lemmas in the place of its words
    Text,
    /// One object a token, with its line and offsets
    Jsonl,
    /// Read CoNLL-U, whatever the file is called, and fill its LEMMA column
    Conllu,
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
    format: Option<Format>,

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
        args.files.push("-".into());
    }
    args.check()?;
    let dictionary = args
        .dictionary
        .open()
        .map_err(|error| args.point_to_order(error))?;
    let inputs = || args.files.iter().chain([&args.dictionary.path]);
    let mut output = Output::create(args.output.as_deref(), Stream::CONTENT, inputs())?;
    let create_list =
        |path: &PathBuf| Output::create(Some(path), Content::Table(table_format(path)), inputs());
    let list = args.missing.as_ref().map(create_list).transpose()?;

    let mut stream = (Lemmatizer::new(&dictionary)?.stream())
        .layout(args.tokens.then_some(Layout::Tokens))
        .format(args.format.map(text::Format::from))
        .encoding(args.lines.encoding)
        .utf8(output.is_terminal())
        .collect_missing(list.is_some())
        .for_output(args.output.as_deref(), args.files.len())?;
    for path in &args.files {
        lemmatize(path, &mut stream, &mut output, console)?;
    }
    output.finish()?;
    console.note(summary(stream.coverage(), &dictionary));

    if let (Some(path), Some(mut list), Some(missing)) =
        (&args.missing, list, stream.missing_words())
    {
        missing.write(table_format(path), &mut list)?;
        list.finish()?;
        let words = counted(missing.words.len() as u64, "missing word");
        console.note(format_args!("wrote {}: {words}", path.display()));
        missing
            .warning()
            .into_iter()
            .for_each(|warning| console.warn(warning));
    }
    Ok(())
}

fn lemmatize(
    path: &Path,
    stream: &mut Stream,
    output: &mut Output,
    console: &Console,
) -> anyhow::Result<()> {
    let is_piped = is_standard(path);
    if is_piped && io::stdin().is_terminal() {
        let key = if cfg!(windows) {
            "Ctrl-Z and Enter"
        } else {
            "Ctrl-D"
        };
        console.note(format_args!("Type some text, and end with {key}."));
    }
    let spinner = (!is_piped && !output.is_terminal()).then(|| console.spinner("lemmatising"));
    let warned = stream.guessed_encodings().count();
    let written = stream.lemmatize_path(path, output);
    drop(spinner);
    for (name, guess) in stream.guessed_encodings().skip(warned) {
        warn_of_guess(name, guess, console);
    }
    written.map_err(|error| advise(error, path))
}

impl From<Format> for text::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Tsv => Self::Tsv,
            Format::Text => Self::Text,
            Format::Jsonl => Self::Jsonl,
            Format::Conllu => Self::Conllu,
        }
    }
}

impl Args {
    fn check(&self) -> anyhow::Result<()> {
        let piped = self.files.iter().filter(|path| is_standard(path)).count();
        let output = self.output.as_deref().unwrap_or(Path::new("-"));
        if piped > 0 && self.dictionary.is_standard_input() {
            Err(usage(
                "standard input cannot hold both the dictionary and the text",
            ))
        } else if piped > 1 {
            Err(usage("standard input (-) can be read only once"))
        } else if self
            .missing
            .as_ref()
            .is_some_and(|list| Output::is_same_place(list, output))
        {
            Err(usage(
                "--missing and the lemmas would go to the same place; give -o another file",
            ))
        } else {
            Ok(())
        }
    }

    fn point_to_order(&self, error: anyhow::Error) -> anyhow::Error {
        match self
            .files
            .iter()
            .find(|path| path.is_file() && Dictionary::open(path).is_ok())
        {
            Some(dictionary) => usage(format_args!(
                "the dictionary comes first: ntvit lemmatize {} {}",
                dictionary.display(),
                self.dictionary.path.display()
            )),
            None => error,
        }
    }
}

fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

fn advise(error: Error, path: &Path) -> anyhow::Error {
    let is_absent = error
        .cause::<io::Error>()
        .is_some_and(|e| e.kind() == io::ErrorKind::NotFound);
    let advice = match error.cause() {
        Some(Unencodable::FoundLate(encoding)) => format!("give --encoding {encoding}"),
        Some(_) => "save the text as UTF-8, or give --format tsv".to_owned(),
        None if is_absent && path.extension().is_none() => {
            "text comes from files or standard input, and `ntvit lookup` takes words".to_owned()
        }
        None => return with_remedy(error.into()),
    };
    with_advice(error, advice)
}

fn summary(coverage: Coverage, dictionary: &Dictionary) -> String {
    let words = coverage.words();
    // Rounding must not turn "nearly all" into "all", or "a few" into "none".
    let share = |count: u64| {
        let percent = 100.0 * count as f64 / words as f64;
        format!(
            "{:.1}%",
            if count.is_multiple_of(words) {
                percent
            } else {
                percent.clamp(0.1, 99.9)
            }
        )
    };
    let mut line = format!(
        "{}, {}",
        counted(coverage.tokens, "token"),
        counted(words, "word")
    );
    if words > 0 {
        line += &format!("; coverage {}", share(coverage.known()));
    }
    if coverage.marks > 0 {
        line += &format!(" ({} with other marks)", share(coverage.marks));
    }
    if coverage.guessed > 0 {
        line += &format!(", guessed {}", share(coverage.guessed));
    }
    if coverage.unchanged > 0 {
        line += &format!(", left unchanged {}", share(coverage.unchanged));
        if !dictionary.has_guesser() {
            line += " (build with --guesser to guess at those)";
        }
    }
    line
}
