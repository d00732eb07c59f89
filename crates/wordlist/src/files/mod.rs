//! Reading text as people save it, writing files that are whole or absent, and working on
//! blocks of input in parallel.
//!
//! To read, open an [`Input`] and give it to a [`LineReader`] or a [`PassageReader`]. They find the
//! encoding and cut the text into blocks, which [`map_in_order`] shares among threads. To write,
//! check the name with [`Content::check_name`] and create an [`Output`].
//!
//! | file | job |
//! |---|---|
//! | `input.rs`, `pipe.rs` | the bytes of a file or stream, unpacked |
//! | `sniff.rs`, `code_page.rs` | finding the encoding |
//! | `encoding.rs` | naming encodings, and converting to and from them |
//! | `text.rs`, `line_ends.rs` | any input as blocks of whole lines in UTF-8 |
//! | `lines.rs` | numbered lines, without their ends |
//! | `passages.rs` | running text, with its line ends as they are |
//! | `ordered.rs` | parallel work with results in order |
//! | `limits.rs`, `error.rs`, `quoted.rs` | what is refused, and the messages |
//! | `names.rs`, `same_file.rs` | whether a name is safe to write to |
//! | `output.rs`, `atomic.rs` | replacing a file |
//! | `guard.rs` | the apostrophe that keeps a word in a CSV file text |

mod atomic;
mod code_page;
mod encoding;
mod error;
pub(crate) mod guard;
mod input;
pub(crate) mod limits;
pub(crate) mod line_ends;
mod lines;
mod names;
mod ordered;
mod output;
mod passages;
mod pipe;
mod quoted;
mod same_file;
mod sniff;
pub(crate) mod text;

pub use atomic::AtomicFile;
pub use encoding::{Encoding, GuessedEncoding, UnknownEncoding, encode};
pub use error::{ReadError, ReadErrorKind};
pub use input::Input;
pub use lines::{Line, LineBlock, LineReader, Lines, read_to_string};
pub use names::{Content, DICTIONARY_MAGIC, WrongName, is_gz, table_format, without_gz};
pub use ntvit_text::characters::trim_padding;
pub use ordered::{Job, map_in_order};
pub use output::{Output, cannot_write};
pub use passages::{Passage, PassageReader};
pub use quoted::quoted;
pub use same_file::{FileInUse, is_same_file, refuse_to_overwrite};
