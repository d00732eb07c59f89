//! A classifier with one hidden layer, over hashed features (compare Botha et al., 2017).
//!
//! Each feature that the network knows has an *embedding*, a short [`Vector`]. To classify an
//! input, the embeddings of its features are summed, and the negative values of the sum are set to
//! zero (a ReLU). The dot product of the result with a *class vector* is that class's score, and a
//! softmax turns the scores into probabilities.
//!
//! One network can answer several questions about the same input. Each question has a range of the
//! classes to itself, and only those compete in its softmax.
//!
//! | file | job |
//! |---|---|
//! | `vector.rs` | vectors at full precision and quantised, and their arithmetic |
//! | `feature_index.rs` | finds a feature's embedding |
//! | `instances.rs` | receives the training instances, and holds them compactly |
//! | `sgd.rs` | the first weights, dropout and backpropagation |
//! | `training.rs` | the settings, and the passes over the examples |

mod feature_index;
mod instances;
mod sgd;
mod training;
mod vector;

use std::ops::Range;

use self::feature_index::{FeatureIndex, NO_EMBEDDING};
pub use self::instances::{Choice, InstanceSink};
pub use self::training::SgdSettings;
pub use self::vector::{QuantisedVector, Vector, WIDTH};
use crate::costs::scores_to_costs;
use crate::hashing::Feature;

/// How many features are looked up before any of their embeddings is read.
const LOOKUP_BATCH: usize = 32;

/// A trained classifier. It comes from [`train`](Self::train), or is put together from stored parts
/// with [`with_capacity`](Self::with_capacity).
#[derive(Debug)]
pub struct Network {
    index: FeatureIndex,
    /// The embeddings, by their numbers in the index. The first is all zeros and serves every
    /// unknown feature.
    embeddings: Vec<QuantisedVector>,
    class_vectors: Vec<Vector>,
}

impl Network {
    /// A network without features or classes, which has room for this many features.
    pub fn with_capacity(features: usize) -> Self {
        let mut embeddings = Vec::with_capacity(features + 1);
        embeddings.push(QuantisedVector::new(&Vector::ZERO));
        Self {
            index: FeatureIndex::new(),
            embeddings,
            class_vectors: Vec::new(),
        }
    }

    /// Adds a feature, and says whether there was room for it. The features of one trained network
    /// always fit together, in any order.
    #[must_use]
    #[inline]
    pub fn add_feature(&mut self, feature: Feature, embedding: QuantisedVector) -> bool {
        let has_room = self.index.add(feature);
        if has_room {
            self.embeddings.push(embedding);
        }
        has_room
    }

    /// Adds a class. Classes are numbered from 0, in the order in which they are added.
    pub fn add_class(&mut self, class_vector: Vector) {
        self.class_vectors.push(class_vector);
    }

    /// Each feature with its embedding. After training, the commonest features come first.
    pub fn features(&self) -> impl Iterator<Item = (Feature, &QuantisedVector)> {
        let features = self.index.features().iter().copied();
        features.zip(&self.embeddings[1..])
    }

    /// The vector of each class.
    pub fn class_vectors(&self) -> &[Vector] {
        &self.class_vectors
    }

    /// The sum of the embeddings of `features`. Unknown features add nothing.
    #[inline]
    pub fn embed(&self, features: &[Feature]) -> Vector {
        self.add_embeddings(Vector::ZERO, features)
    }

    /// Adds the embeddings of `features` to `sum`. So inputs that share some features need to
    /// [`embed`](Self::embed) those only once.
    #[inline]
    pub fn add_embeddings(&self, mut sum: Vector, features: &[Feature]) -> Vector {
        // With the numbers known first, the processor fetches the embeddings side by side.
        for batch in features.chunks(LOOKUP_BATCH) {
            let mut numbers = [NO_EMBEDDING; LOOKUP_BATCH];
            for (number, &feature) in numbers.iter_mut().zip(batch) {
                *number = self.index.embedding_number(feature);
            }
            for &number in &numbers[..batch.len()] {
                self.embeddings[usize::from(number)].add_to(&mut sum);
            }
        }
        sum
    }

    /// Fills `costs` with the cost of each class of `rivals`, for the input whose embeddings add up
    /// to `sum`. A *cost* is the negative natural logarithm of a probability.
    ///
    /// # Panics
    /// If the network lacks one of those classes.
    #[inline]
    pub fn class_costs(&self, rivals: Range<usize>, sum: &Vector, costs: &mut Vec<f32>) {
        write_class_costs(&self.class_vectors[rivals], sum, costs);
    }
}

/// The forward pass from the sum of embeddings on, which training and classifying share.
#[inline]
fn write_class_costs(class_vectors: &[Vector], sum: &Vector, costs: &mut Vec<f32>) {
    let hidden = sum.relu();
    costs.clear();
    for class_vector in class_vectors {
        costs.push(class_vector.dot(&hidden));
    }
    scores_to_costs(costs);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::costs::probability_of;
    use crate::hashing::hash_sequence;

    /// Two bits, each of which is one feature.
    type Bits = [bool; 2];

    const ALL_BITS: [Bits; 4] = [[false, false], [false, true], [true, false], [true, true]];
    const EXCLUSIVE_OR: Range<usize> = 0..2;
    const FIRST_BIT: Range<usize> = 2..4;

    fn features_of(bits: Bits) -> [Feature; 2] {
        [hash_sequence(0, [bits[0]]), hash_sequence(1, [bits[1]])]
    }

    fn choices_for(bits: Bits) -> [Choice; 2] {
        [
            Choice {
                rivals: EXCLUSIVE_OR,
                right: EXCLUSIVE_OR.start + usize::from(bits[0] != bits[1]),
            },
            Choice {
                rivals: FIRST_BIT,
                right: FIRST_BIT.start + usize::from(bits[0]),
            },
        ]
    }

    fn describe(&bits: &Bits, sink: &mut InstanceSink<'_>) {
        sink.add(&features_of(bits), choices_for(bits));
    }

    fn train_on_bits(seed: u64) -> Network {
        let examples = ALL_BITS.repeat(50);
        let settings = SgdSettings {
            seed,
            ..SgdSettings::DEFAULT
        };
        Network::train(&examples, describe, FIRST_BIT.end, settings, &|_| ())
    }

    fn probability_of_right_class(network: &Network, bits: Bits, choice: &Choice) -> f32 {
        let mut costs = Vec::new();
        let sum = network.embed(&features_of(bits));
        network.class_costs(choice.rivals.clone(), &sum, &mut costs);
        probability_of(costs[choice.right - choice.rivals.start])
    }

    /// No linear model can learn exclusive or, so this needs the hidden layer.
    #[test]
    fn it_learns_exclusive_or_beside_another_question() {
        let network = train_on_bits(0);
        for bits in ALL_BITS {
            for choice in choices_for(bits) {
                let probability = probability_of_right_class(&network, bits, &choice);
                assert!(probability > 0.8, "{bits:?} {choice:?} {probability}");
            }
        }
    }

    #[test]
    fn the_seed_alone_decides_the_weights() {
        let first = train_on_bits(1);
        assert_eq!(first.class_vectors(), train_on_bits(1).class_vectors());
        assert_ne!(first.class_vectors(), train_on_bits(2).class_vectors());
    }

    #[test]
    fn a_network_put_together_from_its_parts_embeds_alike() {
        let trained = train_on_bits(0);
        let mut rebuilt = Network::with_capacity(0);
        for (feature, &embedding) in trained.features() {
            assert!(rebuilt.add_feature(feature, embedding));
            assert!(!rebuilt.add_feature(feature, embedding));
        }
        let features = features_of([true, false]);
        assert_eq!(rebuilt.embed(&features), trained.embed(&features));
        assert_eq!(rebuilt.embed(&[hash_sequence(9, [true])]), Vector::ZERO);
    }
}
