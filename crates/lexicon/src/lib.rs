//! Word lists in, minimal lemma transducers out.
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
pub mod export;
pub mod guess;
mod numbers;
pub mod report;

pub use ntvit_wordlist::{files, list};
