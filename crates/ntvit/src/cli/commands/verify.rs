//! `ntvit verify`.

use std::io::Write;

use anyhow::bail;
use ntvit_lexicon::dictionary::EntrySet;
use ntvit_wordlist::list::Batch;

use crate::cli::console::{Console, counted};
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::io::{ListArgs, Output};
use crate::files::Content;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit verify words.ntv words.csv")]
#[command(mut_arg("lists", |arg| arg.required(false)))]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    #[command(flatten)]
    lists: ListArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let dictionary = args.dictionary.open()?;
    let (name, pairs) = (args.dictionary.path.display(), counted(dictionary.pairs(), "pair"));
    if args.lists.lists.is_empty() {
        args.dictionary.check(&dictionary, console)?;
        console.note(format_args!("{name} is whole, with {pairs}"));
        return Ok(());
    }
    let mut output = Output::create(
        None,
        Content::Text,
        args.lists.lists.iter().chain([&args.dictionary.path]),
    )?;
    let add = |set: &mut EntrySet, batch: &mut Batch<'_>| set.add_rows(batch.rows);
    let new_set = || EntrySet::new(&dictionary);
    let sets = args.lists.process(console, "reading", new_set, add, |(), _| Ok(()))?;
    let spinner = console.spinner("comparing");
    let difference = dictionary.compare(&sets).map_err(|error| args.dictionary.blame(error))?;
    drop(spinner);
    let (missing, extra) = (difference.missing.len() as u64, difference.extra.len() as u64);
    if missing + extra == 0 {
        console.note(format_args!("{name} is whole, and holds exactly the list's {pairs}"));
        return Ok(());
    }
    let listed = [("missing", difference.missing), ("extra", difference.extra)];
    let lines = listed.iter().flat_map(|(kind, pairs)| pairs.iter().map(move |pair| (kind, pair)));
    for (kind, (inflected, lemma)) in lines {
        // The verdict must reach the exit status even if nobody reads the whole listing.
        if writeln!(output, "{kind}\t{inflected}\t{lemma}").is_err() {
            break;
        }
    }
    let unwritten = output.finish().err().map(|error| format!(" ({error})")).unwrap_or_default();
    bail!(
        "{name} differs from the list: {} missing, {} extra{unwritten}",
        counted(missing, "pair"),
        counted(extra, "pair")
    )
}
