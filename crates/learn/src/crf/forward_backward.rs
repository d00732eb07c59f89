//! The forward-backward algorithm, which finds how probable each class and each transition is in
//! a sentence without listing the paths.
//!
//! A *path* gives each token a *class*, such as its part of speech, and a *transition* leads from
//! one class to the next. A *position* is a token or one of the two edges around the sentence. The
//! *potential* of a class at a position is its probability there, up to a factor, before the
//! neighbours' classes are considered. Its *marginal* is the summed probability of all paths that
//! give it that class.

use super::classes::{CLASS_SLOTS, ClassId, PerClass};
use super::weights::Weights;

/// The probabilities of the parts of paths.
pub(super) struct Marginals {
    /// The probability of each class, for each position.
    pub(super) classes: Vec<PerClass>,
    /// All transitions that are possible, from the end of the sentence to its start.
    pub(super) transitions: Vec<TransitionMarginal>,
}

/// The probability that a path has the class `from` at `position`, and `to` at the next one.
pub(super) struct TransitionMarginal {
    pub(super) position: usize,
    pub(super) from: ClassId,
    pub(super) to: ClassId,
    pub(super) probability: f32,
}

/// A possible step between the classes of two neighbouring positions.
struct ClassLink {
    from: ClassId,
    to: ClassId,
    /// What the step multiplies a path's probability by. It includes the potential of `to`.
    factor: f32,
}

/// The marginals of a sentence. A class that is impossible at a position has the potential zero.
pub(super) fn marginals(potentials: &[PerClass], weights: &Weights) -> Marginals {
    let links: Vec<Vec<ClassLink>> = potentials
        .windows(2)
        .map(|pair| links_between(&pair[0], &pair[1], weights))
        .collect();
    let forward = forward_pass(potentials[0], &links);
    backward_pass(&forward, &links)
}

fn links_between(earlier: &PerClass, later: &PerClass, weights: &Weights) -> Vec<ClassLink> {
    let mut links = Vec::new();
    for from in possible_classes(earlier) {
        for to in possible_classes(later) {
            let factor = libm::expf(weights.transition(from, to)) * later[to.index()];
            links.push(ClassLink { from, to, factor });
        }
    }
    links
}

fn possible_classes(potentials: &PerClass) -> impl Iterator<Item = ClassId> {
    ClassId::all().filter(|class| potentials[class.index()] > 0.0)
}

/// For each position and class, the share of the paths up to there that end in that class.
fn forward_pass(first: PerClass, links: &[Vec<ClassLink>]) -> Vec<PerClass> {
    let mut forward = Vec::with_capacity(links.len() + 1);
    forward.push(first);
    for (position, links_onward) in links.iter().enumerate() {
        let here = &forward[position];
        let mut next = [0.0; CLASS_SLOTS];
        for link in links_onward {
            next[link.to.index()] += here[link.from.index()] * link.factor;
        }
        forward.push(normalised(next));
    }
    forward
}

/// Sums the ways to finish the sentence from each class, and joins them with the ways to reach it.
fn backward_pass(forward: &[PerClass], links: &[Vec<ClassLink>]) -> Marginals {
    // Nothing follows the last position, so its forward shares are already its marginals.
    let mut classes = forward.to_vec();
    let mut transitions = Vec::with_capacity(links.iter().map(Vec::len).sum());
    let mut finishing_from_next = [1.0; CLASS_SLOTS];

    for (position, links_onward) in links.iter().enumerate().rev() {
        let reaching = &forward[position];
        let mut finishing = [0.0; CLASS_SLOTS];
        for link in links_onward {
            finishing[link.from.index()] += link.factor * finishing_from_next[link.to.index()];
        }

        let through_class: PerClass =
            std::array::from_fn(|index| reaching[index] * finishing[index]);
        let total: f32 = through_class.iter().sum();
        for link in links_onward {
            let through_link =
                reaching[link.from.index()] * link.factor * finishing_from_next[link.to.index()];
            transitions.push(TransitionMarginal {
                position,
                from: link.from,
                to: link.to,
                probability: through_link / total,
            });
        }
        classes[position] = normalised(through_class);
        finishing_from_next = normalised(finishing);
    }
    Marginals {
        classes,
        transitions,
    }
}

/// Scales the values so that their sum is one. Doing so at each position keeps the products of a
/// long sentence from underflowing.
fn normalised(values: PerClass) -> PerClass {
    let total: f32 = values.iter().sum();
    values.map(|value| value / total)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three tokens, and an edge on either side.
    const POSITIONS: usize = 5;
    const TOLERANCE: f32 = 1e-5;

    fn all_paths(classes: &[ClassId]) -> Vec<[ClassId; POSITIONS]> {
        let mut paths = Vec::new();
        for &first in classes {
            for &second in classes {
                for &third in classes {
                    paths.push([ClassId::EDGE, first, second, third, ClassId::EDGE]);
                }
            }
        }
        paths
    }

    #[test]
    fn the_marginals_are_sums_over_all_paths() {
        let mut random = fastrand::Rng::with_seed(1);
        let stored: Vec<i8> = (0..1024).map(|_| random.i8(-30..30)).collect();
        let weights = Weights::from_stored(&stored);
        let classes = [0, 1, 2].map(ClassId::nth);

        let mut potentials = [[0.0; CLASS_SLOTS]; POSITIONS];
        potentials[0][ClassId::EDGE.index()] = 1.0;
        potentials[POSITIONS - 1][ClassId::EDGE.index()] = 1.0;
        for of_token in &mut potentials[1..POSITIONS - 1] {
            for class in classes {
                of_token[class.index()] = 0.1 + random.f32();
            }
        }

        let mut weighted_paths = Vec::new();
        for path in all_paths(&classes) {
            let mut product = 1.0;
            for position in 1..POSITIONS {
                product *= weights.transition(path[position - 1], path[position]).exp();
                product *= potentials[position][path[position].index()];
            }
            weighted_paths.push((path, product));
        }
        let total: f32 = weighted_paths.iter().map(|(_, product)| product).sum();
        // This is the probability that the classes from `position` on start with `part`.
        let probability_of = |position: usize, part: &[ClassId]| {
            let mut sum = 0.0;
            for (path, product) in &weighted_paths {
                if path[position..].starts_with(part) {
                    sum += product;
                }
            }
            sum / total
        };

        let marginals = marginals(&potentials, &weights);
        for position in 0..POSITIONS {
            for class in ClassId::all() {
                let expected = probability_of(position, &[class]);
                assert!((marginals.classes[position][class.index()] - expected).abs() < TOLERANCE);
            }
        }
        assert_eq!(marginals.transitions.len(), 3 + 9 + 9 + 3);
        for transition in marginals.transitions {
            let expected = probability_of(transition.position, &[transition.from, transition.to]);
            assert!((transition.probability - expected).abs() < TOLERANCE);
        }
    }
}
