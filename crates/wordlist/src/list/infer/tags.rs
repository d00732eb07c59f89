//! Which columns hold tags, and which one counts.

use rustc_hash::{FxHashMap, FxHashSet};

use super::profile::{Kind, Profile};
use crate::list::headings::Heading;
use crate::list::likeness::share;
use crate::list::plan::whole_number;
use crate::list::{Role, Roles};

/// Tags come from a small set, and recur from word to word. A gloss repeats too, but only within
/// the rows of its lemma.
pub(super) fn are_tags(profile: &Profile<'_>, column: usize, words: usize) -> bool {
    let kind = profile.kind(column);
    if !matches!(kind, Kind::Code | Kind::Key | Kind::Word) {
        return false;
    }
    let rows = profile
        .rows
        .iter()
        .map(|row| (row.cell(words), row.cell(column)));
    let rows = Vec::from_iter(rows.filter(|(_, cell)| !cell.is_empty()));
    let mut seen = FxHashMap::default();
    for &(word, cell) in &rows {
        for part in parts(cell) {
            let (first, recurs) = seen.entry(part).or_insert((word, false));
            *recurs |= *first != word;
        }
    }
    let recurring = share(&rows, |(_, cell)| parts(cell).all(|part| seen[part].1));
    if kind == Kind::Code {
        return recurring >= 0.3 || rows.len() <= 20 || profile.distinct(words) <= 2;
    }
    let is_small_set = seen.len() <= (rows.len() / 3).max(12);
    is_small_set
        && (recurring >= 0.7 || profile.distinct(words) <= 2 && varies(profile, column, words))
}

fn parts(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(|character: char| !character.is_alphanumeric())
        .filter(|part| !part.is_empty())
}

/// Whether `column` tells apart the rows of one lemma.
fn varies(profile: &Profile<'_>, column: usize, lemma: usize) -> bool {
    let rows = profile
        .rows
        .iter()
        .map(|row| (row.cell(lemma), row.cell(column)));
    2 * FxHashSet::from_iter(rows).len() >= 3 * profile.distinct(lemma)
}

/// Gives the role of tags to the columns that are named so, or else to those that look so. In a
/// wide table that is only what tells its rows apart, since the others are auxiliaries and remarks.
pub(super) fn add_tags(
    roles: &mut Roles,
    profile: &Profile<'_>,
    headings: &[Heading],
    lemma: usize,
) {
    let heading = |column: usize| headings.get(column).copied().unwrap_or(Heading::Unknown);
    let free = (0..profile.width().max(headings.len()))
        .filter(|&column| roles.of(column) == Role::Ignored);
    let free = Vec::from_iter(free);
    let is_needed = |column| !roles.is_wide() || varies(profile, column, lemma);
    let is_named = |&column: &usize| match heading(column) {
        Heading::Tags => true,
        Heading::Category => is_needed(column) && profile.distinct(column) <= 100,
        _ => false,
    };
    let mut tags = Vec::from_iter(free.iter().copied().filter(is_named));
    if tags.is_empty() {
        tags.extend(free.into_iter().filter(|&column| {
            !matches!(
                heading(column),
                Heading::LeftOut | Heading::Language { .. } | Heading::Count
            ) && are_tags(profile, column, lemma)
                && is_needed(column)
        }));
    }
    tags.into_iter()
        .for_each(|column| roles.set(column, Role::Tags));
}

/// Gives its role to a column that is named as a count and has whole numbers.
pub(super) fn add_count(roles: &mut Roles, profile: &Profile<'_>, headings: &[Heading]) {
    let is_count = |&column: &usize| {
        let cells = profile
            .rows
            .iter()
            .map(|row| row.cell(column))
            .filter(|cell| !cell.is_empty());
        headings[column] == Heading::Count
            && roles.of(column) == Role::Ignored
            && share(cells, |cell| whole_number(cell).is_some()) >= 0.5
    };
    if let Some(column) = (0..headings.len())
        .find(is_count)
        .filter(|_| !roles.is_wide())
    {
        roles.set(column, Role::Count);
    }
}
