//! The transitions of wide states, indexed by the symbols that their labels want.

use std::hash::Hasher;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHasher};

use super::pattern::{Cursor, Pattern, Slot};
use crate::ids::StateId;
use crate::machine::Machine;
use crate::semiring::Semiring;
use crate::symbol::Symbol;

/// Up to this many transitions, trying each is quicker than asking the index.
pub(super) const NARROW: usize = 8;

/// Transitions whose labels have fixed symbols in the same slots form a group. One look-up in each
/// of a state's groups finds the candidates, however many transitions the state has.
#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    slot_lists: Vec<Vec<Slot>>,
    /// Each wide state's groups, as places in `slot_lists`.
    groups: FxHashMap<StateId, Vec<u32>>,
    /// From the hash of a state, a group and its symbols to a run of `transitions`.
    runs: FxHashMap<u64, Range<u32>>,
    transitions: Vec<u32>,
}

fn fingerprint(
    state: StateId,
    group: u32,
    symbols: impl Iterator<Item = Option<Symbol>>,
) -> Option<u64> {
    let mut hasher = FxHasher::default();
    hasher.write_u32(state.0);
    hasher.write_u32(group);
    for symbol in symbols {
        hasher.write_u32(symbol?.0);
    }
    Some(hasher.finish())
}

impl Index {
    pub(super) fn new<W: Semiring>(machine: &Machine<W>, patterns: &[Pattern]) -> Self {
        let mut index = Self::default();
        let mut known_lists = FxHashMap::default();
        let mut group_of_label = vec![None; patterns.len()];
        let mut keyed = Vec::new();
        for state in machine
            .states()
            .filter(|&state| machine.outgoing_ids(state).len() > NARROW)
        {
            let mut groups = Vec::new();
            for id in machine.outgoing_ids(state) {
                let label = machine.stored[id as usize].label as usize;
                let literals = || patterns[label].literals();
                let group = *group_of_label[label].get_or_insert_with(|| {
                    let slots: Vec<_> = literals().map(|(slot, _)| slot).collect();
                    *known_lists.entry(slots).or_insert_with_key(|slots| {
                        index.slot_lists.push(slots.clone());
                        index.slot_lists.len() as u32 - 1
                    })
                });
                groups.push(group);
                let key = fingerprint(state, group, literals().map(|(_, symbol)| Some(symbol)));
                keyed.extend(key.map(|key| (key, id)));
            }
            groups.sort_unstable();
            groups.dedup();
            groups.shrink_to_fit();
            index.groups.insert(state, groups);
        }
        keyed.sort_unstable();
        for run in keyed.chunk_by(|a, b| a.0 == b.0) {
            let start = index.transitions.len() as u32;
            index.transitions.extend(run.iter().map(|&(_, id)| id));
            index
                .runs
                .insert(run[0].0, start..index.transitions.len() as u32);
        }
        index
    }

    /// Fills `found`, in order, with those of the wide state's transitions `own` that may match.
    pub(super) fn candidates(
        &self,
        state: StateId,
        own: Range<u32>,
        cursor: Cursor<'_>,
        found: &mut Vec<u32>,
    ) {
        found.clear();
        for &group in &self.groups[&state] {
            let symbols = self.slot_lists[group as usize]
                .iter()
                .map(|&slot| cursor.get(slot));
            if let Some(run) = fingerprint(state, group, symbols).and_then(|k| self.runs.get(&k)) {
                let run = &self.transitions[run.start as usize..run.end as usize];
                // Hashes may collide, across states and across groups.
                found.extend(run.iter().filter(|id| own.contains(id)));
            }
        }
        found.sort_unstable();
        found.dedup();
    }
}
