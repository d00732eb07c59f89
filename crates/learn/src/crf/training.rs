//! Fits the weights of a CRF so that they make the training sentences probable.
//!
//! The method is AdaGrad (Duchi, Hazan and Singer, 2011): after each sentence, each weight moves
//! along its derivative, in steps that shrink the more it has already moved. One thread does that
//! in a fixed order, so the weights are the same on every machine.

use std::ops::ControlFlow;

use super::example::TokenExample;
use super::gradient::{GradientTerm, add_gradient};
use super::weights::Weights;
use crate::hashing::mix_once;

/// How often each sentence is learnt from. The value is set by hand: more passes take longer, and
/// fit the accidents of the training text.
const EPOCHS: usize = 3;

/// The most that a weight can move for one sentence. The value is set by hand, and trades quick
/// learning against steadiness.
const LEARNING_RATE: f32 = 0.2;

/// Each weight starts with this sum of squared derivatives, so that a small first derivative
/// gives a small step.
const INITIAL_SQUARES: f32 = 1.0;

/// The hashes that shuffle the sentences start from this value. Any would do, but another would
/// change the bytes of trained models.
const SHUFFLE_SEED: u32 = 6;

/// Trains a model of `weight_count` weights on `sentences`.
///
/// `progress` is told after each sentence what share of the work is done. If it breaks, the
/// result is `None`.
///
/// # Panics
/// If `weight_count` is no power of two.
pub fn train(
    sentences: &[Vec<TokenExample>],
    weight_count: usize,
    progress: impl Fn(f32) -> ControlFlow<()>,
) -> Option<Weights> {
    let mut optimiser = CrfOptimiser::new(weight_count);
    let total_steps = EPOCHS * sentences.len();
    let mut steps_done = 0;
    for epoch in 0..EPOCHS {
        for index in shuffled_indices(sentences.len(), epoch) {
            optimiser.learn_from(&sentences[index]);
            if progress(steps_done as f32 / total_steps as f32).is_break() {
                return None;
            }
            steps_done += 1;
        }
    }
    Some(optimiser.weights)
}

/// The numbers below `count`, in an order that looks random and differs for each epoch.
fn shuffled_indices(count: usize, epoch: usize) -> Vec<usize> {
    let epoch_hash = mix_once(mix_once(0, SHUFFLE_SEED), epoch as u32);
    let mut indices: Vec<usize> = (0..count).collect();
    indices.sort_by_key(|&index| mix_once(epoch_hash, index as u32));
    indices
}

/// The weights during training, with AdaGrad's memory of how far each has moved.
struct CrfOptimiser {
    weights: Weights,
    /// For each weight, the sum of the squares of its derivatives so far.
    squares: Vec<f32>,
    /// The gradient of the current sentence. It is kept to save allocations.
    terms: Vec<GradientTerm>,
}

impl CrfOptimiser {
    fn new(weight_count: usize) -> Self {
        Self {
            weights: Weights::zeros(weight_count),
            squares: vec![INITIAL_SQUARES; weight_count],
            terms: Vec::new(),
        }
    }

    /// Takes one step along the gradient of `sentence`.
    fn learn_from(&mut self, sentence: &[TokenExample]) {
        self.terms.clear();
        add_gradient(sentence, &self.weights, &mut self.terms);

        // The sort is stable, so the terms for one weight are always summed in the same order.
        self.terms.sort_by_key(|term| term.slot);
        for terms in self
            .terms
            .chunk_by(|first, second| first.slot == second.slot)
        {
            let slot = terms[0].slot;
            let derivative: f32 = terms.iter().map(|term| term.error).sum();
            self.squares[slot] += derivative * derivative;
            let step = LEARNING_RATE * derivative / self.squares[slot].sqrt();
            self.weights.adjust(slot, step);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::crf::{ClassId, ExampleChoice};

    /// A sentence of one token that has `feature`, and could have either of two classes.
    fn sentence_with(feature: u32, right_class: ClassId) -> Vec<TokenExample> {
        let classes = (0..2).map(ClassId::nth).collect();
        vec![TokenExample {
            features: vec![feature],
            choices: vec![ExampleChoice::new(0.0, classes, &[], &[])],
            right_choice: 0,
            right_class,
        }]
    }

    #[test]
    fn each_feature_comes_to_favour_its_class() {
        let noun = ClassId::nth(0);
        let verb = ClassId::nth(1);
        let sentences = [sentence_with(100, noun), sentence_with(200, verb)];
        let weights = train(&sentences, 1024, |_| ControlFlow::Continue(())).unwrap();
        assert!(weights.for_class(100, noun) > weights.for_class(100, verb));
        assert!(weights.for_class(200, verb) > weights.for_class(200, noun));
    }

    #[test]
    fn progress_can_stop_the_training() {
        let sentences = [sentence_with(100, ClassId::nth(0))];
        assert!(train(&sentences, 1024, |_| ControlFlow::Break(())).is_none());
    }
}
