//! The table that leads from a feature's hash to the number of its *embedding*, the vector that the
//! network has for that feature.
//!
//! Looking up features is much of a network's work, so each feature has just one possible slot and
//! finding it takes no branch. The price is that a feature whose slot is taken is left out. Training
//! adds the commonest features first, so it is the rarer one that loses.

use crate::hashing::Feature;

/// The place of an embedding among those of a network.
pub(super) type EmbeddingNumber = u16;

/// The number that every unknown feature gets. Known features are numbered from 1.
pub(super) const NO_EMBEDDING: EmbeddingNumber = 0;

/// There are twice as many slots as there can be embeddings. The number decides which features
/// collide, so stored networks depend on it.
const SLOT_COUNT: usize = 1 << 17;

/// The low bits of a feature choose its slot, so the slot stores only the feature's upper half to
/// tell it from other features.
#[derive(Clone, Copy, Debug)]
struct FeatureSlot {
    upper_half: u16,
    number: EmbeddingNumber,
}

const EMPTY_SLOT: FeatureSlot = FeatureSlot {
    upper_half: 0,
    number: NO_EMBEDDING,
};

/// The features that a network knows, numbered in the order in which they were added.
#[derive(Debug)]
pub(super) struct FeatureIndex {
    features: Vec<Feature>,
    slots: Vec<FeatureSlot>,
}

impl FeatureIndex {
    pub(super) fn new() -> Self {
        Self {
            features: Vec::new(),
            slots: vec![EMPTY_SLOT; SLOT_COUNT],
        }
    }

    /// The features, in the order of their numbers.
    pub(super) fn features(&self) -> &[Feature] {
        &self.features
    }

    /// Gives `feature` the next number, and says whether there was room for it.
    #[inline]
    pub(super) fn add(&mut self, feature: Feature) -> bool {
        let slot = &mut self.slots[slot_of(feature)];
        let is_taken = slot.number != NO_EMBEDDING;
        let is_full = self.features.len() >= usize::from(EmbeddingNumber::MAX);
        if is_taken || is_full {
            return false;
        }
        self.features.push(feature);
        *slot = FeatureSlot {
            upper_half: upper_half(feature),
            number: self.features.len() as EmbeddingNumber,
        };
        true
    }

    /// The number of the feature's embedding, or [`NO_EMBEDDING`].
    #[inline]
    pub(super) fn embedding_number(&self, feature: Feature) -> EmbeddingNumber {
        let slot = self.slots[slot_of(feature)];
        let is_known = slot.upper_half == upper_half(feature);
        // Known and unknown features alternate at random, so a branch would often be mispredicted.
        std::hint::select_unpredictable(is_known, slot.number, NO_EMBEDDING)
    }
}

#[inline]
fn slot_of(feature: Feature) -> usize {
    feature as usize % SLOT_COUNT
}

#[inline]
fn upper_half(feature: Feature) -> u16 {
    (feature >> u16::BITS) as u16
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_feature_whose_slot_is_taken_stays_unknown() {
        let rival = 5 + SLOT_COUNT as Feature;
        let mut index = FeatureIndex::new();
        assert!(index.add(5));
        assert!(!index.add(rival));
        assert_eq!(index.embedding_number(5), 1);
        assert_eq!(index.embedding_number(rival), NO_EMBEDDING);
    }
}
