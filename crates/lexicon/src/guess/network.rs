//! A classifier with one hidden layer: the sum of a vector for each feature that is present.

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::features::Feature;
use super::vector::{Vector, ZERO, add, dot, normalise};

pub(super) type Row = u16;

const RAREST_FEATURE: u32 = 3;

#[derive(Debug)]
pub(super) struct Network {
    pub(super) rows: FxHashMap<Feature, Row>,
    pub(super) inputs: Vec<Vector>,
    pub(super) outputs: Vec<Vector>,
}

/// The right class, among those that compete with it.
#[derive(Clone, Debug)]
pub(super) struct Choice {
    pub(super) among: Range<usize>,
    pub(super) right: usize,
}

impl Network {
    /// An untrained network for the `size` commonest features. Noise in a rare one would stay.
    pub(super) fn new(
        counts: FxHashMap<Feature, u32>,
        size: usize,
        classes: usize,
        random: &mut Rng,
    ) -> Self {
        let common = counts.into_iter().filter(|&(_, count)| count >= RAREST_FEATURE);
        let mut ranked = Vec::from_iter(common.map(|(feature, count)| (Reverse(count), feature)));
        ranked.sort_unstable();
        ranked.truncate(size.min(Row::MAX.into()));
        let mut noise = |size: f32| ZERO.map(|_| (random.f32() - 0.5) * size);
        Self {
            rows: ranked.iter().map(|&(_, feature)| feature).zip(0..=Row::MAX).collect(),
            inputs: ranked
                .iter()
                .map(|&(Reverse(n), _)| noise(if n > 50 { 0.1 } else { 0.0 }))
                .collect(),
            outputs: (0..classes).map(|_| noise(0.5)).collect(),
        }
    }

    #[inline(always)]
    pub(super) fn find(&self, feature: Feature, rows: &mut Vec<Row>) {
        rows.extend(self.rows.get(&feature));
    }

    /// Adds the vectors of `rows` to `sum`.
    #[inline(always)]
    pub(super) fn sum(&self, mut sum: Vector, rows: &[Row]) -> Vector {
        for &row in rows {
            add(&mut sum, &self.inputs[usize::from(row)]);
        }
        sum
    }

    /// The cost of each class of `among`, given the sum of the features' vectors.
    #[inline(always)]
    pub(super) fn costs(&self, sum: &Vector, among: Range<usize>, costs: &mut Vec<f32>) {
        let hidden = rectified(sum);
        costs.clear();
        for output in &self.outputs[among] {
            costs.push(dot(output, &hidden));
        }
        normalise(costs);
    }
}

#[inline(always)]
pub(super) fn rectified(sum: &Vector) -> Vector {
    let mut hidden = *sum;
    for value in &mut hidden {
        *value = if *value > 0.0 { *value } else { 0.0 };
    }
    hidden
}
