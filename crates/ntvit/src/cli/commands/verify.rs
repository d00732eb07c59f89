//! `ntvit verify` checks that a dictionary is undamaged and, given word lists, that it holds
//! exactly their pairs.
//!
//! A pair is *missing* if only the lists have it, and *extra* if only the dictionary does. Such
//! pairs are printed, and make the command fail.

use std::io::{self, Write};

use anyhow::anyhow;

use crate::cli::console::{Console, counted};
use crate::cli::dictionary_file::DictionaryFile;
use crate::cli::io::{ListArgs, Output};
use crate::dictionary::Difference;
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
    if args.lists.lists.is_empty() {
        check_alone(&args.dictionary, console)
    } else {
        compare_with_lists(&args, console)
    }
}

fn check_alone(file: &DictionaryFile, console: &Console) -> anyhow::Result<()> {
    let dictionary = file.open_checked(console)?;
    let name = file.path.display();
    let pairs = counted(dictionary.len() as u64, "pair");
    console.note(format_args!("{name} is whole, with {pairs}"));
    Ok(())
}

fn compare_with_lists(args: &Args, console: &Console) -> anyhow::Result<()> {
    let name = args.dictionary.path.display();
    let dictionary = args.dictionary.open()?;
    let inputs = args.lists.lists.iter().chain([&args.dictionary.path]);
    let mut output = Output::create(None, Content::Text, inputs)?;

    // The comparison also checks the dictionary's structure.
    let difference = args.lists.read(console, |list| dictionary.compare(list))?;
    if difference.missing.is_empty() && difference.extra.is_empty() {
        let pairs = counted(dictionary.len() as u64, "pair");
        console.note(format_args!(
            "{name} is whole, and holds exactly the list's {pairs}"
        ));
        return Ok(());
    }

    let missing = counted(difference.missing.len() as u64, "pair");
    let extra = counted(difference.extra.len() as u64, "pair");
    let mut verdict = format!("{name} differs from the list: {missing} missing, {extra} extra");
    // The verdict must reach the exit status even if nobody reads the whole listing, as in
    // `ntvit verify words.ntv words.csv | head`. A failure to write is therefore only mentioned.
    _ = write_difference(&difference, &mut output);
    if let Err(error) = output.finish() {
        verdict += &format!(" ({error})");
    }
    if has_only_added_lemmas(&difference) {
        verdict += "; each is a lemma as its own form, as --with-lemmas adds them";
    }
    Err(anyhow!(verdict))
}

fn write_difference(difference: &Difference, output: &mut Output) -> io::Result<()> {
    for (inflected, lemma) in &difference.missing {
        writeln!(output, "missing\t{inflected}\t{lemma}")?;
    }
    for (inflected, lemma) in &difference.extra {
        writeln!(output, "extra\t{inflected}\t{lemma}")?;
    }
    Ok(())
}

/// Whether the only difference is extra pairs such as ⟨swim, swim⟩.
fn has_only_added_lemmas(difference: &Difference) -> bool {
    difference.missing.is_empty() && difference.extra.iter().all(|(form, lemma)| form == lemma)
}
