//! The sparse search with direct addressing, for one or two short inputs on a machine whose every
//! transition reads.
//!
//! It too visits only the nodes reached, in order of their pointer's sum. But each node has a place
//! of its own, so nothing is hashed, and none needs a second turn, so a bucket is a plain list.

use super::matcher::Matcher;
use super::nodes::Keys;
use super::pattern::Cursor;
use crate::ids::StateId;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

const MAX_NODES: usize = 8192;
const END: u16 = u16::MAX;

/// What a node knows once it is reached.
#[derive(Clone, Copy, Debug, Default)]
struct Link {
    next: u16,
    state: u16,
    pointer: [u16; 2],
}

#[derive(Clone, Debug)]
pub(super) struct Direct<W> {
    /// By node key. Zero marks a node that no prefix reaches.
    pub(super) weights: Vec<W>,
    links: Vec<Link>,
    /// The first node of each pointer sum.
    buckets: Vec<u16>,
    candidates: Vec<u32>,
}

impl<W> Default for Direct<W> {
    fn default() -> Self {
        Self { weights: Vec::new(), links: Vec::new(), buckets: Vec::new(), candidates: Vec::new() }
    }
}

impl<W: PathSemiring> Direct<W> {
    pub(super) fn takes(matcher: &Matcher<W>, keys: &Keys, limit: usize) -> bool {
        matcher.always_reads
            && matcher.input_tapes.len() <= 2
            && keys.total.is_some_and(|total| (1..=MAX_NODES.min(limit) as u64).contains(&total))
    }

    /// Gives every reachable node its best prefix weight.
    #[inline(always)]
    pub(super) fn fill(&mut self, matcher: &Matcher<W>, inputs: &[&[Symbol]], keys: &Keys) {
        let total = keys.end as usize + matcher.machine.states().len();
        self.weights.clear();
        self.weights.resize(total, W::ZERO);
        self.links.resize(total.max(self.links.len()), Link::default());
        self.buckets.clear();
        self.buckets.resize(inputs.iter().map(|input| input.len()).sum::<usize>() + 1, END);
        let (weights, links) = (&mut self.weights[..total], &mut self.links[..total]);
        let (buckets, deltas) = (&mut self.buckets[..], &keys.deltas[..]);
        for &(StateId(state), weight) in matcher.machine.initial_states() {
            let next = std::mem::replace(&mut buckets[0], state as u16);
            links[state as usize] = Link { next, state: state as u16, pointer: [0; 2] };
            weights[state as usize] = weight;
        }
        for sum in 0..buckets.len() {
            let mut key = usize::from(buckets[sum]);
            while let (Some(&source), Some(&prefix)) = (links.get(key), weights.get(key)) {
                let base = key - usize::from(source.state);
                let pointer = source.pointer.map(u32::from);
                matcher.for_each_match(
                    StateId(source.state.into()),
                    Cursor { inputs, pointer: &pointer[..inputs.len()] },
                    &mut self.candidates,
                    #[inline(always)]
                    |step| {
                        let key = base + deltas[step.shape as usize] as usize + step.target.index();
                        let (known, weight) = (weights[key], prefix.times(step.weight));
                        weights[key] = known.plus(weight);
                        if known == W::ZERO && weight != W::ZERO {
                            let bucket = &mut buckets[sum + step.length as usize];
                            links[key] = Link {
                                next: std::mem::replace(bucket, key as u16),
                                state: step.target.0 as u16,
                                pointer: [0, 1].map(|at| (pointer[at] + step.lead[at]) as u16),
                            };
                        }
                    },
                );
                key = source.next.into();
            }
        }
    }
}
