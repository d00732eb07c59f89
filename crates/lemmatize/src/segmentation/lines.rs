//! Finds the lines of a text.
//!
//! A line ends with LF, CR or CRLF. Lines are given as ranges of bytes, so that the output can
//! copy each line end as it is.

use std::ops::Range;

use memchr::memchr2;

/// The range of each line of `text`, without its line end.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    byte_lines(text.as_bytes())
}

/// The same as [`lines`], for bytes that are not yet known to be valid UTF-8.
pub(crate) fn byte_lines(bytes: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut next_start = 0;
    std::iter::from_fn(move || {
        let start = next_start;
        if start >= bytes.len() {
            return None;
        }
        let rest = &bytes[start..];
        let end = start + memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        let line_end_bytes = if bytes[end..].starts_with(b"\r\n") {
            2
        } else {
            1
        };
        next_start = end + line_end_bytes;
        Some(start..end)
    })
}
