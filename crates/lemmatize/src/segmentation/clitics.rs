//! Cuts a word where Unicode sees no boundary, but the dictionary does.
//!
//! A *clitic* is a short word that leans on its *host* with an apostrophe: *l'* in *l'homme*, *'s*
//! in *John's*, or *n't* in *don't*. A word is only cut if the dictionary has the clitic and lacks
//! the whole, so *o'clock* and *aujourd'hui* stay in one piece.

use std::num::NonZeroU8;

use ntvit_dictionary::SharedDictionary;
use ntvit_text::characters::is_apostrophe;

use super::addresses::is_address;
use crate::Result;
use crate::candidates::listed;

/// A longer word is never cut. That bounds the lookups for one word, and lets the offset of a cut
/// fit in a `u8`.
const MAX_WORD_BYTES: usize = 200;

/// A way to cut a word in two.
struct CliticSplit<'a> {
    /// Where the first piece ends, in bytes.
    offset: usize,
    clitic: &'a str,
    host: &'a str,
}

/// Whether [`find_cut`] could cut `word`. This test needs no dictionary.
pub(crate) fn may_have_cut(word: &str) -> bool {
    word.len() <= MAX_WORD_BYTES
        && word.contains(|character| character == '_' || is_apostrophe(character))
        && !is_address(word)
}

/// The length in bytes of the first piece of `word`, if it is to be cut. The word must have passed
/// [`may_have_cut`]. Either piece may have further cuts, as in *shouldn't've*.
pub(crate) fn find_cut(dictionary: &SharedDictionary, word: &str) -> Result<Option<NonZeroU8>> {
    if is_listed(dictionary, word)? {
        return Ok(None);
    }
    let offset = match cut_at_underscores(word) {
        Some(offset) => Some(offset),
        None => cut_at_apostrophe(dictionary, word)?,
    };
    Ok(offset.and_then(|offset| NonZeroU8::new(offset as u8)))
}

/// Plain text marks emphasis as in `_geese_`, and Unicode takes those underscores for letters.
fn cut_at_underscores(word: &str) -> Option<usize> {
    let letters_start = word.len() - word.trim_start_matches('_').len();
    let letters_end = word.trim_end_matches('_').len();
    if letters_start >= letters_end {
        // The word is nothing but underscores.
        None
    } else if letters_start > 0 {
        Some(letters_start)
    } else if letters_end < word.len() {
        Some(letters_end)
    } else {
        None
    }
}

/// The first cut that gives a listed clitic and a listed host, or else the first that gives a
/// listed clitic.
fn cut_at_apostrophe(dictionary: &SharedDictionary, word: &str) -> Result<Option<usize>> {
    let mut with_unlisted_host = None;
    for (offset, apostrophe) in word.match_indices(is_apostrophe) {
        for split in splits_around(word, offset, apostrophe) {
            if split.host.is_empty() || !is_listed(dictionary, split.clitic)? {
                continue;
            }
            if is_listed(dictionary, split.host)? {
                return Ok(Some(split.offset));
            }
            with_unlisted_host.get_or_insert(split.offset);
        }
    }
    Ok(with_unlisted_host)
}

/// The ways to cut `word` near the `apostrophe` at `offset`: as in *l'·homme*, as in *John·'s*, and
/// as in *do·n't*.
fn splits_around<'a>(word: &'a str, offset: usize, apostrophe: &str) -> [CliticSplit<'a>; 3] {
    let letter_before = word.floor_char_boundary(offset.saturating_sub(1));
    [
        CliticSplit::with_clitic_first(word, offset + apostrophe.len()),
        CliticSplit::with_clitic_last(word, offset),
        CliticSplit::with_clitic_last(word, letter_before),
    ]
}

impl<'a> CliticSplit<'a> {
    fn with_clitic_first(word: &'a str, offset: usize) -> Self {
        let (clitic, host) = word.split_at(offset);
        Self {
            offset,
            clitic,
            host,
        }
    }

    fn with_clitic_last(word: &'a str, offset: usize) -> Self {
        let (host, clitic) = word.split_at(offset);
        Self {
            offset,
            clitic,
            host,
        }
    }
}

fn is_listed(dictionary: &SharedDictionary, word: &str) -> Result<bool> {
    Ok(listed::closest(dictionary, word)?.is_some())
}
