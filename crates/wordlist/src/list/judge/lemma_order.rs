//! Which of two columns of alike words has the lemmas, told from their words alone.
//!
//! In the rows `walk, walks` and `walk, walked`, the lemma repeats, and it is the shorter word.
//! Each such sign is measured in standard deviations from what two columns of the same kind would
//! show. It is positive if the first column looks like the lemmas, and negative if the second does.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::statistics::count_distinct;

/// Evidence at least this strong decides which column has the lemmas. By chance alone it comes up
/// in under one list of twenty. Three rows that all point one way just reach it.
pub(crate) const CLEAR_EVIDENCE: f64 = 1.7;

/// Evidence at least this strong is a hint, which counts only together with other signs.
pub(crate) const SUGGESTIVE_EVIDENCE: f64 = 1.0;

/// Where repeats give this much evidence, lengths are ignored. Lengths mislead in languages whose
/// infinitives are longer than most forms, as `parler` is beside `parle`.
const DECISIVE_REPEATS: f64 = 3.0;

/// Lengths count only if one column leads by more than this share of the rows with unequal words.
/// Being shorter in 70 such rows and longer in 30 is a lead of 0.4. In a long list even a slight
/// lead would be many standard deviations, and yet mean nothing.
const MIN_LENGTH_LEAD: f64 = 0.25;

/// How many letters make an ending: enough for the `-ar` or `-en` of an infinitive.
const ENDING_LETTERS: usize = 2;

/// The evidence that the first of two columns has the lemmas.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OrderEvidence {
    /// How much more the first words repeat than the second.
    pub(crate) repeats: f64,
    /// How much more often the first word is the shorter.
    lengths: f64,
}

impl OrderEvidence {
    /// Weighs the words of two columns. A row that stands several times counts once.
    pub(crate) fn of(pairs: &[(&str, &str)]) -> Self {
        let pairs = distinct_pairs(pairs);
        Self {
            repeats: excess_repeats(&pairs),
            lengths: excess_shortness(&pairs),
        }
    }

    /// Both signs together.
    pub(crate) fn total(self) -> f64 {
        if self.repeats.abs() >= DECISIVE_REPEATS {
            self.repeats
        } else {
            self.repeats + self.lengths
        }
    }
}

/// Further evidence that the first column has the lemmas: its words have few endings, as
/// infinitives do. It is never negative, since the forms of one tense have few endings too.
pub(crate) fn evidence_of_endings(pairs: &[(&str, &str)]) -> f64 {
    let mut endings = Vec::new();
    for (first, second) in distinct_pairs(pairs) {
        if first != second {
            endings.push((ending(first), ending(second)));
        }
    }
    excess_repeats(&endings).max(0.0)
}

/// The last letters of `word`, or all of a short one.
fn ending(word: &str) -> &str {
    match word.char_indices().nth_back(ENDING_LETTERS - 1) {
        Some((start, _)) => &word[start..],
        None => word,
    }
}

/// Each pair once, in no particular order.
fn distinct_pairs<'a>(pairs: &[(&'a str, &'a str)]) -> Vec<(&'a str, &'a str)> {
    let distinct: FxHashSet<(&str, &str)> = pairs.iter().copied().collect();
    distinct.into_iter().collect()
}

/// How much more often the first texts repeat than the second, in standard deviations.
fn excess_repeats(pairs: &[(&str, &str)]) -> f64 {
    let distinct_firsts = count_distinct(pairs.iter().map(|&(first, _)| first));
    let distinct_seconds = count_distinct(pairs.iter().map(|&(_, second)| second));
    let first_repeats = (pairs.len() - distinct_firsts) as f64;
    let second_repeats = (pairs.len() - distinct_seconds) as f64;
    let deviation = (first_repeats + second_repeats).max(1.0).sqrt();
    (first_repeats - second_repeats) / deviation
}

/// How much more often the first word is shorter than it is longer, in standard deviations. This
/// is a sign test, which leaves out the rows whose words are equally long.
fn excess_shortness(pairs: &[(&str, &str)]) -> f64 {
    let mut first_is_shorter = 0.0_f64;
    let mut first_is_longer = 0.0_f64;
    for (first, second) in pairs {
        match first.chars().count().cmp(&second.chars().count()) {
            Ordering::Less => first_is_shorter += 1.0,
            Ordering::Greater => first_is_longer += 1.0,
            Ordering::Equal => {}
        }
    }
    let lead = first_is_shorter - first_is_longer;
    let unequal = first_is_shorter + first_is_longer;
    if lead.abs() <= MIN_LENGTH_LEAD * unequal {
        return 0.0;
    }
    lead / unequal.sqrt()
}
