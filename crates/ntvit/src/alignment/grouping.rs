//! Finding the sets of words in a list.

use std::collections::{HashMap, HashSet};

use ntvit_wordlist::list::{Batch, Cells};

use super::header::{SetsWarning, rows_before_sets};
use crate::{Error, Normalization, Result, WordList};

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

pub(super) struct NamedSet {
    pub(super) name: String,
    pub(super) words: Vec<String>,
}

pub(super) struct Sets {
    pub(super) grouping: Grouping,
    pub(super) sets: Vec<NamedSet>,
    pub(super) warnings: Vec<SetsWarning>,
}

impl Sets {
    /// Without a `grouping`, it is told from the list.
    pub(super) fn read(
        list: &mut WordList,
        grouping: Option<Grouping>,
        normalization: Normalization,
    ) -> Result<Self> {
        let options = list.given_options();
        let names_columns =
            options.columns.is_some() || options.selection.is_some() || options.syntax.is_some();
        let has_header = options.header;
        let tables = match grouping {
            Some(Grouping::Rows) if names_columns => {
                return Err(Error::settings(
                    "sets by row take every column, so none can be named",
                ));
            }
            Some(Grouping::Rows) => Some(list.cells()?),
            // What is no plain table may still be a list in another layout.
            None if !names_columns => list
                .cells()
                .ok()
                .filter(|tables| tables.iter().any(has_rows_of_words)),
            _ => None,
        };
        match tables {
            Some(tables) => Self::by_row(tables, has_header),
            None => Self::by_lemma(list, normalization),
        }
    }

    fn by_row(tables: Vec<Cells>, has_header: Option<bool>) -> Result<Self> {
        let (mut sets, mut warnings, has_several_files) =
            (Vec::new(), Vec::new(), tables.len() > 1);
        for mut table in tables {
            table
                .rows
                .iter_mut()
                .for_each(|row| row.cells.retain(|cell| !cell.is_empty()));
            let skipped = rows_before_sets(&table, has_header, &mut warnings);
            let Cells { name, rows, .. } = table;
            if rows.len() <= skipped {
                return Err(Error::data("the table has no words").in_file(name));
            }
            let file = if has_several_files {
                format!("{}:", name.escape_debug())
            } else {
                String::new()
            };
            let rows = rows.into_iter().skip(skipped);
            sets.extend(rows.map(|row| NamedSet {
                name: format!("{file}{}", row.line),
                words: row.cells,
            }));
        }
        Ok(Self {
            grouping: Grouping::Rows,
            sets,
            warnings,
        })
    }

    fn by_lemma(list: &mut WordList, normalization: Normalization) -> Result<Self> {
        let (mut sets, mut places) = (Vec::new(), HashMap::new());
        let own = |(): &mut (), batch: &mut Batch<'_>| {
            Vec::from_iter(
                batch
                    .rows
                    .iter()
                    .map(|row| [row.inflected, row.lemma].map(str::to_owned)),
            )
        };
        let group = |rows: Vec<[String; 2]>, _: &str| {
            for [form, lemma] in rows {
                let key = normalization.apply(&lemma).into_owned();
                let place = *places.entry(key).or_insert_with(|| {
                    sets.push(NamedSet {
                        name: lemma,
                        words: Vec::new(),
                    });
                    sets.len() - 1
                });
                sets[place].words.push(form);
            }
            Ok(())
        };
        list.process("reading", || (), own, group)?;
        for NamedSet { words, .. } in &mut sets {
            let mut seen = HashSet::new();
            words.retain(|form| seen.insert(normalization.apply(form).into_owned()));
        }
        Ok(Self {
            grouping: Grouping::Lemmas,
            sets,
            warnings: Vec::new(),
        })
    }
}

/// Whether a table has a third column of words, and not of tags or counts.
fn has_rows_of_words(table: &Cells) -> bool {
    let wide = Vec::from_iter(
        table
            .rows
            .iter()
            .map(|row| &row.cells)
            .filter(|cells| cells.len() > 2),
    );
    let is_tag = |cell: &str| {
        let is_code = cell.is_ascii() && !cell.contains(|c: char| c.is_ascii_lowercase());
        !cell.is_empty() && (is_code || cell.contains([';', '|', '=']))
    };
    // Words in capitals are words if the first column has them too.
    let tags = wide
        .iter()
        .filter(|cells| is_tag(&cells[2]) && !is_tag(&cells[0]))
        .count();
    let variety = |column: usize| {
        HashSet::<&String>::from_iter(wide.iter().map(|cells| &cells[column])).len()
    };
    let is_repetitive = 4 * variety(2) < variety(0).max(variety(1));
    let is_wide = 10 * wide.len() > table.rows.len();
    is_wide && 2 * tags < wide.len() && !is_repetitive && !table.names_pair_columns()
}
