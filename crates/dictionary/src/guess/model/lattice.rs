//! The lattice that a beam search leaves, and the best scripts in it.
//!
//! A *lattice* is a graph without cycles whose arcs are edits with their costs. Each path from its
//! first state to a final one is a script for the word, and scripts share the states that they have
//! in common. That makes it a weighted machine, so the engine of `ntvit-core` finds its best paths.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use ntvit_core::{Label, Machine, MachineBuilder, Scratch, Searcher, Symbol, Tropical};

use crate::guess::features::history::History;
use crate::guess::script::Edit;
use crate::guess::units::Unit;

/// The lattice's machine reads the word's units on one tape, and writes the edits' codes on another.
const WORD_TAPE: usize = 0;
const EDIT_TAPE: usize = 1;
const TAPE_COUNT: usize = 2;

/// The number of a state. States are numbered from 0 as they are added, and scripts start in 0.
pub(super) type LatticeState = usize;

/// An edit that can be made in some state, with its cost.
#[derive(Clone, Copy)]
pub(super) struct WeightedEdit {
    pub(super) source: LatticeState,
    pub(super) edit: Edit,
    pub(super) cost: f32,
}

/// A whole script with its cost.
pub(super) struct CostedScript {
    pub(super) script: Vec<Edit>,
    pub(super) cost: f32,
}

struct LatticeNode {
    history: History,
    /// The cost of ending the script here, if it may end here.
    final_cost: Option<f32>,
}

struct LatticeArc {
    step: WeightedEdit,
    target: LatticeState,
}

/// The scripts that a search has found for one word.
#[derive(Default)]
pub(super) struct Lattice {
    /// What is known of each state.
    nodes: Vec<LatticeNode>,
    arcs: Vec<LatticeArc>,
}

impl Lattice {
    pub(super) fn state_count(&self) -> usize {
        self.nodes.len()
    }

    /// The state that has this history, among those from `first` on. A *history* is what the
    /// transducer remembers of a script's edits.
    #[inline]
    pub(super) fn find_state(
        &self,
        first: LatticeState,
        history: &History,
    ) -> Option<LatticeState> {
        (first..self.nodes.len()).find(|&state| self.nodes[state].history == *history)
    }

    #[inline]
    pub(super) fn add_state(&mut self, history: History) -> LatticeState {
        self.nodes.push(LatticeNode {
            history,
            final_cost: None,
        });
        self.nodes.len() - 1
    }

    /// Lets a script end in `state`, at this further cost.
    pub(super) fn set_final(&mut self, state: LatticeState, cost: f32) {
        self.nodes[state].final_cost = Some(cost);
    }

    #[inline]
    pub(super) fn add_arc(&mut self, step: WeightedEdit, target: LatticeState) {
        self.arcs.push(LatticeArc { step, target });
    }

    /// Up to `max_scripts` scripts for `word`, the cheapest first. None costs more than `margin`
    /// above the first.
    pub(super) fn best_scripts(
        &self,
        word: &[Unit],
        max_scripts: usize,
        margin: f32,
    ) -> Vec<CostedScript> {
        let word: Vec<Symbol> = word.iter().copied().map(symbol_of).collect();
        let inputs = [word.as_slice()];
        let searcher = Searcher::new(self.to_machine(), &[WORD_TAPE]);
        let searcher = searcher.expect("a lattice has no cycle");
        let Ok(trellis) = searcher.trellis(&inputs, &mut Scratch::default()) else {
            return Vec::new();
        };

        let mut scripts = Vec::new();
        let mut lowest_cost = None;
        for path in trellis.paths().map_while(Result::ok).take(max_scripts) {
            let Tropical(cost) = path.weight;
            let lowest_cost = *lowest_cost.get_or_insert(cost);
            if cost > lowest_cost + f64::from(margin) {
                break;
            }
            let codes = searcher.output(&path, &inputs, EDIT_TAPE);
            scripts.push(CostedScript {
                script: codes.iter().map(|code| Edit::from_code(code.0)).collect(),
                cost: cost as f32,
            });
        }
        scripts
    }

    /// The lattice as a machine for the engine. Most states are dead ends, and are left out.
    fn to_machine(&self) -> Machine<Tropical<f64>> {
        let mut builder = MachineBuilder::new(TAPE_COUNT);
        let mut machine_states = vec![None; self.nodes.len()];
        for (state, is_live) in self.live_states().into_iter().enumerate() {
            if !is_live {
                continue;
            }
            let machine_state = builder.add_state();
            machine_states[state] = Some(machine_state);
            if state == 0 {
                builder.set_initial(machine_state, Tropical(0.0));
            }
            if let Some(cost) = self.nodes[state].final_cost {
                builder.set_final(machine_state, Tropical(f64::from(cost)));
            }
        }
        for LatticeArc { step, target } in &self.arcs {
            if let Some(source) = machine_states[step.source]
                && let Some(target) = machine_states[*target]
            {
                let read = step.edit.read().map(symbol_of);
                let written = Some(Symbol(step.edit.code()));
                let weight = Tropical(f64::from(step.cost));
                builder.add_transition(source, Label::new([read, written]), weight, target);
            }
        }
        builder.build().expect("every label has two tapes")
    }

    /// Says for each state whether it leads to a final one.
    fn live_states(&self) -> Vec<bool> {
        let finals = self.nodes.iter().map(|node| node.final_cost.is_some());
        let mut is_live: Vec<bool> = finals.collect();
        // An arc into a shared state can come after the arcs out of it, so one pass is not enough.
        let mut has_changed = true;
        while has_changed {
            has_changed = false;
            for arc in self.arcs.iter().rev() {
                if is_live[arc.target] && !is_live[arc.step.source] {
                    is_live[arc.step.source] = true;
                    has_changed = true;
                }
            }
        }
        is_live
    }
}

fn symbol_of(unit: Unit) -> Symbol {
    Symbol(u32::from(unit))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_state_lives_through_a_late_arc_into_a_shared_state() {
        let mut lattice = Lattice::default();
        for _ in 0..6 {
            lattice.add_state(History::default());
        }
        lattice.set_final(4, 0.0);
        for (source, target) in [(0, 1), (0, 2), (0, 5), (1, 3), (3, 4), (2, 3)] {
            let step = WeightedEdit {
                source,
                edit: Edit::Keep(3),
                cost: 1.0,
            };
            lattice.add_arc(step, target);
        }
        assert_eq!(lattice.live_states(), [true, true, true, true, true, false]);
    }
}
