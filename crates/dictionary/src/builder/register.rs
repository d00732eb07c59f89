//! The minimal acyclic automaton of sorted strings, in one pass with an exact register of states
//! (Daciuk, Mihov, Watson and Watson, 2000).

use super::sort::chunk_at;
use crate::bytes::{common_prefix, read_varint};
use ntvit_text::intern::InternTable;

/// A label and a target.
pub(crate) type Edge = (u32, u32);

/// How a string spells its labels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Labels {
    Bytes,
    Varints,
}

impl Labels {
    /// Whether a label starts, or the string ends, at `at`.
    #[inline(always)]
    fn is_boundary(self, string: &[u8], at: usize) -> bool {
        self == Self::Bytes || at == 0 || string[at - 1] < 0x80
    }

    #[inline(always)]
    fn boundary_up_to(self, string: &[u8], mut at: usize) -> usize {
        while !self.is_boundary(string, at) {
            at -= 1;
        }
        at
    }

    /// The label that starts at `at`, and where it ends.
    #[inline(always)]
    fn read(self, string: &[u8], at: usize) -> (u32, usize) {
        if self.is_boundary(string, at + 1) {
            return (string[at].into(), at + 1);
        }
        let mut rest = &string[at..];
        (
            read_varint(&mut rest).unwrap_or(0) as u32,
            string.len() - rest.len(),
        )
    }
}

/// With its length, an ending fits 64 bits.
const MAX_ENDING_BYTES: usize = 7;
const ENDING_CACHE_BITS: u32 = 13;

/// The state that accepts just one short string.
#[derive(Clone, Copy)]
struct Ending {
    bytes_and_length: u64,
    /// The target of the string's last edge.
    value: u32,
    state: u32,
}

/// Distinct states, each after its targets.
#[derive(Default)]
pub(crate) struct Register {
    edges: Vec<Edge>,
    ends: Vec<usize>,
    numbers: InternTable,
    /// A direct-mapped cache. Most states that a word adds are its ending, which many others have.
    endings: Vec<Option<Ending>>,
}

impl Register {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn all_edges(&self) -> &[Edge] {
        &self.edges
    }

    #[inline]
    pub(crate) fn edges(&self, state: u32) -> &[Edge] {
        let state = state as usize;
        &self.edges[if state == 0 { 0 } else { self.ends[state - 1] }..self.ends[state]]
    }

    #[inline]
    pub(super) fn intern(&mut self, edges: &[Edge]) -> u32 {
        self.numbers
            .find(edges, |state| self.edges(state))
            .unwrap_or_else(|vacancy| {
                self.edges.extend(edges);
                self.ends.push(self.edges.len());
                self.numbers.add(vacancy)
            })
    }

    /// Returns the state that accepts just `strings`, and how many are distinct. They come in order,
    /// each with the edge that marks its end; all those edges have one label.
    #[inline(always)]
    pub(crate) fn add_sorted<'s>(
        &mut self,
        labels: Labels,
        mut strings: impl Iterator<Item = (&'s [u8], Edge)>,
    ) -> (u32, u64) {
        self.endings.resize(1 << ENDING_CACHE_BITS, None);
        // The states that the string shares with a neighbour: their edges so far, and for each but
        // the first, where its edges start and where the label that leads to it ends in the string.
        let (mut edges, mut open) = (Vec::new(), Vec::new());
        let (mut next, mut distinct) = (strings.next(), 0);
        while let Some((string, last)) = next {
            next = strings.next();
            let shared = next.map_or(0, |(next, _)| common_prefix(string, next));
            if shared == string.len() && next.is_some_and(|(next, _)| next.len() == shared) {
                continue;
            }
            let shared = labels.boundary_up_to(string, shared);
            let mut at = open.last().map_or(0, |&(_, end)| end);
            while at < shared {
                let label;
                (label, at) = labels.read(string, at);
                edges.push((label, 0));
                open.push((edges.len(), at));
            }
            edges.push(if at == string.len() {
                last
            } else {
                let (label, at) = labels.read(string, at);
                (label, self.add_tail(labels, string, at, last))
            });
            while let Some(&(start, end)) = open.last()
                && end > shared
            {
                edges[start - 1].1 = self.intern(&edges[start..]);
                edges.truncate(start);
                open.pop();
            }
            distinct += 1;
        }
        (self.intern(&edges), distinct)
    }

    /// The state that accepts just `string` from `start` on.
    #[inline(always)]
    fn add_tail(&mut self, labels: Labels, string: &[u8], start: usize, last: Edge) -> u32 {
        let mut cut = start.max(string.len().saturating_sub(MAX_ENDING_BYTES));
        while !labels.is_boundary(string, cut) {
            cut += 1;
        }
        let bytes_and_length = chunk_at(string, cut) | (string.len() - cut) as u64;
        let hash = (bytes_and_length.swap_bytes() ^ u64::from(last.1) << 24)
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let place = (hash >> (u64::BITS - ENDING_CACHE_BITS)) as usize;
        let state = match self.endings[place] {
            Some(known) if (known.bytes_and_length, known.value) == (bytes_and_length, last.1) => {
                known.state
            }
            _ => {
                let end = self.intern(&[last]);
                let state = self.add_chain(labels, &string[cut..], end);
                self.endings[place] = Some(Ending {
                    bytes_and_length,
                    value: last.1,
                    state,
                });
                state
            }
        };
        if cut == start {
            state
        } else {
            self.add_chain(labels, &string[start..cut], state)
        }
    }

    /// The state whose only path reads `string` and leads to `target`.
    fn add_chain(&mut self, labels: Labels, string: &[u8], mut target: u32) -> u32 {
        let mut at = string.len();
        while at > 0 {
            at = labels.boundary_up_to(string, at - 1);
            target = self.intern(&[(labels.read(string, at).0, target)]);
        }
        target
    }
}
