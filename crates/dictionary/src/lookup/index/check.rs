//! Checks that an index has every key of the transducer, and for each of its keys the same answers.

use super::keys::for_each_key;
use super::search::IndexSearch;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;
use crate::lookup::answers::Answers;
use crate::lookup::direction::Direction;
use crate::lookup::transducer::TransducerSearch;

impl Dictionary {
    /// `graph` is its transducer.
    pub(crate) fn check_index(&self, graph: &Graph) -> Result<(), DictionaryError> {
        for direction in Direction::BOTH.into_iter().filter(|_| self.has_index()) {
            let index = IndexSearch::new(self, direction)?;
            let (mut key_bytes, mut has_all) = (0, true);
            for_each_key(graph, self.spelling(), direction, |key, _| {
                key_bytes += key.len() as u64;
                has_all &= index.automaton.get(key).is_some();
            });
            let transducer = TransducerSearch::new(self, direction);
            if !has_all || compare_keys(&index, transducer, key_bytes).is_none() {
                return Err(DictionaryError::Damaged);
            }
        }
        Ok(())
    }
}

/// Walks every path of the index, and fails after `max_steps` arcs, since it might have a cycle.
fn compare_keys(
    index: &IndexSearch<'_>,
    mut transducer: TransducerSearch<'_>,
    mut max_steps: u64,
) -> Option<()> {
    let mut arcs = Vec::from_iter(index.automaton.arcs());
    arcs.sort_unstable();
    let last_source = arcs.last().map_or(0, |&(source, ..)| source);
    let mut firsts = vec![arcs.len(); last_source + 1];
    arcs.iter()
        .enumerate()
        .rev()
        .for_each(|(place, &(source, ..))| firsts[source] = place);

    let (mut key, mut answers) = (Vec::new(), Answers::default());
    let mut pending = vec![(0, None, index.automaton.start())];
    while let Some((depth, byte, state)) = pending.pop() {
        key.truncate(depth);
        key.extend(byte);
        if index.automaton.is_final(state) {
            let word = str::from_utf8(&key).ok()?;
            if index.covers(word) {
                answers.clear();
                index.find(word, &mut answers).ok()?;
                transducer.find(word, &mut answers).ok()?;
                answers.get(0).eq(answers.get(1)).then_some(())?;
            }
        }
        let own = arcs[firsts.get(state).copied().unwrap_or(arcs.len())..].iter();
        for &(_, byte, target) in own.take_while(|&&(source, ..)| source == state) {
            max_steps = max_steps.checked_sub(1)?;
            pending.push((key.len(), Some(byte), target));
        }
    }
    Some(())
}
