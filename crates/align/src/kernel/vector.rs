//! Plain array arithmetic, which the compiler turns into whatever vector instructions it may use.

pub(super) const LANES: usize = 8;
pub(super) type Vector = [i32; LANES];

/// Unlike `array::from_fn`, this is inlined in every profile, and so gets its caller's instructions.
#[inline(always)]
pub(super) fn lanes(value: impl Fn(usize) -> i32) -> Vector {
    let mut vector = [0; LANES];
    #[expect(clippy::needless_range_loop)]
    for lane in 0..LANES {
        vector[lane] = value(lane);
    }
    vector
}

#[inline(always)]
pub(super) fn add(a: Vector, b: Vector) -> Vector {
    lanes(|l| a[l].wrapping_add(b[l]))
}

/// Each lane of `mask` is all ones or all zeros.
#[inline(always)]
pub(super) fn blend(mask: Vector, set: Vector, clear: Vector) -> Vector {
    lanes(|l| if mask[l] < 0 { set[l] } else { clear[l] })
}
