//! Spellings that a search takes as one.
//!
//! To *fold* a text is to bring it into a form that all such spellings share. `Straße` and
//! `STRASSE` both fold to `strasse`. A folded text is only for comparing, and is never shown.

use ntvit_text::characters;
use unicode_normalization::UnicodeNormalization;

/// Which differences between a word and a dictionary's do not count. Each variant also ignores the
/// differences of the variants before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Folding {
    /// Every difference counts, except those that the dictionary's normal form removes.
    None,
    /// Letter case does not count.
    Case,
    /// Kinds of apostrophe, hyphen and space do not count, nor do invisible characters.
    Punctuation,
    /// Accents, macrons, strokes and vowel points do not count. The vowel signs of Indic scripts
    /// and the breve of `й` still count, since they make letters of their own.
    #[doc(alias("diacritics", "accents"))]
    Marks,
}

/// The Turkish `İ` is `i` and this mark in lower case.
const DOT_ABOVE: char = '\u{307}';
/// The Cyrillic `й` decomposes into `и` and this mark.
const BREVE: char = '\u{306}';
/// The one ASCII character besides the capitals that folds to another: it becomes an apostrophe.
const BACKTICK: char = '`';

impl Folding {
    /// Returns the form that `text` shares with all spellings that this folding takes as one with
    /// it.
    pub fn fold(self, text: &str) -> String {
        self.fold_after(None, text)
    }

    /// Whether the folded form of `text` depends on the character before it.
    pub(crate) fn needs_context(self, text: &str) -> bool {
        self != Self::None && text.starts_with([DOT_ABOVE, BREVE])
    }

    /// Folds `text` where it follows the folded character `previous`.
    pub(crate) fn fold_after(self, mut previous: Option<char>, text: &str) -> String {
        if self == Self::None {
            return text.to_owned();
        }
        if text.is_ascii() && !text.contains(BACKTICK) {
            return text.to_ascii_lowercase();
        }
        let mut folded_text = String::with_capacity(text.len());
        for character in without_case(text).nfd() {
            if let Some(folded) = self.fold_character(previous, character) {
                folded_text.push(folded);
                previous = Some(folded);
            }
        }
        folded_text
    }

    /// Folds one character of a decomposed text in lower case. `None` drops it.
    #[inline]
    fn fold_character(self, previous: Option<char>, character: char) -> Option<char> {
        match (previous, character) {
            // Most characters are plain Latin or Cyrillic letters, which need no further tests.
            (_, 'a'..='z' | 'а'..='я') => Some(character),
            // The dot is dropped so that İstanbul and istanbul fold alike.
            (Some('i'), DOT_ABOVE) => None,
            // The breve is kept because мой and мои are different words.
            (Some('и'), BREVE) => Some(BREVE),
            _ => match self {
                Self::None | Self::Case => Some(character),
                Self::Punctuation => plain_punctuation(character),
                Self::Marks => without_mark(plain_punctuation(character)?),
            },
        }
    }
}

/// Brings `text` into lower case by way of capitals. So `ß` folds like `ss`, the Greek `ς` like
/// `σ`, and the Turkish `ı` like `i`, since each pair has the same capitals.
fn without_case(text: &str) -> impl Iterator<Item = char> {
    let lower = text.chars().flat_map(char::to_lowercase);
    let upper = lower.flat_map(char::to_uppercase);
    upper.flat_map(char::to_lowercase)
}

/// Turns any apostrophe, dash or space into that of ASCII, and drops what a reader does not see.
fn plain_punctuation(character: char) -> Option<char> {
    if characters::is_apostrophe(character) {
        Some('\'')
    } else if characters::is_dash(character) {
        Some('-')
    } else if characters::is_space(character) {
        Some(' ')
    } else if characters::is_invisible(character) || characters::is_typographic(character) {
        None
    } else {
        Some(character)
    }
}

/// Drops a mark that writers may leave out, and takes the stroke off a letter such as `ø`.
fn without_mark(character: char) -> Option<char> {
    if characters::is_optional_mark(character) {
        None
    } else {
        Some(characters::without_stroke(character))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_dash_space_and_invisible_character_folds() {
        for (text, folded) in [
            ("a\u{2e17}b\u{30a0}c\u{2212}d", "a-b-c-d"),
            ("a\u{205f}b\u{1680}c\u{a0}d", "a b c d"),
            ("a\u{206a}b\u{3164}c\u{e0041}d\u{640}\u{200c}", "abcd"),
        ] {
            assert_eq!(Folding::Punctuation.fold(text), folded);
            assert_eq!(Folding::Case.fold(text), text);
        }
    }

    #[test]
    fn the_shortcut_for_ascii_changes_no_result() {
        for character in '\0'..='\x7f' {
            let short_way = Folding::Marks.fold(&character.to_string());
            let long_way = Folding::Marks.fold(&format!("{character}ж"));
            assert_eq!(short_way + "ж", long_way);
        }
    }
}
