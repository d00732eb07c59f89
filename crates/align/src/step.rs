//! The four steps that an alignment is made of, and tables with a value for each.
//!
//! *swum* becomes *swim* by the steps keep, keep, delete, insert and keep, or `KKDIK` for short.

use std::ops::{Index, IndexMut};

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Side};

/// The symbols in one column of an alignment, by [`Side`]. One of them may be [`Alphabet::GAP`].
pub(crate) type ColumnSymbols = [Symbol; 2];

/// One step of an alignment: a letter of tape 5, on which an edit model writes its steps.
///
/// The order of the variants is the *tie order*. Of equally cheap alignments, the one whose steps
/// come first in it is chosen, so `KKDIK` wins over `KKIDK`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Step {
    /// `K`: keep a symbol that both words have.
    Keep,
    /// `S`: replace a symbol of the inflected form with one of the lemma.
    Substitute,
    /// `D`: delete a symbol of the inflected form.
    Delete,
    /// `I`: insert a symbol of the lemma.
    Insert,
}

impl Step {
    /// All steps, in tie order.
    pub const ALL: [Self; 4] = [Self::Keep, Self::Substitute, Self::Delete, Self::Insert];

    /// Its letter on tape 5.
    #[inline]
    pub fn letter(self) -> char {
        match self {
            Self::Keep => 'K',
            Self::Substitute => 'S',
            Self::Delete => 'D',
            Self::Insert => 'I',
        }
    }

    /// Whether it reads a symbol of the inflected form.
    #[inline]
    pub fn reads_inflected(self) -> bool {
        self != Self::Insert
    }

    /// Whether it reads a symbol of the lemma.
    #[inline]
    pub fn reads_lemma(self) -> bool {
        self != Self::Delete
    }

    /// Whether it reads a symbol of the word on `side`.
    pub(crate) fn reads(self, side: Side) -> bool {
        match side {
            Side::Form => self.reads_inflected(),
            Side::Lemma => self.reads_lemma(),
        }
    }

    /// The step that reads a symbol of each word, which depends on whether the two are equal.
    #[inline]
    pub(crate) fn pairing(are_equal: bool) -> Self {
        if are_equal {
            Self::Keep
        } else {
            Self::Substitute
        }
    }

    /// The step that makes a column with these symbols.
    pub(crate) fn of_column(symbols: ColumnSymbols) -> Self {
        match symbols {
            [Alphabet::GAP, _] => Self::Insert,
            [_, Alphabet::GAP] => Self::Delete,
            [inflected, lemma] => Self::pairing(inflected == lemma),
        }
    }

    /// The step whose letter is `symbol`, if there is one.
    pub(crate) fn from_letter(symbol: Symbol) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|step| symbol == step.letter().into())
    }
}

/// A value for each step, which a [`Step`] indexes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ByStep<T>([T; 4]);

impl<T> ByStep<T> {
    #[inline]
    pub(crate) const fn new(keep: T, substitute: T, delete: T, insert: T) -> Self {
        Self([keep, substitute, delete, insert])
    }

    /// The table that has `value_of(step)` for each step, computed in tie order.
    #[inline]
    pub(crate) fn from_fn(value_of: impl FnMut(Step) -> T) -> Self {
        Self(Step::ALL.map(value_of))
    }

    /// The values in tie order.
    pub(crate) fn values(&self) -> &[T] {
        &self.0
    }
}

impl<T> Index<Step> for ByStep<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, step: Step) -> &T {
        &self.0[step as usize]
    }
}

impl<T> IndexMut<Step> for ByStep<T> {
    #[inline(always)]
    fn index_mut(&mut self, step: Step) -> &mut T {
        &mut self.0[step as usize]
    }
}

/// What taking a step in some state of a model costs, and where it leads.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    /// The cost, in the billionths that a [`Cost`](crate::Cost) counts.
    pub(crate) cost: i64,
    /// The number of the next state.
    pub(crate) target: usize,
}
