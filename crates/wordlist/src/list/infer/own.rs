//! Knowing the tables that ntvit wrote, and the apostrophes that guard the words in its CSV files.

use super::origin::{Container, Origin};
use super::profile::{Kind, Profile, kind_of};
use crate::files::guard::{is_guarded, needs_guard};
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
    OWN.iter()
        .any(|names| names.iter().all(|name| has(headings, name)))
}

pub(super) fn is_own(headings: &[String], origin: Origin<'_>) -> bool {
    has_own_columns(headings)
        || (origin.looks_written_here || origin.keys.is_some()) && has_own_names(headings)
}

/// A spreadsheet keeps the apostrophes, in whatever format it saves a CSV file again.
pub(super) fn guards(headings: &[String], profile: &Profile<'_>, origin: Origin<'_>) -> Guards {
    let is_csv = origin.container == Container::Csv;
    let is_missing_words = MISSING_WORDS.iter().all(|name| has(headings, name));
    let may_have_guards = match origin.container {
        Container::Csv if has_own_columns(headings) => return Guards::Removed,
        Container::Csv => true,
        Container::Sheet => !origin.looks_written_here,
        Container::Text => is_missing_words || has_own_columns(headings),
        Container::Json => false,
    };
    if !may_have_guards || !has_own_names(headings) {
        return Guards::None;
    }
    // Other programs write the same kind of CSV, but leave `-ing` without an apostrophe.
    let cells = profile
        .rows
        .iter()
        .flat_map(|row| &row.cells)
        .filter(|cell| needs_guard(cell));
    let (guarded, bare): (Vec<_>, Vec<_>) = cells.partition(|cell| is_guarded(cell));
    let bare = bare
        .iter()
        .filter(|cell| kind_of(cell) != Kind::Number)
        .count();
    // A word may start with an apostrophe of its own, as `'80s` does, but a tag does not.
    let tags = headings.iter().position(|heading| heading == "tags");
    let has_guarded_tag = |tags| profile.rows.iter().any(|row| is_guarded(row.cell(tags)));
    if is_csv && origin.looks_written_here && bare == 0
        || guarded.len() > bare && (is_csv && is_missing_words || tags.is_some_and(has_guarded_tag))
    {
        Guards::Removed
    } else if bare == 0 || guarded.len() > bare {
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
