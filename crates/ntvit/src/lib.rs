//! Word lists in, lemma transducers out; word alignment; and best-path search on n-tape machines.

#[cfg(feature = "align")]
pub mod alignment;
#[cfg(feature = "build")]
mod builder;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod dictionary;
mod entry;
mod error;
#[cfg(feature = "export")]
pub mod export;
#[cfg(feature = "files")]
pub mod files;
#[cfg(feature = "lists")]
pub mod list;
#[cfg(feature = "machines")]
pub mod machine;
#[cfg(feature = "report")]
pub mod paradigm;
mod progress;
#[cfg(feature = "report")]
pub mod report;
#[cfg(feature = "text")]
pub mod text;

#[cfg(feature = "align")]
pub use alignment::{Aligner, Alignment, align};
#[cfg(feature = "build")]
pub use builder::{BuildNote, Builder, build};
pub use dictionary::{Answer, Dictionary, Query, Source};
pub use entry::Entry;
pub use error::{Error, ErrorKind, Result};
#[cfg(feature = "lists")]
pub use list::WordList;
pub use ntvit_text::{Normalization, Segmentation, Spelling};
pub use progress::Progress;
