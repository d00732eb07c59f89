//! The best classes for a run of tokens, as the best path of a one-tape machine.
//!
//! The tape has, for each token, the class and the cost of each of its readings, and then an end
//! mark. The machine takes one reading of each token and passes over the others. It pays that
//! reading's cost, and the cost of the step from the class that it took before.

use ntvit_core::{
    Class, Engine, Label, MachineBuilder, Scratch, Searcher, Symbol, Tropical, Variable,
};

use super::features::{LANES, Weights};
use crate::Result;

/// The most that a reading on the tape may cost.
pub(super) const MAX_COST: f32 = 4.0;
const UNITS_PER_COST: f32 = 16.0;
/// The classes are the symbols below it, and the costs those above.
const END: Symbol = Symbol(LANES as u32);
const COST_SYMBOLS: u32 = (MAX_COST * UNITS_PER_COST) as u32 + 1;

/// The readings of some tokens, and the memory for searching them.
#[derive(Default)]
pub(super) struct Tape {
    symbols: Vec<Symbol>,
    scratch: Scratch<Tropical<i64>>,
}

impl Tape {
    pub(super) fn clear(&mut self) {
        self.symbols.clear();
    }

    /// Adds a reading to the current token, and gives its place.
    pub(super) fn offer(&mut self, class: u8, cost: f32) -> usize {
        self.symbols.extend([
            Symbol(class.into()),
            cost_symbol((cost * UNITS_PER_COST).round() as u32),
        ]);
        self.symbols.len() - 2
    }

    pub(super) fn end_token(&mut self) {
        self.symbols.push(END);
    }
}

pub(super) struct ClassMachine {
    searcher: Searcher<Tropical<i64>>,
    /// The states below it are those that have just taken a class.
    classes: usize,
}

impl ClassMachine {
    pub(super) fn new(weights: &Weights, word_classes: usize) -> Result<Self> {
        let (classes, mut machine) = (word_classes + 1, MachineBuilder::new(1));
        let [taken, passing, choosing] =
            [(); 3].map(|()| Vec::from_iter((0..classes).map(|_| machine.add_state())));
        let start = machine.add_state();
        let (free, reading) = (Tropical(0), |symbol: Symbol| Label::new([[symbol]]));
        let other = Label::new([[Variable(0)]]).restrict(Variable(0), &Class::except([END]));
        machine.set_initial(start, free);
        for (from, &state) in choosing.iter().chain([&start]).enumerate() {
            for (to, &target) in (0..).zip(&taken) {
                let weight = if state == start {
                    0.0
                } else {
                    weights.of_step(from as u8, to)
                };
                let cost = Tropical((-weight * UNITS_PER_COST).round() as i64);
                machine.add_transition(state, reading(Symbol(to.into())), cost, target);
            }
            machine.add_transition(state, other.clone(), free, state);
            machine.set_final(state, free);
        }
        for class in 0..classes {
            for cost in 0..COST_SYMBOLS {
                machine.add_transition(
                    taken[class],
                    reading(cost_symbol(cost)),
                    Tropical(cost.into()),
                    passing[class],
                );
            }
            machine.add_transition(passing[class], other.clone(), free, passing[class]);
            machine.add_transition(passing[class], reading(END), free, choosing[class]);
        }
        let searcher = machine
            .build()
            .and_then(|machine| Searcher::new(machine, &[0]));
        Ok(Self {
            searcher: searcher?.with_engine(Engine::Sparse),
            classes,
        })
    }

    /// Tells for the place of each reading whether the best path takes it.
    pub(super) fn search<'a>(&'a self, tape: &'a mut Tape) -> Result<impl Fn(usize) -> bool + 'a> {
        let path = self
            .searcher
            .best_path(&[&tape.symbols], &mut tape.scratch)?;
        let target = |&step| self.searcher.machine().transition(step).target.index();
        Ok(move |place: usize| {
            path.is_some_and(|path| target(&path.transitions[place]) < self.classes)
        })
    }
}

fn cost_symbol(units: u32) -> Symbol {
    Symbol(END.0 + 1 + units)
}
