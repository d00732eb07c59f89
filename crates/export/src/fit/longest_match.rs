//! Finds the words that foma and HFST would cut into other symbols than the dictionary's.
//!
//! Their lookup takes the longest symbol that fits. If `+N` is a tag, then the word `C+N` is cut
//! into `C` and `+N`, and the path that spells it with three letters is never found.
//!
//! A *token* is a letter, a tag or ε, and a *path* is the pairs of tokens that spell one form and
//! its lemma. The *input* is the side that the tool's lookup reads.

use ntvit_dictionary::{Graph, Label, Token};
use ntvit_text::Side;

use super::{Fault, FaultTest};
use crate::Target;
use crate::tokens::{texts_of, token_index, tokens_used_on};

/// A longer symbol that starts with some token.
struct Rival {
    /// What must follow the token to spell the rival.
    remainder: String,
    is_tag: bool,
}

/// Tests whether a token of a path's input is followed by the remainder of one of its rivals.
pub(super) struct LongestMatchTest {
    input: Side,
    rivals_by_token: Vec<Vec<Rival>>,
}

impl LongestMatchTest {
    /// The test for `graph`, or `None` if no token has a rival, so that no path need be tested.
    pub(super) fn new(graph: &Graph, target: Target, input: Side) -> Option<Self> {
        let is_read = tokens_used_on(graph, input);
        let mut symbols = Vec::new();
        let mut first_characters = Vec::new();
        for (token, &is_read) in graph.tokens().iter().zip(&is_read) {
            if is_known_to_lookup(token, is_read, target) {
                symbols.push(token);
            }
            if is_read && let Some(first) = token.text.chars().next() {
                first_characters.push(first);
            }
        }
        symbols.sort_unstable_by_key(|token| &token.text);
        first_characters.sort_unstable();

        let mut rivals_by_token = Vec::new();
        for (token, &is_read) in graph.tokens().iter().zip(&is_read) {
            if is_read && !token.text.is_empty() {
                rivals_by_token.push(rivals_of(&token.text, &symbols, &first_characters));
            } else {
                rivals_by_token.push(Vec::new());
            }
        }
        if rivals_by_token.iter().all(Vec::is_empty) {
            return None;
        }
        Some(Self {
            input,
            rivals_by_token,
        })
    }

    fn starts_with(&self, graph: &Graph, path: &[Label], text: &str) -> bool {
        let bytes = texts_of(graph, path, self.input).flat_map(str::bytes);
        bytes.take(text.len()).eq(text.bytes())
    }
}

impl FaultTest for LongestMatchTest {
    fn fault(&self, graph: &Graph, path: &[Label]) -> Option<Fault> {
        for (place, label) in path.iter().enumerate() {
            for rival in &self.rivals_by_token[token_index(label, self.input)] {
                if !self.starts_with(graph, &path[place + 1..], &rival.remainder) {
                    continue;
                }
                let reason = if rival.is_tag {
                    "its lookup would take part of the word for a tag"
                } else {
                    "its lookup would take two of the word's symbols for one"
                };
                return Some(Fault {
                    side: self.input,
                    reason,
                });
            }
        }
        None
    }
}

/// Whether the tool looks for this token when it cuts its input.
fn is_known_to_lookup(token: &Token, is_read: bool, target: Target) -> bool {
    match target {
        Target::Foma | Target::Lexc => true,
        Target::Hfst => is_read || token.is_tag,
        _ => false,
    }
}

/// The `symbols` that start with `text` and go on as some input could.
///
/// `first_characters` are those that start the input's tokens. Both lists are sorted.
fn rivals_of(text: &str, symbols: &[&Token], first_characters: &[char]) -> Vec<Rival> {
    // In a sorted list, the symbols that start with `text` come straight after it.
    let after_text = symbols.partition_point(|symbol| symbol.text.as_str() <= text);
    let mut rivals = Vec::new();
    for symbol in &symbols[after_text..] {
        let Some(remainder) = symbol.text.strip_prefix(text) else {
            break;
        };
        if remainder.starts_with(|next| first_characters.binary_search(&next).is_ok()) {
            rivals.push(Rival {
                remainder: remainder.to_owned(),
                is_tag: symbol.is_tag,
            });
        }
    }
    rivals
}
