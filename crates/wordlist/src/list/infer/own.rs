//! Knowing the tables that ntvit wrote, and the apostrophes that guard the words in its CSV files.

use super::origin::{Container, Origin};
use super::profile::{Kind, Profile, kind_of};
use crate::files::guard::{needs_guard, without_guard};
use crate::list::plan::Guards;

/// The header of the words that a dictionary lacks. People's own lists may have it too.
const MISSING_WORDS: [&str; 4] = ["form", "lemma", "count", "example"];

/// The tables of alignments, suspects, paradigms and gaps are known even after a spreadsheet has
/// saved them.
pub(in crate::list) fn has_own_columns(headings: &[String]) -> bool {
    const OWN: [&[&str]; 4] = [
        &["aligned_inflected"],
        &["list", "line", "inflected", "lemma", "reason"],
        &["lemma", "tags", "inflected", "aligned", "source"],
        &["inflected", "lemma", "tags", "like", "evidence"],
    ];
    OWN.iter().any(|names| names.iter().all(|name| has(headings, name)))
}

pub(super) fn is_own(headings: &[String], origin: Origin<'_>) -> bool {
    has_own_columns(headings)
        || (origin.looks_written_here || origin.keys.is_some()) && has_own_names(headings)
}

pub(super) fn guards(headings: &[String], profile: &Profile<'_>, origin: Origin<'_>) -> Guards {
    let is_csv = origin.container == Container::Csv;
    let is_saved_sheet = origin.container == Container::Sheet && !origin.looks_written_here;
    if is_csv && has_own_columns(headings) {
        return Guards::Removed;
    } else if !(has_own_names(headings) && (is_csv || is_saved_sheet)) {
        return Guards::None;
    }
    // Other programs write the same kind of CSV, but leave `-ing` without an apostrophe.
    let cells = profile.rows.iter().flat_map(|row| &row.cells).filter(|cell| needs_guard(cell));
    let (guarded, bare): (Vec<_>, Vec<_>) = cells.partition(|cell| without_guard(cell) != *cell);
    let bare = bare.iter().filter(|cell| kind_of(cell) != Kind::Number).count();
    let is_missing_words = MISSING_WORDS.iter().all(|name| has(headings, name));
    if is_csv
        && (origin.looks_written_here && bare == 0 || is_missing_words && guarded.len() > bare)
    {
        Guards::Removed
    } else if guarded.len() >= bare {
        Guards::Doubtful
    } else {
        Guards::None
    }
}

fn has_own_names(headings: &[String]) -> bool {
    has(headings, "lemma") && (has(headings, "inflected") || has(headings, "form"))
}

fn has(headings: &[String], name: &str) -> bool {
    headings.iter().any(|heading| heading == name)
}
