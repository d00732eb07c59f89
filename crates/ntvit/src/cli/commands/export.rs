//! `ntvit export`.

use std::path::{Path, PathBuf};

use crate::Dictionary;
use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::dictionary_file::{DictionaryFile, advise};
use crate::cli::failure::with_advice;
use crate::cli::io::Output;
use crate::export::{Inexpressible, Options, OptionsError, Target};
use crate::files::Content;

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
    let destination = Destination::create(options, args.output.as_deref(), inputs)?;
    let dictionary = args.dictionary.open()?;
    if dictionary.has_guesser() || dictionary.has_generator() {
        console.note("the export has the dictionary's pairs, but nothing that guesses");
    }
    destination.export(&dictionary, console)
}

/// The files of one export.
pub(super) struct Destination {
    options: Options,
    output: Output,
    companion: Option<Output>,
}

impl Destination {
    pub(super) fn create(
        options: impl Into<Options>,
        path: Option<&Path>,
        inputs: &[PathBuf],
    ) -> anyhow::Result<Self> {
        let (options, file) = (options.into(), path.filter(|path| path.as_os_str() != "-"));
        let companion = options
            .check()
            .and_then(|()| options.companion(file))
            .map_err(|error| {
                let advice = match error.cause() {
                    Some(OptionsError::TwoFiles(_)) => "name the first with -o FILE",
                    Some(OptionsError::WordsOutsideDrawing) => "--word goes only with --to dot",
                    _ => "leave out --weights",
                };
                with_advice(error, advice)
            })?;
        let output = Output::create(path, options.content(), inputs)?;
        let create = |path: PathBuf| Output::create(Some(&path), Content::Text, inputs);
        Ok(Self {
            options,
            output,
            companion: companion.map(create).transpose()?,
        })
    }

    pub(super) fn export(self, dictionary: &Dictionary, console: &Console) -> anyhow::Result<()> {
        let Self {
            options,
            mut output,
            mut companion,
        } = self;
        let _spinner = (!output.is_terminal()).then(|| console.spinner("exporting"));
        let written = dictionary.write_export_files(&options, &mut output, companion.as_mut());
        let warnings = written.map_err(|error| match error.cause::<Inexpressible>() {
            Some(_) => with_advice(error, "`ntvit export --skip-bad` leaves out such pairs"),
            None => advise(error),
        })?;
        warnings.iter().for_each(|warning| console.warn(warning));
        companion
            .into_iter()
            .chain([output])
            .try_for_each(Output::finish)
    }
}
