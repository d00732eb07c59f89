//! A dictionary unpacked and checked as a whole, for listing and exporting it.

use ntvit_text::Spelling;

use super::error::DictionaryError;
use super::file::Dictionary;
use super::labels::{Label, Token, spell};

/// An arc of a [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arc {
    /// The place in [`Graph::tokens`] of its symbol of the inflected form.
    pub(crate) inflected: u32,
    /// The place of its symbol of the lemma, or of its tag.
    pub(crate) lemma: u32,
    /// The state it leads to, whose number is higher than its source's.
    pub(crate) target: u32,
}

/// The states and arcs of a dictionary. State 0 is the start.
#[derive(Debug)]
pub(crate) struct Graph<'d> {
    dictionary: &'d Dictionary,
    finals: Vec<bool>,
    starts: Vec<usize>,
    arcs: Vec<Arc>,
}

impl Dictionary {
    /// Checks the whole structure, which opening the file leaves to the checksum.
    pub fn check(&self) -> Result<(), DictionaryError> {
        self.graph()?;
        self.guesser().map(drop)
    }

    /// Checks the whole structure the first time that it is asked.
    #[cold]
    pub(super) fn is_sound(&self) -> bool {
        *self.soundness.get_or_init(|| self.graph().is_ok())
    }

    /// Unpacks the transducer, and checks that its whole structure is sound.
    pub(crate) fn graph(&self) -> Result<Graph<'_>, DictionaryError> {
        Graph::unpack(self).filter(Graph::is_sound).ok_or(DictionaryError::Damaged)
    }
}

impl<'d> Graph<'d> {
    /// The symbols, ε first.
    pub(crate) fn tokens(&self) -> &'d [Token] {
        &self.dictionary.tokens
    }

    /// The number of states.
    pub(crate) fn states(&self) -> u32 {
        self.finals.len() as u32
    }

    /// Whether a pair may end in `state`.
    pub(crate) fn is_final(&self, state: u32) -> bool {
        self.finals[state as usize]
    }

    /// The arcs that leave `state`.
    pub(crate) fn arcs(&self, state: u32) -> &[Arc] {
        &self.arcs[self.starts[state as usize]..self.starts[state as usize + 1]]
    }

    /// Calls `visit` with the labels of each path that starts with `first`.
    pub(super) fn for_each_path(&self, first: &Arc, mut visit: impl FnMut(&[Label])) {
        let (mut path, mut pending) = (Vec::new(), vec![(first, 0)]);
        while let Some((arc, depth)) = pending.pop() {
            path.truncate(depth);
            path.push([arc.inflected, arc.lemma]);
            if self.is_final(arc.target) {
                visit(&path);
            }
            pending.extend(self.arcs(arc.target).iter().map(|arc| (arc, depth + 1)));
        }
    }

    /// Calls `visit` with each path that starts with `first`, as a form, a lemma and tags with tabs
    /// between them.
    pub(super) fn for_each_line(&self, first: &Arc, mut visit: impl FnMut(&str)) {
        let (Spelling { inflected, lemma, .. }, mut line) =
            (self.dictionary.spelling(), String::new());
        let cells = [("", 0, inflected, false), ("\t", 1, lemma, false), ("\t", 1, lemma, true)];
        self.for_each_path(first, |path| {
            line.clear();
            for (tab, side, tokenizer, are_tags) in cells {
                line.push_str(tab);
                let tokens = path.iter().map(|label| &self.tokens()[label[side] as usize]);
                let own = tokens.filter(|token| token.is_tag == are_tags);
                spell(own, tokenizer.segmentation.separator(), &mut line);
            }
            visit(&line);
        });
    }

    fn unpack(dictionary: &'d Dictionary) -> Option<Self> {
        let stored = dictionary.stored_states();
        let mut graph = Self { dictionary, finals: Vec::new(), starts: vec![0], arcs: Vec::new() };
        let mut numbers = vec![None; stored.start() + 1];
        let mut address = stored.start();
        while address > 0 {
            let state = stored.get(address)?;
            numbers[address] = Some(graph.states());
            for arc in 0..state.arcs {
                let [inflected, lemma] = state.label(arc)?;
                graph.arcs.push(Arc { inflected, lemma, target: state.target(arc)? as u32 });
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
    fn is_sound(&self) -> bool {
        let mut paths = vec![0u64; self.finals.len()];
        for state in (0..self.states()).rev() {
            let arcs = self.arcs(state);
            let onward = arcs.iter().map(|arc| paths[arc.target as usize]);
            let count = onward.fold(self.is_final(state).into(), u64::saturating_add);
            let is_sorted =
                arcs.is_sorted_by(|a, b| (a.inflected, a.lemma) < (b.inflected, b.lemma));
            if !is_sorted || (count == 0 && state > 0) {
                return false;
            }
            paths[state as usize] = count;
        }
        paths.first() == Some(&self.dictionary.pairs())
            && u64::from(self.states()) == self.dictionary.states()
            && self.arcs.len() as u64 == self.dictionary.arcs()
    }
}
