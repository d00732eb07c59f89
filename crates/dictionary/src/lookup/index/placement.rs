//! Gives each state its place in a double array: the first where all its arcs find empty units.

use super::double_array::END;
use crate::builder::register::{Edge, Register};

/// Empty units further than this behind the last full one are given up. That bounds the search,
/// and keeps the states of one word in few cache lines.
const WINDOW: usize = 1024;

pub(super) struct Placement {
    /// By state.
    bases: Vec<u32>,
    /// With an empty unit at the end.
    len: usize,
}

/// A set of numbers, read 64 at a time.
#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn insert(&mut self, number: usize) {
        self.0.resize(self.0.len().max(number / 64 + 1), 0);
        self.0[number / 64] |= 1 << (number % 64);
    }

    fn from(&self, first: usize) -> u64 {
        let word = |at: usize| u128::from(self.0.get(at).copied().unwrap_or(0));
        ((word(first / 64 + 1) << 64 | word(first / 64)) >> (first % 64)) as u64
    }
}

impl Placement {
    /// `None` if a place is too large for the format.
    pub(super) fn of(register: &Register) -> Option<Self> {
        let (mut full, mut taken) = (Bits::default(), Bits::default());
        let mut placement = Self {
            bases: Vec::with_capacity(register.len()),
            len: 1,
        };
        // For each byte, a place below which not even a lone arc for it fits.
        let mut lowest = [0; 256];
        for state in 0..register.len() as u32 {
            let edges = register.edges(state);
            let window = placement.len.saturating_sub(WINDOW);
            let from = edges
                .iter()
                .map(|&(byte, _)| lowest[byte as usize])
                .fold(window, usize::max);
            let unfit = |first: usize| {
                let add = |unfit: u64, &(byte, _): &Edge| {
                    (unfit != u64::MAX).then(|| unfit | full.from(first + byte as usize))
                };
                edges
                    .iter()
                    .try_fold(taken.from(first), add)
                    .unwrap_or(u64::MAX)
            };
            let base = (from..)
                .step_by(64)
                .map(|first| (first, unfit(first).trailing_ones() as usize))
                .find_map(|(first, offset)| (offset < 64).then_some(first + offset))?;
            taken.insert(base);
            if let [(byte, _)] = *edges {
                lowest[byte as usize] = base;
            }
            for &(byte, _) in edges {
                full.insert(base + byte as usize);
                placement.len = placement.len.max(base + byte as usize + 2);
            }
            placement.bases.push(u32::try_from(base).ok()?);
        }
        Some(placement)
    }

    /// The number of units.
    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn base(&self, state: u32) -> usize {
        self.bases[state as usize] as usize
    }

    pub(super) fn write(&self, register: &Register, width: usize, out: &mut Vec<u8>) {
        let start = out.len();
        out.resize(start + self.len * width, 0xFF);
        for state in 0..register.len() as u32 {
            for &(byte, target) in register.edges(state) {
                let target = if byte == u32::from(END) {
                    target
                } else {
                    self.bases[target as usize]
                };
                let unit = u64::from(target) << 8 | u64::from(byte);
                let at = start + (self.base(state) + byte as usize) * width;
                out[at..at + width].copy_from_slice(&unit.to_le_bytes()[..width]);
            }
        }
    }
}
