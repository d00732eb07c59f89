//! Reading a table in which no two columns are alike.
//!
//! It may pair words with something else, as `cat, k æ t` does, or have only a few irregular pairs
//! such as `went, go`. Then its first two columns of text are read. It may also be no list of pairs
//! at all, so the user is warned if one of the two columns seems to hold numbers, tags or glosses.

use super::headed::HeadedTable;
use super::reading::Reading;
use crate::list::ColumnContent;
use crate::list::judge::headings::Heading;
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;
use crate::list::judge::statistics::share;
use crate::list::judge::tags::holds_tags;

/// A column is said to hold no words only on the evidence of so many rows. One or two may be odd
/// words, such as `10` and `NATO`.
const MIN_ROWS_FOR_WARNING: usize = 3;

/// A column of plain words is said to hold tags only if it has at least so many cells, because the
/// only sign is that its words repeat.
const MIN_CELLS_OF_PLAIN_TAGS: usize = 30;

/// The other column must then have so many times as many different words. Lemmas may repeat as
/// often, but a column of lemmas would resemble its forms.
const MIN_WORDS_PER_PLAIN_TAG: usize = 10;

/// A column is said to hold glosses only if it has at least so many cells. A few may be phrases by
/// chance.
const MIN_CELLS_OF_GLOSSES: usize = 5;

/// The share of its cells that have a space must then be higher by this much than in the other
/// column. In a list of phrases, both columns have them.
const MIN_LEAD_IN_SPACES: f64 = 0.6;

/// Reads the columns that headings name, and the first columns of text for what they leave open.
pub(super) fn read(table: &HeadedTable<'_, '_>, headed_lemma: Option<usize>) -> Reading {
    let profile = table.profile;
    let headed_form = table.first_headed(&[Heading::Inflected, Heading::Word]);
    let texts = text_columns(table, headed_lemma);
    let (inflected, lemma) = match (headed_form, headed_lemma) {
        (Some(form), Some(lemma)) => (form, lemma),
        (Some(form), None) => (form, partner_of(table, form, &texts)),
        (None, Some(lemma)) => (partner_of(table, lemma, &texts), lemma),
        (None, None) => match texts[..] {
            [first, second, ..] => (first, second),
            _ => (profile.margin(), profile.margin() + 1),
        },
    };

    let mut reading = Reading::of_pair(inflected, lemma, profile);
    let are_both_headed = headed_form.is_some() && headed_lemma.is_some();
    reading.findings.is_unsure = !table.are_first_two(inflected, lemma) && !are_both_headed;
    reading.findings.is_order_assumed = headed_form.is_none() && headed_lemma.is_none();
    reading.wants_more = reading.findings.is_unsure;
    if !reading.is_related && profile.rows.len() >= MIN_ROWS_FOR_WARNING {
        reading.findings.not_words = column_without_words(profile, inflected, lemma);
    }
    reading
}

/// Whether `column` holds some text other than tags for the words in `word_column`.
pub(super) fn holds_text(table: &HeadedTable<'_, '_>, column: usize, word_column: usize) -> bool {
    let profile = table.profile;
    !matches!(profile.kind(column), CellKind::Empty | CellKind::Number)
        && !table.heading(column).names_tags_or_count()
        && (column == word_column || !holds_tags(profile, column, word_column))
}

/// The columns that hold text, from left to right.
fn text_columns(table: &HeadedTable<'_, '_>, headed_lemma: Option<usize>) -> Vec<usize> {
    // Tags are told by how they recur beside words, so one column must be taken for the words.
    let word_column = headed_lemma
        .or_else(|| most_varied_column(table))
        .unwrap_or(table.profile.margin());
    table
        .columns()
        .filter(|&column| holds_text(table, column, word_column))
        .collect()
}

/// The leftmost of the columns with the most different words. Numbers do not count.
fn most_varied_column(table: &HeadedTable<'_, '_>) -> Option<usize> {
    // Of equals, `max_by_key` gives the last, so the search runs from the right.
    table
        .columns()
        .rev()
        .filter(|&column| table.profile.kind(column) != CellKind::Number)
        .max_by_key(|&column| table.profile.distinct(column))
}

/// The column to pair with `headed`: the first other one of the `texts`, or else of all columns.
fn partner_of(table: &HeadedTable<'_, '_>, headed: usize, texts: &[usize]) -> usize {
    let margin = table.profile.margin();
    let mut candidates = texts.iter().copied().chain(table.columns());
    let partner = candidates.find(|&column| column != headed && column >= margin);
    partner.unwrap_or(headed + 1)
}

/// One of the two columns that are read, if it seems to hold no words, and what it holds instead.
fn column_without_words(
    profile: &Profile<'_>,
    inflected: usize,
    lemma: usize,
) -> Option<(usize, ColumnContent)> {
    if let Some(content) = other_content(profile, lemma, inflected) {
        return Some((lemma, content));
    }
    let content = other_content(profile, inflected, lemma)?;
    Some((inflected, content))
}

/// What `column` holds if not words, judged beside its `partner`.
fn other_content(profile: &Profile<'_>, column: usize, partner: usize) -> Option<ColumnContent> {
    let kind = profile.kind(column);
    let partner_kind = profile.kind(partner);
    // A list that pairs numbers with numbers, or anything with phones, does so on purpose.
    let is_meant = (kind == partner_kind && kind != CellKind::Word)
        || kind == CellKind::Phones
        || partner_kind == CellKind::Phones;
    if is_meant {
        None
    } else if kind == CellKind::Number {
        Some(ColumnContent::Numbers)
    } else if kind == CellKind::Sentence {
        Some(ColumnContent::Phrases)
    } else if evidently_holds_tags(profile, column, partner) {
        Some(ColumnContent::Tags)
    } else if holds_glosses(profile, column, partner) {
        Some(ColumnContent::Phrases)
    } else {
        None
    }
}

/// Whether `column` surely holds tags. The test is stricter than [`holds_tags`], because the column
/// stands where words are expected.
fn evidently_holds_tags(profile: &Profile<'_>, column: usize, partner: usize) -> bool {
    let filled = profile.filled(column);
    let holds_codes = profile.kind(column) == CellKind::Code
        && filled >= MIN_ROWS_FOR_WARNING
        && holds_tags(profile, column, partner);
    let has_few_values = filled >= MIN_CELLS_OF_PLAIN_TAGS
        && MIN_WORDS_PER_PLAIN_TAG * profile.distinct(column) <= profile.distinct(partner);
    holds_codes || has_few_values
}

fn holds_glosses(profile: &Profile<'_>, column: usize, partner: usize) -> bool {
    let with_spaces = share(profile.cells(column), |cell| cell.contains(' '));
    let partner_with_spaces = share(profile.cells(partner), |cell| cell.contains(' '));
    profile.filled(column) >= MIN_CELLS_OF_GLOSSES
        && with_spaces - partner_with_spaces >= MIN_LEAD_IN_SPACES
}
