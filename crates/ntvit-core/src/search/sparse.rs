//! The forward pass for any machine: the search of Kempe (2006, section 4), which makes only the
//! nodes that the input reaches, and finds them again through a hash table.
//!
//! A node has its *turn* when its transitions are followed. All its prefixes must be known by then,
//! which holds if nodes are taken in order of their reading pointer's sum. The paper keeps a heap
//! for that. Sums are small integers, so a queue for each sum, a *bucket*, does the same in
//! constant time. Only the next few sums can have nodes waiting, so the buckets are reused as a
//! ring.
//!
//! An ε-transition leads to a node with the same sum, which may have had its turn already. If it
//! improves that node, the node is *re-included* in the bucket for another turn (section 3.3).
//!
//! `search/mod.rs` defines the other terms, and `keys.rs` the *key*, a number for each pointer.

use super::cursor::{InputCursor, final_pointer_sum};
use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::storage::{
    PrefixWeights, Probe, ReachedNode, VACANT, hash_shift, home_slot, next_slot, try_reserve,
    try_resize,
};
use crate::error::SearchError;
use crate::machine::{StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// The fewest slots of the hash table. The number was set by hand: a larger table grows less often,
/// but takes longer to clear for each search.
const MIN_SLOTS: usize = 1024;

/// The table starts with this many slots for each expected node. It grows when it is half full, so
/// it can hold twice the expected nodes without growing.
const SLOTS_PER_EXPECTED_NODE: usize = 4;

/// A state at a reading pointer. The pointer itself is stored apart, since its length varies.
#[derive(Clone, Copy, Debug)]
pub(super) struct SparseNode<W> {
    pub(super) pointer_key: u64,
    pub(super) state: StateId,
    /// Whether the node waits in a bucket for its turn.
    is_queued: bool,
    /// The weight of the best prefix found so far.
    pub(super) prefix_weight: W,
}

/// The nodes that one search has reached, with the working memory that finds them.
#[derive(Clone, Debug)]
pub(super) struct SparseTrellis<W> {
    /// The nodes in the order in which they were reached, so the initial ones come first.
    pub(super) nodes: Vec<SparseNode<W>>,
    /// The pointers of the nodes, one after another.
    pointers: Vec<u32>,
    /// The hash table from a node's pointer key and state to its number.
    slots: Vec<u32>,
    /// The [`hash_shift`] of `slots`.
    shift: u32,
    /// Whether equal keys mean equal pointers. If not, the pointers must be compared too.
    has_exact_keys: bool,
    /// The ring of buckets, each with the numbers of the nodes that wait in it.
    buckets: Vec<Vec<u32>>,
    /// A copy of the pointer of the node that has its turn, since `pointers` grows meanwhile.
    source_pointer: Vec<u32>,
    /// Working memory for [`Matcher::for_each_match`].
    candidates: Vec<TransitionId>,
}

impl<W> Default for SparseTrellis<W> {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            pointers: Vec::new(),
            slots: Vec::new(),
            shift: 0,
            has_exact_keys: true,
            buckets: Vec::new(),
            source_pointer: Vec::new(),
            candidates: Vec::new(),
        }
    }
}

impl<W: PathSemiring> SparseTrellis<W> {
    /// Gives every node that can be reached from `initial_states` its best prefix weight.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        matcher: &Matcher<W>,
        initial_states: &[(StateId, W)],
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        node_limit: usize,
    ) -> Result<(), SearchError> {
        let arity = inputs.len();
        let bucket_count = matcher.bucket_count();
        let bucket_mask = bucket_count - 1;
        self.start(initial_states, arity, bucket_count, keys)?;
        // These two are taken out, so that `self` can change while they are borrowed.
        let mut source_pointer = std::mem::take(&mut self.source_pointer);
        let mut candidates = std::mem::take(&mut self.candidates);

        let mut earlier_turns = 0;
        for sum in 0..=final_pointer_sum(inputs) {
            // The bucket is read by index, because ε-transitions add to it meanwhile.
            let mut turns = 0;
            while let Some(&number) = self.buckets[sum & bucket_mask].get(turns) {
                turns += 1;
                let number = number as usize;
                self.nodes[number].is_queued = false;
                let pointer = &mut source_pointer[..arity];
                pointer.copy_from_slice(self.pointer(number, arity));
                let turn = NodeTurn {
                    node: self.nodes[number],
                    cursor: InputCursor { inputs, pointer },
                    sum,
                };
                self.follow_transitions(turn, matcher, keys, bucket_mask, &mut candidates)?;

                // Turns count too, because rounding can make an ε-cycle improve for ever.
                if self.nodes.len().max(earlier_turns + turns) > node_limit {
                    return Err(SearchError::OverLimit(node_limit));
                }
            }
            earlier_turns += turns;
            self.buckets[sum & bucket_mask].clear();
        }

        self.source_pointer = source_pointer;
        self.candidates = candidates;
        Ok(())
    }

    /// The reading pointer of the node with this number.
    #[inline(always)]
    pub(super) fn pointer(&self, number: usize, arity: usize) -> &[u32] {
        &self.pointers[number * arity..][..arity]
    }

    /// The states of the nodes whose pointer has the key `pointer_key`.
    #[inline(always)]
    pub(super) fn states_at(&self, pointer_key: u64) -> impl Iterator<Item = StateId> {
        self.nodes
            .iter()
            .filter(move |node| node.pointer_key == pointer_key)
            .map(|node| node.state)
    }

    /// Forgets the last search, and makes and queues the initial nodes.
    fn start(
        &mut self,
        initial_states: &[(StateId, W)],
        arity: usize,
        bucket_count: usize,
        keys: &PointerKeys,
    ) -> Result<(), SearchError> {
        self.has_exact_keys = keys.are_exact();
        if self.buckets.len() < bucket_count {
            self.buckets.resize_with(bucket_count, Vec::new);
        }
        for bucket in &mut self.buckets[..bucket_count] {
            bucket.clear();
        }
        self.source_pointer.resize(arity, 0);

        // The size of the last search is the best guess at the size of this one.
        let possible_nodes = keys.whole_trellis_size.unwrap_or(u64::MAX) as usize;
        let expected_nodes = self
            .nodes
            .len()
            .min(possible_nodes)
            .max(initial_states.len());

        self.nodes.clear();
        for &(state, initial_weight) in initial_states {
            self.buckets[0].push(self.nodes.len() as u32);
            self.nodes.push(SparseNode {
                pointer_key: 0,
                state,
                is_queued: true,
                prefix_weight: initial_weight,
            });
        }
        self.pointers.clear();
        self.pointers.resize(initial_states.len() * arity, 0);
        self.resize_table(expected_nodes * SLOTS_PER_EXPECTED_NODE, arity)
    }

    /// Continues the node's best prefix by each transition that matches at its pointer.
    #[inline(always)]
    fn follow_transitions(
        &mut self,
        turn: NodeTurn<'_, W>,
        matcher: &Matcher<W>,
        keys: &PointerKeys,
        bucket_mask: usize,
        candidates: &mut Vec<TransitionId>,
    ) -> Result<(), SearchError> {
        let NodeTurn { node, cursor, sum } = turn;
        let arity = cursor.inputs.len();
        // The closure cannot return an error, so it keeps it and skips the remaining transitions.
        let mut growth = Ok(());
        matcher.for_each_match(
            node.state,
            cursor,
            candidates,
            #[inline(always)]
            |transition| {
                if growth.is_err() {
                    return;
                }
                let key = keys.advanced(node.pointer_key, transition.advance);
                // The target's pointer stays an iterator, since a known node seldom needs it.
                let advance = matcher.advance(transition.advance, arity);
                let positions = cursor.pointer.iter().zip(advance);
                let pointer = positions.map(|(position, symbols_read)| position + symbols_read);
                let weight = node.prefix_weight.times(transition.weight);
                let bucket = (sum + transition.symbols_read as usize) & bucket_mask;
                self.offer_prefix(key, pointer, transition.target, weight, bucket);
                if self.nodes.len() >= self.slots.len() / 2 {
                    growth = self.resize_table(2 * self.slots.len(), arity);
                }
            },
        );
        growth
    }

    /// Offers a prefix of this `weight` to the node of `state` at `pointer`. The node joins
    /// `bucket` if it is new, or if it has had its turn and the prefix improves it.
    #[inline(always)]
    fn offer_prefix(
        &mut self,
        pointer_key: u64,
        pointer: impl ExactSizeIterator<Item = u32> + Clone,
        state: StateId,
        weight: W,
        bucket: usize,
    ) {
        match self.probe(pointer_key, pointer.clone(), state) {
            Probe::Found(number) => {
                let node = &mut self.nodes[number];
                if !node.is_queued && weight.is_better_than(node.prefix_weight) {
                    node.is_queued = true;
                    self.buckets[bucket].push(number as u32);
                }
                node.prefix_weight = node.prefix_weight.plus(weight);
            }
            Probe::Vacant(slot) => {
                let number = self.nodes.len() as u32;
                self.slots[slot] = number;
                self.nodes.push(SparseNode {
                    pointer_key,
                    state,
                    is_queued: true,
                    prefix_weight: weight,
                });
                for position in pointer {
                    self.pointers.push(position);
                }
                self.buckets[bucket].push(number);
            }
        }
    }

    /// Looks up the node of `state` at `pointer`, whose key is `pointer_key`.
    #[inline(always)]
    fn probe(
        &self,
        pointer_key: u64,
        pointer: impl ExactSizeIterator<Item = u32> + Clone,
        state: StateId,
    ) -> Probe {
        let mut slot = self.home_slot(pointer_key, state);
        loop {
            let number = self.slots[slot] as usize;
            let Some(node) = self.nodes.get(number) else {
                return Probe::Vacant(slot);
            };
            if node.pointer_key == pointer_key
                && node.state == state
                && (self.has_exact_keys || self.has_pointer(number, pointer.clone()))
            {
                return Probe::Found(number);
            }
            slot = next_slot(slot, self.slots.len());
        }
    }

    /// Whether the node with this number is at `pointer`.
    #[inline(always)]
    fn has_pointer(&self, number: usize, pointer: impl ExactSizeIterator<Item = u32>) -> bool {
        let stored = self.pointer(number, pointer.len());
        pointer.eq(stored.iter().copied())
    }

    /// The slot where the probe for a node starts. Pointer keys leave a gap for the states, so
    /// adding the state gives each node a key of its own.
    #[inline(always)]
    fn home_slot(&self, pointer_key: u64, state: StateId) -> usize {
        let node_key = pointer_key.wrapping_add(state.0.into());
        home_slot(node_key, self.shift)
    }

    /// Rebuilds the hash table with at least `min_slots` slots. It also reserves memory for all the
    /// nodes that the table may hold, so that a lack of memory is an error here and no abort later.
    #[inline(never)]
    fn resize_table(&mut self, min_slots: usize, arity: usize) -> Result<(), SearchError> {
        let slot_count = min_slots.max(MIN_SLOTS).next_power_of_two();
        let max_nodes = slot_count / 2;
        self.shift = hash_shift(slot_count);
        self.slots.clear();
        try_resize(&mut self.slots, slot_count, VACANT)?;
        try_reserve(&mut self.nodes, max_nodes)?;
        try_reserve(&mut self.pointers, max_nodes * arity)?;
        for (number, node) in self.nodes.iter().enumerate() {
            let mut slot = self.home_slot(node.pointer_key, node.state);
            while self.slots[slot] != VACANT {
                slot = next_slot(slot, self.slots.len());
            }
            self.slots[slot] = number as u32;
        }
        Ok(())
    }
}

impl<W: PathSemiring> PrefixWeights<W> for SparseTrellis<W> {
    fn node_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    fn find(&self, pointer_key: u64, pointer: &[u32], state: StateId) -> Option<ReachedNode<W>> {
        match self.probe(pointer_key, pointer.iter().copied(), state) {
            Probe::Found(number) => Some(ReachedNode {
                number,
                prefix_weight: self.nodes[number].prefix_weight,
            }),
            Probe::Vacant(_) => None,
        }
    }
}

/// The node whose transitions are being followed.
struct NodeTurn<'a, W> {
    node: SparseNode<W>,
    /// The inputs at the node's pointer.
    cursor: InputCursor<'a>,
    /// The sum of that pointer.
    sum: usize,
}
