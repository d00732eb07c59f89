//! The paper's `FsmViterbi`, for two input tapes.

use ntvit_core::{Semiring, StateId, Symbol, TransitionId, Tropical};
use rustc_hash::FxHashMap;

use crate::matching::{Pointer, advance};
use crate::queue::Queue;
use crate::{Best, Model};

#[derive(Clone, Copy)]
struct Node {
    state: StateId,
    weight: i64,
    /// The node set, the node in it and the transition that end the best prefix.
    back: Option<(usize, usize, TransitionId)>,
}

/// The best path, with node sets taken from a `Q`. Every transition must read some input.
pub fn fsm_viterbi<Q: Queue>(model: &Model, inputs: [&[Symbol]; 2]) -> Option<Best> {
    let initial = model.initial_states().iter().map(|&(state, w)| Node {
        state,
        weight: w.0,
        back: None,
    });
    let mut sets: Vec<(Pointer, Vec<Node>)> = vec![([0, 0], initial.collect())];
    let mut numbers = FxHashMap::from_iter([([0, 0], 0)]);
    let mut queue = Q::default();
    queue.insert(0, 0);
    while let Some(set) = queue.extract_min() {
        for place in 0..sets[set].1.len() {
            let source = sets[set].1[place];
            for transition in model.outgoing(source.state) {
                let Some(pointer) = advance(transition.label, inputs, sets[set].0) else {
                    continue;
                };
                let target = *numbers.entry(pointer).or_insert_with(|| {
                    queue.insert((pointer[0] + pointer[1]) as i64, sets.len());
                    sets.push((pointer, Vec::new()));
                    sets.len() - 1
                });
                let (state, weight) = (transition.target, source.weight + transition.weight.0);
                let node = Node {
                    state,
                    weight,
                    back: Some((set, place, transition.id)),
                };
                match sets[target].1.iter_mut().find(|known| known.state == state) {
                    Some(known) if weight < known.weight => *known = node,
                    Some(_) => {}
                    None => sets[target].1.push(node),
                }
            }
        }
    }
    let last = &sets[*numbers.get(&inputs.map(<[_]>::len))?].1;
    let ends = last
        .iter()
        .filter(|node| model.final_weight(node.state) != Tropical::ZERO);
    let totals = ends.map(|node| (node.weight + model.final_weight(node.state).0, node.back));
    let (weight, back) = totals.min_by_key(|&(weight, _)| weight)?;
    let backwards = std::iter::successors(back, |&(set, place, _)| sets[set].1[place].back);
    let mut transitions = Vec::from_iter(backwards.map(|(.., transition)| transition));
    transitions.reverse();
    Some((weight, transitions))
}
