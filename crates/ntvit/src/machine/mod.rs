//! Weighted n-tape machines: load one, run it, print it.

mod file;

pub use file::Warning;
#[cfg(feature = "align")]
pub(crate) use file::{is_att, read_file};
