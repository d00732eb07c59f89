//! Several words in one cell: `dreamed/dreamt`, `is, was`, `burned (burnt)`.

use crate::list::likeness::are_alike;

const SEPARATORS: [char; 9] = ['/', ',', ';', '|', '\n', '(', '、', '，', '،'];

/// A quick test that fails for most words, but for none with a separator or ASCII punctuation
/// before `A`. The separators beyond ASCII start with the bytes from 0xd8.
pub(in crate::list) fn may_have_marks(cell: &str) -> bool {
    cell.bytes()
        .any(|byte| byte < b'A' || byte == b'|' || byte >= 0xd8)
}

pub(in crate::list) fn first_variant(cell: &str) -> &str {
    cell.split(SEPARATORS)
        .map(str::trim)
        .find(|part| !part.is_empty())
        .unwrap_or(cell)
}

/// The parts of a cell that has several.
pub(in crate::list) struct Variants<'a> {
    pub(in crate::list) parts: Vec<&'a str>,
    /// Each part could be a word, unlike those of `c/o`, `1,000` and `bueno/-a`.
    pub(in crate::list) are_words: bool,
    /// Each part is like the word that the cell goes with, or they are listed as in `is, was`.
    pub(in crate::list) are_evident: bool,
}

/// None if `cell` has no separator but those that `other`, the word that it goes with, has too.
pub(in crate::list) fn variants_of<'a>(cell: &'a str, other: &str) -> Option<Variants<'a>> {
    let separates = |character: char| SEPARATORS.contains(&character) && !other.contains(character);
    if !cell.contains(separates) {
        return None;
    }
    let (listed, bracketed) = match cell.strip_suffix(')').and_then(|cell| cell.split_once('(')) {
        Some((listed, bracketed)) if separates('(') => (listed, bracketed),
        _ => (cell, ""),
    };
    let split = |text: &'a str| {
        let parts = text.split(move |character| character != '(' && separates(character));
        parts.map(str::trim).filter(|part| !part.is_empty())
    };
    let parts = Vec::from_iter(split(listed).chain(split(bracketed)));
    if parts.len() < 2 {
        return None;
    }
    let is_spaced = cell.contains(", ") || cell.contains(" / ") || cell.contains('\n');
    let is_word = |part: &&str| {
        let is_ending = part.starts_with('-') && !other.starts_with('-');
        // A single letter of an alphabet takes at most two bytes.
        let is_letter = part.chars().count() == 1 && part.len() <= 2 && !is_spaced;
        part.contains(char::is_alphabetic) && !is_ending && !is_letter && !part.contains(['(', ')'])
    };
    let is_alike = |part: &str| are_alike(part, other) && 2 * part.len() >= other.len();
    // Brackets also hold endings and remarks.
    let are_words = parts.iter().all(is_word)
        && split(bracketed).all(|part| is_alike(part) || !parts.iter().any(|part| is_alike(part)));
    let is_list =
        cell.contains(", ") && !other.contains(' ') && parts.iter().all(|part| !part.contains(' '));
    let are_evident = are_words && (is_list || parts.iter().all(|part| is_alike(part)));
    Some(Variants {
        parts,
        are_words,
        are_evident,
    })
}
