//! An alternative that Kempe (2006) compares: intersect the machine with the input, then find a
//! shortest path.
//!
//! The *model* is the machine that is searched. A *reading pointer* says how many symbols have been
//! read on each input tape.

use std::ops::Range;

use ntvit_core::{Semiring, TransitionId, Tropical};
use rustc_hash::FxHashMap;

use crate::model::{advance, final_pointer};
use crate::{BestPath, FibonacciHeap, Inputs, Model, Queue};

/// A transition of the model, taken at one reading pointer.
struct Arc {
    source: usize,
    target: usize,
    weight: i64,
    transition: TransitionId,
}

/// The machine of all paths that accept one pair. Each of its states is a state of the model at a
/// reading pointer.
#[derive(Default)]
pub struct Intersection {
    /// The initial states come first, and these are their weights.
    initial_weights: Vec<i64>,
    /// The final states, with their weights.
    finals: Vec<(usize, i64)>,
    /// For each state, where its arcs lie in `arcs`.
    outgoing: Vec<Range<usize>>,
    arcs: Vec<Arc>,
}

/// The shortest way to a state that is known so far.
#[derive(Clone, Copy)]
struct Route {
    distance: i64,
    /// An initial state needs no arc.
    last_arc: Option<usize>,
}

impl Intersection {
    /// Builds every state that can be reached, with all its arcs.
    pub fn new(model: &Model, inputs: Inputs<'_>) -> Self {
        let mut intersection = Self::default();
        let mut states = Vec::new();
        let mut numbers = FxHashMap::default();
        for &(model_state, weight) in model.initial_states() {
            let state = (model_state, [0, 0]);
            numbers.insert(state, states.len());
            states.push(state);
            intersection.initial_weights.push(weight.0);
        }

        let mut source = 0;
        while let Some(&(model_state, pointer)) = states.get(source) {
            let first_arc = intersection.arcs.len();
            for transition in model.outgoing(model_state) {
                let Some(next_pointer) = advance(transition.label, inputs, pointer) else {
                    continue;
                };
                let next_state = (transition.target, next_pointer);
                let target = *numbers.entry(next_state).or_insert_with(|| {
                    states.push(next_state);
                    states.len() - 1
                });
                intersection.arcs.push(Arc {
                    source,
                    target,
                    weight: transition.weight.0,
                    transition: transition.id,
                });
            }
            intersection
                .outgoing
                .push(first_arc..intersection.arcs.len());
            let final_weight = model.final_weight(model_state);
            if pointer == final_pointer(inputs) && final_weight != Tropical::ZERO {
                intersection.finals.push((source, final_weight.0));
            }
            source += 1;
        }
        intersection
    }

    /// Dijkstra's algorithm with a Fibonacci heap. No arc may have a negative weight.
    pub fn dijkstra(&self) -> Option<BestPath> {
        let mut routes = self.initial_routes();
        let mut heap = FibonacciHeap::default();
        for (state, &weight) in self.initial_weights.iter().enumerate() {
            heap.insert(weight, state);
        }
        while let Some(state) = heap.extract_min() {
            for arc in self.outgoing[state].clone() {
                let target = self.arcs[arc].target;
                let is_new = routes[target].is_none();
                match self.relax(arc, &mut routes) {
                    Some(distance) if is_new => heap.insert(distance, target),
                    Some(distance) => heap.decrease_key(target, distance),
                    None => {}
                }
            }
        }
        self.best_path(&routes)
    }

    /// The Bellman-Ford algorithm, which stops after a round that improves nothing.
    pub fn bellman_ford(&self) -> Option<BestPath> {
        let mut routes = self.initial_routes();
        let mut has_improved = true;
        while has_improved {
            has_improved = false;
            for arc in 0..self.arcs.len() {
                has_improved |= self.relax(arc, &mut routes).is_some();
            }
        }
        self.best_path(&routes)
    }

    /// A route for each state. Only the initial states have one yet.
    fn initial_routes(&self) -> Vec<Option<Route>> {
        let mut routes = vec![None; self.outgoing.len()];
        for (state, &distance) in self.initial_weights.iter().enumerate() {
            routes[state] = Some(Route {
                distance,
                last_arc: None,
            });
        }
        routes
    }

    /// Reroutes the arc's target through the arc if that is shorter, and gives the new distance.
    fn relax(&self, arc_number: usize, routes: &mut [Option<Route>]) -> Option<i64> {
        let arc = &self.arcs[arc_number];
        let distance = routes[arc.source]?.distance + arc.weight;
        if routes[arc.target].is_some_and(|known| known.distance <= distance) {
            return None;
        }
        routes[arc.target] = Some(Route {
            distance,
            last_arc: Some(arc_number),
        });
        Some(distance)
    }

    fn best_path(&self, routes: &[Option<Route>]) -> Option<BestPath> {
        let totals = self.finals.iter().filter_map(|&(state, final_weight)| {
            let total = routes[state]?.distance + final_weight;
            Some((total, state))
        });
        let (weight, mut state) = totals.min()?;
        let mut transitions = Vec::new();
        while let Some(arc_number) = routes[state]?.last_arc {
            let arc = &self.arcs[arc_number];
            transitions.push(arc.transition);
            state = arc.source;
        }
        transitions.reverse();
        Some(BestPath {
            weight,
            transitions,
        })
    }
}
