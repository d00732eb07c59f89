//! Aligns every set of words in a list, and returns the alignments or writes them as a table.
//!
//! A *set* is the forms of one lemma, or the words in one row of a table, as the [`Grouping`] says.
//! The whole list is read first, since a lemma's forms may be anywhere in it. The sets are then
//! aligned in parallel, a round at a time, and handed on in the order of the list.

use std::io::Write;

use align::AlignError;
use ntvit_wordlist::list::sets::{Grouping, NamedSet, Sets, SetsWarning};
use ntvit_wordlist::table::{Table, Value};
use rayon::prelude::*;

use super::aligner::Aligner;
use super::grouping::read_sets;
use super::set::SetAlignment;
use crate::files::TableFormat;
use crate::{Error, Progress, Result, WordList};

const COLUMNS: [&str; 5] = ["set", "word", "aligned", "cost", "proven_best"];

/// How many sets are aligned before their results are handed on. The number is set by hand: more
/// keep the threads busier, and fewer take less memory and show progress sooner.
const SETS_PER_ROUND: usize = 256;

/// What was done with the sets of a list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetsSummary {
    /// How the list was cut into sets, as that was given or detected.
    pub grouping: Grouping,
    /// How many sets were aligned.
    pub sets: u64,
    /// How many of them were too large for the exact search, and so are not proven best.
    pub unproven: u64,
    /// The sets that could not be aligned, if the list skips bad rows.
    pub skipped: Vec<BadSet>,
    /// What was doubtful in the first rows of a table. A program should show these to its user.
    pub warnings: Vec<SetsWarning>,
}

/// A set that cannot be aligned. Unless the list skips bad rows, it is the cause of an [`Error`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("set {name:?}: {error}")]
#[non_exhaustive]
pub struct BadSet {
    /// The set's lemma, or the number of its line.
    pub name: String,
    /// Why it cannot be aligned.
    pub error: AlignError,
}

impl SetsSummary {
    fn count_aligned(&mut self, set: &SetAlignment) {
        self.sets += 1;
        if !set.is_proven_best() {
            self.unproven += 1;
        }
    }

    /// Notes that the set called `name` has failed, or returns the error that ends the job.
    fn skip_or_fail(&mut self, name: &str, error: Error, skips_bad: bool) -> Result<()> {
        // Any other error, such as the user's cancelling, is not the set's fault.
        let Some(&cause) = error.cause::<AlignError>() else {
            return Err(error);
        };
        let bad_set = BadSet {
            name: name.to_owned(),
            error: cause,
        };
        if !skips_bad {
            return Err(Error::data(bad_set));
        }
        self.skipped.push(bad_set);
        Ok(())
    }
}

impl Aligner {
    /// The alignment of each set, in the list's order, and what was skipped or is in doubt.
    ///
    /// Without a `grouping`, a list of forms and lemmas, with or without tags, is grouped by
    /// lemma, and any other table of three or more columns by row.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], those of [`Self::align_set`]'s settings, and [`BadSet`].
    pub fn align_sets(
        &self,
        list: &mut WordList,
        grouping: Option<Grouping>,
    ) -> Result<(Vec<SetAlignment>, SetsSummary)> {
        self.check_set_settings()?;
        let mut alignments = Vec::new();
        let summary = self.visit_sets_of_list(list, grouping, |set| {
            alignments.push(set);
            Ok(())
        })?;
        Ok((alignments, summary))
    }

    /// Writes the alignments of [`Self::align_sets`] as a table with a row for each word, and the
    /// columns `set`, `word`, `aligned`, `cost` and `proven_best`.
    ///
    /// # Errors
    /// As for [`Self::align_sets`], and [`std::io::Error`] if `out` fails.
    pub fn write_sets_table(
        &self,
        list: &mut WordList,
        grouping: Option<Grouping>,
        format: TableFormat,
        out: impl Write,
    ) -> Result<SetsSummary> {
        self.check_set_settings()?;
        let table = Table::new(format, &COLUMNS);
        let mut writer = table.writer(out)?;
        let summary = self.visit_sets_of_list(list, grouping, |set| {
            let name = set.name().unwrap_or_default();
            let cost = set.cost().to_string();
            let mut rows = table.rows();
            for (word, aligned) in set.words().iter().zip(set.aligned()) {
                rows.push(&[
                    Value::Text(name),
                    Value::Text(word),
                    Value::Text(&aligned),
                    Value::Number(&cost),
                    Value::Truth(set.is_proven_best()),
                ]);
            }
            Ok(writer.write(rows)?)
        })?;
        writer.finish()?;
        Ok(summary)
    }

    /// Reads the sets of `list`, and gives `visit` the alignment of each in turn.
    fn visit_sets_of_list(
        &self,
        list: &mut WordList,
        grouping: Option<Grouping>,
        mut visit: impl FnMut(SetAlignment) -> Result<()>,
    ) -> Result<SetsSummary> {
        let normalization = self.spelling().inflected.normalization;
        let Sets {
            grouping,
            sets,
            warnings,
        } = read_sets(list, grouping, normalization)?;
        let mut summary = SetsSummary {
            grouping,
            sets: 0,
            unproven: 0,
            skipped: Vec::new(),
            warnings,
        };
        let progress = list.job_progress();
        progress.begin("aligning")?;
        let mut sets_done = 0;
        for round in sets.chunks(SETS_PER_ROUND) {
            let results = self.align_in_parallel(round, progress);
            for (set, result) in round.iter().zip(results) {
                match result {
                    Ok(alignment) => {
                        summary.count_aligned(&alignment);
                        visit(alignment)?;
                    }
                    Err(error) => summary.skip_or_fail(&set.name, error, list.skips_bad())?,
                }
            }
            sets_done += round.len();
            progress.set_fraction(sets_done as f32 / sets.len() as f32);
        }
        Ok(summary)
    }

    /// The result for each of `sets`, in their order.
    fn align_in_parallel(
        &self,
        sets: &[NamedSet],
        progress: &Progress,
    ) -> Vec<Result<SetAlignment>> {
        // One set may take far longer than the next, so each is a job of its own.
        let jobs = sets.par_iter().with_max_len(1);
        jobs.map(|set| {
            progress.check()?;
            let mut alignment = self.align_set(&set.words)?;
            alignment.name = Some(set.name.clone());
            Ok(alignment)
        })
        .collect()
    }
}
