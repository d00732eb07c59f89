//! The minimal acyclic automaton of a set of label strings, built on many threads.
//!
//! The strings are grouped by their first label, so that all pairs that start with `s:s` are one
//! group. Each thread takes group after group, sorts it, and adds it to a *register* of its own,
//! which keeps each distinct state once (`register.rs`). The registers are then merged, and a start
//! state joins the groups. The minimal automaton is unique, so it does not matter which thread took
//! which group.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::register::{AddedStrings, Edge, LabelCoding, MarkedString, Register};
use super::shared_labels::NO_LABEL;
use super::sort::{sort_strings, split_strings};

/// The byte after each string of a group. It is the varint of [`NO_LABEL`], and no other varint
/// contains this byte.
pub(crate) const END_OF_STRING: u8 = 0;

/// A final state has this as its first edge.
const FINAL_MARK: Edge = Edge {
    label: NO_LABEL,
    target: 0,
};

/// The strings that share a first label, without that label, in any number of buffers. A string is
/// its label numbers as varints, and then [`END_OF_STRING`].
pub(crate) type StringGroup = Vec<Vec<u8>>;

/// A minimal automaton whose labels are numbers.
pub(crate) struct LabelAutomaton {
    register: Register,
    pub(super) start: u32,
    /// How many distinct strings it accepts.
    pub(super) string_count: u64,
}

impl LabelAutomaton {
    pub(super) fn state_count(&self) -> usize {
        self.register.len()
    }

    /// The arcs of all states together.
    pub(crate) fn all_arcs(&self) -> impl Iterator<Item = &Edge> {
        let edges = self.register.all_edges().iter();
        edges.filter(|&&edge| edge != FINAL_MARK)
    }

    #[inline]
    pub(super) fn is_final(&self, state: u32) -> bool {
        self.register.edges(state).first() == Some(&FINAL_MARK)
    }

    #[inline]
    pub(super) fn arcs(&self, state: u32) -> &[Edge] {
        match self.register.edges(state) {
            [FINAL_MARK, arcs @ ..] => arcs,
            arcs => arcs,
        }
    }
}

/// Builds the automaton of `groups`, which are indexed by their first label. The group at
/// [`NO_LABEL`] holds the empty string, if there is one.
pub(crate) fn build(groups: Vec<StringGroup>) -> LabelAutomaton {
    let queue = GroupQueue::new(groups);
    let mut shares: Vec<ThreadShare> = (0..rayon::current_num_threads())
        .into_par_iter()
        .map(|_| ThreadShare::take_from(&queue))
        .collect();

    // Merging takes time for each state that moves, so the largest register stays where it is.
    shares.sort_by_key(|share| share.register.len());
    let mut merged = shares.pop().unwrap_or_default();
    for share in shares {
        merged.absorb(share);
    }
    merged.into_automaton()
}

/// The groups that no thread has taken yet, each with the number of its first label.
struct GroupQueue(Mutex<Vec<(u32, StringGroup)>>);

impl GroupQueue {
    fn new(groups: Vec<StringGroup>) -> Self {
        let mut groups: Vec<(u32, StringGroup)> = (0..).zip(groups).collect();
        groups.retain(|(_, group)| size_in_bytes(group) > 0);
        groups.sort_by_cached_key(|(_, group)| size_in_bytes(group));
        Self(Mutex::new(groups))
    }

    /// The largest group goes first, so that no thread starts a long one when the others are done.
    fn take_largest(&self) -> Option<(u32, StringGroup)> {
        let mut groups = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        groups.pop()
    }
}

fn size_in_bytes(group: &StringGroup) -> usize {
    group.iter().map(Vec::len).sum()
}

/// The groups that one thread has minimised.
#[derive(Default)]
struct ThreadShare {
    register: Register,
    groups: Vec<MinimisedGroup>,
}

struct MinimisedGroup {
    first_label: u32,
    /// The rest of the group's strings, after that label.
    strings: AddedStrings,
}

impl ThreadShare {
    /// Minimises groups until `queue` is empty.
    fn take_from(queue: &GroupQueue) -> Self {
        let mut share = Self::default();
        while let Some((first_label, group)) = queue.take_largest() {
            let strings = add_group(&mut share.register, &group);
            share.groups.push(MinimisedGroup {
                first_label,
                strings,
            });
        }
        share
    }

    /// Takes over the states and groups of `other`. States that both have become one.
    fn absorb(&mut self, other: Self) {
        let mut new_numbers = Vec::with_capacity(other.register.len());
        let mut edges = Vec::new();
        // Each state comes after its targets, so those have their new numbers already.
        for state in other.register.states() {
            edges.clear();
            edges.extend_from_slice(other.register.edges(state));
            for edge in &mut edges {
                if *edge != FINAL_MARK {
                    edge.target = new_numbers[edge.target as usize];
                }
            }
            new_numbers.push(self.register.intern(&edges));
        }
        for mut group in other.groups {
            group.strings.state = new_numbers[group.strings.state as usize];
            self.groups.push(group);
        }
    }

    /// Adds the start state, with an arc to each group.
    fn into_automaton(mut self) -> LabelAutomaton {
        self.groups.sort_unstable_by_key(|group| group.first_label);
        let mut start_edges = Vec::new();
        let mut string_count = 0;
        for group in &self.groups {
            start_edges.push(match group.first_label {
                NO_LABEL => FINAL_MARK,
                label => Edge {
                    label,
                    target: group.strings.state,
                },
            });
            string_count += group.strings.count;
        }
        LabelAutomaton {
            start: self.register.intern(&start_edges),
            register: self.register,
            string_count,
        }
    }
}

/// Sorts the strings of `group`, and adds their automaton to `register`.
fn add_group(register: &mut Register, group: &StringGroup) -> AddedStrings {
    let mut strings = Vec::new();
    for buffer in group {
        split_strings(buffer, END_OF_STRING, &mut strings);
    }
    sort_strings(&mut strings);
    let marked_strings = strings.iter().map(|string| MarkedString {
        bytes: string.bytes,
        end_mark: FINAL_MARK,
    });
    register.add_sorted(LabelCoding::Varints, marked_strings)
}
