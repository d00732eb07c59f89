//! Checks that an index gives exactly the answers of the transducer.
//!
//! That takes two passes. The first makes sure that the index accepts every word that the
//! transducer has. The second walks all the *keys* of the index, which are the words that it
//! accepts, and looks each up in both the index and the transducer.

use super::double_array::{ByteArc, DoubleArray};
use super::keys::for_each_key;
use super::search::IndexSearch;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;
use crate::lookup::transducer::TransducerSearch;
use crate::lookup::{Answers, Direction};

impl Dictionary {
    /// Compares its indexes, if it has any, with `graph`, which is its transducer.
    pub(crate) fn check_index(&self, graph: &Graph) -> Result<(), DictionaryError> {
        if self.has_index() {
            for direction in Direction::BOTH {
                self.check_index_for(direction, graph)?;
            }
        }
        Ok(())
    }

    fn check_index_for(&self, direction: Direction, graph: &Graph) -> Result<(), DictionaryError> {
        let index = IndexSearch::new(self, direction)?;
        let mut has_every_key = true;
        let mut total_key_bytes = 0;
        for_each_key(graph, self.spelling(), direction, |key, _| {
            has_every_key &= index.automaton.get(key).is_some();
            total_key_bytes += key.len() as u64;
        });
        if !has_every_key {
            return Err(DictionaryError::Damaged);
        }

        let mut transducer = TransducerSearch::new(self, direction);
        let mut answers = Answers::default();
        // Walking a sound index takes at most one arc for each byte of each key.
        for_each_accepted_key(&index.automaton, total_key_bytes, |key| {
            let word = str::from_utf8(key).map_err(|_| DictionaryError::Damaged)?;
            if !index.covers(word) {
                return Ok(());
            }
            answers.clear();
            index.find(word, &mut answers)?;
            transducer.find(word, &mut answers)?;
            if answers.get(0).ne(answers.get(1)) {
                return Err(DictionaryError::Damaged);
            }
            Ok(())
        })
    }
}

/// A state that the walk over all keys has yet to enter.
struct KeyStep {
    state: usize,
    /// The byte that leads to it. The start state has none.
    byte: Option<u8>,
    /// How many bytes of the key come before that.
    depth: usize,
}

/// Calls `check` with each key of `automaton`. It fails after `max_arcs` arcs, since a damaged
/// automaton may have a cycle.
fn for_each_accepted_key(
    automaton: &DoubleArray<'_>,
    mut max_arcs: u64,
    mut check: impl FnMut(&[u8]) -> Result<(), DictionaryError>,
) -> Result<(), DictionaryError> {
    let arcs = ArcsBySource::of(automaton);
    let mut key = Vec::new();
    let mut pending = vec![KeyStep {
        state: automaton.start(),
        byte: None,
        depth: 0,
    }];
    while let Some(step) = pending.pop() {
        key.truncate(step.depth);
        if let Some(byte) = step.byte {
            key.push(byte);
        }
        if automaton.is_final(step.state) {
            check(&key)?;
        }
        for arc in arcs.leaving(step.state) {
            if max_arcs == 0 {
                return Err(DictionaryError::Damaged);
            }
            max_arcs -= 1;
            pending.push(KeyStep {
                state: arc.target,
                byte: Some(arc.byte),
                depth: key.len(),
            });
        }
    }
    Ok(())
}

/// The arcs of each state. The double array itself could only list them by trying all 256 bytes.
struct ArcsBySource {
    sorted_arcs: Vec<ByteArc>,
    /// For each state, the place of its first arc, or the end of the list if it has none.
    first_arcs: Vec<usize>,
}

impl ArcsBySource {
    fn of(automaton: &DoubleArray<'_>) -> Self {
        let mut sorted_arcs = automaton.arcs();
        sorted_arcs.sort_unstable();
        let last_source = sorted_arcs.last().map_or(0, |arc| arc.source);
        let mut first_arcs = vec![sorted_arcs.len(); last_source + 1];
        for (place, arc) in sorted_arcs.iter().enumerate().rev() {
            first_arcs[arc.source] = place;
        }
        Self {
            sorted_arcs,
            first_arcs,
        }
    }

    fn leaving(&self, state: usize) -> impl Iterator<Item = &ByteArc> {
        let later_arcs = match self.first_arcs.get(state) {
            Some(&first) => &self.sorted_arcs[first..],
            None => &[],
        };
        later_arcs.iter().take_while(move |arc| arc.source == state)
    }
}
