//! Reading the input strings at a reading pointer.
//!
//! A pointer is a slice with one position for each input string: the number of its symbols that
//! have been read. A transition's *advance* is a slice of the same kind, and is added to the
//! pointer.

use crate::symbol::Symbol;

/// The place of one symbol of the input, counted from the reading pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Lookahead {
    /// The input string, counted from 0 in the order of the searcher's input tapes.
    pub(super) input: u32,
    /// The number of symbols between the pointer and this one.
    pub(super) offset: u32,
}

impl Lookahead {
    /// The next symbol of the first input.
    pub(super) const NEXT_OF_FIRST: Self = Self {
        input: 0,
        offset: 0,
    };

    /// The next symbol of the second input.
    pub(super) const NEXT_OF_SECOND: Self = Self {
        input: 1,
        offset: 0,
    };
}

/// The input strings, with a reading pointer into them.
#[derive(Clone, Copy)]
pub(super) struct InputCursor<'a> {
    pub(super) inputs: &'a [&'a [Symbol]],
    pub(super) pointer: &'a [u32],
}

impl InputCursor<'_> {
    /// The symbol at `place`, or `None` if that input ends before it.
    #[inline(always)]
    pub(super) fn peek(&self, place: Lookahead) -> Option<Symbol> {
        let input = place.input as usize;
        let position = self.pointer[input] as usize + place.offset as usize;
        self.inputs[input].get(position).copied()
    }

    /// Whether every input has as many symbols left as `advance` would read.
    #[inline(always)]
    pub(super) fn can_advance(&self, advance: &[u32]) -> bool {
        (0..self.inputs.len()).all(|input| {
            let end = self.pointer[input] as usize + advance[input] as usize;
            end <= self.inputs[input].len()
        })
    }

    /// Whether all of every input has been read.
    #[inline(always)]
    pub(super) fn is_at_end(&self) -> bool {
        let mut positions = self.inputs.iter().zip(self.pointer);
        positions.all(|(input, &position)| position as usize == input.len())
    }
}

/// Moves `pointer` past the symbols that a transition with this `advance` reads.
#[inline(always)]
pub(super) fn advance_pointer(pointer: &mut [u32], advance: &[u32]) {
    for (position, symbols_read) in pointer.iter_mut().zip(advance) {
        *position += symbols_read;
    }
}

/// The sum of the pointer that has read all of `inputs`.
#[inline(always)]
pub(super) fn final_pointer_sum(inputs: &[&[Symbol]]) -> usize {
    inputs.iter().map(|input| input.len()).sum()
}
