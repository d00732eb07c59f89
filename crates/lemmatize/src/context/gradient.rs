//! The gradient of a sentence's log-likelihood, by the forward-backward algorithm.

use super::features::{EDGE, Feature, LANES, Neighbour, Weights};
use super::hypothesis::ClassSet;

/// A smaller error changes no weight, which keeps most of them at zero.
const MIN_ERROR: f32 = 0.005;

/// A number for each class.
type Lanes = [f32; LANES];

pub(super) struct Example {
    /// Those of the word and of its neighbours.
    pub(super) features: Vec<Feature>,
    pub(super) neighbours: [Neighbour; 2],
    pub(super) choices: Vec<Choice>,
    /// The right choice and class.
    pub(super) right: (usize, u8),
}

/// What training needs of a hypothesis.
pub(super) struct Choice {
    pub(super) cost: f32,
    pub(super) classes: ClassSet,
    pub(super) features: Vec<Feature>,
    pub(super) change: Feature,
}

/// Appends places in `weights`, each with a term of the derivative of the log-likelihood.
pub(super) fn add_gradient(sentence: &[Example], weights: &Weights, steps: &mut Vec<(usize, f32)>) {
    let potentials = Vec::from_iter(sentence.iter().map(|example| potentials(example, weights)));
    let mut by_class = vec![[0.0; LANES]; sentence.len() + 2];
    for (own, sums) in potentials.iter().zip(&mut by_class[1..]) {
        own.iter()
            .for_each(|&(_, class, potential)| sums[usize::from(class)] += potential);
    }
    for edge in [0, sentence.len() + 1] {
        by_class[edge][usize::from(EDGE)] = 1.0;
    }
    let mut step = |feature, class, error: f32| {
        steps.extend((error.abs() > MIN_ERROR).then(|| (weights.place(feature, class), error)));
    };
    let right_class = |at: usize| {
        sentence
            .get(at.wrapping_sub(1))
            .map_or(EDGE, |own| own.right.1)
    };
    let marginals = forward_backward(&by_class, weights, |at, [from, to], probability| {
        let is_right = [from, to] == [right_class(at), right_class(at + 1)];
        step(
            Feature::after_class(from),
            to,
            f32::from(is_right) - probability,
        );
    });

    for (at, (example, potentials)) in (1..).zip(sentence.iter().zip(&potentials)) {
        let mut class_errors = [0.0; LANES];
        for same in potentials.chunk_by(|a, b| a.0 == b.0) {
            let (choice, mut choice_error) = (&example.choices[same[0].0], 0.0);
            for &(place, class, potential) in same {
                let lane = usize::from(class);
                let probability = marginals[at][lane] * potential / by_class[at][lane];
                let error = f32::from((place, class) == example.right) - probability;
                choice
                    .features
                    .iter()
                    .for_each(|&feature| step(feature, class, error));
                (class_errors[lane], choice_error) =
                    (class_errors[lane] + error, choice_error + error);
            }
            let of_neighbours = Neighbour::change_features(example.neighbours, choice.change);
            choice
                .features
                .iter()
                .chain(&of_neighbours)
                .for_each(|&own| step(own, EDGE, choice_error));
        }
        for (class, error) in (0..).zip(class_errors).filter(|(_, error)| *error != 0.0) {
            example
                .features
                .iter()
                .for_each(|&feature| step(feature, class, error));
        }
    }
}

/// Each choice with each of its classes, and their probability up to a factor. None is zero.
fn potentials(example: &Example, weights: &Weights) -> Vec<(usize, u8, f32)> {
    const MIN_SCORE: f32 = -30.0;
    let (common, mut scored) = (weights.sum(&example.features), Vec::new());
    for (place, choice) in example.choices.iter().enumerate() {
        let of_neighbours = Neighbour::change_features(example.neighbours, choice.change);
        let shared = of_neighbours
            .iter()
            .map(|&own| weights.get(own, EDGE))
            .sum::<f32>()
            - choice.cost;
        let own = weights.sum(&choice.features);
        scored.extend(
            choice
                .classes
                .iter()
                .map(|class| (place, class, shared + common.of(class) + own.of(class))),
        );
    }
    let best = scored.iter().map(|own| own.2).fold(f32::MIN, f32::max);
    scored
        .iter_mut()
        .for_each(|own| own.2 = libm::expf(MIN_SCORE.max(own.2 - best)));
    scored
}

/// The probability of each class at each place. `visit` gets that of each step to the next place.
fn forward_backward(
    potentials: &[Lanes],
    weights: &Weights,
    mut visit: impl FnMut(usize, [u8; 2], f32),
) -> Vec<Lanes> {
    let present = |at: usize| (0..LANES).filter(move |&class| potentials[at][class] > 0.0);
    let transitions = Vec::from_iter((1..potentials.len()).map(|next| {
        let pairs = present(next - 1).flat_map(|from| present(next).map(move |to| (from, to)));
        Vec::from_iter(pairs.map(|(from, to)| {
            let weight = weights.of_step(from as u8, to as u8);
            (from, to, libm::expf(weight) * potentials[next][to])
        }))
    }));
    let normalised = |lanes: Lanes| {
        let total: f32 = lanes.iter().sum();
        lanes.map(|own| own / total)
    };
    let mut forward = vec![potentials[0]];
    for (at, steps) in transitions.iter().enumerate() {
        let mut next = [0.0; LANES];
        steps
            .iter()
            .for_each(|&(from, to, weight)| next[to] += forward[at][from] * weight);
        forward.push(normalised(next));
    }
    let (mut backward, mut marginals) = ([1.0; LANES], forward.clone());
    for (at, steps) in transitions.iter().enumerate().rev() {
        let mut earlier = [0.0; LANES];
        steps
            .iter()
            .for_each(|&(from, to, weight)| earlier[from] += weight * backward[to]);
        let joint: Lanes = std::array::from_fn(|class| forward[at][class] * earlier[class]);
        let total: f32 = joint.iter().sum();
        for &(from, to, weight) in steps {
            visit(
                at,
                [from as u8, to as u8],
                forward[at][from] * weight * backward[to] / total,
            );
        }
        (marginals[at], backward) = (normalised(joint), normalised(earlier));
    }
    marginals
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_marginals_are_sums_over_all_paths() {
        let mut random = fastrand::Rng::with_seed(1);
        let weights = Weights::from_stored(&Vec::from_iter((0..1024).map(|_| random.i8(-30..30))));
        let mut potentials = [[0.0; LANES]; 5];
        (potentials[0][0], potentials[4][0]) = (1.0, 1.0);
        potentials[1..4]
            .iter_mut()
            .for_each(|lanes| lanes[1..4].fill_with(|| 0.1 + random.f32()));
        let (mut sums, mut total) = ([[0.0; LANES]; 5], 0.0);
        for path in
            (0..27u8).map(|number| [0, 1 + number % 3, 1 + number / 3 % 3, 1 + number / 9, 0])
        {
            let step = |at: usize| {
                weights.of_step(path[at - 1], path[at]).exp()
                    * potentials[at][usize::from(path[at])]
            };
            let weight: f32 = (1..5).map(step).product();
            sums.iter_mut()
                .zip(path)
                .for_each(|(lanes, class)| lanes[usize::from(class)] += weight);
            total += weight;
        }
        let mut leaving = [[0.0; LANES]; 4];
        let marginals = forward_backward(&potentials, &weights, |at, [from, _], probability| {
            leaving[at][usize::from(from)] += probability
        });
        for found in [marginals.as_flattened(), leaving.as_flattened()] {
            assert!(
                found
                    .iter()
                    .zip(sums.as_flattened())
                    .all(|(own, sum)| (own - sum / total).abs() < 1e-5)
            );
        }
    }
}
