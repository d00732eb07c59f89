//! Reading a *wide* table, which has a row for each lemma and a column for each form:
//! `walk, walks, walked`.
//!
//! Such a table is *ragged* if it has no header and its rows simply end after their last form, so
//! that a long row, such as that of `be`, may reach columns that no sampled row has. A table's
//! *group* is its columns of alike words (see `groups.rs`).

use super::headed::HeadedTable;
use super::reading::Reading;
use crate::list::judge::headings::Heading;
use crate::list::judge::statistics::HALF;
use crate::list::{Role, Roles};

/// A column that no heading names must fill this share of the rows to be the lemmas, since nearly
/// every row needs one.
const MIN_FULLNESS_OF_LEMMAS: f64 = 0.9;

/// The first column of the group must also have so many times as many different words as that
/// column. This happens when each lemma has a row for each tense.
const MIN_ROWS_PER_LEMMA: usize = 2;

/// A table may be ragged if its last column of forms fills less than this share of the rows. A
/// fuller one is a regular column with some gaps.
const MAX_FULLNESS_OF_RAGGED_COLUMN: f64 = 0.7;

/// Which column of a wide table's `group` has the lemmas, when none is headed `lemma`. It is one
/// headed `verb` or the like, else one that repeats, else the first.
pub(super) fn lemma_column(table: &HeadedTable<'_, '_>, group: &[usize]) -> usize {
    let profile = table.profile;
    for heading in [Heading::Word, Heading::Cited, Heading::LemmaInPart] {
        for &column in group {
            if table.heading(column) == heading && profile.fullness(column) >= HALF {
                return column;
            }
        }
    }
    let first = group[0];
    for &column in group {
        if profile.fullness(column) >= MIN_FULLNESS_OF_LEMMAS
            && MIN_ROWS_PER_LEMMA * profile.distinct(column) <= profile.distinct(first)
        {
            return column;
        }
    }
    first
}

/// Reads `lemma` as the lemmas, and the other columns of the `group` as their forms.
pub(super) fn read(table: &HeadedTable<'_, '_>, lemma: usize, group: &[usize]) -> Reading {
    let mut roles = Roles::default().with(lemma, Role::Lemma);
    let mut last_form = lemma;
    for &column in group {
        if may_be_form(table, column, lemma) {
            roles.set(column, Role::Inflected);
            last_form = column;
        }
    }

    let mut reading = Reading::new(roles, table.profile);
    // The first column of forms may be irregular, but the group as a whole is related.
    reading.is_related = true;
    let mut open_columns = table.columns();
    if is_ragged_after(table, last_form) {
        reading.ragged_from = Some(last_form + 1);
        open_columns.end = open_columns.end.min(last_form);
    }
    for column in open_columns {
        if !group.contains(&column) && may_have_rare_forms(table, column, lemma) {
            reading.sparse_columns.push(column);
        }
    }
    reading.wants_more = !reading.sparse_columns.is_empty();
    reading
}

/// Whether `column` may hold forms. A column headed `stem` resembles the lemmas, but holds none.
fn may_be_form(table: &HeadedTable<'_, '_>, column: usize, lemma: usize) -> bool {
    column != lemma && table.heading(column) != Heading::Stem
}

/// Whether the rows thin out from `last_form` on, in a table without a header.
fn is_ragged_after(table: &HeadedTable<'_, '_>, last_form: usize) -> bool {
    let mut later_columns = last_form + 1..table.profile.width();
    !table.has_header()
        && table.profile.fullness(last_form) < MAX_FULLNESS_OF_RAGGED_COLUMN
        && later_columns.all(|column| table.is_sparse(column))
}

/// Whether `column` is nearly empty in the sample, and its heading allows forms, as `archaic` does.
fn may_have_rare_forms(table: &HeadedTable<'_, '_>, column: usize, lemma: usize) -> bool {
    may_be_form(table, column, lemma)
        && table.is_sparse(column)
        && table.may_hold_words(column)
        && !table.heading(column).names_other_matter()
}
