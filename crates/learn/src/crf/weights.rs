//! The weights of a CRF, in one table that is addressed by the hashes of features.
//!
//! A feature's hash points to the start of its *row*. The first weight of the row is the *shared*
//! one, which counts whatever the class is. The weights for the classes follow it. Rows overlap
//! and collide, which costs a little accuracy but needs no table of feature names.
//!
//! A *slot* is a place in the table. The *edge* is the special class before and after a sentence.
//! Stored models depend on this layout.

use super::classes::{CLASS_SLOTS, ClassId, PerClass};
use crate::hashing::{Feature, mix_once};

/// A stored weight counts in these units, so that one byte spans the weights from -8 to 8.
const STORED_UNIT: f32 = 1.0 / 16.0;

/// The hashes of transitions start from this value. Stored models depend on it, and a caller's
/// features should start from other values.
const TRANSITION_TEMPLATE: u32 = 12;

/// The weights of a trained model.
#[derive(Debug)]
pub struct Weights {
    /// Its length is a power of two, so that a mask turns any hash into a slot.
    table: Vec<f32>,
}

/// The summed rows of some features.
#[derive(Debug)]
pub struct ClassScores(PerClass);

impl ClassScores {
    /// What the features add to the score of a token that has `class`.
    #[inline]
    pub fn of(&self, class: ClassId) -> f32 {
        let shared = self.0[ClassId::EDGE.index()];
        shared + self.0[class.index()]
    }
}

impl Weights {
    /// Unpacks the weights that [`to_stored`](Self::to_stored) has packed.
    ///
    /// # Panics
    /// If their number is no power of two.
    pub fn from_stored(stored: &[i8]) -> Self {
        let weights = stored.iter().map(|&units| f32::from(units) * STORED_UNIT);
        Self::from_table(weights.collect())
    }

    /// Rounds each weight to one byte.
    pub fn to_stored(&self) -> Vec<i8> {
        let units = self.table.iter().map(|weight| weight / STORED_UNIT);
        units.map(|units| units.round() as i8).collect()
    }

    /// The weight of `feature` for `class`, without its shared weight.
    #[inline]
    pub fn for_class(&self, feature: Feature, class: ClassId) -> f32 {
        self.table[self.slot(feature, class)]
    }

    /// The weight of `feature` that all classes share.
    #[inline]
    pub fn shared(&self, feature: Feature) -> f32 {
        self.table[self.shared_slot(feature)]
    }

    /// The weight of a token of the class `to` after one of the class `from`.
    #[inline]
    pub fn transition(&self, from: ClassId, to: ClassId) -> f32 {
        self.table[self.transition_slot(from, to)]
    }

    /// Sums the weights of `features` for all classes at once.
    pub fn scores(&self, features: &[Feature]) -> ClassScores {
        let mut sums = [0.0; CLASS_SLOTS];
        for &feature in features {
            let from_row_start = &self.table[self.shared_slot(feature)..];
            if let Some(row) = from_row_start.first_chunk::<CLASS_SLOTS>() {
                // A row of fixed length lets the compiler add several weights in one instruction.
                for (sum, weight) in sums.iter_mut().zip(row) {
                    *sum += weight;
                }
            } else {
                // This row wraps around the end of the table.
                for class in ClassId::all() {
                    sums[class.index()] += self.for_class(feature, class);
                }
            }
        }
        ClassScores(sums)
    }

    /// An untrained table. `length` must be a power of two.
    pub(super) fn zeros(length: usize) -> Self {
        Self::from_table(vec![0.0; length])
    }

    fn from_table(table: Vec<f32>) -> Self {
        assert!(
            table.len().is_power_of_two(),
            "the number of weights must be a power of two"
        );
        Self { table }
    }

    /// Where the table has the weight of `feature` for `class`.
    #[inline]
    pub(super) fn slot(&self, feature: Feature, class: ClassId) -> usize {
        let mask = self.table.len() - 1;
        (feature as usize).wrapping_add(class.index()) & mask
    }

    /// Where the table has the shared weight of `feature`. No token has the edge as its class, so
    /// the edge's place in the row is free for it.
    #[inline]
    pub(super) fn shared_slot(&self, feature: Feature) -> usize {
        self.slot(feature, ClassId::EDGE)
    }

    /// Where the table has the weight of a transition. The class before is just another feature
    /// of a token.
    #[inline]
    pub(super) fn transition_slot(&self, from: ClassId, to: ClassId) -> usize {
        let template = mix_once(0, TRANSITION_TEMPLATE);
        let after_class = mix_once(template, from.index() as u32);
        self.slot(after_class, to)
    }

    /// Adds `change` to the weight in `slot`.
    #[inline]
    pub(super) fn adjust(&mut self, slot: usize, change: f32) {
        self.table[slot] += change;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scores_are_sums_of_single_weights_even_where_a_row_wraps() {
        let stored: Vec<i8> = (-32..32).collect();
        let weights = Weights::from_stored(&stored);
        assert_eq!(weights.to_stored(), stored);

        for feature in (0..64).chain([Feature::MAX]) {
            let features = [feature, 7];
            let scores = weights.scores(&features);
            for class in (0..31).map(ClassId::nth) {
                let mut expected = 0.0;
                for feature in features {
                    expected += weights.shared(feature) + weights.for_class(feature, class);
                }
                assert_eq!(scores.of(class), expected);
            }
        }
    }
}
