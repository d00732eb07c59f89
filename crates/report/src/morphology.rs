//! The rules, paradigms and inflection classes of a survey.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::survey::{Entry, Survey};
use crate::paradigm::classes::Classes;
use crate::paradigm::groups::Groups;
use crate::paradigm::pattern::LEMMA;

/// A cell and the pattern that fills it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    pub(super) cell: u32,
    pub(super) pattern: u32,
    /// How many entries follow it.
    pub(super) count: u32,
}

#[derive(Debug)]
pub(super) struct Morphology {
    pub(super) survey: Survey,
    /// The numbers of the patterns, the commonest first.
    pub(super) ranked: Vec<u32>,
    /// For each word, the entries that have it as their lemma.
    pub(super) paradigms: Groups,
    pub(super) classes: Classes,
    /// The commonest first.
    pub(super) rules: Vec<Rule>,
    /// By cell and pattern.
    rule_numbers: FxHashMap<[u32; 2], u32>,
}

impl Morphology {
    pub(super) fn new(survey: Survey) -> Self {
        let mut rule_numbers = FxHashMap::<_, u32>::default();
        for entry in &survey.entries {
            *rule_numbers.entry([entry.cell, entry.pattern]).or_default() += 1;
        }
        let rule = |(&[cell, pattern], &count): (&[u32; 2], _)| Rule {
            cell,
            pattern,
            count,
        };
        let mut rules = Vec::from_iter(rule_numbers.iter().map(rule));
        rules.sort_unstable_by_key(|rule| (Reverse(rule.count), rule.cell, rule.pattern));
        rule_numbers.extend(rules.iter().map(|rule| [rule.cell, rule.pattern]).zip(0..));

        let lemmas = survey.entries.iter().map(|entry| entry.words[LEMMA]);
        let paradigms = Groups::new(survey.words.len(), lemmas.clone().zip(0..));
        let followed = survey
            .entries
            .iter()
            .map(|entry| rule_numbers[&[entry.cell, entry.pattern]]);
        let rules_of_lemmas = Groups::of_sets(survey.words.len(), lemmas.zip(followed));
        let classes = Classes::new(&rules_of_lemmas, rules.len());
        Self {
            ranked: survey.ranked_patterns(),
            survey,
            paradigms,
            classes,
            rules,
            rule_numbers,
        }
    }

    pub(super) fn rule(&self, number: u32) -> Rule {
        self.rules[number as usize]
    }

    pub(super) fn find_rule(&self, cell: u32, pattern: u32) -> Option<u32> {
        self.rule_numbers.get(&[cell, pattern]).copied()
    }

    pub(super) fn rule_of(&self, entry: &Entry) -> u32 {
        self.rule_numbers[&[entry.cell, entry.pattern]]
    }

    pub(super) fn entries_of(&self, lemma: u32) -> impl Iterator<Item = &Entry> + Clone {
        self.paradigms
            .get(lemma)
            .iter()
            .map(|&entry| self.survey.entry(entry))
    }

    /// The entry of `lemma` that follows `rule`.
    pub(super) fn entry_with(&self, lemma: u32, rule: u32) -> Option<&Entry> {
        let Rule { cell, pattern, .. } = self.rule(rule);
        self.entries_of(lemma)
            .find(|entry| (entry.cell, entry.pattern) == (cell, pattern))
    }

    /// Whether any pattern is common. If none is, a rare one means nothing.
    pub(super) fn is_regular(&self) -> bool {
        const MIN_PAIRS: u32 = 3;
        self.ranked
            .first()
            .is_some_and(|&commonest| self.survey.frequency(commonest) >= MIN_PAIRS)
    }

    /// The lemma that stands for a class: a short one, but not so short that it has no stem.
    pub(super) fn model(&self, class: u32) -> u32 {
        const BEST_LENGTH: usize = 6;
        const MAX_CANDIDATES: usize = 50;
        let members = self.classes.members(class);
        let candidates = members
            .iter()
            .step_by(members.len().div_ceil(MAX_CANDIDATES));
        let oddness = |&&lemma: &&u32| {
            let word = self.survey.words.get(lemma);
            (
                word.contains([' ', '-', '.']),
                word.chars().count().abs_diff(BEST_LENGTH),
            )
        };
        *candidates
            .min_by_key(oddness)
            .expect("a class has a member")
    }
}
