//! A neural transducer, which learns the probability of a script edit by edit. It follows Makarov
//! and Clematide (2018), with a feed-forward network in place of their recurrent one.
//!
//! At each *step* of a script the network makes up to two choices. First it chooses the kind of
//! edit: keep, delete, insert, or end the script. For an insertion it then chooses the unit. Both
//! kinds and units are classes of the one network.
//!
//! This file lays out those classes and trains the network. `scorer.rs` uses it.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use std::ops::Range;

use ntvit_learn::frequency::commonest;
use ntvit_learn::network::{Choice, InstanceSink, Network, SgdSettings};

use crate::guess::features::context::WordContext;
use crate::guess::features::extractor::FeatureExtractor;
use crate::guess::features::history::History;
use crate::guess::script::{Edit, View, word_read_by};
use crate::guess::units::Unit;

// The first classes are the kinds of edit. In this order, the kinds that are possible within the
// word are one range, and those that are possible at its end are another.
const KEEP_CLASS: usize = 0;
const DELETE_CLASS: usize = 1;
const INSERT_CLASS: usize = 2;
const END_CLASS: usize = 3;
/// The classes of keeping, deleting and inserting.
pub(super) const KINDS_WITHIN_WORD: Range<usize> = KEEP_CLASS..INSERT_CLASS + 1;
/// The classes of inserting and ending.
pub(super) const KINDS_AT_END: Range<usize> = INSERT_CLASS..END_CLASS + 1;
/// From here on there is a class for each insertable unit, and a last one for all other units.
const FIRST_UNIT_CLASS: usize = END_CLASS + 1;

/// Only this many units can be inserted, since every insertion has to score them all.
const MAX_INSERTABLE: usize = 500;
/// Room is reserved for this many features of one step, which is enough for nearly all.
const RESERVED_FEATURES: usize = 128;

/// A network that gives each possible next edit of a script its cost.
#[derive(Debug)]
pub(crate) struct NeuralTransducer {
    /// The direction in which it reads scripts.
    pub(crate) view: View,
    pub(crate) network: Network,
    /// The sorted units that it can insert.
    pub(crate) insertable: Vec<Unit>,
}

/// A training pair with its script.
pub(super) struct AlignedPair<'a> {
    pub(super) script: &'a [Edit],
    pub(super) context: &'a WordContext,
    pub(super) output: &'a str,
}

/// A point in a script at which the network chooses.
pub(super) struct ScriptStep {
    /// How many units have been read.
    pub(super) position: usize,
    pub(super) history: History,
    /// The edit that the script makes here, or `None` if it ends.
    edit: Option<Edit>,
}

impl NeuralTransducer {
    /// How many classes the network has, given the units that it can insert.
    pub(crate) fn class_count(insertable: &[Unit]) -> usize {
        FIRST_UNIT_CLASS + insertable.len() + 1
    }

    /// Trains a transducer that reads scripts in `view`. `vowels` says for each unit whether it is a
    /// vowel, and `advance` is told each further share of the work as it is done.
    pub(super) fn train(
        pairs: &[AlignedPair<'_>],
        vowels: &[bool],
        view: View,
        settings: SgdSettings,
        advance: &dyn Fn(f32),
    ) -> Self {
        let edits = pairs.iter().flat_map(|pair| view.apply(pair.script));
        let insertable = most_inserted(edits);
        let network = Network::train(
            pairs,
            |pair, sink| add_instances(pair, view, vowels, &insertable, sink),
            Self::class_count(&insertable),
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

/// Adds a training instance for each step of the pair's script.
fn add_instances(
    pair: &AlignedPair<'_>,
    view: View,
    vowels: &[bool],
    insertable: &[Unit],
    sink: &mut InstanceSink<'_>,
) {
    let script = view.apply(pair.script);
    let extractor = FeatureExtractor::new(word_read_by(&script), pair.context, vowels, view);
    let mut features = Vec::with_capacity(RESERVED_FEATURES);
    extractor.add_word_features(&mut features);
    let word_feature_count = features.len();
    for step in steps_of(&script, vowels) {
        features.truncate(word_feature_count);
        extractor.add_position_features(step.position, &mut features);
        extractor.add_step_features(step.position, &step.history, &mut features);
        sink.add(&features, step.choices(extractor.word.len(), insertable));
    }
}

/// The steps of `script`: one before each edit, and one at its end.
pub(super) fn steps_of(script: &[Edit], vowels: &[bool]) -> impl Iterator<Item = ScriptStep> {
    let mut position = 0;
    let mut history = History::default();
    (0..script.len() + 1).map(move |index| {
        let step = ScriptStep {
            position,
            history,
            edit: script.get(index).copied(),
        };
        if let Some(edit) = step.edit {
            history = history.then(edit, vowels);
            if edit.read().is_some() {
                position += 1;
            }
        }
        step
    })
}

impl ScriptStep {
    /// The choices that the script makes at this step: of a kind, and for an insertion of a unit.
    #[inline]
    pub(super) fn choices(
        &self,
        word_length: usize,
        insertable: &[Unit],
    ) -> impl Iterator<Item = Choice> + use<> {
        let rivals = if self.position == word_length {
            KINDS_AT_END
        } else {
            KINDS_WITHIN_WORD
        };
        let right = match self.edit {
            Some(Edit::Keep(_)) => KEEP_CLASS,
            Some(Edit::Delete(_)) => DELETE_CLASS,
            Some(Edit::Insert(_)) => INSERT_CLASS,
            None => END_CLASS,
        };
        let choice_of_kind = Choice { rivals, right };
        let choice_of_unit = match self.edit {
            Some(Edit::Insert(unit)) => Some(choose_unit(unit, insertable)),
            _ => None,
        };
        std::iter::once(choice_of_kind).chain(choice_of_unit)
    }
}

/// The classes that compete once an insertion has been chosen.
pub(super) fn unit_classes(insertable: &[Unit]) -> Range<usize> {
    FIRST_UNIT_CLASS..NeuralTransducer::class_count(insertable)
}

fn choose_unit(unit: Unit, insertable: &[Unit]) -> Choice {
    let any_other_unit = insertable.len();
    let index = insertable.binary_search(&unit).unwrap_or(any_other_unit);
    Choice {
        rivals: unit_classes(insertable),
        right: FIRST_UNIT_CLASS + index,
    }
}

/// The units that `edits` insert most often, sorted by their numbers.
fn most_inserted(edits: impl Iterator<Item = Edit>) -> Vec<Unit> {
    let inserted = edits.filter_map(|edit| match edit {
        Edit::Insert(unit) => Some(unit),
        Edit::Keep(_) | Edit::Delete(_) => None,
    });
    let mut units = commonest(inserted, MAX_INSERTABLE);
    units.sort_unstable();
    units
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rare_unit_that_is_often_inserted_can_be_inserted() {
        // Units are numbered by how common they are in the whole list.
        let rare_unit = 900;
        let inserted = (3..700).chain([rare_unit, rare_unit]);
        let insertable = most_inserted(inserted.map(Edit::Insert));
        assert_eq!(insertable.len(), MAX_INSERTABLE);
        assert_eq!(insertable.last(), Some(&rare_unit));
    }
}
