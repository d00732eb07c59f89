//! What `lt-comp` and the stream of `lt-proc` need beyond AT&T text.
//!
//! `lt-comp` separates the words that start with punctuation, such as `'s`, from the others, and
//! loses words that share states across the two parts. So the file gets several machines, called
//! *sections*, which share no state.

use std::collections::BTreeSet;

use ntvit_dictionary::{Arc, EPSILON, Graph};
use ntvit_text::Side;
use rustc_hash::FxHashMap;

use super::escaped;
use crate::Transducer;
use crate::transducer::START;

/// A tag as lttoolbox writes it: `<N>`. `lt-proc` copies a tag to its stream as it stands, so the
/// tag itself has to hold the stream's escapes.
pub(super) fn tag_name(bare_tag: &str) -> String {
    format!("<{}>", escaped(bare_tag, "\\/$^[]{}", '\\'))
}

/// The words that go into one machine.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    /// All words that start with a letter or digit.
    Alphanumeric,
    /// The words that start with this token, which is neither a letter nor a digit.
    StartingWith(u32),
}

impl Section {
    fn of_first_token(graph: &Graph, token: u32) -> Self {
        let text = &graph.tokens()[token as usize].text;
        if text.starts_with(char::is_alphanumeric) {
            Self::Alphanumeric
        } else {
            Self::StartingWith(token)
        }
    }
}

/// A machine for each section, or `None` if every word starts with a letter or digit.
pub(super) fn sections(
    transducer: &Transducer,
    input: Side,
) -> Option<impl Iterator<Item = Transducer>> {
    let sections = sections_from(&transducer.graph, input, START);
    if sections
        .iter()
        .all(|&section| section == Section::Alphanumeric)
    {
        return None;
    }
    let sections = sections.into_iter();
    Some(sections.map(move |section| extract(transducer, input, section)))
}

/// The sections of the tokens that can be read first from `state`, after any arcs that read ε.
fn sections_from(graph: &Graph, input: Side, state: u32) -> BTreeSet<Section> {
    let mut sections = BTreeSet::new();
    let mut seen_states = BTreeSet::new();
    let mut pending = vec![state];
    while let Some(state) = pending.pop() {
        for arc in graph.arcs(state) {
            let token = arc.label[input];
            if token != EPSILON {
                sections.insert(Section::of_first_token(graph, token));
            } else if seen_states.insert(arc.target) {
                pending.push(arc.target);
            }
        }
    }
    sections
}

/// Whether a word that has read nothing so far can belong to `section` if it takes `arc`.
fn leads_into(graph: &Graph, input: Side, arc: &Arc, section: Section) -> bool {
    match arc.label[input] {
        EPSILON => sections_from(graph, input, arc.target).contains(&section),
        token => Section::of_first_token(graph, token) == section,
    }
}

/// A state of a section: a state of the whole, and whether anything has been read on the way to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SectionState {
    old_state: u32,
    has_read: bool,
}

/// The paths of `whole` that belong to `section`, found breadth first.
fn extract(whole: &Transducer, input: Side, section: Section) -> Transducer {
    let graph = &whole.graph;
    let start = SectionState {
        old_state: START,
        has_read: false,
    };
    let mut states = vec![start];
    let mut numbers = FxHashMap::default();
    numbers.insert(start, START);
    let mut arcs = Vec::new();
    let mut source = START;
    while let Some(&state) = states.get(source as usize) {
        for arc in graph.arcs(state.old_state) {
            if !state.has_read && !leads_into(graph, input, arc, section) {
                continue;
            }
            let next = SectionState {
                old_state: arc.target,
                has_read: state.has_read || arc.label[input] != EPSILON,
            };
            let target = *numbers.entry(next).or_insert_with(|| {
                states.push(next);
                states.len() as u32 - 1
            });
            arcs.push((source, Arc { target, ..*arc }));
        }
        source += 1;
    }

    let mut finals = Vec::new();
    let mut counts = Vec::new();
    for state in states {
        finals.push(state.has_read && graph.is_final(state.old_state));
        counts.push(whole.count(state.old_state));
    }
    Transducer {
        graph: Graph::new(graph.tokens().to_vec(), finals, arcs),
        counts: whole.derived_counts(counts),
    }
}
