//! The sparse forward pass for machines with few states, which hashes pointers instead of nodes.
//!
//! As in Kempe (2006, section 4), the nodes at one reading pointer form a *node set*, and only the
//! sets that the input reaches are made. Here a set is a row with the best prefix weight of every
//! state, so one look-up in the hash table finds all its nodes. Transitions that read alike are
//! followed together, as a [bundle](super::bundles).
//!
//! A set must be expanded after all sets that lead to it, which holds if they are taken in order of
//! their pointer's sum. The paper keeps them in a heap for that. Sums are small integers, so a list
//! for each sum, a *bucket*, does the same in constant time. Only the next few sums can have sets
//! waiting, so the buckets are reused as a ring.
//!
//! `search/mod.rs` defines the other terms, and `keys.rs` the *key*, a number for each pointer.

use super::bundles::{BundledTransition, Bundles, MAX_BUNDLES};
use super::cursor::{InputCursor, final_pointer_sum};
use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::storage::{
    PrefixWeights, Probe, ReachedNode, VACANT, hash_shift, home_slot, next_slot, try_resize,
};
use crate::error::SearchError;
use crate::machine::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// How many stored states count as one node towards the node limit, whether or not they are
/// reached, since an unreached state takes memory too. The number was set by hand; a lower one
/// refuses searches sooner.
const STATES_PER_COUNTED_NODE: usize = 4;

/// The fewest slots of the hash table. The number was set by hand: a larger table grows less often,
/// but takes longer to clear for each search.
const MIN_SLOTS: usize = 256;

/// The table starts with room for a set at every pointer, but for no more than this many, because a
/// long input may reach few of its pointers. The number was set by hand.
const MAX_EXPECTED_SETS: u64 = 1 << 12;

/// The set number that ends a bucket's list.
const END_OF_BUCKET: u32 = u32::MAX;

/// What is kept of a node set beside its pointer and its weights.
#[derive(Clone, Copy, Debug, Default)]
struct SetHeader {
    /// The key of the set's pointer.
    key: u64,
    /// The number of the next set in the same bucket.
    next_in_bucket: u32,
}

/// The node sets of one search, numbered in the order in which they were reached.
///
/// `headers`, `pointers` and `prefix_weights` are always filled up to the number of sets that the
/// hash table may hold. So adding a set only writes into them, and never has to grow them.
#[derive(Clone, Debug)]
pub(super) struct NodeSets<W> {
    /// The number of sets that are in use.
    set_count: usize,
    state_count: usize,
    headers: Vec<SetHeader>,
    /// The pointers of the sets, one after another.
    pointers: Vec<u32>,
    /// For each set, the best prefix weight of every state. `W::ZERO` marks a state that is not
    /// reached.
    prefix_weights: Vec<W>,
    /// The hash table from a pointer's key to the number of its set.
    slots: Vec<u32>,
    /// The first set of each bucket. The number of buckets is a power of two.
    buckets: Vec<u32>,
}

impl<W> Default for NodeSets<W> {
    fn default() -> Self {
        Self {
            set_count: 0,
            state_count: 0,
            headers: Vec::new(),
            pointers: Vec::new(),
            prefix_weights: Vec::new(),
            slots: Vec::new(),
            buckets: Vec::new(),
        }
    }
}

impl<W: PathSemiring> NodeSets<W> {
    /// Gives every reachable node its best prefix weight. No two pointers may share a key, because
    /// sets are told apart by their keys alone.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        matcher: &Matcher<W>,
        bundles: &Bundles<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        node_limit: usize,
    ) -> Result<(), SearchError> {
        let arity = inputs.len();
        let state_count = matcher.machine.states().len();
        self.start(matcher, arity, keys)?;
        let bucket_mask = self.buckets.len() - 1;
        let mut reached_nodes = 0;
        for sum in 0..=final_pointer_sum(inputs) {
            let bucket = &mut self.buckets[sum & bucket_mask];
            let mut next_set = std::mem::replace(bucket, END_OF_BUCKET);
            while next_set != END_OF_BUCKET {
                let number = next_set as usize;
                // Each bundle may add a set. With room made here, `follow_bundles` needs no check.
                if self.set_count + bundles.reading.len() > self.headers.len() {
                    self.resize(2 * self.slots.len(), arity)?;
                }
                if !bundles.epsilons.is_empty() {
                    self.follow_epsilons(number, &bundles.epsilons, node_limit)?;
                }

                let header = self.headers[number];
                let weights = &self.prefix_weights[number * state_count..][..state_count];
                let source = SourceSet {
                    number,
                    key: header.key,
                    sum,
                    reached_states: mark_reached_states(weights, &mut reached_nodes),
                };
                self.follow_bundles(
                    source,
                    matcher,
                    bundles,
                    inputs,
                    keys,
                    state_count,
                    bucket_mask,
                );

                let counted_for_memory = self.set_count * state_count / STATES_PER_COUNTED_NODE;
                if reached_nodes.max(counted_for_memory) > node_limit {
                    return Err(SearchError::OverLimit(node_limit));
                }
                next_set = header.next_in_bucket;
            }
        }
        Ok(())
    }

    /// Follows the transitions that read something out of the set `source`, adding the sets that
    /// they lead to. There must be room for a new set for each bundle.
    #[inline(always)]
    #[expect(
        clippy::too_many_arguments,
        reason = "as arguments, the sizes are not read from memory again after each write"
    )]
    fn follow_bundles(
        &mut self,
        source: SourceSet,
        matcher: &Matcher<W>,
        bundles: &Bundles<W>,
        inputs: &[&[Symbol]],
        keys: &PointerKeys,
        state_count: usize,
        bucket_mask: usize,
    ) {
        let arity = inputs.len();
        // As slices, the arrays' addresses and lengths can stay in registers.
        let headers = &mut self.headers[..];
        let weights = &mut self.prefix_weights[..];
        let slots = &mut self.slots[..];
        // The split lets the source's pointer be read in place while new pointers are written.
        let (used_pointers, spare_pointers) = self.pointers.split_at_mut(self.set_count * arity);
        let cursor = InputCursor {
            inputs,
            pointer: &used_pointers[source.number * arity..][..arity],
        };
        // A machine may have no input tape, but a chunk of length 0 would panic.
        let mut spare_pointers = spare_pointers.chunks_exact_mut(arity.max(1));

        for bundle in &bundles.reading {
            let representative = &bundle.representative;
            let leaves_reached_state = bundle.source_states & source.reached_states != 0;
            if !leaves_reached_state || !matcher.matches(representative, cursor) {
                continue;
            }

            let key = keys.advanced(source.key, representative.advance);
            let target_set = match probe(slots, headers, key) {
                Probe::Found(number) => number,
                Probe::Vacant(slot) => {
                    let number = self.set_count;
                    let sum = source.sum + representative.symbols_read as usize;
                    let bucket = &mut self.buckets[sum & bucket_mask];
                    let next_in_bucket = std::mem::replace(bucket, number as u32);
                    slots[slot] = number as u32;
                    headers[number] = SetHeader {
                        key,
                        next_in_bucket,
                    };

                    let pointer = spare_pointers
                        .next()
                        .expect("there is room for each bundle");
                    let advance = matcher.advance_of(representative, arity);
                    for input in 0..arity {
                        pointer[input] = cursor.pointer[input] + advance[input];
                    }
                    self.set_count = number + 1;
                    number
                }
            };

            // A state that is not reached has the weight `W::ZERO`, which improves nothing.
            for transition in &bundle.transitions {
                let source_node = source.number * state_count + usize::from(transition.source);
                let target_node = target_set * state_count + usize::from(transition.target);
                let prefix_weight = weights[source_node];
                let best_so_far = &mut weights[target_node];
                *best_so_far = best_so_far.plus(prefix_weight.times(transition.weight));
            }
        }
    }

    /// Forgets the last search, and makes the initial node set, which has the number 0.
    fn start(
        &mut self,
        matcher: &Matcher<W>,
        arity: usize,
        keys: &PointerKeys,
    ) -> Result<(), SearchError> {
        self.set_count = 0;
        self.state_count = matcher.machine.states().len();
        self.prefix_weights.clear();
        // A key is a pointer's number times the number of states, and the final pointer is the
        // last.
        let pointer_count = keys.final_key / self.state_count.max(1) as u64 + 1;
        let expected_sets = pointer_count.min(MAX_EXPECTED_SETS) as usize;
        self.resize(2 * (expected_sets + MAX_BUNDLES), arity)?;
        self.buckets.clear();
        self.buckets.resize(matcher.bucket_count(), END_OF_BUCKET);

        self.headers[0] = SetHeader {
            key: 0,
            next_in_bucket: END_OF_BUCKET,
        };
        self.pointers[..arity].fill(0);
        for &(state, weight) in matcher.machine.initial_states() {
            self.prefix_weights[state.index()] = weight;
        }
        self.buckets[0] = 0;
        // The home slot of the key 0 is slot 0.
        self.slots[0] = 0;
        self.set_count = 1;
        Ok(())
    }

    /// Rebuilds the hash table with at least `min_slots` slots, and makes room for half as many
    /// sets.
    #[inline(never)]
    fn resize(&mut self, min_slots: usize, arity: usize) -> Result<(), SearchError> {
        let slot_count = min_slots.max(MIN_SLOTS).next_power_of_two();
        let max_sets = slot_count / 2;
        try_resize(&mut self.headers, max_sets, SetHeader::default())?;
        try_resize(&mut self.pointers, max_sets * arity, 0)?;
        try_resize(
            &mut self.prefix_weights,
            max_sets * self.state_count,
            W::ZERO,
        )?;
        self.slots.clear();
        try_resize(&mut self.slots, slot_count, VACANT)?;
        for (number, header) in (0..).zip(&self.headers[..self.set_count]) {
            if let Probe::Vacant(slot) = probe(&self.slots, &self.headers, header.key) {
                self.slots[slot] = number;
            }
        }
        Ok(())
    }

    /// Follows the ε-transitions within one set until they improve nothing, as Bellman-Ford does.
    ///
    /// That takes at most one round for each state. Only rounding can keep it going until the
    /// limit.
    #[inline(never)]
    fn follow_epsilons(
        &mut self,
        set: usize,
        epsilons: &[BundledTransition<W>],
        node_limit: usize,
    ) -> Result<(), SearchError> {
        let weights = &mut self.prefix_weights[set * self.state_count..][..self.state_count];
        for _ in 0..=node_limit.max(self.state_count) {
            let mut has_improved = false;
            for epsilon in epsilons {
                let weight = weights[usize::from(epsilon.source)].times(epsilon.weight);
                let best_so_far = &mut weights[usize::from(epsilon.target)];
                if weight.is_better_than(*best_so_far) {
                    *best_so_far = weight;
                    has_improved = true;
                }
            }
            if !has_improved {
                return Ok(());
            }
        }
        Err(SearchError::OverLimit(node_limit))
    }
}

impl<W: PathSemiring> PrefixWeights<W> for NodeSets<W> {
    fn node_count(&self) -> usize {
        self.set_count * self.state_count
    }

    #[inline(always)]
    fn find(&self, pointer_key: u64, _pointer: &[u32], state: StateId) -> Option<ReachedNode<W>> {
        let Probe::Found(set) = probe(&self.slots, &self.headers, pointer_key) else {
            return None;
        };
        let number = set * self.state_count + state.index();
        ReachedNode::if_reached(number, self.prefix_weights[number])
    }
}

/// The node set whose transitions are being followed.
#[derive(Clone, Copy)]
struct SourceSet {
    number: usize,
    /// The key of its pointer.
    key: u64,
    /// The sum of its pointer.
    sum: usize,
    /// Bit `q` is set if some prefix reaches state `q` in this set.
    reached_states: u32,
}

/// Returns a bit for each state whose prefix weight is not `W::ZERO`, and adds their number to
/// `reached_nodes`.
#[inline(always)]
fn mark_reached_states<W: PathSemiring>(prefix_weights: &[W], reached_nodes: &mut usize) -> u32 {
    let mut reached_states = 0;
    for (state, &weight) in prefix_weights.iter().enumerate() {
        // This runs for every node, and using the answer as a number takes no branch.
        let is_reached = weight != W::ZERO;
        reached_states |= u32::from(is_reached) << state;
        *reached_nodes += usize::from(is_reached);
    }
    reached_states
}

/// Looks up the set whose pointer has `key`.
#[inline(always)]
fn probe(slots: &[u32], headers: &[SetHeader], key: u64) -> Probe {
    let mut slot = home_slot(key, hash_shift(slots.len()));
    loop {
        let number = slots[slot] as usize;
        // An empty slot holds `VACANT`, which is beyond the last header.
        match headers.get(number) {
            None => return Probe::Vacant(slot),
            Some(header) if header.key == key => return Probe::Found(number),
            Some(_) => slot = next_slot(slot, slots.len()),
        }
    }
}
