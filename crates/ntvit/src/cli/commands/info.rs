//! `ntvit info` prints a dictionary's settings and size, as lines such as `pairs 42` or as one JSON
//! object.

use std::io::{self, Write};

use serde_json::Value;

use crate::Dictionary;
use crate::cli::console::Console;
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::io::Output;
use crate::files::Content;

/// The width of the column of names, which holds the longest, `inflected symbols`, and a space.
const NAME_WIDTH: usize = 18;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit info words.ntv --json")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// A fact's key in JSON, and its value.
type Fact = (&'static str, Value);

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let dictionary = args.dictionary.open()?;
    check_quickly(&dictionary, console)?;
    let facts = facts_about(&dictionary);

    let mut output = Output::create(None, Content::Text, [&args.dictionary.path])?;
    if args.json {
        let object: Value = facts.into_iter().collect();
        writeln!(output, "{object}")?;
    } else {
        write_lines(&facts, &mut output)?;
    }
    output.finish()
}

/// Refuses a damaged file, whose figures could not be trusted. `ntvit verify` checks more.
fn check_quickly(dictionary: &Dictionary, console: &Console) -> crate::Result<()> {
    let _spinner = console.spinner("checking");
    let checked = dictionary.as_raw().check_quickly();
    checked.map_err(|error| dictionary.blame(error))
}

fn facts_about(dictionary: &Dictionary) -> Vec<Fact> {
    let info = dictionary.info();
    let forms = dictionary.spelling().inflected;
    let lemmas = dictionary.spelling().lemma;
    let mut facts: Vec<Fact> = vec![
        ("format_version", info.format_version.into()),
        ("normalize", forms.normalization.name().into()),
        ("inflected_symbols", forms.segmentation.name().into()),
        ("lemma_symbols", lemmas.segmentation.name().into()),
        ("guesser", dictionary.has_guesser().into()),
        ("pairs", info.pairs.into()),
        ("states", info.states.into()),
        ("arcs", info.arcs.into()),
        ("symbols", info.symbols.into()),
        ("bytes", info.bytes.into()),
    ];
    // These parts are named only where they are present, so that a dictionary without them gives
    // just the lines that scripts rely on.
    let optional_parts = [
        ("generator", dictionary.has_generator()),
        ("counts", dictionary.has_counts()),
        ("index", info.has_index),
        ("context", info.has_context),
    ];
    for (key, is_present) in optional_parts {
        if is_present {
            facts.push((key, Value::Bool(true)));
        }
    }
    facts
}

/// Writes a line for each fact, without the underscores and quotes of JSON.
fn write_lines(facts: &[Fact], output: &mut Output) -> io::Result<()> {
    for (key, value) in facts {
        let name = key.replace('_', " ");
        match value.as_str() {
            Some(text) => writeln!(output, "{name:NAME_WIDTH$} {text}")?,
            None => writeln!(output, "{name:NAME_WIDTH$} {value}")?,
        }
    }
    Ok(())
}
