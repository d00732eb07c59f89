//! Where the lines and the tokens of a text end.
//!
//! A *segment* is the text between two of Unicode's word boundaries. Most segments are tokens. But
//! the segments of *in spite of* may be one token, and the segment *l'homme* may be two, if the
//! dictionary says so. The [token cutter](crate::token_cutter) applies these rules to a line.
//!
//! | file | job |
//! |---|---|
//! | `lines.rs` | line ends |
//! | `word_role.rs` | what one character does to a word boundary |
//! | `addresses.rs` | web and mail addresses, which stay whole |
//! | `boundaries.rs` | the segments of a line |
//! | `compounds.rs` | listed words that have several segments |
//! | `clitics.rs` | cuts inside a segment |
//! | `shape.rs` | whether a token is a word, a number or punctuation, and its capitals |

mod addresses;
pub(crate) mod boundaries;
pub(crate) mod clitics;
pub(crate) mod compounds;
pub(crate) mod lines;
pub(crate) mod shape;
mod word_role;
