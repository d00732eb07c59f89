//! Reading text as people save it, writing files that are whole or absent, and working on
//! blocks of input in parallel.
//!
//! | file | job |
//! |---|---|
//! | `input.rs`, `pipe.rs`, `limits.rs` | the bytes of a file or stream, unpacked |
//! | `sniff.rs`, `code_page.rs`, `encoding.rs` | finding the encoding, and decoding it |
//! | `text.rs`, `lines.rs` | blocks of whole lines |
//! | `passages.rs` | running text, with its line ends as they are |
//! | `padding.rs`, `guard.rs` | what surrounds a word in a cell |
//! | `error.rs`, `quoted.rs` | messages |
//! | `ordered.rs` | parallel work with results in order |
//! | `atomic.rs` | replacing a file |

mod atomic;
mod code_page;
mod encoding;
mod error;
pub(crate) mod guard;
mod gzip_name;
mod input;
pub(crate) mod limits;
mod lines;
mod ordered;
mod passages;
mod pipe;
mod quoted;
mod sniff;
pub(crate) mod text;

pub use atomic::AtomicFile;
pub use encoding::{Encoding, GuessedEncoding, UnknownEncoding, encode};
pub use error::{ReadError, ReadErrorKind};
pub use gzip_name::{is_gz, without_gz};
pub use input::Input;
pub use lines::{Line, LineBlock, LineReader, Lines, read_to_string};
pub use ntvit_text::characters::trim_padding;
pub use ordered::{Job, map_in_order};
#[doc(hidden)]
pub use passages::{Passage, PassageReader};
#[doc(hidden)]
pub use quoted::quoted;
