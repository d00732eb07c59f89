//! How alike two words are, judged by their letters alone.
//!
//! Whoever must tell quickly whether `Häuser` may be a form of `Haus` asks here. Letter case and
//! marks are left out of every comparison, so the words become `hauser` and `haus`. What they share
//! is a longest common subsequence: as many letters as both have in the same order, here four.
//!
//! ```
//! use ntvit_wordlist::likeness::{Letters, are_alike, bare};
//!
//! assert_eq!(bare("Häuser"), "hauser");
//! assert_eq!(Letters::of("Häuser").in_common(&Letters::of("Haus")), 4);
//! assert!(are_alike("Häuser", "Haus"));
//! assert!(!are_alike("went", "go"));
//! ```

use ntvit_text::characters::is_combining_mark;
use ntvit_text::stem::common_prefix;
use unicode_normalization::char::decompose_canonical;

/// Longer words are compared by their beginnings. [`Letters::in_common`] needs a bit of a `u64`
/// for each letter, so this may not pass 64.
const MAX_LETTERS: usize = 48;

/// The percentage of the shorter word's letters that two words must share if they start with the
/// same letter. It is set by hand, and low enough for `thought` to be like `think`. The price is
/// that some unrelated words pass too.
const MIN_PERCENT_WITH_SAME_START: usize = 40;

/// The same percentage for words that start differently, as `gesagt` and `sagt` do. It is set
/// by hand, and higher, because a long word has a few letters of most short ones by chance.
const MIN_PERCENT_WITH_OTHER_START: usize = 70;

/// Words that start differently must share at least so many letters, or `a` would be like `cat`.
const MIN_LETTERS_WITH_OTHER_START: usize = 2;

/// `word` in lower case and without its combining marks. A Hangul syllable is split into its
/// letters.
pub fn bare(word: &str) -> String {
    let mut bare_word = String::with_capacity(word.len());
    for character in word.chars() {
        strip_case_and_marks(character, |part| bare_word.push(part));
    }
    bare_word
}

/// Gives `keep` each character that is left of `character` in a [`bare`] word.
#[inline]
fn strip_case_and_marks(character: char, mut keep: impl FnMut(char)) {
    if character.is_ascii() {
        keep(character.to_ascii_lowercase());
        return;
    }
    decompose_canonical(character, |part| {
        if !is_combining_mark(part) {
            for small in part.to_lowercase() {
                keep(small);
            }
        }
    });
}

/// The letters and digits of a [`bare`] word, up to 48 of them. `Café-2` has `cafe2`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Letters(Vec<char>);

impl Letters {
    /// The letters of `word`.
    pub fn of(word: &str) -> Self {
        let mut letters = Vec::with_capacity(word.len().min(MAX_LETTERS));
        for character in word.chars().take(MAX_LETTERS) {
            strip_case_and_marks(character, |part| {
                if part.is_alphanumeric() {
                    letters.push(part);
                }
            });
        }
        // One Hangul syllable gives up to three letters.
        letters.truncate(MAX_LETTERS);
        Self(letters)
    }

    /// How many letters there are.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// How many letters the two words share at their start.
    pub fn common_start(&self, other: &Self) -> usize {
        common_prefix(&self.0, &other.0)
    }

    /// Whether the letters of `part` stand together among these, as `walk` does in `sidewalks`.
    pub fn contains(&self, part: &Self) -> bool {
        part.0.is_empty() || self.0.windows(part.count()).any(|run| run == part.0)
    }

    /// The length of a longest common subsequence, by the bit-vector method of Crochemore,
    /// Iliopoulos, Pinzon and Reid (2001).
    pub fn in_common(&self, other: &Self) -> usize {
        // This is one row of the usual table of lengths. A zero at bit `i` says that the length
        // grows by one at this word's letter `i`, so the zeros add up to the row's last length.
        let mut row = u64::MAX;
        for &letter in &other.0 {
            let matches = self.positions_of(letter);
            row = row.wrapping_add(row & matches) | (row & !matches);
        }
        row.count_zeros() as usize
    }

    /// A mask that has bit `i` set if letter `i` is `wanted`.
    fn positions_of(&self, wanted: char) -> u64 {
        let mut positions = 0;
        for (index, &letter) in self.0.iter().enumerate() {
            if letter == wanted {
                positions |= 1 << index;
            }
        }
        positions
    }
}

/// Whether two words look like forms of one another: the longer has most of the shorter's letters,
/// or starts with the same letter and has many of them.
pub fn are_alike(first: &str, second: &str) -> bool {
    if first == second {
        return true;
    }
    let first = Letters::of(first);
    let second = Letters::of(second);
    let shorter = first.count().min(second.count());
    let common = first.in_common(&second);
    if first.common_start(&second) > 0 {
        100 * common >= MIN_PERCENT_WITH_SAME_START * shorter
    } else {
        common >= MIN_LETTERS_WITH_OTHER_START
            && 100 * common >= MIN_PERCENT_WITH_OTHER_START * shorter
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The length of a longest common subsequence, straight from its definition.
    fn common_by_recursion(first: &[char], second: &[char]) -> usize {
        let ([a, first_rest @ ..], [b, second_rest @ ..]) = (first, second) else {
            return 0;
        };
        if a == b {
            return 1 + common_by_recursion(first_rest, second_rest);
        }
        let without_a = common_by_recursion(first_rest, second);
        let without_b = common_by_recursion(first, second_rest);
        without_a.max(without_b)
    }

    fn random_letters(random: &mut fastrand::Rng) -> Letters {
        let length = random.usize(..9);
        Letters((0..length).map(|_| random.char('a'..='c')).collect())
    }

    #[test]
    fn bit_vectors_find_the_longest_common_subsequence() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let first = random_letters(&mut random);
            let second = random_letters(&mut random);
            let expected = common_by_recursion(&first.0, &second.0);
            assert_eq!(first.in_common(&second), expected);
        }
    }

    #[test]
    fn a_bare_word_keeps_its_punctuation_and_its_letters_do_not() {
        assert_eq!(bare("İç-Éa 2"), "ic-ea 2");
        assert_eq!(Letters::of("İç-Éa 2"), Letters::of("icea2"));
    }

    #[test]
    fn a_very_long_word_is_compared_by_its_beginning() {
        let letters = Letters::of(&"한".repeat(100));
        assert_eq!(letters.in_common(&letters), MAX_LETTERS);
    }
}
