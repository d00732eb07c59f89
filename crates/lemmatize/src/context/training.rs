//! Maximises the likelihood of the sentences, by AdaGrad (Duchi,
//! Hazan and Singer, 2011). One thread does it in a fixed order, so the weights are the same everywhere.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use std::ops::ControlFlow;

use ntvit_dictionary::{ContextWeights, WordClass};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::corpus::{Corpus, Labelled};
use super::features::{EDGE, Feature, Neighbour, Template, Weights};
use super::gradient::{Choice, Example, add_gradient};
use super::held_out::Lexicon;
use super::hypothesis::{ClassSet, Classes, Hypothesis, has_capital};
use crate::segmentation::shape::Shape;
use crate::{Error, Result};

const FOLDS: usize = 4;
const EPOCHS: usize = 3;
const LEARNING_RATE: f32 = 0.2;
const WEIGHTS_PER_TOKEN: usize = 32;
const MIN_WEIGHTS: usize = 1 << 14;
/// A class is open if it has this share of the words that occur once.
const MIN_OPEN_PERCENT: usize = 1;

impl Corpus {
    /// Fits the model. `progress` is told what share of the work is done, and may stop it.
    ///
    /// # Errors
    /// [`Error::Cancelled`] if `progress` stops it.
    pub fn train(self, progress: impl Fn(f32) -> ControlFlow<()>) -> Result<ContextWeights> {
        let sentences = self.into_sentences();
        let stored_classes = classes_of(&sentences);
        let classes = Classes::new(stored_classes.clone());
        let lexicons = Vec::from_par_iter((0..FOLDS).into_par_iter().map(|fold| {
            let others = sentences
                .iter()
                .enumerate()
                .filter(|(at, _)| at % FOLDS != fold);
            Lexicon::of(others.flat_map(|(_, sentence)| sentence))
        }));
        let describe = |(at, own): (usize, &Vec<_>)| examples(own, &lexicons[at % FOLDS], &classes);
        let described = Vec::from_par_iter(sentences.par_iter().enumerate().map(describe));

        let length =
            (WEIGHTS_PER_TOKEN * sentences.iter().map(Vec::len).sum::<usize>()).next_power_of_two();
        let length = length.clamp(MIN_WEIGHTS, ContextWeights::MAX_WEIGHTS);
        let (mut weights, mut squares, mut steps) =
            (Weights::zeros(length), vec![1.0; length], Vec::new());
        let shuffled = |epoch: usize| {
            let mut order = Vec::from_iter(0..described.len());
            order.sort_by_key(|&at| Feature::new(Template::Pair, [epoch as u32, at as u32]));
            order.into_iter().map(|at| &described[at])
        };
        for (done, sentence) in (0..EPOCHS).flat_map(shuffled).enumerate() {
            steps.clear();
            add_gradient(sentence, &weights, &mut steps);
            steps.sort_by_key(|&(place, _)| place);
            for same in steps.chunk_by(|a, b| a.0 == b.0) {
                let (place, step) = (same[0].0, same.iter().map(|own| own.1).sum::<f32>());
                squares[place] += step * step;
                weights.add(place, LEARNING_RATE * step / f32::sqrt(squares[place]));
            }
            if progress(done as f32 / (EPOCHS * described.len()) as f32).is_break() {
                return Err(Error::Cancelled);
            }
        }
        Ok(ContextWeights {
            classes: stored_classes,
            weights: weights.to_stored(),
        })
    }
}

/// The commonest ones.
fn classes_of(sentences: &[Vec<Labelled>]) -> Vec<WordClass> {
    let mut counts = FxHashMap::<&Labelled, usize>::default();
    sentences
        .iter()
        .flatten()
        .for_each(|token| *counts.entry(token).or_default() += 1);
    let mut classes = BTreeMap::<(&str, bool), [usize; 2]>::new();
    for ([_, lemma, tag], count) in counts {
        let [tokens, singles] = classes.entry((tag, has_capital(lemma))).or_default();
        (*tokens, *singles) = (*tokens + count, *singles + usize::from(count == 1));
    }
    let all_singles: usize = classes.values().map(|[_, singles]| singles).sum();
    let mut classes = Vec::from_iter(classes);
    classes.sort_by_key(|&(_, [tokens, _])| Reverse(tokens));
    let class = |((tag, has_capital), [_, singles]): ((&str, bool), [usize; 2])| WordClass {
        tag: tag.to_owned(),
        has_capital,
        is_open: 100 * singles >= MIN_OPEN_PERCENT * all_singles,
    };
    classes
        .into_iter()
        .take(ContextWeights::MAX_CLASSES)
        .map(class)
        .collect()
}

fn examples(sentence: &[Labelled], lexicon: &Lexicon, classes: &Classes) -> Vec<Example> {
    let neighbour = |at: usize| {
        sentence.get(at).map_or(Neighbour::EDGE, |[word, ..]| {
            Neighbour::of(word, Shape::of(word))
        })
    };
    let mut is_initial = true;
    let example = |(at, [word, lemma, tag]): (usize, &Labelled)| {
        let (form, hypotheses) = lexicon.describe(word, is_initial, classes);
        is_initial = form.shape.next_is_initial(is_initial);
        let neighbours = [at.wrapping_sub(1), at + 1].map(neighbour);
        let features = [&form.features()[..], &Neighbour::class_features(neighbours)].concat();
        let own_classes = classes.of(Some(tag), lemma);
        let class = own_classes.iter().next().unwrap_or(EDGE);
        let choice = |Hypothesis {
                          cost,
                          classes,
                          features,
                          change,
                          ..
                      }| Choice {
            cost,
            classes,
            features,
            change,
        };
        match hypotheses
            .iter()
            .position(|own| own.lemma == **lemma && own.classes.has(class))
        {
            Some(right) => {
                let choices = hypotheses.into_iter().map(choice).collect();
                Example {
                    features,
                    neighbours,
                    choices,
                    right: (right, class),
                }
            }
            // With nothing to choose, it still teaches its neighbours.
            None => {
                let only = Choice {
                    cost: 0.0,
                    classes: ClassSet::only(class),
                    features: Vec::new(),
                    change: Feature::default(),
                };
                Example {
                    features,
                    neighbours,
                    choices: vec![only],
                    right: (0, class),
                }
            }
        }
    };
    sentence.iter().enumerate().map(example).collect()
}
