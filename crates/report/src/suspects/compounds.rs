//! A form of one part of a compound, filed under the whole: spun, spin-dry.

use super::candidate::Candidate;
use super::evidence::{Evidence, ln};
use super::finder::PatternFinder;
use crate::Kind;
use crate::paradigm::pattern::{FORM, LEMMA};

/// In characters. A shorter part of a lemma is more likely an ending than a word.
const MIN_PART: usize = 3;
/// How many of the compound's forms are looked at.
const MAX_FORMS: usize = 200;

/// It weighs more if the compound's other forms have both parts.
pub(super) fn find(candidate: &Candidate<'_>, finder: &mut PatternFinder<'_>) -> Option<Evidence> {
    let (form, morphology) = (candidate.words[FORM], candidate.morphology);
    let survey = &morphology.survey;
    let splits = splits(candidate);
    let mut found = None;
    finder.find_each(
        splits.iter().map(|&(part, _)| [form, part]),
        |index, pattern| {
            let is_better =
                pattern.is_some_and(|known| survey.frequency(known) > candidate.frequency());
            if is_better || survey.has_pair([form, splits[index].0]) {
                found.get_or_insert(splits[index]);
            }
        },
    );
    let (part, rest) = found?;
    let forms = morphology
        .entries_of(candidate.entry.words[LEMMA])
        .take(MAX_FORMS);
    let (whole, lacking): (Vec<_>, Vec<_>) = forms
        .filter(|e| e.is_new_pair)
        .partition(|e| survey.words_of(e)[FORM].contains(rest));
    let weight = 1.0 + ln(whole.len().min(4) as u32 + 1)
        - 2.0 * ln(lacking.len() as u32)
        - 2.0 * ln(candidate.frequency());
    let detail = format!("The form lacks the lemma's “{rest}”, and fits the lemma “{part}”.");
    Some(Evidence {
        kind: Kind::WrongLemma,
        weight,
        detail,
    })
}

/// The ways to cut the lemma into a part that is a lemma too, and a rest that the form lacks.
fn splits<'m>(candidate: &Candidate<'m>) -> Vec<(&'m str, &'m str)> {
    let ([form, lemma], survey) = (candidate.words, &candidate.morphology.survey);
    let is_lemma = |word: &str| survey.find_lemma(word).is_some();
    let pattern = survey.pattern(candidate.entry.pattern);
    let (lost_start, lost_end) = (pattern.0[LEMMA][0], pattern.ending(LEMMA).unwrap_or(lemma));
    let mut splits = Vec::new();
    for (at, _) in lemma.char_indices().skip(1) {
        let halves = <[_; 2]>::from(lemma.split_at(at));
        let [start, end] = halves.map(|half| half.trim_matches(['-', ' ']));
        let is_parted = [start, end] != halves;
        for (part, rest, lost) in [(start, end, lost_end), (end, start, lost_start)] {
            let is_long = |word: &str| word.chars().count() >= MIN_PART;
            let is_word = if is_parted {
                !rest.is_empty()
            } else {
                is_long(rest) && is_lemma(rest)
            };
            if is_word
                && is_long(part)
                && is_lemma(part)
                && lost.contains(rest)
                && !form.contains(rest)
            {
                splits.push((part, rest));
            }
        }
    }
    splits
}
