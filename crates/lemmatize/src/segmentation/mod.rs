//! Where lines and tokens end.
//!
//! | file | job |
//! |---|---|
//! | `lines.rs` | line ends |
//! | `boundaries.rs` | Unicode's word boundaries, and addresses |
//! | `compounds.rs` | listed words that reach across a boundary |
//! | `clitics.rs` | cuts where there is no boundary |
//! | `shape.rs` | whether a token is a word, a number or punctuation, and its capitals |

pub(super) mod boundaries;
pub(super) mod clitics;
pub(super) mod compounds;
pub(super) mod lines;
pub(super) mod shape;
