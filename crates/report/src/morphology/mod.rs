//! Finds the rules, paradigms and inflection classes in a *survey*, a list's distinct entries.
//!
//! A *rule* is a set of tags (a *cell*) with the edit pattern that fills it: `V+PTCP` is
//! `ge…t → …en`. In a list without tags there is only one cell, so a rule is just a pattern. A
//! lemma's *paradigm* is all its entries, and its *class* is the lemmas that follow the same rules.
//! The searches for mistakes and for gaps both start from here.
//!
//! | file | job |
//! |---|---|
//! | `classes.rs` | sorting the lemmas into classes |
//! | `neighbours.rs` | finding the classes that are most like each |
//! | `prediction.rs` | how likely a class is to have a rule, going by those |
//! | `description.rs` | the classes in words, for a reader |

mod classes;
mod description;
mod neighbours;
mod prediction;

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

pub(crate) use self::classes::Classes;
pub use self::description::{Class, ClassForm, Outlier};
pub(crate) use self::neighbours::Neighbour;
pub(crate) use self::prediction::RuleVote;
use crate::groups::Groups;
use crate::ids::{CellId, ClassId, EntryId, Id, PatternId, RuleId, WordId};
use crate::survey::{Survey, SurveyEntry};

/// How many pairs must share a pattern before a list counts as having any regularity. It is set by
/// hand, and as low as it is so that short lists are checked too.
const MIN_PAIRS_OF_A_REGULARITY: u32 = 3;

/// The length in characters that is preferred for the lemma which stands for a class. It is set by
/// hand: a longer one is tiresome to read in a table, and a shorter one may have no clear stem.
const BEST_MODEL_LENGTH: usize = 6;

/// How many members of a class are considered as its *model*, the lemma that stands for it. It is
/// set by hand, and bounds the time, since the model is chosen anew for each proposed form.
const MAX_MODEL_CANDIDATES: usize = 50;

/// A cell, and a pattern that fills it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InflectionRule {
    pub(crate) cell: CellId,
    pub(crate) pattern: PatternId,
    /// How many entries follow the rule.
    pub(crate) entry_count: u32,
}

/// A survey, with its entries sorted by lemma, by rule and by class.
#[derive(Debug)]
pub(crate) struct Morphology {
    pub(crate) survey: Survey,
    /// All patterns, the commonest first.
    pub(crate) patterns_by_frequency: Vec<PatternId>,
    /// All rules, the commonest first.
    pub(crate) rules: Vec<InflectionRule>,
    rule_ids: FxHashMap<(CellId, PatternId), RuleId>,
    /// For each word, the entries that have it as their lemma.
    pub(crate) paradigms: Groups<WordId, EntryId>,
    pub(crate) classes: Classes<RuleId>,
}

impl Morphology {
    pub(crate) fn new(survey: Survey) -> Self {
        let rules = rules_by_frequency(&survey);
        let rule_ids: FxHashMap<(CellId, PatternId), RuleId> = rules
            .iter()
            .map(|rule| (rule.cell, rule.pattern))
            .zip(RuleId::all(rules.len()))
            .collect();

        let lemmas_with_entries = survey
            .numbered_entries()
            .map(|(id, entry)| (entry.lemma(), id));
        let paradigms = Groups::new(survey.words.len(), lemmas_with_entries);

        let lemmas_with_rules = survey
            .entries
            .iter()
            .map(|entry| (entry.lemma(), rule_ids[&(entry.cell, entry.pattern)]));
        let rules_of_lemmas = Groups::of_sets(survey.words.len(), lemmas_with_rules);
        let classes = Classes::new(&rules_of_lemmas, rules.len());

        Self {
            patterns_by_frequency: survey.patterns_by_frequency(),
            survey,
            rules,
            rule_ids,
            paradigms,
            classes,
        }
    }

    /// The rule with this `cell` and `pattern`, if any entry follows it.
    pub(crate) fn find_rule(&self, cell: CellId, pattern: PatternId) -> Option<RuleId> {
        self.rule_ids.get(&(cell, pattern)).copied()
    }

    /// How many entries fill `cell` by `pattern`.
    pub(crate) fn count_entries(&self, cell: CellId, pattern: PatternId) -> u32 {
        match self.find_rule(cell, pattern) {
            Some(rule) => self.rules[rule].entry_count,
            None => 0,
        }
    }

    /// The rule that `entry` follows.
    pub(crate) fn rule_of(&self, entry: &SurveyEntry) -> RuleId {
        self.rule_ids[&(entry.cell, entry.pattern)]
    }

    /// The entries of `lemma`, in the order of the list.
    pub(crate) fn entries_of(&self, lemma: WordId) -> impl Iterator<Item = &SurveyEntry> + Clone {
        let ids = self.paradigms.get(lemma);
        ids.iter().map(|&id| &self.survey.entries[id])
    }

    /// The first entry of `lemma` that follows `rule`.
    pub(crate) fn entry_following(&self, lemma: WordId, rule: RuleId) -> Option<&SurveyEntry> {
        let rule = self.rules[rule];
        self.entries_of(lemma)
            .find(|entry| entry.cell == rule.cell && entry.pattern == rule.pattern)
    }

    /// Whether any pattern is common. If none is, a rare one is no sign of a mistake.
    pub(crate) fn has_common_pattern(&self) -> bool {
        self.patterns_by_frequency
            .first()
            .is_some_and(|&commonest| self.survey.frequency(commonest) >= MIN_PAIRS_OF_A_REGULARITY)
    }

    /// The lemma that stands for a class, as *machen* might for the German weak verbs.
    pub(crate) fn model_of(&self, class: ClassId) -> WordId {
        let members = self.classes.members(class);
        let step = members.len().div_ceil(MAX_MODEL_CANDIDATES);
        let candidates = members.iter().copied().step_by(step);
        candidates
            .min_by_key(|&lemma| ModelFlaws::of(self.survey.words.text(lemma)))
            .expect("a class has a member")
    }
}

/// What makes a lemma a poor example of its class. The earlier field counts more.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ModelFlaws {
    /// Whether it is a phrase, a hyphenated compound or an abbreviation.
    has_several_parts: bool,
    distance_from_best_length: usize,
}

impl ModelFlaws {
    fn of(lemma: &str) -> Self {
        Self {
            has_several_parts: lemma.contains([' ', '-', '.']),
            distance_from_best_length: lemma.chars().count().abs_diff(BEST_MODEL_LENGTH),
        }
    }
}

/// The rules that the survey's entries follow, the commonest first.
fn rules_by_frequency(survey: &Survey) -> Vec<InflectionRule> {
    let mut entry_counts: FxHashMap<(CellId, PatternId), u32> = FxHashMap::default();
    for entry in &survey.entries {
        *entry_counts.entry((entry.cell, entry.pattern)).or_default() += 1;
    }
    let mut rules = Vec::with_capacity(entry_counts.len());
    for ((cell, pattern), entry_count) in entry_counts {
        rules.push(InflectionRule {
            cell,
            pattern,
            entry_count,
        });
    }
    // The cell and the pattern break ties, so that the order of the hash table does not show.
    rules.sort_unstable_by_key(|rule| (Reverse(rule.entry_count), rule.cell, rule.pattern));
    rules
}
