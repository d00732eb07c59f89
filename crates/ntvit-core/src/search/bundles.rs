//! A small machine's transitions, grouped by what they read, for the forward pass by node sets.
//!
//! A *bundle* holds the transitions, of whichever states, that match at the same reading pointers
//! and lead to the same pointer. An edit model joined with a filter has a deletion in several
//! states, and they are all one bundle. The pass matches a bundle once for a whole *node set*,
//! which is all the nodes of one pointer, and looks up its target set once.
//!
//! `search/mod.rs` defines the terms of the search, such as *forward pass* and *reading pointer*.

use super::index::MAX_UNINDEXED_TRANSITIONS;
use super::matcher::{CompiledTransition, Matcher};
use crate::semiring::PathSemiring;

/// A machine with more states is not bundled. Every node set has room for all states, which wastes
/// time and memory if few are reached. The number was set by hand, and must not exceed the bits of
/// [`Bundle::source_states`].
const MAX_STATES: usize = 16;

/// A machine with more bundles is not bundled, because every bundle is tried at every pointer,
/// without an index. The number was set by hand, to twice the number of transitions that a state
/// may have without an index.
pub(super) const MAX_BUNDLES: usize = 2 * MAX_UNINDEXED_TRANSITIONS;

/// All the transitions of a machine that can ever be taken.
#[derive(Clone, Debug)]
pub(super) struct Bundles<W> {
    /// The transitions that read something, in bundles.
    pub(super) reading: Vec<Bundle<W>>,
    /// The transitions that read nothing on any input tape.
    pub(super) epsilons: Vec<BundledTransition<W>>,
}

/// Transitions that read alike.
#[derive(Clone, Debug)]
pub(super) struct Bundle<W> {
    /// One of the transitions, which matches wherever the others do.
    pub(super) representative: CompiledTransition<W>,
    /// Bit `q` is set if one of the transitions leaves state `q`.
    pub(super) source_states: u32,
    pub(super) transitions: Vec<BundledTransition<W>>,
}

/// What is left of a transition once its bundle has taken over its label: two states and a weight.
#[derive(Clone, Copy, Debug)]
pub(super) struct BundledTransition<W> {
    pub(super) source: u8,
    pub(super) target: u8,
    pub(super) weight: W,
}

impl<W: PathSemiring> Bundles<W> {
    /// Bundles the matcher's transitions, unless there are too many states or kinds of label.
    pub(super) fn of(matcher: &Matcher<W>) -> Option<Self> {
        if matcher.machine.states().len() > MAX_STATES {
            return None;
        }
        let mut bundles = Self {
            reading: Vec::new(),
            epsilons: Vec::new(),
        };
        for transition in matcher.machine.transitions() {
            let compiled = matcher.transition(transition.id);
            let bundled = BundledTransition {
                source: transition.source.0 as u8,
                target: transition.target.0 as u8,
                weight: transition.weight,
            };
            if !compiled.is_epsilon() {
                let bundle = bundles.bundle_for(compiled)?;
                bundle.source_states |= 1 << bundled.source;
                bundle.transitions.push(bundled);
            } else if matcher.matches_without_input(compiled) {
                bundles.epsilons.push(bundled);
            }
        }
        Some(bundles)
    }

    /// The bundle that reads as `transition` does. It is added if it is new, unless that would make
    /// too many.
    fn bundle_for(&mut self, transition: &CompiledTransition<W>) -> Option<&mut Bundle<W>> {
        let known_place = self
            .reading
            .iter()
            .position(|bundle| bundle.representative.reads_like(transition));
        if let Some(place) = known_place {
            return Some(&mut self.reading[place]);
        }
        if self.reading.len() == MAX_BUNDLES {
            return None;
        }
        self.reading.push(Bundle {
            representative: *transition,
            source_states: 0,
            transitions: Vec::new(),
        });
        self.reading.last_mut()
    }
}
