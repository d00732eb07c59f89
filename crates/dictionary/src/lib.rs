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

// | file | job |
// |---|---|
// | `builder/`, `smallest/` | the minimal transducer of aligned pairs, and realigning it |
// | `container.rs`, `file.rs`, `tables.rs`, `states/`, `labels.rs` | the file, from the outside in |
// | `lookup/` | searching the transducer or an index |
// | `folding.rs`, `tags.rs` | the spellings that count as one, and where a query's tags start |
// | `graph.rs`, `check.rs` | the transducer unpacked, and checking a whole file |
// | `entry.rs`, `counts.rs`, `compare.rs` | the pairs as text, how often they occur, and comparing them with a list |
// | `compounds.rs`, `context.rs` | for running text: the words with spaces or the like, and the context model |
// | `guessing.rs`, `scoring.rs` | storing the guesser and the generator, and measuring them |

#[allow(dead_code)]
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
#[cfg(feature = "guess")]
mod scoring;
mod shared;
#[cfg(feature = "build")]
mod smallest;
mod source;
mod states;
mod tables;
mod tags;

#[cfg(feature = "build")]
pub use builder::{Builder, Part};
pub use bytes::write_varint;
#[cfg(feature = "lists")]
pub use compare::{Difference, EntrySet};
pub use compounds::for_each_word_with;
pub use context::{ContextWeights, WordClass};
pub use entry::Entry;
pub use error::DictionaryError;
pub use file::Dictionary;
pub use folding::Folding;
pub use graph::{Arc, Graph};
pub use labels::{EPSILON, Label, Token};
pub use lookup::{Answers, Direction, Lookup};
#[cfg(feature = "guess")]
pub use scoring::{Score, Tally};
pub use shared::SharedDictionary;
pub use source::{STAGES, Source};
pub use tags::split_tags;
