//! A lemma's forms with their tags: those that a dictionary lists, and those that it lacks.
//!
//! ```
//! use ntvit::paradigm::{Inflector, Paradigm};
//!
//! let mut list = ntvit::WordList::from_pairs([("holte", "holen"), ("geholt", "holen")]);
//! let dictionary = ntvit::Builder::new().build(&mut list)?;
//! assert_eq!(Paradigm::of(&dictionary, "holen")?.forms[0].inflected, "geholt");
//!
//! let new = Inflector::new(&dictionary).like("holen").paradigm("tanzen")?;
//! assert_eq!(Vec::from_iter(new.forms.iter().map(|form| &form.inflected)), ["getanzt", "tanzte"]);
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! | file | job |
//! |---|---|
//! | `inflector.rs` | finding, deriving and guessing the forms |
//! | `form.rs` | a paradigm and its forms |
//! | `columns.rs` | the columns of its stem, and of its affixes |
//! | `display.rs` | a paradigm as text and as HTML |
//! | `table.rs` | paradigms as a word list |

mod columns;
mod display;
mod form;
mod inflector;
mod table;

pub use ntvit_report::paradigm::Mismatch;

pub use self::form::{Form, Paradigm};
pub use self::inflector::{Inflector, UnknownLemma};
pub use self::table::{save_table, write_table};
