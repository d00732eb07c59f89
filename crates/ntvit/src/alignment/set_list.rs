//! Aligning the sets of words in a list, in parallel.

use std::io::Write;

use align::AlignError;
use ntvit_wordlist::list::sets::{Grouping, NamedSet, Sets, SetsWarning};
use ntvit_wordlist::table::{Table, Value};
use rayon::prelude::*;

use super::aligner::Aligner;
use super::grouping::read_sets;
use super::set::SetAlignment;
use crate::files::TableFormat;
use crate::{Error, Result, WordList};

const COLUMNS: [&str; 5] = ["set", "word", "aligned", "cost", "proven_best"];
const SETS_PER_ROUND: usize = 256;

/// What was done with the sets of a list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetsSummary {
    /// As it was given or detected.
    pub grouping: Grouping,
    /// How many sets were aligned.
    pub sets: u64,
    /// How many of them are not proven best.
    pub unproven: u64,
    /// Those that could not be aligned, if the list skips bad rows.
    pub skipped: Vec<BadSet>,
    /// What was doubtful in the first rows of a table. A program should show these to its user.
    pub warnings: Vec<SetsWarning>,
}

/// A set that cannot be aligned. Unless the list skips bad rows, it is the cause of an [`Error`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("set {name:?}: {error}")]
#[non_exhaustive]
pub struct BadSet {
    /// Its lemma or line.
    pub name: String,
    /// Why.
    pub error: AlignError,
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
        let mut all = Vec::new();
        let summary = self.for_each_set(list, grouping, |set| {
            all.push(set);
            Ok(())
        })?;
        Ok((all, summary))
    }

    /// Writes those as a table with a row for each word, and the columns `set`, `word`, `aligned`,
    /// `cost` and `proven_best`.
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
        let summary = self.for_each_set(list, grouping, |set| {
            let name = set.name().unwrap_or_default();
            let (mut rows, cost) = (table.rows(), set.cost().to_string());
            for (word, aligned) in set.words().iter().zip(set.aligned()) {
                let [a, b, c] = [name, word, &aligned].map(Value::Text);
                rows.push(&[
                    a,
                    b,
                    c,
                    Value::Number(&cost),
                    Value::Truth(set.is_proven_best()),
                ]);
            }
            Ok(writer.write(rows)?)
        })?;
        writer.finish()?;
        Ok(summary)
    }

    fn for_each_set(
        &self,
        list: &mut WordList,
        grouping: Option<Grouping>,
        mut visit: impl FnMut(SetAlignment) -> Result<()>,
    ) -> Result<SetsSummary> {
        self.check_set_settings()?;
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
        for (round, some) in sets.chunks(SETS_PER_ROUND).enumerate() {
            let align = |set: &NamedSet| progress.check().and_then(|()| self.align_set(&set.words));
            let aligned: Vec<_> = some.par_iter().with_max_len(1).map(align).collect();
            for (NamedSet { name, .. }, aligned) in some.iter().zip(aligned) {
                match aligned {
                    Ok(mut set) => {
                        set.name = Some(name.clone());
                        summary.sets += 1;
                        summary.unproven += u64::from(!set.is_proven_best());
                        visit(set)?;
                    }
                    Err(error) => {
                        let bad = BadSet {
                            name: name.clone(),
                            error: error.cause().copied().ok_or(error)?,
                        };
                        if !list.skips_bad() {
                            return Err(Error::data(bad));
                        }
                        summary.skipped.push(bad);
                    }
                }
            }
            progress.set_fraction(((round + 1) * SETS_PER_ROUND) as f32 / sets.len() as f32);
        }
        Ok(summary)
    }
}
