//! Recognising the tables that ntvit wrote, so that they are read back exactly.
//!
//! Such a table has no comments and no cells of several words such as `dreamed/dreamt`, so each of
//! its cells is a word as it stands. In CSV it also has *guards*: an apostrophe before each word
//! that a spreadsheet would take for a number or a formula, as in `'-ing`. The guards must be taken
//! off when the table is read. A spreadsheet keeps them when it saves the table again, in any
//! format, and then they are hard to tell from the apostrophe of `'80s`.

use super::headed::HeadedTable;
use super::{Container, TableOrigin};
use crate::files::guard::{is_guarded, needs_guard};
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;
use crate::list::plan::Guards;

/// The headings that only ntvit's tables have together: those of `align`, `report --suspects`,
/// `paradigm` and `report --gaps`.
const NTVIT_HEADERS: [&[&str]; 4] = [
    &["aligned_inflected"],
    &["list", "line", "inflected", "lemma", "reason"],
    &["lemma", "tags", "inflected", "aligned", "source"],
    &["inflected", "lemma", "tags", "like", "evidence"],
];

/// The header of ntvit's table of the words that a dictionary lacks. People's lists may have it
/// too.
const MISSING_WORDS_HEADER: &[&str] = &["form", "lemma", "count", "example"];

/// Whether `header` alone shows a table to be ntvit's, even after a spreadsheet has saved it.
pub(crate) fn is_ntvit_header(header: &[String]) -> bool {
    NTVIT_HEADERS.iter().any(|names| has_all(header, names))
}

/// Whether ntvit wrote the table. Plain names such as `form, lemma` are common, so they count only
/// if the file is also written as ntvit writes it, or if they are the keys of JSON.
pub(super) fn is_from_ntvit(header: &[String], origin: TableOrigin<'_>) -> bool {
    let is_written_as_ntvit_does = origin.looks_written_here || origin.keys.is_some();
    is_ntvit_header(header) || (is_written_as_ntvit_does && has_plain_names(header))
}

/// Whether the apostrophes that start the words of `table` are guards.
pub(super) fn guards(table: &HeadedTable<'_, '_>, origin: TableOrigin<'_>) -> Guards {
    let header = table.cells;
    let is_csv = origin.container == Container::Csv;
    if is_csv && is_ntvit_header(header) {
        return Guards::Removed;
    }
    if !may_have_guards(header, origin) {
        return Guards::None;
    }
    let counts = GuardCounts::of(table.profile);
    let lacks_no_guard = counts.unguarded == 0;
    let is_mostly_guarded = counts.guarded > counts.unguarded;

    let is_untouched_csv = is_csv && origin.looks_written_here && lacks_no_guard;
    let has_other_sign =
        (is_csv && has_all(header, MISSING_WORDS_HEADER)) || has_guarded_tag(table);
    if is_untouched_csv || (is_mostly_guarded && has_other_sign) {
        Guards::Removed
    } else if lacks_no_guard || is_mostly_guarded {
        Guards::Doubtful
    } else {
        Guards::None
    }
}

/// Whether the table may be a CSV file of ntvit's, or have been made from one.
fn may_have_guards(header: &[String], origin: TableOrigin<'_>) -> bool {
    let may_come_from_csv = match origin.container {
        Container::Csv => true,
        // The cells of a workbook have types, so ntvit writes no guards there.
        Container::Sheet => !origin.looks_written_here,
        Container::Text => is_ntvit_header(header) || has_all(header, MISSING_WORDS_HEADER),
        Container::Json => false,
    };
    may_come_from_csv && has_plain_names(header)
}

/// Whether some cell of tags has a guard. That is a sure sign, since only words have apostrophes of
/// their own.
fn has_guarded_tag(table: &HeadedTable<'_, '_>) -> bool {
    let Some(column) = table.cells.iter().position(|heading| heading == "tags") else {
        return false;
    };
    table.profile.cells(column).any(is_guarded)
}

/// How many of the cells that ntvit would guard have a guard.
#[derive(Default)]
struct GuardCounts {
    guarded: usize,
    /// The cells that lack their guard. They suggest another program, which may write the same kind
    /// of CSV but leaves `-ing` without an apostrophe.
    unguarded: usize,
}

impl GuardCounts {
    fn of(profile: &Profile<'_>) -> Self {
        let mut counts = Self::default();
        for cell in profile.rows.iter().flat_map(|row| &row.cells) {
            if is_guarded(cell) {
                counts.guarded += 1;
            } else if needs_guard(cell) && CellKind::of(cell) != CellKind::Number {
                // Numbers are left out, because ntvit writes its counts without guards.
                counts.unguarded += 1;
            }
        }
        counts
    }
}

/// Whether `header` calls the form and the lemma exactly as ntvit does.
fn has_plain_names(header: &[String]) -> bool {
    has_all(header, &["inflected", "lemma"]) || has_all(header, &["form", "lemma"])
}

fn has_all(header: &[String], names: &[&str]) -> bool {
    names
        .iter()
        .all(|name| header.iter().any(|heading| heading == name))
}
