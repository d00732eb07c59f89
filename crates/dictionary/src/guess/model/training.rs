//! Learns a model from pairs of words.
//!
//! The pairs are aligned, and then two ensembles are trained side by side. The *main* ensemble
//! learns from all pairs. The *trial* ensemble is not shown some *held-out* pairs, so its answers
//! for those are as fallible as real guesses will be. The reranker is fitted on those answers.
//!
//! An *ensemble* is the small models that propose outputs and judge them (see `ensemble.rs`). A
//! pair's *script* is the edits that turn its input into its output. A *unit* is a letter, a mark
//! or a phone. A *view* is a direction in which a transducer reads a script.

use std::sync::{Mutex, PoisonError};

use align::LearnedCosts;
use ntvit_learn::network::SgdSettings;
use ntvit_learn::ngrams::KneserNeyModel;
use ntvit_text::Side;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::WordModel;
use super::beam::Beam;
use super::calibration::{Calibration, calibrate};
use super::ensemble::{Ensemble, pattern_of};
use super::evidence::Evidence;
use super::tag_model::TagModel;
use super::transducer::{AlignedPair, NeuralTransducer};
use crate::DictionaryError;
use crate::guess::alignment::{UnitPair, find_scripts};
use crate::guess::features::context::WordContext;
use crate::guess::script::{Edit, View};
use crate::guess::units::UnitTable;
use crate::guess::vowels::find_vowels;

/// The most units that all pairs together may have, which bounds time and memory.
const MAX_TOTAL_UNITS: usize = 4_500_000;
/// The trial ensemble uses at most this many pairs, since only a few weights are fitted with it.
const MAX_TRIAL_PAIRS: usize = 24_000;
/// A long list may have this many features for each pair, even if the settings allow fewer.
const FEATURES_PER_PAIR: usize = 2;

/// An ensemble's transducers take consecutive seeds, starting with the ensemble's. The two
/// ensembles' seeds differ, so that their opinions do.
const MAIN_SEED: u64 = 0;
const TRIAL_SEED: u64 = 100;

/// Rough shares of the work, which only serve to report progress.
const ALIGNING_SHARE: f32 = 0.1;
const TRAINING_SHARE: f32 = 0.9;

/// A pair to learn from.
pub(crate) struct TrainingPair {
    pub(crate) input: Box<str>,
    pub(crate) output: Box<str>,
    pub(crate) context: WordContext,
    /// Whether the trial ensemble is tested on it rather than trained on it.
    pub(crate) is_held_out: bool,
}

/// The ways in which the guesser's model differs from the generator's.
pub(crate) struct ModelDesign {
    /// Whether the model writes lemmas, as a guesser does, or forms.
    pub(crate) output_side: Side,
    /// It has a transducer for each of these views, which start with forwards and backwards.
    pub(crate) views: &'static [View],
    /// How those transducers are trained. The seed is not used.
    pub(crate) settings: SgdSettings,
    /// The beam that the model will usually search with, and so is calibrated with.
    pub(crate) beam: Beam,
    /// The weights that the reranker's fit starts from.
    pub(crate) prior: Evidence,
}

impl WordModel {
    /// Trains a model on `pairs`, which must be in random order. `table` has their units.
    /// `progress` is told now and then what share of the work is done.
    ///
    /// # Errors
    /// If no pair that is short enough changes its word, or if the changes follow no rule.
    pub(crate) fn train(
        mut pairs: Vec<TrainingPair>,
        mut table: UnitTable,
        design: &ModelDesign,
        progress: &(dyn Fn(f32) + Sync),
    ) -> Result<Self, DictionaryError> {
        let scripts = align_pairs(&mut pairs, &mut table, design.output_side);
        if pairs.iter().all(|pair| pair.input == pair.output) {
            return Err(DictionaryError::NothingToLearn);
        }
        let trainer = EnsembleTrainer {
            pairs: &pairs,
            scripts: &scripts,
            table: &table,
            design,
            progress,
            share_done: Mutex::new(0.0),
        };
        trainer.advance(ALIGNING_SHARE);

        let trial_count = pairs.len().min(MAX_TRIAL_PAIRS);
        let trial_share = TRAINING_SHARE * trial_count as f32 / (trial_count + pairs.len()) as f32;
        let (mut ensemble, trial) = rayon::join(
            || trainer.train_main(TRAINING_SHARE - trial_share),
            || trainer.run_trial(trial_count, trial_share),
        );
        let calibration = trial.calibration.ok_or(DictionaryError::NothingToLearn)?;
        if trial_count == pairs.len() {
            // The trial's transducers have seen most of the list too, so they give a second opinion
            // without more training.
            ensemble.transducers.extend(trial.transducers);
        }
        Ok(Self {
            table,
            ensemble,
            reranker: calibration.reranker,
            coverage_model: calibration.coverage_model,
        })
    }
}

/// Drops the pairs that cannot be used, and gives the scripts of the others. It also adds to
/// `table` what the pairs show of their vowels and letters.
fn align_pairs(
    pairs: &mut Vec<TrainingPair>,
    table: &mut UnitTable,
    output_side: Side,
) -> Vec<Vec<Edit>> {
    let mut unit_pairs = Vec::new();
    let mut total_units = 0;
    pairs.retain(|pair| {
        let units = UnitPair::new(&pair.input, &pair.output, output_side, table);
        let longer_word = units.input.len().max(units.output.len());
        if longer_word > LearnedCosts::LONGEST_WORD || total_units >= MAX_TOTAL_UNITS {
            return false;
        }
        total_units += units.input.len() + units.output.len();
        unit_pairs.push(units);
        true
    });

    // Only a generator, which writes forms, uses the vowels.
    if output_side == Side::Form {
        let words = unit_pairs
            .iter()
            .flat_map(|pair| [pair.input.as_slice(), pair.output.as_slice()]);
        table.vowels = find_vowels(words, table);
    }
    let scripts = find_scripts(&unit_pairs);
    let sides_are_alike = table.spelling.inflected == table.spelling.lemma;
    if sides_are_alike && mostly_copy(&scripts, total_units) {
        table.letters = input_letters(pairs);
    }
    scripts
}

/// Whether `scripts` keep more than half of the `total_units` of their inputs and outputs.
fn mostly_copy(scripts: &[Vec<Edit>], total_units: usize) -> bool {
    let edits = scripts.iter().flatten();
    // Each such edit accounts for a unit of the input and a unit of the output.
    let kept_units = 2 * edits.filter(|edit| edit.is_keep()).count();
    2 * kept_units > total_units
}

/// The distinct characters of the inputs, sorted.
fn input_letters(pairs: &[TrainingPair]) -> Vec<char> {
    let distinct: FxHashSet<char> = pairs.iter().flat_map(|pair| pair.input.chars()).collect();
    let mut letters: Vec<char> = distinct.into_iter().collect();
    letters.sort_unstable();
    letters
}

/// What is kept of the trial ensemble.
struct TrialOutcome {
    /// The fitted weights, unless the ensemble has learned nothing.
    calibration: Option<Calibration>,
    transducers: Vec<NeuralTransducer>,
}

/// Trains the two ensembles of one model, and adds up their progress.
struct EnsembleTrainer<'a> {
    pairs: &'a [TrainingPair],
    /// The script of each pair.
    scripts: &'a [Vec<Edit>],
    table: &'a UnitTable,
    design: &'a ModelDesign,
    progress: &'a (dyn Fn(f32) + Sync),
    share_done: Mutex<f32>,
}

impl EnsembleTrainer<'_> {
    /// Trains the main ensemble, which is this `share` of all work.
    fn train_main(&self, share: f32) -> Ensemble {
        let indexes = 0..self.pairs.len();
        let pairs: Vec<_> = indexes.map(|index| self.aligned_pair(index)).collect();
        self.train_ensemble(&pairs, MAIN_SEED, share)
    }

    /// Trains the trial ensemble on the first `count` pairs, except those that are held out, and
    /// fits the weights on the held-out ones. Both together are this `share` of all work.
    fn run_trial(&self, count: usize, share: f32) -> TrialOutcome {
        let indexes = (0..count).filter(|&index| !self.pairs[index].is_held_out);
        let pairs: Vec<_> = indexes.map(|index| self.aligned_pair(index)).collect();
        let ensemble = self.train_ensemble(&pairs, TRIAL_SEED, share);
        TrialOutcome {
            calibration: calibrate(&ensemble, self.pairs, count, self.table, self.design),
            transducers: ensemble.transducers,
        }
    }

    fn aligned_pair(&self, index: usize) -> AlignedPair<'_> {
        AlignedPair {
            script: &self.scripts[index],
            context: &self.pairs[index].context,
            output: &self.pairs[index].output,
        }
    }

    fn train_ensemble(&self, pairs: &[AlignedPair<'_>], seed: u64, share: f32) -> Ensemble {
        let (transducers, tag_model) = rayon::join(
            || self.train_transducers(pairs, seed, share),
            || match self.design.output_side {
                Side::Form => Some(TagModel::train(pairs)),
                Side::Lemma => None,
            },
        );
        let mut pattern_counts = FxHashMap::default();
        for pair in pairs {
            let pattern = pattern_of(pair.script, pair.context);
            *pattern_counts.entry(pattern).or_default() += 1;
        }
        Ensemble {
            transducers,
            tag_model,
            language_model: self.train_language_model(pairs),
            pattern_counts,
        }
    }

    /// Trains a transducer for each view, each on a thread of its own.
    fn train_transducers(
        &self,
        pairs: &[AlignedPair<'_>],
        first_seed: u64,
        share: f32,
    ) -> Vec<NeuralTransducer> {
        let design = self.design;
        let share_of_each = share / design.views.len() as f32;
        let features_for_pairs = FEATURES_PER_PAIR * pairs.len();
        let max_features = design.settings.max_features.max(features_for_pairs);
        let numbered_views = design.views.par_iter().enumerate().with_max_len(1);
        let transducers = numbered_views.map(|(index, &view)| {
            let settings = SgdSettings {
                max_features,
                seed: first_seed + index as u64,
                ..design.settings
            };
            let advance = |done| self.advance(done * share_of_each);
            NeuralTransducer::train(pairs, &self.table.vowels, view, settings, &advance)
        });
        transducers.collect()
    }

    /// Builds the n-gram model of the outputs. A lemma counts once, however many forms it has.
    fn train_language_model(&self, pairs: &[AlignedPair<'_>]) -> KneserNeyModel {
        let mut outputs: Vec<&str> = pairs.iter().map(|pair| pair.output).collect();
        outputs.sort_unstable();
        outputs.dedup();
        let words = outputs.iter().map(|text| self.table.encode_output(text));
        KneserNeyModel::new(words)
    }

    /// Notes that a further `share` of the work is done, and reports the total.
    fn advance(&self, share: f32) {
        // The lock is held during the report, so that the reported shares never fall.
        let share_done = self.share_done.lock();
        let mut share_done = share_done.unwrap_or_else(PoisonError::into_inner);
        *share_done += share;
        (self.progress)(share_done.min(1.0));
    }
}
