//! A short string that is copied and extended without a loop or a branch.

#![allow(unsafe_code)]

/// With this, a path of the search fills one cache line.
const CAPACITY: usize = 51;

/// Up to twelve bytes of whole characters.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Morsel {
    bytes: [u8; 12],
    length: u8,
}

impl Morsel {
    pub(super) fn new(text: &str) -> Option<Self> {
        let mut morsel = Self::default();
        morsel.bytes.get_mut(..text.len())?.copy_from_slice(text.as_bytes());
        morsel.length = text.len() as u8;
        Some(morsel)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    bytes: [u8; CAPACITY],
    length: u8,
}

impl Piece {
    pub(super) const EMPTY: Self = Self { bytes: [0; CAPACITY], length: 0 };

    /// Appends `morsel`, unless the piece is too full.
    #[inline(always)]
    pub(super) fn push(&mut self, morsel: Morsel) -> bool {
        let Some(room) = self.bytes[self.length.into()..].first_chunk_mut() else {
            return false;
        };
        *room = morsel.bytes;
        self.length += morsel.length;
        true
    }

    #[inline(always)]
    pub(super) fn as_str(&self) -> &str {
        // SAFETY: the first `length` bytes are morsels one after the other, each copied from a `str`.
        unsafe { str::from_utf8_unchecked(&self.bytes[..self.length.into()]) }
    }
}
