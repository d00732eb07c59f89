//! Stores a network in few bytes, by quantising its vectors and writing them in Rice codes.
//!
//! To *quantise* a vector is to round its values to multiples of one *step*. Steps come in 64
//! *levels*, and a higher level is coarser. Coarser steps give smaller multiples and so shorter
//! codes. The writer takes the finest level at which the network fits its budget, and gives the
//! commonest features finer steps than the rest, since they take part in most guesses.
//!
//! A network is a varint count of features, a varint length in bytes, and then a stream of bits as
//! in `bits.rs`:
//!
//! | part | content |
//! |---|---|
//! | each feature, in the order of the hashes | the distance from the hash before, and a vector. The distance is in the Rice code whose parameter is the logarithm of the mean distance. |
//! | each class | a vector |
//!
//! A vector is six bits for its level, three for a Rice parameter, and its 48 multiples in that
//! code. The multiples are zigzag-coded: 0, −1, 1 and −2 are written as 0, 1, 2 and 3.

use ntvit_learn::network::{Network, QuantisedVector, Vector, WIDTH};

use crate::bits::{BitReader, BitWriter};
use crate::bytes::{read_slice, read_varint, write_varint};

const LEVEL_BITS: u32 = 6;
const PARAMETER_BITS: u32 = 3;
const COARSEST_LEVEL: u32 = (1 << LEVEL_BITS) - 1;
/// The step doubles with every four levels.
const LEVELS_PER_DOUBLING: u32 = 4;

/// Rare features get no finer level than this, a step of about 0.01, even if there is room. The
/// level is set by hand, at a point where a finer step changed no guess.
const FINEST_RARE_LEVEL: u32 = 34;
/// A feature's *rank* is its place in the order of frequency. The features from about this rank on
/// count as rare.
const FIRST_RARE_RANK: usize = 1 << 14;
/// A commoner feature gets this many levels finer each time that its rank halves.
const LEVELS_PER_HALVED_RANK: u32 = 2;
/// This is added to every rank, so that the very commonest features share one level.
const RANK_OFFSET: usize = 64;
/// A feature is left out if its squared multiples add up to less than this, since it would say next
/// to nothing.
const MIN_SQUARED_NORM: u32 = 6;

/// Appends `network`, as finely as `max_bytes` allows. Its commonest features must come first.
///
/// If no level fits, the network is written at the coarsest, and exceeds `max_bytes`.
pub(crate) fn write_network(network: &Network, max_bytes: usize, out: &mut Vec<u8>) {
    // The size falls as the level rises, so a binary search finds the first level that fits.
    let levels: Vec<u32> = (FINEST_RARE_LEVEL..COARSEST_LEVEL).collect();
    let too_fine = levels.partition_point(|&level| encode(network, level).len() > max_bytes);
    out.extend(encode(network, FINEST_RARE_LEVEL + too_fine as u32));
}

/// Reads a network with `class_count` classes from the front of `bytes`. It gives `None` if they are
/// malformed.
pub(crate) fn read_network(bytes: &mut &[u8], class_count: usize) -> Option<Network> {
    let feature_count = usize::from(u16::try_from(read_varint(bytes)?).ok()?);
    let parameter = distance_parameter(feature_count);
    let mut bits = BitReader::new(read_slice(bytes)?);
    let mut network = Network::with_capacity(feature_count);
    let mut feature = 0u32;
    for _ in 0..feature_count {
        feature = feature.checked_add(bits.read_rice(parameter)?)?;
        if !network.add_feature(feature, read_vector(&mut bits)?) {
            return None;
        }
    }
    for _ in 0..class_count {
        network.add_class(read_vector(&mut bits)?.to_vector());
    }
    bits.is_at_end().then_some(network)
}

/// The bytes of `network`, if its rare features are quantised at `rare_level`.
fn encode(network: &Network, rare_level: u32) -> Vec<u8> {
    let mut features = Vec::new();
    for (rank, (feature, embedding)) in network.features().enumerate() {
        let level = level_at_rank(rank, rare_level);
        let vector = StoredVector::quantise(&embedding.to_vector(), level);
        if vector.squared_norm() >= MIN_SQUARED_NORM {
            features.push((feature, vector));
        }
    }
    features.sort_unstable_by_key(|&(feature, _)| feature);

    let parameter = distance_parameter(features.len());
    let mut bits = BitWriter::default();
    let mut previous_feature = 0;
    for (feature, vector) in &features {
        bits.write_rice(feature - previous_feature, parameter);
        vector.write(&mut bits);
        previous_feature = *feature;
    }
    // Class vectors are few and take part in every guess, so they are as fine as they can be.
    for class_vector in network.class_vectors() {
        StoredVector::quantise(class_vector, 0).write(&mut bits);
    }
    let stream = bits.finish();

    let mut bytes = Vec::new();
    write_varint(features.len() as u64, &mut bytes);
    write_varint(stream.len() as u64, &mut bytes);
    bytes.extend(stream);
    bytes
}

/// The level for the feature of this rank, where the commonest has rank 0.
fn level_at_rank(rank: usize, rare_level: u32) -> u32 {
    let log_rank = (rank + RANK_OFFSET).ilog2();
    let halvings = FIRST_RARE_RANK.ilog2().saturating_sub(log_rank);
    rare_level.saturating_sub(LEVELS_PER_HALVED_RANK * halvings)
}

/// The step of a level, in 65536ths. The steps run 2, 2, 3, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16 and so on.
fn step_of(level: u32) -> u16 {
    let doublings = level / LEVELS_PER_DOUBLING;
    let mantissa = LEVELS_PER_DOUBLING + level % LEVELS_PER_DOUBLING;
    let step = (mantissa << doublings) / 2;
    u16::try_from(step).unwrap_or(u16::MAX)
}

/// The Rice parameter for the distances between this many hashes, which are spread evenly.
fn distance_parameter(feature_count: usize) -> u32 {
    let mean_distance = u32::MAX / feature_count.max(1) as u32;
    mean_distance.max(1).ilog2()
}

/// A vector as it is written.
struct StoredVector {
    level: u32,
    multiples: [i8; WIDTH],
}

impl StoredVector {
    /// Quantises at the first level from `finest_level` on at which each multiple fits into a byte.
    fn quantise(vector: &Vector, finest_level: u32) -> Self {
        let least_step = QuantisedVector::finest_scale(vector);
        let level = (finest_level..COARSEST_LEVEL)
            .find(|&level| step_of(level) >= least_step)
            .unwrap_or(COARSEST_LEVEL);
        Self {
            level,
            multiples: QuantisedVector::multiples(vector, step_of(level)),
        }
    }

    fn squared_norm(&self) -> u32 {
        let magnitudes = self
            .multiples
            .iter()
            .map(|multiple| multiple.unsigned_abs());
        magnitudes.map(|size| u32::from(size).pow(2)).sum()
    }

    fn write(&self, bits: &mut BitWriter) {
        let codes = self.multiples.map(to_zigzag);
        let parameter = best_rice_parameter(&codes);
        bits.write(self.level, LEVEL_BITS);
        bits.write(parameter, PARAMETER_BITS);
        for code in codes {
            bits.write_rice(code, parameter);
        }
    }
}

fn read_vector(bits: &mut BitReader<'_>) -> Option<QuantisedVector> {
    let level = bits.read(LEVEL_BITS)?;
    let parameter = bits.read(PARAMETER_BITS)?;
    let mut multiples = [0; WIDTH];
    for multiple in &mut multiples {
        *multiple = from_zigzag(bits.read_rice(parameter)? as u8);
    }
    Some(QuantisedVector::from_multiples(step_of(level), multiples))
}

/// The least Rice parameter that writes `codes` in the fewest bits.
fn best_rice_parameter(codes: &[u32; WIDTH]) -> u32 {
    let parameters = 0..1 << PARAMETER_BITS;
    let best = parameters.min_by_key(|&parameter| {
        // The bit that ends each quotient is left out, since it is the same for all parameters.
        let lengths = codes.iter().map(|code| (code >> parameter) + parameter);
        lengths.sum::<u32>()
    });
    best.unwrap_or(0)
}

/// Moves the sign to the lowest bit, so that a multiple near zero gets a small code.
#[inline]
fn to_zigzag(multiple: i8) -> u32 {
    let ones_if_negative = multiple >> 7;
    u32::from(((multiple << 1) ^ ones_if_negative) as u8)
}

#[inline]
fn from_zigzag(code: u8) -> i8 {
    let ones_if_negative = -((code & 1) as i8);
    (code >> 1) as i8 ^ ones_if_negative
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    const CLASS_COUNT: usize = 3;

    fn random_vector(random: &mut Rng) -> Vector {
        Vector::from_fn(|| random.f32() - 0.5)
    }

    fn random_network(random: &mut Rng) -> Network {
        let mut network = Network::with_capacity(0);
        for _ in 0..300 {
            let embedding = QuantisedVector::new(&random_vector(random));
            // Training too leaves out a feature whose slot is taken.
            let _had_room = network.add_feature(random.u32(..), embedding);
        }
        for _ in 0..CLASS_COUNT {
            network.add_class(random_vector(random));
        }
        network
    }

    fn squared_distance(first: &Vector, second: &Vector) -> f32 {
        let pairs = first.values().zip(second.values());
        pairs.map(|(left, right)| (left - right).powi(2)).sum()
    }

    #[test]
    fn a_network_fits_its_budget_and_comes_back_close_to_what_it_was() {
        let network = random_network(&mut Rng::with_seed(1));
        for (budget, tolerance) in [(20_000, 0.001), (9000, 0.1)] {
            let mut bytes = Vec::new();
            write_network(&network, budget, &mut bytes);
            assert!(bytes.len() <= budget);

            let restored = read_network(&mut bytes.as_slice(), CLASS_COUNT).unwrap();
            for (feature, embedding) in network.features() {
                let error = squared_distance(&embedding.to_vector(), &restored.embed(&[feature]));
                assert!(error < tolerance, "{error}");
            }
            assert!(read_network(&mut bytes.as_slice(), CLASS_COUNT + 1).is_none());
        }
    }
}
