//! Which of two related columns has the lemmas.

use super::profile::Profile;
use super::reading::Reading;
use super::related::Headed;
use crate::list::headings::Heading;
use crate::list::likeness::{CLEAR, first_ends_alike, lemma_first, share};
use crate::list::plan::{attached_tags, variants_of};

/// Evidence of one standard deviation.
const SUGGESTIVE: f64 = 1.0;
/// So few rows seldom give [`CLEAR`] evidence.
const TINY_LIST: usize = 5;
/// The evidence of two rows whose first word is shorter, and none in which it is longer.
const TWO_TO_NONE: f64 = 1.4;

/// A table of only these two keeps its order, unless something other than its words says.
pub(super) fn pair(table: &Headed<'_, '_>, first: usize, second: usize) -> Reading {
    let profile = table.profile;
    let with_lemma = |is_first| match is_first {
        true => Reading::of_pair(second, first, profile),
        false => Reading::of_pair(first, second, profile),
    };
    let pairs = profile.pairs(first, second);
    let evidence = lemma_first(&pairs);
    if let Some(is_first) = lemma_by_headings(table.heading(first), table.heading(second), evidence)
        .or_else(|| lemma_by_marks(profile, first, second))
    {
        return with_lemma(is_first);
    }
    let has_others =
        |column| column != first && column != second && profile.fullness(column) >= 0.5;
    let is_usual = first == profile.margin() && second == first + 1;
    let has_two_columns = is_usual && !table.columns().any(has_others);
    let is_lemma_first = if is_usual {
        evidence >= CLEAR
    } else {
        evidence > 0.0
    };
    let mut reading = with_lemma(is_lemma_first && !has_two_columns);
    reading.findings.is_order_assumed = true;
    // What is too little to turn the columns round may be enough for a warning.
    let enough = if pairs.len() <= TINY_LIST {
        TWO_TO_NONE
    } else {
        CLEAR
    };
    reading.findings.looks_swapped =
        evidence + first_ends_alike(&pairs) >= enough || !has_two_columns && evidence >= SUGGESTIVE;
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
    let rows = || {
        profile
            .rows
            .iter()
            .take(200)
            .map(|row| (row.cell(first), row.cell(second)))
    };
    let has_tags = |form: &str, cell| {
        attached_tags(form, cell)
            .is_some_and(|(_, tags)| !form.ends_with(tags.rsplit('+').next().unwrap_or(tags)))
    };
    let has_list = |cell, lemma| variants_of(cell, lemma).is_some_and(|found| found.are_evident);
    let has_gaps = profile.fullness(first) <= 0.75
        && profile.fullness(second) >= 0.95
        && rows().next().is_some_and(|(lemma, _)| !lemma.is_empty());
    if share(rows(), |(lemma, form)| {
        has_tags(form, lemma) || has_list(form, lemma)
    }) >= 0.5
        || has_gaps
    {
        Some(true)
    } else {
        (share(rows(), |(form, lemma)| {
            has_tags(form, lemma) || has_list(form, lemma)
        }) >= 0.5)
            .then_some(false)
    }
}
