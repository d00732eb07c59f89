//! `ntvit verify`.

use std::io::Write;

use anyhow::bail;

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
    let name = args.dictionary.path.display();
    if args.lists.lists.is_empty() {
        let pairs = counted(args.dictionary.open_checked(console)?.len() as u64, "pair");
        console.note(format_args!("{name} is whole, with {pairs}"));
        return Ok(());
    }
    let dictionary = args.dictionary.open()?;
    let pairs = counted(dictionary.len() as u64, "pair");
    let mut output = Output::create(
        None,
        Content::Text,
        args.lists.lists.iter().chain([&args.dictionary.path]),
    )?;
    let difference = args.lists.read(console, |list| dictionary.compare(list))?;
    let (missing, extra) = (
        difference.missing.len() as u64,
        difference.extra.len() as u64,
    );
    if missing + extra == 0 {
        console.note(format_args!(
            "{name} is whole, and holds exactly the list's {pairs}"
        ));
        return Ok(());
    }
    let are_lemmas = missing == 0 && difference.extra.iter().all(|(form, lemma)| form == lemma);
    let cause = if are_lemmas {
        "; each is a lemma as its own form, as --with-lemmas adds them"
    } else {
        ""
    };
    let listed = [("missing", difference.missing), ("extra", difference.extra)];
    let lines = listed
        .iter()
        .flat_map(|(kind, pairs)| pairs.iter().map(move |pair| (kind, pair)));
    for (kind, (inflected, lemma)) in lines {
        // The verdict must reach the exit status even if nobody reads the whole listing.
        if writeln!(output, "{kind}\t{inflected}\t{lemma}").is_err() {
            break;
        }
    }
    let unwritten = output
        .finish()
        .err()
        .map(|error| format!(" ({error})"))
        .unwrap_or_default();
    bail!(
        "{name} differs from the list: {} missing, {} extra{unwritten}{cause}",
        counted(missing, "pair"),
        counted(extra, "pair")
    )
}
