//! The one-tape side of a join, in a form that reads exactly one symbol in each step.
//!
//! A one-tape machine may have labels of any length. The *acceptor* made from it has a chain of
//! steps for a longer label such as `ab`, and no ε-transitions. Each step reads a class of symbols;
//! a fixed symbol becomes a class with one member.
//!
//! `W::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use std::collections::{BTreeMap, VecDeque};

use crate::epsilon::refuse_improving_cycle;
use crate::error::MachineError;
use crate::label::{Atom, Label};
use crate::machine::{Machine, StateId, Transition};
use crate::semiring::PathSemiring;
use crate::symbol::Class;

/// The number of the only tape of a one-tape machine.
const ONLY_TAPE: usize = 0;

/// A state of an [`Acceptor`]. The machine's states keep their numbers, and the states inside its
/// longer labels come after them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct AcceptorStateId(usize);

impl From<StateId> for AcceptorStateId {
    fn from(state: StateId) -> Self {
        Self(state.index())
    }
}

/// A transition of an [`Acceptor`], which reads one symbol of `class`.
#[derive(Clone)]
struct AcceptorStep<W> {
    class: Class,
    weight: W,
    target: AcceptorStateId,
}

#[derive(Clone)]
struct AcceptorState<W> {
    steps: Vec<AcceptorStep<W>>,
    final_weight: W,
}

impl<W> AcceptorState<W> {
    fn without_steps(final_weight: W) -> Self {
        Self {
            steps: Vec::new(),
            final_weight,
        }
    }
}

/// One way for the acceptor to read a string of another machine's transition.
pub(super) struct AcceptorRun<W> {
    /// The transition's label, with the class of each any-symbol (`?`) narrowed to the symbols that
    /// the acceptor's step reads.
    pub(super) label: Label,
    /// The transition's weight times those of the acceptor's steps.
    pub(super) weight: W,
    /// The state that the acceptor has reached.
    pub(super) state: AcceptorStateId,
}

/// A one-tape machine in which every step reads exactly one symbol.
pub(super) struct Acceptor<W> {
    states: Vec<AcceptorState<W>>,
    /// The limit on the size of the join, which also limits the runs over one label.
    size_limit: usize,
}

impl<W: PathSemiring> Acceptor<W> {
    /// Makes the acceptor that gives each string the same weight as `machine` does.
    pub(super) fn new(machine: &Machine<W>, size_limit: usize) -> Result<Self, MachineError> {
        if machine.tapes() != 1 {
            return Err(MachineError::TapeCount {
                expected: 1,
                found: machine.tapes(),
            });
        }
        refuse_improving_cycle(machine, |transition| {
            is_epsilon(&machine.labels()[transition.label.index()])
        })?;
        let split_states = split_labels(machine)?;
        let states = absorb_epsilons(machine, &split_states, size_limit)?;
        Ok(Self { states, size_limit })
    }

    pub(super) fn final_weight(&self, state: AcceptorStateId) -> W {
        self.states[state.0].final_weight
    }

    /// Returns every way to read, from the state `start`, what `transition` has on `tape`.
    pub(super) fn read(
        &self,
        start: AcceptorStateId,
        transition: Transition<'_, W>,
        tape: usize,
    ) -> Result<Vec<AcceptorRun<W>>, MachineError> {
        let mut runs = vec![AcceptorRun {
            label: transition.label.clone(),
            weight: transition.weight,
            state: start,
        }];
        for &atom in transition.label.string(tape) {
            runs = self.extend_runs(&runs, atom)?;
        }
        Ok(runs)
    }

    /// Continues each of `runs` by every step that can read `atom`.
    fn extend_runs(
        &self,
        runs: &[AcceptorRun<W>],
        atom: Atom,
    ) -> Result<Vec<AcceptorRun<W>>, MachineError> {
        let mut longer_runs = Vec::new();
        for run in runs {
            for step in &self.states[run.state.0].steps {
                if let Some(label) = narrow(&run.label, atom, &step.class) {
                    longer_runs.push(AcceptorRun {
                        label,
                        weight: run.weight.times(step.weight),
                        state: step.target,
                    });
                }
            }
            if longer_runs.len() > self.size_limit {
                return Err(MachineError::TooLarge(self.size_limit));
            }
        }
        Ok(longer_runs)
    }
}

fn is_epsilon(label: &Label) -> bool {
    label.string(ONLY_TAPE).is_empty()
}

/// Returns `label` with its `atom` confined to `class`, or `None` if the atom cannot be in it.
fn narrow(label: &Label, atom: Atom, class: &Class) -> Option<Label> {
    match atom {
        Atom::Symbol(symbol) if class.contains(symbol) => Some(label.clone()),
        Atom::Symbol(_) => None,
        Atom::Any(variable) => {
            let narrowed = label.clone().restrict(variable, class);
            if narrowed.class(variable).is_empty() {
                return None;
            }
            Some(narrowed)
        }
    }
}

/// Turns each transition into a chain with one step for each symbol. An ε-transition has no symbol,
/// and so is left out.
fn split_labels<W: PathSemiring>(
    machine: &Machine<W>,
) -> Result<Vec<AcceptorState<W>>, MachineError> {
    let mut states = Vec::new();
    for state in machine.states() {
        states.push(AcceptorState::without_steps(machine.final_weight(state)));
    }
    for transition in machine.transitions() {
        let classes = classes_of(transition.label)?;
        let step_count = classes.len();
        let mut source = AcceptorStateId::from(transition.source);
        // The first step carries the whole weight.
        let mut weight = transition.weight;
        for (place, class) in classes.into_iter().enumerate() {
            let is_last = place + 1 == step_count;
            let target = if is_last {
                AcceptorStateId::from(transition.target)
            } else {
                states.push(AcceptorState::without_steps(W::ZERO));
                AcceptorStateId(states.len() - 1)
            };
            states[source.0].steps.push(AcceptorStep {
                class,
                weight,
                target,
            });
            source = target;
            weight = W::ONE;
        }
    }
    Ok(states)
}

/// Returns the class of each position of a one-tape label.
///
/// It fails if two positions must be equal or must differ, since separate steps cannot compare
/// them.
fn classes_of(label: &Label) -> Result<Vec<Class>, MachineError> {
    if !label.distinct_pairs().is_empty() {
        return Err(MachineError::ConstraintInJoin);
    }
    let atoms = label.string(ONLY_TAPE);
    let mut classes = Vec::with_capacity(atoms.len());
    for (place, atom) in atoms.iter().enumerate() {
        match *atom {
            Atom::Symbol(symbol) => classes.push(Class::of([symbol])),
            Atom::Any(_) if atoms[..place].contains(atom) => {
                return Err(MachineError::ConstraintInJoin);
            }
            Atom::Any(variable) => classes.push(label.class(variable).clone()),
        }
    }
    Ok(classes)
}

/// Makes up for the ε-transitions that `split_states` lacks: each state also gets the steps and the
/// final weight of the states that ε-transitions lead to.
fn absorb_epsilons<W: PathSemiring>(
    machine: &Machine<W>,
    split_states: &[AcceptorState<W>],
    size_limit: usize,
) -> Result<Vec<AcceptorState<W>>, MachineError> {
    let mut states = split_states.to_vec();
    let mut added_size = 0;
    for state in machine.states() {
        let absorbing = &mut states[state.index()];
        for (reached_state, epsilon_weight) in epsilon_closure(machine, state) {
            let reached = &split_states[reached_state.index()];
            let final_weight = epsilon_weight.times(reached.final_weight);
            absorbing.final_weight = absorbing.final_weight.plus(final_weight);
            for step in &reached.steps {
                absorbing.steps.push(AcceptorStep {
                    class: step.class.clone(),
                    weight: epsilon_weight.times(step.weight),
                    target: step.target,
                });
            }
            added_size += 1 + reached.steps.len();
        }
        if added_size > size_limit {
            return Err(MachineError::TooLarge(size_limit));
        }
    }
    Ok(states)
}

/// A path of ε-transitions that [`epsilon_closure`] has yet to continue.
struct EpsilonPath<W> {
    end: StateId,
    weight: W,
    length: usize,
}

/// Returns the other states that ε-transitions lead to from `start`, each with its best weight.
fn epsilon_closure<W: PathSemiring>(machine: &Machine<W>, start: StateId) -> BTreeMap<StateId, W> {
    let mut best_weights = BTreeMap::new();
    let mut queue = VecDeque::from([EpsilonPath {
        end: start,
        weight: W::ONE,
        length: 0,
    }]);
    while let Some(path) = queue.pop_front() {
        // Improving cycles have been refused, so only rounding can make a path that has a cycle
        // look better.
        let has_cycle = path.length >= machine.states().len();
        let is_outdated = best_weights
            .get(&path.end)
            .is_some_and(|&best| best != path.weight);
        if has_cycle || is_outdated {
            continue;
        }
        for transition in machine.outgoing(path.end) {
            if !is_epsilon(transition.label) || transition.target == start {
                continue;
            }
            let weight = path.weight.times(transition.weight);
            let best_so_far = best_weights.get(&transition.target).copied();
            if weight.is_better_than(best_so_far.unwrap_or(W::ZERO)) {
                best_weights.insert(transition.target, weight);
                queue.push_back(EpsilonPath {
                    end: transition.target,
                    weight,
                    length: path.length + 1,
                });
            }
        }
    }
    best_weights
}
