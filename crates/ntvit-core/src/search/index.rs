//! The transitions of wide states, indexed by the symbols that their labels want.
//!
//! A *wide* state has many transitions, as the first state of a lexicon has one for each letter.
//! Trying them all at every position in the input would be slow.
//!
//! Labels that have fixed symbols at the same places of the input form a *group*. For example, `ch`
//! and `sh` are in one group, `c` is in another, and the any-symbol `?`, which fixes nothing, is in
//! a third. The input's symbols at a group's places are hashed, and one look-up finds the
//! transitions that want those symbols. So a state costs one look-up for each group, however many
//! transitions it has.

use std::hash::Hasher;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHasher};

use super::cursor::{InputCursor, Lookahead};
use super::pattern::LabelPattern;
use crate::machine::{Machine, StateId, TransitionId};
use crate::semiring::Semiring;
use crate::symbol::Symbol;

/// A state with more transitions than this is wide. The number was set by hand: it weighs trying
/// each transition against the hashing and sorting that the index needs.
pub(super) const MAX_UNINDEXED_TRANSITIONS: usize = 8;

/// A group of labels that have fixed symbols at the same places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct LabelGroupId(u32);

/// Finds the few transitions of a wide state that may match at a pointer.
#[derive(Clone, Debug, Default)]
pub(super) struct TransitionIndex {
    /// For each group, the places where its labels have fixed symbols.
    group_places: Vec<Vec<Lookahead>>,
    /// For each wide state, the groups that occur among its labels.
    state_groups: FxHashMap<StateId, Vec<LabelGroupId>>,
    /// For each [`fingerprint`], the part of `transitions` that has it.
    ranges: FxHashMap<u64, Range<u32>>,
    /// The transitions of all wide states, sorted by fingerprint.
    transitions: Vec<TransitionId>,
}

impl TransitionIndex {
    /// Indexes the wide states of `machine`. `patterns` has the pattern of each of its labels.
    pub(super) fn new<W: Semiring>(machine: &Machine<W>, patterns: &[LabelPattern]) -> Self {
        let mut index = Self::default();
        let mut group_ids = FxHashMap::default();
        // Many transitions share a label, so its group is worked out only once.
        let mut label_groups = vec![None; patterns.len()];
        let mut fingerprinted = Vec::new();
        for state in machine.states() {
            let outgoing = machine.outgoing_numbers(state);
            if outgoing.len() <= MAX_UNINDEXED_TRANSITIONS {
                continue;
            }
            let mut groups = Vec::new();
            for number in outgoing {
                let label = machine.stored_transitions()[number as usize].label;
                let pattern = &patterns[label.index()];
                let group = *label_groups[label.index()]
                    .get_or_insert_with(|| index.group_of(pattern, &mut group_ids));
                groups.push(group);

                let symbols = pattern.fixed_symbols().map(|(_, symbol)| Some(symbol));
                if let Some(hash) = fingerprint(state, group, symbols) {
                    fingerprinted.push((hash, TransitionId(number)));
                }
            }
            groups.sort_unstable();
            groups.dedup();
            groups.shrink_to_fit();
            index.state_groups.insert(state, groups);
        }
        index.store_by_fingerprint(fingerprinted);
        index
    }

    /// The group of `pattern`. It is added to the index and to `group_ids` if it is new.
    fn group_of(
        &mut self,
        pattern: &LabelPattern,
        group_ids: &mut FxHashMap<Vec<Lookahead>, LabelGroupId>,
    ) -> LabelGroupId {
        let places = pattern.fixed_symbols().map(|(place, _)| place).collect();
        *group_ids.entry(places).or_insert_with_key(|places| {
            let group = LabelGroupId(self.group_places.len() as u32);
            self.group_places.push(places.clone());
            group
        })
    }

    /// Stores the transitions so that those with the same fingerprint lie side by side.
    fn store_by_fingerprint(&mut self, mut fingerprinted: Vec<(u64, TransitionId)>) {
        fingerprinted.sort_unstable();
        for alike in fingerprinted.chunk_by(|(hash, _), (next_hash, _)| hash == next_hash) {
            let (hash, _) = alike[0];
            let start = self.transitions.len() as u32;
            self.transitions.extend(alike.iter().map(|&(_, id)| id));
            let end = self.transitions.len() as u32;
            self.ranges.insert(hash, start..end);
        }
    }

    /// Fills `candidates`, in transition order, with the transitions of the wide `state` that may
    /// match at `cursor`. `outgoing` has the numbers of all the state's transitions.
    pub(super) fn find_candidates(
        &self,
        state: StateId,
        outgoing: Range<u32>,
        cursor: InputCursor<'_>,
        candidates: &mut Vec<TransitionId>,
    ) {
        candidates.clear();
        for &group in &self.state_groups[&state] {
            let places = &self.group_places[group.0 as usize];
            let symbols = places.iter().map(|&place| cursor.peek(place));
            let Some(hash) = fingerprint(state, group, symbols) else {
                continue;
            };
            let Some(range) = self.ranges.get(&hash) else {
                continue;
            };
            for &id in &self.transitions[range.start as usize..range.end as usize] {
                // Fingerprints can collide, so the range may hold transitions of other states.
                if outgoing.contains(&id.0) {
                    candidates.push(id);
                }
            }
        }
        candidates.sort_unstable();
        // A collision between two groups of this state finds a transition twice.
        candidates.dedup();
    }
}

/// Hashes a state, a group and the symbols at the group's places. It returns `None` if a symbol is
/// missing because the input ends before its place.
fn fingerprint(
    state: StateId,
    group: LabelGroupId,
    symbols: impl Iterator<Item = Option<Symbol>>,
) -> Option<u64> {
    let mut hasher = FxHasher::default();
    hasher.write_u32(state.0);
    hasher.write_u32(group.0);
    for symbol in symbols {
        hasher.write_u32(symbol?.0);
    }
    Some(hasher.finish())
}
