//! The two words of a pair.

use std::ops::{Index, IndexMut};

/// One word of an ⟨inflected, lemma⟩ pair.
///
/// It indexes an array that has a value for each side, with the form's first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The inflected form.
    Form,
    /// The lemma.
    Lemma,
}

impl Side {
    /// Both sides, in the order of an array's values.
    pub const BOTH: [Self; 2] = [Self::Form, Self::Lemma];

    /// The opposite side.
    #[inline]
    #[must_use]
    pub fn other(self) -> Self {
        match self {
            Self::Form => Self::Lemma,
            Self::Lemma => Self::Form,
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}
