//! The paper's alternative: intersect the machine with the input, then find a shortest path.

use std::ops::Range;

use ntvit_core::{Semiring, Symbol, TransitionId, Tropical};
use rustc_hash::FxHashMap;

use crate::fibonacci::FibonacciHeap;
use crate::matching::advance;
use crate::queue::Queue;
use crate::{Best, Model};

struct Arc {
    source: usize,
    target: usize,
    weight: i64,
    transition: TransitionId,
}

/// The machine of all paths that accept one pair.
#[derive(Default)]
pub struct Intersection {
    /// Those of the first states.
    initial_weights: Vec<i64>,
    finals: Vec<(usize, i64)>,
    outgoing: Vec<Range<usize>>,
    arcs: Vec<Arc>,
}

/// For each state that is reached, its distance and the arc that gave it.
type Distances = Vec<Option<(i64, Option<usize>)>>;

impl Intersection {
    /// Builds every state that can be reached, with all its arcs.
    pub fn new(model: &Model, inputs: [&[Symbol]; 2]) -> Self {
        let (mut states, initial_weights): (Vec<_>, _) = model
            .initial_states()
            .iter()
            .map(|&(state, weight)| ((state, [0, 0]), weight.0))
            .unzip();
        let mut numbers = FxHashMap::from_iter(states.iter().copied().zip(0..));
        let mut product = Self {
            initial_weights,
            ..Self::default()
        };
        while let Some(&(state, pointer)) = states.get(product.outgoing.len()) {
            let (source, first) = (product.outgoing.len(), product.arcs.len());
            for transition in model.outgoing(state) {
                let Some(pointer) = advance(transition.label, inputs, pointer) else {
                    continue;
                };
                let target = *numbers
                    .entry((transition.target, pointer))
                    .or_insert_with_key(|&new| {
                        states.push(new);
                        states.len() - 1
                    });
                product.arcs.push(Arc {
                    source,
                    target,
                    weight: transition.weight.0,
                    transition: transition.id,
                });
            }
            product.outgoing.push(first..product.arcs.len());
            if pointer == inputs.map(<[_]>::len) && model.final_weight(state) != Tropical::ZERO {
                product.finals.push((source, model.final_weight(state).0));
            }
        }
        product
    }

    /// Dijkstra's algorithm with a Fibonacci heap. No arc may have a negative weight.
    pub fn dijkstra(&self) -> Option<Best> {
        let (mut distances, mut heap) = (self.start(), FibonacciHeap::default());
        self.initial_weights
            .iter()
            .enumerate()
            .for_each(|(state, &weight)| heap.insert(weight, state));
        while let Some(state) = heap.extract_min() {
            for arc in self.outgoing[state].clone() {
                let target = self.arcs[arc].target;
                let is_new = distances[target].is_none();
                match self.relax(arc, &mut distances) {
                    Some(distance) if is_new => heap.insert(distance, target),
                    Some(distance) => heap.decrease_key(target, distance),
                    None => {}
                }
            }
        }
        self.best(&distances)
    }

    /// The Bellman-Ford algorithm, which stops after a round that improves nothing.
    pub fn bellman_ford(&self) -> Option<Best> {
        let mut distances = self.start();
        while (0..self.arcs.len())
            .filter_map(|arc| self.relax(arc, &mut distances))
            .count()
            > 0
        {}
        self.best(&distances)
    }

    fn start(&self) -> Distances {
        let initial = |state| {
            self.initial_weights
                .get(state)
                .map(|&weight| (weight, None))
        };
        (0..self.outgoing.len()).map(initial).collect()
    }

    /// The target's new distance, if the arc improves it.
    fn relax(&self, arc: usize, distances: &mut Distances) -> Option<i64> {
        let Arc {
            source,
            target,
            weight,
            ..
        } = self.arcs[arc];
        let distance = distances[source]?.0 + weight;
        distances[target]
            .is_none_or(|(known, _)| distance < known)
            .then(|| {
                distances[target] = Some((distance, Some(arc)));
                distance
            })
    }

    fn best(&self, distances: &Distances) -> Option<Best> {
        let totals = self
            .finals
            .iter()
            .filter_map(|&(state, end)| Some((distances[state]?.0 + end, state)));
        let (weight, end) = totals.min()?;
        let entering = |state: usize| Some(&self.arcs[distances[state]?.1?]);
        let backwards = std::iter::successors(entering(end), |arc| entering(arc.source));
        let mut transitions = Vec::from_iter(backwards.map(|arc| arc.transition));
        transitions.reverse();
        Some((weight, transitions))
    }
}
