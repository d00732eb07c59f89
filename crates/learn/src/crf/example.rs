//! A token of the training text, with the labels that it could have and the one that it has.
//!
//! A *token* is a word or sign of a sentence. A *label* is one of the token's *choices* together
//! with one of that choice's classes. For the lemmatiser, *saw* has the choice *see* as a verb, and
//! the choice *saw* as a noun or a verb.

use super::classes::{ClassId, ClassSet};
use crate::hashing::Feature;

/// A token to learn from.
#[derive(Debug)]
pub struct TokenExample {
    /// The features that hold for all choices, such as the word before. They tell classes apart.
    pub features: Vec<Feature>,
    /// What the model has to choose among. There is at least one choice.
    pub choices: Vec<ExampleChoice>,
    /// The index of the right choice.
    pub right_choice: usize,
    /// The right class, which is one of the right choice's.
    pub right_class: ClassId,
}

/// One answer that a token could get.
#[derive(Debug)]
pub struct ExampleChoice {
    pub(super) cost: f32,
    pub(super) classes: ClassSet,
    /// The class features and then the classless ones. Training holds a great many choices, so
    /// both kinds share one allocation.
    features: Box<[Feature]>,
    class_feature_count: usize,
}

impl ExampleChoice {
    /// A choice that may have any of `classes`.
    ///
    /// `cost` is subtracted from its score, and is not trained. Each of the `class_features` learns
    /// a weight for each class and one that all classes share. The `classless_features` learn only
    /// the shared one.
    pub fn new(
        cost: f32,
        classes: ClassSet,
        class_features: &[Feature],
        classless_features: &[Feature],
    ) -> Self {
        Self {
            cost,
            classes,
            features: [class_features, classless_features].concat().into(),
            class_feature_count: class_features.len(),
        }
    }

    pub(super) fn class_features(&self) -> &[Feature] {
        &self.features[..self.class_feature_count]
    }

    pub(super) fn classless_features(&self) -> &[Feature] {
        &self.features[self.class_feature_count..]
    }

    pub(super) fn all_features(&self) -> &[Feature] {
        &self.features
    }
}
