//! Tables in which no two columns are alike.

use super::profile::{Kind, Profile};
use super::reading::Reading;
use super::related::Headed;
use super::tags::are_tags;
use crate::list::ColumnContent;
use crate::list::headings::Heading;
use crate::list::likeness::share;

/// The first two columns of text, as in a list of pronunciations or of very few words.
pub(super) fn unrelated(table: &Headed<'_, '_>, lemma: Option<usize>) -> Reading {
    let (profile, margin) = (table.profile, table.profile.margin());
    let most_varied = || {
        table
            .columns()
            .rev()
            .filter(|&column| profile.kind(column) != Kind::Number)
            .max_by_key(|&column| profile.distinct(column))
    };
    let words = lemma.or_else(most_varied).unwrap_or(margin);
    let texts = Vec::from_iter(
        table
            .columns()
            .filter(|&column| is_text(table, column, words)),
    );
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

pub(super) fn is_text(table: &Headed<'_, '_>, column: usize, words: usize) -> bool {
    !matches!(table.profile.kind(column), Kind::Empty | Kind::Number)
        && !matches!(
            table.heading(column),
            Heading::Tags | Heading::Category | Heading::Count
        )
        && (column == words || !are_tags(table.profile, column, words))
}

fn content(profile: &Profile<'_>, column: usize, other: usize) -> Option<ColumnContent> {
    let has_spaces = |column| share(profile.rows.iter(), |row| row.cell(column).contains(' '));
    let is_small_set =
        profile.filled(column) >= 30 && 10 * profile.distinct(column) <= profile.distinct(other);
    match (profile.kind(column), profile.kind(other)) {
        (kind, other) if kind == other && kind != Kind::Word => None,
        (Kind::Phones, _) | (_, Kind::Phones) => None,
        (Kind::Number, _) => Some(ColumnContent::Numbers),
        (Kind::Sentence, _) => Some(ColumnContent::Phrases),
        (Kind::Code, _) if profile.filled(column) >= 3 && are_tags(profile, column, other) => {
            Some(ColumnContent::Tags)
        }
        _ if is_small_set => Some(ColumnContent::Tags),
        _ => (profile.filled(column) >= 5 && has_spaces(column) - has_spaces(other) >= 0.6)
            .then_some(ColumnContent::Phrases),
    }
}
