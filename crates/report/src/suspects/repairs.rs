//! Proposes words that a typist may have meant.

use std::cmp::Reverse;

use super::candidate::Candidate;
use super::edits::DeletionIndex;
use crate::morphology::Morphology;
use crate::paradigm::pattern::{FORM, LEMMA};

const MAX_PATTERNS: usize = 300_000;
const MAX_LEMMAS: usize = 1_000_000;
/// A typo in the stem stands at an end of one of this many longest stretches that the words share.
const MAX_STRETCHES: usize = 2;

pub(super) struct Repairs {
    patterns: DeletionIndex,
    lemmas: DeletionIndex,
}

impl Repairs {
    pub(super) fn new(Morphology { survey, ranked, .. }: &Morphology) -> Self {
        let patterns = ranked.iter().copied().take(MAX_PATTERNS).collect();
        let lemmas = (0..survey.words.len() as u32).filter(|&word| survey.form_count(word) > 0);
        Self {
            patterns: DeletionIndex::new(patterns, |pattern| survey.patterns.get(pattern)),
            lemmas: DeletionIndex::new(lemmas.take(MAX_LEMMAS).collect(), |l| survey.words.get(l)),
        }
    }

    /// Words for `side` that would give a known pattern or lemma. Not all are one edit from the
    /// written one.
    pub(super) fn propose(&self, candidate: &Candidate<'_>, side: usize) -> Vec<String> {
        let Candidate {
            morphology,
            words,
            entry,
            ..
        } = candidate;
        let (survey, other) = (&morphology.survey, words[1 - side]);
        let mut found = Vec::new();
        let mut patterns = self.patterns.near(survey.patterns.get(entry.pattern));
        if side == FORM {
            let missing = morphology.classes.missing(candidate.class);
            patterns.extend(missing.map(|rule| morphology.rule(rule).pattern));
        } else {
            let lemmas = self.lemmas.near(words[LEMMA]).into_iter();
            found.extend(lemmas.map(|lemma| survey.words.get(lemma).to_owned()));
        }
        for pattern in patterns {
            survey
                .pattern(pattern)
                .apply(1 - side, other, |word| found.push(word));
        }
        found
    }
}

/// The edits of `word` at or just before its character `at`, with the letters of `alphabet`.
pub(super) fn around(word: &str, at: usize, alphabet: &[char]) -> Vec<String> {
    let word = Vec::from_iter(word.chars());
    let places = at.saturating_sub(1)..=at;
    let edits = places.flat_map(|at| alphabet.iter().map(move |letter| (at, letter)));
    edits
        .flat_map(|(at, letter)| edits_at(&word, at, Some(letter)))
        .map(String::from_iter)
        .collect()
}

/// The length of each stretch that the words share, and its start in each, the longest first.
fn stretches(word: &[char], other: &[char]) -> Vec<(Reverse<usize>, usize, usize)> {
    let mut stretches = Vec::new();
    for (at, there) in (0..word.len()).flat_map(|at| (0..other.len()).map(move |to| (at, to))) {
        if at == 0 || there == 0 || word[at - 1] != other[there - 1] {
            let length = word[at..]
                .iter()
                .zip(&other[there..])
                .take_while(|(a, b)| a == b)
                .count();
            stretches.extend((length > 0).then_some((Reverse(length), at, there)));
        }
    }
    stretches.sort_unstable();
    stretches
}

/// The length of the words' longest common substring.
pub(super) fn longest_stretch(words: [&str; 2]) -> usize {
    let [word, other] = words.map(|text| Vec::from_iter(text.chars()));
    stretches(&word, &other)
        .first()
        .map_or(0, |&(Reverse(length), ..)| length)
}

/// The edits of `word` that lengthen a stretch which it shares with `other`.
pub(super) fn towards(word: &str, other: &str) -> Vec<String> {
    let [mut word, mut other] = [word, other].map(|text| Vec::from_iter(text.chars()));
    let stretches = stretches(&word, &other);
    let mut found = Vec::new();
    for &(Reverse(length), at, there) in stretches.iter().take(MAX_STRETCHES) {
        let after = edits_at(&word, at + length, other.get(there + length));
        found.extend(after.iter().map(String::from_iter));
        [&mut word, &mut other]
            .into_iter()
            .for_each(|letters| letters.reverse());
        let before = edits_at(&word, word.len() - at, other.get(other.len() - there));
        found.extend(
            before
                .iter()
                .map(|letters| String::from_iter(letters.iter().rev())),
        );
        [&mut word, &mut other]
            .into_iter()
            .for_each(|letters| letters.reverse());
    }
    found
}

/// The edits that put `wanted` at `at`. Where nothing is wanted, the word is to end there.
fn edits_at(word: &[char], at: usize, wanted: Option<&char>) -> Vec<Vec<char>> {
    let (before, rest) = word.split_at(at);
    let mut found = Vec::new();
    if !rest.is_empty() && rest.get(1) == wanted {
        found.push([before, &rest[1..]].concat());
    }
    if let Some(&wanted) = wanted {
        found.push([before, &[wanted], rest].concat());
        found.extend(
            rest.get(1..)
                .map(|later| [before, &[wanted], later].concat()),
        );
        if rest.get(1) == Some(&wanted) {
            found.push([before, &[wanted, rest[0]], &rest[2..]].concat());
        }
    }
    found
}
