//! Tables with a column for each form.

use super::reading::Reading;
use super::related::Headed;
use crate::list::headings::Heading;
use crate::list::{Role, Roles};

/// The lemmas of a wide table: the column named so, or one that repeats far more than the first.
pub(super) fn cited(table: &Headed<'_, '_>, group: &[usize]) -> usize {
    let profile = table.profile;
    let named = [Heading::Word, Heading::Cited, Heading::LemmaInPart]
        .into_iter()
        .find_map(|heading| {
            group
                .iter()
                .copied()
                .find(|&column| table.heading(column) == heading && profile.fullness(column) >= 0.5)
        });
    let repeats = |&column: &usize| {
        profile.fullness(column) >= 0.9
            && 2 * profile.distinct(column) <= profile.distinct(group[0])
    };
    named
        .or_else(|| group.iter().copied().find(repeats))
        .unwrap_or(group[0])
}

pub(super) fn wide(table: &Headed<'_, '_>, lemma: usize, group: &[usize]) -> Reading {
    let profile = table.profile;
    let mut roles = Roles::default().with(lemma, Role::Lemma);
    let is_form = |&column: &usize| column != lemma && table.heading(column) != Heading::Stem;
    let forms = Vec::from_iter(group.iter().copied().filter(is_form));
    forms
        .iter()
        .for_each(|&column| roles.set(column, Role::Inflected));
    let last = forms.last().copied().unwrap_or(lemma);
    let is_ragged = table.headings.is_empty()
        && profile.fullness(last) < 0.7
        && (last + 1..profile.width()).all(|column| table.is_sparse(column));
    let is_sparse = |column: &usize| {
        is_form(column)
            && !group.contains(column)
            && table.is_sparse(*column)
            && table.may_hold_words(*column)
            && !matches!(table.heading(*column), Heading::Language { .. })
    };
    let mut reading = Reading::of(roles, profile);
    reading.rest = is_ragged.then_some(last + 1);
    reading.sparse.extend(
        table
            .columns()
            .filter(|&column| !is_ragged || column < last)
            .filter(is_sparse),
    );
    reading.is_related = true;
    reading.wants_more = !reading.sparse.is_empty();
    reading
}
