//! What a character does to the word boundaries around it, when it stands beside letters.
//!
//! Unicode's algorithm for word boundaries (UAX #29) is slow. Knowing each character's *role* lets
//! plain words such as *geese* be cut without it. A role is found by asking that algorithm once,
//! so the short cut cannot disagree with it.

use std::sync::atomic::{AtomicU8, Ordering};

use ntvit_text::characters::{BYTE_ORDER_MARK, ZERO_WIDTH_JOINER};
use unicode_segmentation::UnicodeSegmentation;

/// It separates words without showing a gap, as in Thai or Khmer.
const ZERO_WIDTH_SPACE: char = '\u{200b}';

/// Roles are cached for the Basic Multilingual Plane, which has the letters of nearly all texts.
const CACHED_CHARACTERS: usize = 1 << 16;

/// The role of each cached character as a number, or zero until it is first asked for. Threads
/// that race for an item store the same value, so they need no ordering.
static CACHED_ROLES: [AtomicU8; CACHED_CHARACTERS] =
    [const { AtomicU8::new(0) }; CACHED_CHARACTERS];

/// What a character does beside letters.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum WordRole {
    /// It starts or continues a word.
    Letter = 1,
    /// It only continues a word, as a combining mark or a digit does.
    Extension = 2,
    /// It separates tokens and belongs to none.
    Space = 3,
    /// Only the full algorithm can tell, as for the full stop in *e.g.* and in *end.*
    Other = 4,
}

impl WordRole {
    /// The role of `character`.
    #[inline]
    pub(super) fn of(character: char) -> Self {
        let Some(cached) = CACHED_ROLES.get(character as usize) else {
            return Self::find(character);
        };
        match cached.load(Ordering::Relaxed) {
            1 => Self::Letter,
            2 => Self::Extension,
            3 => Self::Space,
            4 => Self::Other,
            _ => {
                let role = Self::find(character);
                cached.store(role as u8, Ordering::Relaxed);
                role
            }
        }
    }

    /// Finds the role by trying `character` beside the letter *a*.
    #[cold]
    fn find(character: char) -> Self {
        if character.is_whitespace() || matches!(character, ZERO_WIDTH_SPACE | BYTE_ORDER_MARK) {
            return Self::Space;
        }
        let continues_words =
            is_one_segment(&format!("a{character}")) && is_one_segment(&format!("a{character}a"));
        // The joiner also binds an emoji that follows it, which the short cut would not.
        if !continues_words || character == ZERO_WIDTH_JOINER {
            return Self::Other;
        }
        if character.is_alphabetic() && is_one_segment(&format!("{character}a")) {
            Self::Letter
        } else {
            Self::Extension
        }
    }
}

fn is_one_segment(text: &str) -> bool {
    text.split_word_bounds().count() == 1
}

/// Whether a word always goes on through `character`.
#[inline]
pub(super) fn continues_word(character: char) -> bool {
    matches!(
        WordRole::of(character),
        WordRole::Letter | WordRole::Extension
    )
}

/// Whether `character` separates tokens and belongs to none.
#[inline]
pub(super) fn parts_tokens(character: char) -> bool {
    WordRole::of(character) == WordRole::Space
}
