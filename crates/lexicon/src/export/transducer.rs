//! The graph that an export is written from: a dictionary's own, or one derived from it.

use std::collections::hash_map::Entry;

use ntvit_text::Segmentation;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use crate::dictionary::{Arc, Dictionary, DictionaryError, EPSILON, Graph, Label, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Inflected,
    Lemma,
}

impl Side {
    pub(super) fn other(self) -> Self {
        if self == Self::Lemma { Self::Inflected } else { Self::Lemma }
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
        path.iter().map(move |label| &graph.tokens()[self.of(label)])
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
        self.tokens(graph, path).filter(|token| !token.is_tag).map(|token| &*token.text).collect()
    }
}

/// A dictionary, or a part of one, unpacked for [`Export`](super::Export).
#[derive(Debug)]
pub struct Transducer(pub(super) Graph);

impl Transducer {
    /// The whole of `dictionary`.
    pub fn of(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        let (graph, spelling) = (dictionary.graph()?, dictionary.spelling());
        let has_spaces = [spelling.inflected, spelling.lemma]
            .map(|side| side.segmentation == Segmentation::Spaces);
        Ok(Self(if has_spaces.contains(&true) { spelled_out(&graph, has_spaces) } else { graph }))
    }

    /// The states and arcs on the paths of some pairs, chosen by their inflected form and their
    /// lemma without tags. Where those paths cross, the part has other pairs of the whole too.
    #[must_use]
    pub fn part(&self, mut is_chosen: impl FnMut(&str, &str) -> bool) -> Self {
        let (whole, mut finals) = (&self.0, vec![false]);
        let (mut numbers, mut arcs) = (FxHashMap::from_iter([(0, 0)]), FxHashSet::default());
        whole.for_each_path(|path| {
            if !is_chosen(&Side::Inflected.word(whole, path), &Side::Lemma.word(whole, path)) {
                return;
            }
            // Spelling out may leave a state several arcs with one label.
            let mut ways = vec![(0, Vec::new())];
            for label in path {
                let onward = ways.iter().flat_map(|(state, taken)| {
                    let arcs = whole.arcs(*state).iter().filter(|arc| arc.label == *label);
                    arcs.map(|arc| (arc.target, [&taken[..], &[*arc]].concat()))
                });
                ways = onward.collect();
            }
            for (_, taken) in ways.into_iter().filter(|&(state, _)| whole.is_final(state)) {
                let mut source = 0;
                for Arc { label, target } in taken {
                    let target = *numbers.entry(target).or_insert_with(|| add_state(&mut finals));
                    arcs.insert((source, Arc { label, target }));
                    source = target;
                }
                finals[source as usize] = true;
            }
        });
        Self(Graph::new(whole.tokens().to_vec(), finals, arcs.into_iter().collect()))
    }
}

fn add_state(finals: &mut Vec<bool>) -> u32 {
    finals.push(false);
    finals.len() as u32 - 1
}

/// For sides whose symbols are written with spaces between them, such as phones: the same pairs
/// with those spaces and each letter as symbols, which is how other tools read a word.
fn spelled_out(graph: &Graph, has_spaces: [bool; 2]) -> Graph {
    let (mut tokens, mut places) = (Vec::new(), FxHashMap::default());
    let mut intern = |token: Token| {
        *places.entry(token).or_insert_with_key(|token| {
            tokens.push(token.clone());
            tokens.len() as u32 - 1
        })
    };
    intern(Token::default());
    let (mut finals, mut arcs) = (vec![false], Vec::new());
    // A state is paired with whether each side has begun, and so needs a space next.
    let mut numbers = FxHashMap::from_iter([((0, [false; 2]), 0)]);
    let mut pending = vec![(0, [false; 2], 0)];
    while let Some((state, begun, number)) = pending.pop() {
        finals[number as usize] = graph.is_final(state);
        for arc in graph.arcs(state) {
            let mut now_begun = begun;
            let pieces = [0, 1].map(|side| {
                let token = &graph.tokens()[arc.label[side] as usize];
                if !has_spaces[side] || token.is_tag || token.text.is_empty() {
                    return vec![intern(token.clone())];
                }
                now_begun[side] = true;
                let text = format!("{}{}", if begun[side] { " " } else { "" }, token.text);
                text.graphemes(true)
                    .map(|letter| intern(Token { is_tag: false, text: letter.into() }))
                    .collect()
            });
            let last = match numbers.entry((arc.target, now_begun)) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(slot) => {
                    let last = add_state(&mut finals);
                    pending.push((arc.target, now_begun, last));
                    *slot.insert(last)
                }
            };
            let (length, mut source) = (pieces[0].len().max(pieces[1].len()), number);
            for place in 0..length {
                let target = if place + 1 == length { last } else { add_state(&mut finals) };
                let label =
                    pieces.each_ref().map(|side| side.get(place).copied().unwrap_or(EPSILON));
                arcs.push((source, Arc { label, target }));
                source = target;
            }
        }
    }
    Graph::new(tokens, finals, arcs)
}
