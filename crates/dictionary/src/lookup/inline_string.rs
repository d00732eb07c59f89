//! A short string that lives inside another value, and that is copied and extended without a loop.
//!
//! Every step of a search copies the text that a path has written, and appends one symbol. With a
//! `String`, that would allocate. Here both strings have a fixed size, so each copy is a few moves:
//! appending writes all the bytes of a [`Fragment`], and then counts only those that it uses.

#![allow(unsafe_code)]

/// The most bytes of a fragment. That is enough for nearly every symbol, such as the nine bytes of
/// `किं`.
const FRAGMENT_CAPACITY: usize = 12;
/// The most bytes of an inline string. With so many, a path of the search fills one cache line.
const CAPACITY: usize = 51;

/// A few whole characters, which can be appended to an [`InlineString`].
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Fragment {
    bytes: [u8; FRAGMENT_CAPACITY],
    length: u8,
}

impl Fragment {
    /// Copies `text`, unless it is too long.
    pub(super) fn new(text: &str) -> Option<Self> {
        let mut bytes = [0; FRAGMENT_CAPACITY];
        let used_bytes = bytes.get_mut(..text.len())?;
        used_bytes.copy_from_slice(text.as_bytes());
        Some(Self {
            bytes,
            length: text.len() as u8,
        })
    }
}

/// A string of fragments. Its first `length` bytes are always UTF-8.
#[derive(Clone, Copy, Debug)]
pub(super) struct InlineString {
    bytes: [u8; CAPACITY],
    length: u8,
}

impl InlineString {
    pub(super) const EMPTY: Self = Self {
        bytes: [0; CAPACITY],
        length: 0,
    };

    /// Appends `fragment`, and tells whether that worked. It needs room for the longest fragment,
    /// however short this one is.
    #[inline(always)]
    pub(super) fn try_push(&mut self, fragment: Fragment) -> bool {
        let free_bytes = &mut self.bytes[usize::from(self.length)..];
        let Some(room) = free_bytes.first_chunk_mut() else {
            return false;
        };
        *room = fragment.bytes;
        self.length += fragment.length;
        true
    }

    #[inline(always)]
    pub(super) fn as_str(&self) -> &str {
        let used_bytes = &self.bytes[..usize::from(self.length)];
        // SAFETY: these bytes are fragments one after the other, each copied from a `str`.
        unsafe { str::from_utf8_unchecked(used_bytes) }
    }
}

impl From<Fragment> for InlineString {
    #[inline(always)]
    fn from(fragment: Fragment) -> Self {
        let mut string = Self::EMPTY;
        // An empty string has room for any fragment.
        string.try_push(fragment);
        string
    }
}
