//! Listing the words that have certain symbols, without walking the paths of the others.

use super::error::DictionaryError;
use super::file::Dictionary;
use super::labels::{Label, Token, spell};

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
    let is_wanted =
        |token: &Token| !token.is_tag && !token.text.is_empty() && is_wanted(&token.text);
    let wanted = Vec::from_iter(dictionary.tokens().iter().map(is_wanted));
    if !wanted.contains(&true) {
        return Ok(());
    }
    let graph = dictionary.graph()?;
    let is_hit = |label: Label| label.iter().any(|&token| wanted[token as usize]);
    let mut leads_to_hit = vec![false; graph.states().len()];
    for state in graph.states().rev() {
        let mut arcs = graph.arcs(state).iter();
        leads_to_hit[state as usize] =
            arcs.any(|arc| is_hit(arc.label) || leads_to_hit[arc.target as usize]);
    }

    let separators = dictionary.spelling().separators();
    let (mut path, mut word) = (Vec::new(), String::new());
    let mut pending = Vec::from_iter(graph.arcs(0).iter().map(|arc| (arc, 0, false)));
    while let Some((arc, depth, had_hit)) = pending.pop() {
        let has_hit = had_hit || is_hit(arc.label);
        if !has_hit && !leads_to_hit[arc.target as usize] {
            continue;
        }
        path.truncate(depth);
        path.push(arc.label);
        for side in (0..2).filter(|_| graph.is_final(arc.target)) {
            let tokens = path.iter().map(|label| label[side] as usize);
            if tokens.clone().any(|token| wanted[token]) {
                let tokens = tokens
                    .map(|token| &dictionary.tokens()[token])
                    .filter(|t| !t.is_tag);
                word.clear();
                spell(tokens, separators[side], &mut word);
                visit(&word);
            }
        }
        pending.extend(
            graph
                .arcs(arc.target)
                .iter()
                .map(|arc| (arc, depth + 1, has_hit)),
        );
    }
    Ok(())
}
