//! An index for each direction: the minimal deterministic automaton of the given words' bytes, laid
//! out as a double array, with a set of edit scripts in each final state. The transducer tries
//! several arcs for a letter, and copies text along paths that die; this reads one unit for a byte.
//!
//! | file | job |
//! |---|---|
//! | `section.rs` | the stored form as a whole |
//! | `double_array.rs`, `scripts.rs` | its two parts, and reading them in place |
//! | `search.rs` | from a word to its answers |
//! | `keys.rs` | the words and answers that an index must hold |
//! | `build.rs`, `placement.rs`, `script_writer.rs` | the automaton of those, its layout, and its scripts |
//! | `check.rs` | comparing an index with the transducer |

#[cfg(feature = "build")]
mod build;
mod check;
mod double_array;
mod keys;
#[cfg(feature = "build")]
mod placement;
#[cfg(feature = "build")]
mod script_writer;
mod scripts;
mod search;
mod section;

pub(super) use search::IndexSearch;
