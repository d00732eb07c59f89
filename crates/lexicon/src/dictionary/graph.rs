//! A dictionary unpacked and checked as a whole, for listing and exporting it.

use ntvit_text::Segmentation;

use super::error::DictionaryError;
use super::file::Dictionary;
use super::labels::{EPSILON, Token};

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

/// One pair of a dictionary.
#[derive(Default)]
pub(crate) struct Entry {
    /// The inflected form.
    pub(crate) inflected: String,
    /// The lemma, without tags.
    pub(crate) lemma: String,
    /// The tags as they follow the lemma, such as `+N+PL`.
    pub(crate) tags: String,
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
        self.graph().map(drop)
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

    /// Calls `visit` with each pair, in the order of the arcs.
    pub(crate) fn for_each_entry(&self, mut visit: impl FnMut(&Entry)) {
        let spelling = self.dictionary.spelling();
        let mut entry = Entry::default();
        let mut pending = vec![(Arc { inflected: EPSILON, lemma: EPSILON, target: 0 }, [0; 3])];
        while let Some((arc, lengths)) = pending.pop() {
            let Entry { inflected, lemma, tags } = &mut entry;
            inflected.truncate(lengths[0]);
            lemma.truncate(lengths[1]);
            tags.truncate(lengths[2]);
            let [form_token, lemma_token] =
                [arc.inflected, arc.lemma].map(|place| &self.tokens()[place as usize]);
            append(form_token, spelling.inflected.segmentation, inflected);
            let side = if lemma_token.is_tag { &mut *tags } else { &mut *lemma };
            append(lemma_token, spelling.lemma.segmentation, side);
            let lengths = [inflected.len(), lemma.len(), tags.len()];
            if self.is_final(arc.target) {
                visit(&entry);
            }
            pending.extend(self.arcs(arc.target).iter().rev().map(|&arc| (arc, lengths)));
        }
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

#[inline]
pub(super) fn append(token: &Token, segmentation: Segmentation, word: &mut String) {
    if segmentation == Segmentation::Spaces
        && !(token.is_tag || token.text.is_empty() || word.is_empty())
    {
        word.push(' ');
    }
    word.push_str(&token.text);
}
