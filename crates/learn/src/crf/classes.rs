//! The classes that a conditional random field (CRF) tells apart, such as the parts of speech, and
//! sets of them.
//!
//! The model knows a class only by its number. One special class, the *edge*, stands before the
//! first token of a sentence and after the last, so that transitions can score how a sentence
//! starts and ends.

/// How many classes there can be, with the edge. A set of them fits the bits of a `u32`.
pub(super) const CLASS_SLOTS: usize = u32::BITS as usize;

/// A number for each class, by [`ClassId::index`].
pub(super) type PerClass = [f32; CLASS_SLOTS];

/// The number of a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClassId(u8);

impl ClassId {
    /// The class of what lies before and after a sentence.
    pub const EDGE: Self = Self(0);

    /// The class at `position` in the caller's list of classes, which does not include the edge.
    ///
    /// # Panics
    /// If `position` is 31 or more.
    #[inline]
    pub fn nth(position: usize) -> Self {
        assert!(position < CLASS_SLOTS - 1, "a CRF has at most 31 classes");
        Self(position as u8 + 1)
    }

    /// Every possible class in order, starting with the edge.
    #[inline]
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..CLASS_SLOTS as u8).map(Self)
    }

    /// Where this class is in a [`PerClass`] array.
    #[inline]
    pub(super) fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// A set of classes, with one bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClassSet(u32);

impl ClassSet {
    /// The set without any class.
    pub const EMPTY: Self = Self(0);

    /// The set that has just `class`.
    #[inline]
    pub fn only(class: ClassId) -> Self {
        Self(1 << class.0)
    }

    /// Adds `class` to the set.
    #[inline]
    pub fn insert(&mut self, class: ClassId) {
        self.0 |= Self::only(class).0;
    }

    /// Whether the set has `class`.
    #[inline]
    pub fn contains(self, class: ClassId) -> bool {
        self.0 & Self::only(class).0 != 0
    }

    /// Whether the set has no class.
    #[inline]
    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    /// The classes that are in both sets.
    #[inline]
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The classes of this set that `other` lacks.
    #[inline]
    #[must_use]
    pub fn difference(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The classes of the set, in ascending order.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = ClassId> {
        let mut remaining = self.0;
        std::iter::from_fn(move || {
            if remaining == 0 {
                return None;
            }
            let lowest = ClassId(remaining.trailing_zeros() as u8);
            // This clears the lowest bit that is set.
            remaining &= remaining - 1;
            Some(lowest)
        })
    }
}

impl FromIterator<ClassId> for ClassSet {
    fn from_iter<Classes: IntoIterator<Item = ClassId>>(classes: Classes) -> Self {
        let mut set = Self::EMPTY;
        for class in classes {
            set.insert(class);
        }
        set
    }
}
