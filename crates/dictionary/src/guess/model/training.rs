//! From pairs to a model.

use std::sync::{Mutex, PoisonError};

use align::LearnedCosts;
use ntvit_text::Spelling;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::ensemble::{Ensemble, Input};
use super::lattice::Beam;
use super::ranking::{self, Coverage, CoverageWeights, Evidence, Ranking, Weights};
use super::transducer::Example;
use super::{Model, rerank};
use crate::DictionaryError;
use crate::guess::features::context::Context;
use crate::guess::network::sgd::Settings;
use crate::guess::script::{self, Edit, View};
use crate::guess::units::Units;

/// In all pairs together. This bounds time and memory.
const MAX_UNITS: usize = 4_500_000;
/// The weights are fitted on an ensemble of its own, which learns from at most this many pairs,
/// except those held out. Its answers for those are as fallible as real ones.
const MAX_PAIRS_FOR_WEIGHTS: usize = 24_000;
/// If so many pairs are held out and none is proposed, the pairs have no rule.
const MIN_MISSES_TO_GIVE_UP: usize = 100;

/// A pair to learn from.
pub(crate) struct Pair {
    pub(crate) input: Box<str>,
    pub(crate) output: Box<str>,
    pub(crate) context: Context,
    pub(crate) is_held_out: bool,
}

/// How the guesser's model differs from the generator's.
#[derive(Clone, Copy)]
pub(crate) struct Task {
    pub(crate) views: &'static [View],
    pub(crate) settings: Settings,
    pub(crate) beam: Beam,
    pub(crate) prior: Weights,
    /// Otherwise the inputs are the lemmas.
    pub(crate) outputs_are_lemmas: bool,
}

/// Adds up shares of the work, and tells `progress` their sum.
pub(crate) fn accumulating(progress: impl Fn(f32) + Sync) -> impl Fn(f32) + Sync {
    let done = Mutex::new(0.0);
    move |share| {
        let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += share;
        progress(f32::min(*done, 1.0));
    }
}

impl Model {
    /// `pairs` are in random order. `advance` is told each share of the work as it is done.
    pub(crate) fn train(
        mut pairs: Vec<Pair>,
        mut units: Units,
        task: Task,
        advance: &(dyn Fn(f32) + Sync),
    ) -> Result<Self, DictionaryError> {
        let scripts = align(&mut pairs, &mut units, task);
        if pairs.iter().all(|pair| pair.input == pair.output) {
            return Err(DictionaryError::NothingToLearn);
        }
        advance(0.1);

        let train = |count: usize, holds_out: bool, share: f32| {
            let own = pairs.iter().zip(&scripts).take(count);
            let own = own.filter(|(pair, _)| !(holds_out && pair.is_held_out));
            let examples = Vec::from_iter(own.clone().map(|(pair, script)| Example {
                script,
                context: &pair.context,
            }));
            let outputs = own.map(|(pair, _)| &*pair.output);
            let max_features = task.settings.max_features.max(2 * examples.len());
            let settings = Settings {
                max_features,
                seed: 100 * u64::from(holds_out),
                ..task.settings
            };
            let (models_tags, advance) = (!task.outputs_are_lemmas, |done| advance(done * share));
            Ensemble::train(
                &examples,
                outputs,
                &units,
                task.views,
                settings,
                models_tags,
                &advance,
            )
        };
        let few = pairs.len().min(MAX_PAIRS_FOR_WEIGHTS);
        let for_weights = 0.9 * few as f32 / (few + pairs.len()) as f32;
        let (mut ensemble, (fitted, transducers)) = rayon::join(
            || train(pairs.len(), false, 0.9 - for_weights),
            || {
                let ensemble = train(few, true, for_weights);
                (
                    fit_weights(&ensemble, &pairs, few, &units, task),
                    ensemble.transducers,
                )
            },
        );
        let (weights, coverage_weights) = fitted.ok_or(DictionaryError::NothingToLearn)?;
        if few == pairs.len() {
            // These have seen most of the list too, so they are a second opinion at no cost.
            ensemble.transducers.extend(transducers);
        }
        Ok(Self {
            units,
            ensemble,
            weights,
            coverage_weights,
        })
    }
}

/// Drops the pairs that are too long or too many, and gives the scripts of the others.
fn align(pairs: &mut Vec<Pair>, units: &mut Units, task: Task) -> Vec<Vec<Edit>> {
    let (mut words, mut size) = (Vec::new(), 0);
    pairs.retain(|Pair { input, output, .. }| {
        let pair = script::Words::new(input, output, units, task.outputs_are_lemmas);
        let lengths = [pair.input.len(), pair.output.len()];
        let fits = size < MAX_UNITS && lengths.iter().all(|&n| n <= LearnedCosts::LONGEST_WORD);
        if fits {
            size += lengths[0] + lengths[1];
            words.push(pair);
        }
        fits
    });
    if !task.outputs_are_lemmas {
        units.find_vowels(
            words
                .iter()
                .flat_map(|pair| [&pair.input[..], &pair.output]),
        );
    }
    let scripts = script::align(&words);
    let kept = scripts
        .iter()
        .flatten()
        .filter(|edit| edit.is_keep())
        .count();
    let Spelling {
        inflected, lemma, ..
    } = units.spelling;
    if inflected == lemma && 4 * kept > size {
        let letters = FxHashSet::from_iter(pairs.iter().flat_map(|pair| pair.input.chars()));
        units.letters.extend(letters);
        units.letters.sort_unstable();
    }
    scripts
}

/// Fits on the held-out pairs among the first `few`. `None` if the ensemble has learned nothing.
fn fit_weights(
    ensemble: &Ensemble,
    pairs: &[Pair],
    few: usize,
    units: &Units,
    task: Task,
) -> Option<(Weights, CoverageWeights)> {
    let seen = pairs
        .iter()
        .filter(|pair| task.outputs_are_lemmas && !pair.is_held_out);
    let lemmas = FxHashSet::from_iter(seen.map(|pair| &*pair.output));
    let is_listed = |text: &str| lemmas.contains(text);
    let answer = |pair: &Pair| {
        let input = Input {
            query: &units.query(&pair.input),
            context: &pair.context,
            is_listed: &is_listed,
        };
        let candidates = ensemble.propose(input, units, task.beam);
        let evidence = ensemble.evidence(0, &candidates, input, units);
        let gold = candidates
            .iter()
            .position(|candidate| *candidate.text == *pair.output);
        let values = Vec::from_iter(evidence.iter().map(Evidence::values));
        (!candidates.is_empty()).then_some((candidates, values, gold))
    };
    // A listed lemma is its own first guess, whatever the weights.
    let held_out = pairs[..few]
        .par_iter()
        .filter(|pair| pair.is_held_out && !is_listed(&pair.input));
    let answers: Vec<_> = held_out.filter_map(answer).collect();
    if answers.len() >= MIN_MISSES_TO_GIVE_UP && answers.iter().all(|(.., gold)| gold.is_none()) {
        return None;
    }
    let rankings = answers.iter().filter(|(_, values, _)| values.len() > 1);
    let rankings = rankings.filter_map(|(_, values, gold)| {
        Some(Ranking {
            candidates: values.clone(),
            gold: (*gold)?,
        })
    });
    let weights =
        Evidence::with_cautious_credit(ranking::fit(&Vec::from_iter(rankings), task.prior));
    let hits = answers.iter().map(|(candidates, values, gold)| {
        let (_, coverage) = rerank(candidates, values, &weights);
        Ranking {
            candidates: vec![coverage.values(), CoverageWeights::default()],
            gold: gold.is_none().into(),
        }
    });
    Some((
        weights,
        ranking::fit(&Vec::from_iter(hits), Coverage::PRIOR),
    ))
}
