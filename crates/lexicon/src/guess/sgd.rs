//! Trains a network by stochastic gradient descent on the cross-entropy, with dropout of
//! whole features (Iyyer et al., 2015).

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::features::Feature;
use super::network::{Choice, Index, Network, Row, class_costs};
use super::vector::{Quantised, Vector};

const MIN_FEATURE_COUNT: u32 = 3;
/// Some features must start with noise for learning to begin, but a rare one would never get rid
/// of it. So it is for those that are this common, and in a short list for the commonest few.
const COMMON_FEATURE: u32 = 50;
const COMMONEST_FEW: usize = 40;
/// A longer list gets fewer epochs, within these bounds, so that there are about this many updates.
const TARGET_UPDATES: usize = 1_200_000;
const EPOCHS: [usize; 2] = [3, 16];
/// A very short list gets more epochs than that, or it would learn next to nothing.
const MIN_UPDATES: usize = 40_000;
/// So many instances stay together in the shuffle, since neighbours share rows that are then in the cache.
const RUN: usize = 6;
/// It decays linearly to zero in the course of training.
const INITIAL_LEARNING_RATE: f32 = 0.03;
/// The output vectors take part in every instance, so they move more slowly.
const OUTPUT_RATE_FACTOR: f32 = 0.3;
/// A right class that costs less, or a wrong one that costs more, is not worth a correction.
const SETTLED: Range<f32> = 0.01..7.0;

/// A network in training, and its instances: each has some features and one or two choices.
pub(super) struct Trainer {
    index: Index,
    parameters: Parameters,
    random: Rng,
    rows: Vec<Row>,
    instances: Vec<Instance>,
}

/// At full precision.
struct Parameters {
    embeddings: Vec<Vector>,
    outputs: Vec<Vector>,
}

struct Instance {
    rows: Range<u32>,
    /// The first class, the end of the classes, and the right one.
    choices: [Option<[u16; 3]>; 2],
}

impl Trainer {
    /// For a network with at most `size` of the features that were counted, the commonest.
    pub(super) fn new(
        counts: FxHashMap<Feature, u32>,
        size: usize,
        classes: usize,
        seed: u64,
    ) -> Self {
        let common = counts.into_iter().filter(|&(_, count)| count >= MIN_FEATURE_COUNT);
        let mut ranked = Vec::from_iter(common.map(|(feature, count)| (Reverse(count), feature)));
        ranked.sort_unstable();
        let (mut index, mut random) = (Index::new(), Rng::with_seed(seed));
        let mut noise = |size: f32| Vector::from_fn(|| (random.f32() - 0.5) * size);
        let chosen = ranked.into_iter().filter(|&(_, feature)| index.add(feature)).take(size);
        let first = |(rank, (count, _)): (usize, (Reverse<u32>, _))| {
            if rank < COMMONEST_FEW || count.0 > COMMON_FEATURE { noise(0.1) } else { Vector::ZERO }
        };
        let embeddings = [Vector::ZERO].into_iter().chain(chosen.enumerate().map(first)).collect();
        let parameters =
            Parameters { embeddings, outputs: (0..classes).map(|_| noise(0.5)).collect() };
        Self { index, parameters, random, rows: Vec::new(), instances: Vec::new() }
    }

    pub(super) fn add(&mut self, features: &[Feature], choices: [Option<Choice>; 2]) {
        let start = self.rows.len() as u32;
        let rows = features.iter().map(|&feature| self.index.row(feature));
        self.rows.extend(rows.filter(|&row| row != 0).take(u64::BITS as usize));
        let pack = |c: Choice| [c.among.start, c.among.end, c.right].map(|class| class as u16);
        let choices = choices.map(|choice| choice.map(pack));
        self.instances.push(Instance { rows: start..self.rows.len() as u32, choices });
    }

    /// `advance` is told each share of the work as it is done.
    pub(super) fn train(self, advance: &dyn Fn(f32)) -> Network {
        let Self { index, mut parameters, mut random, rows, instances } = self;
        let epochs = (TARGET_UPDATES / instances.len().max(1)).clamp(EPOCHS[0], EPOCHS[1]);
        let epochs = epochs.max(MIN_UPDATES / instances.len().max(100));
        let (mut runs, mut costs) = (Vec::from_iter(instances.chunks(RUN)), Vec::new());
        for epoch in 0..epochs {
            // The crate's own shuffle depends on the width of a pointer.
            (1..runs.len()).for_each(|at| runs.swap(at, random.u32(..=at as u32) as usize));
            for (done, instance) in runs.iter().copied().flatten().enumerate() {
                let progress =
                    (epoch as f32 + done as f32 / instances.len() as f32) / epochs as f32;
                let own = &rows[instance.rows.start as usize..instance.rows.end as usize];
                let rate = INITIAL_LEARNING_RATE * (1.0 - progress);
                instance.update(&mut parameters, dropout(own, &mut random), rate, &mut costs);
            }
            advance(1.0 / epochs as f32);
        }
        Network {
            index,
            embeddings: parameters.embeddings.iter().map(Quantised::new).collect(),
            outputs: parameters.outputs,
        }
    }
}

/// Keeps three features in four, so that none is relied on alone.
fn dropout(rows: &[Row], random: &mut Rng) -> impl Iterator<Item = usize> + Clone {
    let all = u64::MAX.unbounded_shr(u64::BITS - rows.len() as u32);
    let mut chosen = (random.u64(..) | random.u64(..)) & all;
    std::iter::from_fn(move || {
        let &row = rows.get(chosen.trailing_zeros() as usize)?;
        chosen &= chosen - 1;
        Some(row.into())
    })
}

impl Instance {
    /// One step of backpropagation.
    fn update(
        &self,
        parameters: &mut Parameters,
        present: impl Iterator<Item = usize> + Clone,
        rate: f32,
        costs: &mut Vec<f32>,
    ) {
        let (mut seen, mut sum) = (Vector::ZERO, Vector::ZERO);
        present.clone().for_each(|row| seen.add(&parameters.embeddings[row]));
        sum.add_scaled(4.0 / 3.0, &seen);
        let (hidden, mut step, mut is_wrong) = (sum.relu(), Vector::ZERO, false);
        for &[start, end, right] in self.choices.iter().flatten() {
            class_costs(&parameters.outputs[start.into()..end.into()], &sum, costs);
            if costs[usize::from(right - start)] < SETTLED.start {
                continue;
            }
            is_wrong = true;
            for (class, &cost) in (start..end).zip(&*costs) {
                if cost < SETTLED.end || class == right {
                    let error = f32::from(class == right) - libm::expf(-cost);
                    let output = &mut parameters.outputs[usize::from(class)];
                    step.add_scaled(rate * error, output);
                    output.add_scaled(rate * OUTPUT_RATE_FACTOR * error, &hidden);
                }
            }
        }
        if is_wrong {
            let step = step.where_positive(&sum);
            present.for_each(|row| parameters.embeddings[row].add(&step));
        }
    }
}
