//! Word lists in, minimal lemma transducers out.
//!
//! Most programs should use the crate `ntvit`, which is written on this one. This is for callers
//! who bring their own threads and working memory.
//!
//! | to | use |
//! |---|---|
//! | read a word list | [`list`], on [`files`] |
//! | build, store and search a dictionary | [`dictionary`] |
//! | find lemmas for unknown words | [`guess`] |
//! | write for other tools | [`export`] |
//! | look for mistakes in a list | [`report`] |

mod bytes;
pub mod dictionary;
#[cfg(feature = "export")]
pub mod export;
#[cfg(feature = "guess")]
pub mod guess;
#[cfg(feature = "build")]
mod intern_table;
#[cfg(feature = "report")]
pub mod paradigm;
#[cfg(feature = "report")]
pub mod report;

#[cfg(feature = "lists")]
pub use ntvit_wordlist::{files, list};
