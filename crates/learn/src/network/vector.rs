//! The short vectors of a network, at full precision and quantised to a byte for each value.
//!
//! The values are handled in *quads*, four floats in one SIMD register. Every sum is taken in a
//! fixed order, so that all processors get the same bits and train the same model.

use std::array;

use wide::{f32x4, i32x4};

/// How many values a vector has, which is the size of the hidden layer. Stored networks depend on it.
pub const WIDTH: usize = 48;
/// How many values a quad has.
const LANES: usize = 4;
const QUADS: usize = WIDTH / LANES;

/// [`WIDTH`] floats. They are aligned so that they fill three cache lines exactly.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(64))]
pub struct Vector([f32x4; QUADS]);

impl Vector {
    /// The vector whose values are all zero.
    pub const ZERO: Self = Self([f32x4::ZERO; QUADS]);

    /// Calls `next_value` once for each value, in order.
    pub fn from_fn(mut next_value: impl FnMut() -> f32) -> Self {
        let mut vector = Self::ZERO;
        for quad in &mut vector.0 {
            *quad = f32x4::from_array(array::from_fn(|_| next_value()));
        }
        vector
    }

    /// The values, in order.
    #[inline]
    pub fn values(&self) -> impl Iterator<Item = f32> {
        self.0.iter().flat_map(|quad| quad.to_array())
    }

    #[inline(always)]
    pub(super) fn add(&mut self, term: &Self) {
        for quad in 0..QUADS {
            self.0[quad] += term.0[quad];
        }
    }

    /// Adds `factor` times `term`.
    #[inline(always)]
    pub(super) fn add_scaled(&mut self, factor: f32, term: &Self) {
        for quad in 0..QUADS {
            self.0[quad] += f32x4::splat(factor) * term.0[quad];
        }
    }

    /// The vector with zeros in place of its negative values.
    #[inline(always)]
    pub(super) fn relu(&self) -> Self {
        self.where_positive(self)
    }

    /// The vector with zeros wherever `gate` is not positive. This takes a gradient back through
    /// the ReLU of `gate`.
    #[inline(always)]
    pub(super) fn where_positive(&self, gate: &Self) -> Self {
        let mut gated = *self;
        for quad in 0..QUADS {
            // A comparison sets all bits of each lane in which it holds.
            gated.0[quad] &= gate.0[quad].simd_gt(f32x4::ZERO);
        }
        gated
    }

    #[inline(always)]
    pub(super) fn dot(&self, other: &Self) -> f32 {
        // With two running sums, an addition need not wait for the one before it.
        let mut sums = [f32x4::ZERO; 2];
        for quad in 0..QUADS {
            sums[quad % 2] += self.0[quad] * other.0[quad];
        }
        let lanes = (sums[0] + sums[1]).to_array();
        (lanes[0] + lanes[2]) + (lanes[1] + lanes[3])
    }
}

/// A scale counts in these units, so that two bytes hold any step below 1.
const SCALE_UNIT: f32 = 1.0 / 65536.0;
/// The largest magnitude of a quantised value.
const MAX_MULTIPLE: i32 = i8::MAX as i32;
/// A *block* is four quads, whose sixteen bytes are packed into one register.
const QUADS_PER_BLOCK: usize = 4;

/// A vector whose values are small multiples of one *step*. It takes about a quarter of the room,
/// so that more of a network's embeddings stay in the cache.
#[derive(Clone, Copy, Debug)]
pub struct QuantisedVector {
    /// The step, in 65536ths.
    scale: u16,
    /// Each block has a 32-bit word for each *lane*, or place in a quad. The word holds that lane
    /// of the block's four quads as four signed bytes, with the first quad lowest. So two shifts
    /// unpack a whole quad.
    words: [i32; QUADS],
}

impl QuantisedVector {
    /// Quantises `vector` as finely as its largest value allows.
    pub fn new(vector: &Vector) -> Self {
        let scale = Self::finest_scale(vector);
        Self::from_multiples(scale, Self::multiples(vector, scale))
    }

    /// The least step, in 65536ths, at which every value of `vector` fits into a byte.
    #[inline]
    pub fn finest_scale(vector: &Vector) -> u16 {
        let largest = vector.values().map(f32::abs).fold(0.0, f32::max);
        let scale = (largest / MAX_MULTIPLE as f32 / SCALE_UNIT).ceil() as u16;
        scale.max(1)
    }

    /// The nearest multiple of the step for each value of `vector`. The step is `scale` 65536ths.
    #[inline]
    pub fn multiples(vector: &Vector, scale: u16) -> [i8; WIDTH] {
        let step = step_of(scale);
        let quads = vector.0.map(|quad| (quad / step).round_int().to_array());
        array::from_fn(|index| {
            let multiple = quads[index / LANES][index % LANES];
            multiple.clamp(-MAX_MULTIPLE, MAX_MULTIPLE) as i8
        })
    }

    /// The vector whose values are these multiples of a step of `scale` 65536ths.
    #[inline]
    pub fn from_multiples(scale: u16, multiples: [i8; WIDTH]) -> Self {
        let words = array::from_fn(|word| packed_word(&multiples, word));
        Self { scale, words }
    }

    /// The same values as floats.
    #[inline]
    pub fn to_vector(self) -> Vector {
        let mut vector = Vector::ZERO;
        self.add_to(&mut vector);
        vector
    }

    #[inline(always)]
    pub(super) fn add_to(&self, sum: &mut Vector) {
        let step = step_of(self.scale);
        let (sum_blocks, _) = sum.0.as_chunks_mut::<QUADS_PER_BLOCK>();
        let (packed_blocks, _) = self.words.as_chunks::<LANES>();
        for (quads, &words) in sum_blocks.iter_mut().zip(packed_blocks) {
            // The left shift brings a quad's byte to the top, and the right one extends its sign.
            for (quad, shift) in quads.iter_mut().zip([24, 16, 8, 0]) {
                let multiples: i32x4 = (i32x4::from_array(words) << shift) >> 24;
                *quad += step * multiples.round_float();
            }
        }
    }
}

#[inline(always)]
fn step_of(scale: u16) -> f32x4 {
    f32x4::splat(f32::from(scale) * SCALE_UNIT)
}

/// The word with this index in [`QuantisedVector::words`].
#[inline]
fn packed_word(multiples: &[i8; WIDTH], word: usize) -> i32 {
    let first_quad = word / LANES * QUADS_PER_BLOCK;
    let lane = word % LANES;
    let bytes = array::from_fn(|quad| multiples[(first_quad + quad) * LANES + lane] as u8);
    i32::from_le_bytes(bytes)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn random_vector(random: &mut Rng) -> Vector {
        Vector::from_fn(|| random.f32() * 2.0 - 1.0)
    }

    #[test]
    fn quantising_moves_no_value_by_more_than_half_a_step() {
        let vector = random_vector(&mut Rng::with_seed(1));
        let restored = QuantisedVector::new(&vector).to_vector();
        for (before, after) in vector.values().zip(restored.values()) {
            assert!((before - after).abs() < 0.004, "{before} {after}");
        }
    }

    #[test]
    fn the_arithmetic_agrees_with_that_on_single_values() {
        let mut random = Rng::with_seed(2);
        let first = random_vector(&mut random);
        let second = random_vector(&mut random);
        let mut expected = 0.0;
        for (left, right) in first.values().zip(second.values()) {
            expected += (left + 0.5 * right).max(0.0) * right;
        }
        let mut sum = first;
        sum.add_scaled(0.5, &second);
        assert!((sum.relu().dot(&second) - expected).abs() < 1e-4);
    }
}
