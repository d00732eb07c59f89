//! Trains a network by stochastic gradient descent on the cross-entropy, with dropout of
//! whole features (Iyyer et al., 2015).

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::vector::{Quantised, Vector};
use super::{Choice, Feature, Index, Network, Row, class_costs};

const MIN_FEATURE_COUNT: u32 = 3;
/// Some features must start with noise for learning to begin, but a rare one would never get rid
/// of it. So it is for those that are this common, and in a short list for the commonest few.
const COMMON_FEATURE: u32 = 50;
const COMMONEST_FEW: usize = 40;
/// In a short list, so many features count as common.
const MIN_COMMON: usize = 400;
const MIN_EPOCHS: usize = 3;
/// A very short list gets more epochs than its settings say, or it would learn next to nothing.
const MIN_UPDATES: usize = 40_000;
/// These bound the memory: features are counted in the first examples alone, and the instances
/// of one shard of examples are held at a time.
const MAX_COUNTED_EXAMPLES: usize = 60_000;
const SHARD: usize = 16_000;
/// So many instances stay together in the shuffle, since neighbours share rows that are then in the cache.
const RUN: usize = 6;
/// A right class that costs less, or a wrong one that costs more, is not worth a correction.
const SETTLED: Range<f32> = 0.01..7.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    /// The commonest are kept.
    pub(crate) max_features: usize,
    /// A longer list gets fewer epochs, so that there are about this many updates.
    pub(crate) updates: usize,
    pub(crate) max_epochs: usize,
    /// It decays linearly to zero.
    pub(crate) learning_rate: f32,
    /// The output vectors take part in every update, so they learn at this share of the rate.
    pub(crate) output_rate: f32,
    /// Half of the updates see only the commonest features: at most this share of all.
    pub(crate) common_share: f32,
    pub(crate) seed: u64,
}

impl Settings {
    pub(crate) const DEFAULT: Self = Self {
        max_features: 20_000,
        updates: 1_200_000,
        max_epochs: 16,
        learning_rate: 0.03,
        output_rate: 0.3,
        common_share: 0.2,
        seed: 0,
    };
}

/// Takes an instance: its features, and its choices.
pub(crate) type Visit<'a> = dyn FnMut(&[Feature], &mut dyn Iterator<Item = Choice>) + 'a;

/// A network at full precision.
struct Parameters {
    embeddings: Vec<Vector>,
    outputs: Vec<Vector>,
}

#[derive(Default)]
struct Shard {
    rows: Vec<Row>,
    /// The first class, the end of the classes, and the right one.
    choices: Vec<[u16; 3]>,
    instances: Vec<Instance>,
}

struct Instance {
    rows: Range<u32>,
    choices: Range<u32>,
}

/// `describe` gives the instances of an example, and `advance` is told each share of the work as
/// it is done. The examples are in random order. The network's commonest features come first.
pub(crate) fn train<E>(
    examples: &[E],
    describe: impl Fn(&E, &mut Visit<'_>),
    classes: usize,
    settings: Settings,
    advance: &dyn Fn(f32),
) -> Network {
    let counted = &examples[..examples.len().min(MAX_COUNTED_EXAMPLES)];
    let (mut counts, mut instances) = (FxHashMap::default(), 0u64);
    for example in counted {
        describe(example, &mut |found, _| {
            instances += 1;
            found
                .iter()
                .for_each(|&feature| *counts.entry(feature).or_default() += 1);
        });
    }
    let instances = (instances * examples.len() as u64 / counted.len().max(1) as u64) as usize;
    let epochs = (settings.updates / instances.max(1)).clamp(MIN_EPOCHS, settings.max_epochs);
    let epochs = epochs.max(MIN_UPDATES / instances.max(100));
    let mut random = Rng::with_seed(settings.seed);
    let (index, mut parameters) = initialise(counts, settings.max_features, classes, &mut random);
    advance(0.1);

    let (mut shard, mut costs) = (Shard::default(), Vec::new());
    let shards = examples.len().div_ceil(SHARD);
    let (rounds, size) = (epochs * shards, examples.len().div_ceil(shards.max(1)));
    let (common, mut kept) = (
        (settings.common_share * index.features.len() as f32) as usize,
        Vec::new(),
    );
    for (round, examples) in examples
        .chunks(size.max(1))
        .cycle()
        .take(rounds)
        .enumerate()
    {
        if round == 0 || shards > 1 {
            shard.rows.clear();
            shard.choices.clear();
            shard.instances.clear();
            for example in examples {
                describe(example, &mut |found, choices| {
                    shard.add(found, choices, &index)
                });
            }
        }
        let mut runs = Vec::from_iter(shard.instances.chunks(RUN));
        // The crate's own shuffle depends on the width of a pointer.
        (1..runs.len()).for_each(|at| runs.swap(at, random.u32(..=at as u32) as usize));
        for (done, instance) in runs.into_iter().flatten().enumerate() {
            let progress =
                (round as f32 + done as f32 / shard.instances.len() as f32) / rounds as f32;
            let own = &shard.rows[instance.rows.start as usize..instance.rows.end as usize];
            dropout(own, common.max(MIN_COMMON), &mut random, &mut kept);
            let rate = settings.learning_rate * (1.0 - progress);
            let choices =
                &shard.choices[instance.choices.start as usize..instance.choices.end as usize];
            parameters.update(
                choices,
                &kept,
                [rate, rate * settings.output_rate],
                &mut costs,
            );
        }
        advance(0.9 / rounds as f32);
    }
    let embeddings = parameters.embeddings.iter().map(Quantised::new).collect();
    Network {
        index,
        embeddings,
        outputs: parameters.outputs,
    }
}

fn initialise(
    counts: FxHashMap<Feature, u32>,
    max_features: usize,
    classes: usize,
    random: &mut Rng,
) -> (Index, Parameters) {
    let common = counts
        .into_iter()
        .filter(|&(_, count)| count >= MIN_FEATURE_COUNT);
    let mut ranked = Vec::from_iter(common.map(|(feature, count)| (Reverse(count), feature)));
    ranked.sort_unstable();
    let mut index = Index::new();
    let mut noise = |size: f32| Vector::from_fn(|| (random.f32() - 0.5) * size);
    let chosen = ranked
        .into_iter()
        .filter(|&(_, feature)| index.add(feature))
        .take(max_features);
    let first = |(rank, (count, _)): (usize, (Reverse<u32>, _))| {
        if rank < COMMONEST_FEW || count.0 > COMMON_FEATURE {
            noise(0.1)
        } else {
            Vector::ZERO
        }
    };
    let embeddings: Vec<_> = [Vector::ZERO]
        .into_iter()
        .chain(chosen.enumerate().map(first))
        .collect();
    (
        index,
        Parameters {
            embeddings,
            outputs: (0..classes).map(|_| noise(0.5)).collect(),
        },
    )
}

impl Shard {
    fn add(&mut self, features: &[Feature], choices: impl Iterator<Item = Choice>, index: &Index) {
        let start = self.rows.len() as u32;
        let rows = features.iter().map(|&feature| index.row(feature));
        self.rows.extend(rows.filter(|&row| row != 0));
        let pack = |c: Choice| [c.among.start, c.among.end, c.right].map(|class| class as u16);
        let first = self.choices.len() as u32;
        self.choices.extend(choices.map(pack));
        let choices = first..self.choices.len() as u32;
        self.instances.push(Instance {
            rows: start..self.rows.len() as u32,
            choices,
        });
    }
}

/// Keeps three features in four, so that none is relied on alone. Half of the time it also drops
/// all after a row up to `common`, so that general features learn what rare ones would memorise.
fn dropout(rows: &[Row], common: usize, random: &mut Rng, kept: &mut Vec<Row>) {
    let last = if random.bool() {
        common >> random.u32(..3)
    } else {
        usize::MAX
    };
    kept.resize(rows.len(), 0);
    let mut count = 0;
    for rows in rows.chunks(u64::BITS as usize) {
        let chosen = random.u64(..) | random.u64(..);
        for (at, &row) in rows.iter().enumerate() {
            kept[count] = row;
            count += (chosen >> at & 1) as usize & usize::from(usize::from(row) <= last);
        }
    }
    kept.truncate(count);
}

impl Parameters {
    /// One step of backpropagation.
    fn update(
        &mut self,
        choices: &[[u16; 3]],
        rows: &[Row],
        [rate, output_rate]: [f32; 2],
        costs: &mut Vec<f32>,
    ) {
        let (mut seen, mut sum) = (Vector::ZERO, Vector::ZERO);
        rows.iter()
            .for_each(|&row| seen.add(&self.embeddings[usize::from(row)]));
        // This makes up for the quarter that dropout has taken.
        sum.add_scaled(4.0 / 3.0, &seen);
        let (hidden, mut step, mut is_wrong) = (sum.relu(), Vector::ZERO, false);
        for &[start, end, right] in choices {
            class_costs(&self.outputs[start.into()..end.into()], &sum, costs);
            if costs[usize::from(right - start)] < SETTLED.start {
                continue;
            }
            is_wrong = true;
            for (class, &cost) in (start..end).zip(&*costs) {
                if cost < SETTLED.end || class == right {
                    let error = f32::from(class == right) - libm::expf(-cost);
                    let output = &mut self.outputs[usize::from(class)];
                    step.add_scaled(rate * error, output);
                    output.add_scaled(output_rate * error, &hidden);
                }
            }
        }
        if is_wrong {
            let step = step.where_positive(&sum);
            rows.iter()
                .for_each(|&row| self.embeddings[usize::from(row)].add(&step));
        }
    }
}
