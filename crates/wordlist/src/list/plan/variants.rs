//! Cutting a cell that holds several words into its *variants*: `dreamed/dreamt`, `is, was` or
//! `burned (burnt)`.
//!
//! The same characters stand inside words, as in `c/o` and `1,000`. So a cell is judged beside its
//! *partner*, the word that it is paired with, and the caller is told how sure the cut is.

use crate::likeness::are_alike;

/// The characters that may separate variants. The last three are the commas of Japanese, Chinese
/// and Arabic.
const SEPARATORS: [char; 9] = ['/', ',', ';', '|', '\n', '(', '、', '，', '،'];

/// In UTF-8, every separator beyond ASCII starts with this byte or a higher one.
const LOWEST_BYTE_OF_WIDE_SEPARATOR: u8 = 0xd8;

/// A letter of an alphabet takes at most so many bytes in UTF-8. A Chinese character takes three,
/// and may well be a word.
const MAX_BYTES_OF_LETTER: usize = 2;

/// A variant counts as like its partner only if the partner is at most so many times as long.
/// Otherwise the ending in `walk(ed)` would be like `walked`.
const MAX_LENGTH_RATIO: usize = 2;

/// A quick test that fails for most words, but for none that has a separator, a digit, a space, a
/// `+`, a `=` or a dash.
pub(crate) fn may_have_marks(cell: &str) -> bool {
    cell.bytes()
        .any(|byte| byte < b'A' || byte == b'|' || byte >= LOWEST_BYTE_OF_WIDE_SEPARATOR)
}

/// The first part of a cell that is not empty, such as `dreamed` in `dreamed/dreamt`, or the whole
/// cell if it has only separators.
pub(crate) fn first_variant(cell: &str) -> &str {
    cell.split(SEPARATORS)
        .map(str::trim)
        .find(|part| !part.is_empty())
        .unwrap_or(cell)
}

/// The parts of a cell that has several.
pub(crate) struct Variants<'a> {
    pub(crate) parts: Vec<&'a str>,
    /// Each part could be a word, unlike those of `c/o`, `1,000` and `bueno/-a`.
    pub(crate) are_words: bool,
    /// The parts are words, and each is like the partner or they are listed as in `is, was`.
    pub(crate) are_evident: bool,
}

impl<'a> Variants<'a> {
    /// Cuts `cell`, unless it has only one part. A separator that its `partner` has too is a
    /// letter.
    pub(crate) fn of(cell: &'a str, partner: &str) -> Option<Self> {
        if !cell.contains(|character| separates(character, partner)) {
            return None;
        }
        let (listed, bracketed) = split_off_brackets(cell, partner);
        let mut parts = cut(listed, partner);
        let bracketed_parts = cut(bracketed, partner);
        parts.extend(&bracketed_parts);
        if parts.len() < 2 {
            return None;
        }

        let is_spaced = cell.contains(", ") || cell.contains(" / ") || cell.contains('\n');
        let are_words = parts
            .iter()
            .all(|part| may_be_word(part, partner, is_spaced))
            && !has_remark(&bracketed_parts, &parts, partner);
        let are_evident = are_words
            && (is_comma_list(cell, &parts, partner)
                || parts.iter().all(|part| is_like(part, partner)));
        Some(Self {
            parts,
            are_words,
            are_evident,
        })
    }
}

fn separates(character: char, partner: &str) -> bool {
    SEPARATORS.contains(&character) && !partner.contains(character)
}

/// What a cell has before the brackets at its end, and what it has in them.
fn split_off_brackets<'a>(cell: &'a str, partner: &str) -> (&'a str, &'a str) {
    if separates('(', partner)
        && let Some(unclosed) = cell.strip_suffix(')')
        && let Some(halves) = unclosed.split_once('(')
    {
        return halves;
    }
    (cell, "")
}

/// The parts of `text` that are not empty. A bracket in its midst, as in `g(e)rade`, cuts nothing.
fn cut<'a>(text: &'a str, partner: &str) -> Vec<&'a str> {
    text.split(|character| character != '(' && separates(character, partner))
        .map(str::trim)
        .filter(|part| !part.is_empty())
        .collect()
}

/// Whether `part` could be a whole word. A single letter could only if its cell `is_spaced` like a
/// list, as `a, an` is and `w/o` is not.
fn may_be_word(part: &str, partner: &str, is_spaced: bool) -> bool {
    let is_ending = part.starts_with('-') && !partner.starts_with('-');
    let is_single_letter = part.chars().count() == 1 && part.len() <= MAX_BYTES_OF_LETTER;
    part.contains(char::is_alphabetic)
        && !part.contains(['(', ')'])
        && !is_ending
        && (is_spaced || !is_single_letter)
}

/// Whether the brackets hold an ending or a remark, as in `burnt (archaic)`. They do if a bracketed
/// part is unlike the partner, while another of the `parts` is like the partner.
fn has_remark(bracketed_parts: &[&str], parts: &[&str], partner: &str) -> bool {
    bracketed_parts.iter().any(|part| !is_like(part, partner))
        && parts.iter().any(|part| is_like(part, partner))
}

/// Whether the cell lists single words with a comma and a space, for a partner that is one word.
fn is_comma_list(cell: &str, parts: &[&str], partner: &str) -> bool {
    cell.contains(", ") && !partner.contains(' ') && parts.iter().all(|part| !part.contains(' '))
}

fn is_like(part: &str, partner: &str) -> bool {
    are_alike(part, partner) && MAX_LENGTH_RATIO * part.len() >= partner.len()
}
