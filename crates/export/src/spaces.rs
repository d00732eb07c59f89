//! Spells out the words whose symbols have spaces between them.
//!
//! A dictionary holds the pronunciation `tʃ ɪ p` as three symbols, and adds the spaces when it
//! answers. Other tools do not, so for them it becomes six: `t`, `ʃ`, a space, `ɪ`, a space and `p`.

use ntvit_dictionary::{Arc, Graph, Label};
use ntvit_text::{Segmentation, Side, Spelling};
use rustc_hash::FxHashMap;
use unicode_segmentation::UnicodeSegmentation;

use crate::Transducer;
use crate::tokens::{TokenTable, pair_from_left, token_index};
use crate::transducer::START;

impl Transducer {
    /// The same pairs. On a side whose symbols have spaces between them, each space and each letter
    /// becomes a symbol of its own.
    pub(crate) fn with_spaces_spelled_out(self, spelling: Spelling) -> Self {
        let is_spaced = spelling
            .tokenizers()
            .map(|tokenizer| tokenizer.segmentation == Segmentation::Spaces);
        if is_spaced.contains(&true) {
            Speller::new(&self, is_spaced).run()
        } else {
            self
        }
    }
}

/// A state of the old transducer, and what the path to it says about the next symbols.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Position {
    old_state: u32,
    /// For each side, whether its word has begun, so that its next symbol needs a space before it.
    needs_space: [bool; 2],
}

/// Builds the new transducer. It has a state for each position, and further states inside the
/// chains of arcs between positions.
struct Speller<'a> {
    old: &'a Transducer,
    is_spaced: [bool; 2],
    tokens: TokenTable,
    finals: Vec<bool>,
    counts: Vec<u64>,
    arcs: Vec<(u32, Arc)>,
    states: FxHashMap<Position, u32>,
    /// The positions whose arcs have not been spelled out yet.
    pending: Vec<Position>,
}

impl<'a> Speller<'a> {
    fn new(old: &'a Transducer, is_spaced: [bool; 2]) -> Self {
        Self {
            old,
            is_spaced,
            tokens: TokenTable::new(),
            finals: Vec::new(),
            counts: Vec::new(),
            arcs: Vec::new(),
            states: FxHashMap::default(),
            pending: Vec::new(),
        }
    }

    fn run(mut self) -> Transducer {
        self.state_at(Position {
            old_state: START,
            needs_space: [false; 2],
        });
        while let Some(position) = self.pending.pop() {
            for arc in self.old.graph.arcs(position.old_state) {
                self.spell_out(position, arc);
            }
        }
        Transducer {
            graph: Graph::new(self.tokens.tokens, self.finals, self.arcs),
            counts: self.old.derived_counts(self.counts),
        }
    }

    /// Adds the chain of arcs that takes the place of one old arc.
    fn spell_out(&mut self, position: Position, arc: &Arc) {
        let mut next = Position {
            old_state: arc.target,
            ..position
        };
        let form = self.pieces(&arc.label, Side::Form, &mut next);
        let lemma = self.pieces(&arc.label, Side::Lemma, &mut next);
        let last_state = self.state_at(next);

        let mut source = self.states[&position];
        let mut labels = pair_from_left([&form, &lemma]).peekable();
        while let Some(label) = labels.next() {
            let target = match labels.peek() {
                Some(_) => self.add_state(),
                None => last_state,
            };
            self.arcs.push((source, Arc { label, target }));
            source = target;
        }
    }

    /// The new tokens for one side of an old label. Notes in `position` that the word has begun.
    fn pieces(&mut self, label: &Label, side: Side, position: &mut Position) -> Vec<u32> {
        let token = &self.old.graph.tokens()[token_index(label, side)];
        if !self.is_spaced[side] || token.is_tag || token.text.is_empty() {
            return vec![self.tokens.number(token.clone())];
        }
        let mut text = token.text.clone();
        if position.needs_space[side] {
            text.insert(0, ' ');
        }
        position.needs_space[side] = true;
        let letters = text.graphemes(true);
        letters.map(|letter| self.tokens.letter(letter)).collect()
    }

    /// The new state for `position`, which is added if it is new.
    fn state_at(&mut self, position: Position) -> u32 {
        if let Some(&state) = self.states.get(&position) {
            return state;
        }
        let state = self.add_state();
        self.finals[state as usize] = self.old.graph.is_final(position.old_state);
        self.counts[state as usize] = self.old.count(position.old_state);
        self.states.insert(position, state);
        self.pending.push(position);
        state
    }

    /// Adds a state that is not final.
    fn add_state(&mut self) -> u32 {
        self.finals.push(false);
        self.counts.push(0);
        self.finals.len() as u32 - 1
    }
}
