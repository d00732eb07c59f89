//! Sorts byte strings eight bytes at a time, which are kept beside each string as a number.

/// Past this depth the strings are compared whole, which bounds the recursion.
const MAX_DEPTH: usize = 64;

/// Appends the strings in `bytes`, each of which is followed by `terminator`.
pub(crate) fn split<'s>(bytes: &'s [u8], terminator: u8, out: &mut Vec<(u64, &'s [u8])>) {
    out.reserve(memchr::memchr_iter(terminator, bytes).count());
    let mut start = 0;
    for end in memchr::memchr_iter(terminator, bytes) {
        out.push((0, &bytes[start..end]));
        start = end + 1;
    }
}

/// The numbers are working memory.
pub(crate) fn sort(strings: &mut [(u64, &[u8])]) {
    sort_from(strings, 0);
}

/// The strings agree up to `depth`, where one that has ended counts as followed by zeros.
fn sort_from(strings: &mut [(u64, &[u8])], depth: usize) {
    if depth == MAX_DEPTH {
        return strings.sort_unstable_by_key(|&(_, string)| string);
    }
    let mut longest = 0;
    for (key, string) in strings.iter_mut() {
        *key = chunk_at(string, depth);
        longest = longest.max(string.len());
    }
    if longest <= depth {
        return strings.sort_unstable_by_key(|&(_, string)| string.len());
    }
    strings.sort_unstable_by_key(|&(key, _)| key);
    for run in strings
        .chunk_by_mut(|a, b| a.0 == b.0)
        .filter(|run| run.len() > 1)
    {
        sort_from(run, depth + 8);
    }
}

/// Eight bytes from `depth` on, with zeros past the end, the first byte highest.
#[inline]
pub(super) fn chunk_at(string: &[u8], depth: usize) -> u64 {
    let start = depth.min(string.len().saturating_sub(8));
    match string[start..].first_chunk() {
        // Near the end, the last eight bytes are read and those before `depth` shifted out.
        Some(&chunk) => u64::from_be_bytes(chunk).unbounded_shl(8 * (depth - start) as u32),
        None => {
            let rest = string.iter().skip(depth).zip((0..8).rev());
            rest.map(|(&byte, place)| u64::from(byte) << (8 * place))
                .sum()
        }
    }
}
