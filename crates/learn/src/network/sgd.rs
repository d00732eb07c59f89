//! The steps of stochastic gradient descent (SGD) on a network's cross-entropy: choosing the
//! features and their first weights, dropping features at random, and backpropagation.
//!
//! `mod.rs` describes the network, and `instances.rs` its instances and choices. The constants here
//! are set by hand, like the [settings](super::SgdSettings). Changing one, or the order of the
//! random draws, changes the bytes of every newly trained model.

use fastrand::Rng;

use super::feature_index::{EmbeddingNumber, FeatureIndex};
use super::instances::{Choice, FeatureCounts, PackedChoice};
use super::vector::{QuantisedVector, Vector};
use super::{Network, write_class_costs};
use crate::costs::probability_of;
use crate::frequency::rank_by_count;

/// A rarer feature gets no embedding, since it could do little but memorise its instances.
const MIN_FEATURE_COUNT: u32 = 3;
/// Some embeddings must start as noise for learning to begin, but a rare feature would never get
/// rid of its noise. So a feature starts at zero unless it occurs more often than this.
const NOISY_ABOVE_COUNT: u32 = 50;
/// A short list has no feature that is so common, so this many of its commonest start as noise in
/// any case.
const ALWAYS_NOISY_FEATURES: usize = 40;
/// The width of the range around zero from which an embedding's first values are drawn.
const EMBEDDING_NOISE: f32 = 0.1;
/// The same width for a class vector.
const CLASS_NOISE: f32 = 0.5;

/// Dropout keeps three features in four, so their sum is scaled up to what all would give.
const DROPOUT_COMPENSATION: f32 = 4.0 / 3.0;
/// Where dropout keeps only common features, it halves their number up to this many times.
const MAX_HALVINGS: u32 = 2;

/// A right class that costs less than this has a probability above 99%, and is not worth a
/// correction.
const SETTLED_RIGHT_COST: f32 = 0.01;
/// A wrong class that costs more than this has a probability below 0.1%, and is not worth a
/// correction either.
const SETTLED_WRONG_COST: f32 = 7.0;

/// How far one update moves the weights.
#[derive(Clone, Copy)]
pub(super) struct LearningRates {
    pub(super) embeddings: f32,
    pub(super) class_vectors: f32,
}

/// A network while it is trained. Unlike a [`Network`], it has its embeddings at full precision.
pub(super) struct NetworkInTraining {
    pub(super) index: FeatureIndex,
    /// The embeddings, by their numbers in the index. The commoner feature has the lower number.
    embeddings: Vec<Vector>,
    class_vectors: Vec<Vector>,
    /// A buffer for the costs of one choice's classes.
    costs: Vec<f32>,
}

impl NetworkInTraining {
    /// Chooses up to `max_features` of the commonest features, and draws the first weights.
    pub(super) fn new(
        counts: FeatureCounts,
        max_features: usize,
        class_count: usize,
        random: &mut Rng,
    ) -> Self {
        let counts = counts.by_feature.into_iter();
        let frequent = counts.filter(|&(_, count)| count >= MIN_FEATURE_COUNT);
        let mut index = FeatureIndex::new();
        let mut embeddings = vec![Vector::ZERO];
        for (feature, count) in rank_by_count(frequent) {
            let rank = index.features().len();
            if rank == max_features {
                break;
            }
            if !index.add(feature) {
                continue;
            }
            if rank < ALWAYS_NOISY_FEATURES || count > NOISY_ABOVE_COUNT {
                embeddings.push(noise(EMBEDDING_NOISE, random));
            } else {
                embeddings.push(Vector::ZERO);
            }
        }
        let class_vectors = (0..class_count).map(|_| noise(CLASS_NOISE, random));
        Self {
            index,
            embeddings,
            class_vectors: class_vectors.collect(),
            costs: Vec::new(),
        }
    }

    /// Takes one step of backpropagation for an instance. `features` are those that [`dropout`] kept.
    #[inline]
    pub(super) fn update(
        &mut self,
        features: &[EmbeddingNumber],
        choices: &[PackedChoice],
        rates: LearningRates,
    ) {
        let sum = self.compensated_sum(features);
        let hidden = sum.relu();
        let mut hidden_step = Vector::ZERO;
        let mut needs_correction = false;
        for choice in choices {
            let Choice { rivals, right } = choice.unpack();
            let right_rival = right - rivals.start;
            let class_vectors = &mut self.class_vectors[rivals];
            write_class_costs(class_vectors, &sum, &mut self.costs);
            if self.costs[right_rival] < SETTLED_RIGHT_COST {
                continue;
            }
            needs_correction = true;
            for (rival, &cost) in self.costs.iter().enumerate() {
                let is_right = rival == right_rival;
                if is_right || cost < SETTLED_WRONG_COST {
                    let target = if is_right { 1.0 } else { 0.0 };
                    let error = target - probability_of(cost);
                    let class_vector = &mut class_vectors[rival];
                    hidden_step.add_scaled(rates.embeddings * error, class_vector);
                    class_vector.add_scaled(rates.class_vectors * error, &hidden);
                }
            }
        }
        if needs_correction {
            // The embeddings were only summed, so they all have the same gradient.
            let embedding_step = hidden_step.where_positive(&sum);
            for &number in features {
                self.embeddings[usize::from(number)].add(&embedding_step);
            }
        }
    }

    /// The sum of the embeddings, scaled up for those that dropout has taken.
    #[inline(always)]
    fn compensated_sum(&self, features: &[EmbeddingNumber]) -> Vector {
        let mut kept_sum = Vector::ZERO;
        for &number in features {
            kept_sum.add(&self.embeddings[usize::from(number)]);
        }
        let mut sum = Vector::ZERO;
        sum.add_scaled(DROPOUT_COMPENSATION, &kept_sum);
        sum
    }

    /// Quantises the embeddings.
    pub(super) fn finish(self) -> Network {
        Network {
            index: self.index,
            embeddings: self.embeddings.iter().map(QuantisedVector::new).collect(),
            class_vectors: self.class_vectors,
        }
    }
}

/// A vector of uniform random values, from a range of this width around zero.
fn noise(width: f32, random: &mut Rng) -> Vector {
    Vector::from_fn(|| (random.f32() - 0.5) * width)
}

/// Fills `kept` with a random three quarters of `features`, so that the network relies on no single
/// one (Iyyer et al., 2015).
///
/// Half of the time it also drops all but the network's `common_count` commonest features, or even
/// fewer. That makes general features, such as "ends in *ed*", learn what rare ones, such as "ends
/// in *alked*", would otherwise memorise.
#[inline]
pub(super) fn dropout(
    features: &[EmbeddingNumber],
    common_count: usize,
    random: &mut Rng,
    kept: &mut Vec<EmbeddingNumber>,
) {
    let highest_number = if random.bool() {
        common_count >> random.u32(..MAX_HALVINGS + 1)
    } else {
        usize::MAX
    };
    kept.resize(features.len(), 0);
    let mut kept_count = 0;
    for batch in features.chunks(u64::BITS as usize) {
        // Each bit is set with a chance of three in four.
        let survivors = random.u64(..) | random.u64(..);
        for (bit, &number) in batch.iter().enumerate() {
            let survives = (survivors >> bit) & 1 == 1;
            let is_common_enough = usize::from(number) <= highest_number;
            // A branch on a random bit would often be mispredicted. So every feature is written,
            // and one that is dropped is overwritten by the next.
            kept[kept_count] = number;
            kept_count += usize::from(survives & is_common_enough);
        }
    }
    kept.truncate(kept_count);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dropout_keeps_three_quarters_of_the_common_features_and_half_as_many_rare_ones() {
        let mut random = Rng::with_seed(1);
        let mut kept = Vec::new();
        let mut times_kept = [0u32; 101];
        for _ in 0..8000 {
            dropout(&[1, 100], 40, &mut random, &mut kept);
            for &number in &kept {
                times_kept[usize::from(number)] += 1;
            }
        }
        assert!(times_kept[1].abs_diff(6000) < 200, "{}", times_kept[1]);
        assert!(times_kept[100].abs_diff(3000) < 200, "{}", times_kept[100]);
    }
}
