//! The plain graph that every export is written from.

use std::collections::hash_map::Entry;

use ntvit_text::Segmentation;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use crate::dictionary::{Dictionary, DictionaryError};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Inflected,
    Lemma,
}

impl Side {
    pub(super) fn other(self) -> Self {
        if self == Self::Lemma { Self::Inflected } else { Self::Lemma }
    }
}

/// A symbol or tag of one [`Transducer`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Label(pub(super) u32);

impl Label {
    /// The empty string.
    const EPSILON: Self = Self(0);
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Symbol {
    /// With the `+` of a tag.
    pub(super) text: String,
    pub(super) is_tag: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Arc {
    labels: [Label; 2],
    pub(super) target: usize,
}

impl Arc {
    /// An index into the symbols.
    pub(super) fn label(&self, side: Side) -> usize {
        self.labels[side as usize].0 as usize
    }
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub(super) arcs: Vec<Arc>,
    pub(super) is_final: bool,
}

/// A transducer between inflected forms and lemmas. It starts in state 0, and must have no cycle
/// and no state that is on no path.
#[derive(Clone)]
pub struct Transducer {
    pub(super) symbols: Vec<Symbol>,
    pub(super) states: Vec<State>,
    labels: FxHashMap<Symbol, Label>,
}

impl Default for Transducer {
    fn default() -> Self {
        let mut empty = Self {
            symbols: Vec::new(),
            states: vec![State::default()],
            labels: FxHashMap::default(),
        };
        empty.symbol("");
        empty
    }
}

impl Transducer {
    /// The whole of `dictionary`.
    pub fn of(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        let graph = dictionary.graph()?;
        let mut whole = Self::default();
        let labels =
            Vec::from_iter(graph.tokens().iter().map(|token| {
                whole.intern(Symbol { text: token.text.clone(), is_tag: token.is_tag })
            }));
        for state in 0..graph.states() {
            for arc in graph.arcs(state) {
                let [inflected, lemma] = [arc.inflected, arc.lemma].map(|t| labels[t as usize]);
                whole.add_arc(state as usize, arc.target as usize, inflected, lemma);
            }
            if graph.is_final(state) {
                whole.set_final(state as usize);
            }
        }
        let spelling = dictionary.spelling();
        let [inflected, lemma] = [spelling.inflected, spelling.lemma]
            .map(|side| side.segmentation == Segmentation::Spaces);
        Ok(if inflected || lemma { whole.spelled_out(inflected, lemma) } else { whole })
    }

    /// The label of a symbol of a word.
    fn symbol(&mut self, text: &str) -> Label {
        self.intern(Symbol { text: text.to_owned(), is_tag: false })
    }

    /// Adds an arc, and its states if they are new.
    fn add_arc(&mut self, source: usize, target: usize, inflected: Label, lemma: Label) {
        self.state(target);
        self.state(source).arcs.push(Arc { labels: [inflected, lemma], target });
    }

    /// Lets a path end in `state`.
    fn set_final(&mut self, state: usize) {
        self.state(state).is_final = true;
    }

    /// For sides whose symbols are written with spaces between them, such as phones: the same pairs
    /// with those spaces and each letter as symbols, which is how other tools read a word.
    fn spelled_out(&self, inflected_has_spaces: bool, lemma_has_spaces: bool) -> Self {
        let has_spaces = [inflected_has_spaces, lemma_has_spaces];
        let mut spelled = Self::default();
        // A state is paired with whether each side has begun, and so needs a space next.
        let mut numbers = FxHashMap::from_iter([((0, [false; 2]), 0)]);
        let mut pending = vec![(0, [false; 2], 0)];
        while let Some((state, begun, number)) = pending.pop() {
            spelled.states[number].is_final = self.states[state].is_final;
            for arc in &self.states[state].arcs {
                let mut now_begun = begun;
                let pieces = [0, 1].map(|side| {
                    let symbol = &self.symbols[arc.labels[side].0 as usize];
                    if !has_spaces[side] || symbol.is_tag || symbol.text.is_empty() {
                        return vec![spelled.intern(symbol.clone())];
                    }
                    now_begun[side] = true;
                    let text = format!("{}{}", if begun[side] { " " } else { "" }, symbol.text);
                    text.graphemes(true).map(|letter| spelled.symbol(letter)).collect()
                });
                let target = match numbers.entry((arc.target, now_begun)) {
                    Entry::Occupied(known) => *known.get(),
                    Entry::Vacant(slot) => {
                        let target = spelled.add_state();
                        pending.push((arc.target, now_begun, target));
                        *slot.insert(target)
                    }
                };
                let length = pieces[0].len().max(pieces[1].len());
                let mut source = number;
                for place in 0..length {
                    let next = if place + 1 == length { target } else { spelled.add_state() };
                    let label =
                        |side: usize| pieces[side].get(place).copied().unwrap_or(Label::EPSILON);
                    spelled.add_arc(source, next, label(0), label(1));
                    source = next;
                }
            }
        }
        spelled
    }

    /// The states and arcs on the paths of some pairs, chosen by their inflected form and their
    /// lemma without tags. Where those paths cross, the part has other pairs of the whole too.
    pub fn part(&self, mut is_chosen: impl FnMut(&str, &str) -> bool) -> Self {
        let mut part = Self { states: vec![State::default()], ..self.clone() };
        let mut numbers = FxHashMap::from_iter([(0, 0)]);
        let mut added = FxHashSet::default();
        self.for_each_path(|path| {
            let [inflected, lemma] = [Side::Inflected, Side::Lemma].map(|side| {
                let symbols = path.iter().map(|arc| &self.symbols[arc.label(side)]);
                String::from_iter(
                    symbols.filter(|symbol| !symbol.is_tag).map(|symbol| &*symbol.text),
                )
            });
            if is_chosen(&inflected, &lemma) {
                let mut source = 0;
                for arc in path {
                    let target = *numbers.entry(arc.target).or_insert_with(|| part.add_state());
                    if added.insert((source, *arc)) {
                        part.add_arc(source, target, arc.labels[0], arc.labels[1]);
                    }
                    source = target;
                }
                part.set_final(source);
            }
        });
        part
    }

    pub(super) fn for_each_path(&self, mut visit: impl FnMut(&[Arc])) {
        let mut path = Vec::new();
        let mut untried = vec![self.states[0].arcs.iter()];
        while let Some(arcs) = untried.last_mut() {
            let Some(&arc) = arcs.next() else {
                untried.pop();
                path.pop();
                continue;
            };
            path.push(arc);
            untried.push(self.states[arc.target].arcs.iter());
            if self.states[arc.target].is_final {
                visit(&path);
            }
        }
    }

    /// The texts of one side of a path.
    pub(super) fn texts<'a>(
        &'a self,
        path: &'a [Arc],
        side: Side,
    ) -> impl Iterator<Item = &'a str> {
        path.iter().map(move |arc| &*self.symbols[arc.label(side)].text)
    }

    fn intern(&mut self, symbol: Symbol) -> Label {
        *self.labels.entry(symbol).or_insert_with_key(|symbol| {
            self.symbols.push(symbol.clone());
            Label(self.symbols.len() as u32 - 1)
        })
    }

    fn state(&mut self, number: usize) -> &mut State {
        if self.states.len() <= number {
            self.states.resize_with(number + 1, State::default);
        }
        &mut self.states[number]
    }

    fn add_state(&mut self) -> usize {
        self.states.push(State::default());
        self.states.len() - 1
    }
}
