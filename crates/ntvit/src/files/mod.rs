//! Writing files so that nothing is lost.
//!
//! A file is replaced whole or not at all, and never under a name that belongs to another kind of
//! content: a slip of the hand must not turn someone's spreadsheet into a dictionary.

// `content` knows which names suit which content, `same` whether two names are one file, and
// `output` writes the file.
mod content;
mod output;
#[cfg(any(feature = "report", feature = "text"))]
mod same;

#[doc(hidden)]
pub use content::Content;
#[cfg(feature = "lists")]
pub(crate) use content::DICTIONARY_MAGIC;
pub use content::{WrongName, table_format};
#[cfg(feature = "cli")]
pub(crate) use ntvit_wordlist::files::without_gz;
pub use ntvit_wordlist::files::{Encoding, GuessedEncoding, ReadErrorKind, UnknownEncoding};
pub use ntvit_wordlist::table::Format as TableFormat;
#[cfg(feature = "cli")]
pub(crate) use output::cannot_write;
pub use output::{OutputFile, save_table};
#[cfg(feature = "cli")]
pub(crate) use same::is_same_file;
#[cfg(any(feature = "report", feature = "text"))]
pub(crate) use same::refuse_to_overwrite;
