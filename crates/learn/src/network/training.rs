//! Trains a network: counts the features, decides how long to train, and passes over the examples.
//!
//! An example yields *instances*, each of which is one input of the network, and an *update* learns
//! from one instance. An *epoch* is one pass over all examples. To bound the memory, the examples
//! are cut into *shards*, and only one shard's instances are held at a time. A *round* is one pass
//! over one shard. Training runs on one thread from a fixed seed, so it gives the same network
//! everywhere.
//!
//! The constants here were set by hand, like the [`SgdSettings`].
//!
//! `mod.rs` defines *embedding* and *class vector*. A *choice* is the right class for one question
//! about an instance. *Dropout* hides a random part of an instance's features from an update.

use fastrand::Rng;

use super::Network;
use super::instances::{FeatureCounts, InstanceSink, Shard, StoredInstance};
use super::sgd::{LearningRates, NetworkInTraining, dropout};

/// Features are counted in this many examples at most, which bounds the table of counts.
const MAX_COUNTED_EXAMPLES: usize = 60_000;
/// The most examples whose instances are held at once.
const MAX_SHARD_EXAMPLES: usize = 16_000;

/// Even the longest list is passed over this many times.
const MIN_EPOCHS: usize = 3;
/// A very short list gets more epochs than its settings allow, until there are about this many
/// updates. Otherwise the network would learn next to nothing from it.
const MIN_UPDATES: usize = 40_000;
/// The limit of those added epochs, which a list of a hundred instances reaches.
const MAX_EPOCHS_OF_SHORT_LIST: usize = 400;

/// Dropout counts at least this many features as common, since a share of a short list's features
/// would be too few.
const MIN_COMMON_FEATURES: usize = 400;
/// This many neighbouring instances stay together in the shuffle. They share many features, whose
/// embeddings are then still in the cache.
const RUN_LENGTH: usize = 6;

/// Rough shares of the work, which only serve to report progress.
const COUNTING_SHARE: f32 = 0.1;
const UPDATING_SHARE: f32 = 0.9;

/// How a network is trained.
#[derive(Clone, Copy, Debug)]
pub struct SgdSettings {
    /// How many of the commonest features get an embedding. At most 65,535 can.
    pub max_features: usize,
    /// A longer list gets fewer epochs, so that about this many instances are learned from in all.
    pub updates: usize,
    /// The most passes over the examples, unless they are very few. It must be at least three.
    pub max_epochs: usize,
    /// The size of the first steps. It falls linearly to zero.
    pub learning_rate: f32,
    /// The class vectors take part in every update, so they learn at this share of the rate.
    pub class_rate_share: f32,
    /// Half of the updates see only the commonest features, which are at most this share of all.
    pub common_share: f32,
    /// The seed of the first weights, of the shuffling and of dropout.
    pub seed: u64,
}

impl SgdSettings {
    /// The settings of ntvit's guesser. No program fits them. They were set by hand while the
    /// guesser was designed on CoNLL-SIGMORPHON 2017's word lists, and trade accuracy for training
    /// time and size. `scripts/accuracy/guesser.py` measures a change.
    pub const DEFAULT: Self = Self {
        max_features: 20_000,
        updates: 1_200_000,
        max_epochs: 16,
        learning_rate: 0.03,
        class_rate_share: 0.3,
        common_share: 0.2,
        seed: 0,
    };

    /// How many epochs suit examples that yield this many instances.
    fn epochs(&self, instances: usize) -> usize {
        let instances = instances.max(1);
        let usual = (self.updates / instances).clamp(MIN_EPOCHS, self.max_epochs);
        let for_short_list = (MIN_UPDATES / instances).min(MAX_EPOCHS_OF_SHORT_LIST);
        usual.max(for_short_list)
    }

    /// The rates once this share of the training is done.
    #[inline]
    fn rates(&self, share_done: f32) -> LearningRates {
        let rate = self.learning_rate * (1.0 - share_done);
        LearningRates {
            embeddings: rate,
            class_vectors: rate * self.class_rate_share,
        }
    }
}

impl Network {
    /// Trains a network with `class_count` classes on `examples`, which must be in random order.
    ///
    /// `describe` adds the instances of an example to the sink. It is called several times for each
    /// example. `advance` is told each further share of the work as it is done.
    ///
    /// # Panics
    /// If a choice names a class beyond `class_count`, or `settings` allow fewer than three epochs.
    pub fn train<E>(
        examples: &[E],
        describe: impl Fn(&E, &mut InstanceSink<'_>),
        class_count: usize,
        settings: SgdSettings,
        advance: &dyn Fn(f32),
    ) -> Self {
        let counted_examples = &examples[..examples.len().min(MAX_COUNTED_EXAMPLES)];
        let mut counts = FeatureCounts::default();
        for example in counted_examples {
            describe(example, &mut InstanceSink::counting(&mut counts));
        }
        // The count is scaled up from the counted examples to all of them.
        let estimated_instances =
            counts.instances * examples.len() as u64 / counted_examples.len().max(1) as u64;
        let shard_count = examples.len().div_ceil(MAX_SHARD_EXAMPLES);
        let rounds = settings.epochs(estimated_instances as usize) * shard_count;
        let mut trainer = NetworkTrainer::new(counts, class_count, settings, rounds);
        advance(COUNTING_SHARE);

        let shard_size = examples.len().div_ceil(shard_count.max(1));
        let shards_in_turn = examples.chunks(shard_size.max(1)).cycle();
        let mut shard = Shard::default();
        for (round, shard_examples) in shards_in_turn.take(rounds).enumerate() {
            // If there is only one shard, the instances of the first round serve all others.
            if round == 0 || shard_count > 1 {
                shard.clear();
                let mut sink = InstanceSink::storing(&mut shard, &trainer.network.index);
                for example in shard_examples {
                    describe(example, &mut sink);
                }
            }
            trainer.train_round(round, &shard);
            advance(UPDATING_SHARE / rounds as f32);
        }
        trainer.network.finish()
    }
}

/// What lasts from one round of training to the next.
struct NetworkTrainer {
    network: NetworkInTraining,
    settings: SgdSettings,
    /// How many rounds there are in all.
    rounds: usize,
    random: Rng,
}

impl NetworkTrainer {
    fn new(
        counts: FeatureCounts,
        class_count: usize,
        settings: SgdSettings,
        rounds: usize,
    ) -> Self {
        let mut random = Rng::with_seed(settings.seed);
        let network =
            NetworkInTraining::new(counts, settings.max_features, class_count, &mut random);
        Self {
            network,
            settings,
            rounds,
            random,
        }
    }

    /// Updates the network once for each instance of `shard`, in random order.
    fn train_round(&mut self, round: usize, shard: &Shard) {
        let common_count = self.common_feature_count();
        let instance_count = shard.instances().len();
        let runs = shuffled_runs(shard.instances(), &mut self.random);
        let mut kept_features = Vec::new();
        for (done, instance) in runs.into_iter().flatten().enumerate() {
            let rounds_done = round as f32 + done as f32 / instance_count as f32;
            let rates = self.settings.rates(rounds_done / self.rounds as f32);
            let features = shard.embedding_numbers(instance);
            dropout(features, common_count, &mut self.random, &mut kept_features);
            let choices = shard.choices(instance);
            self.network.update(&kept_features, choices, rates);
        }
    }

    /// How many of the network's features [`dropout`] takes for common.
    fn common_feature_count(&self) -> usize {
        let feature_count = self.network.index.features().len();
        let common_count = (self.settings.common_share * feature_count as f32) as usize;
        common_count.max(MIN_COMMON_FEATURES)
    }
}

/// Cuts `instances` into short runs, and shuffles those.
fn shuffled_runs<'a>(
    instances: &'a [StoredInstance],
    random: &mut Rng,
) -> Vec<&'a [StoredInstance]> {
    let mut runs: Vec<_> = instances.chunks(RUN_LENGTH).collect();
    // `Rng::shuffle` draws `usize`s, so it would give another order on a 32-bit processor.
    for index in 1..runs.len() {
        let other = random.u32(..=index as u32) as usize;
        runs.swap(index, other);
    }
    runs
}
