//! Arithmetic on short vectors, in a fixed order, so that every processor gets the same bits.

use std::array;

use wide::{f32x4, i32x4};

pub(crate) const WIDTH: usize = 48;
const QUADS: usize = WIDTH / 4;

#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub(crate) struct Vector([f32x4; QUADS]);

impl Vector {
    pub(crate) const ZERO: Self = Self([f32x4::ZERO; QUADS]);

    pub(crate) fn from_fn(mut value: impl FnMut() -> f32) -> Self {
        Self(array::from_fn(|_| {
            f32x4::from_array(array::from_fn(|_| value()))
        }))
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, term: &Self) {
        (0..QUADS).for_each(|at| self.0[at] += term.0[at]);
    }

    #[inline(always)]
    pub(crate) fn add_scaled(&mut self, scale: f32, term: &Self) {
        (0..QUADS).for_each(|at| self.0[at] += f32x4::splat(scale) * term.0[at]);
    }

    #[inline(always)]
    pub(crate) fn relu(&self) -> Self {
        self.where_positive(self)
    }

    /// Zero wherever `gate` is not positive, which takes a gradient back through a ReLU.
    #[inline(always)]
    pub(crate) fn where_positive(&self, gate: &Self) -> Self {
        let mut gated = *self;
        (0..QUADS).for_each(|at| gated.0[at] &= gate.0[at].simd_gt(f32x4::ZERO));
        gated
    }

    #[inline(always)]
    pub(crate) fn dot(&self, other: &Self) -> f32 {
        let mut sums = [f32x4::ZERO; 2];
        (0..QUADS).for_each(|at| sums[at % 2] += self.0[at] * other.0[at]);
        let [a, b, c, d] = (sums[0] + sums[1]).to_array();
        (a + c) + (b + d)
    }
}

/// A vector quantised to eight bits a value, with one scale for all.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quantised {
    /// In 65536ths.
    pub(crate) scale: u16,
    /// Each holds a lane of four quads, a signed byte each, the first lowest. So shifts unpack it.
    pub(crate) words: [i32; QUADS],
}

impl Quantised {
    const SCALE_STEP: f32 = 1.0 / 65536.0;

    pub(crate) fn new(vector: &Vector) -> Self {
        let scale = Self::finest_scale(vector);
        Self::of_multiples(scale, Self::multiples(vector, scale))
    }

    /// The least at which every multiple fits into a byte.
    pub(crate) fn finest_scale(vector: &Vector) -> u16 {
        let values = vector.0.iter().flat_map(|quad| quad.to_array());
        let largest = values.fold(0.0, |largest, value| value.abs().max(largest));
        ((largest / 127.0 / Self::SCALE_STEP).ceil() as u16).max(1)
    }

    pub(crate) fn multiples(vector: &Vector, scale: u16) -> [i8; WIDTH] {
        let step = f32x4::splat(f32::from(scale) * Self::SCALE_STEP);
        let quads = vector.0.map(|quad| (quad / step).round_int().to_array());
        array::from_fn(|at| quads[at / 4][at % 4].clamp(-127, 127) as i8)
    }

    pub(crate) fn of_multiples(scale: u16, multiples: [i8; WIDTH]) -> Self {
        let word =
            |at: usize| array::from_fn(|quad| multiples[at / 4 * 16 + quad * 4 + at % 4] as u8);
        Self {
            scale,
            words: array::from_fn(|at| i32::from_le_bytes(word(at))),
        }
    }

    pub(crate) fn to_vector(self) -> Vector {
        let mut vector = Vector::ZERO;
        self.add_to(&mut vector);
        vector
    }

    #[inline(always)]
    pub(crate) fn add_to(&self, sum: &mut Vector) {
        let step = f32x4::splat(f32::from(self.scale) * Self::SCALE_STEP);
        for (quads, &words) in sum
            .0
            .as_chunks_mut::<4>()
            .0
            .iter_mut()
            .zip(self.words.as_chunks().0)
        {
            for (quad, shift) in quads.iter_mut().zip([24, 16, 8, 0]) {
                let values: i32x4 = (i32x4::from_array(words) << shift) >> 24;
                *quad += step * values.round_float();
            }
        }
    }
}

/// Turns scores into costs: the negative logarithms of their softmax.
#[inline]
pub(crate) fn softmax_costs(scores: &mut [f32]) {
    let best = scores.iter().fold(
        f32::MIN,
        |best, &score| if score > best { score } else { best },
    );
    let near = scores.iter().filter(|&&score| score > best - 12.0);
    let total = best + libm::logf(near.map(|&score| libm::expf(score - best)).sum());
    scores.iter_mut().for_each(|score| *score = total - *score);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantising_moves_no_value_by_more_than_half_a_step() {
        let mut random = fastrand::Rng::with_seed(1);
        let vector = Vector::from_fn(|| random.f32() * 2.0 - 1.0);
        let mut error = Vector::ZERO;
        error.add_scaled(-1.0, &vector);
        Quantised::new(&vector).add_to(&mut error);
        assert!(
            error
                .0
                .iter()
                .flat_map(|quad| quad.to_array())
                .all(|value| value.abs() < 0.004)
        );
    }
}
