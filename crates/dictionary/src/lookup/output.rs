//! What a path has written so far, in a form that each of its branches can copy at little cost.

use super::inline_string::{Fragment, InlineString};
use crate::labels::Token;

/// The end of the text, and the place of the rest among the arena's chunks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Output {
    end: InlineString,
    rest: u32,
}

impl Output {
    pub(super) const EMPTY: Self = Self {
        end: InlineString::EMPTY,
        rest: u32::MAX,
    };
}

/// An output in a quarter of the room, to be kept.
#[derive(Clone, Copy, Debug)]
pub(super) enum StoredOutput {
    Short(Fragment),
    /// Its place among the arena's chunks.
    Long(u32),
}

impl Default for StoredOutput {
    fn default() -> Self {
        Self::Short(Fragment::default())
    }
}

/// How a search writes tags.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum TagOutput {
    /// After a lemma, as a user sees them, and not after a form.
    Plain,
    /// After either, each with a tab before it. No token has one, so unlike `+` it shows where
    /// the word ends.
    Marked,
}

/// Spells tokens into outputs, and keeps the starts of those that outgrow an inline string.
#[derive(Debug)]
pub(super) struct OutputArena<'d> {
    tokens: &'d [Token],
    separator: &'static str,
    tag_output: TagOutput,
    /// Each token with its separator or mark before it, if that is short.
    fragments: Vec<Option<Fragment>>,
    chunks: Vec<Output>,
}

impl<'d> OutputArena<'d> {
    pub(super) fn new(tokens: &'d [Token], separator: &'static str, tag_output: TagOutput) -> Self {
        let (fragments, chunks) = Default::default();
        let arena = Self {
            tokens,
            separator,
            tag_output,
            fragments,
            chunks,
        };
        let fragments = tokens
            .iter()
            .map(|token| Fragment::new(&arena.parts(token).concat()));
        Self {
            fragments: fragments.collect(),
            ..arena
        }
    }

    fn parts(&self, token: &'d Token) -> [&'d str; 2] {
        if token.is_tag && self.tag_output == TagOutput::Marked {
            ["\t", &token.text]
        } else {
            token.parts(self.separator)
        }
    }

    /// No chunk is ever freed, so the owner starts a new arena when there are too many.
    pub(super) fn chunk_count(&self) -> usize {
        self.chunks.len()
    }

    #[inline(always)]
    pub(super) fn append(&mut self, text: &mut Output, token: u32) {
        if !self.fragments[token as usize].is_some_and(|fragment| text.end.push(fragment)) {
            self.append_slowly(text, token);
        }
    }

    #[cold]
    fn append_slowly(&mut self, text: &mut Output, token: u32) {
        let parts = self.parts(&self.tokens[token as usize]);
        let characters = parts.into_iter().flat_map(str::chars);
        for fragment in characters.filter_map(|c| Fragment::new(c.encode_utf8(&mut [0; 4]))) {
            while !text.end.push(fragment) {
                self.chunks.push(*text);
                *text = Output {
                    rest: self.chunks.len() as u32 - 1,
                    ..Output::EMPTY
                };
            }
        }
    }

    pub(super) fn store(&mut self, text: &Output) -> StoredOutput {
        match Fragment::new(text.end.as_str()) {
            Some(whole) if text.rest == Output::EMPTY.rest => StoredOutput::Short(whole),
            _ => {
                self.chunks.push(*text);
                StoredOutput::Long(self.chunks.len() as u32 - 1)
            }
        }
    }

    #[inline(always)]
    pub(super) fn restore(&self, stored: StoredOutput) -> Output {
        match stored {
            StoredOutput::Short(whole) => Output {
                end: whole.into(),
                ..Output::EMPTY
            },
            StoredOutput::Long(place) => self.chunks[place as usize],
        }
    }

    /// Calls `visit` with the whole text.
    #[inline(always)]
    pub(super) fn read(&self, text: &Output, visit: impl FnOnce(&str)) {
        let joined: String;
        let whole = if text.rest == Output::EMPTY.rest {
            text.end.as_str()
        } else {
            let before = |text: &&Output| self.chunks.get(text.rest as usize);
            let backwards = Vec::from_iter(std::iter::successors(Some(text), before));
            joined = backwards
                .iter()
                .rev()
                .map(|text| text.end.as_str())
                .collect();
            &joined
        };
        visit(if self.separator.is_empty() {
            whole
        } else {
            whole.strip_prefix(self.separator).unwrap_or(whole)
        });
    }
}
