//! Words as symbols, what is known about their characters and tags, and n-tape machines as text.
//!
//! ```
//! use ntvit_text::{Alphabet, Tokenizer};
//!
//! let tokenizer = Tokenizer::default();
//! let mut alphabet = Alphabet::new();
//! let mut symbols = Vec::new();
//! tokenizer.split("Ha\u{308}user", &mut alphabet, &mut symbols);
//! assert_eq!(symbols.len(), 6);
//! assert_eq!(tokenizer.join(&symbols, &alphabet), "Häuser");
//! ```

// | file | job |
// |---|---|
// | `tokenizer.rs`, `normalization.rs`, `alphabet.rs` | from a word to its symbols, and back |
// | `clusters.rs`, `plain_letters.rs`, `ipa.rs` | cutting a word into letters or sounds |
// | `characters.rs`, `case.rs` | classes of characters, and patterns of capitals |
// | `tags.rs`, `side.rs`, `stem.rs` | the tags of a pair, its two words, and what they share |
// | `intern.rs` | numbering distinct strings |
// | `decimal.rs`, `escape.rs` | numbers and words inside other notations |
// | `notation/` | reading and writing machines |
// | `transduction/` | running such a machine on words |

mod alphabet;
pub mod case;
pub mod characters;
mod clusters;
mod decimal;
pub mod escape;
pub mod intern;
pub mod ipa;
mod normalization;
pub mod notation;
mod plain_letters;
mod side;
pub mod stem;
pub mod tags;
mod tokenizer;
pub mod transduction;

pub use crate::alphabet::Alphabet;
pub use crate::decimal::Decimal;
pub use crate::normalization::Normalization;
pub use crate::plain_letters::PLAIN_LETTERS;
pub use crate::side::Side;
pub use crate::tags::Tags;
pub use crate::tokenizer::{Segmentation, Spelling, Tokenizer};
