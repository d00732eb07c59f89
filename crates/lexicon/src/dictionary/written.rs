//! What a path has written so far, in a form that each of its branches can copy at little cost.

use super::labels::Token;
use super::piece::{Morsel, Piece};

/// The end of the text, and the place of the rest among the speller's full pieces.
#[derive(Clone, Copy, Debug)]
pub(super) struct Written {
    end: Piece,
    rest: u32,
}

impl Written {
    pub(super) const NOTHING: Self = Self { end: Piece::EMPTY, rest: u32::MAX };
}

#[derive(Debug)]
pub(super) struct Speller<'d> {
    tokens: &'d [Token],
    separator: &'static str,
    /// Each token with the separator before it, if that is short.
    morsels: Vec<Option<Morsel>>,
    full_pieces: Vec<Written>,
}

fn parts<'d>(token: &'d Token, separator: &'d str) -> [&'d str; 2] {
    [if token.is_tag || token.text.is_empty() { "" } else { separator }, &token.text]
}

impl<'d> Speller<'d> {
    pub(super) fn new(tokens: &'d [Token], separator: &'static str) -> Self {
        let morsels = tokens.iter().map(|token| Morsel::new(&parts(token, separator).concat()));
        Self { tokens, separator, morsels: morsels.collect(), full_pieces: Vec::new() }
    }

    /// It only grows.
    pub(super) fn size(&self) -> usize {
        self.full_pieces.len()
    }

    #[inline(always)]
    pub(super) fn append(&mut self, text: &mut Written, token: u32) {
        if !self.morsels[token as usize].is_some_and(|morsel| text.end.push(morsel)) {
            self.append_slowly(text, token);
        }
    }

    #[cold]
    fn append_slowly(&mut self, text: &mut Written, token: u32) {
        let parts = parts(&self.tokens[token as usize], self.separator);
        let characters = parts.into_iter().flat_map(str::chars);
        for morsel in characters.filter_map(|c| Morsel::new(c.encode_utf8(&mut [0; 4]))) {
            while !text.end.push(morsel) {
                self.full_pieces.push(*text);
                *text = Written { rest: self.full_pieces.len() as u32 - 1, ..Written::NOTHING };
            }
        }
    }

    /// Calls `visit` with the whole text.
    #[inline(always)]
    pub(super) fn read(&self, text: &Written, visit: impl FnOnce(&str)) {
        let joined: String;
        let whole = if text.rest == Written::NOTHING.rest {
            text.end.as_str()
        } else {
            let before = |text: &&Written| self.full_pieces.get(text.rest as usize);
            let backwards = Vec::from_iter(std::iter::successors(Some(text), before));
            joined = backwards.iter().rev().map(|text| text.end.as_str()).collect();
            &joined
        };
        visit(if self.separator.is_empty() {
            whole
        } else {
            whole.strip_prefix(self.separator).unwrap_or(whole)
        });
    }
}
