//! The complement of a one-tape machine: the machine that accepts exactly the strings it does not.
//!
//! This is the subset construction. A state of the result stands for the *subset* of states that
//! the operand can be in after some string, and is final if none of them is. There is no fixed
//! alphabet to go through. So the symbols that the subset's transitions name are tried one by one,
//! and all other symbols, which behave alike, are tried together.

use std::collections::{BTreeMap, BTreeSet};

use ntvit_core::{
    Class, Label, Machine, MachineBuilder, MachineError, PathSemiring, StateId, Symbol, Transition,
    Variable,
};
use rustc_hash::FxHashMap;

use crate::notation::MAX_SIZE;

/// The whole label of each transition here is this variable, an *any-symbol*: it matches any one
/// member of a class of symbols.
const ANY_SYMBOL: Variable = Variable(0);

/// A symbol that no class names, which stands in for all such symbols.
const UNNAMED_SYMBOL: Symbol = Symbol::UNBOUND;

/// Some states of the operand.
type StateSubset = Vec<StateId>;

/// Returns the machine that accepts, with weight one, the strings that `machine` does not accept
/// with any weight. It fails if that takes more than `size_limit` steps of work.
pub(super) fn complement<W: PathSemiring>(
    machine: &Machine<W>,
    size_limit: usize,
) -> Result<Machine<W>, MachineError> {
    let operand = ComplementOperand::new(machine, size_limit)?;
    let mut result = ComplementBuilder {
        builder: MachineBuilder::new(1),
        states: FxHashMap::default(),
        unexpanded: Vec::new(),
    };
    let start = result.state_for(operand.initial_subset());
    result.builder.set_initial(start, W::ONE);

    let mut symbol_tests = 0;
    while let Some((subset, source)) = result.unexpanded.pop() {
        if !subset.iter().any(|&state| operand.is_final(state)) {
            result.builder.set_final(source, W::ONE);
        }

        let outgoing: Vec<Transition<'_, W>> = subset
            .iter()
            .flat_map(|&state| operand.machine.outgoing(state))
            .collect();
        let listed = outgoing
            .iter()
            .flat_map(|transition| class_read_by(transition).listed());
        let named = Class::of(listed.copied());
        // There can be exponentially many subsets, as for `~(?* a ? ? ? …)`. `size_limit` is only
        // what is left of `MAX_SIZE`, so the error names `MAX_SIZE`, which the user knows.
        symbol_tests += (named.listed().len() + 1) * (outgoing.len() + 1);
        if symbol_tests > size_limit {
            return Err(MachineError::TooLarge(MAX_SIZE));
        }

        for (class, targets) in operand.successors(&outgoing, named.listed()) {
            // If the operand accepts whatever follows, the complement has no way to go on.
            if targets
                .iter()
                .any(|&state| operand.accepts_everything(state))
            {
                continue;
            }
            let target = result.state_for(targets);
            let label = Label::new([[ANY_SYMBOL]]).restrict(ANY_SYMBOL, &class);
            result.builder.add_transition(source, label, W::ONE, target);
        }
    }
    result.builder.build()
}

/// The complement in the making.
struct ComplementBuilder<W> {
    builder: MachineBuilder<W>,
    /// The complement's state for each subset that has been reached.
    states: FxHashMap<StateSubset, StateId>,
    /// The subsets whose states still lack their transitions.
    unexpanded: Vec<(StateSubset, StateId)>,
}

impl<W: PathSemiring> ComplementBuilder<W> {
    /// The state that stands for `subset`. It is added and queued if it is new.
    fn state_for(&mut self, subset: StateSubset) -> StateId {
        *self.states.entry(subset).or_insert_with_key(|subset| {
            let state = self.builder.add_state();
            self.unexpanded.push((subset.clone(), state));
            state
        })
    }
}

/// The machine to complement, without weights, and with one any-symbol on each transition.
struct ComplementOperand<W> {
    machine: Machine<W>,
    /// For each state, the first state that has the same transitions and is final if it is.
    ///
    /// Removing ε-transitions leaves such twins, such as the state that a star loops on and the
    /// state before it. Subsets hold only the first of them, which gives the complement fewer
    /// states.
    first_twins: Vec<StateId>,
}

impl<W: PathSemiring> ComplementOperand<W> {
    fn new(original: &Machine<W>, size_limit: usize) -> Result<Self, MachineError> {
        // A join keeps the labels of its left side, so joining `?*` with the machine cuts the
        // machine's labels into single symbols and removes its ε-transitions.
        let unweighted = original.map_weights(|_| W::ONE);
        let machine = any_string()?.join(0, &unweighted, size_limit)?;

        let mut first_twins = Vec::new();
        let mut first_by_behaviour = FxHashMap::default();
        for state in machine.states() {
            let is_final = machine.final_weight(state) != W::ZERO;
            let outgoing: BTreeSet<(StateId, &Class)> = machine
                .outgoing(state)
                .map(|transition| (transition.target, class_read_by(&transition)))
                .collect();
            let first_twin = first_by_behaviour
                .entry((is_final, outgoing))
                .or_insert(state);
            first_twins.push(*first_twin);
        }
        Ok(Self {
            machine,
            first_twins,
        })
    }

    fn first_twin(&self, state: StateId) -> StateId {
        self.first_twins[state.index()]
    }

    fn initial_subset(&self) -> StateSubset {
        let initial_states = self.machine.initial_states().iter();
        initial_states
            .map(|&(state, _)| self.first_twin(state))
            .collect()
    }

    fn is_final(&self, state: StateId) -> bool {
        self.machine.final_weight(state) != W::ZERO
    }

    /// Whether `state` is final and loops on every symbol, as the end of `?* a ?*` does.
    fn accepts_everything(&self, state: StateId) -> bool {
        self.is_final(state)
            && self.machine.outgoing(state).any(|transition| {
                let is_loop = self.first_twin(transition.target) == state;
                is_loop && *class_read_by(&transition) == Class::ANY
            })
    }

    /// Divides all symbols into classes by the subset that the transitions `outgoing` lead to on
    /// them, and returns each class with that subset. `named` has the symbols that they name.
    fn successors(
        &self,
        outgoing: &[Transition<'_, W>],
        named: &[Symbol],
    ) -> Vec<(Class, StateSubset)> {
        let default_targets = self.targets(outgoing, UNNAMED_SYMBOL);
        let mut exceptions = Vec::new();
        let mut symbols_by_targets: BTreeMap<StateSubset, Vec<Symbol>> = BTreeMap::new();
        for &symbol in named {
            let targets = self.targets(outgoing, symbol);
            if targets != default_targets {
                exceptions.push(symbol);
                symbols_by_targets.entry(targets).or_default().push(symbol);
            }
        }

        let mut successors = Vec::new();
        for (targets, symbols) in symbols_by_targets {
            successors.push((Class::of(symbols), targets));
        }
        successors.push((Class::except(exceptions), default_targets));
        successors
    }

    /// The subset that the transitions `outgoing` lead to on `symbol`, in ascending order.
    fn targets(&self, outgoing: &[Transition<'_, W>], symbol: Symbol) -> StateSubset {
        let mut targets = Vec::new();
        for transition in outgoing {
            if class_read_by(transition).contains(symbol) {
                targets.push(self.first_twin(transition.target));
            }
        }
        targets.sort_unstable();
        targets.dedup();
        targets
    }
}

/// The symbols that a transition of a [`ComplementOperand`] reads.
fn class_read_by<'m, W>(transition: &Transition<'m, W>) -> &'m Class {
    transition.label.class(ANY_SYMBOL)
}

/// The machine `?*`, which accepts every string.
fn any_string<W: PathSemiring>() -> Result<Machine<W>, MachineError> {
    let mut builder = MachineBuilder::new(1);
    let state = builder.add_state();
    builder.set_initial(state, W::ONE);
    builder.set_final(state, W::ONE);
    builder.add_transition(state, Label::new([[ANY_SYMBOL]]), W::ONE, state);
    builder.build()
}
