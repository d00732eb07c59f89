//! Words as symbols, and n-tape machines as text.
//!
//! ```
//! use ntvit_text::{Alphabet, Tokenizer};
//!
//! let (tokenizer, mut alphabet, mut symbols) = (Tokenizer::default(), Alphabet::new(), Vec::new());
//! tokenizer.split("Ha\u{308}user", &mut alphabet, &mut symbols);
//! assert_eq!(symbols.len(), 6);
//! assert_eq!(tokenizer.join(&symbols, &alphabet), "Häuser");
//! ```

// `tokenizer` brings a word into a `normalization` and cuts it, by `clusters` (with `cluster_cache`)
// or `ipa`, into the symbols of an `alphabet`. `notation` reads and writes machines. `decimal` and
// `escape` serve the crates above.
mod alphabet;
pub mod case;
pub mod characters;
mod cluster_cache;
mod clusters;
mod decimal;
#[doc(hidden)]
pub mod escape;
pub mod intern;
#[doc(hidden)]
pub mod ipa;
mod normalization;
pub mod notation;
mod side;
pub mod stem;
pub mod tags;
mod tokenizer;

pub use crate::alphabet::Alphabet;
#[doc(hidden)]
pub use crate::clusters::PLAIN_LETTERS;
#[doc(hidden)]
pub use crate::decimal::Decimal;
pub use crate::normalization::Normalization;
pub use crate::side::Side;
pub use crate::tags::Tags;
pub use crate::tokenizer::{Segmentation, Spelling, Tokenizer};
