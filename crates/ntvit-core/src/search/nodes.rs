//! Where the searches keep their nodes, and how a node is numbered.

use super::matcher::Matcher;
use crate::error::SearchError;
use crate::ids::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// 2⁶⁴ / φ, which is odd: multiplying by it scrambles a number and loses nothing.
pub(super) const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

/// Gives each pointer a key: its place in the whole trellis, in row-major order. The key of a node
/// is that plus its state. Keys are linear in the pointer, so a transition adds a constant.
#[derive(Clone, Debug, Default)]
pub(super) struct Keys {
    /// What each shape adds.
    pub(super) deltas: Vec<u64>,
    /// The key of the final pointer.
    pub(super) end: u64,
    /// The number of nodes in the whole trellis. If that overflows, keys are merely hashes.
    pub(super) total: Option<u64>,
    strides: Vec<u64>,
}

impl Keys {
    pub(super) fn prepare<W: PathSemiring>(&mut self, matcher: &Matcher<W>, inputs: &[&[Symbol]]) {
        let mut stride = matcher.machine.states().len() as u64;
        (self.total, self.end) = (Some(stride), 0);
        self.strides.clear();
        for input in inputs {
            let length = input.len() as u64;
            self.strides.push(stride);
            self.end = self.end.wrapping_add(stride.wrapping_mul(length));
            self.total = self.total.and_then(|total| total.checked_mul(length + 1));
            stride = self
                .total
                .unwrap_or((stride | 1).wrapping_mul(GOLDEN_RATIO));
        }
        self.deltas.clear();
        self.deltas
            .extend((0..matcher.shape_count as u32).map(|shape| {
                let terms = matcher
                    .advance(shape, inputs.len())
                    .iter()
                    .zip(&self.strides);
                terms.fold(0u64, |sum, (&by, &stride)| {
                    sum.wrapping_add(stride.wrapping_mul(by.into()))
                })
            }));
    }
}

/// Makes room for `length` items in all, and fails where `Vec` would abort the process.
pub(super) fn try_reserve<T>(items: &mut Vec<T>, length: usize) -> Result<(), SearchError> {
    items
        .try_reserve(length.saturating_sub(items.len()))
        .map_err(|_| SearchError::OutOfMemory)
}

pub(super) fn try_resize<T: Clone>(
    items: &mut Vec<T>,
    length: usize,
    filler: T,
) -> Result<(), SearchError> {
    try_reserve(items, length)?;
    items.resize(length, filler);
    Ok(())
}

/// The prefix weights that a finished search leaves behind.
pub(super) trait PrefixWeights<W> {
    /// One more than the highest node number.
    fn node_count(&self) -> usize;

    /// The number and best prefix weight of a node, if the search reached it.
    fn find(&self, pointer_key: u64, pointer: &[u32], state: StateId) -> Option<(usize, W)>;
}

/// The weights of the whole trellis by key, with zero for a node that was not reached.
impl<W: PathSemiring> PrefixWeights<W> for Vec<W> {
    fn node_count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn find(&self, pointer_key: u64, _: &[u32], state: StateId) -> Option<(usize, W)> {
        let number = pointer_key as usize + state.index();
        Some((number, self[number])).filter(|&(_, weight)| weight != W::ZERO)
    }
}

/// Runs `search` with the number of inputs known to the compiler, for the common numbers.
macro_rules! with_fixed_arity {
    ($inputs:ident => $search:expr) => {
        match *$inputs {
            [only] => {
                let $inputs = &[only][..];
                $search
            }
            [first, second] => {
                let $inputs = &[first, second][..];
                $search
            }
            _ => $search,
        }
    };
}
pub(super) use with_fixed_arity;
