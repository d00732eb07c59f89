//! The arguments that name word lists, and running a command over them.

use std::path::PathBuf;

use anyhow::bail;
use ntvit_wordlist::files::Encoding;
use ntvit_wordlist::list::{Batch, Columns, Fault, Listed, Options, Summary};

use super::{listing, summary, with_remedy};
use crate::cli::console::{Console, counted};
use crate::{Progress, WordList};

const HEADING: &str = "Reading word lists";

/// Where lists are optional, add `#[command(mut_arg("lists", |arg| arg.required(false)))]`.
#[derive(clap::Args)]
pub(crate) struct ListArgs {
    /// Word lists: CSV, TSV or .xlsx, gzipped or not; - is standard input
    #[arg(value_name = "LIST", required = true, value_hint = clap::ValueHint::FilePath)]
    pub(crate) lists: Vec<PathBuf>,

    /// The columns in order, such as lemma,inflected,tags; - skips one
    /// [default: as the header says, else inflected,lemma]
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true, help_heading = HEADING)]
    columns: Option<Columns>,

    /// The separator: tab, comma, semicolon, bar, space or a character [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter, help_heading = HEADING)]
    delimiter: Option<u8>,

    /// The encoding, such as utf-16 or windows-1252 [default: detected]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<Encoding>,

    /// A workbook's sheet, by name or number [default: the first with a list]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    sheet: Option<String>,

    /// The first row is a header, whatever it calls the columns
    #[arg(long, conflicts_with = "no_header", help_heading = HEADING)]
    header: bool,

    /// Every row is a pair, even one that looks like a header
    #[arg(long, help_heading = HEADING)]
    no_header: bool,

    /// Go on without the bad rows
    #[arg(long, help_heading = HEADING)]
    skip_bad: bool,
}

fn delimiter(name: &str) -> Result<u8, &'static str> {
    let named = summary::DELIMITER_NAMES.iter().find(|(_, known)| name.eq_ignore_ascii_case(known));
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
        let (options, progress) = (self.options(), Progress::new());
        let mut list = WordList::from_paths(&self.lists)
            .options(options.clone())
            .skip_bad(self.skip_bad)
            .progress(&progress);
        let bar = console.watch(&progress);
        let outcome = job(&mut list);
        drop(bar);
        for summary in list.summaries() {
            summary::print(summary, &options, console);
        }
        self.judge(list.summaries(), console)?;
        outcome.map_err(|error| with_remedy(error.into()))
    }

    /// For commands that are not on the library yet.
    pub(crate) fn process<S: Send, R: Send>(
        &self,
        console: &Console,
        task: &'static str,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &mut Batch<'_>) -> R + Sync,
        consume: impl FnMut(R, &str) -> crate::Result<()> + Send,
    ) -> anyhow::Result<Vec<S>> {
        self.read(console, |list| list.process(task, new_state, work, consume))
    }

    fn options(&self) -> Options {
        let mut options = Options::default();
        options.delimiter = self.delimiter;
        options.encoding = self.encoding;
        options.sheet = self.sheet.clone();
        options.header = (self.header || self.no_header).then_some(self.header);
        options.columns = self.columns;
        options
    }

    fn judge(&self, summaries: &[Summary], console: &Console) -> anyhow::Result<()> {
        let mut bad = Listed::default();
        for summary in summaries {
            let first = summary.bad.first.iter().map(|row| (summary, row)).collect();
            let total = summary.bad.total;
            bad.append(Listed { first, total });
        }
        let listing = listing(&bad, |(summary, row)| {
            let is_damage = matches!(row.fault, Fault::Damaged(_));
            let remedy = if is_damage { " (--encoding names another encoding)" } else { "" };
            let cause = row.cause::<align::AlignError>().cloned();
            let fault =
                cause.map_or_else(|| row.fault.to_string(), crate::cli::model_args::explain);
            format!("{}: {fault}{remedy}", summary::place(summary, row.line))
        });
        let count = counted(bad.total, "bad row");
        if bad.total > 0 && !self.skip_bad {
            bail!(
                "{count}:{listing}\nRepair the list, or give --skip-bad to go on without bad rows."
            );
        } else if bad.total > 0 {
            console.warn(format_args!("skipped {count}:{listing}"));
        }
        Ok(())
    }
}
