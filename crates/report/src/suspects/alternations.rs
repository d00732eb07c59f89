//! The letters that alternate in a list's stems, as a and ä do in German.

use rustc_hash::FxHashMap;

use super::edits::Edit;
use crate::paradigm::pattern::FORM;
use crate::survey::Survey;

/// An alternation that one in so many pairs has is the language's own.
const PAIRS_PER_ALTERNATION: usize = 1000;
const MIN_USUAL: usize = 4;

pub(super) struct Alternations {
    /// How many pairs have the first letter in their form where their lemma has the second.
    counts: FxHashMap<[char; 2], u32>,
    pairs: usize,
}

/// Case does not count, and all changes of case alone are one alternation.
fn key(letters: [char; 2]) -> [char; 2] {
    match letters.map(|letter| letter.to_lowercase().next().unwrap_or(letter)) {
        [first, second] if first == second => ['a'; 2],
        lower => lower,
    }
}

impl Alternations {
    pub(super) fn new(survey: &Survey) -> Self {
        let mut counts = FxHashMap::default();
        for number in 0..survey.patterns.len() as u32 {
            let [form, lemma] = survey.pattern(number).0;
            for change in form.iter().zip(&lemma).take(form.len() - 1) {
                if let (Ok(first), Ok(second)) = (change.0.parse(), change.1.parse()) {
                    *counts.entry(key([first, second])).or_default() += survey.frequency(number);
                }
            }
        }
        Self {
            counts,
            pairs: survey.pairs.len(),
        }
    }

    /// How many pairs have the alternation that `edit`, made on `side`, would undo.
    fn count(&self, side: usize, edit: Edit) -> u32 {
        let ([Some(written), None], [Some(meant), None]) = (edit.written, edit.meant) else {
            return 0;
        };
        let letters = if side == FORM {
            [written, meant]
        } else {
            [meant, written]
        };
        self.counts.get(&key(letters)).copied().unwrap_or(0)
    }

    /// The same for 10,000 pairs, but less in a short list.
    pub(super) fn rate(&self, side: usize, edit: Edit) -> f32 {
        10_000.0 * self.count(side, edit) as f32 / (self.pairs + 5000) as f32
    }

    pub(super) fn is_usual(&self, side: usize, edit: Edit) -> bool {
        self.count(side, edit) as usize >= MIN_USUAL.max(self.pairs / PAIRS_PER_ALTERNATION)
    }
}
