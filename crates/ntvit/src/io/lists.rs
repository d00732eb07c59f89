//! The arguments that name word lists, and running a command over them.

use std::path::{Path, PathBuf};

use anyhow::bail;
use ntvit_lexicon::files::{Encoding, Input};
use ntvit_lexicon::list::{Batch, Columns, Fault, List, Listed, Options, Summary};

use super::{listing, summary, with_remedy};
use crate::console::{Console, counted};
use crate::failure::usage;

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
    /// Runs `work` in parallel on each block of good rows of every list, and `consume` on its
    /// results in input order, with the list they come from. Then prints the summary and the
    /// warnings. Bad rows are an error unless `--skip-bad` is given, and so is a list without a
    /// pair. Returns the state of each thread that had work: at least one.
    pub(crate) fn process<S: Send, R: Send>(
        &self,
        console: &Console,
        task: &'static str,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &mut Batch<'_>) -> R + Sync,
        mut consume: impl FnMut(R, &str) -> anyhow::Result<()> + Send,
    ) -> anyhow::Result<Vec<S>> {
        if self.lists.iter().filter(|path| is_standard_input(path)).count() > 1 {
            return Err(usage("standard input (-) can be read only once"));
        }
        let options = self.options();
        let bar = console.progress(task, self.lists.iter().map(|path| size(path)).sum());
        let (mut states, mut summaries) = (Vec::new(), Vec::new());
        for path in &self.lists {
            let input = Input::open(path)?;
            let name = input.name().to_owned();
            let (list_bar, done) = (bar.clone(), bar.position());
            let summary =
                List::open(input, &options).map_err(anyhow::Error::from).and_then(|list| {
                    list.with_progress(move |position| list_bar.set_position(done + position))
                        .process(&mut states, &new_state, &work, |result| consume(result, &name))
                });
            summaries.push(summary.map_err(with_remedy)?);
        }
        drop(bar);
        for summary in &summaries {
            summary::print(summary, &options, console);
        }
        self.judge(&summaries, console)?;
        Ok(states)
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
            format!("{}: {}{remedy}", summary::place(summary, row.line), row.fault)
        });
        let count = counted(bad.total, "bad row");
        if bad.total > 0 && !self.skip_bad {
            bail!(
                "{count}:{listing}\nRepair the list, or give --skip-bad to go on without bad rows."
            );
        } else if bad.total > 0 {
            console.warn(format_args!("skipped {count}:{listing}"));
        }
        if let Some(empty) = summaries.iter().find(|summary| summary.pairs == 0) {
            bail!("{}: the list has no pairs", empty.name);
        }
        Ok(())
    }
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

fn size(path: &Path) -> Option<u64> {
    let metadata = path.metadata().ok()?;
    (metadata.is_file() && !is_standard_input(path)).then_some(metadata.len())
}
