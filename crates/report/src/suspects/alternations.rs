//! Counts the letters that alternate in a list's stems.
//!
//! An *alternation* is one letter in a form where its lemma has another, anywhere but in the
//! ending. German has *ä* for *a* in *Häuser* and *Haus*, and in hundreds of other pairs. The
//! search for typos asks here so that it does not correct a change which the language makes all the
//! time.

use ntvit_text::Side;
use rustc_hash::FxHashMap;

use super::edits::Edit;
use crate::survey::Survey;

/// An alternation is usual if at least one in this many pairs has it. The share is set by hand. A
/// smaller share would excuse real typos that happen to recur in a long list.
const PAIRS_PER_USUAL_ALTERNATION: usize = 1000;

/// However short the list is, a usual alternation needs this many pairs. That is set by hand too.
const MIN_USUAL_PAIRS: usize = 4;

/// The rate of an alternation is given for this many pairs.
const RATE_UNIT: f32 = 10_000.0;

/// The rate is worked out as if the list had this many more pairs without the alternation. The
/// number is set by hand, and keeps one typo in a short list from having a high rate.
const RATE_SMOOTHING_PAIRS: usize = 5000;

/// How often each alternation occurs in a list.
pub(super) struct Alternations {
    /// How many pairs have each alternation.
    pair_counts: FxHashMap<Alternation, u32>,
    /// How many pairs the list has.
    total_pairs: usize,
}

/// A change of one letter between a lemma and its form.
#[derive(PartialEq, Eq, Hash)]
enum Alternation {
    /// The form has another letter. Both are in lower case, so *Äpfel* counts with *Häuser*.
    Letters { in_form: char, in_lemma: char },
    /// The form has the same letter in another case. Which letter that is does not matter.
    CaseOnly,
}

impl Alternation {
    fn new(in_form: char, in_lemma: char) -> Self {
        let in_form = lower_case(in_form);
        let in_lemma = lower_case(in_lemma);
        if in_form == in_lemma {
            Self::CaseOnly
        } else {
            Self::Letters { in_form, in_lemma }
        }
    }
}

fn lower_case(letter: char) -> char {
    letter.to_lowercase().next().unwrap_or(letter)
}

impl Alternations {
    pub(super) fn new(survey: &Survey) -> Self {
        let mut pair_counts = FxHashMap::default();
        for id in survey.patterns.ids() {
            let pattern = survey.pattern(id);
            let form_affixes = pattern.affixes(Side::Form);
            let lemma_affixes = pattern.affixes(Side::Lemma);
            let before_ending = &form_affixes[..form_affixes.len() - 1];
            for (form_affix, lemma_affix) in before_ending.iter().zip(lemma_affixes) {
                // Only a text of exactly one character parses as a `char`.
                if let Ok(in_form) = form_affix.parse::<char>()
                    && let Ok(in_lemma) = lemma_affix.parse::<char>()
                {
                    let alternation = Alternation::new(in_form, in_lemma);
                    *pair_counts.entry(alternation).or_default() += survey.frequency(id);
                }
            }
        }
        Self {
            pair_counts,
            total_pairs: survey.pairs.len(),
        }
    }

    /// Whether `edit`, made in the word on `side`, would undo an alternation of the language.
    pub(super) fn is_usual(&self, side: Side, edit: Edit) -> bool {
        let min_pairs = MIN_USUAL_PAIRS.max(self.total_pairs / PAIRS_PER_USUAL_ALTERNATION);
        self.count_pairs(side, edit) as usize >= min_pairs
    }

    /// How many in [`RATE_UNIT`] pairs have the alternation that `edit` on `side` would undo.
    pub(super) fn rate(&self, side: Side, edit: Edit) -> f32 {
        let smoothed_total = self.total_pairs + RATE_SMOOTHING_PAIRS;
        RATE_UNIT * self.count_pairs(side, edit) as f32 / smoothed_total as f32
    }

    /// How many pairs have the alternation that `edit` on `side` would undo.
    fn count_pairs(&self, side: Side, edit: Edit) -> u32 {
        let Edit::Replace { written, meant } = edit else {
            return 0;
        };
        // The edit would give this word the letter that the pair's other word has.
        let alternation = match side {
            Side::Form => Alternation::new(written, meant),
            Side::Lemma => Alternation::new(meant, written),
        };
        self.pair_counts.get(&alternation).copied().unwrap_or(0)
    }
}
