//! `ntvit export`.

use std::path::{Path, PathBuf};

use ntvit_lexicon::export::{Export, Target, Transducer};

use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::failure::usage;
use crate::cli::io::{Output, quoted};
use crate::files::Content;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit export words.ntv --to foma -o words.att")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// The tool or format to write for
    #[arg(long, value_name = "TARGET", value_parser = one_of(Target::ALL, Target::name))]
    to: Target,

    /// Where to write; openfst also writes FILE.syms [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Swap the sides, so that the tool's lookup turns lemmas into forms
    #[arg(long)]
    invert: bool,

    /// With --to dot, draw only the pairs with this form or lemma; repeatable
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    word: Vec<String>,
}

/// The files of one export.
pub(super) struct Destination {
    target: Target,
    output: Output,
    symbols: Option<Output>,
}

impl Destination {
    pub(super) fn create(
        target: Target,
        path: Option<&Path>,
        inputs: &[PathBuf],
    ) -> anyhow::Result<Self> {
        let symbols = match path.filter(|path| path.as_os_str() != "-") {
            _ if target != Target::OpenFst => None,
            Some(path) => Some(Output::create(
                Some(&path.with_added_extension("syms")),
                Content::Text,
                inputs,
            )?),
            None => {
                return Err(usage("--to openfst writes FILE and FILE.syms, so it needs -o FILE"));
            }
        };
        let content = if target == Target::Tsv { Content::Text } else { Content::Notation("att") };
        Ok(Self { target, output: Output::create(path, content, inputs)?, symbols })
    }

    pub(super) fn write(
        mut self,
        transducer: &Transducer,
        invert: bool,
        console: &Console,
    ) -> anyhow::Result<()> {
        let _spinner = (!self.output.is_terminal()).then(|| console.spinner("exporting"));
        let export = Export::new(transducer, self.target, invert)?;
        export.write(&mut self.output)?;
        std::io::Write::flush(&mut self.output)?;
        if let Some(mut symbols) = self.symbols {
            export.write_symbols(&mut symbols)?;
            symbols.finish()?;
        }
        self.output.finish()
    }
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    if !args.word.is_empty() && args.to != Target::Dot {
        return Err(usage("--word goes only with --to dot"));
    }
    let inputs = std::slice::from_ref(&args.dictionary.path);
    let destination = Destination::create(args.to, args.output.as_deref(), inputs)?;
    let dictionary = args.dictionary.open()?;
    if dictionary.has_guesser() {
        console.note("the export has the dictionary's pairs, but not its guesser");
    }
    let mut transducer = Transducer::of(dictionary.as_raw()).map_err(|e| dictionary.blame(e))?;
    if !args.word.is_empty() {
        let normalization = dictionary.spelling().inflected.normalization;
        let mut words = Vec::from_iter(args.word.iter().map(|w| (normalization.apply(w), false)));
        transducer = transducer.part(|inflected, lemma| {
            let chosen = words.iter_mut().filter(|(word, _)| word == inflected || word == lemma);
            chosen.map(|(_, is_found)| *is_found = true).count() > 0
        });
        if let Some((word, _)) = words.iter().find(|(_, is_found)| !is_found) {
            anyhow::bail!("{} has no word {}", args.dictionary.path.display(), quoted(word));
        }
    }
    destination.write(&transducer, args.invert, console)
}
