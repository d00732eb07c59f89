//! What two words share: their start, their end, or a stem between affixes.
//!
//! Stored indexes and models depend on these results, including the way that ties are broken.

/// How many items two sequences share at their start.
#[inline]
pub fn common_prefix<T: PartialEq>(first: &[T], second: &[T]) -> usize {
    let pairs = first.iter().zip(second);
    pairs.take_while(|(left, right)| left == right).count()
}

/// How many items two sequences share at their end.
#[inline]
pub fn common_suffix<T: PartialEq>(first: &[T], second: &[T]) -> usize {
    let pairs = first.iter().rev().zip(second.iter().rev());
    pairs.take_while(|(left, right)| left == right).count()
}

/// How many bytes are compared in one step.
const BLOCK_BYTES: usize = size_of::<u64>();

/// The same as [`common_prefix`], but faster on long strings of bytes.
#[inline]
pub fn common_prefix_of_bytes(first: &[u8], second: &[u8]) -> usize {
    let length = first.len().min(second.len());
    let Some(last_block) = length.checked_sub(BLOCK_BYTES) else {
        return common_prefix(first, second);
    };
    let mut start = 0;
    loop {
        let difference = block_at(first, start) ^ block_at(second, start);
        if difference != 0 || start == last_block {
            let equal_bytes = difference.trailing_zeros() / u8::BITS;
            return start + equal_bytes as usize;
        }
        // The last block may overlap the one before it, so that it is whole.
        start = last_block.min(start + BLOCK_BYTES);
    }
}

#[inline]
fn block_at(bytes: &[u8], start: usize) -> u64 {
    let block = bytes[start..].first_chunk();
    block.map_or(0, |&block| u64::from_le_bytes(block))
}

/// How many bytes two strings of UTF-8 share at their start, in whole characters.
#[inline]
pub fn common_prefix_of_utf8(first: &[u8], second: &[u8]) -> usize {
    let mut length = common_prefix_of_bytes(first, second);
    while length > 0 && !starts_character(first, length) {
        length -= 1;
    }
    length
}

/// Whether a character of the UTF-8 `text` starts at `offset`, or the text ends there.
#[inline]
pub fn starts_character(text: &[u8], offset: usize) -> bool {
    const CONTINUATION_BYTES: std::ops::Range<u8> = 0x80..0xc0;
    text.get(offset)
        .is_none_or(|byte| !CONTINUATION_BYTES.contains(byte))
}

/// A stretch that two words share, such as *mach* in *gemacht* and *machen*. Offsets and lengths
/// are in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SharedStem {
    /// Where it starts in the first word.
    pub first_start: usize,
    /// Where it starts in the second word.
    pub second_start: usize,
    /// Its length, which is zero if the words share nothing.
    pub length: usize,
}

/// What stands before and after a stem in one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Affixes<'a> {
    /// *ge* in *gemacht*.
    pub prefix: &'a str,
    /// *t* in *gemacht*.
    pub suffix: &'a str,
}

impl SharedStem {
    /// The longest stem that starts within the first `start_letters` characters of both words.
    /// Of equally long ones, it is the earliest in `first`, and then the earliest in `second`.
    pub fn longest(first: &str, second: &str, start_letters: usize) -> Self {
        let mut longest = Self::default();
        for (first_start, _) in first.char_indices().take(start_letters) {
            for (second_start, _) in second.char_indices().take(start_letters) {
                let first_rest = &first.as_bytes()[first_start..];
                let second_rest = &second.as_bytes()[second_start..];
                let length = common_prefix_of_utf8(first_rest, second_rest);
                if length > longest.length {
                    longest = Self {
                        first_start,
                        second_start,
                        length,
                    };
                }
            }
        }
        longest
    }

    /// What the first word has around the stem.
    pub fn affixes_of_first(self, first: &str) -> Affixes<'_> {
        self.affixes(first, self.first_start)
    }

    /// What the second word has around the stem.
    pub fn affixes_of_second(self, second: &str) -> Affixes<'_> {
        self.affixes(second, self.second_start)
    }

    fn affixes(self, word: &str, start: usize) -> Affixes<'_> {
        Affixes {
            prefix: &word[..start],
            suffix: &word[start + self.length..],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stem_is_the_longest_shared_part() {
        let stem = SharedStem::longest("gemacht", "machen", 7);
        let form = stem.affixes_of_first("gemacht");
        let lemma = stem.affixes_of_second("machen");
        assert_eq!((form.prefix, form.suffix), ("ge", "t"));
        assert_eq!((lemma.prefix, lemma.suffix), ("", "en"));
        assert_eq!(SharedStem::longest("went", "go", 7).length, 0);
    }

    #[test]
    fn comparing_blocks_agrees_with_comparing_characters() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let shared = "жa".repeat(random.usize(..8));
            let first = shared.clone() + random.choice(["", "ж", "з", "aaa"]).unwrap();
            let second = shared + random.choice(["", "ж", "зa", "aab"]).unwrap();
            let pairs = first.chars().zip(second.chars());
            let equal = pairs.take_while(|(left, right)| left == right);
            let expected: usize = equal.map(|(letter, _)| letter.len_utf8()).sum();
            let found = common_prefix_of_utf8(first.as_bytes(), second.as_bytes());
            assert_eq!(found, expected, "{first} {second}");
        }
    }
}
