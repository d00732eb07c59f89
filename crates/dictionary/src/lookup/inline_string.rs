//! A short string that is copied and extended without a loop or a branch.

#![allow(unsafe_code)]

/// With this, a path of the search fills one cache line.
const CAPACITY: usize = 51;

/// Up to twelve bytes of whole characters.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Fragment {
    bytes: [u8; 12],
    length: u8,
}

impl Fragment {
    pub(super) fn new(text: &str) -> Option<Self> {
        let mut fragment = Self::default();
        fragment
            .bytes
            .get_mut(..text.len())?
            .copy_from_slice(text.as_bytes());
        fragment.length = text.len() as u8;
        Some(fragment)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct InlineString {
    bytes: [u8; CAPACITY],
    length: u8,
}

impl From<Fragment> for InlineString {
    #[inline(always)]
    fn from(fragment: Fragment) -> Self {
        let mut string = Self::EMPTY;
        string.push(fragment);
        string
    }
}

impl InlineString {
    pub(super) const EMPTY: Self = Self {
        bytes: [0; CAPACITY],
        length: 0,
    };

    /// Appends `fragment`, unless the string is too full.
    #[inline(always)]
    pub(super) fn push(&mut self, fragment: Fragment) -> bool {
        let Some(room) = self.bytes[self.length.into()..].first_chunk_mut() else {
            return false;
        };
        *room = fragment.bytes;
        self.length += fragment.length;
        true
    }

    #[inline(always)]
    pub(super) fn as_str(&self) -> &str {
        // SAFETY: the first `length` bytes are fragments one after the other, each copied from a `str`.
        unsafe { str::from_utf8_unchecked(&self.bytes[..self.length.into()]) }
    }
}
