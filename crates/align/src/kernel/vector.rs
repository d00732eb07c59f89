//! Vectors of eight integers, for the SIMD kernel. Each place in a vector is called a *lane*.
//!
//! This is plain array arithmetic, which the compiler turns into whatever vector instructions it
//! may use. Every function is always inlined, so that it is compiled with its caller's instruction
//! set, which may be AVX2.

/// The number of lanes. Eight integers of 32 bits fill one register of AVX2.
pub(super) const LANES: usize = 8;

pub(super) type LaneVector = [i32; LANES];

/// A vector in which each lane is all ones for yes, or all zeros for no.
pub(super) type Mask = LaneVector;

/// The vector that has `value_of(lane)` in each lane. Unlike `array::from_fn`, this is inlined in
/// every profile.
#[inline(always)]
pub(super) fn each_lane(value_of: impl Fn(usize) -> i32) -> LaneVector {
    let mut vector = [0; LANES];
    #[expect(
        clippy::needless_range_loop,
        reason = "an iterator is not inlined in every profile"
    )]
    for lane in 0..LANES {
        vector[lane] = value_of(lane);
    }
    vector
}

/// One lane of a [`Mask`]. Negating 1 sets all bits, and needs no branch.
#[inline(always)]
pub(super) fn mask_lane(is_set: bool) -> i32 {
    -i32::from(is_set)
}

/// The sum in each lane. It is not checked for overflow, which the kernel rules out beforehand.
#[inline(always)]
pub(super) fn add(first: LaneVector, second: LaneVector) -> LaneVector {
    each_lane(|lane| first[lane].wrapping_add(second[lane]))
}

/// Takes each lane from `if_set` or from `if_clear`, as `mask` says.
#[inline(always)]
pub(super) fn blend(mask: Mask, if_set: LaneVector, if_clear: LaneVector) -> LaneVector {
    // Testing the sign bit is what the processor's blend instruction does.
    each_lane(|lane| {
        if mask[lane] < 0 {
            if_set[lane]
        } else {
            if_clear[lane]
        }
    })
}
