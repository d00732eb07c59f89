//! `ntvit info`.

use std::io::Write;

use serde_json::Value;

use crate::cli::console::Console;
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::io::Output;
use crate::files::Content;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit info words.ntv --json")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let dictionary = args.dictionary.open()?;
    let spinner = console.spinner("checking");
    dictionary
        .as_raw()
        .check_quickly()
        .map_err(|error| dictionary.blame(error))?;
    drop(spinner);
    let (info, spelling) = (dictionary.info(), dictionary.spelling());
    let mut facts: Vec<(&str, Value)> = vec![
        ("format_version", info.format_version.into()),
        ("normalize", spelling.inflected.normalization.name().into()),
        (
            "inflected_symbols",
            spelling.inflected.segmentation.name().into(),
        ),
        ("lemma_symbols", spelling.lemma.segmentation.name().into()),
        ("guesser", dictionary.has_guesser().into()),
        ("pairs", info.pairs.into()),
        ("states", info.states.into()),
        ("arcs", info.arcs.into()),
        ("symbols", info.symbols.into()),
        ("bytes", info.bytes.into()),
    ];
    // The lines of a dictionary without these stay as programs know them.
    let extras = [
        ("generator", dictionary.has_generator()),
        ("counts", dictionary.has_counts()),
        ("index", info.has_index),
        ("context", info.has_context),
    ];
    facts.extend(
        extras
            .into_iter()
            .filter(|extra| extra.1)
            .map(|(key, has)| (key, has.into())),
    );
    let mut output = Output::create(None, Content::Text, [&args.dictionary.path])?;
    if args.json {
        writeln!(output, "{}", Value::from_iter(facts))?;
    } else {
        for (key, value) in facts {
            let value = value
                .as_str()
                .map_or_else(|| value.to_string(), str::to_owned);
            writeln!(output, "{:18} {value}", key.replace('_', " "))?;
        }
    }
    output.finish()
}
