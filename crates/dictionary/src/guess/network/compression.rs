//! A network in few bytes: uniform quantisation, coarser for rare features, and Rice codes.
//!
//! A network is a varint count of features and a varint length of the bits that follow, lowest bit
//! first. Each feature, in order of the hashes, is the distance from the hash before, in a Rice code
//! whose parameter is the logarithm of the mean distance, and a vector. Then comes a vector for
//! each class. A vector is six bits for its step, three for its Rice parameter, and 48 signed
//! multiples of the step, zigzag-coded. A Rice code is the quotient in zeros, a one, and the remainder.

use super::vector::{Quantised, Vector, WIDTH};
use super::{Index, Network};
use crate::bytes::{read_slice, read_varint, write_varint};

const STEP_BITS: u32 = 6;
const PARAMETER_BITS: u32 = 3;
const MAX_LEVEL: u32 = (1 << STEP_BITS) - 1;
/// A finer step would change no guess.
const FINEST_LEVEL: u32 = 34;
/// In steps. A feature whose vector rounds to less is left out.
const MIN_SQUARED_NORM: u32 = 6;

/// Four levels to each doubling, in the units of `Quantised::scale`.
fn step(level: u32) -> u16 {
    ((4 + level % 4) << (level / 4) >> 1).min(u16::MAX.into()) as u16
}

#[derive(Default)]
struct BitWriter {
    bytes: Vec<u8>,
    pending: u64,
    count: u32,
}

impl BitWriter {
    fn write(&mut self, value: u32, bits: u32) {
        self.pending |= (u64::from(value) & ((1 << bits) - 1)) << self.count;
        self.count += bits;
        while self.count >= 8 {
            self.bytes.push(self.pending as u8);
            (self.pending, self.count) = (self.pending >> 8, self.count - 8);
        }
    }

    fn write_rice(&mut self, value: u32, parameter: u32) {
        let quotient = value >> parameter;
        (0..quotient / 16).for_each(|_| self.write(0, 16));
        self.write(1 << (quotient % 16), quotient % 16 + 1);
        self.write(value, parameter);
    }

    fn write_vector(&mut self, (level, multiples): &(u32, [i8; WIDTH])) {
        let codes = multiples.map(|value| u32::from((value << 1 ^ value >> 7) as u8));
        let size = |&parameter: &u32| {
            codes
                .iter()
                .map(|code| (code >> parameter) + parameter)
                .sum::<u32>()
        };
        let parameter = (0..1 << PARAMETER_BITS).min_by_key(size).unwrap_or(0);
        self.write(*level, STEP_BITS);
        self.write(parameter, PARAMETER_BITS);
        codes
            .into_iter()
            .for_each(|code| self.write_rice(code, parameter));
    }
}

struct BitReader<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl BitReader<'_> {
    /// At least 57 bits, with zeros after the end.
    #[inline]
    fn peek(&self) -> Option<u64> {
        let rest = self.bytes.get(self.at / 8..)?;
        let padded = || std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0));
        Some(
            u64::from_le_bytes(rest.first_chunk().copied().unwrap_or_else(padded)) >> (self.at % 8),
        )
    }

    fn read(&mut self, bits: u32) -> Option<u32> {
        let value = self.peek()? & ((1 << bits) - 1);
        self.at += bits as usize;
        Some(value as u32)
    }

    #[inline]
    fn read_rice(&mut self, parameter: u32) -> Option<u32> {
        let (mut quotient, mut bits) = (0u32, self.peek()?);
        while bits as u16 == 0 {
            (quotient, self.at) = (quotient.checked_add(16)?, self.at + 16);
            bits = self.peek()?;
        }
        let zeros = bits.trailing_zeros();
        self.at += (zeros + 1 + parameter) as usize;
        Some(
            (quotient | zeros) << parameter | (bits >> (zeros + 1) & ((1 << parameter) - 1)) as u32,
        )
    }

    fn read_vector(&mut self) -> Option<Quantised> {
        let (level, parameter) = (self.read(STEP_BITS)?, self.read(PARAMETER_BITS)?);
        let mut multiples = [0; WIDTH];
        for multiple in &mut multiples {
            let code = self.read_rice(parameter)? as u8;
            *multiple = (code >> 1) as i8 ^ -((code & 1) as i8);
        }
        Some(Quantised::of_multiples(step(level), multiples))
    }
}

/// At the first level from `finest` on at which every multiple fits into a byte.
fn quantise(vector: &Vector, finest: u32) -> (u32, [i8; WIDTH]) {
    let least = Quantised::finest_scale(vector);
    let level = (finest..MAX_LEVEL)
        .find(|&level| step(level) >= least)
        .unwrap_or(MAX_LEVEL);
    (level, Quantised::multiples(vector, step(level)))
}

fn distance_parameter(features: usize) -> u32 {
    (u32::MAX / features.max(1) as u32).max(1).ilog2()
}

/// As fine as `max_bytes` allows. The commonest features must come first.
pub(crate) fn write_network(network: &Network, max_bytes: usize, out: &mut Vec<u8>) {
    let levels = Vec::from_iter(FINEST_LEVEL..MAX_LEVEL);
    let too_fine = levels.partition_point(|&level| encode(network, level).len() > max_bytes);
    out.extend(encode(network, FINEST_LEVEL + too_fine as u32));
}

/// `level` is that of the features from the 16,384th on.
fn encode(network: &Network, level: u32) -> Vec<u8> {
    let mut features = Vec::new();
    for (rank, (&feature, embedding)) in network
        .index
        .features
        .iter()
        .zip(&network.embeddings[1..])
        .enumerate()
    {
        let finer_by = 2 * 14u32.saturating_sub((rank + 64).ilog2());
        let quantised = quantise(&embedding.to_vector(), level.saturating_sub(finer_by));
        if quantised
            .1
            .iter()
            .map(|value| u32::from(value.unsigned_abs()).pow(2))
            .sum::<u32>()
            >= MIN_SQUARED_NORM
        {
            features.push((feature, quantised));
        }
    }
    features.sort_unstable_by_key(|&(feature, _)| feature);
    let (mut bits, mut last) = (BitWriter::default(), 0);
    for (feature, quantised) in &features {
        bits.write_rice(feature - last, distance_parameter(features.len()));
        bits.write_vector(quantised);
        last = *feature;
    }
    network
        .outputs
        .iter()
        .for_each(|output| bits.write_vector(&quantise(output, 0)));
    bits.write(0, 7);
    let mut out = Vec::new();
    write_varint(features.len() as u64, &mut out);
    write_varint(bits.bytes.len() as u64, &mut out);
    out.extend(bits.bytes);
    out
}

/// `None` if the bytes are malformed.
pub(crate) fn read_network(bytes: &mut &[u8], classes: usize) -> Option<Network> {
    let features = usize::from(u16::try_from(read_varint(bytes)?).ok()?);
    let mut bits = BitReader {
        bytes: read_slice(bytes)?,
        at: 0,
    };
    let (mut index, mut embeddings, mut feature) =
        (Index::new(), Vec::with_capacity(features + 1), 0u32);
    embeddings.push(Quantised::new(&Vector::ZERO));
    for _ in 0..features {
        feature = feature.checked_add(bits.read_rice(distance_parameter(features))?)?;
        embeddings.push(index.add(feature).then(|| bits.read_vector())??);
    }
    let outputs = (0..classes)
        .map(|_| Some(bits.read_vector()?.to_vector()))
        .collect::<Option<_>>()?;
    (bits.at.div_ceil(8) == bits.bytes.len()).then_some(Network {
        index,
        embeddings,
        outputs,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_network_fits_its_budget_and_comes_back_close_to_what_it_was() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut index = Index::new();
        (0..300).for_each(|_| _ = index.add(random.u32(..)));
        let mut vector = |_| Vector::from_fn(|| random.f32() - 0.5);
        let vectors = Vec::from_iter((0..=index.features.len()).map(&mut vector));
        let embeddings = vectors.iter().map(Quantised::new).collect();
        let network = Network {
            index,
            embeddings,
            outputs: (0..3).map(vector).collect(),
        };
        for (budget, tolerance) in [(20_000, 0.001), (9000, 0.1)] {
            let mut bytes = Vec::new();
            write_network(&network, budget, &mut bytes);
            assert!(bytes.len() <= budget);
            let read = read_network(&mut &bytes[..], 3).unwrap();
            for &feature in &network.index.features {
                let mut error = network.sum(Vector::ZERO, &[feature]);
                error.add_scaled(-1.0, &read.sum(Vector::ZERO, &[feature]));
                assert!(error.dot(&error) < tolerance, "{error:?}");
            }
            assert!(read_network(&mut &bytes[..], 4).is_none());
        }
    }
}
