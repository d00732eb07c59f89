//! The arguments that name word lists, and running a command over them.

use std::path::PathBuf;

use anyhow::anyhow;
use ntvit_wordlist::files::Encoding;
use ntvit_wordlist::list::{Options, Selection};

use super::{summary, with_remedy};
use crate::cli::console::Console;
use crate::cli::model_args::explain;
use crate::list::{BadRow, BadRows, ColumnsError, Fault, Syntax};
use crate::{Progress, WordList};

const HEADING: &str = "Reading word lists";

/// Where lists are optional, add `#[command(mut_arg("lists", |arg| arg.required(false)))]`.
#[derive(clap::Args)]
pub(crate) struct ListArgs {
    /// Word lists: tables, workbooks, treebanks, dictionaries and more; - is standard input
    #[arg(value_name = "LIST", required = true, value_hint = clap::ValueHint::FilePath)]
    pub(crate) lists: Vec<PathBuf>,

    /// The format: table (which turns off all inference), tagged, spaces, phones, unimorph,
    /// conllu, arrows, rules, dela, lt-expand, hfst, foma, json, jsonl, wiktextract or ntv
    /// [default: detected]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    from: Option<Syntax>,

    /// The columns in order, such as lemma,inflected,tags,count, where - skips one; or by their
    /// headings, such as lemma=Verb,inflected=Past [default: as the header or the words say]
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true, help_heading = HEADING)]
    #[arg(value_parser = columns)]
    columns: Option<String>,

    /// The separator: tab, comma, semicolon, bar, space or a character [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter, help_heading = HEADING)]
    delimiter: Option<u8>,

    /// The encoding, such as utf-16 or windows-1252 [default: detected]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<Encoding>,

    /// A workbook's sheet, by name or number; may be repeated [default: all that have a list]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    sheet: Vec<String>,

    /// The first row is a header, whatever it calls the columns
    #[arg(long, conflicts_with = "no_header", help_heading = HEADING)]
    header: bool,

    /// Every row is a pair, even one that looks like a header
    #[arg(long, help_heading = HEADING)]
    no_header: bool,

    /// A row without a lemma has that of the row above
    #[arg(long, help_heading = HEADING)]
    fill_down: bool,

    /// Go on without the bad rows
    #[arg(long, help_heading = HEADING)]
    skip_bad: bool,
}

/// Checked here too, so that a slip is refused before any output is made.
fn columns(names: &str) -> Result<String, ColumnsError> {
    names.parse::<Selection>().map(|_| names.to_owned())
}

fn delimiter(name: &str) -> Result<u8, &'static str> {
    let named = summary::DELIMITER_NAMES
        .iter()
        .find(|(_, known)| name.eq_ignore_ascii_case(known));
    match (named, name.as_bytes()) {
        (Some(&(byte, _)), _) => Ok(byte),
        (_, b"\\t") => Ok(b'\t'),
        (_, b"pipe") => Ok(b'|'),
        (_, &[byte]) if Options::is_delimiter(byte) => Ok(byte),
        _ => {
            Err("give tab, comma, semicolon, bar, space, or one ASCII character other than a quote")
        }
    }
}

impl ListArgs {
    /// Gives the lists to `job` under a progress bar, and then prints the summary and the warnings.
    pub(crate) fn read<T>(
        &self,
        console: &Console,
        job: impl FnOnce(&mut WordList) -> crate::Result<T>,
    ) -> anyhow::Result<T> {
        let progress = Progress::new();
        let mut list = self.list().progress(&progress);
        let bar = console.watch(&progress);
        let outcome = job(&mut list);
        drop(bar);
        list.summaries()
            .iter()
            .for_each(|summary| summary::print(summary, console));
        list.warnings()
            .iter()
            .for_each(|warning| summary::warn(warning, console));
        match list.bad_rows() {
            Some(bad) if self.skip_bad => {
                console.warn(format_args!("skipped {}", bad.describe(fault_with_advice)))
            }
            Some(bad) => return Err(refusal(&bad)),
            None => {}
        }
        outcome.map_err(|error| with_remedy(error.into()))
    }

    fn list(&self) -> WordList {
        let list = WordList::from_paths(&self.lists).fill_down(self.fill_down);
        let list = self.from.into_iter().fold(list, WordList::syntax);
        let list = self
            .columns
            .as_deref()
            .into_iter()
            .fold(list, WordList::columns);
        let list = self.delimiter.into_iter().fold(list, WordList::delimiter);
        let list = self.encoding.into_iter().fold(list, WordList::encoding);
        let list = self
            .sheet
            .iter()
            .map(String::as_str)
            .fold(list, WordList::sheet);
        let header = (self.header || self.no_header).then_some(self.header);
        header
            .into_iter()
            .fold(list, WordList::header)
            .skip_bad(self.skip_bad)
    }
}

fn fault_with_advice(row: &BadRow) -> String {
    match (&row.fault, row.cause()) {
        (_, Some(&error)) => explain(error),
        (Fault::Damaged(_), _) => format!("{} (--encoding names another encoding)", row.fault),
        _ => row.fault.to_string(),
    }
}

fn refusal(bad: &BadRows) -> anyhow::Error {
    let rows = bad.describe(fault_with_advice);
    let fill_down = "If a lemma is written once for all its forms, give --fill-down.";
    match (&bad.not_understood, bad.lacks_lemmas) {
        (Some(_), true) => anyhow!("{rows}\n{fill_down}"),
        (Some(name), false) => anyhow!(
            "the layout of {name} is not understood; {rows}\n\
             Name its format with --from, or its separator and columns with --delimiter and --columns."
        ),
        (None, true) => anyhow!(
            "{rows}\n{fill_down} Else repair the list, or give --skip-bad to go on without bad rows."
        ),
        (None, false) => {
            anyhow!("{rows}\nRepair the list, or give --skip-bad to go on without bad rows.")
        }
    }
}
