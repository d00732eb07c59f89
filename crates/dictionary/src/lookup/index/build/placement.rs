//! Lays an automaton out as a double array, which `double_array.rs` describes.
//!
//! Each state needs a *base*: a place in the array such that the *unit*, or element, at
//! `base + byte` is still empty for each byte that it has an arc for. No two states may have the
//! same base. States are placed one after another, each at the first base that fits, so that they
//! fill each other's gaps.

use crate::builder::register::{Edge, Register};
use crate::lookup::index::double_array::{EMPTY_BYTE, END};

/// Empty units further than this behind the last full one are given up. That bounds the search, and
/// keeps the states of one word in few cache lines. The number is set by hand: a greater one would
/// leave fewer units empty.
const SEARCH_WINDOW: usize = 1024;

/// How many bits of a [`BitSet`] are read at once.
const WORD_BITS: usize = u64::BITS as usize;

/// The base of every state of an automaton.
pub(super) struct Placement {
    /// The base of each state, by its number in the register.
    bases: Vec<u32>,
    /// The length of the array, with one empty unit at the end.
    unit_count: usize,
}

impl Placement {
    /// Places all states of `register`. It gives `None` if a base is too large for the format.
    pub(super) fn of(register: &Register) -> Option<Self> {
        let mut occupancy = Occupancy::new();
        let mut bases = Vec::with_capacity(register.len());
        for state in register.states() {
            let edges = register.edges(state);
            let base = occupancy.first_fit(edges);
            occupancy.occupy(base, edges);
            bases.push(u32::try_from(base).ok()?);
        }
        Some(Self {
            bases,
            unit_count: occupancy.unit_count,
        })
    }

    pub(super) fn unit_count(&self) -> usize {
        self.unit_count
    }

    pub(super) fn base(&self, state: u32) -> usize {
        self.bases[state as usize] as usize
    }

    /// Appends the array for the `register` that was placed.
    pub(super) fn write(&self, register: &Register, unit_width: usize, out: &mut Vec<u8>) {
        let array_start = out.len();
        out.resize(array_start + self.unit_count * unit_width, EMPTY_BYTE);
        for state in register.states() {
            for edge in register.edges(state) {
                // The arc that ends a key holds the key's value, and not a state.
                let target = if edge.label == u32::from(END) {
                    edge.target
                } else {
                    self.bases[edge.target as usize]
                };
                let unit = (u64::from(target) << 8 | u64::from(edge.label)).to_le_bytes();
                let place = self.base(state) + edge.label as usize;
                let start = array_start + place * unit_width;
                out[start..start + unit_width].copy_from_slice(&unit[..unit_width]);
            }
        }
    }
}

/// What the states that have been placed take up.
struct Occupancy {
    full_units: BitSet,
    taken_bases: BitSet,
    /// The length that the array needs so far, with one empty unit at the end.
    unit_count: usize,
    /// For each byte, a base below which not even a state with only that arc fits.
    lowest_base_by_byte: [usize; 256],
}

impl Occupancy {
    fn new() -> Self {
        Self {
            full_units: BitSet::default(),
            taken_bases: BitSet::default(),
            unit_count: 1,
            lowest_base_by_byte: [0; 256],
        }
    }

    /// The lowest base within the search window at which a state with these `edges` fits.
    fn first_fit(&self, edges: &[Edge]) -> usize {
        let mut first_base = self.unit_count.saturating_sub(SEARCH_WINDOW);
        for edge in edges {
            first_base = first_base.max(self.lowest_base_by_byte[edge.label as usize]);
        }
        loop {
            let unfit_bases = self.unfit_bases_from(first_base, edges);
            if unfit_bases != u64::MAX {
                return first_base + unfit_bases.trailing_ones() as usize;
            }
            first_base += WORD_BITS;
        }
    }

    /// Tests 64 bases at once. Bit `n` of the result is set if `first_base + n` does not fit.
    #[inline]
    fn unfit_bases_from(&self, first_base: usize, edges: &[Edge]) -> u64 {
        let mut unfit_bases = self.taken_bases.word_from(first_base);
        for edge in edges {
            if unfit_bases == u64::MAX {
                break;
            }
            unfit_bases |= self.full_units.word_from(first_base + edge.label as usize);
        }
        unfit_bases
    }

    fn occupy(&mut self, base: usize, edges: &[Edge]) {
        self.taken_bases.insert(base);
        if let [only] = edges {
            self.lowest_base_by_byte[only.label as usize] = base;
        }
        for edge in edges {
            let place = base + edge.label as usize;
            self.full_units.insert(place);
            // The array must hold this unit, and an empty one after it.
            self.unit_count = self.unit_count.max(place + 2);
        }
    }
}

/// A set of numbers, with a bit for each.
#[derive(Default)]
struct BitSet {
    words: Vec<u64>,
}

impl BitSet {
    fn insert(&mut self, number: usize) {
        let index = number / WORD_BITS;
        if self.words.len() <= index {
            self.words.resize(index + 1, 0);
        }
        self.words[index] |= 1 << (number % WORD_BITS);
    }

    /// Returns a word whose bit `n` says whether `first + n` is in the set.
    fn word_from(&self, first: usize) -> u64 {
        let index = first / WORD_BITS;
        let low = u128::from(self.word(index));
        let high = u128::from(self.word(index + 1));
        ((high << WORD_BITS | low) >> (first % WORD_BITS)) as u64
    }

    fn word(&self, index: usize) -> u64 {
        self.words.get(index).copied().unwrap_or(0)
    }
}
