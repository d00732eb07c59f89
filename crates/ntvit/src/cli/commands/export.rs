//! `ntvit export` writes a dictionary in the format of another tool, such as foma or spaCy.
//!
//! Some tools need a second file, the *companion*: OpenFst a table of symbols, and Morfologik its
//! settings. `ntvit build` writes its exports through [`ExportFiles`] too.

use std::path::{Path, PathBuf};

use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::dictionary_file::{DictionaryFile, with_build_advice};
use crate::cli::failure::with_advice;
use crate::cli::io::{Output, is_standard_stream};
use crate::export::{Inexpressible, Options, OptionsError, Target};
use crate::files::Content;
use crate::{Dictionary, Error};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit export words.ntv --to foma -o words.att")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// The tool or format to write for
    #[arg(long, value_name = "TARGET", value_parser = one_of(Target::ALL, Target::name))]
    to: Target,

    /// Where to write; openfst and morfologik write a second file beside it [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Swap the sides, so that the tool's lookup turns lemmas into forms
    #[arg(long)]
    invert: bool,

    /// Let the tool find the other Unicode spellings of each word too, such as NFD
    #[arg(long)]
    both_spellings: bool,

    /// Turn the dictionary's counts into weights, for hfst, lexc, lttoolbox and openfst
    #[arg(long)]
    weights: bool,

    /// Leave out the pairs that the tool cannot express, instead of stopping
    #[arg(long)]
    skip_bad: bool,

    /// With --to dot, draw only the pairs with this form or lemma; repeatable
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    word: Vec<String>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let options = Options::new(args.to)
        .invert(args.invert)
        .both_spellings(args.both_spellings)
        .weights(args.weights)
        .skip_bad(args.skip_bad)
        .words(args.word);
    let inputs = std::slice::from_ref(&args.dictionary.path);
    let files = ExportFiles::create(options, args.output.as_deref(), inputs)?;

    let dictionary = args.dictionary.open()?;
    if dictionary.has_guesser() || dictionary.has_generator() {
        console.note("the export has the dictionary's pairs, but nothing that guesses");
    }
    files.write(&dictionary, console)
}

/// The open files of one export, and the options that it will be written with.
pub(super) struct ExportFiles {
    options: Options,
    output: Output,
    companion: Option<Output>,
}

impl ExportFiles {
    /// Checks `options`, and opens the export at `path` and any companion beside it. Neither may
    /// be one of `inputs`.
    pub(super) fn create(
        options: Options,
        path: Option<&Path>,
        inputs: &[PathBuf],
    ) -> anyhow::Result<Self> {
        options.check().map_err(with_options_advice)?;
        let file_path = path.filter(|path| !is_standard_stream(path));
        let companion_path = options.companion(file_path).map_err(with_options_advice)?;

        let output = Output::create(path, options.content(), inputs)?;
        let companion = match companion_path {
            Some(path) => Some(Output::create(Some(&path), Content::Text, inputs)?),
            None => None,
        };
        Ok(Self {
            options,
            output,
            companion,
        })
    }

    /// Writes `dictionary`, prints the export's warnings, and finishes the files.
    pub(super) fn write(
        mut self,
        dictionary: &Dictionary,
        console: &Console,
    ) -> anyhow::Result<()> {
        let shows_spinner = !self.output.is_terminal();
        let _spinner = shows_spinner.then(|| console.spinner("exporting"));
        let warnings = dictionary
            .write_export_files(&self.options, &mut self.output, self.companion.as_mut())
            .map_err(with_export_advice)?;
        for warning in &warnings {
            console.warn(warning);
        }
        // The main file comes last, so that it never appears without its companion.
        if let Some(companion) = self.companion {
            companion.finish()?;
        }
        self.output.finish()
    }
}

/// Adds the flag to change when the options do not suit the target.
fn with_options_advice(error: Error) -> anyhow::Error {
    let advice = match error.cause() {
        Some(OptionsError::TwoFiles(_)) => "name the first with -o FILE",
        Some(OptionsError::WordsOutsideDrawing) => "--word goes only with --to dot",
        Some(OptionsError::Unweighted(_)) => "leave out --weights",
        None => return error.into(),
    };
    with_advice(error, advice)
}

/// Adds what the user can do when the dictionary does not suit the target.
fn with_export_advice(error: Error) -> anyhow::Error {
    if error.cause::<Inexpressible>().is_some() {
        with_advice(error, "`ntvit export --skip-bad` leaves out such pairs")
    } else {
        with_build_advice(error)
    }
}
