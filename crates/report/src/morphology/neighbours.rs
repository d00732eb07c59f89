//! Finds, for each inflection class, the classes that are most like it.
//!
//! A *rule* is a set of tags with an edit pattern, such as `V+PTCP` with `ge…t → …en`. A *class* is
//! the lemmas that have exactly the same rules. Its *neighbours* are the classes that have all or
//! most of those rules, whatever else they have. If a list lacks the participle of *holen*, that
//! lemma is in a class of its own, but the class of *machen* is its neighbour and shows what is
//! missing.
//!
//! Comparing all classes with each other would take quadratic time. Only those that share one of a
//! class's rarest rules are compared, and only so many of them, so a neighbour can be missed.

use rayon::prelude::*;

use crate::groups::Groups;
use crate::ids::{ClassId, Id, WordId};

// All the numbers in this file are set by hand. Higher limits find more neighbours in a list with
// very many classes, and take more time and memory.

/// How many neighbours are kept for each class.
const MAX_NEIGHBOURS: usize = 32;
/// How many of a class's rarest rules are used to look for neighbours. A *probe* goes through the
/// classes that have one such rule.
const PROBED_RULES: usize = 4;
/// How many of the classes that have such a rule are considered. The largest come first.
const MAX_CLASSES_PER_PROBE: usize = 400;
/// The fixed part of a probe's budget, which limits the total number of rules in the classes that
/// the probe yields.
const BASE_RULE_BUDGET: usize = 400;
/// How much that budget grows for each rule of the class whose neighbours are sought. A budget that
/// grows in this way keeps the whole search linear in the length of the list.
const RULE_BUDGET_PER_RULE: usize = 40;

/// The factor by which a neighbour's weight shrinks for each rule that it lacks. A higher one would
/// let large, distant classes outvote small, close ones.
pub(super) const DECAY_PER_LACKED_RULE: f32 = 0.15;
/// A neighbour that lacks more rules than this is too distant to vote in `prediction.rs`.
pub(super) const MAX_LACKED_RULES_OF_VOTER: u32 = 8;

/// A class that is like a given one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Neighbour {
    pub(crate) class: ClassId,
    /// How many lemmas the neighbour has. A class is also its own neighbour, but with one lemma
    /// less, so that no lemma is evidence for itself.
    pub(crate) lemma_count: u32,
    /// How many of the given class's rules the neighbour lacks.
    pub(crate) lacked_rules: u32,
}

impl Neighbour {
    /// How much the neighbour counts: one for each lemma, and less the more rules it lacks.
    pub(crate) fn weight(self) -> f32 {
        // All neighbours that are too distant to vote decay alike, and so are ordered by size.
        let decay_steps = self.lacked_rules.min(MAX_LACKED_RULES_OF_VOTER + 1);
        // `powi` may round differently from one platform to the next, and a loop does not.
        let mut decay = 1.0;
        for _ in 0..decay_steps {
            decay *= DECAY_PER_LACKED_RULE;
        }
        self.lemma_count as f32 * decay
    }
}

/// The neighbours of each class in descending order of weight, found on rayon's threads. There are
/// `rule_count` rules, and each class has its `rules` with the commonest first.
pub(super) fn find_all<R: Id>(
    rules: &Groups<ClassId, R>,
    members: &Groups<ClassId, WordId>,
    rule_count: usize,
) -> Vec<Box<[Neighbour]>> {
    let search = NeighbourSearch {
        rules,
        members,
        classes_with_rule: rules.inverted(rule_count),
    };
    let classes = (0..rules.len()).into_par_iter().map(ClassId::from_position);
    classes
        .map_init(
            || vec![false; rule_count],
            |rule_marks, class| search.neighbours_of(class, rule_marks),
        )
        .collect()
}

/// What all threads of the search share.
struct NeighbourSearch<'c, R> {
    rules: &'c Groups<ClassId, R>,
    members: &'c Groups<ClassId, WordId>,
    /// For each rule, the classes that have it, the largest first.
    classes_with_rule: Groups<R, ClassId>,
}

impl<R: Id> NeighbourSearch<'_, R> {
    /// The neighbours of one class. `rule_marks` is scratch space with a place for each rule. It is
    /// all false before and after the call.
    fn neighbours_of(&self, class: ClassId, rule_marks: &mut [bool]) -> Box<[Neighbour]> {
        self.mark_rules(class, rule_marks, true);
        let mut weighted: Vec<(f32, Neighbour)> = Vec::new();
        for candidate in self.candidates(class) {
            let neighbour = self.compare(class, candidate, rule_marks);
            if neighbour.lemma_count > 0 {
                weighted.push((neighbour.weight(), neighbour));
            }
        }
        self.mark_rules(class, rule_marks, false);

        weighted.sort_by(|(left_weight, left), (right_weight, right)| {
            let heavier_first = right_weight.total_cmp(left_weight);
            heavier_first.then(left.lacked_rules.cmp(&right.lacked_rules))
        });
        weighted.truncate(MAX_NEIGHBOURS);
        weighted.iter().map(|&(_, neighbour)| neighbour).collect()
    }

    /// Sets the place of each rule of `class` to `mark`: true marks the rules, and false clears
    /// them.
    fn mark_rules(&self, class: ClassId, rule_marks: &mut [bool], mark: bool) {
        for rule in self.rules.get(class) {
            rule_marks[rule.position()] = mark;
        }
    }

    /// `class` itself, and some of the classes that share one of its rarest rules.
    fn candidates(&self, class: ClassId) -> Vec<ClassId> {
        let rules = self.rules.get(class);
        // A rule that no other class has, such as a typo's, leads nowhere and is passed over.
        let probes = rules
            .iter()
            .rev()
            .map(|&rule| self.classes_with_rule.get(rule))
            .filter(|sharing_classes| sharing_classes.len() > 1);

        let mut candidates = vec![class];
        for sharing_classes in probes.take(PROBED_RULES) {
            let mut budget = BASE_RULE_BUDGET + RULE_BUDGET_PER_RULE * rules.len();
            for &other in sharing_classes.iter().take(MAX_CLASSES_PER_PROBE) {
                let cost = self.rules.get(other).len();
                if cost <= budget {
                    budget -= cost;
                    candidates.push(other);
                }
            }
        }
        candidates.sort_unstable();
        candidates.dedup();
        candidates
    }

    /// Describes `other` as a neighbour of `class`, whose rules are marked in `rule_marks`.
    fn compare(&self, class: ClassId, other: ClassId, rule_marks: &[bool]) -> Neighbour {
        let other_rules = self.rules.get(other).iter();
        let shared_rules = other_rules
            .filter(|rule| rule_marks[rule.position()])
            .count();
        let mut lemma_count = self.members.get(other).len();
        if other == class {
            lemma_count -= 1;
        }
        Neighbour {
            class: other,
            lemma_count: lemma_count as u32,
            lacked_rules: (self.rules.get(class).len() - shared_rules) as u32,
        }
    }
}
