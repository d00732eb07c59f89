//! Picks the entries that are worth a closer look, and gathers what the list says about them.
//!
//! An entry's *rule* is its edit pattern together with its tags, and a *class* is the lemmas that
//! have the same rules. An entry is *odd* if its rule is rare in the list, or is unexpected given
//! the lemma's other rules. *Gemaxht* is odd in the first way. *Gemachen* is odd in the second:
//! many strong verbs have such a participle, but hardly any with a past tense like *machte*. The
//! checks for typos, wrong lemmas and wrong tags are slow, and see only the odd entries.
//!
//! The *survey* holds the list's distinct entries, and calls a set of tags a *cell*.

use ntvit_text::Side;

use super::evidence::log_count;
use super::ngrams::Trigrams;
use crate::ids::{ClassId, EntryId, PatternId, RuleId, WordId};
use crate::morphology::{Morphology, RuleVote};
use crate::survey::{Survey, SurveyEntry};

// The four limits below are set by hand. Raising any of them makes more entries count as odd or
// irregular. That can find more mistakes, but it takes longer and doubts more words that are right.

/// A pattern or a rule that occurs at most this often is *rare*.
pub(super) const MAX_RARE_FREQUENCY: u32 = 3;
/// A pattern that at most this many pairs have is *irregular*.
const MAX_IRREGULAR_FREQUENCY: u32 = 8;
/// A common rule can be odd only in a class with at most this many lemmas. More lemmas would hardly
/// all have the same mistake.
const MAX_LEMMAS_OF_ODD_CLASS: usize = 2;
/// A rule is *unexpected* if similar lemmas give it lower log-odds than these, about 2 to 9.
const UNEXPECTED_BELOW_LOG_ODDS: f32 = -1.5;

/// Facts about all the forms of one lemma.
pub(super) struct Siblings {
    /// The runs of three characters in the lemma and its forms.
    pub(super) trigrams: Trigrams,
    /// How many forms have an irregular pattern.
    pub(super) irregular_count: u32,
    /// How many forms have any other pattern.
    pub(super) regular_count: u32,
    /// How many forms share little with the lemma, as *was* does with *be*.
    pub(super) unlike_count: u32,
}

impl Siblings {
    pub(super) fn of(morphology: &Morphology, lemma: WordId) -> Self {
        let survey = &morphology.survey;
        let mut distinct_words = vec![survey.words.text(lemma)];
        let mut irregular_count = 0;
        let mut unlike_count = 0;
        for entry in morphology.entries_of(lemma) {
            if !entry.is_first_of_pair {
                continue;
            }
            if entry.form() != lemma {
                distinct_words.push(survey.word_of(entry, Side::Form));
            }
            if survey.frequency(entry.pattern) <= MAX_IRREGULAR_FREQUENCY {
                irregular_count += 1;
            }
            if entry.has_unlike_words() {
                unlike_count += 1;
            }
        }
        Self {
            trigrams: Trigrams::of(distinct_words.into_iter()),
            irregular_count,
            regular_count: survey.form_count(lemma) - irregular_count,
            unlike_count,
        }
    }
}

/// An entry whose rule is rare or unexpected, or whose words share nothing.
pub(super) struct OddEntry<'m> {
    pub(super) morphology: &'m Morphology,
    pub(super) id: EntryId,
    pub(super) entry: &'m SurveyEntry,
    /// The entry's form and lemma.
    pub(super) pair: [&'m str; 2],
    /// The rule that the entry follows.
    pub(super) rule: RuleId,
    /// The inflection class of the entry's lemma.
    pub(super) class: ClassId,
    /// Which rules the lemma should have, going by its other rules.
    pub(super) vote: RuleVote<'m, RuleId>,
}

impl<'m> OddEntry<'m> {
    /// The entry with this id, if it is odd.
    pub(super) fn of(morphology: &'m Morphology, id: EntryId) -> Option<Self> {
        let classes = &morphology.classes;
        let entry = &morphology.survey.entries[id];
        let rule = morphology.rule_of(entry);
        let class = classes.class_of(entry.lemma());

        let is_rare = morphology.rules[rule].entry_count <= MAX_RARE_FREQUENCY;
        let is_plainly_odd = is_rare || entry.kept_percent == 0;
        // Nearly all entries of a list leave here, without the cost of asking similar classes.
        if !is_plainly_odd && !may_have_unexpected_rule(morphology, class) {
            return None;
        }
        let vote = classes.vote(class, Some(rule));
        if !is_plainly_odd && vote.log_odds(rule) >= UNEXPECTED_BELOW_LOG_ODDS {
            return None;
        }
        Some(Self {
            morphology,
            id,
            entry,
            pair: morphology.survey.pair_of(entry),
            rule,
            class,
            vote,
        })
    }

    pub(super) fn survey(&self) -> &'m Survey {
        &self.morphology.survey
    }

    /// How many pairs have this entry's pattern.
    pub(super) fn pattern_frequency(&self) -> u32 {
        self.survey().frequency(self.entry.pattern)
    }

    /// How common `pattern` would be if this entry had it. That is the mean of two logarithms: of
    /// its frequency in the whole list, and of its frequency with this entry's tags.
    pub(super) fn commonness(&self, pattern: PatternId) -> f32 {
        let mut in_list = self.survey().frequency(pattern);
        let mut in_cell = self.morphology.count_entries(self.entry.cell, pattern);
        // The counts of the entry's present pattern include the entry already.
        if pattern != self.entry.pattern {
            in_list += 1;
            in_cell += 1;
        }
        (log_count(in_list) + log_count(in_cell)) / 2.0
    }

    /// The log-odds that `lemma` should have a form with `pattern` and this entry's tags. The lemma
    /// may be the entry's or another. The log-odds are 0 if the list lacks the lemma, or if the
    /// lemma has such a form already.
    pub(super) fn expectation(&self, lemma: &str, pattern: PatternId) -> f32 {
        let classes = &self.morphology.classes;
        let Some(lemma) = self.survey().find_lemma(lemma) else {
            return 0.0;
        };
        let class = classes.class_of(lemma);
        let rule = self.morphology.find_rule(self.entry.cell, pattern);
        if rule.is_some_and(|rule| classes.has_rule(class, rule)) {
            return 0.0;
        }
        let vote = if lemma == self.entry.lemma() {
            &self.vote
        } else {
            &classes.vote(class, None)
        };
        match rule {
            Some(rule) => vote.log_odds(rule),
            None => vote.log_odds_of_unseen_rule(),
        }
    }
}

/// Whether a common rule of `class` may be unexpected. This quick test saves most entries a vote,
/// in which similar classes say which rules the lemma should have.
fn may_have_unexpected_rule(morphology: &Morphology, class: ClassId) -> bool {
    let classes = &morphology.classes;
    classes.members(class).len() <= MAX_LEMMAS_OF_ODD_CLASS
        && classes.min_log_odds(class) < UNEXPECTED_BELOW_LOG_ODDS
}
