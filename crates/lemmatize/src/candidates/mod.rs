//! The lemmas that a word may have, and the evidence for each. The [analyser](crate::analyser)
//! decides which of these sources to ask, and in what order.
//!
//! | file | job |
//! |---|---|
//! | `listed.rs` | the entries that the dictionary has for a word |
//! | `tags.rs` | how well they agree with the tags that the text gives |
//! | `frequency.rs` | which of them are commonest |
//! | `guesses.rs` | the lemmas that the dictionary's guesser proposes |
//! | `reading.rs` | a lemma that remains, with its source and its cost |

pub(crate) mod frequency;
pub(crate) mod guesses;
pub(crate) mod listed;
pub(crate) mod reading;
pub(crate) mod tags;
