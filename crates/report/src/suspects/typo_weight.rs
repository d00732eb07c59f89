//! Weighs the hypothesis that one word of a pair is a typo for a given other word.
//!
//! The *written* word is the list's, such as *gemaxht*, and the *meant* word is the proposed
//! correction, such as *gemacht*. The weight is the log-odds of the hypothesis, as a sum of terms.
//! This file measures what goes into each term, and `coefficients.rs` says what each term means and
//! how much it counts.

use ntvit_text::Side;
use ntvit_wordlist::likeness::bare;

use super::alternations::Alternations;
use super::coefficients::{MAX_REGULAR_FORMS, typo};
use super::evidence::log_count;
use super::odd_entry::{OddEntry, Siblings};
use super::proposals::{Hint, Proposal};
use crate::ids::PatternId;

/// The hypothesis that `proposal` corrects a typo in `odd_entry`, with all that bears on it.
pub(super) struct TypoHypothesis<'h> {
    pub(super) odd_entry: &'h OddEntry<'h>,
    pub(super) proposal: &'h Proposal,
    /// The corrected pair's edit pattern, if the list has that pattern.
    pub(super) meant_pattern: Option<PatternId>,
    /// Facts about all forms of the entry's lemma.
    pub(super) siblings: &'h Siblings,
    /// The changes of letters that are usual in the list's stems.
    pub(super) alternations: &'h Alternations,
}

impl TypoHypothesis<'_> {
    /// The log-odds of the hypothesis, before edits that recur all over the list are discounted.
    pub(super) fn weight(&self) -> f32 {
        let mut weight = typo::BASE[self.proposal.side];
        self.weigh_patterns(&mut weight);
        self.weigh_letters(&mut weight);
        self.weigh_paradigm(&mut weight);
        self.weigh_edit(&mut weight);
        self.weigh_words(&mut weight);
        weight
    }

    fn written(&self) -> &str {
        self.odd_entry.pair[self.proposal.side]
    }

    fn corrected_pair(&self) -> [&str; 2] {
        self.proposal.corrected_pair(self.odd_entry.pair)
    }

    /// Adds the terms that compare the corrected pair's pattern with the written pair's.
    fn weigh_patterns(&self, weight: &mut f32) {
        let side = self.proposal.side;
        let odd_entry = self.odd_entry;
        let corrected_pair = self.corrected_pair();

        *weight += match self.meant_pattern {
            Some(pattern) => typo::MEANT_PATTERN_COMMONNESS[side] * odd_entry.commonness(pattern),
            None => typo::MEANT_PATTERN_IS_NEW[side],
        };
        let written_commonness = odd_entry.commonness(odd_entry.entry.pattern);
        *weight += typo::WRITTEN_PATTERN_COMMONNESS[side] * written_commonness;

        if let Some(pattern) = self.meant_pattern {
            let meant_expectation = odd_entry.expectation(corrected_pair[Side::Lemma], pattern);
            *weight += typo::MEANT_PATTERN_EXPECTATION[side] * meant_expectation;
        }
        let written_expectation = odd_entry.vote.log_odds(odd_entry.rule);
        *weight += typo::WRITTEN_PATTERN_EXPECTATION[side] * written_expectation;

        if odd_entry.survey().has_pair(corrected_pair) {
            *weight += typo::MEANT_PAIR_IS_LISTED[side];
        }
    }

    /// Adds the terms for how much more the meant word looks like the other words of the list.
    fn weigh_letters(&self, weight: &mut f32) {
        let side = self.proposal.side;
        let gain = self.proposal.gain.min(typo::MAX_GAIN);
        *weight += typo::GAIN[side] * gain;

        let word_count = self.odd_entry.survey().words.len() as u32;
        let list_size = log_count(word_count / typo::WORDS_PER_SIZE_UNIT);
        let gain_by_list_size = gain * list_size / typo::SIZE_DIVISOR;
        *weight += typo::GAIN_BY_LIST_SIZE[side] * gain_by_list_size;
    }

    /// Adds the terms that compare both words with the lemma's other forms.
    fn weigh_paradigm(&self, weight: &mut f32) {
        let side = self.proposal.side;
        let siblings = self.siblings;
        let written = self.written();
        let meant = &self.proposal.meant;

        *weight += typo::IRREGULAR_FORMS[side] * log_count(siblings.irregular_count);
        let regular_count = siblings.regular_count.min(MAX_REGULAR_FORMS);
        *weight += typo::REGULAR_FORMS[side] * log_count(regular_count + 1);

        // The paradigm's trigrams include the written word's, which must not vouch for themselves.
        let written_is_counted = true;
        let removed = siblings
            .trigrams
            .attested(written, written_is_counted, meant);
        *weight += typo::REMOVED_TRIGRAMS_ATTESTED[side] * removed;
        let meant_is_counted = false;
        let added = siblings.trigrams.attested(meant, meant_is_counted, written);
        *weight += typo::ADDED_TRIGRAMS_ATTESTED[side] * added;
    }

    /// Adds the terms for whether the edit looks like a slip, or like something that languages do.
    fn weigh_edit(&self, weight: &mut f32) {
        let side = self.proposal.side;
        let edit = self.proposal.edit;
        let meant = &self.proposal.meant;

        let length = meant.chars().count().min(typo::MAX_LENGTH);
        *weight += typo::LENGTH[side] * log_count(length as u32);
        if bare(self.written()) == bare(meant) {
            *weight += typo::ONLY_MARKS_DIFFER[side];
        }
        if !edit.has_only_letters() {
            *weight += typo::EDIT_HAS_NON_LETTER[side];
        }
        if edit.discards_character() {
            *weight += typo::EDIT_DISCARDS_CHARACTER[side];
        }
        let alternation_rate = self.alternations.rate(side, edit);
        *weight += typo::ALTERNATION_RATE[side] * libm::log1pf(alternation_rate);
    }

    /// Adds the terms for where else the two words occur: in other pairs, or as this pair's stem.
    fn weigh_words(&self, weight: &mut f32) {
        let side = self.proposal.side;
        let survey = self.odd_entry.survey();
        let written_id = self.odd_entry.entry.words[side];
        let meant_id = survey.words.find(&self.proposal.meant);

        if survey.uses(written_id, Side::Form) + survey.uses(written_id, Side::Lemma) > 1 {
            *weight += typo::WRITTEN_WORD_RECURS[side];
        }
        if meant_id.is_some_and(|meant| survey.uses(meant, side) > 0) {
            *weight += typo::MEANT_WORD_IS_LISTED_ON_SIDE[side];
        }
        let [form, lemma] = self.corrected_pair();
        if form == lemma {
            *weight += typo::MEANT_PAIR_IS_ONE_WORD[side];
        }
        if self.proposal.hint == Hint::SharedStem {
            *weight += typo::MENDS_STEM[side];
            let regular_count = typo::MAX_REGULAR_FORMS_FOR_STEM.min(self.siblings.regular_count);
            *weight += typo::MENDS_STEM_BY_REGULAR_FORMS[side] * log_count(regular_count + 1);
        }
        if meant_id.is_some() {
            *weight += typo::MEANT_WORD_IS_LISTED[side];
        }
    }
}
