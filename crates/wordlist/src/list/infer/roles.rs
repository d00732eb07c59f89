//! Giving each column its *role* (forms, lemmas, tags, counts or ignored), when the caller has
//! named none.
//!
//! First the forms and the lemmas are found, in the way that suits the table's [`Arrangement`].
//! Then the columns that are left may become tags or counts. A table that starts with a form and
//! its lemma is the *usual* one: it is read as it stands, without a warning that its layout was
//! inferred.

use super::arrangement::Arrangement;
use super::groups::group_of;
use super::headed::HeadedTable;
use super::reading::Reading;
use super::{pair, unrelated, wide};
use crate::list::judge::headings::Heading;
use crate::list::judge::statistics::{HALF, share};
use crate::list::judge::tags::{holds_tags, varies_within_lemma};
use crate::list::plan::whole_number;
use crate::list::{Columns, Role, Roles};

/// A column headed `case` or `mode` with more values than this is no grammatical category. The
/// limit is generous, since one such column may combine several categories.
const MAX_VALUES_OF_CATEGORY: usize = 100;

/// Reads the columns that the header names, or else the first two.
pub(super) fn as_named(table: &HeadedTable<'_, '_>) -> Reading {
    let columns = table.named.unwrap_or_else(|| usual_columns(table));
    let mut reading = Reading::new(Roles::from(columns), table.profile);
    add_count(&mut reading.roles, table);
    reading
}

/// Reads the columns by their headings and their words. With `keeps_tags`, tags are looked for even
/// in the usual table.
pub(super) fn infer(table: &HeadedTable<'_, '_>, keeps_tags: bool) -> Reading {
    if let Some(named) = table.named
        && !is_wide_despite_names(table, named)
    {
        return as_named(table);
    }
    let mut reading = read_words(table);

    let usual_roles = Roles::from(usual_columns(table));
    let has_usual_words = reading.roles == usual_roles;
    if has_usual_words && !keeps_tags {
        add_headed_tags(&mut reading.roles, table);
    } else {
        add_tags(&mut reading.roles, table);
    }
    add_count(&mut reading.roles, table);

    let findings = &mut reading.findings;
    findings.is_inferred = reading.roles != usual_roles || findings.is_unsure;
    findings.is_order_assumed &= has_usual_words;
    reading
}

/// The form in the table's first column, and the lemma in its second.
fn usual_columns(table: &HeadedTable<'_, '_>) -> Columns {
    Columns::starting_at(table.profile.margin())
}

/// Whether the table is *wide*, with several columns of forms, although its header names a form and
/// a lemma. `lemma, form, form2` and `word, root, present, past` are such headers.
fn is_wide_despite_names(table: &HeadedTable<'_, '_>, named: Columns) -> bool {
    if table.heading(named.inflected) != Heading::Word {
        return table.has_numbered_forms();
    }
    // The first test is quick, and saves most tables the search for columns of alike words.
    table.columns_headed(Heading::Grammar).count() > 1
        && table.has_paradigm_among(&group_of(table, named.lemma))
}

/// A reading of the forms and lemmas alone.
fn read_words(table: &HeadedTable<'_, '_>) -> Reading {
    match Arrangement::of(table) {
        Arrangement::HeadedPair { inflected, lemma } => {
            Reading::of_pair(inflected, lemma, table.profile)
        }
        Arrangement::Pair { first, second } => pair::read(table, first, second),
        Arrangement::FormAndStem {
            inflected,
            stem,
            is_sure,
        } => {
            let mut reading = Reading::of_pair(inflected, stem, table.profile);
            reading.findings.is_unsure = !is_sure;
            reading
        }
        Arrangement::Wide { lemma, group } => wide::read(table, lemma, &group),
        Arrangement::Unrelated { lemma } => unrelated::read(table, lemma),
    }
}

/// Reads a further column of the usual table as tags, but only if its heading says `tags`.
fn add_headed_tags(roles: &mut Roles, table: &HeadedTable<'_, '_>) {
    if let Some(column) = table.first_headed(&[Heading::Tags])
        && roles.of(column) == Role::Ignored
    {
        roles.set(column, Role::Tags);
    }
}

/// Finds the tags among the columns without a role. They are the columns whose headings say so, or
/// else those whose cells look like tags.
fn add_tags(roles: &mut Roles, table: &HeadedTable<'_, '_>) {
    let Some(Columns { lemma, .. }) = roles.first_columns() else {
        return;
    };
    let search = TagSearch {
        table,
        lemma,
        is_wide: roles.is_wide(),
    };
    let mut columns: Vec<usize> = table
        .columns()
        .filter(|&column| roles.of(column) == Role::Ignored)
        .collect();
    if columns
        .iter()
        .any(|&column| search.is_headed_as_tags(column))
    {
        columns.retain(|&column| search.is_headed_as_tags(column));
    } else {
        columns.retain(|&column| search.looks_like_tags(column));
    }
    for column in columns {
        roles.set(column, Role::Tags);
    }
}

/// A table whose forms and lemmas are known, and whose other columns may be tags.
struct TagSearch<'a, 'rows> {
    table: &'a HeadedTable<'a, 'rows>,
    /// The column of the lemmas.
    lemma: usize,
    is_wide: bool,
}

impl TagSearch<'_, '_> {
    fn is_headed_as_tags(&self, column: usize) -> bool {
        match self.table.heading(column) {
            Heading::Tags => true,
            Heading::Category => {
                self.is_needed(column)
                    && self.table.profile.distinct(column) <= MAX_VALUES_OF_CATEGORY
            }
            _ => false,
        }
    }

    fn looks_like_tags(&self, column: usize) -> bool {
        let heading = self.table.heading(column);
        !heading.names_other_matter()
            && heading != Heading::Count
            && holds_tags(self.table.profile, column, self.lemma)
            && self.is_needed(column)
    }

    /// Whether `column` could add anything as tags. A wide table has its tags in its header. It
    /// needs a column of them only to tell apart the rows of one lemma, and any other such column
    /// holds auxiliaries or remarks.
    fn is_needed(&self, column: usize) -> bool {
        !self.is_wide || varies_within_lemma(self.table.profile, column, self.lemma)
    }
}

/// Reads as counts the first column without a role that has a heading such as `count`, and mostly
/// whole numbers. In a wide table a count is that of the lemma and not of a pair, so none is read.
fn add_count(roles: &mut Roles, table: &HeadedTable<'_, '_>) {
    if roles.is_wide() {
        return;
    }
    for column in table.columns_headed(Heading::Count) {
        let cells = table.profile.cells(column).filter(|cell| !cell.is_empty());
        let whole_numbers = share(cells, |cell| whole_number(cell).is_some());
        if roles.of(column) == Role::Ignored && whole_numbers >= HALF {
            roles.set(column, Role::Count);
            return;
        }
    }
}
