//! A classifier with one hidden layer: the sum of a vector for each feature that is present.

use std::ops::Range;

use super::features::Feature;
use super::vector::{Packed, Vector, normalise};

pub(super) type Row = u16;

const PLACES: usize = 1 << 17;

/// The features that a network has, numbered from 1. Each has just one place in the table, so that
/// finding it takes no branch. One whose place is taken is left out.
#[derive(Debug)]
pub(super) struct Index {
    pub(super) features: Vec<Feature>,
    /// The upper half of a feature and its row, or zeros.
    places: Vec<[u16; 2]>,
}

impl Index {
    pub(super) fn new() -> Self {
        Self { features: Vec::new(), places: vec![[0; 2]; PLACES] }
    }

    /// Whether there was room for it.
    pub(super) fn add(&mut self, feature: Feature) -> bool {
        let place = &mut self.places[feature as usize % PLACES];
        let has_room = place[1] == 0 && self.features.len() < Row::MAX.into();
        if has_room {
            self.features.push(feature);
            *place = [(feature >> 16) as u16, self.features.len() as Row];
        }
        has_room
    }

    /// Zero for a feature that it lacks.
    #[inline]
    pub(super) fn row(&self, feature: Feature) -> Row {
        let [upper, row] = self.places[feature as usize % PLACES];
        std::hint::select_unpredictable(upper == (feature >> 16) as u16, row, 0)
    }
}

#[derive(Debug)]
pub(super) struct Network {
    pub(super) index: Index,
    /// By row. The first is all zeros.
    pub(super) inputs: Vec<Packed>,
    pub(super) outputs: Vec<Vector>,
}

/// The right class, among those that compete with it.
#[derive(Clone, Debug)]
pub(super) struct Choice {
    pub(super) among: Range<usize>,
    pub(super) right: usize,
}

impl Network {
    /// Adds the vectors of `features` to `sum`.
    pub(super) fn sum(&self, mut sum: Vector, features: &[Feature]) -> Vector {
        // With the rows known first, the vectors are fetched from memory side by side.
        for features in features.chunks(32) {
            let mut rows = [0; 32];
            rows.iter_mut()
                .zip(features)
                .for_each(|(row, &feature)| *row = self.index.row(feature));
            for &row in &rows[..features.len()] {
                self.inputs[usize::from(row)].add_to(&mut sum);
            }
        }
        sum
    }
}

/// The cost of the class of each of `outputs`, given the sum of the features' vectors.
pub(super) fn class_costs(outputs: &[Vector], sum: &Vector, costs: &mut Vec<f32>) {
    let hidden = sum.gated_by(sum);
    costs.clear();
    for output in outputs {
        costs.push(output.dot(&hidden));
    }
    normalise(costs);
}
