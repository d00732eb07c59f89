//! The arguments that name word lists and say how to read them, and running a job on those lists.
//!
//! A *job* is a call of the library that reads a list, such as building a dictionary. A *bad row*
//! is one that the job cannot use, such as a form without a lemma. Bad rows make the command fail
//! unless `--skip-bad` is given.

use std::path::PathBuf;

use anyhow::anyhow;
use ntvit_wordlist::files::Encoding;
use ntvit_wordlist::list::{Options, Selection};

use super::{summary, with_reading_advice};
use crate::alignment::AlignError;
use crate::cli::console::Console;
use crate::cli::model_args::explain;
use crate::list::{BadRow, BadRows, ColumnsError, Fault, Syntax};
use crate::{Progress, WordList};

/// The heading of these flags in the help text.
const HEADING: &str = "Reading word lists";

// A subcommand whose lists are optional adds
// `#[command(mut_arg("lists", |arg| arg.required(false)))]`.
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
    #[arg(value_parser = parse_columns)]
    columns: Option<String>,

    /// The separator: tab, comma, semicolon, bar, space or a character [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = parse_delimiter, help_heading = HEADING)]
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

/// Checks the value of `--columns`. The library parses it later, but a slip should be refused
/// before any output is made.
fn parse_columns(names: &str) -> Result<String, ColumnsError> {
    names.parse::<Selection>()?;
    Ok(names.to_owned())
}

/// Parses the value of `--delimiter`, which is a name such as `tab` or the character itself.
fn parse_delimiter(text: &str) -> Result<u8, &'static str> {
    for (delimiter, name) in summary::DELIMITER_NAMES {
        if text.eq_ignore_ascii_case(name) {
            return Ok(delimiter);
        }
    }
    match text.as_bytes() {
        b"\\t" => Ok(b'\t'),
        b"pipe" => Ok(b'|'),
        &[byte] if Options::is_delimiter(byte) => Ok(byte),
        _ => {
            Err("give tab, comma, semicolon, bar, space, or one ASCII character other than a quote")
        }
    }
}

impl ListArgs {
    /// Runs `job` on the lists under a progress bar, and then prints how they were read.
    pub(crate) fn read<T>(
        &self,
        console: &Console,
        job: impl FnOnce(&mut WordList) -> crate::Result<T>,
    ) -> anyhow::Result<T> {
        let progress = Progress::new();
        let mut list = self.word_list().progress(&progress);
        let bar = console.watch(&progress);
        let outcome = job(&mut list);
        drop(bar);

        // These are printed even if the job failed, since a misread layout may be the reason.
        for file_summary in list.summaries() {
            summary::print(file_summary, console);
        }
        for warning in list.warnings() {
            summary::warn(warning, console);
        }
        if let Some(bad_rows) = list.bad_rows() {
            if !self.skip_bad {
                return Err(refusal(&bad_rows));
            }
            let rows = bad_rows.describe(fault_with_advice);
            console.warn(format_args!("skipped {rows}"));
        }
        outcome.map_err(|error| with_reading_advice(error.into()))
    }

    /// The lists with the settings that the flags give. The library infers the other settings.
    fn word_list(&self) -> WordList {
        let mut list = WordList::from_paths(&self.lists)
            .fill_down(self.fill_down)
            .skip_bad(self.skip_bad);
        if let Some(syntax) = self.from {
            list = list.syntax(syntax);
        }
        if let Some(columns) = self.columns.as_deref() {
            list = list.columns(columns);
        }
        if let Some(delimiter) = self.delimiter {
            list = list.delimiter(delimiter);
        }
        if let Some(encoding) = self.encoding {
            list = list.encoding(encoding);
        }
        for sheet in &self.sheet {
            list = list.sheet(sheet.as_str());
        }
        if self.header {
            list = list.header(true);
        } else if self.no_header {
            list = list.header(false);
        }
        list
    }
}

/// What is wrong with a row, with the flag that helps if there is one.
fn fault_with_advice(row: &BadRow) -> String {
    if let Some(&error) = row.cause::<AlignError>() {
        return explain(error);
    }
    match &row.fault {
        Fault::Damaged(_) => format!("{} (--encoding names another encoding)", row.fault),
        fault => fault.to_string(),
    }
}

/// The error for a list with bad rows, which shows the first ones and says how to go on.
fn refusal(bad_rows: &BadRows) -> anyhow::Error {
    const FILL_DOWN: &str = "If a lemma is written once for all its forms, give --fill-down.";
    let rows = bad_rows.describe(fault_with_advice);
    // If the layout is not understood, --skip-bad is not offered: it would drop good rows.
    match &bad_rows.not_understood {
        Some(_) if bad_rows.lacks_lemmas => anyhow!("{rows}\n{FILL_DOWN}"),
        Some(name) => anyhow!(
            "the layout of {name} is not understood; {rows}\n\
             Name its format with --from, or its separator and columns with --delimiter and --columns."
        ),
        None if bad_rows.lacks_lemmas => anyhow!(
            "{rows}\n{FILL_DOWN} Else repair the list, or give --skip-bad to go on without bad rows."
        ),
        None => anyhow!("{rows}\nRepair the list, or give --skip-bad to go on without bad rows."),
    }
}
