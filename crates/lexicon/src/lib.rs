//! Word lists in, minimal lemma transducers out.

pub mod dictionary;
pub mod export;
pub mod files;
pub mod list;
