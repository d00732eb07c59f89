//! An inflection class is the lemmas that have the very same rules, and so differ only in their
//! stems. What a class should have is predicted from its nearest neighbours, as in collaborative
//! filtering.

use std::cmp::Reverse;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::groups::Groups;

const MAX_NEIGHBOURS: usize = 32;
/// Neighbours are sought among the classes that share one of this many rarest rules.
const PROBED_RULES: usize = 4;
/// For each such rule, the search reads this many rules for each that the class has, and the
/// fixed number besides. That keeps the whole search linear in the list.
const READS_PER_RULE: usize = 40;
const FIXED_READS: usize = 400;
/// A neighbour counts this much less for each rule that it lacks.
const DECAY: f32 = 0.15;
/// One that lacks more predicts nothing.
const MAX_LACKS: u32 = 8;

/// Classes are numbered by size, the largest first.
#[derive(Debug, Default)]
pub(crate) struct Classes {
    rules: Groups,
    members: Groups,
    /// For each word. It means nothing for one that is no lemma.
    class_of: Vec<u32>,
    /// For each class, by falling weight.
    neighbours: Vec<Box<[Neighbour]>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Neighbour {
    pub(crate) class: u32,
    /// How many lemmas it has. A class is its own neighbour, with one lemma less.
    pub(crate) lemmas: u32,
    /// How many of the other class's rules it lacks.
    pub(crate) lacks: u32,
}

impl Neighbour {
    /// Its lemmas, each counting less the more rules it lacks.
    pub(crate) fn weight(self) -> f32 {
        self.lemmas as f32
            * (0..self.lacks.min(MAX_LACKS + 1))
                .map(|_| DECAY)
                .product::<f32>()
    }
}

impl Classes {
    /// `paradigms` has each word's rules in ascending order, and the rules are numbered below
    /// `rule_count` from the commonest on.
    pub(crate) fn new(paradigms: &Groups, rule_count: usize) -> Self {
        let lemmas = (0..paradigms.len() as u32).filter(|&word| !paradigms.get(word).is_empty());
        // For each set of rules, how many lemmas have it, and the first of them.
        let mut found = FxHashMap::<&[u32], (u32, u32)>::default();
        for lemma in lemmas.clone() {
            found.entry(paradigms.get(lemma)).or_insert((0, lemma)).0 += 1;
        }
        let mut ranked = Vec::from_iter(found.values().copied());
        ranked.sort_unstable_by_key(|&(size, first)| (Reverse(size), first));
        let mut class_of = vec![0; paradigms.len()];
        (0..)
            .zip(&ranked)
            .for_each(|(class, &(_, first))| class_of[first as usize] = class);
        for lemma in lemmas.clone() {
            class_of[lemma as usize] = class_of[found[paradigms.get(lemma)].1 as usize];
        }
        let rules = (0..).zip(&ranked).flat_map(|(class, &(_, first))| {
            paradigms.get(first).iter().map(move |&rule| (class, rule))
        });
        let members = lemmas.map(|lemma| (class_of[lemma as usize], lemma));
        let [rules, members] = [
            Groups::new(ranked.len(), rules),
            Groups::new(ranked.len(), members),
        ];
        let mut classes = Self {
            rules,
            members,
            class_of,
            neighbours: Vec::new(),
        };
        classes.neighbours = classes.find_neighbours(rule_count);
        classes
    }

    fn find_neighbours(&self, rule_count: usize) -> Vec<Box<[Neighbour]>> {
        let having = Groups::new(
            rule_count,
            self.rules.pairs().map(|(class, rule)| (rule, class)),
        );
        let search = |is_own: &mut Vec<bool>, class| {
            self.nearest(class, self.candidates(class, &having), is_own)
        };
        (0..self.len() as u32)
            .into_par_iter()
            .map_init(|| vec![false; rule_count], search)
            .collect()
    }

    /// `class`, and some that share its rarest rules. `having` has each rule's classes.
    fn candidates(&self, class: u32, having: &Groups) -> Vec<u32> {
        let (own, mut candidates) = (self.rules(class), vec![class]);
        let shared = own
            .iter()
            .rev()
            .map(|&rule| having.get(rule))
            .filter(|all| all.len() > 1);
        for others in shared.take(PROBED_RULES) {
            let mut reads_left = FIXED_READS + READS_PER_RULE * own.len();
            for &other in others.iter().take(FIXED_READS) {
                if let Some(fewer) = reads_left.checked_sub(self.rules(other).len()) {
                    reads_left = fewer;
                    candidates.push(other);
                }
            }
        }
        candidates.sort_unstable();
        candidates.dedup();
        candidates
    }

    /// `is_own` is scratch with a place for each rule, all false before and after.
    fn nearest(&self, class: u32, candidates: Vec<u32>, is_own: &mut [bool]) -> Box<[Neighbour]> {
        let own = self.rules(class);
        own.iter().for_each(|&rule| is_own[rule as usize] = true);
        let mut found = Vec::from_iter(candidates.into_iter().filter_map(|other| {
            let shared = self
                .rules(other)
                .iter()
                .filter(|&&rule| is_own[rule as usize])
                .count();
            let lemmas = (self.members(other).len() - usize::from(other == class)) as u32;
            let neighbour = Neighbour {
                class: other,
                lemmas,
                lacks: (own.len() - shared) as u32,
            };
            (lemmas > 0).then(|| (neighbour.weight(), neighbour))
        }));
        own.iter().for_each(|&rule| is_own[rule as usize] = false);
        found.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.lacks.cmp(&b.1.lacks)));
        found
            .into_iter()
            .take(MAX_NEIGHBOURS)
            .map(|(_, neighbour)| neighbour)
            .collect()
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn of(&self, lemma: u32) -> u32 {
        self.class_of[lemma as usize]
    }

    /// In ascending order.
    pub(crate) fn rules(&self, class: u32) -> &[u32] {
        self.rules.get(class)
    }

    pub(crate) fn has(&self, class: u32, rule: u32) -> bool {
        self.rules(class).binary_search(&rule).is_ok()
    }

    /// The rules of `class` that `other` lacks.
    pub(crate) fn beyond(&self, class: u32, other: u32) -> impl Iterator<Item = u32> {
        self.rules(class)
            .iter()
            .copied()
            .filter(move |&rule| !self.has(other, rule))
    }

    /// Some rules that the nearest classes have and `class` lacks.
    pub(crate) fn missing(&self, class: u32) -> impl Iterator<Item = u32> {
        const MAX_CLASSES: usize = 4;
        const MAX_SURPLUS: usize = 16;
        const NEAR: u32 = 2;
        // This is asked for each of a lemma's entries, so its time must have a bound.
        const MAX_SIZE: usize = 1000;
        let max_size = MAX_SIZE.min(self.rules(class).len() + MAX_SURPLUS);
        let is_near = move |n: &&Neighbour| {
            n.class != class && n.lacks <= NEAR && self.rules(n.class).len() <= max_size
        };
        let near = self
            .neighbours(class)
            .iter()
            .filter(is_near)
            .take(MAX_CLASSES);
        near.flat_map(move |neighbour| self.beyond(neighbour.class, class))
    }

    pub(crate) fn members(&self, class: u32) -> &[u32] {
        self.members.get(class)
    }

    pub(crate) fn neighbours(&self, class: u32) -> &[Neighbour] {
        &self.neighbours[class as usize]
    }

    /// A lower bound on the log-odds that the neighbours of `class` give any of its own rules.
    pub(crate) fn min_log_odds(&self, class: u32) -> f32 {
        let (mut having, mut lacking) = (0.0, 0.0);
        for neighbour in self.neighbours(class) {
            match neighbour.lacks {
                0 => having += neighbour.weight(),
                _ => lacking += neighbour.weight() / DECAY,
            }
        }
        log_odds(having, lacking)
    }

    /// What the neighbours of `class` predict, if its rule `left_out` is not held against them.
    pub(crate) fn prediction(&self, class: u32, left_out: Option<u32>) -> Prediction<'_> {
        const MIN_WEIGHT: f32 = 0.01;
        let has_context = self.rules(class).len() > usize::from(left_out.is_some());
        let near = self
            .neighbours(class)
            .iter()
            .filter(|n| has_context && n.lacks <= MAX_LACKS);
        let vote = |neighbour: &Neighbour| {
            let is_excused = left_out.is_some_and(|rule| !self.has(neighbour.class, rule));
            (
                neighbour.class,
                neighbour.weight() / if is_excused { DECAY } else { 1.0 },
            )
        };
        let votes = Vec::from_iter(near.map(vote).filter(|vote| vote.1 >= MIN_WEIGHT));
        Prediction {
            classes: self,
            lemmas: votes.iter().map(|vote| vote.1).sum(),
            votes,
        }
    }
}

/// A weighted vote of a class's neighbours on which rules it has.
pub(crate) struct Prediction<'c> {
    classes: &'c Classes,
    /// Each voting class with its weight.
    votes: Vec<(u32, f32)>,
    /// How many lemmas it rests on, the less alike counting less.
    lemmas: f32,
}

impl Prediction<'_> {
    /// The log-odds that the class has `rule`, which are 0 where nothing is known.
    pub(crate) fn log_odds(&self, rule: u32) -> f32 {
        let having = self
            .votes
            .iter()
            .filter(|(class, _)| self.classes.has(*class, rule));
        let having = having.map(|vote| vote.1).sum();
        log_odds(having, (self.lemmas - having).max(0.0))
    }
}

fn log_odds(having: f32, lacking: f32) -> f32 {
    const MAX: f32 = 5.0;
    libm::logf((having + 0.5) / (lacking + 0.5)).clamp(-MAX, MAX)
}
