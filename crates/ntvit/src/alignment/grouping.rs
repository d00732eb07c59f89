//! Reading the sets of words in a [`WordList`].
//!
//! A *set* is any number of words that are aligned together: a row such as `hand, hant, Hand`, or
//! the forms of one lemma. `ntvit_wordlist` tells which of the two a table has, and makes the sets.
//! This file only reads the list, as plain cells for the first kind and as pairs for the second.

use ntvit_wordlist::list::sets::{Grouping, LemmaSets, Sets, has_a_set_in_each_row};
use ntvit_wordlist::list::{Batch, Cells};

use crate::{Error, Normalization, Result, WordList};

/// The sets in `list`. If no `grouping` is given, it is detected from the list. Lemmas and forms
/// that are equal in this `normalization` count as one.
pub(super) fn read_sets(
    list: &mut WordList,
    grouping: Option<Grouping>,
    normalization: Normalization,
) -> Result<Sets> {
    let has_header = list.given_options().header;
    match tables_of_sets(list, grouping)? {
        Some(tables) => Sets::of_rows(tables, has_header)
            .map_err(|error| Error::data(error.to_string()).in_file(error.file)),
        None => read_by_lemma(list, normalization),
    }
}

/// The files of `list` as plain cells, if each row is to be a set.
fn tables_of_sets(list: &mut WordList, grouping: Option<Grouping>) -> Result<Option<Vec<Cells>>> {
    let options = list.given_options();
    let names_columns =
        options.columns.is_some() || options.selection.is_some() || options.syntax.is_some();
    match grouping {
        Some(Grouping::Rows) if names_columns => Err(Error::settings(
            "sets by row take every column, so none can be named",
        )),
        Some(Grouping::Rows) => Ok(Some(list.cells()?)),
        None if !names_columns => match list.cells() {
            Ok(tables) if tables.iter().any(has_a_set_in_each_row) => Ok(Some(tables)),
            // What cannot be read as a plain table may still be a list in another format.
            _ => Ok(None),
        },
        _ => Ok(None),
    }
}

/// Reads `list` as pairs, and makes a set of each lemma's forms.
fn read_by_lemma(list: &mut WordList, normalization: Normalization) -> Result<Sets> {
    let mut sets = LemmaSets::new(normalization);
    list.process(
        "reading",
        || (),
        |(), batch| copy_pairs(batch),
        |pairs, _file| {
            for (form, lemma) in pairs {
                sets.add(form, lemma);
            }
            Ok(())
        },
    )?;
    Ok(sets.finish())
}

/// Copies the form and the lemma of each row, since they must outlive `batch`.
fn copy_pairs(batch: &Batch<'_>) -> Vec<(String, String)> {
    let rows = batch.rows.iter();
    rows.map(|row| (row.inflected.to_owned(), row.lemma.to_owned()))
        .collect()
}
