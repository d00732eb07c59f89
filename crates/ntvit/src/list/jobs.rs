//! Reading a [`WordList`] for a job, such as building a dictionary or aligning.
//!
//! `ntvit_wordlist` reads one file. Here the files of a list are read in turn under one progress
//! bar, their summaries are kept, and bad rows become an error.

use ntvit_wordlist::list::Cells;
use ntvit_wordlist::list::{Batch, List, Options, Selection};

use super::inputs::ListInput;
use super::{NoPairs, WordList};
use crate::{Error, Progress, Result};

impl WordList {
    /// Runs `work` in parallel on each batch of good rows. `consume` gets the results in input
    /// order, each with the name of its file.
    ///
    /// Each thread has a state of its own, which `new_state` makes. The states of the threads that
    /// had work are returned.
    ///
    /// `stage` is what the progress bar calls the job.
    pub(crate) fn process<S: Send, R: Send>(
        &mut self,
        stage: &'static str,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &mut Batch<'_>) -> R + Sync,
        mut consume: impl FnMut(R, &str) -> Result<()> + Send,
    ) -> Result<Vec<S>> {
        self.begin_job(stage)?;
        let total_bytes: Option<u64> = self.inputs.iter().map(ListInput::file_size).sum();
        let mut earlier_bytes = 0;
        let mut states = Vec::new();
        for input in &self.inputs {
            for mut list in input.open(&self.options, &mut self.features)? {
                if let Some(total_bytes) = total_bytes {
                    list = with_progress(list, &self.progress, earlier_bytes, total_bytes);
                }
                let name = list.name().to_owned();
                let summary = list.process(&mut states, &new_state, &work, |result| {
                    self.progress.check()?;
                    consume(result, &name)
                })?;
                self.warnings.extend(summary.warnings());
                self.summaries.push(summary);
            }
            earlier_bytes += input.file_size().unwrap_or(0);
        }
        self.check_rows()?;
        Ok(states)
    }

    /// The progress that the job should report its later stages to.
    pub(crate) fn job_progress(&self) -> &Progress {
        &self.progress
    }

    /// The paths of its files, which the job's outputs must not replace.
    pub(crate) fn paths(&self) -> Vec<std::path::PathBuf> {
        let mut paths = Vec::new();
        for input in &self.inputs {
            if let ListInput::Path(path) = input {
                paths.push(path.clone());
            }
        }
        paths
    }

    /// Forgets the last job, and checks the settings for this one.
    fn begin_job(&mut self, stage: &'static str) -> Result<()> {
        let standard_inputs = self.inputs.iter().filter(|input| input.is_standard_input());
        if standard_inputs.count() > 1 {
            return Err(Error::settings("standard input (-) can be read only once"));
        }
        self.summaries.clear();
        self.warnings.clear();
        self.features.clear();
        self.progress.begin(stage)?;
        // `WordList::columns` cannot return an error, so the names are parsed again to get it.
        if let Some(names) = &self.bad_columns {
            names.parse::<Selection>().map_err(Error::settings)?;
        }
        if let Some(delimiter) = self.options.delimiter
            && !Options::is_delimiter(delimiter)
        {
            let rule = "a delimiter is one ASCII character other than a quote";
            return Err(Error::settings(rule));
        }
        Ok(())
    }

    /// Fails if the files had bad rows that are not to be skipped, or if one of them had no pair.
    fn check_rows(&self) -> Result<()> {
        if !self.skips_bad
            && let Some(bad_rows) = self.bad_rows()
        {
            return Err(Error::data(bad_rows));
        }
        match self.summaries.iter().find(|summary| summary.pairs == 0) {
            Some(empty) => Err(Error::data(NoPairs).in_file(&empty.name)),
            None => Ok(()),
        }
    }
}

/// These methods serve the jobs that read tables which are not lists of pairs, such as sets of
/// words.
impl WordList {
    /// Reads the rows of each file as plain cells. A stream is kept, so that a job can read it again.
    pub(crate) fn cells(&mut self) -> Result<Vec<Cells>> {
        self.begin_job("reading")?;
        for input in &mut self.inputs {
            input.keep_stream()?;
        }
        let mut tables = Vec::new();
        for input in &self.inputs {
            tables.push(input.read_cells(&self.options)?);
        }
        for table in &tables {
            self.warnings.extend(table.warnings());
        }
        Ok(tables)
    }

    pub(crate) fn given_options(&self) -> &Options {
        &self.options
    }

    pub(crate) fn skips_bad(&self) -> bool {
        self.skips_bad
    }
}

/// Makes `list` report to `progress`. All files together have `total_bytes`, and the files before
/// this one have `earlier_bytes`.
fn with_progress(list: List, progress: &Progress, earlier_bytes: u64, total_bytes: u64) -> List {
    let progress = progress.clone();
    list.with_progress(move |position| {
        let bytes_done = earlier_bytes + position;
        progress.set_fraction(bytes_done as f32 / total_bytes as f32);
    })
}
