//! The gradient of a sentence's log-likelihood with respect to the weights of a CRF.
//!
//! The derivative for a weight is how often the right path uses it, minus how often the model
//! expects it to be used. Each label and each transition that has the weight contributes one term
//! to the derivative, its *error*. For a probability p, the error is 1 − p if the label or
//! transition is right, and −p if it is wrong.
//!
//! `mod.rs` defines labels, choices, classes, paths and transitions, and `forward_backward.rs`
//! defines potentials and marginals. A *slot* is the place of a weight in the table. A feature has
//! a weight for each class, and a *shared* one that counts whatever the class is. A *classless*
//! feature has only the shared weight.
//!
//! Sums of floats depend on their order, so the bytes of a trained model depend on the order of
//! the terms.

use super::classes::{CLASS_SLOTS, ClassId, PerClass};
use super::example::TokenExample;
use super::forward_backward::{self, TransitionMarginal};
use super::weights::Weights;
use crate::hashing::Feature;

/// A smaller error changes no weight, which keeps most weights at zero and the stored model small.
/// The value is set by hand, and trades the size of the model against an exact gradient.
const MIN_ERROR: f32 = 0.005;

/// No label's score counts as lower than this, relative to the best label of its token. A
/// potential therefore never underflows to zero, which would make its label impossible.
const MIN_RELATIVE_SCORE: f32 = -30.0;

/// One term of the derivative for the weight in `slot`.
pub(super) struct GradientTerm {
    pub(super) slot: usize,
    pub(super) error: f32,
}

/// One of a token's choices, with one of that choice's classes.
struct ScoredLabel {
    choice: usize,
    class: ClassId,
    /// The label's probability up to a factor, before the neighbours' classes are considered.
    potential: f32,
}

/// Appends the terms of the gradient of `sentence` to `terms`. A slot may get several.
pub(super) fn add_gradient(
    sentence: &[TokenExample],
    weights: &Weights,
    terms: &mut Vec<GradientTerm>,
) {
    let labels: Vec<Vec<ScoredLabel>> = sentence
        .iter()
        .map(|example| score_labels(example, weights))
        .collect();
    let potentials = class_potentials(&labels);
    let marginals = forward_backward::marginals(&potentials, weights);

    let mut gradient = SentenceGradient { weights, terms };
    gradient.add_transitions(sentence, &marginals.transitions);
    for (index, example) in sentence.iter().enumerate() {
        // Position 0 is the edge before the sentence.
        let position = index + 1;
        gradient.add_token(
            example,
            &labels[index],
            &potentials[position],
            &marginals.classes[position],
        );
    }
}

/// All labels of a token, with those of one choice next to each other.
fn score_labels(example: &TokenExample, weights: &Weights) -> Vec<ScoredLabel> {
    let token_scores = weights.scores(&example.features);
    let mut labels = Vec::new();
    let mut best_score = f32::MIN;
    for (index, choice) in example.choices.iter().enumerate() {
        let classless = choice.classless_features().iter();
        let classless_score: f32 = classless.map(|&feature| weights.shared(feature)).sum();
        let base_score = classless_score - choice.cost;
        let choice_scores = weights.scores(choice.class_features());
        for class in choice.classes.iter() {
            let score = base_score + token_scores.of(class) + choice_scores.of(class);
            best_score = best_score.max(score);
            // The field holds the score until the best one is known.
            labels.push(ScoredLabel {
                choice: index,
                class,
                potential: score,
            });
        }
    }
    // Subtracting the best score keeps the exponential from overflowing.
    for label in &mut labels {
        let relative_score = label.potential - best_score;
        label.potential = libm::expf(MIN_RELATIVE_SCORE.max(relative_score));
    }
    labels
}

/// The potential of each class at each token and at both edges. Transitions see only classes, so
/// the labels of one class can be summed.
fn class_potentials(labels: &[Vec<ScoredLabel>]) -> Vec<PerClass> {
    let mut edge = [0.0; CLASS_SLOTS];
    edge[ClassId::EDGE.index()] = 1.0;

    let mut potentials = Vec::with_capacity(labels.len() + 2);
    potentials.push(edge);
    for token_labels in labels {
        let mut sums = [0.0; CLASS_SLOTS];
        for label in token_labels {
            sums[label.class.index()] += label.potential;
        }
        potentials.push(sums);
    }
    potentials.push(edge);
    potentials
}

/// Collects the terms of one sentence's gradient.
struct SentenceGradient<'a> {
    weights: &'a Weights,
    terms: &'a mut Vec<GradientTerm>,
}

impl SentenceGradient<'_> {
    fn add_transitions(&mut self, sentence: &[TokenExample], transitions: &[TransitionMarginal]) {
        let mut right_path = vec![ClassId::EDGE];
        right_path.extend(sentence.iter().map(|example| example.right_class));
        right_path.push(ClassId::EDGE);

        for transition in transitions {
            let is_right = transition.from == right_path[transition.position]
                && transition.to == right_path[transition.position + 1];
            let error = error_of(is_right, transition.probability);
            if is_significant(error) {
                let slot = self.weights.transition_slot(transition.from, transition.to);
                self.terms.push(GradientTerm { slot, error });
            }
        }
    }

    /// Adds the terms for the features of one token and of its choices.
    fn add_token(
        &mut self,
        example: &TokenExample,
        labels: &[ScoredLabel],
        class_potentials: &PerClass,
        class_marginals: &PerClass,
    ) {
        let mut class_errors = [0.0; CLASS_SLOTS];
        for labels_of_choice in labels.chunk_by(|first, second| first.choice == second.choice) {
            let choice = &example.choices[labels_of_choice[0].choice];
            let mut choice_error = 0.0;
            for label in labels_of_choice {
                // The labels of a class share its probability in proportion to their potentials.
                let class = label.class.index();
                let probability =
                    class_marginals[class] * label.potential / class_potentials[class];
                let is_right =
                    label.choice == example.right_choice && label.class == example.right_class;
                let error = error_of(is_right, probability);
                self.add_for_class(choice.class_features(), label.class, error);
                class_errors[class] += error;
                choice_error += error;
            }
            self.add_shared(choice.all_features(), choice_error);
        }
        // The token's features get no shared terms: all labels have these features, so the terms
        // would cancel.
        for class in ClassId::all() {
            self.add_for_class(&example.features, class, class_errors[class.index()]);
        }
    }

    /// Adds a term for the weight that each of `features` has for `class`.
    #[inline]
    fn add_for_class(&mut self, features: &[Feature], class: ClassId, error: f32) {
        if is_significant(error) {
            for &feature in features {
                let slot = self.weights.slot(feature, class);
                self.terms.push(GradientTerm { slot, error });
            }
        }
    }

    /// Adds a term for the shared weight of each of `features`.
    #[inline]
    fn add_shared(&mut self, features: &[Feature], error: f32) {
        if is_significant(error) {
            for &feature in features {
                let slot = self.weights.shared_slot(feature);
                self.terms.push(GradientTerm { slot, error });
            }
        }
    }
}

#[inline]
fn error_of(is_right: bool, probability: f32) -> f32 {
    if is_right {
        1.0 - probability
    } else {
        -probability
    }
}

#[inline]
fn is_significant(error: f32) -> bool {
    error.abs() > MIN_ERROR
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::crf::{ClassSet, ExampleChoice};

    const WEIGHT_COUNT: usize = 1 << 14;

    /// A choice and a class for each token.
    type LabelPath = Vec<(usize, ClassId)>;

    fn random_choice(random: &mut fastrand::Rng) -> ExampleChoice {
        let mut classes = ClassSet::EMPTY;
        for _ in 0..2 {
            classes.insert(ClassId::nth(random.usize(..3)));
        }
        ExampleChoice::new(random.f32(), classes, &[random.u32(..)], &[random.u32(..)])
    }

    fn random_example(random: &mut fastrand::Rng) -> TokenExample {
        let choices = vec![random_choice(random), random_choice(random)];
        let right_choice = random.usize(..choices.len());
        TokenExample {
            features: vec![random.u32(..)],
            right_class: choices[right_choice].classes.iter().last().unwrap(),
            right_choice,
            choices,
        }
    }

    fn all_paths(sentence: &[TokenExample]) -> Vec<LabelPath> {
        let Some((last, earlier)) = sentence.split_last() else {
            return vec![Vec::new()];
        };
        let mut paths = Vec::new();
        for start in all_paths(earlier) {
            for (index, choice) in last.choices.iter().enumerate() {
                for class in choice.classes.iter() {
                    paths.push([&start[..], &[(index, class)]].concat());
                }
            }
        }
        paths
    }

    /// The slots of all weights in the score of `path`.
    fn slots_of(path: &LabelPath, sentence: &[TokenExample], weights: &Weights) -> Vec<usize> {
        let mut slots = Vec::new();
        let mut previous = ClassId::EDGE;
        for (example, &(choice, class)) in sentence.iter().zip(path) {
            let choice = &example.choices[choice];
            for &feature in example.features.iter().chain(choice.class_features()) {
                slots.push(weights.slot(feature, class));
                slots.push(weights.shared_slot(feature));
            }
            for &feature in choice.classless_features() {
                slots.push(weights.shared_slot(feature));
            }
            slots.push(weights.transition_slot(previous, class));
            previous = class;
        }
        slots.push(weights.transition_slot(previous, ClassId::EDGE));
        slots
    }

    /// How often the right path uses each weight, minus the expectation over all paths.
    fn gradient_by_brute_force(sentence: &[TokenExample], stored: &[i8]) -> Vec<f64> {
        let weights = Weights::from_stored(stored);
        let mut gradient = vec![0.0; WEIGHT_COUNT];
        let mut total = 0.0;
        for path in all_paths(sentence) {
            let slots = slots_of(&path, sentence, &weights);
            let mut score = 0.0;
            for &slot in &slots {
                // A stored weight counts in sixteenths.
                score += f64::from(stored[slot]) / 16.0;
            }
            for (example, &(choice, _)) in sentence.iter().zip(&path) {
                score -= f64::from(example.choices[choice].cost);
            }
            for &slot in &slots {
                gradient[slot] -= score.exp();
            }
            total += score.exp();
        }
        for derivative in &mut gradient {
            *derivative /= total;
        }

        let right_path: LabelPath = sentence
            .iter()
            .map(|example| (example.right_choice, example.right_class))
            .collect();
        for slot in slots_of(&right_path, sentence, &weights) {
            gradient[slot] += 1.0;
        }
        gradient
    }

    #[test]
    fn the_gradient_is_observed_minus_expected_counts() {
        // A sentence of four tokens may use one transition's weight three times, and each of those
        // terms may be too small to be kept.
        let tolerance = 3.1 * f64::from(MIN_ERROR);
        let mut random = fastrand::Rng::with_seed(1);
        let stored: Vec<i8> = (0..WEIGHT_COUNT).map(|_| random.i8(-12..12)).collect();
        for length in (1..=4).cycle().take(40) {
            let sentence: Vec<TokenExample> =
                (0..length).map(|_| random_example(&mut random)).collect();
            let mut terms = Vec::new();
            add_gradient(&sentence, &Weights::from_stored(&stored), &mut terms);

            let mut remainders = gradient_by_brute_force(&sentence, &stored);
            for term in terms {
                remainders[term.slot] -= f64::from(term.error);
            }
            for remainder in remainders {
                assert!(remainder.abs() < tolerance, "{remainder}");
            }
        }
    }
}
