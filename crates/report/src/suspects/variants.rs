//! Makes the variants of a word that are one edit away from it, at the places where a typo is
//! likely.
//!
//! Trying every edit at every place would give hundreds of variants of each word. But a typo in the
//! stem breaks off the *stretch* of letters that a form shares with its lemma, as the *x* of
//! *gemaxht* ends the *ma* that it shares with *machen*. So only the ends of such stretches are
//! edited, and the other word says which letter belongs there.

use std::cmp::Reverse;

use ntvit_text::stem::common_prefix;

/// How many of the longest shared stretches are tried. One typo cuts a stem into two.
const MAX_TRIED_STRETCHES: usize = 2;

/// A run of characters that two words share, and that cannot be lengthened at either end.
struct SharedStretch {
    length: usize,
    start_in_word: usize,
    start_in_other: usize,
}

/// The variants of `word` that lengthen a stretch which it shares with `other`.
pub(super) fn variants_towards(word: &str, other: &str) -> Vec<String> {
    let word: Vec<char> = word.chars().collect();
    let other: Vec<char> = other.chars().collect();
    let reversed_word: Vec<char> = word.iter().rev().copied().collect();

    let mut variants = Vec::new();
    let stretches = shared_stretches(&word, &other);
    for stretch in stretches.iter().take(MAX_TRIED_STRETCHES) {
        let end_in_word = stretch.start_in_word + stretch.length;
        let next_in_other = other.get(stretch.start_in_other + stretch.length).copied();
        for variant in edits_that_put(next_in_other, &word, end_in_word) {
            variants.push(variant.iter().collect());
        }

        // The start of the stretch is its end in the reversed word, so the same edits serve.
        let end_in_reversed = word.len() - stretch.start_in_word;
        let previous_in_other = other[..stretch.start_in_other].last().copied();
        for variant in edits_that_put(previous_in_other, &reversed_word, end_in_reversed) {
            variants.push(variant.iter().rev().collect());
        }
    }
    variants
}

/// The variants of `word` that have one of `letters` at the character `position`, or just before
/// it.
pub(super) fn variants_around(word: &str, position: usize, letters: &[char]) -> Vec<String> {
    let word: Vec<char> = word.chars().collect();
    let mut variants = Vec::new();
    for edited_position in position.saturating_sub(1)..=position {
        for &letter in letters {
            for variant in edits_that_put(Some(letter), &word, edited_position) {
                variants.push(variant.iter().collect());
            }
        }
    }
    variants
}

/// How many characters the longest stretch has that the two words of `pair` share.
pub(super) fn longest_shared_stretch([form, lemma]: [&str; 2]) -> usize {
    let form: Vec<char> = form.chars().collect();
    let lemma: Vec<char> = lemma.chars().collect();
    match shared_stretches(&form, &lemma).first() {
        Some(longest) => longest.length,
        None => 0,
    }
}

/// All stretches that two words share. The longest come first, and of those the earliest.
fn shared_stretches(word: &[char], other: &[char]) -> Vec<SharedStretch> {
    let mut stretches = Vec::new();
    for start_in_word in 0..word.len() {
        for start_in_other in 0..other.len() {
            let is_inside_stretch = start_in_word > 0
                && start_in_other > 0
                && word[start_in_word - 1] == other[start_in_other - 1];
            if is_inside_stretch {
                continue;
            }
            let length = common_prefix(&word[start_in_word..], &other[start_in_other..]);
            if length > 0 {
                stretches.push(SharedStretch {
                    length,
                    start_in_word,
                    start_in_other,
                });
            }
        }
    }
    // The sort is stable, and the loops have found the stretches from left to right.
    stretches.sort_by_key(|stretch| Reverse(stretch.length));
    stretches
}

/// The variants of `word` in which one edit has put `wanted` at `position`. If `wanted` is `None`,
/// the variant must end at `position`.
fn edits_that_put(wanted: Option<char>, word: &[char], position: usize) -> Vec<Vec<char>> {
    let (before, rest) = word.split_at(position);
    // The wanted letter, or the wanted end of the word, may already stand one place further on.
    let is_one_place_late = !rest.is_empty() && rest.get(1).copied() == wanted;

    let mut variants = Vec::new();
    if is_one_place_late {
        let with_removal = [before, &rest[1..]].concat();
        variants.push(with_removal);
    }
    let Some(wanted) = wanted else {
        return variants;
    };
    let with_addition = [before, &[wanted], rest].concat();
    variants.push(with_addition);
    if !rest.is_empty() {
        let with_replacement = [before, &[wanted], &rest[1..]].concat();
        variants.push(with_replacement);
    }
    if is_one_place_late {
        let with_swap = [before, &[wanted, rest[0]], &rest[2..]].concat();
        variants.push(with_swap);
    }
    variants
}
