//! The graph that an export is written from: a dictionary's own, or one derived from it.

use std::collections::hash_map::Entry;

use ntvit_text::Segmentation;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use super::labels::{Interner, Side, zipped};
use ntvit_dictionary::{Arc, Dictionary, DictionaryError, Graph, Label, Token};

/// A dictionary, or a part of one, unpacked for [`Export`](super::Export).
#[derive(Debug)]
pub struct Transducer {
    pub(super) graph: Graph,
    pub(super) counts: Option<Counts>,
}

#[derive(Debug)]
pub(super) struct Counts {
    /// For each final state, the count of the pairs that end there.
    pub(super) by_state: Vec<u64>,
    /// Of the whole dictionary, so that adding spellings or leaving pairs out changes no weight.
    pub(super) total: f64,
}

impl Counts {
    /// The tropical weight: the negative logarithm of a pair's relative frequency. A count
    /// of 0 is taken as ½.
    pub(super) fn weight(&self, count: u64) -> String {
        format!(
            "{:.6}",
            (self.total.max(1.0) / (count as f64).max(0.5)).ln()
        )
    }
}

impl Transducer {
    /// The whole of `dictionary`, without its counts.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn of(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        Ok(Self {
            graph: dictionary.graph()?,
            counts: None,
        }
        .with_spaces_of(dictionary))
    }

    pub(super) fn with_spaces_of(self, dictionary: &Dictionary) -> Self {
        let spelling = dictionary.spelling();
        let has_spaces = spelling
            .tokenizers()
            .map(|side| side.segmentation == Segmentation::Spaces);
        if has_spaces.contains(&true) {
            spelled_out(&self, has_spaces)
        } else {
            self
        }
    }

    /// Calls `visit` with the labels of each path, and its count or 0.
    pub(super) fn for_each_counted_path(&self, mut visit: impl FnMut(&[Label], u64)) {
        let onward = |state, depth| {
            self.graph
                .arcs(state)
                .iter()
                .rev()
                .map(move |arc| (arc, depth))
        };
        let (mut path, mut pending) = (Vec::new(), Vec::from_iter(onward(0, 0)));
        while let Some((arc, depth)) = pending.pop() {
            path.truncate(depth);
            path.push(arc.label);
            if self.graph.is_final(arc.target) {
                visit(&path, self.count(arc.target));
            }
            pending.extend(onward(arc.target, depth + 1));
        }
    }

    /// The count of the pairs that end in `state`, or 0.
    pub(super) fn count(&self, state: u32) -> u64 {
        self.counts
            .as_ref()
            .map_or(0, |counts| counts.by_state[state as usize])
    }

    pub(super) fn total(&self) -> Option<f64> {
        self.counts.as_ref().map(|counts| counts.total)
    }

    /// The counts of a transducer that is derived from this one.
    pub(super) fn derived_counts(&self, by_state: impl IntoIterator<Item = u64>) -> Option<Counts> {
        self.total().map(|total| Counts {
            by_state: by_state.into_iter().collect(),
            total,
        })
    }

    /// The states and arcs on the paths of some pairs, chosen by their inflected form and their
    /// lemma without tags. Where those paths cross, the part has other pairs of the whole too.
    /// It has no counts.
    #[must_use]
    pub fn part(&self, mut is_chosen: impl FnMut(&str, &str) -> bool) -> Self {
        let (whole, mut finals) = (&self.graph, vec![false]);
        let (mut numbers, mut arcs) = (FxHashMap::from_iter([(0, 0)]), FxHashSet::default());
        whole.for_each_path(|path| {
            if !is_chosen(
                &Side::Inflected.word(whole, path),
                &Side::Lemma.word(whole, path),
            ) {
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
                    let target = *numbers
                        .entry(target)
                        .or_insert_with(|| add_state(&mut finals));
                    arcs.insert((source, Arc { label, target }));
                    source = target;
                }
                finals[source as usize] = true;
            }
        });
        let graph = Graph::new(whole.tokens().to_vec(), finals, arcs.into_iter().collect());
        Self {
            graph,
            counts: None,
        }
    }
}

fn add_state(finals: &mut Vec<bool>) -> u32 {
    finals.push(false);
    finals.len() as u32 - 1
}

/// For sides whose symbols are written with spaces between them, such as phones: the same pairs
/// with those spaces and each letter as symbols, which is how other tools read a word.
fn spelled_out(whole: &Transducer, has_spaces: [bool; 2]) -> Transducer {
    let graph = &whole.graph;
    let mut interner = Interner::of(&[Token::default()]);
    let (mut finals, mut arcs, mut new_counts) = (vec![false], Vec::new(), Vec::new());
    // A state is paired with whether each side has begun, and so needs a space next.
    let mut numbers = FxHashMap::from_iter([((0, [false; 2]), 0)]);
    let mut pending = vec![(0, [false; 2], 0)];
    while let Some((state, begun, number)) = pending.pop() {
        finals[number as usize] = graph.is_final(state);
        new_counts.resize(finals.len(), 0);
        new_counts[number as usize] = whole.count(state);
        for arc in graph.arcs(state) {
            let mut now_begun = begun;
            let letters = [0, 1].map(|side| {
                let token = &graph.tokens()[arc.label[side] as usize];
                if !has_spaces[side] || token.is_tag || token.text.is_empty() {
                    return vec![interner.place(token.is_tag, &token.text)];
                }
                now_begun[side] = true;
                let text = format!("{}{}", if begun[side] { " " } else { "" }, token.text);
                text.graphemes(true)
                    .map(|letter| interner.place(false, letter))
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
            let (mut labels, mut source) = (zipped([&letters[0], &letters[1]]).peekable(), number);
            while let Some(label) = labels.next() {
                let target = if labels.peek().is_none() {
                    last
                } else {
                    add_state(&mut finals)
                };
                arcs.push((source, Arc { label, target }));
                source = target;
            }
        }
    }
    new_counts.resize(finals.len(), 0);
    let counts = whole.derived_counts(new_counts);
    Transducer {
        graph: Graph::new(interner.tokens, finals, arcs),
        counts,
    }
}
