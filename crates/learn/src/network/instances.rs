//! Receives what a network learns from, and holds it compactly.
//!
//! The caller has *examples*, such as pairs of words. Each example yields any number of
//! *instances*, such as one for each letter. An instance is one input of the network: some
//! features, and the right [`Choice`] for each question that is asked about them.
//!
//! Instances take far more room than examples, so training asks for them again whenever it needs
//! them: first to count their features, and then one *shard* of the examples at a time.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::feature_index::{EmbeddingNumber, FeatureIndex, NO_EMBEDDING};
use crate::hashing::Feature;

/// The right answer to one question about an instance.
#[derive(Clone, Debug)]
pub struct Choice {
    /// The classes that compete for the answer.
    pub rivals: Range<usize>,
    /// The right class, which is one of the rivals.
    pub right: usize,
}

/// Takes the instances of an example during [training](super::Network::train).
pub struct InstanceSink<'a>(InstanceUse<'a>);

/// What training does with the instances in its present pass.
enum InstanceUse<'a> {
    Count(&'a mut FeatureCounts),
    Store(&'a mut Shard, &'a FeatureIndex),
}

impl<'a> InstanceSink<'a> {
    /// A sink that only counts features and instances.
    pub(super) fn counting(counts: &'a mut FeatureCounts) -> Self {
        Self(InstanceUse::Count(counts))
    }

    /// A sink that stores instances in `shard`, without the features that `index` lacks.
    pub(super) fn storing(shard: &'a mut Shard, index: &'a FeatureIndex) -> Self {
        Self(InstanceUse::Store(shard, index))
    }

    /// Adds an instance. A feature that is given twice counts twice.
    pub fn add(&mut self, features: &[Feature], choices: impl IntoIterator<Item = Choice>) {
        match &mut self.0 {
            InstanceUse::Count(counts) => counts.add(features),
            InstanceUse::Store(shard, index) => shard.add(features, choices, index),
        }
    }
}

/// How often each feature occurs in some instances.
#[derive(Default)]
pub(super) struct FeatureCounts {
    pub(super) by_feature: FxHashMap<Feature, u32>,
    /// How many instances were counted.
    pub(super) instances: u64,
}

impl FeatureCounts {
    fn add(&mut self, features: &[Feature]) {
        self.instances += 1;
        for &feature in features {
            *self.by_feature.entry(feature).or_default() += 1;
        }
    }
}

/// A [`Choice`] in six bytes.
#[derive(Clone, Copy)]
pub(super) struct PackedChoice {
    first_rival: u16,
    end_of_rivals: u16,
    right: u16,
}

impl PackedChoice {
    #[inline]
    fn new(choice: Choice) -> Self {
        Self {
            first_rival: choice.rivals.start as u16,
            end_of_rivals: choice.rivals.end as u16,
            right: choice.right as u16,
        }
    }

    #[inline]
    pub(super) fn unpack(self) -> Choice {
        Choice {
            rivals: usize::from(self.first_rival)..usize::from(self.end_of_rivals),
            right: usize::from(self.right),
        }
    }
}

/// The instances of some examples. Their features and their choices lie in two flat arrays.
#[derive(Default)]
pub(super) struct Shard {
    embedding_numbers: Vec<EmbeddingNumber>,
    choices: Vec<PackedChoice>,
    instances: Vec<StoredInstance>,
}

/// Where the parts of one instance lie in its [`Shard`].
pub(super) struct StoredInstance {
    embedding_numbers: Range<u32>,
    choices: Range<u32>,
}

impl Shard {
    /// Empties the shard, and keeps its memory for the next one.
    pub(super) fn clear(&mut self) {
        self.embedding_numbers.clear();
        self.choices.clear();
        self.instances.clear();
    }

    /// The instances, in the order in which they were added.
    pub(super) fn instances(&self) -> &[StoredInstance] {
        &self.instances
    }

    /// The known features of `instance`, by the numbers of their embeddings.
    #[inline]
    pub(super) fn embedding_numbers(&self, instance: &StoredInstance) -> &[EmbeddingNumber] {
        let range = &instance.embedding_numbers;
        &self.embedding_numbers[range.start as usize..range.end as usize]
    }

    #[inline]
    pub(super) fn choices(&self, instance: &StoredInstance) -> &[PackedChoice] {
        let range = &instance.choices;
        &self.choices[range.start as usize..range.end as usize]
    }

    fn add(
        &mut self,
        features: &[Feature],
        choices: impl IntoIterator<Item = Choice>,
        index: &FeatureIndex,
    ) {
        let first_number = self.embedding_numbers.len() as u32;
        for &feature in features {
            let number = index.embedding_number(feature);
            if number != NO_EMBEDDING {
                self.embedding_numbers.push(number);
            }
        }
        let first_choice = self.choices.len() as u32;
        for choice in choices {
            self.choices.push(PackedChoice::new(choice));
        }
        self.instances.push(StoredInstance {
            embedding_numbers: first_number..self.embedding_numbers.len() as u32,
            choices: first_choice..self.choices.len() as u32,
        });
    }
}
