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

mod alphabet;
mod clusters;
mod decimal;
pub mod escape;
pub mod notation;
mod tokenizer;

pub use crate::alphabet::Alphabet;
pub use crate::decimal::Decimal;
pub use crate::tokenizer::{Normalization, Segmentation, Spelling, Tokenizer};
