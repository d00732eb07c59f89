//! Quotes the text around a word that the dictionary lacks, so that whoever corrects its lemma can
//! see how the word is used.
//!
//! For *ducks* in *It rained. "The ducks swam." We left.* the excerpt is *The ducks swam.*

use std::ops::Range;

use super::missing::MAX_MISSING_WORD_BYTES;
use crate::segmentation::shape::Shape;
use crate::sentence::Sentence;

/// An excerpt has up to this many tokens on each side of its word. The value is set by hand, so
/// that an excerpt can be read at a glance in a spreadsheet.
const TOKENS_ON_EACH_SIDE: usize = 6;

/// The tokens around the word at `index` of `sentence`, whose ranges refer to `text`.
///
/// Any gap between tokens becomes one space. Control characters and overlong tokens are left out.
pub(super) fn excerpt_around(sentence: &Sentence, index: usize, text: &str) -> String {
    let mut excerpt = String::new();
    let mut previous_end = None;
    for quoted in quoted_indices(sentence, index) {
        let range = sentence.token(quoted).range;
        if range.len() > MAX_MISSING_WORD_BYTES {
            continue;
        }
        if previous_end.is_some_and(|end| end < range.start) {
            excerpt.push(' ');
        }
        previous_end = Some(range.end);
        excerpt.extend(
            text[range]
                .chars()
                .filter(|character| !character.is_control()),
        );
    }
    excerpt
}

/// The indices of the tokens to quote around the word at `index`. A line of running text may hold
/// several sentences, and the excerpt stays within the word's own.
fn quoted_indices(sentence: &Sentence, index: usize) -> Range<usize> {
    // An excerpt starts with a word, since a spreadsheet would take a leading "=" or "-" for a
    // formula.
    let mut start = index;
    for earlier in (index.saturating_sub(TOKENS_ON_EACH_SIDE)..index).rev() {
        let shape = sentence.token(earlier).shape;
        if shape == Shape::Stop {
            break;
        }
        if shape.is_word() {
            start = earlier;
        }
    }

    let limit = sentence.token_count().min(index + 1 + TOKENS_ON_EACH_SIDE);
    for later in index + 1..limit {
        if sentence.token(later).shape == Shape::Stop {
            return start..later + 1;
        }
    }
    start..limit
}
