//! A neural transition-based transducer, after Makarov and Clematide (2018), with a feed-forward
//! network in place of their recurrent one. It gives the probability of a script edit by edit: first
//! the edit's kind, and then which unit to insert.

use std::ops::Range;

use crate::guess::features::context::Context;
use crate::guess::features::extractor::Extractor;
use crate::guess::features::history::History;
use crate::guess::frequency::commonest;
use crate::guess::network::sgd::{self, Settings, Visit};
use crate::guess::network::vector::Vector;
use crate::guess::network::{Choice, Feature, Network, class_costs};
use crate::guess::script::{Edit, View, word_read_by};
use crate::guess::units::Unit;

const KEEP: usize = 0;
const DELETE: usize = 1;
const INSERT: usize = 2;
const END: usize = 3;
/// The classes from here on are the units to insert, and one for all others.
const FIRST_UNIT: usize = 4;
const MAX_INSERTABLE: usize = 500;

#[derive(Debug)]
pub(crate) struct Transducer {
    pub(crate) view: View,
    pub(crate) network: Network,
    /// Sorted.
    pub(crate) insertable: Vec<Unit>,
}

/// A pair to learn from.
pub(crate) struct Example<'a> {
    pub(crate) script: &'a [Edit],
    pub(crate) context: &'a Context,
}

fn kinds(is_at_end: bool) -> Range<usize> {
    if is_at_end {
        INSERT..END + 1
    } else {
        KEEP..INSERT + 1
    }
}

/// Each edit of a script, or `None` for its end, with the units read and the history before it.
fn steps(script: &[Edit], vowels: &[bool]) -> impl Iterator<Item = (Option<Edit>, usize, History)> {
    let edits = script.iter().copied().map(Some).chain([None]);
    edits.scan((0, History::default()), |(at, history), edit| {
        let step = (edit, *at, *history);
        if let Some(edit) = edit {
            *history = history.then(edit, vowels);
            *at += usize::from(edit.read().is_some());
        }
        Some(step)
    })
}

impl Transducer {
    pub(crate) fn classes(insertable: usize) -> usize {
        FIRST_UNIT + insertable + 1
    }

    /// `advance` is told each share of the work as it is done.
    pub(crate) fn train(
        examples: &[Example<'_>],
        vowels: &[bool],
        view: View,
        settings: Settings,
        advance: &dyn Fn(f32),
    ) -> Self {
        let insertable = most_inserted(examples.iter().flat_map(|example| view.of(example.script)));
        let describe = |example: &Example<'_>, visit: &mut Visit<'_>| {
            let script = view.of(example.script);
            let extractor = Extractor::new(word_read_by(&script), example.context, vowels, view);
            let mut found = Vec::with_capacity(128);
            extractor.of_word(&mut found);
            let shared = found.len();
            for (edit, at, history) in steps(&script, vowels) {
                found.truncate(shared);
                extractor.of_place(at, &mut found);
                extractor.of_step(at, &history, &mut found);
                visit(
                    &found,
                    &mut choices(edit, at == extractor.word.len(), &insertable),
                );
            }
        };
        let network = sgd::train(
            examples,
            describe,
            Self::classes(insertable.len()),
            settings,
            advance,
        );
        Self {
            view,
            network,
            insertable,
        }
    }
}

/// Sorted by unit.
fn most_inserted(edits: impl Iterator<Item = Edit>) -> Vec<Unit> {
    let inserted = edits
        .filter(|edit| !edit.is_keep())
        .filter_map(Edit::written);
    let mut units = commonest(inserted, MAX_INSERTABLE);
    units.sort_unstable();
    units
}

fn units(insertable: &[Unit]) -> Range<usize> {
    FIRST_UNIT..Transducer::classes(insertable.len())
}

fn choices(
    edit: Option<Edit>,
    is_at_end: bool,
    insertable: &[Unit],
) -> impl Iterator<Item = Choice> + use<> {
    let (kind, unit) = match edit {
        Some(Edit::Keep(_)) => (KEEP, None),
        Some(Edit::Delete(_)) => (DELETE, None),
        Some(Edit::Insert(unit)) => (INSERT, Some(unit)),
        None => (END, None),
    };
    let place = |unit| insertable.binary_search(&unit).unwrap_or(insertable.len());
    [
        Some(Choice {
            among: kinds(is_at_end),
            right: kind,
        }),
        unit.map(|unit| Choice {
            among: units(insertable),
            right: FIRST_UNIT + place(unit),
        }),
    ]
    .into_iter()
    .flatten()
}

/// Scores the edits of one word, and caches the sums of embeddings that its steps share.
pub(crate) struct Scorer<'a> {
    transducer: &'a Transducer,
    pub(crate) extractor: Extractor<'a>,
    at: usize,
    word_sum: Vector,
    place_sums: Vec<Option<Vector>>,
    sum: Vector,
    found: Vec<Feature>,
    costs: Vec<f32>,
}

impl<'a> Scorer<'a> {
    /// `word` is already in the direction of the transducer's view.
    pub(crate) fn new(
        transducer: &'a Transducer,
        word: Vec<Unit>,
        context: &'a Context,
        vowels: &'a [bool],
    ) -> Self {
        let place_sums = vec![None; word.len() + 1];
        let extractor = Extractor::new(word, context, vowels, transducer.view);
        let mut found = Vec::with_capacity(64);
        extractor.of_word(&mut found);
        let word_sum = transducer.network.sum(Vector::ZERO, &found);
        Self {
            transducer,
            extractor,
            at: 0,
            word_sum,
            place_sums,
            sum: Vector::ZERO,
            found,
            costs: Vec::new(),
        }
    }

    /// The cost of a script that reads the word.
    pub(crate) fn cost(&mut self, script: &[Edit]) -> f32 {
        let mut cost = 0.0;
        for (edit, at, history) in steps(script, self.extractor.vowels) {
            self.consider(at, &history);
            let choices = choices(
                edit,
                at == self.extractor.word.len(),
                &self.transducer.insertable,
            );
            for Choice { among, right } in choices {
                cost += self.costs(among.clone())[right - among.start];
            }
        }
        cost
    }

    /// Turns to the step that follows `history`, with `at` units read.
    pub(crate) fn consider(&mut self, at: usize, history: &History) {
        let (network, found) = (&self.transducer.network, &mut self.found);
        self.at = at;
        let place_sum = match &mut self.place_sums[at] {
            Some(known) => known,
            unknown => {
                found.clear();
                self.extractor.of_place(at, found);
                unknown.insert(network.sum(self.word_sum, found))
            }
        };
        found.clear();
        self.extractor.of_step(at, history, found);
        self.sum = network.sum(*place_sum, found);
    }

    fn costs(&mut self, among: Range<usize>) -> &[f32] {
        class_costs(
            &self.transducer.network.outputs[among],
            &self.sum,
            &mut self.costs,
        );
        &self.costs
    }

    /// The costs of keeping, deleting, inserting and ending.
    pub(crate) fn kind_costs(&mut self) -> [f32; FIRST_UNIT] {
        let among = kinds(self.at == self.extractor.word.len());
        let mut costs = [f32::INFINITY; FIRST_UNIT];
        costs[among.clone()].copy_from_slice(self.costs(among));
        costs
    }

    /// What each unit costs once an insertion is chosen.
    pub(crate) fn unit_costs(&mut self) -> impl Iterator<Item = (Unit, f32)> {
        let insertable = &self.transducer.insertable;
        insertable
            .iter()
            .copied()
            .zip(self.costs(units(insertable)).iter().copied())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rare_unit_that_is_often_inserted_can_be_inserted() {
        // Units are numbered by how common they are in the whole list.
        let units = most_inserted((3..700).chain([900, 900]).map(Edit::Insert));
        assert_eq!((units.len(), units.last()), (MAX_INSERTABLE, Some(&900)));
    }
}
