//! A neural transition-based transducer, after Makarov and Clematide (2018), with a feed-forward
//! network in place of their recurrent one. It gives the probability of a script edit by edit: first
//! the edit's kind, and then which unit to insert.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::features::{self, Feature, History};
use super::network::{Choice, Network, class_costs};
use super::script::{Edit, word_read_by};
use super::sgd::Trainer;
use super::units::{EDGE, Unit};
use super::vector::Vector;

const KEEP: usize = 0;
const DELETE: usize = 1;
const INSERT: usize = 2;
const END: usize = 3;
/// The classes from here on are the units to insert, and one for all others.
const FIRST_UNIT: usize = 4;
const MAX_INSERTABLE: usize = 500;
const MAX_AFFIX: usize = 5;

#[derive(Debug)]
pub(super) struct Transducer {
    pub(super) network: Network,
    /// Sorted.
    pub(super) insertable: Vec<Unit>,
}

fn kinds(is_at_end: bool) -> Range<usize> {
    if is_at_end { INSERT..END + 1 } else { KEEP..INSERT + 1 }
}

/// Calls `visit` with each edit of a script, or `None` for its end, and the features before it.
fn for_each_step(script: &[Edit], mut visit: impl FnMut(&[Feature], Option<Edit>, bool)) {
    let word = word_read_by(script);
    let (mut found, mut history, mut at) = (Vec::new(), History::default(), 0);
    features::of_word(&word, MAX_AFFIX, |feature| found.push(feature));
    let shared = found.len();
    for edit in script.iter().copied().map(Some).chain([None]) {
        found.truncate(shared);
        features::of_place(&word, at, |feature| found.push(feature));
        history.features(word.get(at).copied().unwrap_or(EDGE), |feature| found.push(feature));
        visit(&found, edit, at == word.len());
        if let Some(edit) = edit {
            history = history.then(edit);
            at += usize::from(edit.read().is_some());
        }
    }
}

impl Transducer {
    pub(super) fn classes(insertable: usize) -> usize {
        FIRST_UNIT + insertable + 1
    }

    /// `advance` is told each share of the work as it is done.
    pub(super) fn train(scripts: &[Vec<Edit>], seed: u64, advance: &dyn Fn(f32)) -> Self {
        let insertable = most_inserted(scripts);
        let mut counts = FxHashMap::default();
        for script in scripts {
            for_each_step(script, |found, _, _| {
                found.iter().for_each(|&f| *counts.entry(f).or_default() += 1)
            });
        }
        advance(0.15);
        let (size, classes) = ((2 * scripts.len()).max(20_000), Self::classes(insertable.len()));
        let mut trainer = Trainer::new(counts, size, classes, seed);
        for script in scripts {
            for_each_step(script, |found, edit, is_at_end| {
                trainer.add(found, choices(edit, is_at_end, &insertable));
            });
        }
        advance(0.15);
        Self { network: trainer.train(&|share| advance(0.7 * share)), insertable }
    }
}

/// Sorted by unit.
fn most_inserted(scripts: &[Vec<Edit>]) -> Vec<Unit> {
    let mut counts = FxHashMap::<Unit, usize>::default();
    for edit in scripts.iter().flatten() {
        if let Edit::Insert(unit) = *edit {
            *counts.entry(unit).or_default() += 1;
        }
    }
    let mut units = Vec::from_iter(counts.keys().copied());
    units.sort_unstable_by_key(|unit| (Reverse(counts[unit]), *unit));
    units.truncate(MAX_INSERTABLE);
    units.sort_unstable();
    units
}

fn units(insertable: &[Unit]) -> Range<usize> {
    FIRST_UNIT..Transducer::classes(insertable.len())
}

fn choices(edit: Option<Edit>, is_at_end: bool, insertable: &[Unit]) -> [Option<Choice>; 2] {
    let (kind, unit) = match edit {
        Some(Edit::Keep(_)) => (KEEP, None),
        Some(Edit::Delete(_)) => (DELETE, None),
        Some(Edit::Insert(unit)) => (INSERT, Some(unit)),
        None => (END, None),
    };
    let place = |unit| insertable.binary_search(&unit).unwrap_or(insertable.len());
    [
        Some(Choice { among: kinds(is_at_end), right: kind }),
        unit.map(|unit| Choice { among: units(insertable), right: FIRST_UNIT + place(unit) }),
    ]
}

/// Scores the edits of one word, and caches the sums of embeddings that its steps share.
pub(super) struct Scorer<'a> {
    transducer: &'a Transducer,
    word: &'a [Unit],
    at: usize,
    word_sum: Vector,
    place_sums: Vec<Option<Vector>>,
    sum: Vector,
    found: Vec<Feature>,
    costs: Vec<f32>,
}

impl<'a> Scorer<'a> {
    pub(super) fn new(transducer: &'a Transducer, word: &'a [Unit]) -> Self {
        let mut found = Vec::with_capacity(32);
        features::of_word(word, MAX_AFFIX, |feature| found.push(feature));
        let word_sum = transducer.network.sum(Vector::ZERO, &found);
        let place_sums = vec![None; word.len() + 1];
        Self {
            transducer,
            word,
            at: 0,
            word_sum,
            place_sums,
            sum: Vector::ZERO,
            found,
            costs: Vec::new(),
        }
    }

    /// The cost of a script that reads the word.
    pub(super) fn cost(&mut self, script: &[Edit]) -> f32 {
        let (mut history, mut at, mut cost) = (History::default(), 0, 0.0);
        for edit in script.iter().copied().map(Some).chain([None]) {
            self.consider(at, &history);
            let choices = choices(edit, at == self.word.len(), &self.transducer.insertable);
            for Choice { among, right } in choices.into_iter().flatten() {
                cost += self.costs(among.clone())[right - among.start];
            }
            if let Some(edit) = edit {
                history = history.then(edit);
                at += usize::from(edit.read().is_some());
            }
        }
        cost
    }

    /// Turns to the step that follows `history`, with `at` units read.
    pub(super) fn consider(&mut self, at: usize, history: &History) {
        let (network, found) = (&self.transducer.network, &mut self.found);
        self.at = at;
        let place_sum = match &mut self.place_sums[at] {
            Some(known) => known,
            unknown => {
                found.clear();
                features::of_place(self.word, at, |feature| found.push(feature));
                unknown.insert(network.sum(self.word_sum, found))
            }
        };
        found.clear();
        let next = self.word.get(at).copied().unwrap_or(EDGE);
        history.features(next, |feature| found.push(feature));
        self.sum = network.sum(*place_sum, found);
    }

    fn costs(&mut self, among: Range<usize>) -> &[f32] {
        class_costs(&self.transducer.network.outputs[among], &self.sum, &mut self.costs);
        &self.costs
    }

    /// The costs of keeping, deleting, inserting and ending.
    pub(super) fn kind_costs(&mut self) -> [f32; FIRST_UNIT] {
        let (mut costs, among) = ([f32::INFINITY; FIRST_UNIT], kinds(self.at == self.word.len()));
        costs[among.clone()].copy_from_slice(self.costs(among));
        costs
    }

    /// What each unit costs once an insertion is chosen.
    pub(super) fn unit_costs(&mut self) -> impl Iterator<Item = (Unit, f32)> {
        let transducer = self.transducer;
        transducer
            .insertable
            .iter()
            .copied()
            .zip(self.costs(units(&transducer.insertable)).iter().copied())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rare_unit_that_is_often_inserted_can_be_inserted() {
        // Units are numbered by how common they are in the whole list.
        let once_each = Vec::from_iter((3..700).map(Edit::Insert));
        let units = most_inserted(&[once_each, vec![Edit::Insert(900); 2]]);
        assert_eq!((units.len(), units.last()), (MAX_INSERTABLE, Some(&900)));
    }
}
