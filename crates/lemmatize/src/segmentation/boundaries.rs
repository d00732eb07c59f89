//! Cuts a line into *segments* at Unicode's word boundaries (UAX #29).
//!
//! *Don't go!* has the segments *Don't*, *go* and *!*. Unlike in the standard, spaces are not
//! segments, and a web or mail address stays in one piece. Plain words and plain punctuation take
//! short cuts, because the standard's algorithm is slow.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::addresses::address_length;
use super::word_role::{WordRole, continues_word, parts_tokens};

/// The byte ranges of the segments of `text`.
pub(crate) fn segments(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let rest = text[end..].trim_start_matches(parts_tokens);
        let start = text.len() - rest.len();
        end = start + first_segment_length(rest)?;
        Some(start..end)
    })
}

/// Whether `text` can stand between two letters without making a word boundary.
pub(super) fn stays_inside_words(text: &str) -> bool {
    text.chars().all(continues_word)
}

/// The length in bytes of the segment that `text` starts with, unless `text` is empty.
#[inline]
fn first_segment_length(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if WordRole::of(first) == WordRole::Letter {
        let letters_end = text
            .find(|next| !continues_word(next))
            .unwrap_or(text.len());
        if surely_ends_word(&text.as_bytes()[letters_end..]) {
            return Some(letters_end);
        }
    } else if starts_with_lone_punctuation(text.as_bytes()) {
        return Some(1);
    }
    address_length(text).or_else(|| standard_segment_length(text))
}

/// Whether a word ends before `rest`, as it does before a space, or before one punctuation mark
/// and a space. In *e.g* or *www.example* it goes on.
#[inline]
fn surely_ends_word(rest: &[u8]) -> bool {
    if is_space_or_end(rest) {
        return true;
    }
    // An apostrophe is not sure to end a word: after a Hebrew letter, the standard makes it part of
    // the word.
    let next = rest[0];
    next.is_ascii() && next != b'\'' && is_space_or_end(&rest[1..])
}

#[inline]
fn is_space_or_end(rest: &[u8]) -> bool {
    rest.first().is_none_or(u8::is_ascii_whitespace)
}

/// Whether the first byte of `text` is punctuation that surely is a segment by itself.
#[inline]
fn starts_with_lone_punctuation(text: &[u8]) -> bool {
    // The standard joins an underscore to letters, and a combining mark to any punctuation.
    let first = text[0];
    first.is_ascii_punctuation() && first != b'_' && text.get(1).is_none_or(u8::is_ascii)
}

/// The length of the first segment by the standard's full algorithm.
fn standard_segment_length(text: &str) -> Option<usize> {
    let segment = text.split_word_bounds().next()?;
    // French puts a narrow space before some punctuation, and the standard joins it to the word.
    Some(segment.trim_end_matches(parts_tokens).len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pieces(text: &str) -> Vec<&str> {
        segments(text).map(|range| &text[range]).collect()
    }

    fn random_word(alphabet: &[char], random: &mut fastrand::Rng) -> String {
        let length = random.usize(1..7);
        (0..length)
            .filter_map(|_| random.choice(alphabet))
            .collect()
    }

    #[test]
    fn the_short_cuts_agree_with_the_standard() {
        let mut alphabet: Vec<char> = "abZéжא7٣क中アก_'’\".,:;-!(😀🇸🇪".chars().collect();
        alphabet.extend(['\u{301}', '\u{93f}', '\u{ad}', '\u{200c}', '\u{200d}']);
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let first = random_word(&alphabet, &mut random);
            let second = random_word(&alphabet, &mut random);
            let mut expected: Vec<&str> = first.split_word_bounds().collect();
            expected.extend(second.split_word_bounds());
            assert_eq!(pieces(&format!("{first} {second}")), expected);
        }
    }

    #[test]
    fn addresses_stay_whole_without_the_punctuation_around_them() {
        assert_eq!(
            pieces("(https://example.org/cats?a=1), www.example.org/é."),
            [
                "(",
                "https://example.org/cats?a=1",
                ")",
                ",",
                "www.example.org/é",
                "."
            ]
        );
        assert_eq!(
            pieces("<a.b-c@example.org> a@b"),
            ["<", "a.b-c@example.org", ">", "a", "@", "b"]
        );
    }

    #[test]
    fn no_kind_of_space_clings_to_a_word() {
        let text = "«\u{202f}oui\u{202f}!\u{a0}10\u{202f}000\u{200b}a\u{feff} b\tc\u{2028}";
        assert_eq!(
            pieces(text),
            ["«", "oui", "!", "10\u{202f}000", "a", "b", "c"]
        );
    }
}
