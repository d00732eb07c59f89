//! Sorts millions of short byte strings.
//!
//! Comparing two strings follows two pointers, which usually miss the cache. So eight bytes of each
//! string are copied beside its pointer as a number, its *key*, and the strings are sorted by their
//! keys. Only those with equal keys are sorted further, by their next eight bytes.

/// How many bytes of a string a key holds.
const KEY_BYTES: usize = size_of::<u64>();
/// Strings that agree in this many bytes are compared whole, which bounds the recursion.
const MAX_DEPTH: usize = 8 * KEY_BYTES;

/// A string that is to be sorted.
#[derive(Clone, Copy)]
pub(crate) struct KeyedString<'s> {
    /// Working memory of the sort.
    key: u64,
    pub(crate) bytes: &'s [u8],
}

/// Appends the strings in `bytes`, each of which is followed by `terminator`.
pub(crate) fn split_strings<'s>(bytes: &'s [u8], terminator: u8, out: &mut Vec<KeyedString<'s>>) {
    // Counting first is quicker than letting a list of this size grow.
    out.reserve(memchr::memchr_iter(terminator, bytes).count());
    let mut start = 0;
    for end in memchr::memchr_iter(terminator, bytes) {
        out.push(KeyedString {
            key: 0,
            bytes: &bytes[start..end],
        });
        start = end + 1;
    }
}

/// Sorts `strings` by their bytes.
pub(crate) fn sort_strings(strings: &mut [KeyedString<'_>]) {
    sort_from_depth(strings, 0);
}

/// Sorts strings that agree in their first `depth` bytes, where a string that has ended counts as
/// followed by zeros.
fn sort_from_depth(strings: &mut [KeyedString<'_>], depth: usize) {
    if depth == MAX_DEPTH {
        strings.sort_unstable_by_key(|string| string.bytes);
        return;
    }
    let mut max_length = 0;
    for string in strings.iter_mut() {
        string.key = eight_bytes_from(string.bytes, depth);
        max_length = max_length.max(string.bytes.len());
    }
    if max_length <= depth {
        // All have ended, so they can differ only in how many zeros they end with.
        strings.sort_unstable_by_key(|string| string.bytes.len());
        return;
    }
    strings.sort_unstable_by_key(|string| string.key);
    for equal_keys in strings.chunk_by_mut(|left, right| left.key == right.key) {
        if equal_keys.len() > 1 {
            sort_from_depth(equal_keys, depth + KEY_BYTES);
        }
    }
}

/// Returns the eight bytes of `string` from `offset` on, with zeros past its end. The first byte is
/// the highest, so the numbers have the order of the bytes.
#[inline]
pub(super) fn eight_bytes_from(string: &[u8], offset: usize) -> u64 {
    // Near the end, the last eight bytes are read in one move, and the surplus is shifted out.
    let start = offset.min(string.len().saturating_sub(KEY_BYTES));
    if let Some(&bytes) = string[start..].first_chunk() {
        let surplus_bytes = (offset - start) as u32;
        return u64::from_be_bytes(bytes).unbounded_shl(8 * surplus_bytes);
    }
    let mut number = 0;
    let mut shift = u64::BITS;
    for &byte in string.get(offset..).unwrap_or_default() {
        shift -= 8;
        number |= u64::from(byte) << shift;
    }
    number
}
