//! Arithmetic on short vectors, in a fixed order, so that every processor gets the same bits.

pub(super) const WIDTH: usize = 48;
const LANES: usize = 8;

pub(super) type Vector = [f32; WIDTH];
pub(super) const ZERO: Vector = [0.0; WIDTH];

/// Runs `work`, which should be inlined, with the widest instructions that the processor has.
#[allow(unsafe_code)]
#[inline(always)]
pub(super) fn fastest<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the processor has just been seen to have AVX2.
        return unsafe { with_avx2(work) };
    }
    work()
}

#[inline(always)]
pub(super) fn add_scaled(sum: &mut Vector, scale: f32, term: &Vector) {
    for at in 0..WIDTH {
        sum[at] += scale * term[at];
    }
}

#[inline(always)]
pub(super) fn add(sum: &mut Vector, term: &Vector) {
    for at in 0..WIDTH {
        sum[at] += term[at];
    }
}

#[inline(always)]
pub(super) fn dot(left: &Vector, right: &Vector) -> f32 {
    let mut sums = [0.0; LANES];
    for (left, right) in left.as_chunks::<LANES>().0.iter().zip(right.as_chunks::<LANES>().0) {
        for lane in 0..LANES {
            sums[lane] += left[lane] * right[lane];
        }
    }
    sums.iter().sum()
}

/// Turns scores into costs: the negative logarithms of probabilities that add up to one.
#[inline(always)]
pub(super) fn normalise(scores: &mut [f32]) {
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    let near = scores.iter().filter(|&&score| score > best - 12.0);
    let total = best + libm::logf(near.map(|&score| libm::expf(score - best)).sum());
    scores.iter_mut().for_each(|score| *score = total - *score);
}
