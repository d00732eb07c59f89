//! A transducer unpacked as a whole, for checking, listing and exporting it.
//!
//! A lookup reads the stored bytes in place and touches few states. Jobs that visit every state
//! use a [`Graph`] instead, whose states are numbered and whose arcs lie in plain arrays. It is
//! checked once, so walking it cannot fail.
//!
//! A *sound* transducer is a well-formed one: its arcs are sorted, it has no dead end, and it has
//! the size that its file states.

use std::ops::Range;

use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::{Label, Token};

/// A search of this many steps may be lost in a malformed file, so the file is then checked as a
/// whole. The number is set by hand. A lower one would make more searches of sound files pay for
/// that check, and a higher one would waste more time on a malformed file.
pub(crate) const LONG_SEARCH: usize = 200_000;

/// A transition of a [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Arc {
    /// What it spells on each side, as places among the graph's [tokens](Graph::tokens).
    pub label: Label,
    /// The state that it leads to.
    pub target: u32,
}

/// A transducer without cycles, whose states are numbered from 0. Each path from state 0 to a
/// final state spells one entry.
#[derive(Debug)]
pub struct Graph {
    tokens: Vec<Token>,
    /// Whether each state is final.
    finals: Vec<bool>,
    /// Where the arcs of each state start in `arcs`, and lastly where they all end.
    arc_starts: Vec<usize>,
    arcs: Vec<Arc>,
}

impl Dictionary {
    /// Unpacks the transducer, and checks that its whole structure is sound. Every arc of the
    /// result leads to a state with a higher number.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub fn graph(&self) -> Result<Graph, DictionaryError> {
        match Graph::unpack(self) {
            Some(graph) if graph.is_sound_for(self) => Ok(graph),
            _ => Err(DictionaryError::Damaged),
        }
    }

    /// Whether the whole transducer is sound. Only the first call has to check.
    #[cold]
    pub(crate) fn is_sound(&self) -> bool {
        *self.soundness.get_or_init(|| self.graph().is_ok())
    }
}

impl Graph {
    /// The state in which every path starts.
    pub const START: u32 = 0;

    /// Makes a graph with a state for each of `finals`, which says whether that state is final.
    /// Each of `arcs` is the number of a state and an arc that leaves it. They may come in any
    /// order.
    pub fn new(tokens: Vec<Token>, finals: Vec<bool>, mut arcs: Vec<(u32, Arc)>) -> Self {
        arcs.sort_unstable();
        let arc_starts = (0..=finals.len())
            .map(|state| arcs.partition_point(|&(source, _)| (source as usize) < state))
            .collect();
        Self {
            tokens,
            finals,
            arc_starts,
            arcs: arcs.into_iter().map(|(_, arc)| arc).collect(),
        }
    }

    /// The symbols that its labels refer to. The first is ε.
    #[inline]
    pub fn tokens(&self) -> &[Token] {
        &self.tokens
    }

    /// The numbers of all its states.
    #[inline]
    pub fn states(&self) -> Range<u32> {
        0..self.finals.len() as u32
    }

    /// Whether a path may end in `state`.
    #[inline]
    pub fn is_final(&self, state: u32) -> bool {
        self.finals[state as usize]
    }

    /// The arcs that leave `state`, sorted by their labels.
    #[inline]
    pub fn arcs(&self, state: u32) -> &[Arc] {
        let start = self.arc_starts[state as usize];
        let end = self.arc_starts[state as usize + 1];
        &self.arcs[start..end]
    }

    /// Calls `visit` with the labels of each path but the empty one. A path comes before the paths
    /// that continue it, which follow the order of the arcs.
    pub fn for_each_path(&self, mut visit: impl FnMut(&[Label])) {
        for first_arc in self.arcs(Self::START) {
            self.for_each_path_from(first_arc, &mut visit);
        }
    }

    /// Like [`for_each_path`](Self::for_each_path), for just the paths that start with `first_arc`,
    /// so that threads can share the work.
    pub(crate) fn for_each_path_from(&self, first_arc: &Arc, mut visit: impl FnMut(&[Label])) {
        let mut path = Vec::new();
        // Each pending arc comes with the number of arcs before it on its path.
        let mut pending = vec![(first_arc, 0)];
        while let Some((arc, depth)) = pending.pop() {
            path.truncate(depth);
            path.push(arc.label);
            if self.is_final(arc.target) {
                visit(&path);
            }
            // The arcs are pushed in reverse, so that the first is popped first.
            let next_arcs = self.arcs(arc.target).iter().rev();
            pending.extend(next_arcs.map(|next_arc| (next_arc, depth + 1)));
        }
    }

    /// Numbers the stored states in the order of the file. It gives `None` if one is malformed, or
    /// if an arc leads into the middle of one.
    fn unpack(dictionary: &Dictionary) -> Option<Self> {
        let stored = dictionary.stored_states();
        let mut graph = Self::new(dictionary.tokens().to_vec(), Vec::new(), Vec::new());
        let mut number_by_address = vec![None; stored.start() + 1];
        let mut address = stored.start();
        while address > 0 {
            let state = stored.get(address)?;
            number_by_address[address] = Some(graph.finals.len() as u32);
            for arc in 0..state.arc_count {
                // The target has no number yet, so its address in the stored bytes stands in for
                // the number.
                graph.arcs.push(Arc {
                    label: state.label(arc)?,
                    target: state.target(arc)? as u32,
                });
            }
            graph.finals.push(state.is_final);
            graph.arc_starts.push(graph.arcs.len());
            address = state.next_address;
        }
        for arc in &mut graph.arcs {
            arc.target = number_by_address[arc.target as usize]?;
        }
        Some(graph)
    }

    /// Whether its arcs are sorted, it has no dead end, and it has the size that `dictionary`
    /// states. If so, no walk can take much longer than listing the pairs.
    fn is_sound_for(&self, dictionary: &Dictionary) -> bool {
        let mut paths_by_state = vec![0u64; self.finals.len()];
        for state in self.states().rev() {
            let arcs = self.arcs(state);
            let mut paths = u64::from(self.is_final(state));
            for arc in arcs {
                paths = paths.saturating_add(paths_by_state[arc.target as usize]);
            }
            // The start state of an empty dictionary has no path, and is no dead end.
            let is_dead_end = paths == 0 && state != Self::START;
            if is_dead_end || !arcs.is_sorted_by(|left, right| left.label < right.label) {
                return false;
            }
            paths_by_state[state as usize] = paths;
        }
        paths_by_state.first() == Some(&dictionary.pairs())
            && self.finals.len() as u64 == dictionary.states()
            && self.arcs.len() as u64 == dictionary.arcs()
    }
}
