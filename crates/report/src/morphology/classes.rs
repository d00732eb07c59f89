//! Sorts lemmas into inflection classes.
//!
//! A *class* is all the lemmas that have exactly the same rules, and so differ only in their stems,
//! as *machen*, *holen* and *sagen* do. A lemma with one irregular or missing form is in another
//! class, but its *neighbours*, the classes with nearly the same rules, still say what to expect.
//!
//! A *rule* is usually a set of tags with the edit pattern that fills it, such as `V+PTCP` with
//! `ge…t → …en`. The type of a rule is generic, because the check for wrong tags passes sets of
//! tags alone, to learn which of them go together.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::neighbours::{self, Neighbour};
use crate::groups::Groups;
use crate::ids::{ClassId, Id, WordId};

// The next four limits choose the neighbours from which `Classes::likely_missing_rules` takes its
// rules. They are set by hand. That function is called for each doubtful entry of a lemma, so wider
// limits would offer more corrections but make large paradigms slow.

/// How many neighbours are asked.
const MAX_ASKED_NEIGHBOURS: usize = 4;
/// How many of the class's rules such a neighbour may lack.
const MAX_LACKED_RULES: u32 = 2;
/// How many more rules than the class it may have.
const MAX_SURPLUS_RULES: usize = 16;
/// How many rules it may have in all.
const MAX_NEIGHBOUR_RULES: usize = 1000;

/// The classes of a list's lemmas, the largest first. `R` is the id of a rule.
#[derive(Debug)]
pub(crate) struct Classes<R> {
    /// Each class's rules, in ascending order.
    rules: Groups<ClassId, R>,
    /// Each class's lemmas, in ascending order.
    members: Groups<ClassId, WordId>,
    /// The class of each word. It means nothing for a word that is no lemma.
    class_of_word: Vec<ClassId>,
    /// Each class's neighbours, in descending order of `Neighbour::weight`.
    neighbours: Vec<Box<[Neighbour]>>,
}

/// The lemmas that have one set of rules, before the classes are numbered.
#[derive(Clone, Copy)]
struct ClassTally {
    first_lemma: WordId,
    lemma_count: u32,
}

impl<R: Id> Classes<R> {
    /// `rules_of_lemmas` has each word's rules in ascending order, and none for a word that is no
    /// lemma. There are `rule_count` rules, which must be numbered from the commonest on.
    pub(crate) fn new(rules_of_lemmas: &Groups<WordId, R>, rule_count: usize) -> Self {
        let lemmas = rules_of_lemmas
            .keys()
            .filter(|&word| !rules_of_lemmas.get(word).is_empty());

        let mut tallies: FxHashMap<&[R], ClassTally> = FxHashMap::default();
        for lemma in lemmas.clone() {
            let tally = tallies
                .entry(rules_of_lemmas.get(lemma))
                .or_insert(ClassTally {
                    first_lemma: lemma,
                    lemma_count: 0,
                });
            tally.lemma_count += 1;
        }
        let first_lemmas = first_lemmas_by_class_size(tallies.values().copied().collect());
        let class_count = first_lemmas.len();

        // The first lemma of each class gets the class's id, and the other lemmas then copy that
        // id.
        let mut class_of_word = vec![ClassId::from_position(0); rules_of_lemmas.len()];
        for class in ClassId::all(class_count) {
            class_of_word[first_lemmas[class]] = class;
        }
        for lemma in lemmas.clone() {
            let first_lemma = tallies[rules_of_lemmas.get(lemma)].first_lemma;
            class_of_word[lemma] = class_of_word[first_lemma];
        }

        let classes_with_rules = ClassId::all(class_count).flat_map(|class| {
            let rules = rules_of_lemmas.get(first_lemmas[class]);
            rules.iter().map(move |&rule| (class, rule))
        });
        let rules = Groups::new(class_count, classes_with_rules);
        let classes_with_lemmas = lemmas.map(|lemma| (class_of_word[lemma], lemma));
        let members = Groups::new(class_count, classes_with_lemmas);
        let neighbours = neighbours::find_all(&rules, &members, rule_count);
        Self {
            rules,
            members,
            class_of_word,
            neighbours,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    /// All classes, the largest first.
    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = ClassId> + Clone {
        self.members.keys()
    }

    /// The class that `lemma` is in.
    pub(crate) fn class_of(&self, lemma: WordId) -> ClassId {
        self.class_of_word[lemma]
    }

    /// The lemmas of `class`, in the order in which the list first has those words.
    pub(crate) fn members(&self, class: ClassId) -> &[WordId] {
        self.members.get(class)
    }

    /// The rules of `class`, the commonest first.
    pub(crate) fn rules(&self, class: ClassId) -> &[R] {
        self.rules.get(class)
    }

    pub(crate) fn has_rule(&self, class: ClassId, rule: R) -> bool {
        self.rules(class).binary_search(&rule).is_ok()
    }

    /// The rules that `class` has and `other` lacks.
    pub(crate) fn rules_beyond(&self, class: ClassId, other: ClassId) -> impl Iterator<Item = R> {
        let rules = self.rules(class).iter().copied();
        rules.filter(move |&rule| !self.has_rule(other, rule))
    }

    /// The classes that are most like `class`, in descending order of `Neighbour::weight`.
    pub(crate) fn neighbours(&self, class: ClassId) -> &[Neighbour] {
        &self.neighbours[class]
    }

    /// The rules that `class` lacks although a very similar class has them. If one of a lemma's
    /// forms is misspelt, the rule that it should have followed is likely among these.
    pub(crate) fn likely_missing_rules(&self, class: ClassId) -> impl Iterator<Item = R> {
        self.neighbours(class)
            .iter()
            .filter(move |neighbour| self.is_very_similar(class, neighbour))
            .take(MAX_ASKED_NEIGHBOURS)
            .flat_map(move |neighbour| self.rules_beyond(neighbour.class, class))
    }

    /// Whether `neighbour` is another class with nearly all the rules of `class`, and few more.
    fn is_very_similar(&self, class: ClassId, neighbour: &Neighbour) -> bool {
        let max_rules = MAX_NEIGHBOUR_RULES.min(self.rules(class).len() + MAX_SURPLUS_RULES);
        neighbour.class != class
            && neighbour.lacked_rules <= MAX_LACKED_RULES
            && self.rules(neighbour.class).len() <= max_rules
    }
}

/// The first lemma of each class, with the largest class first. This order numbers the classes.
fn first_lemmas_by_class_size(mut tallies: Vec<ClassTally>) -> Vec<WordId> {
    tallies.sort_unstable_by_key(|tally| (Reverse(tally.lemma_count), tally.first_lemma));
    tallies.iter().map(|tally| tally.first_lemma).collect()
}
