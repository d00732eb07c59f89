//! Word lists, in whatever layout they come.
//!
//! A [`WordList`] names files or pairs, and is given to a *job* such as building a dictionary. The
//! job reads it, and afterwards the list tells what was detected and which rows were bad.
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

// | file | job |
// |---|---|
// | `mod.rs` | making a `WordList`, and asking it how the reading went |
// | `settings.rs` | what a caller can say about it |
// | `jobs.rs` | reading it for a job |
// | `inputs.rs` | opening each of its files |
// | `bad_rows.rs` | the error that names rows |
// | `features.rs` | what a dictionary has beside the pairs that it gives as a list |
mod bad_rows;
#[cfg_attr(
    not(feature = "build"),
    expect(dead_code, reason = "only a build reads them")
)]
mod features;
mod inputs;
mod jobs;
mod settings;

use std::io::Read;
use std::path::Path;

pub use bad_rows::{BadRows, PlacedRow};
use features::DictionaryFeatures;
use inputs::ListInput;
pub use ntvit_wordlist::list::{
    BadRow, ColumnContent, Columns, ColumnsError, Converted, Fault, Format, Layout, Listed, Role,
    Roles, RowNote, Summary, Syntax, UnknownSyntax, Warning, WarningKind,
};
use ntvit_wordlist::list::{Batch, Options};

use crate::{Entry, Progress, Result};

/// One or more word lists, and how to read them. Nothing is read until a job is given the list.
/// After the job, even a failed one, it tells how the files were read.
#[derive(Debug)]
#[doc(alias("lexicon", "reader", "csv"))]
pub struct WordList {
    inputs: Vec<ListInput>,
    options: Options,
    /// The names that [`columns`](Self::columns) could not parse. They fail the job.
    bad_columns: Option<String>,
    skips_bad: bool,
    progress: Progress,
    summaries: Vec<Summary>,
    warnings: Vec<Warning>,
    /// The optional parts and settings of each input that is a dictionary.
    pub(crate) features: Vec<DictionaryFeatures>,
}

impl WordList {
    /// The list in one file, which may be a dictionary. `-` is standard input.
    pub fn from_path(path: impl AsRef<Path>) -> Self {
        Self::from_paths([path])
    }

    /// The lists in several files, as one.
    pub fn from_paths(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let mut inputs = Vec::new();
        for path in paths {
            inputs.push(ListInput::Path(path.as_ref().to_owned()));
        }
        Self::new(inputs)
    }

    /// The list in the bytes of `reader`, which are read as a file's would be. Messages call it
    /// `name`. It can be read only once.
    pub fn from_reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        Self::new(vec![ListInput::of_reader(name, reader)])
    }

    /// A list of inflected forms, each with its lemma. See [`from_entries`](Self::from_entries).
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        let entries = pairs
            .into_iter()
            .map(|(form, lemma)| Entry::new(form.as_ref(), lemma.as_ref()));
        Self::from_entries(entries)
    }

    /// A list of entries. Nothing is inferred, but they are checked as the rows of a file are:
    /// spaces around a word are removed, and a word that is empty or has a tab or line break makes
    /// a bad row.
    pub fn from_entries(entries: impl IntoIterator<Item = Entry>) -> Self {
        Self::new(vec![ListInput::of_entries(entries.into_iter())])
    }

    fn new(inputs: Vec<ListInput>) -> Self {
        Self {
            inputs,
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
        let mut entries = Vec::new();
        self.process(
            "reading",
            || (),
            |(), batch| entries_of(batch),
            |block, _file| {
                entries.extend(block);
                Ok(())
            },
        )?;
        Ok(entries)
    }

    /// How each file was read. A workbook has a summary for each sheet that was read.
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
}

fn entries_of(batch: &Batch<'_>) -> Vec<Entry> {
    let mut entries = Vec::with_capacity(batch.rows.len());
    for row in batch.rows {
        let mut entry = Entry::new(row.inflected, row.lemma).with_tags(row.tags);
        entry.count = row.count;
        entries.push(entry);
    }
    entries
}

/// The cause of an [`Error`](crate::Error) when a list is empty, or has only bad rows.
#[derive(Debug, thiserror::Error)]
#[error("the list has no pairs")]
#[non_exhaustive]
pub struct NoPairs;
