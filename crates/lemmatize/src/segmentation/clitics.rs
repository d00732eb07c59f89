//! Cuts a word at an apostrophe, where the dictionary has the clitic: `l'homme`, `John's`, `don't`.

use super::boundaries::is_address;
use crate::candidates::listed;
use crate::{Dictionary, Result};

const APOSTROPHES: [char; 4] = ['\'', '’', '‘', 'ʼ'];
/// Bounds the lookups for one word, and lets a cut fit a byte.
const MAX_WORD_BYTES: usize = 200;

/// Whether [`cut`] is worth asking.
pub(crate) fn may_have_clitic(word: &str) -> bool {
    word.len() <= MAX_WORD_BYTES
        && word.contains(|own| own == '_' || APOSTROPHES.contains(&own))
        && !is_address(word)
}

/// Where the first piece of `word` ends. A word that the dictionary has stays whole.
pub(crate) fn cut(dictionary: &Dictionary, word: &str) -> Result<Option<usize>> {
    let is_listed =
        |text: &str| Ok::<_, crate::Error>(!listed::closest(dictionary, text)?.analyses.is_empty());
    if is_listed(word)? {
        return Ok(None);
    }
    // Plain text marks emphasis with underscores, which the standard takes as letters.
    let (start, end) = (
        word.len() - word.trim_start_matches('_').len(),
        word.trim_end_matches('_').len(),
    );
    if start < end && end - start < word.len() {
        return Ok(Some(if start > 0 { start } else { end }));
    }
    let (mut best, mut most_listed) = (None, 0);
    for (at, apostrophe) in word.match_indices(APOSTROPHES) {
        let letter_before = word.floor_char_boundary(at.saturating_sub(1));
        for cut in [at + apostrophe.len(), at, letter_before] {
            let (left, right) = word.split_at(cut);
            let (clitic, host) = if cut > at {
                (left, right)
            } else {
                (right, left)
            };
            if !host.is_empty() && is_listed(clitic)? {
                let listed = 1 + usize::from(is_listed(host)?);
                if listed > most_listed {
                    (best, most_listed) = (Some(cut), listed);
                }
            }
        }
    }
    Ok(best)
}
