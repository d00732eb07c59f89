//! An entry that is odd enough to be looked at, with what its paradigm and class say about it.

use super::evidence::ln;
use super::ngrams::Trigrams;
use crate::block::UNLIKE;
use crate::morphology::Morphology;
use crate::paradigm::classes::Prediction;
use crate::paradigm::pattern::{FORM, LEMMA};
use crate::survey::Entry;

/// A pattern or rule that at most this many entries have is rare.
pub(super) const RARE: u32 = 3;
/// One that at most this many have is irregular.
const IRREGULAR: u32 = 8;
/// In a class with more lemmas than this, only rare rules are looked at.
const SMALL_CLASS: usize = 2;
/// A common rule is looked at where its class's neighbours give it lower log-odds than this.
const UNEXPECTED: f32 = -1.5;

/// Facts about all pairs of a lemma.
pub(super) struct Siblings {
    pub(super) trigrams: Trigrams,
    /// How many have an irregular pattern, and how many have not.
    pub(super) irregular: u32,
    pub(super) regular: u32,
    /// How many have two words that share little.
    pub(super) unlike: u32,
}

impl Siblings {
    pub(super) fn of(morphology: &Morphology, lemma: u32) -> Self {
        let survey = &morphology.survey;
        let pairs = morphology
            .entries_of(lemma)
            .filter(|entry| entry.is_new_pair);
        let forms = pairs
            .clone()
            .map(|pair| pair.words[FORM])
            .filter(|&form| form != lemma);
        let irregular = pairs
            .clone()
            .filter(|pair| survey.frequency(pair.pattern) <= IRREGULAR);
        let irregular = irregular.count() as u32;
        Self {
            trigrams: Trigrams::of(forms.chain([lemma]).map(|word| survey.words.get(word))),
            irregular,
            regular: survey.form_count(lemma) - irregular,
            unlike: pairs.filter(|pair| pair.likeness < UNLIKE).count() as u32,
        }
    }
}

pub(super) struct Candidate<'m> {
    pub(super) morphology: &'m Morphology,
    pub(super) entry: &'m Entry,
    pub(super) words: [&'m str; 2],
    pub(super) rule: u32,
    pub(super) class: u32,
    /// From the lemma's other rules.
    pub(super) prediction: Prediction<'m>,
}

impl<'m> Candidate<'m> {
    pub(super) fn new(morphology: &'m Morphology, entry: &'m Entry) -> Option<Self> {
        let Morphology {
            survey, classes, ..
        } = morphology;
        let (rule, class) = (morphology.rule_of(entry), classes.of(entry.words[LEMMA]));
        let is_rare = morphology.rule(rule).count <= RARE || entry.likeness == 0;
        if !is_rare
            && (classes.members(class).len() > SMALL_CLASS
                || classes.min_log_odds(class) >= UNEXPECTED)
        {
            return None;
        }
        let prediction = classes.prediction(class, Some(rule));
        (is_rare || prediction.log_odds(rule) < UNEXPECTED).then(|| Self {
            morphology,
            entry,
            words: survey.words_of(entry),
            rule,
            class,
            prediction,
        })
    }

    /// Whether the list accounts for each part by itself, as for chevaux-vapeur.
    pub(super) fn is_inflected_in_parts(&self) -> bool {
        let [forms, lemmas] = self
            .words
            .map(|word| Vec::from_iter(word.split(['-', ' '])));
        let is_listed =
            |(&form, &lemma)| form == lemma || self.morphology.survey.has_pair([form, lemma]);
        let has_inner_change = forms
            .iter()
            .zip(&lemmas)
            .rev()
            .skip(1)
            .any(|(form, lemma)| form != lemma);
        has_inner_change && forms.len() == lemmas.len() && forms.iter().zip(&lemmas).all(is_listed)
    }

    /// How many pairs have its pattern.
    pub(super) fn frequency(&self) -> u32 {
        self.morphology.survey.frequency(self.entry.pattern)
    }

    /// The mean of the logarithms of how often `pattern` occurs in all, and in this cell.
    pub(super) fn commonness(&self, pattern: u32) -> f32 {
        let rule = self.morphology.find_rule(self.entry.cell, pattern);
        let in_cell = rule.map_or(0, |rule| self.morphology.rule(rule).count);
        let others = |count| ln(count + u32::from(pattern != self.entry.pattern));
        (others(self.morphology.survey.frequency(pattern)) + others(in_cell)) / 2.0
    }

    /// The log-odds that `lemma`, its own or another, has `pattern` in this cell.
    pub(super) fn expectation(&self, lemma: &str, pattern: u32) -> f32 {
        let Morphology {
            survey, classes, ..
        } = self.morphology;
        let lemma = survey.find_lemma(lemma);
        // No class has a rule with this number.
        let rule = self
            .morphology
            .find_rule(self.entry.cell, pattern)
            .unwrap_or(u32::MAX);
        match lemma.map(|lemma| (lemma, classes.of(lemma))) {
            Some((_, class)) if classes.has(class, rule) => 0.0,
            Some((lemma, _)) if lemma == self.entry.words[LEMMA] => self.prediction.log_odds(rule),
            Some((_, class)) => classes.prediction(class, None).log_odds(rule),
            None => 0.0,
        }
    }
}
