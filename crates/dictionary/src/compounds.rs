//! Listing the words that have certain symbols, without walking the paths of the others.
//!
//! A lemmatiser must know which words of a dictionary have a space or a hyphen, such as *New York*,
//! before it cuts a text into tokens. They are usually few. So the states that can still reach a
//! wanted symbol are marked first, and a path enters no other state until it has met a wanted
//! symbol.

use ntvit_text::Side;

use crate::entry::tokens_on;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::{Arc, Graph};
use crate::labels::{Label, Token, spell};

/// Calls `visit` with each form and each lemma that has a symbol which `is_wanted`, such as a
/// space. One word may come several times.
///
/// # Errors
/// If the transducer is damaged.
pub fn for_each_word_with(
    dictionary: &Dictionary,
    is_wanted: impl Fn(&str) -> bool,
    mut visit: impl FnMut(&str),
) -> Result<(), DictionaryError> {
    let tokens = dictionary.tokens();
    let wanted = WantedSymbols::among(tokens, is_wanted);
    if wanted.is_empty() {
        return Ok(());
    }
    let separators = dictionary.spelling().separators();
    let mut word = String::new();
    for_each_path_with(&dictionary.graph()?, &wanted, |path| {
        for side in Side::BOTH {
            if path.iter().any(|label| wanted.contains(label[side])) {
                let symbols = tokens_on(side, path, tokens).filter(|token| !token.is_tag);
                word.clear();
                spell(symbols, separators[side], &mut word);
                visit(&word);
            }
        }
    });
    Ok(())
}

/// Whether the token at each place is wanted.
struct WantedSymbols(Vec<bool>);

impl WantedSymbols {
    fn among(tokens: &[Token], is_wanted: impl Fn(&str) -> bool) -> Self {
        let flags = tokens
            .iter()
            .map(|token| token.is_word_symbol() && is_wanted(&token.text));
        Self(flags.collect())
    }

    fn is_empty(&self) -> bool {
        !self.0.contains(&true)
    }

    fn contains(&self, token: u32) -> bool {
        self.0[token as usize]
    }

    fn is_in(&self, label: Label) -> bool {
        self.contains(label[Side::Form]) || self.contains(label[Side::Lemma])
    }
}

/// An arc that the walk has yet to follow.
struct UnwalkedArc<'g> {
    arc: &'g Arc,
    /// How many arcs come before it on its path.
    depth: usize,
    /// Whether one of those arcs has a wanted symbol.
    follows_wanted: bool,
}

/// Calls `visit` with each path that has a wanted symbol, and with some paths that are only the
/// start of such a path.
fn for_each_path_with(graph: &Graph, wanted: &WantedSymbols, mut visit: impl FnMut(&[Label])) {
    let leads_to_wanted = states_that_lead_to(wanted, graph);
    let mut path = Vec::new();
    let mut pending = Vec::new();
    let follows_wanted = false;
    push_arcs(graph.arcs(Graph::START), 0, follows_wanted, &mut pending);
    while let Some(next) = pending.pop() {
        let target = next.arc.target;
        let has_wanted = next.follows_wanted || wanted.is_in(next.arc.label);
        if !has_wanted && !leads_to_wanted[target as usize] {
            continue;
        }
        path.truncate(next.depth);
        path.push(next.arc.label);
        if graph.is_final(target) {
            visit(&path);
        }
        push_arcs(graph.arcs(target), path.len(), has_wanted, &mut pending);
    }
}

fn push_arcs<'g>(
    arcs: &'g [Arc],
    depth: usize,
    follows_wanted: bool,
    pending: &mut Vec<UnwalkedArc<'g>>,
) {
    pending.extend(arcs.iter().map(|arc| UnwalkedArc {
        arc,
        depth,
        follows_wanted,
    }));
}

/// Tells for each state whether some path from it has a wanted symbol.
fn states_that_lead_to(wanted: &WantedSymbols, graph: &Graph) -> Vec<bool> {
    let mut leads_to_wanted = vec![false; graph.states().len()];
    // Arcs lead to higher states, so in this order each state comes after its targets.
    for state in graph.states().rev() {
        let mut arcs = graph.arcs(state).iter();
        leads_to_wanted[state as usize] =
            arcs.any(|arc| wanted.is_in(arc.label) || leads_to_wanted[arc.target as usize]);
    }
    leads_to_wanted
}
