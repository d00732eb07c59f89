//! The minimal acyclic automaton of a set of label strings, in one pass over the sorted strings
//! with an exact register of states (Daciuk, Mihov, Watson and Watson, 2000).
//!
//! Strings are grouped by their first label. Threads take groups, each with a register of its own,
//! and the registers are then merged. The minimal automaton is unique, so the order does not matter.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::sort::sort;
use crate::bytes::{common_prefix, read_varint};
use crate::intern_table::InternTable;

/// A label number and a target. Label 0 marks a final state, and comes first.
pub(in crate::dictionary) type Edge = (u32, u32);
const FINAL: Edge = (0, 0);

/// Strings that share a first label, without it: label numbers as varints, and a zero after each.
pub(in crate::dictionary) type Group = Vec<Vec<u8>>;

/// Distinct states, each after its targets.
#[derive(Default)]
pub(in crate::dictionary) struct Register {
    edges: Vec<Edge>,
    ends: Vec<usize>,
    numbers: InternTable,
}

impl Register {
    pub(in crate::dictionary) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The arcs of all states.
    pub(in crate::dictionary) fn arcs(&self) -> impl Iterator<Item = &Edge> {
        self.edges.iter().filter(|&&edge| edge != FINAL)
    }

    /// Whether the state is final, and its arcs.
    pub(in crate::dictionary) fn state(&self, state: u32) -> (bool, &[Edge]) {
        let edges = self.edges(state);
        edges.strip_prefix(&[FINAL]).map_or((false, edges), |arcs| (true, arcs))
    }

    #[inline]
    pub(in crate::dictionary) fn edges(&self, state: u32) -> &[Edge] {
        let state = state as usize;
        &self.edges[if state == 0 { 0 } else { self.ends[state - 1] }..self.ends[state]]
    }

    #[inline]
    pub(in crate::dictionary) fn intern(&mut self, edges: &[Edge]) -> u32 {
        self.numbers.find(edges, |state| self.edges(state)).unwrap_or_else(|vacancy| {
            self.edges.extend(edges);
            self.ends.push(self.edges.len());
            self.numbers.add(vacancy)
        })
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
        for bytes in group {
            let mut start = 0;
            for end in memchr::memchr_iter(0, bytes) {
                strings.push((0, &bytes[start..end]));
                start = end + 1;
            }
        }
        sort(&mut strings);

        // The states along the last string: their edges so far, and for each but the first, where
        // its edges start and where the label that leads to it ends in the string.
        let (mut edges, mut open) = (Vec::new(), Vec::new());
        let (mut previous, mut distinct) = (None::<&[u8]>, 0);
        for &(_, string) in &strings {
            if previous == Some(string) {
                continue;
            }
            let last = previous.replace(string).unwrap_or_default();
            let shared = common_prefix(last, string);
            self.close(shared, &mut edges, &mut open);
            let mut rest = &string[open.last().map_or(0, |&(_, end)| end)..];
            while let Some(label) = read_varint(&mut rest) {
                edges.push((label as u32, 0));
                open.push((edges.len(), string.len() - rest.len()));
            }
            edges.push(FINAL);
            distinct += 1;
        }
        self.close(0, &mut edges, &mut open);
        (self.intern(&edges), distinct)
    }

    /// Registers the open states that lie past the first `shared` bytes.
    #[inline]
    fn close(&mut self, shared: usize, edges: &mut Vec<Edge>, open: &mut Vec<(usize, usize)>) {
        while let Some((start, _)) = open.pop_if(|&mut (_, end)| end > shared) {
            edges[start - 1].1 = self.intern(&edges[start..]);
            edges.truncate(start);
        }
    }
}

pub(in crate::dictionary) struct Automaton {
    pub(in crate::dictionary) register: Register,
    pub(in crate::dictionary) start: u32,
    pub(in crate::dictionary) strings: u64,
}

/// `groups` is indexed by first label. Group 0 holds the empty string, if there is one.
pub(in crate::dictionary) fn build(groups: Vec<Group>) -> Automaton {
    let size = |group: &Group| group.iter().map(Vec::len).sum::<usize>();
    let mut pending: Vec<_> = (0..).zip(groups).filter(|(_, group)| size(group) > 0).collect();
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
    let mut shares: Vec<_> = (0..rayon::current_num_threads()).into_par_iter().map(work).collect();

    shares.sort_by_key(|(register, _)| register.len());
    let (mut register, mut starts) = shares.pop().unwrap_or_default();
    for (other, more) in shares {
        let numbers = register.absorb(&other);
        starts.extend(more.into_iter().map(|(l, (state, n))| (l, (numbers[state as usize], n))));
    }
    starts.sort_unstable();
    let edge = |&(label, (state, _))| if label == 0 { FINAL } else { (label, state) };
    let start = register.intern(&starts.iter().map(edge).collect::<Vec<_>>());
    Automaton { register, start, strings: starts.iter().map(|&(_, (_, count))| count).sum() }
}
