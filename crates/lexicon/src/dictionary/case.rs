//! Finds the paths that read a query in any letter case, by a depth-first walk.

use super::error::DictionaryError;
use super::file::Dictionary;
use super::graph::LONG_SEARCH;
use super::labels::spell;
use super::lookup::Direction;

#[derive(Debug)]
pub(super) struct Caseless<'d> {
    dictionary: &'d Dictionary,
    /// The side of a label that is read.
    side: usize,
    /// What stands between the symbols of each side.
    separators: [&'static str; 2],
    /// Each token without its case, after a separator.
    folded: Vec<String>,
}

/// An arc still to follow: it writes `token` after `depth` others, and `read` bytes are then read.
struct Visit {
    address: usize,
    read: usize,
    token: u32,
    depth: usize,
}

impl<'d> Caseless<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        let (spelling, side) =
            (dictionary.spelling(), usize::from(direction == Direction::Generate));
        let separators = [spelling.inflected, spelling.lemma].map(|t| t.segmentation.separator());
        let folded = dictionary.tokens.iter().map(|token| {
            let is_bare = token.is_tag || token.text.is_empty();
            fold(if is_bare { "" } else { separators[side] }, &token.text)
        });
        Self { dictionary, side, separators, folded: folded.collect() }
    }

    /// Calls `found` with the other side of each path. A lemma matches with all its tags or none.
    pub(super) fn search(
        &self,
        word: &str,
        mut found: impl FnMut(&str),
    ) -> Result<(), DictionaryError> {
        let query = fold(self.separators[self.side], word);
        let mut ways = [true, false].into_iter().take(1 + self.side);
        ways.try_for_each(|skips_tags| self.walk(&query, skips_tags, &mut found))
            .ok_or(DictionaryError::Damaged)
    }

    /// `None` means that the file is malformed.
    fn walk(&self, query: &str, skips_tags: bool, mut found: impl FnMut(&str)) -> Option<()> {
        let (states, tokens) = (self.dictionary.stored_states(), &self.dictionary.tokens);
        let mut pending = vec![Visit { address: states.start(), read: 0, token: 0, depth: 0 }];
        let (mut written, mut steps) = (Vec::new(), 0);
        while let Some(Visit { address, read, token, depth }) = pending.pop() {
            steps += 1;
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return None;
            }
            written.truncate(depth);
            written.push(&tokens[token as usize]);
            let state = states.get(address)?;
            if read == query.len() && state.is_final {
                let mut answer = String::new();
                spell(written.iter().copied(), self.separators[1 - self.side], &mut answer);
                found(&answer);
            }
            for arc in 0..state.arcs {
                let label = state.label(arc)?;
                let own = label[self.side] as usize;
                let text = if skips_tags && tokens[own].is_tag { "" } else { &self.folded[own] };
                if query[read..].starts_with(text) {
                    let (address, token) = (state.target(arc)?, label[1 - self.side]);
                    pending.push(Visit {
                        address,
                        read: read + text.len(),
                        token,
                        depth: depth + 1,
                    });
                }
            }
        }
        Some(())
    }
}

/// `start`, and then `text` in a form that is the same for all its letter cases.
///
/// Going through capitals makes `ß` meet `SS` and `ς` meet `σ`. It also makes the Turkish `ı` meet
/// `I`, and `İ` meets `i` once the dot is dropped.
fn fold(start: &str, text: &str) -> String {
    const DOT_ABOVE: char = '\u{307}';
    let mut out = start.to_owned();
    let lowered = text.chars().flat_map(char::to_lowercase);
    let through_capitals = lowered.flat_map(char::to_uppercase).flat_map(char::to_lowercase);
    for character in unicode_normalization::UnicodeNormalization::nfd(through_capitals) {
        if character != DOT_ABOVE || !out.ends_with('i') {
            out.push(character);
        }
    }
    out
}
