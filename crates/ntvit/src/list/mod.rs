//! Word lists, in whatever layout they come.

use std::path::{Path, PathBuf};

use ntvit_wordlist::files::Input;
use ntvit_wordlist::list::{Batch, List, Row};
pub use ntvit_wordlist::list::{CellRow, Cells, Options, Summary};

use crate::{Error, Progress, Result};

/// One or more word lists, and how to read them. Nothing is read until a job is given the list.
/// After the job, even a failed one, it tells how the files were read.
#[derive(Debug)]
pub struct WordList {
    paths: Vec<PathBuf>,
    pairs: Option<Vec<(String, String)>>,
    options: Options,
    skips_bad: bool,
    progress: Progress,
    summaries: Vec<Summary>,
}

/// The cause of an [`Error`] when a list has bad rows, which the summaries name.
#[derive(Debug, thiserror::Error)]
#[error("the list has bad rows")]
#[non_exhaustive]
pub struct BadRows;

impl WordList {
    /// The list in one file. `-` is standard input.
    pub fn from_path(path: impl AsRef<Path>) -> Self {
        Self::from_paths([path])
    }

    /// The lists in several files, as one.
    pub fn from_paths(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        Self {
            paths: paths.into_iter().map(|path| path.as_ref().to_owned()).collect(),
            pairs: None,
            options: Options::default(),
            skips_bad: false,
            progress: Progress::new(),
            summaries: Vec::new(),
        }
    }

    /// A list of inflected forms, each with its lemma. They are checked as the rows of a file are.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        let pairs = pairs.into_iter();
        let pairs = pairs.map(|(form, lemma)| (form.as_ref().into(), lemma.as_ref().into()));
        Self { pairs: Some(pairs.collect()), ..Self::from_paths([] as [&Path; 0]) }
    }

    /// What to take as given, instead of detecting it.
    #[must_use]
    pub fn options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Whether to go on without bad rows. By default they are an error.
    #[must_use]
    pub fn skip_bad(self, skips_bad: bool) -> Self {
        Self { skips_bad, ..self }
    }

    /// Has the job that is given this list report to `progress`.
    #[must_use]
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// How each file was read.
    pub fn summaries(&self) -> &[Summary] {
        &self.summaries
    }

    /// The rows of each file as plain cells, for tables that are not lists of pairs.
    ///
    /// # Errors
    ///
    /// If a file cannot be read.
    pub fn cells(&mut self) -> Result<Vec<Cells>> {
        self.paths.iter().map(|path| Ok(Cells::read(Input::open(path)?, &self.options)?)).collect()
    }

    pub(crate) fn job_progress(&self) -> &Progress {
        &self.progress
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
        if self.paths.iter().filter(|path| path.as_os_str() == "-").count() > 1 {
            return Err(Error::settings("standard input (-) can be read only once"));
        }
        self.summaries.clear();
        self.progress.begin(stage)?;
        let total: Option<u64> = self.paths.iter().map(|path| size(path)).sum();
        let (mut states, mut done) = (Vec::new(), 0);
        if let Some(pairs) = &self.pairs {
            let rows = (1..).zip(pairs).map(|(line, (form, lemma))| Row::new(line, form, lemma));
            let consume = |result| self.progress.check().and_then(|()| consume(result, "pairs"));
            let list = List::from_rows("pairs", rows);
            self.summaries.push(list.process(&mut states, &new_state, &work, consume)?);
        }
        for path in &self.paths {
            let input = Input::open(path)?;
            let (name, progress) = (input.name().to_owned(), self.progress.clone());
            let list = List::open(input, &self.options)?.with_progress(move |position| {
                if let Some(total) = total {
                    progress.set_fraction((done + position) as f32 / total as f32);
                }
            });
            let consume = |result| self.progress.check().and_then(|()| consume(result, &name));
            self.summaries.push(list.process(&mut states, &new_state, &work, consume)?);
            done += size(path).unwrap_or(0);
        }
        if !self.skips_bad && self.summaries.iter().any(|summary| summary.bad.total > 0) {
            return Err(Error::data(BadRows));
        }
        match self.summaries.iter().find(|summary| summary.pairs == 0) {
            Some(empty) => Err(Error::data("the list has no pairs").in_file(&empty.name)),
            None => Ok(states),
        }
    }
}

fn size(path: &Path) -> Option<u64> {
    let metadata = path.metadata().ok()?;
    (metadata.is_file() && path.as_os_str() != "-").then_some(metadata.len())
}
