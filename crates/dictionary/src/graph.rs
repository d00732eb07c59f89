//! A transducer unpacked as a whole, for checking, listing and exporting it.

use super::error::DictionaryError;
use super::file::Dictionary;
use super::labels::{Label, Token};

/// A search of this many steps may be lost in a malformed file, so the file is checked as a whole.
pub(super) const LONG_SEARCH: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Arc {
    pub label: Label,
    pub target: u32,
}

/// It starts in state 0, and has no cycle.
#[derive(Debug)]
pub struct Graph {
    tokens: Vec<Token>,
    finals: Vec<bool>,
    starts: Vec<usize>,
    arcs: Vec<Arc>,
}

impl Dictionary {
    /// Checks the transducer the first time that it is asked.
    #[cold]
    pub(super) fn is_sound(&self) -> bool {
        *self.soundness.get_or_init(|| self.graph().is_ok())
    }

    /// Unpacks the transducer, and checks that its whole structure is sound.
    pub fn graph(&self) -> Result<Graph, DictionaryError> {
        Graph::unpack(self)
            .filter(|graph| graph.is_sound(self))
            .ok_or(DictionaryError::Damaged)
    }
}

impl Graph {
    /// Each arc comes with its source.
    pub fn new(tokens: Vec<Token>, finals: Vec<bool>, mut arcs: Vec<(u32, Arc)>) -> Self {
        arcs.sort_unstable();
        let start = |state| arcs.partition_point(|&(source, _)| (source as usize) < state);
        let starts = (0..=finals.len()).map(start).collect();
        Self {
            tokens,
            finals,
            starts,
            arcs: arcs.into_iter().map(|(_, arc)| arc).collect(),
        }
    }

    /// The symbols, ε first.
    pub fn tokens(&self) -> &[Token] {
        &self.tokens
    }

    pub fn states(&self) -> std::ops::Range<u32> {
        0..self.finals.len() as u32
    }

    pub fn is_final(&self, state: u32) -> bool {
        self.finals[state as usize]
    }

    pub fn arcs(&self, state: u32) -> &[Arc] {
        &self.arcs[self.starts[state as usize]..self.starts[state as usize + 1]]
    }

    /// Calls `visit` with the labels of each path but the empty one.
    pub fn for_each_path(&self, mut visit: impl FnMut(&[Label])) {
        self.arcs(0)
            .iter()
            .for_each(|first| self.for_each_path_from(first, &mut visit));
    }

    /// The same for the paths that start with `first`, so that threads can share the work.
    pub(super) fn for_each_path_from(&self, first: &Arc, mut visit: impl FnMut(&[Label])) {
        let (mut path, mut pending) = (Vec::new(), vec![(first, 0)]);
        while let Some((arc, depth)) = pending.pop() {
            path.truncate(depth);
            path.push(arc.label);
            if self.is_final(arc.target) {
                visit(&path);
            }
            pending.extend(
                self.arcs(arc.target)
                    .iter()
                    .rev()
                    .map(|arc| (arc, depth + 1)),
            );
        }
    }

    /// Every arc of the result leads to a higher state.
    fn unpack(dictionary: &Dictionary) -> Option<Self> {
        let stored = dictionary.stored_states();
        let mut graph = Self::new(dictionary.tokens().to_vec(), Vec::new(), Vec::new());
        let mut numbers = vec![None; stored.start() + 1];
        let mut address = stored.start();
        while address > 0 {
            let state = stored.get(address)?;
            numbers[address] = Some(graph.states().end);
            for arc in 0..state.arcs {
                graph.arcs.push(Arc {
                    label: state.label(arc)?,
                    target: state.target(arc)? as u32,
                });
            }
            graph.finals.push(state.is_final);
            graph.starts.push(graph.arcs.len());
            address = state.next;
        }
        for arc in &mut graph.arcs {
            arc.target = numbers[arc.target as usize]?;
        }
        Some(graph)
    }

    /// Without dead ends and with the stated number of paths, no walk can take much longer than
    /// listing the pairs.
    fn is_sound(&self, stated: &Dictionary) -> bool {
        let mut paths = vec![0u64; self.finals.len()];
        for state in self.states().rev() {
            let arcs = self.arcs(state);
            let onward = arcs.iter().map(|arc| paths[arc.target as usize]);
            let count = onward.fold(self.is_final(state).into(), u64::saturating_add);
            if !arcs.is_sorted_by(|a, b| a.label < b.label) || (count == 0 && state > 0) {
                return false;
            }
            paths[state as usize] = count;
        }
        paths.first() == Some(&stated.pairs())
            && self.finals.len() as u64 == stated.states()
            && self.arcs.len() as u64 == stated.arcs()
    }
}
