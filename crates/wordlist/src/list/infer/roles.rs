//! Which column has the lemmas, and which the forms.

use super::pair::pair;
use super::profile::Profile;
use super::reading::Reading;
use super::related::Headed;
use super::tags::{add_count, add_tags};
use super::unrelated::{is_text, unrelated};
use super::wide::{cited, wide};
use crate::list::headings::Heading;
use crate::list::likeness::{CLEAR, first_repeats_more, lemma_first};
use crate::list::{Columns, Role, Roles};

/// The columns that the header names, else the first two.
pub(super) fn as_named(
    named: Option<Columns>,
    profile: &Profile<'_>,
    headings: &[String],
) -> Reading {
    let mut reading = Reading::of(
        named.unwrap_or(Columns::starting_at(profile.margin())),
        profile,
    );
    add_count(
        &mut reading.roles,
        profile,
        &Headed::new(profile, headings).headings,
    );
    reading
}

pub(super) fn infer(
    profile: &Profile<'_>,
    headings: &[String],
    named: Option<Columns>,
    keeps_tags: bool,
) -> Reading {
    let table = Headed::new(profile, headings);
    if named.is_some_and(|named| !has_more_forms(&table, named)) {
        return as_named(named, profile, headings);
    }
    let lemma = table.named(&[Heading::Lemma, Heading::Infinitive]);
    let group = lemma.map_or_else(
        || table.likeliest_group(),
        |lemma| Some(table.group_of(lemma)),
    );
    let forms = Vec::from_iter(
        table
            .columns()
            .filter(|&column| table.heading(column) == Heading::Inflected),
    );
    let has_paradigm = |group: &[usize]| {
        group
            .iter()
            .filter(|&&column| table.heading(column) == Heading::Grammar)
            .count()
            > 1
    };
    let mut reading = match (
        lemma,
        forms.as_slice(),
        group.as_deref().unwrap_or_default(),
    ) {
        (Some(lemma), &[form, ..], group) if !table.has_numbered_forms && !has_paradigm(group) => {
            Reading::of_pair(form, lemma, profile)
        }
        (Some(lemma), _, group) if table.has_numbered_forms && !has_paradigm(group) => {
            wide(&table, lemma, &forms)
        }
        (None, .., group @ [first, second, ..]) if is_pair_with_extras(&table, group) => {
            pair(&table, *first, *second)
        }
        (None, [], &[first, second, third]) if has_stem_second(&table, first, second) => {
            let mut reading = Reading::of_pair(first, second, profile);
            reading.findings.is_unsure = !table.starts(second, third);
            reading
        }
        (_, _, &[first, second]) if !hides_unrelated_pair(&table, first, second) => {
            pair(&table, first, second)
        }
        (_, _, group @ [_, _, _, ..]) => {
            wide(&table, lemma.unwrap_or_else(|| cited(&table, group)), group)
        }
        _ => unrelated(&table, lemma),
    };

    let usual = Roles::from(Columns::starting_at(profile.margin()));
    let is_usual = reading.roles == usual;
    if let Some(columns) = reading.roles.first_columns() {
        if !is_usual || keeps_tags {
            add_tags(&mut reading.roles, profile, &table.headings, columns.lemma);
        } else if let Some(tags) = table
            .named(&[Heading::Tags])
            .filter(|&tags| usual.of(tags) == Role::Ignored)
        {
            reading.roles.set(tags, Role::Tags);
        }
    }
    add_count(&mut reading.roles, profile, &table.headings);
    reading.findings.is_inferred = reading.roles != usual || reading.findings.is_unsure;
    reading.findings.is_order_assumed &= is_usual;
    reading
}

/// Whether a header that names a form and a lemma is that of a wide table all the same.
fn has_more_forms(table: &Headed<'_, '_>, named: Columns) -> bool {
    let count = |heading| {
        table
            .headings
            .iter()
            .filter(|&&other| other == heading)
            .count()
    };
    let related = |heading| {
        table
            .group_of(named.lemma)
            .into_iter()
            .filter(|&column| table.heading(column) == heading)
            .count()
    };
    match table.heading(named.inflected) {
        Heading::Word => count(Heading::Grammar) > 1 && related(Heading::Grammar) > 1,
        _ => table.has_numbered_forms,
    }
}

/// Whether the related columns after the first two only spell them again or give a stem.
fn is_pair_with_extras(table: &Headed<'_, '_>, group: &[usize]) -> bool {
    let [first, second, ref extras @ ..] = *group else {
        return false;
    };
    if extras.is_empty()
        || extras
            .iter()
            .any(|&extra| table.heading(extra) == Heading::Grammar)
    {
        return false;
    }
    let pairs = table.profile.pairs(first, second);
    let is_form_first = lemma_first(&pairs) <= -1.0;
    let is_extra = |&extra: &usize| {
        [first, second].into_iter().any(|original| {
            table.is_respelling(extra, original)
                || is_form_first
                    && (table.is_taken_from(extra, original) || table.quotes(extra, original))
        })
    };
    // In a wide table a column of forms may repeat a little, where two lemmas share a form.
    let is_long = first_repeats_more(&pairs) <= -CLEAR
        && 10 * table.profile.distinct(second) <= 8 * table.profile.distinct(first);
    is_long || extras.iter().all(is_extra)
}

/// `walks, walk, walking` starts with a form and its lemma, though all three are related.
fn has_stem_second(table: &Headed<'_, '_>, first: usize, second: usize) -> bool {
    table.headings.is_empty()
        && (first, second) == (table.profile.margin(), first + 1)
        && table.starts(second, first)
        && lemma_first(&table.profile.pairs(first, second)) <= -CLEAR
}

/// In `word, phones, WORD`, the related columns are not the pair.
fn hides_unrelated_pair(table: &Headed<'_, '_>, first: usize, second: usize) -> bool {
    let between = first + 1;
    table.headings.is_empty()
        && first == table.profile.margin()
        && second > between
        && is_text(table, between, first)
        && table.has_same_letters(second, first)
}
