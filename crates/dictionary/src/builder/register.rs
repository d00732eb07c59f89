//! The minimal acyclic automaton of sorted strings, in one pass (Daciuk, Mihov, Watson and Watson,
//! 2000). Both the transducer and the indexes are built with it.
//!
//! The *register* keeps each distinct state once, as the list of its edges. A state is registered
//! only when all its targets are, so two states that accept the same strings have equal lists and
//! become one. In sorted input, a state is complete as soon as the next string no longer passes
//! through it. Until then it is *open*. Between `walked` and `walks`, the open states are those
//! along `walk`.
//!
//! A state has no flag for being final. The caller gives an *end mark* instead: an edge with a
//! label that no string has, whose target may be any value.
//!
//! The crate `ntvit-export` has a simpler form of this algorithm. The simpler form takes labels of
//! any type, and must work without the builder. This file reads labels straight from packed bytes
//! and caches endings, because it takes much of the time of every build.

use std::ops::Range;

use ntvit_core::hash::scatter;
use ntvit_text::intern::InternTable;
use ntvit_text::stem::common_prefix_of_bytes;

use super::sort::eight_bytes_from;
use crate::bytes::{VARINT_CONTINUES, read_varint};

/// The last bytes of a string, up to so many, are its *ending*. With its length in one more byte,
/// an ending fits a `u64`.
const MAX_ENDING_BYTES: usize = 7;
/// The cache of endings has 2¹³ slots. The number is set by hand: more slots would find more
/// endings, but fit the processor's cache less well.
const ENDING_CACHE_BITS: u32 = 13;
/// An ending is hashed together with its *value*, the target of its end mark. The value is first
/// shifted by this many bits, to keep it clear of the ending's first bytes.
const ENDING_VALUE_SHIFT: u32 = 24;

/// An arc or an end mark of a state.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    pub(crate) label: u32,
    /// The number of a state, or for an end mark any value.
    pub(crate) target: u32,
}

/// A string for the automaton to accept.
#[derive(Clone, Copy)]
pub(crate) struct MarkedString<'s> {
    pub(crate) bytes: &'s [u8],
    /// The edge that the state at its end gets. All strings must have the same label here.
    pub(crate) end_mark: Edge,
}

/// A set of strings that has been added to a register.
#[derive(Clone, Copy)]
pub(crate) struct AddedStrings {
    /// The state that accepts just those strings.
    pub(crate) state: u32,
    /// How many of them are distinct.
    pub(crate) count: u64,
}

/// How the bytes of a string spell its labels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LabelCoding {
    /// Each byte is a label.
    Bytes,
    /// Each varint is a label.
    Varints,
}

impl LabelCoding {
    /// Whether a label starts, or the string ends, at `offset`.
    #[inline(always)]
    fn is_boundary(self, string: &[u8], offset: usize) -> bool {
        self == Self::Bytes || offset == 0 || string[offset - 1] < VARINT_CONTINUES
    }

    #[inline(always)]
    fn boundary_at_or_before(self, string: &[u8], mut offset: usize) -> usize {
        while !self.is_boundary(string, offset) {
            offset -= 1;
        }
        offset
    }

    #[inline(always)]
    fn boundary_at_or_after(self, string: &[u8], mut offset: usize) -> usize {
        while !self.is_boundary(string, offset) {
            offset += 1;
        }
        offset
    }

    /// Returns the label that starts at `offset`, and where it ends.
    #[inline(always)]
    fn read(self, string: &[u8], offset: usize) -> (u32, usize) {
        if self.is_boundary(string, offset + 1) {
            return (u32::from(string[offset]), offset + 1);
        }
        let mut rest = &string[offset..];
        let label = read_varint(&mut rest).unwrap_or(0) as u32;
        (label, string.len() - rest.len())
    }
}

/// An open state other than the first. The edges of all open states share one stack, on which the
/// edge that leads to this state stands just before its own.
#[derive(Clone, Copy)]
struct UnfinishedState {
    /// Where its edges start on that stack.
    edges_start: usize,
    /// How many bytes of the string lead to it.
    depth: usize,
}

/// An entry of the cache of endings.
#[derive(Clone, Copy)]
struct CachedEnding {
    /// The bytes of the ending from the highest byte down, and their number in the lowest.
    bytes_and_length: u64,
    /// The target of the end mark after it.
    value: u32,
    /// The state that accepts just this ending.
    state: u32,
}

/// Distinct states, numbered so that each comes after its targets.
#[derive(Default)]
pub(crate) struct Register {
    /// The edges of all states, one state after the other.
    edges: Vec<Edge>,
    /// Where the edges of each state end.
    edge_ends: Vec<usize>,
    state_numbers: InternTable,
    /// A direct-mapped cache. The states after a word parts from its sorted neighbours mostly spell
    /// an ending that many other words have, such as `-ungen`. One hit here saves finding each of
    /// those states in `state_numbers`.
    endings: Vec<Option<CachedEnding>>,
}

impl Register {
    /// The number of states.
    pub(crate) fn len(&self) -> usize {
        self.edge_ends.len()
    }

    /// The numbers of all states.
    pub(crate) fn states(&self) -> Range<u32> {
        0..self.len() as u32
    }

    /// The edges of all states together.
    pub(super) fn all_edges(&self) -> &[Edge] {
        &self.edges
    }

    #[inline]
    pub(crate) fn edges(&self, state: u32) -> &[Edge] {
        let state = state as usize;
        let start = match state {
            0 => 0,
            _ => self.edge_ends[state - 1],
        };
        &self.edges[start..self.edge_ends[state]]
    }

    /// Returns the state with just these edges, which is added if it is new.
    #[inline]
    pub(super) fn intern(&mut self, edges: &[Edge]) -> u32 {
        match self.state_numbers.find(edges, |state| self.edges(state)) {
            Ok(state) => state,
            Err(vacancy) => {
                self.edges.extend(edges);
                self.edge_ends.push(self.edges.len());
                self.state_numbers.add(vacancy)
            }
        }
    }

    /// Adds the automaton of `strings`, which come in sorted order and may repeat.
    ///
    /// It looks one string ahead. So it opens only the states that the next string will share, and
    /// registers the rest of each string at once. It is inlined so that `coding` is a constant.
    #[inline(always)]
    pub(crate) fn add_sorted<'s>(
        &mut self,
        coding: LabelCoding,
        mut strings: impl Iterator<Item = MarkedString<'s>>,
    ) -> AddedStrings {
        self.endings.resize(1 << ENDING_CACHE_BITS, None);
        let mut open_edges: Vec<Edge> = Vec::new();
        let mut open_states: Vec<UnfinishedState> = Vec::new();
        let mut count = 0;
        let mut next_string = strings.next();
        while let Some(string) = next_string {
            next_string = strings.next();
            let mut shared_bytes = 0;
            if let Some(next) = next_string {
                shared_bytes = common_prefix_of_bytes(string.bytes, next.bytes);
                let is_repeated =
                    shared_bytes == string.bytes.len() && shared_bytes == next.bytes.len();
                if is_repeated {
                    continue;
                }
            }
            let shared_depth = coding.boundary_at_or_before(string.bytes, shared_bytes);
            count += 1;

            // The states that this string shares with the one before are open already.
            let mut depth = open_states.last().map_or(0, |state| state.depth);
            while depth < shared_depth {
                let (label, label_end) = coding.read(string.bytes, depth);
                depth = label_end;
                // The target is filled in when the state is closed.
                open_edges.push(Edge { label, target: 0 });
                open_states.push(UnfinishedState {
                    edges_start: open_edges.len(),
                    depth,
                });
            }
            open_edges.push(self.edge_to_rest(coding, string, depth));

            // The states that the next string does not share are complete, since no later string
            // passes through them either.
            while let Some(&state) = open_states.last()
                && state.depth > shared_depth
            {
                let number = self.intern(&open_edges[state.edges_start..]);
                open_edges[state.edges_start - 1].target = number;
                open_edges.truncate(state.edges_start);
                open_states.pop();
            }
        }
        AddedStrings {
            state: self.intern(&open_edges),
            count,
        }
    }

    /// Returns the edge by which `string` leaves the state at `depth`, and registers all the states
    /// after that. No neighbour of the string passes through them.
    #[inline(always)]
    fn edge_to_rest(
        &mut self,
        coding: LabelCoding,
        string: MarkedString<'_>,
        depth: usize,
    ) -> Edge {
        let bytes = string.bytes;
        if depth == bytes.len() {
            return string.end_mark;
        }
        let (label, rest_start) = coding.read(bytes, depth);
        let earliest_ending = rest_start.max(bytes.len().saturating_sub(MAX_ENDING_BYTES));
        let ending_start = coding.boundary_at_or_after(bytes, earliest_ending);
        let mut target = self.add_ending(coding, string, ending_start);
        if ending_start != rest_start {
            target = self.add_chain(coding, &bytes[rest_start..ending_start], target);
        }
        Edge { label, target }
    }

    /// Returns the state that accepts just `string` from `start` on, from the cache if possible.
    #[inline(always)]
    fn add_ending(&mut self, coding: LabelCoding, string: MarkedString<'_>, start: usize) -> u32 {
        let length = string.bytes.len() - start;
        let bytes_and_length = eight_bytes_from(string.bytes, start) | length as u64;
        let value = string.end_mark.target;
        let slot = ending_slot(bytes_and_length, value);
        if let Some(cached) = self.endings[slot]
            && cached.bytes_and_length == bytes_and_length
            && cached.value == value
        {
            return cached.state;
        }
        let last_state = self.intern(&[string.end_mark]);
        let state = self.add_chain(coding, &string.bytes[start..], last_state);
        self.endings[slot] = Some(CachedEnding {
            bytes_and_length,
            value,
            state,
        });
        state
    }

    /// Returns the state whose only path reads `string` and leads to `target`. It registers the
    /// states from the last to the first.
    fn add_chain(&mut self, coding: LabelCoding, string: &[u8], mut target: u32) -> u32 {
        let mut offset = string.len();
        while offset > 0 {
            offset = coding.boundary_at_or_before(string, offset - 1);
            let (label, _) = coding.read(string, offset);
            target = self.intern(&[Edge { label, target }]);
        }
        target
    }
}

/// The place of an ending in the cache.
#[inline(always)]
fn ending_slot(bytes_and_length: u64, value: u32) -> usize {
    // Scattering carries bits only upwards, so the bytes are first moved to the low end.
    let key = bytes_and_length.swap_bytes() ^ (u64::from(value) << ENDING_VALUE_SHIFT);
    (scatter(key) >> (u64::BITS - ENDING_CACHE_BITS)) as usize
}
