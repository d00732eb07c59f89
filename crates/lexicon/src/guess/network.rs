//! A classifier with one hidden layer: the embeddings of the features that are present are summed,
//! and go through a ReLU, a linear layer and a softmax (compare Botha et al., 2017).

use std::ops::Range;

use super::features::Feature;
use super::vector::{Quantised, Vector, softmax_costs};

pub(super) type Row = u16;

const SLOTS: usize = 1 << 17;

/// The features that a network has, numbered from 1. Each has just one slot in the table, so that
/// finding it takes no branch. One whose slot is taken is left out.
#[derive(Debug)]
pub(super) struct Index {
    pub(super) features: Vec<Feature>,
    /// The upper half of a feature and its row, or zeros.
    slots: Vec<[u16; 2]>,
}

impl Index {
    pub(super) fn new() -> Self {
        Self { features: Vec::new(), slots: vec![[0; 2]; SLOTS] }
    }

    /// Whether there was room for it.
    pub(super) fn add(&mut self, feature: Feature) -> bool {
        let slot = &mut self.slots[feature as usize % SLOTS];
        let has_room = slot[1] == 0 && self.features.len() < Row::MAX.into();
        if has_room {
            self.features.push(feature);
            *slot = [(feature >> 16) as u16, self.features.len() as Row];
        }
        has_room
    }

    /// Zero for a feature that it lacks.
    #[inline]
    pub(super) fn row(&self, feature: Feature) -> Row {
        let [upper, row] = self.slots[feature as usize % SLOTS];
        std::hint::select_unpredictable(upper == (feature >> 16) as u16, row, 0)
    }
}

#[derive(Debug)]
pub(super) struct Network {
    pub(super) index: Index,
    /// By row. The first is all zeros.
    pub(super) embeddings: Vec<Quantised>,
    pub(super) outputs: Vec<Vector>,
}

/// The right class, among those that compete with it.
#[derive(Clone, Debug)]
pub(super) struct Choice {
    pub(super) among: Range<usize>,
    pub(super) right: usize,
}

impl Network {
    /// Adds the embeddings of `features` to `sum`.
    pub(super) fn sum(&self, mut sum: Vector, features: &[Feature]) -> Vector {
        // With the rows known first, the vectors are fetched from memory side by side.
        for features in features.chunks(32) {
            let mut rows = [0; 32];
            rows.iter_mut()
                .zip(features)
                .for_each(|(row, &feature)| *row = self.index.row(feature));
            for &row in &rows[..features.len()] {
                self.embeddings[usize::from(row)].add_to(&mut sum);
            }
        }
        sum
    }
}

/// The cost of the class of each of `outputs`, given the sum of the features' embeddings.
pub(super) fn class_costs(outputs: &[Vector], sum: &Vector, costs: &mut Vec<f32>) {
    let hidden = sum.relu();
    costs.clear();
    for output in outputs {
        costs.push(output.dot(&hidden));
    }
    softmax_costs(costs);
}
