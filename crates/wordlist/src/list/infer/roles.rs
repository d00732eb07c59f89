//! Which column has the lemmas, and which the forms.

use super::Origin;
use super::profile::{Kind, Profile};
use super::related::{Headed, RELATED};
use super::tags::{add_count, add_tags, are_tags};
use crate::list::headings::Heading;
use crate::list::layout::Findings;
use crate::list::likeness::{CLEAR, first_repeats_more, lemma_first, share};
use crate::list::plan::{attached_tags, variants_of};
use crate::list::{Columns, Content, Role, Roles};

/// What a table's columns are taken to hold.
#[derive(Default)]
pub(super) struct Reading {
    pub(super) roles: Roles,
    /// As in [`Wide`](crate::list::plan::Wide).
    pub(super) sparse: Vec<usize>,
    pub(super) rest: Option<usize>,
    pub(super) findings: Findings,
    pub(super) is_related: bool,
    pub(super) wants_more: bool,
}

impl Reading {
    pub(super) fn of(roles: impl Into<Roles>, profile: &Profile<'_>) -> Self {
        let roles = roles.into();
        let is_related =
            |columns: Columns| profile.affinity(columns.inflected, columns.lemma) >= RELATED;
        Self { is_related: roles.first_columns().is_some_and(is_related), roles, ..Self::default() }
    }

    fn of_pair(inflected: usize, lemma: usize, profile: &Profile<'_>) -> Self {
        Self::of(Columns { inflected, lemma, tags: None }, profile)
    }
}

/// The columns that the header names, else the first two.
pub(super) fn as_named(
    named: Option<Columns>,
    profile: &Profile<'_>,
    headings: &[String],
) -> Reading {
    let mut reading = Reading::of(named.unwrap_or(Columns::starting_at(profile.margin())), profile);
    add_count(&mut reading.roles, profile, &Headed::new(profile, headings).headings);
    reading
}

pub(super) fn infer(
    profile: &Profile<'_>,
    headings: &[String],
    named: Option<Columns>,
    origin: Origin<'_>,
) -> Reading {
    let table = Headed::new(profile, headings);
    if named.is_some_and(|named| !has_more_forms(&table, named)) {
        return as_named(named, profile, headings);
    }
    let lemma = table.named(&[Heading::Lemma, Heading::Infinitive]);
    let group = lemma.map_or_else(|| table.likeliest_group(), |lemma| Some(table.group_of(lemma)));
    let forms = Vec::from_iter(
        table.columns().filter(|&column| table.heading(column) == Heading::Inflected),
    );
    let has_paradigm = |group: &[usize]| {
        group.iter().filter(|&&column| table.heading(column) == Heading::Grammar).count() > 1
    };
    let mut reading = match (lemma, forms.as_slice(), group.as_deref().unwrap_or_default()) {
        (Some(lemma), &[form, ..], group) if !table.has_numbered_forms && !has_paradigm(group) => {
            Reading::of_pair(form, lemma, profile)
        }
        (Some(lemma), _, group) if table.has_numbered_forms && !has_paradigm(group) => {
            wide(&table, lemma, &forms)
        }
        (None, .., group @ [first, second, ..]) if is_pair_with_extras(&table, group) => {
            pair(&table, *first, *second)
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
        if !is_usual || origin.keeps_tags {
            add_tags(&mut reading.roles, profile, &table.headings, columns.lemma);
        } else if let Some(tags) =
            table.named(&[Heading::Tags]).filter(|&tags| usual.of(tags) == Role::Ignored)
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
    let count = |heading| table.headings.iter().filter(|&&other| other == heading).count();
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
    if extras.is_empty() || extras.iter().any(|&extra| table.heading(extra) == Heading::Grammar) {
        return false;
    }
    let pairs = table.profile.pairs(first, second);
    let is_form_first = lemma_first(&pairs) <= -CLEAR;
    let is_extra = |&extra: &usize| {
        [first, second].into_iter().any(|original| {
            table.is_respelling(extra, original)
                || is_form_first && table.is_taken_from(extra, original)
        })
    };
    // In a wide table a column of forms may repeat a little, where two lemmas share a form.
    let is_long = first_repeats_more(&pairs) <= -CLEAR
        && 10 * table.profile.distinct(second) <= 8 * table.profile.distinct(first);
    is_long || extras.iter().all(is_extra)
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

fn is_text(table: &Headed<'_, '_>, column: usize, words: usize) -> bool {
    !matches!(table.profile.kind(column), Kind::Empty | Kind::Number)
        && !matches!(table.heading(column), Heading::Tags | Heading::Category | Heading::Count)
        && (column == words || !are_tags(table.profile, column, words))
}

/// Two related columns.
fn pair(table: &Headed<'_, '_>, first: usize, second: usize) -> Reading {
    let profile = table.profile;
    let with_lemma = |is_first| match is_first {
        true => Reading::of_pair(second, first, profile),
        false => Reading::of_pair(first, second, profile),
    };
    let evidence = lemma_first(&profile.pairs(first, second));
    if let Some(is_first) = lemma_by_headings(table.heading(first), table.heading(second), evidence)
        .or_else(|| lemma_by_marks(profile, first, second))
    {
        return with_lemma(is_first);
    }
    let has_others =
        |column| column != first && column != second && profile.fullness(column) >= 0.5;
    let has_two_columns =
        first == profile.margin() && second == first + 1 && !table.columns().any(has_others);
    let is_usual = first == profile.margin() && second == first + 1;
    let mut reading = with_lemma(
        !has_two_columns && evidence >= if is_usual { CLEAR } else { f64::MIN_POSITIVE },
    );
    reading.findings.is_order_assumed = true;
    reading.findings.looks_swapped = evidence >= if has_two_columns { CLEAR } else { 1.0 };
    reading.findings.is_unsure = !is_usual && evidence.abs() < CLEAR;
    reading.wants_more = !has_two_columns && evidence.abs() < 2.0 * CLEAR;
    reading
}

/// Whether the first column has the lemmas, if a heading says.
pub(super) fn lemma_by_headings(first: Heading, second: Heading, evidence: f64) -> Option<bool> {
    use Heading::*;
    let rank = |heading, other, evidence: f64| match heading {
        Lemma => 5,
        Infinitive => 4,
        Stem | LemmaInPart => 3,
        Cited | Word if other == Grammar => 2,
        Inflected => -2,
        Word if evidence < CLEAR => -1,
        _ => 0,
    };
    let lead = rank(first, second, evidence) - rank(second, first, -evidence);
    (lead != 0).then_some(lead > 0)
}

/// The same, if one column has tags attached, lists of words, or a word only now and then.
fn lemma_by_marks(profile: &Profile<'_>, first: usize, second: usize) -> Option<bool> {
    let rows = || profile.rows.iter().take(200).map(|row| (row.cell(first), row.cell(second)));
    let has_tags = |form: &str, cell| {
        attached_tags(form, cell)
            .is_some_and(|(_, tags)| !form.ends_with(tags.rsplit('+').next().unwrap_or(tags)))
    };
    let has_list = |cell, lemma| variants_of(cell, lemma).is_some_and(|found| found.are_evident);
    let has_gaps = profile.fullness(first) <= 0.75
        && profile.fullness(second) >= 0.95
        && rows().next().is_some_and(|(lemma, _)| !lemma.is_empty());
    if share(rows(), |(lemma, form)| has_tags(form, lemma) || has_list(form, lemma)) >= 0.5
        || has_gaps
    {
        Some(true)
    } else {
        (share(rows(), |(form, lemma)| has_tags(form, lemma) || has_list(form, lemma)) >= 0.5)
            .then_some(false)
    }
}

/// The lemmas of a wide table: the column named so, or one that repeats far more than the first.
fn cited(table: &Headed<'_, '_>, group: &[usize]) -> usize {
    let profile = table.profile;
    let named =
        [Heading::Word, Heading::Cited, Heading::LemmaInPart].into_iter().find_map(|heading| {
            group
                .iter()
                .copied()
                .find(|&column| table.heading(column) == heading && profile.fullness(column) >= 0.5)
        });
    let repeats = |&column: &usize| {
        profile.fullness(column) >= 0.9
            && 2 * profile.distinct(column) <= profile.distinct(group[0])
    };
    named.or_else(|| group.iter().copied().find(repeats)).unwrap_or(group[0])
}

fn wide(table: &Headed<'_, '_>, lemma: usize, group: &[usize]) -> Reading {
    let profile = table.profile;
    let mut roles = Roles::default().with(lemma, Role::Lemma);
    let is_form = |&column: &usize| column != lemma && table.heading(column) != Heading::Stem;
    let forms = Vec::from_iter(group.iter().copied().filter(is_form));
    forms.iter().for_each(|&column| roles.set(column, Role::Inflected));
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
    reading
        .sparse
        .extend(table.columns().filter(|&column| !is_ragged || column < last).filter(is_sparse));
    reading.is_related = true;
    reading.wants_more = !reading.sparse.is_empty();
    reading
}

/// No columns are alike, as in a list of pronunciations or of very few words.
fn unrelated(table: &Headed<'_, '_>, lemma: Option<usize>) -> Reading {
    let (profile, margin) = (table.profile, table.profile.margin());
    let most_varied = || {
        table
            .columns()
            .rev()
            .filter(|&column| profile.kind(column) != Kind::Number)
            .max_by_key(|&column| profile.distinct(column))
    };
    let words = lemma.or_else(most_varied).unwrap_or(margin);
    let texts = Vec::from_iter(table.columns().filter(|&column| is_text(table, column, words)));
    let form = table.named(&[Heading::Inflected, Heading::Word]);
    let other = |taken: usize| {
        let others = texts.iter().copied().filter(|&column| column != taken);
        others
            .clone()
            .chain(table.columns())
            .find(|&column| column != taken && column >= margin)
            .unwrap_or(taken + 1)
    };
    let (inflected, lemma_column) = match (form, lemma, texts.as_slice()) {
        (Some(form), Some(lemma), _) => (form, lemma),
        (None, Some(lemma), _) => (other(lemma), lemma),
        (Some(form), None, _) => (form, other(form)),
        (None, None, &[first, second, ..]) => (first, second),
        (None, None, _) => (margin, margin + 1),
    };
    let mut reading = Reading::of_pair(inflected, lemma_column, profile);
    reading.findings.is_unsure =
        (inflected, lemma_column) != (margin, margin + 1) && form.and(lemma).is_none();
    reading.findings.is_order_assumed = form.or(lemma).is_none();
    reading.wants_more = reading.findings.is_unsure;
    if !reading.is_related && profile.rows.len() >= 3 {
        let sides = [(lemma_column, inflected), (inflected, lemma_column)];
        reading.findings.not_words = sides
            .into_iter()
            .find_map(|(column, other)| Some((column, content(profile, column, other)?)));
    }
    reading
}

fn content(profile: &Profile<'_>, column: usize, other: usize) -> Option<Content> {
    let has_spaces = |column| share(profile.rows.iter(), |row| row.cell(column).contains(' '));
    let is_small_set =
        profile.filled(column) >= 30 && 10 * profile.distinct(column) <= profile.distinct(other);
    match (profile.kind(column), profile.kind(other)) {
        (kind, other) if kind == other && kind != Kind::Word => None,
        (Kind::Phones, _) | (_, Kind::Phones) => None,
        (Kind::Number, _) => Some(Content::Numbers),
        (Kind::Sentence, _) => Some(Content::Phrases),
        (Kind::Code, _) if profile.filled(column) >= 3 && are_tags(profile, column, other) => {
            Some(Content::Tags)
        }
        _ if is_small_set => Some(Content::Tags),
        _ => (profile.filled(column) >= 5 && has_spaces(column) - has_spaces(other) >= 0.6)
            .then_some(Content::Phrases),
    }
}
