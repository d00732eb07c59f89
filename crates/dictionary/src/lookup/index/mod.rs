//! The index that `--fastest` adds for each direction.
//!
//! The transducer tries several arcs for a letter, and copies text along paths that die. An index
//! instead reads one array element for each byte of a word. It is the minimal deterministic
//! automaton of the words that can be looked up, which are its *keys*. Each final state names a set
//! of *edit scripts*, such as "cut one byte from the end and add `en`", which turn the key into its
//! answers.
//!
//! | file | job |
//! |---|---|
//! | `section.rs` | the stored form as a whole |
//! | `double_array.rs`, `scripts.rs` | its two parts, and reading them in place |
//! | `search.rs` | from a word to its answers |
//! | `keys.rs` | the keys and answers that an index must hold |
//! | `build/` | the automaton of those, its layout, and its scripts |
//! | `check.rs` | comparing an index with the transducer |

#[cfg(feature = "build")]
mod build;
mod check;
mod double_array;
mod keys;
mod scripts;
mod search;
mod section;

pub(super) use search::IndexSearch;
