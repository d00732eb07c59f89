//! The numbers that stand for words, patterns, cells and so on.
//!
//! A list may have millions of pairs, so each thing is stored once and then referred to by a number
//! of four bytes. Each kind of number has a type of its own, so that a word cannot be passed where
//! a pattern is wanted. A number indexes a `Vec` directly, as in `pattern_counts[pattern]`.

use std::hash::Hash;
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

use ntvit_text::intern::Interner;

/// A number that identifies one of several things, counting from 0.
pub(crate) trait Id: Copy + Ord + Hash + Send + Sync {
    /// The id of the thing at this position.
    fn from_position(position: usize) -> Self;

    /// The position of the thing that has this id.
    fn position(self) -> usize;

    /// The ids of `count` things, in ascending order.
    #[inline]
    fn all(count: usize) -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..count).map(Self::from_position)
    }
}

/// Defines a type that implements [`Id`] and indexes a `Vec`.
macro_rules! define_id {
    ($(#[$documentation:meta])* $name:ident) => {
        $(#[$documentation])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) struct $name(u32);

        impl Id for $name {
            #[inline]
            fn from_position(position: usize) -> Self {
                Self(position as u32)
            }

            #[inline]
            fn position(self) -> usize {
                self.0 as usize
            }
        }

        impl<T> Index<$name> for Vec<T> {
            type Output = T;

            #[inline]
            fn index(&self, id: $name) -> &T {
                &self[id.position()]
            }
        }

        impl<T> IndexMut<$name> for Vec<T> {
            #[inline]
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.position()]
            }
        }
    };
}

define_id! {
    /// One of the word lists that have been read, in the order of reading.
    ListId
}
define_id! {
    /// A distinct form, lemma and set of tags, in the order in which the lists first have them.
    EntryId
}
define_id! {
    /// A distinct word. Forms and lemmas are numbered together, because a word may be both.
    WordId
}
define_id! {
    /// An edit pattern, such as `ge…t → …en`.
    PatternId
}
define_id! {
    /// A cell, which is a set of tags such as `V+PTCP`, in the order in which they are first met.
    CellId
}
define_id! {
    /// A cell's position when all cells are sorted with the commonest first.
    CellRank
}
define_id! {
    /// A cell together with a pattern that fills it. The commonest rule has the lowest id.
    RuleId
}
define_id! {
    /// An inflection class, which is the lemmas that have the same rules. The largest class has the
    /// lowest id.
    ClassId
}
define_id! {
    /// A place that a paradigm may fill or lack: a cell, or in a list without tags a rule.
    SlotId
}

impl WordId {
    /// An id that no word has. It marks an empty place in half the room of an `Option`.
    pub(crate) const NONE: Self = Self(u32::MAX);
}

/// Distinct texts, each under an id of the type `I`, in the order in which they were first met.
#[derive(Debug)]
pub(crate) struct NumberedTexts<I> {
    interner: Interner,
    id_type: PhantomData<I>,
}

impl<I> Default for NumberedTexts<I> {
    fn default() -> Self {
        Self {
            interner: Interner::default(),
            id_type: PhantomData,
        }
    }
}

impl<I: Id> NumberedTexts<I> {
    /// The id of `text`, which is added if it is new.
    #[inline]
    pub(crate) fn intern(&mut self, text: &str) -> I {
        I::from_position(self.interner.intern(text) as usize)
    }

    /// The id of `text`, if it has been added.
    #[inline]
    pub(crate) fn find(&self, text: &str) -> Option<I> {
        let number = self.interner.find(text)?;
        Some(I::from_position(number as usize))
    }

    /// The text that has this id.
    #[inline]
    pub(crate) fn text(&self, id: I) -> &str {
        self.interner.get(id.position() as u32)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.interner.len()
    }

    /// The ids of all texts, in ascending order.
    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = I> + Clone {
        I::all(self.len())
    }

    /// The same texts under plain numbers.
    pub(crate) fn as_interner(&self) -> &Interner {
        &self.interner
    }
}
