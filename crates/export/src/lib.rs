//! Writes a dictionary for other programs: transducers for finite-state tools, lookup tables, and
//! lists.
//!
//! A [`Transducer`] is a dictionary unpacked. An [`Export`] fits it to a [`Target`] and writes it.
//! The tool then finds exactly the dictionary's pairs, or else the export is refused. Most programs
//! should call `Dictionary::export` of the crate `ntvit`.
//!
//! | file | job |
//! |---|---|
//! | `transducer.rs`, `tokens.rs` | the graph that is exported, and the words that its paths spell |
//! | `rewrite.rs`, `spaces.rs`, `spellings.rs` | transducers that are derived from another |
//! | `automaton.rs` | minimising a derived transducer |
//! | `fit/` | what each tool would misread, and avoiding that |
//! | `formats/` | a file for each format |
//! | `export.rs`, `target.rs`, `warning.rs` | choosing the format, and telling what was changed |

mod automaton;
mod export;
mod fit;
mod formats;
mod rewrite;
mod spaces;
mod spellings;
mod target;
mod tokens;
mod transducer;
mod warning;

pub use export::Export;
pub use fit::Inexpressible;
pub use target::Target;
pub use transducer::Transducer;
pub use warning::Warning;
