//! The minimal two-tape transducer of a word list, in a file that is searched in place.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_dictionary::{Builder, Direction};
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let builder = Builder::new(&aligner);
//! let mut part = builder.part();
//! part.add("swum", "swim", ["V"])?;
//! let dictionary = builder.finish(vec![part])?;
//!
//! let mut lookup = dictionary.lookup(Direction::Lemmatise);
//! assert!(lookup.find("swum")?.eq(["swim+V"]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An [`Entry`] is an inflected form, its lemma and any tags. Each entry is one *path* through the
//! transducer, with an arc for each column of its alignment and for each tag. The path above is
//! `s:s w:w u:ε ε:i m:m ε:+V`. A symbol such as `u` or `+V` is a [`Token`], and a pair of them is a
//! [`Label`].
//!
//! There are two ways to search. A [`Lookup`] is one thread's working memory, and finds what the
//! dictionary lists. A [`SharedDictionary`] serves any thread, and answers a [`Query`], which may
//! fall back on other spellings and on guesses.
//!
//! Without any feature, a dictionary can be opened and searched. The feature `lists` adds comparing
//! it with a word list, `build` adds the builder, and `guess` adds the guesser and the generator.

// | file | job |
// |---|---|
// | `bytes.rs`, `bits.rs` | numbers and strings as bytes, and as bits |
// | `container/`, `file.rs`, `tables.rs`, `states/` | the file, from the outside in |
// | `counts.rs`, `context.rs` | its optional sections: how often entries occur, and the context model |
// | `labels.rs`, `tags.rs`, `folding.rs` | tokens and their text, tags, and the spellings that count as one |
// | `graph.rs`, `entry.rs`, `compounds.rs` | the transducer unpacked, all its entries, and the words with certain symbols |
// | `check.rs`, `compare.rs` | checking a whole file, and comparing it with a list |
// | `builder/`, `smallest/` | the minimal transducer of aligned pairs, and realigning it |
// | `lookup/` | searching the transducer or an index |
// | `guess/`, `guessing.rs`, `scoring.rs` | the guesser and the generator, storing them, and measuring them |
// | `shared.rs`, `query/` | a dictionary for many threads, and its answers with fallbacks |

// The writer of each format stands beside its reader, although only the optional parts call it.
#![cfg_attr(not(feature = "guess"), allow(dead_code))]

mod bits;
#[cfg(feature = "build")]
mod builder;
mod bytes;
mod check;
#[cfg(feature = "lists")]
mod compare;
mod compounds;
mod container;
mod context;
mod counts;
mod entry;
mod error;
mod file;
mod folding;
mod graph;
#[cfg(feature = "guess")]
pub mod guess;
#[cfg(feature = "guess")]
mod guessing;
mod labels;
mod lookup;
mod query;
#[cfg(feature = "guess")]
mod scoring;
mod shared;
#[cfg(feature = "build")]
mod smallest;
mod states;
mod tables;
mod tags;

#[cfg(feature = "build")]
pub use builder::{
    BuildNote, Builder, GatherSettings, Gathered, Gatherer, ListObservations, Part, UnfitLemma,
    note_on_lost_parts,
};
pub use bytes::write_varint;
#[cfg(feature = "lists")]
pub use compare::{Difference, EntrySet};
pub use compounds::for_each_word_with;
pub use context::{ContextWeights, WordClass};
pub use entry::{Entry, SortedEntries};
pub use error::DictionaryError;
pub use file::{Dictionary, Info};
pub use folding::Folding;
pub use graph::{Arc, Graph};
pub use labels::{EPSILON, Label, Token};
pub use lookup::{Answers, Direction, Lookup};
pub use query::{
    Answer, AnswerBatch, AnswerText, Missing, Query, QueryError, STAGES, Source, required_tags,
};
#[cfg(feature = "guess")]
pub use scoring::{Score, Tally};
pub use shared::SharedDictionary;
