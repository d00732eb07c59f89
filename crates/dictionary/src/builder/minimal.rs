//! The minimal acyclic automaton of a set of label strings, on many threads.
//!
//! Strings are grouped by their first label. Threads take groups, each with a register of its own,
//! and the registers are then merged. The minimal automaton is unique, so the order does not matter.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::register::{Edge, Labels, Register};
use super::sort::{sort, split};

/// Marks a final state, and comes first. No label has the number 0.
const FINAL: Edge = (0, 0);

/// Strings that share a first label, without it: label numbers as varints, and a zero after each.
pub(crate) type Group = Vec<Vec<u8>>;

impl Register {
    /// The arcs of all states.
    pub(crate) fn arcs(&self) -> impl Iterator<Item = &Edge> {
        self.all_edges().iter().filter(|&&edge| edge != FINAL)
    }

    /// Whether the state is final, and its arcs.
    pub(crate) fn state(&self, state: u32) -> (bool, &[Edge]) {
        let edges = self.edges(state);
        edges
            .strip_prefix(&[FINAL])
            .map_or((false, edges), |arcs| (true, arcs))
    }

    /// Adds the states of `other`, and returns their new numbers.
    fn absorb(&mut self, other: &Self) -> Vec<u32> {
        let (mut numbers, mut edges) = (Vec::with_capacity(other.len()), Vec::new());
        for state in 0..other.len() as u32 {
            let renumber = |&edge: &Edge| match edge {
                FINAL => FINAL,
                (label, target) => (label, numbers[target as usize]),
            };
            edges.clear();
            edges.extend(other.edges(state).iter().map(renumber));
            numbers.push(self.intern(&edges));
        }
        numbers
    }

    /// Returns the state that accepts just the strings of `group`, and how many are distinct.
    fn add_group(&mut self, group: &Group) -> (u32, u64) {
        let mut strings = Vec::new();
        group.iter().for_each(|bytes| split(bytes, 0, &mut strings));
        sort(&mut strings);
        self.add_sorted(
            Labels::Varints,
            strings.iter().map(|&(_, string)| (string, FINAL)),
        )
    }
}

pub(crate) struct Automaton {
    pub(crate) register: Register,
    pub(crate) start: u32,
    pub(crate) strings: u64,
}

/// `groups` is indexed by first label. Group 0 holds the empty string, if there is one.
pub(crate) fn build(groups: Vec<Group>) -> Automaton {
    let size = |group: &Group| group.iter().map(Vec::len).sum::<usize>();
    let mut pending: Vec<_> = (0..)
        .zip(groups)
        .filter(|(_, group)| size(group) > 0)
        .collect();
    pending.sort_by_cached_key(|(_, group)| size(group));
    let pending = Mutex::new(pending);
    let take_largest = || pending.lock().unwrap_or_else(PoisonError::into_inner).pop();
    let work = |_| {
        let mut register = Register::default();
        let added =
            std::iter::from_fn(take_largest).map(|(l, group)| (l, register.add_group(&group)));
        let starts: Vec<_> = added.collect();
        (register, starts)
    };
    let mut shares: Vec<_> = (0..rayon::current_num_threads())
        .into_par_iter()
        .map(work)
        .collect();

    shares.sort_by_key(|(register, _)| register.len());
    let (mut register, mut starts) = shares.pop().unwrap_or_default();
    for (other, more) in shares {
        let numbers = register.absorb(&other);
        starts.extend(
            more.into_iter()
                .map(|(l, (state, n))| (l, (numbers[state as usize], n))),
        );
    }
    starts.sort_unstable();
    let edge = |&(label, (state, _))| if label == 0 { FINAL } else { (label, state) };
    let start = register.intern(&starts.iter().map(edge).collect::<Vec<_>>());
    Automaton {
        register,
        start,
        strings: starts.iter().map(|&(_, (_, count))| count).sum(),
    }
}
