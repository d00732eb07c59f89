//! Asks a trained transducer for the costs of edits on one word.
//!
//! The network's input is a sum of embeddings, and most of that sum depends only on the word and on
//! the position in it. A search asks about many scripts that differ only in their earlier edits, so
//! the scorer keeps those partial sums and adds just the features of each *step*, which is a point
//! in a script at which the next edit is chosen.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use std::ops::Range;

use ntvit_learn::hashing::Feature;
use ntvit_learn::network::Vector;

use super::transducer::{
    KINDS_AT_END, KINDS_WITHIN_WORD, NeuralTransducer, steps_of, unit_classes,
};
use crate::guess::features::context::WordContext;
use crate::guess::features::extractor::FeatureExtractor;
use crate::guess::features::history::History;
use crate::guess::script::Edit;
use crate::guess::units::Unit;

/// Room is reserved for this many features of one group, which is enough for nearly all.
const RESERVED_FEATURES: usize = 64;

/// The cost of each kind of edit at one step. A kind that is impossible there costs infinity.
pub(super) struct KindCosts {
    pub(super) keep: f32,
    pub(super) delete: f32,
    pub(super) insert: f32,
    /// The cost of ending the script.
    pub(super) end: f32,
}

/// Gives the costs of edits on one word, under one transducer.
pub(super) struct EditScorer<'a> {
    transducer: &'a NeuralTransducer,
    extractor: FeatureExtractor<'a>,
    /// The sum of the embeddings of the word's features.
    word_sum: Vector,
    /// That sum with the features of each position added, once it has been needed.
    position_sums: Vec<Option<Vector>>,
    /// The sum of all features of the step that [`go_to`](Self::go_to) was last given.
    step_sum: Vector,
    /// Whether the whole word has been read at that step.
    is_at_end: bool,
    feature_buffer: Vec<Feature>,
    cost_buffer: Vec<f32>,
}

impl<'a> EditScorer<'a> {
    /// `word` must already be in the direction in which the transducer reads.
    pub(super) fn new(
        transducer: &'a NeuralTransducer,
        word: Vec<Unit>,
        context: &'a WordContext,
        vowels: &'a [bool],
    ) -> Self {
        let position_sums = vec![None; word.len() + 1];
        let extractor = FeatureExtractor::new(word, context, vowels, transducer.view);
        let mut feature_buffer = Vec::with_capacity(RESERVED_FEATURES);
        extractor.add_word_features(&mut feature_buffer);
        Self {
            transducer,
            extractor,
            word_sum: transducer.network.embed(&feature_buffer),
            position_sums,
            step_sum: Vector::ZERO,
            is_at_end: false,
            feature_buffer,
            cost_buffer: Vec::new(),
        }
    }

    /// The word, in the direction in which the transducer reads it.
    pub(super) fn word(&self) -> &[Unit] {
        &self.extractor.word
    }

    /// Whether each unit is a vowel.
    pub(super) fn vowels(&self) -> &'a [bool] {
        self.extractor.vowels
    }

    /// The cost of a whole script that reads the word. The script must already be turned to the
    /// direction in which the transducer reads.
    pub(super) fn script_cost(&mut self, script: &[Edit]) -> f32 {
        let mut cost = 0.0;
        for step in steps_of(script, self.vowels()) {
            self.go_to(step.position, &step.history);
            for choice in step.choices(self.word().len(), &self.transducer.insertable) {
                let right_rival = choice.right - choice.rivals.start;
                cost += self.class_costs(choice.rivals)[right_rival];
            }
        }
        cost
    }

    /// Moves to the step at which `position` units have been read, by the edits that `history`
    /// records.
    pub(super) fn go_to(&mut self, position: usize, history: &History) {
        let network = &self.transducer.network;
        let features = &mut self.feature_buffer;
        let position_sum = self.position_sums[position].get_or_insert_with(|| {
            features.clear();
            self.extractor.add_position_features(position, features);
            network.add_embeddings(self.word_sum, features)
        });
        features.clear();
        self.extractor
            .add_step_features(position, history, features);
        self.step_sum = network.add_embeddings(*position_sum, features);
        self.is_at_end = position == self.word().len();
    }

    /// The cost of each kind of edit at the present step.
    pub(super) fn kind_costs(&mut self) -> KindCosts {
        if self.is_at_end {
            let costs = self.class_costs(KINDS_AT_END);
            KindCosts {
                keep: f32::INFINITY,
                delete: f32::INFINITY,
                insert: costs[0],
                end: costs[1],
            }
        } else {
            let costs = self.class_costs(KINDS_WITHIN_WORD);
            KindCosts {
                keep: costs[0],
                delete: costs[1],
                insert: costs[2],
                end: f32::INFINITY,
            }
        }
    }

    /// Each insertable unit, with what it costs at the present step once an insertion is chosen.
    pub(super) fn unit_costs(&mut self) -> impl Iterator<Item = (Unit, f32)> {
        let insertable = &self.transducer.insertable;
        let costs = self.class_costs(unit_classes(insertable));
        insertable.iter().copied().zip(costs.iter().copied())
    }

    fn class_costs(&mut self, rivals: Range<usize>) -> &[f32] {
        let network = &self.transducer.network;
        network.class_costs(rivals, &self.step_sum, &mut self.cost_buffer);
        &self.cost_buffer
    }
}
