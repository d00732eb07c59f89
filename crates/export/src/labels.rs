//! Working with a graph's labels: their sides, and new tokens for them.

use rustc_hash::FxHashMap;

use ntvit_dictionary::{EPSILON, Graph, Label, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Inflected,
    Lemma,
}

impl Side {
    /// The side that a tool's lookup reads.
    pub(super) fn input(invert: bool) -> Self {
        if invert { Self::Lemma } else { Self::Inflected }
    }

    /// For each token, whether an arc has it on this side.
    pub(super) fn uses(self, graph: &Graph) -> Vec<bool> {
        let mut is_used = vec![false; graph.tokens().len()];
        let arcs = graph.states().flat_map(|state| graph.arcs(state));
        arcs.for_each(|arc| is_used[self.of(&arc.label)] = true);
        is_used
    }

    pub(super) fn other(self) -> Self {
        if self == Self::Lemma {
            Self::Inflected
        } else {
            Self::Lemma
        }
    }

    /// The place of this side's token.
    pub(super) fn of(self, label: &Label) -> usize {
        label[self as usize] as usize
    }

    pub(super) fn tokens<'a>(
        self,
        graph: &'a Graph,
        path: &'a [Label],
    ) -> impl Iterator<Item = &'a Token> {
        path.iter()
            .map(move |label| &graph.tokens()[self.of(label)])
    }

    /// The texts of a path's tokens, with its tags.
    pub(super) fn texts<'a>(
        self,
        graph: &'a Graph,
        path: &'a [Label],
    ) -> impl Iterator<Item = &'a str> {
        self.tokens(graph, path).map(|token| &*token.text)
    }

    /// The word that a path spells, without its tags.
    pub(super) fn word(self, graph: &Graph, path: &[Label]) -> String {
        self.tokens(graph, path)
            .filter(|token| !token.is_tag)
            .map(|token| &*token.text)
            .collect()
    }
}

/// Numbers tokens as they are met.
#[derive(Default)]
pub(super) struct Interner {
    pub(super) tokens: Vec<Token>,
    places: FxHashMap<Token, u32>,
}

impl Interner {
    /// One in which `tokens` keep their places.
    pub(super) fn of(tokens: &[Token]) -> Self {
        Self {
            tokens: tokens.to_vec(),
            places: tokens.iter().cloned().zip(0..).collect(),
        }
    }

    pub(super) fn place(&mut self, is_tag: bool, text: &str) -> u32 {
        *self
            .places
            .entry(Token {
                is_tag,
                text: text.into(),
            })
            .or_insert_with_key(|token| {
                self.tokens.push(token.clone());
                self.tokens.len() as u32 - 1
            })
    }
}

/// The labels that pair two strings of tokens from the left.
pub(super) fn zipped(sides: [&[u32]; 2]) -> impl Iterator<Item = Label> {
    let length = sides[0].len().max(sides[1].len());
    (0..length).map(move |at| sides.map(|side| side.get(at).copied().unwrap_or(EPSILON)))
}
