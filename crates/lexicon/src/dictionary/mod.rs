//! The minimal two-tape transducer of a word list, in a file that is searched in place.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_lexicon::dictionary::{Builder, Direction};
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

mod builder;
mod case;
mod compare;
mod error;
mod exact;
mod file;
mod graph;
mod guessing;
mod habits;
mod labels;
mod lookup;
mod minimal;
mod piece;
mod smallest;
mod states;
mod written;

pub use builder::{Builder, Part};
pub use compare::{Difference, EntrySet};
pub use error::DictionaryError;
pub use file::Dictionary;
pub(crate) use graph::{Arc, Graph};
pub use guessing::{Score, Tally};
pub(crate) use labels::{EPSILON, Label, Token};
pub use lookup::{Direction, Lookup};
