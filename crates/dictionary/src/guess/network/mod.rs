//! A classifier with one hidden layer: the embeddings of the features that are present are summed,
//! and go through a ReLU, a linear layer and a softmax (compare Botha et al., 2017).
//!
//! | file | job |
//! |---|---|
//! | `vector` | its arithmetic |
//! | `sgd` | its training |
//! | `compression` | a network as bytes |

pub(super) mod compression;
pub(super) mod sgd;
pub(super) mod vector;

use std::ops::Range;

use self::vector::{Quantised, Vector, softmax_costs};

/// A hash of a template and its values.
pub(crate) type Feature = u32;
/// The number of a feature's embedding.
pub(crate) type Row = u16;

const SLOTS: usize = 1 << 17;

/// The features that a network has, numbered from 1. Each has just one slot in the table, so that
/// finding it takes no branch. One whose slot is taken is left out.
#[derive(Debug)]
pub(crate) struct Index {
    pub(crate) features: Vec<Feature>,
    /// The upper half of a feature and its row, or zeros.
    slots: Vec<[u16; 2]>,
}

impl Index {
    pub(crate) fn new() -> Self {
        Self {
            features: Vec::new(),
            slots: vec![[0; 2]; SLOTS],
        }
    }

    /// Whether there was room for it.
    pub(crate) fn add(&mut self, feature: Feature) -> bool {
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
    pub(crate) fn row(&self, feature: Feature) -> Row {
        let [upper, row] = self.slots[feature as usize % SLOTS];
        std::hint::select_unpredictable(upper == (feature >> 16) as u16, row, 0)
    }
}

#[derive(Debug)]
pub(crate) struct Network {
    pub(crate) index: Index,
    /// By row. The first is all zeros.
    pub(crate) embeddings: Vec<Quantised>,
    pub(crate) outputs: Vec<Vector>,
}

/// The right class, among those that compete with it.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub(crate) among: Range<usize>,
    pub(crate) right: usize,
}

impl Network {
    /// Adds the embeddings of `features` to `sum`.
    pub(crate) fn sum(&self, mut sum: Vector, features: &[Feature]) -> Vector {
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
pub(crate) fn class_costs(outputs: &[Vector], sum: &Vector, costs: &mut Vec<f32>) {
    let hidden = sum.relu();
    costs.clear();
    for output in outputs {
        costs.push(output.dot(&hidden));
    }
    softmax_costs(costs);
}
