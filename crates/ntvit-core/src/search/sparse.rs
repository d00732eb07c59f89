//! The paper's search: only the nodes reached, taken in order of their pointer's sum.

use super::matcher::{Matcher, Move};
use super::nodes::{GOLDEN_RATIO, Keys, PrefixWeights, try_reserve, try_resize};
use super::pattern::Cursor;
use crate::error::SearchError;
use crate::ids::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

#[derive(Clone, Copy, Debug)]
pub(super) struct Node<W> {
    pub(super) pointer_key: u64,
    pub(super) state: StateId,
    /// Whether it waits in a bucket.
    queued: bool,
    pub(super) weight: W,
}

const VACANT: u32 = u32::MAX;
const FIRST_TABLE_SIZE: usize = 1024;

#[derive(Clone, Debug)]
pub(super) struct Sparse<W> {
    pub(super) nodes: Vec<Node<W>>,
    /// Each node's pointer.
    pointers: Vec<u32>,
    /// Open addressing from a node's key to its number.
    table: Vec<u32>,
    /// A key's hash is shifted down this far to give its place in the table.
    shift: u32,
    /// Whether equal keys mean equal nodes.
    exact_keys: bool,
    /// A ring of queues, one for each pointer sum that a transition can reach from the current one.
    /// Sums are small integers, so this does the work of the paper's heap.
    buckets: Vec<Vec<u32>>,
    pointer: Vec<u32>,
    candidates: Vec<u32>,
}

impl<W> Default for Sparse<W> {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            pointers: Vec::new(),
            table: Vec::new(),
            shift: 0,
            exact_keys: true,
            buckets: Vec::new(),
            pointer: Vec::new(),
            candidates: Vec::new(),
        }
    }
}

impl<W: PathSemiring> Sparse<W> {
    /// Gives every reachable node its best prefix weight.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        matcher: &Matcher<W>,
        initial: &[(StateId, W)],
        inputs: &[&[Symbol]],
        keys: &Keys,
        limit: usize,
    ) -> Result<(), SearchError> {
        let arity = inputs.len();
        let ring = self.start(matcher, initial, arity, keys)?;
        let mut pointer = std::mem::take(&mut self.pointer);
        let mut candidates = std::mem::take(&mut self.candidates);
        let mut turns = 0;
        for sum in 0..=inputs.iter().map(|input| input.len()).sum() {
            let mut place = 0;
            while let Some(&number) = self.buckets[sum & ring].get(place) {
                place += 1;
                let mut room = Ok(());
                self.nodes[number as usize].queued = false;
                let source = self.nodes[number as usize];
                let pointer = &mut pointer[..arity];
                pointer.copy_from_slice(self.pointer(number as usize, arity));
                let cursor = Cursor { inputs, pointer };
                matcher.for_each_match(
                    source.state,
                    cursor,
                    &mut candidates,
                    #[inline(always)]
                    |step| {
                        if room.is_err() {
                            return;
                        }
                        let key = source
                            .pointer_key
                            .wrapping_add(keys.deltas[step.shape as usize]);
                        let advance = matcher.advance(step.shape, arity);
                        let moved = cursor.pointer.iter().zip(advance).map(|(at, by)| at + by);
                        let bucket = (sum + step.length as usize) & ring;
                        self.relax(key, moved, step, source.weight.times(step.weight), bucket);
                        if self.nodes.len() >= self.table.len() / 2 {
                            room = self.grow_table(2 * self.table.len(), arity);
                        }
                    },
                );
                room?;
                if self.nodes.len().max(turns + place) > limit {
                    return Err(SearchError::OverLimit(limit));
                }
            }
            turns += place;
            self.buckets[sum & ring].clear();
        }
        (self.pointer, self.candidates) = (pointer, candidates);
        Ok(())
    }

    #[inline(always)]
    pub(super) fn pointer(&self, node: usize, arity: usize) -> &[u32] {
        &self.pointers[node * arity..][..arity]
    }

    /// Makes the initial node set, and returns the mask of the ring of buckets.
    fn start(
        &mut self,
        matcher: &Matcher<W>,
        initial: &[(StateId, W)],
        arity: usize,
        keys: &Keys,
    ) -> Result<usize, SearchError> {
        self.exact_keys = keys.total.is_some();
        let ring_size = (matcher.longest_move + 1).next_power_of_two();
        if self.buckets.len() < ring_size {
            self.buckets.resize_with(ring_size, Vec::new);
        }
        self.buckets[..ring_size].iter_mut().for_each(Vec::clear);
        self.pointer.resize(arity, 0);

        // The last search is the best guess at the size of this one.
        let expected = self
            .nodes
            .len()
            .min(keys.total.unwrap_or(u64::MAX) as usize);
        self.nodes.clear();
        self.nodes
            .extend(initial.iter().map(|&(state, weight)| Node {
                pointer_key: 0,
                state,
                queued: true,
                weight,
            }));
        self.pointers.clear();
        self.pointers.resize(initial.len() * arity, 0);
        self.buckets[0].extend(0..initial.len() as u32);
        self.grow_table(expected.max(initial.len()) * 4, arity)?;
        Ok(ring_size - 1)
    }

    /// Offers a prefix to a node. An ε-transition that improves a node which has had its turn
    /// re-includes it in the current bucket.
    #[inline(always)]
    fn relax(
        &mut self,
        pointer_key: u64,
        pointer: impl ExactSizeIterator<Item = u32> + Clone,
        step: &Move<W>,
        weight: W,
        bucket: usize,
    ) {
        let state = step.target;
        match self.probe(pointer_key, pointer.clone(), state) {
            Ok(number) => {
                let node = &mut self.nodes[number];
                if !node.queued && weight.is_better_than(node.weight) {
                    node.queued = true;
                    self.buckets[bucket].push(number as u32);
                }
                node.weight = node.weight.plus(weight);
            }
            Err(vacancy) => {
                let number = self.nodes.len() as u32;
                self.table[vacancy] = number;
                self.nodes.push(Node {
                    pointer_key,
                    state,
                    queued: true,
                    weight,
                });
                pointer.for_each(|at| self.pointers.push(at));
                self.buckets[bucket].push(number);
            }
        }
    }

    /// The node's number, or else the place in the table where it belongs.
    #[inline(always)]
    fn probe(
        &self,
        pointer_key: u64,
        pointer: impl ExactSizeIterator<Item = u32> + Clone,
        state: StateId,
    ) -> Result<usize, usize> {
        let mut place = self.home(pointer_key, state);
        loop {
            let number = self.table[place] as usize;
            let Some(node) = self.nodes.get(number) else {
                return Err(place);
            };
            if node.pointer_key == pointer_key
                && node.state == state
                && (self.exact_keys
                    || pointer
                        .clone()
                        .eq(self.pointer(number, pointer.len()).iter().copied()))
            {
                return Ok(number);
            }
            place = (place + 1) & (self.table.len() - 1);
        }
    }

    #[inline(always)]
    fn home(&self, pointer_key: u64, state: StateId) -> usize {
        (pointer_key
            .wrapping_add(state.0.into())
            .wrapping_mul(GOLDEN_RATIO)
            >> self.shift) as usize
    }

    /// Fibonacci hashing spreads the nearly consecutive keys of a trellis evenly.
    #[inline(never)]
    fn grow_table(&mut self, size: usize, arity: usize) -> Result<(), SearchError> {
        let size = size.max(FIRST_TABLE_SIZE).next_power_of_two();
        self.shift = u64::BITS - size.ilog2();
        self.table.clear();
        try_resize(&mut self.table, size, VACANT)?;
        try_reserve(&mut self.nodes, size / 2)?;
        try_reserve(&mut self.pointers, size / 2 * arity)?;
        for (number, node) in self.nodes.iter().enumerate() {
            let mut place = self.home(node.pointer_key, node.state);
            while self.table[place] != VACANT {
                place = (place + 1) & (self.table.len() - 1);
            }
            self.table[place] = number as u32;
        }
        Ok(())
    }
}

impl<W: PathSemiring> PrefixWeights<W> for Sparse<W> {
    fn node_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    fn find(&self, pointer_key: u64, pointer: &[u32], state: StateId) -> Option<(usize, W)> {
        let number = self
            .probe(pointer_key, pointer.iter().copied(), state)
            .ok()?;
        Some((number, self.nodes[number].weight))
    }
}
