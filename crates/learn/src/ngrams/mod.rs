//! N-gram models of words, which say how much a word looks like those of a list.
//!
//! An *n-gram* is a run of n letters. A model takes the chance of each letter from the few letters
//! before it, its *context*: in an English list, *g* is likely after *in*. A word is read between
//! two *boundaries*, so that its start and its end count as letters too. *Smoothing* gives some
//! chance to an n-gram that the list lacks, by falling back on a shorter context.
//!
//! There are two models, because their uses need different smoothing.
//!
//! | model | use | why this smoothing |
//! |---|---|---|
//! | [`KneserNeyModel`] | judges new words, and is stored in a file | It can be pruned to a fixed size, and keeps only finished costs. |
//! | [`DirichletModel`] | judges the words of the very list that it has counted | It keeps plain counts, so a word's share of them can be taken out again. |
//!
//! Both know an n-gram only by a hash. The first model's hashes are stored and may never change.
//! The second's are made to be quick, since it reads millions of words.

mod dirichlet;
mod kneser_ney;

pub use self::dirichlet::{DirichletModel, distinct_trigrams};
pub use self::kneser_ney::{KneserNeyModel, NgramCosts};

/// The letters of a word, with `boundary` before and after them.
#[inline]
fn between_boundaries<T: Copy>(
    boundary: T,
    letters: impl Iterator<Item = T>,
) -> impl Iterator<Item = T> {
    [boundary].into_iter().chain(letters).chain([boundary])
}
