//! What `lt-comp` and the stream of `lt-proc` need beyond AT&T text.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::labels::Side;
use super::transducer::Transducer;
use ntvit_dictionary::{Arc, EPSILON, Graph};

/// `lt-proc` copies a tag to its stream as it stands, so the tag has to hold the escapes.
pub(super) fn tag(bare: &str) -> String {
    let escape = |character| "\\/$^[]{}".contains(character).then_some('\\');
    let escaped = bare
        .chars()
        .flat_map(|character| escape(character).into_iter().chain([character]));
    format!("<{}>", String::from_iter(escaped))
}

/// `lt-comp` parts the words that start with punctuation from the others, and loses those that share
/// states across the two. So each first symbol that is no letter or digit gets a machine of its own.
/// None if there is no such symbol.
pub(super) fn sections(
    transducer: &Transducer,
    input: Side,
) -> Option<impl Iterator<Item = Transducer>> {
    let graph = &transducer.graph;
    let section_of = move |token: usize| {
        Some(token).filter(|_| {
            !graph.tokens()[token]
                .text
                .starts_with(char::is_alphanumeric)
        })
    };
    let sections = BTreeSet::from_iter(first_tokens(graph, input, 0).into_iter().map(section_of));
    sections.iter().any(Option::is_some).then(|| {
        let of =
            move |section| starting_with(transducer, input, |token| section_of(token) == section);
        sections.into_iter().map(of)
    })
}

/// The tokens that can be read first from `state`.
fn first_tokens(graph: &Graph, input: Side, state: u32) -> BTreeSet<usize> {
    let (mut tokens, mut pending, mut seen) = (BTreeSet::new(), vec![state], BTreeSet::new());
    while let Some(state) = pending.pop() {
        for arc in graph.arcs(state) {
            if input.of(&arc.label) != EPSILON as usize {
                tokens.insert(input.of(&arc.label));
            } else if seen.insert(arc.target) {
                pending.push(arc.target);
            }
        }
    }
    tokens
}

/// The paths whose first token on the input side is one that `is_first` picks.
fn starting_with(whole: &Transducer, input: Side, is_first: impl Fn(usize) -> bool) -> Transducer {
    let graph = &whole.graph;
    // A state is paired with whether anything has been read on the way to it.
    let (mut pairs, mut numbers) = (vec![(0, false)], FxHashMap::from_iter([((0, false), 0)]));
    let (mut arcs, mut source) = (Vec::new(), 0);
    while let Some(&(state, has_begun)) = pairs.get(source as usize) {
        for &Arc { label, target } in graph.arcs(state) {
            let reads = input.of(&label) != EPSILON as usize;
            let is_kept = has_begun
                || if reads {
                    is_first(input.of(&label))
                } else {
                    first_tokens(graph, input, target)
                        .into_iter()
                        .any(&is_first)
                };
            if is_kept {
                let target = *numbers
                    .entry((target, has_begun || reads))
                    .or_insert_with_key(|&pair| {
                        pairs.push(pair);
                        pairs.len() as u32 - 1
                    });
                arcs.push((source, Arc { label, target }));
            }
        }
        source += 1;
    }
    let finals = pairs
        .iter()
        .map(|&(state, has_begun)| has_begun && graph.is_final(state))
        .collect();
    let counts = whole.derived_counts(pairs.iter().map(|&(state, _)| whole.count(state)));
    Transducer {
        graph: Graph::new(graph.tokens().to_vec(), finals, arcs),
        counts,
    }
}
