//! Aligning the sets of words in a list, in parallel.

use std::collections::{HashMap, HashSet};
use std::io::Write;

use align::AlignError;
use ntvit_wordlist::list::{Batch, Cells};
use ntvit_wordlist::table::{Table, Value};
use rayon::prelude::*;

use super::aligner::Aligner;
use super::set::SetAlignment;
use crate::files::TableFormat;
use crate::{Error, Result, WordList};

const COLUMNS: [&str; 5] = ["set", "word", "aligned", "cost", "proven_best"];
const SETS_A_ROUND: usize = 256;

/// What makes a set in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grouping {
    /// The cells of a row that are not empty. The set is named by its line.
    Rows,
    /// The distinct forms of a lemma, which names the set and need not be in it.
    Lemmas,
}

impl Grouping {
    /// Every value.
    pub const ALL: &[Self] = &[Self::Rows, Self::Lemmas];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        ["rows", "lemmas"][self as usize]
    }
}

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

type NamedSet = (String, Vec<String>);

impl Aligner {
    /// The name and the alignment of each set, in the list's order.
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
    ) -> Result<Vec<(String, SetAlignment)>> {
        let mut all = Vec::new();
        self.for_each_set(list, grouping, |name, set| {
            all.push((name.to_owned(), set));
            Ok(())
        })?;
        Ok(all)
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
        self.check_set(&[""])?;
        let table = Table::new(format, &COLUMNS);
        let mut writer = table.writer(out)?;
        let summary = self.for_each_set(list, grouping, |name, set| {
            let (mut rows, cost) = (table.rows(), set.cost().to_string());
            for (word, aligned) in set.words().iter().zip(set.aligned()) {
                let [a, b, c, d] =
                    [name, word, &aligned, if set.is_exact() { "yes" } else { "no" }]
                        .map(Value::Text);
                rows.push(&[a, b, c, Value::Number(&cost), d]);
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
        mut visit: impl FnMut(&str, SetAlignment) -> Result<()>,
    ) -> Result<SetsSummary> {
        self.check_set(&[""])?;
        let (grouping, sets) = self.read_sets(list, grouping)?;
        let mut summary = SetsSummary { grouping, sets: 0, unproven: 0, skipped: Vec::new() };
        let progress = list.job_progress();
        progress.begin("aligning")?;
        for (round, some) in sets.chunks(SETS_A_ROUND).enumerate() {
            let align =
                |(_, words): &NamedSet| progress.check().and_then(|()| self.align_set(words));
            let aligned: Vec<_> = some.par_iter().with_max_len(1).map(align).collect();
            for ((name, _), aligned) in some.iter().zip(aligned) {
                match aligned {
                    Ok(set) => {
                        summary.sets += 1;
                        summary.unproven += u64::from(!set.is_exact());
                        visit(name, set)?;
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
            progress.set_fraction(((round + 1) * SETS_A_ROUND) as f32 / sets.len() as f32);
        }
        Ok(summary)
    }

    fn read_sets(
        &self,
        list: &mut WordList,
        grouping: Option<Grouping>,
    ) -> Result<(Grouping, Vec<NamedSet>)> {
        let options = list.given_options();
        let names_columns =
            options.columns.is_some() || options.selection.is_some() || options.syntax.is_some();
        let header_rows = usize::from(options.header == Some(true));
        let tables = match grouping {
            Some(Grouping::Rows) if names_columns => {
                return Err(Error::settings("sets by row take every column, so none can be named"));
            }
            Some(Grouping::Rows) => Some(list.cells()?),
            // What is no plain table may still be a list in another layout.
            None if !names_columns => {
                list.cells().ok().filter(|tables| tables.iter().any(has_rows_of_words))
            }
            _ => None,
        };
        let Some(tables) = tables else {
            return Ok((Grouping::Lemmas, self.forms_by_lemma(list)?));
        };
        let (mut sets, has_several_files) = (Vec::new(), tables.len() > 1);
        for Cells { name, rows, .. } in tables {
            let file =
                if has_several_files { format!("{}:", name.escape_debug()) } else { String::new() };
            if rows.len() <= header_rows {
                return Err(Error::data("the table has no words").in_file(name));
            }
            sets.extend(rows.into_iter().skip(header_rows).map(|mut row| {
                row.cells.retain(|cell| !cell.is_empty());
                (format!("{file}{}", row.line), row.cells)
            }));
        }
        Ok((Grouping::Rows, sets))
    }

    fn forms_by_lemma(&self, list: &mut WordList) -> Result<Vec<NamedSet>> {
        let normalization = self.spelling().inflected.normalization;
        let (mut sets, mut places) = (Vec::<NamedSet>::new(), HashMap::new());
        let own = |(): &mut (), batch: &mut Batch<'_>| {
            Vec::from_iter(
                batch.rows.iter().map(|row| [row.inflected, row.lemma].map(str::to_owned)),
            )
        };
        let group = |rows: Vec<[String; 2]>, _: &str| {
            for [form, lemma] in rows {
                let place =
                    *places.entry(normalization.apply(&lemma).into_owned()).or_insert(sets.len());
                sets.extend((place == sets.len()).then(|| (lemma, Vec::new())));
                sets[place].1.push(form);
            }
            Ok(())
        };
        list.process("reading", || (), own, group)?;
        for (_, forms) in &mut sets {
            let mut seen = HashSet::new();
            forms.retain(|form| seen.insert(normalization.apply(form).into_owned()));
        }
        Ok(sets)
    }
}

/// Whether a table has a third column of words, and not of tags or counts.
fn has_rows_of_words(table: &Cells) -> bool {
    let wide =
        Vec::from_iter(table.rows.iter().map(|row| &row.cells).filter(|cells| cells.len() > 2));
    let is_tag = |cell: &str| {
        let is_code = cell.is_ascii() && !cell.contains(|c: char| c.is_ascii_lowercase());
        !cell.is_empty() && (is_code || cell.contains([';', '|', '=']))
    };
    // Words in capitals are words if the first column has them too.
    let tags = wide.iter().filter(|cells| is_tag(&cells[2]) && !is_tag(&cells[0])).count();
    let variety = |column: usize| {
        HashSet::<&String>::from_iter(wide.iter().map(|cells| &cells[column])).len()
    };
    let is_repetitive = 4 * variety(2) < variety(0).max(variety(1));
    let is_wide = 10 * wide.len() > table.rows.len();
    is_wide && 2 * tags < wide.len() && !is_repetitive && !table.names_pair_columns()
}
