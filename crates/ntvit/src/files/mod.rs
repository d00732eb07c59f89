//! Writing files so that nothing is lost.
//!
//! A file is replaced whole or not at all, and never under a name that belongs to another kind of
//! content: a slip of the hand must not turn someone's spreadsheet into a dictionary.

mod content;
mod output;

#[cfg_attr(not(feature = "cli"), allow(unused_imports))]
pub(crate) use content::without_gz;
pub use content::{Content, WrongName};
pub use ntvit_wordlist::files::{Encoding, ReadErrorKind};
pub use ntvit_wordlist::table::Format as TableFormat;
pub use output::OutputFile;
#[cfg(feature = "cli")]
pub(crate) use output::cannot_write;
