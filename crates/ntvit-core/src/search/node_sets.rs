//! The sparse search for machines with few states, which hashes pointers instead of nodes.
//!
//! As in Kempe (2006), the nodes at one pointer form a set. Here a set has a place for each state,
//! and the transitions that read alike form a bundle, so that a bundle is matched once and finds
//! its target set once.

use super::index::NARROW;
use super::matcher::{Matcher, Move};
use super::nodes::{GOLDEN_RATIO, Keys, PrefixWeights, try_resize};
use super::pattern::Cursor;
use crate::error::SearchError;
use crate::ids::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

const MAX_STATES: usize = 16;
const MAX_BUNDLES: usize = 2 * NARROW;
/// A set counts towards the node limit as at least one node for this many states.
const STATES_IN_A_NODE: usize = 4;
const FIRST_TABLE_SIZE: usize = 256;
const NONE: u32 = u32::MAX;

/// A machine's transitions, grouped by what they read.
#[derive(Clone, Debug)]
pub(super) struct Bundles<W> {
    reading: Vec<Bundle<W>>,
    /// Those that are ε on all input tapes.
    epsilons: Vec<Arc<W>>,
}

#[derive(Clone, Debug)]
struct Bundle<W> {
    /// One of its transitions, which matches wherever the others do.
    example: Move<W>,
    /// A bit for each state that one of them leaves.
    sources: u32,
    arcs: Vec<Arc<W>>,
}

#[derive(Clone, Copy, Debug)]
struct Arc<W> {
    source: u8,
    target: u8,
    weight: W,
}

impl<W: PathSemiring> Bundles<W> {
    /// `None` for a machine with too many states or labels.
    pub(super) fn of(matcher: &Matcher<W>) -> Option<Self> {
        let states = Some(matcher.machine.states()).filter(|all| all.len() <= MAX_STATES)?;
        let (mut reading, mut epsilons) = (Vec::<Bundle<W>>::new(), Vec::new());
        for state in states {
            for &step in matcher
                .machine
                .outgoing(state)
                .map(|own| matcher.get(own.id))
            {
                let (source, target) = (state.0 as u8, step.target.0 as u8);
                let arc = Arc {
                    source,
                    target,
                    weight: step.weight,
                };
                if step.length == 0 {
                    epsilons.extend(matcher.matches_without_input(&step).then_some(arc));
                } else if let Some(like) = reading.iter_mut().find(|b| b.example.reads_like(&step))
                {
                    like.sources |= 1 << source;
                    like.arcs.push(arc);
                } else if reading.len() < MAX_BUNDLES {
                    reading.push(Bundle {
                        example: step,
                        sources: 1 << source,
                        arcs: vec![arc],
                    });
                } else {
                    return None;
                }
            }
        }
        Some(Self { reading, epsilons })
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Set {
    key: u64,
    /// The next set with the same pointer sum.
    next: u32,
}

/// `sets`, `pointers` and `weights` have room for as many sets as the table may hold.
#[derive(Clone, Debug)]
pub(super) struct NodeSets<W> {
    count: usize,
    states: usize,
    sets: Vec<Set>,
    pointers: Vec<u32>,
    weights: Vec<W>,
    /// Open addressing from a pointer's key to its set.
    table: Vec<u32>,
    /// The first set of each pointer sum, as a ring.
    buckets: Vec<u32>,
}

impl<W> Default for NodeSets<W> {
    fn default() -> Self {
        let (sets, pointers, weights, table, buckets) = Default::default();
        Self {
            count: 0,
            states: 0,
            sets,
            pointers,
            weights,
            table,
            buckets,
        }
    }
}

impl<W: PathSemiring> NodeSets<W> {
    /// Gives every reachable node its best prefix weight. The keys must be exact.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        (matcher, bundles): (&Matcher<W>, &Bundles<W>),
        inputs: &[&[Symbol]],
        keys: &Keys,
        limit: usize,
    ) -> Result<(), SearchError> {
        let (arity, states) = (inputs.len(), matcher.machine.states().len());
        let ring = self.start(matcher, arity, keys)?;
        let mut nodes = 0;
        for sum in 0..=inputs.iter().map(|input| input.len()).sum() {
            let mut next = std::mem::replace(&mut self.buckets[sum & ring], NONE);
            while next != NONE {
                let source = next as usize;
                if self.count + bundles.reading.len() > self.sets.len() {
                    self.make_room(2 * self.table.len(), arity)?;
                }
                if !bundles.epsilons.is_empty() {
                    self.follow_epsilons(source, &bundles.epsilons, limit)?;
                }
                let Self {
                    count,
                    sets,
                    pointers,
                    weights,
                    table,
                    buckets,
                    ..
                } = self;
                let (sets, weights, table) = (&mut sets[..], &mut weights[..], &mut table[..]);
                let (set, mut reached) = (sets[source], 0u32);
                for (state, &weight) in weights[source * states..][..states].iter().enumerate() {
                    reached |= u32::from(weight != W::ZERO) << state;
                    nodes += usize::from(weight != W::ZERO);
                }
                let (old_pointers, new_pointers) = pointers.split_at_mut(*count * arity);
                let cursor = Cursor {
                    inputs,
                    pointer: &old_pointers[source * arity..][..arity],
                };
                let mut new_pointers = new_pointers.chunks_exact_mut(arity.max(1));
                for Bundle {
                    example,
                    sources,
                    arcs,
                } in &bundles.reading
                {
                    if sources & reached == 0 || !matcher.matches(example, cursor) {
                        continue;
                    }
                    let key = set.key + keys.deltas[example.shape as usize];
                    let target = match probe(table, sets, key) {
                        Ok(known) => known,
                        Err(vacancy) => {
                            let bucket = &mut buckets[(sum + example.length as usize) & ring];
                            let next = std::mem::replace(bucket, *count as u32);
                            (table[vacancy], sets[*count]) = (*bucket, Set { key, next });
                            let moved = new_pointers.next().expect("there is room for each bundle");
                            let advance = matcher.advance_of(example, arity);
                            (0..arity).for_each(|at| moved[at] = cursor.pointer[at] + advance[at]);
                            *count += 1;
                            *count - 1
                        }
                    };
                    for arc in arcs {
                        let prefix = weights[source * states + usize::from(arc.source)];
                        let known = &mut weights[target * states + usize::from(arc.target)];
                        *known = known.plus(prefix.times(arc.weight));
                    }
                }
                if nodes.max(*count * states / STATES_IN_A_NODE) > limit {
                    return Err(SearchError::OverLimit(limit));
                }
                next = set.next;
            }
        }
        Ok(())
    }

    /// Makes the initial node set, and returns the mask of the ring of buckets.
    fn start(
        &mut self,
        matcher: &Matcher<W>,
        arity: usize,
        keys: &Keys,
    ) -> Result<usize, SearchError> {
        const MAX_EXPECTED_SETS: u64 = 1 << 12;
        (self.count, self.states) = (0, matcher.machine.states().len());
        self.weights.clear();
        let pointers = keys.end / self.states.max(1) as u64 + 1;
        self.make_room(
            2 * (pointers.min(MAX_EXPECTED_SETS) as usize + MAX_BUNDLES),
            arity,
        )?;
        let ring_size = (matcher.longest_move + 1).next_power_of_two();
        self.buckets.clear();
        self.buckets.resize(ring_size, NONE);
        self.sets[0] = Set { key: 0, next: NONE };
        for &(state, weight) in matcher.machine.initial_states() {
            self.weights[state.index()] = weight;
        }
        self.pointers[..arity].fill(0);
        // The key 0 hashes to the place 0.
        (self.count, self.buckets[0], self.table[0]) = (1, 0, 0);
        Ok(ring_size - 1)
    }

    #[inline(never)]
    fn make_room(&mut self, table_size: usize, arity: usize) -> Result<(), SearchError> {
        let size = table_size.max(FIRST_TABLE_SIZE).next_power_of_two();
        try_resize(&mut self.sets, size / 2, Set::default())?;
        try_resize(&mut self.pointers, size / 2 * arity, 0)?;
        try_resize(&mut self.weights, size / 2 * self.states, W::ZERO)?;
        self.table.clear();
        try_resize(&mut self.table, size, NONE)?;
        for (number, set) in (0..).zip(&self.sets[..self.count]) {
            if let Err(vacancy) = probe(&self.table, &self.sets, set.key) {
                self.table[vacancy] = number;
            }
        }
        Ok(())
    }

    /// Bellman-Ford within one set. Only rounding can keep it going until `limit`.
    #[inline(never)]
    fn follow_epsilons(
        &mut self,
        set: usize,
        arcs: &[Arc<W>],
        limit: usize,
    ) -> Result<(), SearchError> {
        let weights = &mut self.weights[set * self.states..][..self.states];
        for _ in 0..=limit.max(self.states) {
            let mut has_improved = false;
            for arc in arcs {
                let weight = weights[usize::from(arc.source)].times(arc.weight);
                if weight.is_better_than(weights[usize::from(arc.target)]) {
                    weights[usize::from(arc.target)] = weight;
                    has_improved = true;
                }
            }
            if !has_improved {
                return Ok(());
            }
        }
        Err(SearchError::OverLimit(limit))
    }
}

/// The set's number, or else the place in the table where it belongs. Fibonacci hashing spreads the
/// nearly consecutive keys of a trellis evenly.
#[inline(always)]
fn probe(table: &[u32], sets: &[Set], key: u64) -> Result<usize, usize> {
    let mut place =
        (key.wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - table.len().trailing_zeros())) as usize;
    loop {
        match sets.get(table[place] as usize) {
            None => return Err(place),
            Some(set) if set.key == key => return Ok(table[place] as usize),
            Some(_) => place = (place + 1) & (table.len() - 1),
        }
    }
}

impl<W: PathSemiring> PrefixWeights<W> for NodeSets<W> {
    fn node_count(&self) -> usize {
        self.count * self.states
    }

    #[inline(always)]
    fn find(&self, pointer_key: u64, _: &[u32], state: StateId) -> Option<(usize, W)> {
        let node = probe(&self.table, &self.sets, pointer_key).ok()? * self.states + state.index();
        Some((node, self.weights[node])).filter(|&(_, weight)| weight != W::ZERO)
    }
}
