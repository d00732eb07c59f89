//! Finds a form of one part of a compound that is listed under the whole compound.
//!
//! *Spun* beside the lemma *spin-dry* is such a mistake. It is a form of the *kept part*, *spin*,
//! and has nothing of the *lost part*, *dry*. The sign is that the form has a rare edit pattern
//! with the whole lemma, and would have a commoner one with the kept part. Only the *odd entries*,
//! which `odd_entry.rs` picks, are checked.

use ntvit_text::Side;

use super::coefficients::compound;
use super::evidence::{Evidence, Kind, log_count};
use super::finder::PatternFinder;
use super::odd_entry::OddEntry;
use crate::survey::Survey;

/// How many characters a part needs to count as a word. It is set by hand: a shorter part is more
/// likely an affix that happens to be a lemma too.
const MIN_PART_LENGTH: usize = 3;

/// How many of the compound's entries are searched for the lost part. It is set by hand, and bounds
/// the time for a lemma with thousands of forms.
const MAX_SEARCHED_ENTRIES: usize = 200;

/// The characters that may stand between the parts of a compound.
const SEPARATORS: [char; 2] = ['-', ' '];

/// A lemma that is cut in two. Either part may be the first.
#[derive(Clone, Copy)]
struct CompoundParts<'m> {
    /// The part that the form may belong to. It is a lemma of the list.
    kept: &'m str,
    /// The part that the form lacks.
    lost: &'m str,
}

/// The evidence that an odd entry's form belongs to only one part of its lemma, if it seems to.
pub(super) fn check(odd_entry: &OddEntry<'_>, finder: &mut PatternFinder<'_>) -> Option<Evidence> {
    let CompoundParts { kept, lost } = first_fitting_parts(odd_entry, finder)?;
    Some(Evidence {
        kind: Kind::WrongLemma,
        weight: weigh(odd_entry, lost),
        detail: format!("The form lacks the lemma's “{lost}”, and fits the lemma “{kept}”."),
    })
}

/// The first way to cut the lemma in which the form goes better with the kept part than with the
/// whole: that pair would have a commoner pattern, or is in the list already.
fn first_fitting_parts<'m>(
    odd_entry: &OddEntry<'m>,
    finder: &mut PatternFinder<'_>,
) -> Option<CompoundParts<'m>> {
    let survey = odd_entry.survey();
    let form = odd_entry.pair[Side::Form];
    let cuts = possible_cuts(odd_entry);

    let mut first_fitting = None;
    let pairs_with_kept_part = cuts.iter().map(|parts| [form, parts.kept]);
    finder.find_each(pairs_with_kept_part, |index, pattern| {
        let parts = cuts[index];
        let has_commoner_pattern = pattern
            .is_some_and(|pattern| survey.frequency(pattern) > odd_entry.pattern_frequency());
        if first_fitting.is_none() && (has_commoner_pattern || survey.has_pair([form, parts.kept]))
        {
            first_fitting = Some(parts);
        }
    });
    first_fitting
}

/// The ways to cut the lemma into a part that is a lemma too, and a word that the form lacks.
fn possible_cuts<'m>(odd_entry: &OddEntry<'m>) -> Vec<CompoundParts<'m>> {
    let survey = odd_entry.survey();
    let [form, lemma] = odd_entry.pair;
    // The alignment shows what the lemma has at each end that the form does not keep.
    let pattern = survey.pattern(odd_entry.entry.pattern);
    let unkept_start = pattern.prefix(Side::Lemma);
    let unkept_end = pattern.ending(Side::Lemma).unwrap_or(lemma);

    let mut cuts = Vec::new();
    for (offset, _) in lemma.char_indices().skip(1) {
        let first = lemma[..offset].trim_matches(SEPARATORS);
        let second = lemma[offset..].trim_matches(SEPARATORS);
        let has_separator = first.len() + second.len() < lemma.len();

        let losing_second = CompoundParts {
            kept: first,
            lost: second,
        };
        let losing_first = CompoundParts {
            kept: second,
            lost: first,
        };
        for (parts, unkept) in [(losing_second, unkept_end), (losing_first, unkept_start)] {
            if parts.are_words(survey, has_separator)
                && unkept.contains(parts.lost)
                && !form.contains(parts.lost)
            {
                cuts.push(parts);
            }
        }
    }
    cuts
}

impl CompoundParts<'_> {
    /// Whether both parts are words. The kept part must be a lemma of the list. The lost part must
    /// be one too in a closed compound such as *Haustür*, but not if a hyphen or a space sets it
    /// off.
    fn are_words(self, survey: &Survey, has_separator: bool) -> bool {
        let is_lost_part_a_word = if has_separator {
            !self.lost.is_empty()
        } else {
            is_long_lemma(survey, self.lost)
        };
        is_lost_part_a_word && is_long_lemma(survey, self.kept)
    }
}

fn is_long_lemma(survey: &Survey, part: &str) -> bool {
    part.chars().count() >= MIN_PART_LENGTH && survey.find_lemma(part).is_some()
}

/// The log-odds of the mistake. They are higher if the compound's other forms have the lost part.
fn weigh(odd_entry: &OddEntry<'_>, lost_part: &str) -> f32 {
    let mut whole_forms = 0;
    let mut partial_forms = 0;
    let entries = odd_entry.morphology.entries_of(odd_entry.entry.lemma());
    for entry in entries.take(MAX_SEARCHED_ENTRIES) {
        if !entry.is_first_of_pair {
            continue;
        }
        let form = odd_entry.survey().word_of(entry, Side::Form);
        if form.contains(lost_part) {
            whole_forms += 1;
        } else {
            partial_forms += 1;
        }
    }

    let mut weight = compound::BASE;
    weight += compound::WHOLE_FORMS * log_count(compound::MAX_WHOLE_FORMS.min(whole_forms) + 1);
    weight += compound::PARTIAL_FORMS * log_count(partial_forms);
    weight += compound::PATTERN_FREQUENCY * log_count(odd_entry.pattern_frequency());
    weight
}
