//! Re-exports ntvit's lower layers under the paths of their first release, and has no code of its
//! own.
//!
//! New programs should use the crate `ntvit`, or one of the crates in this table.
//!
//! | module | its crate |
//! |---|---|
//! | [`list`], [`files`] | `ntvit-wordlist` |
//! | [`dictionary`], [`guess`] | `ntvit-dictionary` |
//! | [`export`] | `ntvit-export` |
//! | [`report`] | `ntvit-report` |

#[cfg(feature = "lists")]
pub use ntvit_wordlist::{files, list};

pub mod dictionary {
    //! The minimal two-tape transducer of a word list, in a file that is searched in place.

    pub use ntvit_dictionary::{Answers, Dictionary, DictionaryError, Direction, Lookup};
    #[cfg(feature = "build")]
    pub use ntvit_dictionary::{Builder, Part};
    #[cfg(feature = "lists")]
    pub use ntvit_dictionary::{Difference, EntrySet};
    #[cfg(feature = "guess")]
    pub use ntvit_dictionary::{Score, Tally};
}

#[cfg(feature = "guess")]
pub mod guess {
    //! Lemmas for words that a dictionary lacks.

    pub use ntvit_dictionary::guess::{Guess, Guesser};
}

#[cfg(feature = "export")]
pub mod export {
    //! Writing for other programs: transducers for finite-state tools, lookup tables, and lists.

    pub use ntvit_export::{Export, Inexpressible, Target, Transducer, Warning};
    pub use ntvit_wordlist::table;
}

#[cfg(feature = "report")]
pub mod report {
    //! A page about a word list for its author, with the pairs that may be mistakes.

    pub use ntvit_report::{Block, Kind, Report, Survey, Suspect};
}
