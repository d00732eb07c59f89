//! Word lists, in whatever layout they come.
//!
//! ```
//! use ntvit::WordList;
//!
//! let table = "infinitive;present;past\nwalk;walks;walked\ndream;dreams;dreamed/dreamt\n";
//! let mut list = WordList::from_reader("verbs.csv", table.as_bytes());
//! let entries = list.entries()?;
//! assert_eq!(entries.len(), 5);
//! assert_eq!((&*entries[4].inflected, &*entries[4].tags[0]), ("dreamt", "past"));
//! for warning in list.warnings() {
//!     eprintln!("{warning}");
//! }
//! # Ok::<(), ntvit::Error>(())
//! ```

// `settings` has the setters, `origin` opens the files, `bad_rows` is the error that names rows, and
// `features` is what a dictionary has beside the pairs that it gives as a list.
mod bad_rows;
#[cfg_attr(
    not(feature = "build"),
    expect(dead_code, reason = "only a build reads them")
)]
mod features;
mod origin;
mod settings;

use std::io::Read;
use std::path::Path;
use std::sync::{Arc, Mutex};

pub use bad_rows::{BadRows, PlacedRow};
use features::Features;
use ntvit_wordlist::files::Input;
#[cfg(feature = "align")]
use ntvit_wordlist::list::Cells;
pub use ntvit_wordlist::list::{
    BadRow, ColumnContent, Columns, ColumnsError, Converted, Fault, Format, Layout, Listed, Role,
    Roles, RowNote, Summary, Syntax, UnknownSyntax, Warning, WarningKind,
};
use ntvit_wordlist::list::{Batch, Options, Selection};
use origin::Origin;

use crate::{Entry, Error, Progress, Result};

/// One or more word lists, and how to read them. Nothing is read until a job is given the list.
/// After the job, even a failed one, it tells how the files were read.
#[derive(Debug)]
#[doc(alias("lexicon", "reader", "csv"))]
pub struct WordList {
    origins: Vec<Origin>,
    options: Options,
    /// Names that [`columns`](Self::columns) could not parse. They fail the job.
    bad_columns: Option<String>,
    skips_bad: bool,
    progress: Progress,
    summaries: Vec<Summary>,
    warnings: Vec<Warning>,
    /// Of the files that are dictionaries.
    pub(crate) features: Vec<Features>,
}

impl WordList {
    /// The list in one file, which may be a dictionary. `-` is standard input.
    pub fn from_path(path: impl AsRef<Path>) -> Self {
        Self::from_paths([path])
    }

    /// The files among its sources.
    #[cfg(feature = "report")]
    pub(crate) fn paths(&self) -> Vec<std::path::PathBuf> {
        let path = |origin: &Origin| match origin {
            Origin::Path(path) => Some(path.clone()),
            _ => None,
        };
        self.origins.iter().filter_map(path).collect()
    }

    /// The lists in several files, as one.
    pub fn from_paths(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        Self::new(
            paths
                .into_iter()
                .map(|path| Origin::Path(path.as_ref().to_owned()))
                .collect(),
        )
    }

    /// The list in what a file would hold. Messages call it `name`. It can be read only once.
    pub fn from_reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        Self::new(vec![Origin::Reader(Mutex::new(Some(Input::from_reader(
            name, reader,
        ))))])
    }

    /// A list of inflected forms, each with its lemma. See [`from_entries`](Self::from_entries).
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        Self::from_entries(
            pairs
                .into_iter()
                .map(|(form, lemma)| Entry::new(form.as_ref(), lemma.as_ref())),
        )
    }

    /// A list of entries. Nothing is inferred, but they are checked as the rows of a file are:
    /// padding goes, and an empty word or one with a tab or line break makes a bad row.
    pub fn from_entries(entries: impl IntoIterator<Item = Entry>) -> Self {
        Self::new(vec![Origin::Entries(Arc::new(
            origin::buffers(entries.into_iter()).collect(),
        ))])
    }

    fn new(origins: Vec<Origin>) -> Self {
        Self {
            origins,
            options: Options::default(),
            bad_columns: None,
            skips_bad: false,
            progress: Progress::new(),
            summaries: Vec::new(),
            warnings: Vec::new(),
            features: Vec::new(),
        }
    }

    /// Reads the entries, in their order and with their repeats.
    ///
    /// # Errors
    ///
    /// As for every job on a list: [`BadRows`] unless they are [skipped](Self::skip_bad), a
    /// [`ReadErrorKind`](crate::files::ReadErrorKind) or [`std::io::Error`] for a file that cannot
    /// be read, and [`NoPairs`].
    #[doc(alias("iter", "rows", "records"))]
    pub fn entries(&mut self) -> Result<Vec<Entry>> {
        let owned = |(): &mut (), batch: &mut Batch<'_>| {
            Vec::from_iter(batch.rows.iter().map(|row| Entry {
                count: row.count,
                ..Entry::new(row.inflected, row.lemma).with_tags(row.tags)
            }))
        };
        let mut entries = Vec::new();
        self.process(
            "reading",
            || (),
            owned,
            |block, _| {
                entries.extend(block);
                Ok(())
            },
        )?;
        Ok(entries)
    }

    /// Reads the rows of each file as plain cells, for tables that are not lists of pairs. A
    /// stream is kept, so that a job can read it again.
    #[cfg(feature = "align")]
    pub(crate) fn cells(&mut self) -> Result<Vec<Cells>> {
        let options = self.begin("reading")?;
        self.origins.iter_mut().try_for_each(Origin::keep)?;
        let read =
            |origin: &Origin| Cells::read(origin.input()?, &options).map_err(origin::read_error);
        let tables = self.origins.iter().map(read).collect::<Result<Vec<_>>>()?;
        self.warnings
            .extend(tables.iter().flat_map(|table| table.warnings()));
        Ok(tables)
    }

    /// How each file was read. A workbook has a summary for each sheet that was.
    pub fn summaries(&self) -> &[Summary] {
        &self.summaries
    }

    /// What was guessed or is in doubt. A program should show these to its user.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The rows that gave no pair, if there are any, whether or not they were skipped.
    pub fn bad_rows(&self) -> Option<BadRows> {
        BadRows::of(&self.summaries)
    }

    #[cfg(feature = "align")]
    pub(crate) fn given_options(&self) -> &Options {
        &self.options
    }

    #[cfg(feature = "align")]
    pub(crate) fn skips_bad(&self) -> bool {
        self.skips_bad
    }

    pub(crate) fn job_progress(&self) -> &Progress {
        &self.progress
    }

    /// Forgets the last job, and returns the options for this one.
    fn begin(&mut self, stage: &'static str) -> Result<Options> {
        if self
            .origins
            .iter()
            .filter(|origin| origin.is_standard_input())
            .count()
            > 1
        {
            return Err(Error::settings("standard input (-) can be read only once"));
        }
        self.summaries.clear();
        self.warnings.clear();
        self.features.clear();
        self.progress.begin(stage)?;
        if let Some(names) = &self.bad_columns {
            names.parse::<Selection>().map_err(Error::settings)?;
        }
        if self
            .options
            .delimiter
            .is_some_and(|byte| !Options::is_delimiter(byte))
        {
            return Err(Error::settings(
                "a delimiter is one ASCII character other than a quote",
            ));
        }
        Ok(self.options.clone())
    }

    /// Runs `work` in parallel on each block of good rows, and `consume` on its results in input
    /// order, with the name of their file. Returns the state of each thread that had work.
    pub(crate) fn process<S: Send, R: Send>(
        &mut self,
        stage: &'static str,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &mut Batch<'_>) -> R + Sync,
        mut consume: impl FnMut(R, &str) -> Result<()> + Send,
    ) -> Result<Vec<S>> {
        let options = self.begin(stage)?;
        let total: Option<u64> = self.origins.iter().map(Origin::size).sum();
        let (mut states, mut done) = (Vec::new(), 0);
        for origin in &self.origins {
            for list in origin.open(&options, &mut self.features)? {
                let (name, progress) = (list.name().to_owned(), self.progress.clone());
                let list = list.with_progress(move |position| {
                    if let Some(total) = total {
                        progress.set_fraction((done + position) as f32 / total as f32);
                    }
                });
                let consume = |result| self.progress.check().and_then(|()| consume(result, &name));
                let summary = list.process(&mut states, &new_state, &work, consume)?;
                self.warnings.extend(summary.warnings());
                self.summaries.push(summary);
            }
            done += origin.size().unwrap_or(0);
        }
        if let Some(bad) = self.bad_rows().filter(|_| !self.skips_bad) {
            return Err(Error::data(bad));
        }
        match self.summaries.iter().find(|summary| summary.pairs == 0) {
            Some(empty) => Err(Error::data(NoPairs).in_file(&empty.name)),
            None => Ok(states),
        }
    }
}

/// The cause of an [`Error`] when a list is empty, or has only bad rows.
#[derive(Debug, thiserror::Error)]
#[error("the list has no pairs")]
#[non_exhaustive]
pub struct NoPairs;
