//! Finding and counting line ends in bytes.
//!
//! A line ends in LF as on Unix, in CRLF as on Windows, or in a lone CR as on old Macs. One file
//! may mix them.

use memchr::{memchr, memchr_iter, memchr2, memrchr2};

/// Whether `byte` is an LF or a CR.
#[inline]
pub(crate) fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// The position of the first LF or CR.
#[inline]
pub(crate) fn find_line_end(bytes: &[u8]) -> Option<usize> {
    memchr2(b'\n', b'\r', bytes)
}

/// The length of the first line, without its line end.
#[inline]
pub(crate) fn first_line_length(bytes: &[u8]) -> usize {
    find_line_end(bytes).unwrap_or(bytes.len())
}

/// The lines that have a line end: `a\nb\n` for `a\nb\nc`. The unfinished line starts after them.
#[inline]
pub(crate) fn whole_lines(bytes: &[u8]) -> &[u8] {
    match memrchr2(b'\n', b'\r', bytes) {
        Some(last_end) => &bytes[..=last_end],
        None => &[],
    }
}

/// Where the next line starts, given that this one has its line end at `end`.
#[inline]
pub(crate) fn after_line_end(bytes: &[u8], end: usize) -> usize {
    if bytes[end..].starts_with(b"\r\n") {
        end + 2
    } else {
        (end + 1).min(bytes.len())
    }
}

/// How many line ends there are. A CRLF counts once.
pub(crate) fn count_line_ends(bytes: &[u8]) -> u64 {
    let mut count = memchr_iter(b'\n', bytes).count();
    if memchr(b'\r', bytes).is_some() {
        count += count_lone_carriage_returns(bytes);
    }
    count as u64
}

/// How many CRs have no LF after them. `bytes` must not be empty.
fn count_lone_carriage_returns(bytes: &[u8]) -> usize {
    /// A chunk of this size has so few CRs that their count fits in a byte.
    const CHUNK_BYTES: usize = 128;

    // Every byte of a Windows file passes here. The compiler vectorises a sum of bytes that has no
    // branches, which is why the test is written as arithmetic.
    let mut count = 0;
    let following_chunks = bytes[1..].chunks(CHUNK_BYTES);
    for (chunk, following) in bytes.chunks(CHUNK_BYTES).zip(following_chunks) {
        let mut count_in_chunk = 0_u8;
        for (&byte, &next) in chunk.iter().zip(following) {
            count_in_chunk += u8::from((byte == b'\r') & (next != b'\n'));
        }
        count += usize::from(count_in_chunk);
    }
    if bytes.ends_with(b"\r") {
        count += 1;
    }
    count
}
