//! Reading text as people save it, writing files that are whole or absent, and working on
//! blocks of input in parallel.

mod atomic;
mod encoding;
mod error;
pub(crate) mod guard;
mod input;
pub(crate) mod limits;
mod lines;
mod ordered;
mod padding;
mod pipe;
pub(crate) mod text;

pub use atomic::AtomicFile;
pub use encoding::{Encoding, GuessedEncoding, UnknownEncoding};
pub use error::{ReadError, ReadErrorKind};
pub use input::Input;
pub use lines::{Line, LineBlock, LineReader, Lines, read_to_string};
pub use ordered::{Job, map_in_order};
pub use padding::trim_padding;
