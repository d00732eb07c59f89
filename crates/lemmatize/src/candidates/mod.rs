//! The lemmas that a word may have.
//!
//! | file | job |
//! |---|---|
//! | `listed.rs` | those that the dictionary has |
//! | `guesses.rs` | those that its guesser proposes |
//! | `tags.rs` | how well they agree with the tags that the text gives |
//! | `reading.rs` | one of them, with its source and cost |

pub(super) mod guesses;
pub(super) mod listed;
pub(super) mod reading;
pub(super) mod tags;
