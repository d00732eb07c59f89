//! Reading words off a graph's paths, and numbering the tokens of a new graph.
//!
//! A *token* is a letter, a tag such as `+PL`, or ε. A *label* holds the numbers of two tokens: one
//! of the inflected form and one of the lemma. A *path* is the labels of one pair.

use ntvit_dictionary::{EPSILON, Graph, Label, Token};
use ntvit_text::Side;
use rustc_hash::FxHashMap;

/// The side that a tool's lookup reads.
pub(crate) fn input_side(invert: bool) -> Side {
    if invert { Side::Lemma } else { Side::Form }
}

/// The number of a label's token on one side, as an index into the graph's tokens.
pub(crate) fn token_index(label: &Label, side: Side) -> usize {
    label[side] as usize
}

/// The tokens of one side of a path, with its ε's and tags.
pub(crate) fn tokens_of<'a>(
    graph: &'a Graph,
    path: &'a [Label],
    side: Side,
) -> impl Iterator<Item = &'a Token> {
    path.iter()
        .map(move |label| &graph.tokens()[token_index(label, side)])
}

/// The texts of [`tokens_of`], which together are a word with its tags: `Haus+N+PL`.
pub(crate) fn texts_of<'a>(
    graph: &'a Graph,
    path: &'a [Label],
    side: Side,
) -> impl Iterator<Item = &'a str> {
    tokens_of(graph, path, side).map(|token| token.text.as_str())
}

/// The word on one side of a path, without its tags: `Haus`.
pub(crate) fn word_of(graph: &Graph, path: &[Label], side: Side) -> String {
    let letters = tokens_of(graph, path, side).filter(|token| !token.is_tag);
    letters.map(|letter| letter.text.as_str()).collect()
}

/// A tag's text without the `+` that starts it.
pub(crate) fn bare_tag(tag: &Token) -> &str {
    &tag.text[1..]
}

/// For each token, whether some arc has it on this side.
pub(crate) fn tokens_used_on(graph: &Graph, side: Side) -> Vec<bool> {
    let mut is_used = vec![false; graph.tokens().len()];
    for state in graph.states() {
        for arc in graph.arcs(state) {
            is_used[token_index(&arc.label, side)] = true;
        }
    }
    is_used
}

/// The labels that pair two strings of tokens from the left. The shorter is filled up with ε.
pub(crate) fn pair_from_left(sides: [&[u32]; 2]) -> impl Iterator<Item = Label> {
    let [form, lemma] = sides;
    (0..form.len().max(lemma.len())).map(|place| {
        let form_token = form.get(place).copied().unwrap_or(EPSILON);
        let lemma_token = lemma.get(place).copied().unwrap_or(EPSILON);
        [form_token, lemma_token]
    })
}

/// The tokens of a graph that is being made, numbered as they are met.
pub(crate) struct TokenTable {
    pub(crate) tokens: Vec<Token>,
    numbers: FxHashMap<Token, u32>,
}

impl TokenTable {
    /// A table that has only ε.
    pub(crate) fn new() -> Self {
        Self::starting_with(&[Token::default()])
    }

    /// A table in which `tokens` keep their numbers.
    pub(crate) fn starting_with(tokens: &[Token]) -> Self {
        Self {
            tokens: tokens.to_vec(),
            numbers: tokens.iter().cloned().zip(0..).collect(),
        }
    }

    /// The number of `token`, which is added if it is new.
    pub(crate) fn number(&mut self, token: Token) -> u32 {
        if let Some(&number) = self.numbers.get(&token) {
            return number;
        }
        let number = self.tokens.len() as u32;
        self.tokens.push(token.clone());
        self.numbers.insert(token, number);
        number
    }

    /// The number of a token that is no tag.
    pub(crate) fn letter(&mut self, text: &str) -> u32 {
        self.number(Token {
            is_tag: false,
            text: text.to_owned(),
        })
    }
}
