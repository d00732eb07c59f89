//! The lines of a text, as ranges of bytes.

use std::ops::Range;

use memchr::memchr2;

/// Each line without its LF, CR or CRLF.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    byte_lines(text.as_bytes())
}

pub(crate) fn byte_lines(bytes: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (next, bytes.get(next..).filter(|rest| !rest.is_empty())?);
        let end = start + memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        next = end + 1 + usize::from(bytes[end..].starts_with(b"\r\n"));
        Some(start..end)
    })
}
