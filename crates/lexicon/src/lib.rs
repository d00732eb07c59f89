//! Word lists in, minimal lemma transducers out.
//!
//! | to | use |
//! |---|---|
//! | read a word list | [`list`], on [`files`] |
//! | build, store and search a dictionary | [`dictionary`] |
//! | find lemmas for unknown words | [`guess`] |
//! | write for other tools | [`export`] |
//! | inflect one lemma as another is | [`paradigm`] |
//! | look for mistakes in a list | [`report`] |

// Without `build`, nothing writes.
#[cfg_attr(not(feature = "build"), allow(dead_code))]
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
