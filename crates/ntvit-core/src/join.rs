//! The join of a machine with a one-tape machine on a chosen tape.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashMap;

use crate::epsilon::refuse_improving_cycle;
use crate::error::MachineError;
use crate::ids::StateId;
use crate::label::{Atom, Label};
use crate::machine::{Machine, MachineBuilder};
use crate::semiring::PathSemiring;
use crate::symbol::Class;

impl<W: PathSemiring> Machine<W> {
    /// The paths of this machine whose string on `tape` the one-tape machine `other` accepts, with
    /// the weights of both multiplied. `times` must be commutative.
    ///
    /// The result keeps this machine's tapes and its transition order.
    ///
    /// # Errors
    /// [`MachineError::TooLarge`] past `size_limit` states and transitions. Also if there is no such
    /// tape, or `other` has several tapes, constraints, or an ε-cycle that improves the weight.
    #[doc(alias = "intersect", alias = "compose")]
    pub fn join(
        &self,
        tape: usize,
        other: &Machine<W>,
        size_limit: usize,
    ) -> Result<Machine<W>, MachineError> {
        self.check_tape(tape)?;
        let acceptor = Acceptor::new(other, size_limit)?;
        let mut product = Product {
            builder: MachineBuilder::new(self.tapes()),
            ids: FxHashMap::default(),
            pending: VecDeque::new(),
        };
        let too_large = Err(MachineError::TooLarge(size_limit));
        for &(left, left_weight) in self.initial_states() {
            for &(right, right_weight) in other.initial_states() {
                let state = product.state(left, right.index());
                product
                    .builder
                    .set_initial(state, left_weight.times(right_weight));
            }
            if product.builder.size() > size_limit {
                return too_large;
            }
        }
        while let Some((source, left, right)) = product.pending.pop_front() {
            let final_weight = self
                .final_weight(left)
                .times(acceptor.states[right].final_weight);
            product.builder.set_final(source, final_weight);
            for transition in self.outgoing(left) {
                let mut readings = vec![(transition.label.clone(), transition.weight, right)];
                for &atom in transition.label.string(tape) {
                    readings = acceptor.read(atom, &readings, size_limit)?;
                }
                for (label, weight, right) in readings {
                    let target = product.state(transition.target, right);
                    product
                        .builder
                        .add_transition(source, label, weight, target);
                }
                if product.builder.size() > size_limit {
                    return too_large;
                }
            }
        }
        product.builder.build()
    }
}

struct Product<W> {
    builder: MachineBuilder<W>,
    ids: FxHashMap<(StateId, usize), StateId>,
    pending: VecDeque<(StateId, StateId, usize)>,
}

impl<W: PathSemiring> Product<W> {
    fn state(&mut self, left: StateId, right: usize) -> StateId {
        *self.ids.entry((left, right)).or_insert_with(|| {
            let state = self.builder.add_state();
            self.pending.push_back((state, left, right));
            state
        })
    }
}

#[derive(Clone)]
struct Step<W> {
    class: Class,
    weight: W,
    target: usize,
}

#[derive(Clone)]
struct AcceptorState<W> {
    steps: Vec<Step<W>>,
    final_weight: W,
}

/// A one-tape machine in which every step reads exactly one symbol.
struct Acceptor<W> {
    states: Vec<AcceptorState<W>>,
}

/// A label narrowed to what the acceptor has read of it, its weight, and the acceptor's state.
type Reading<W> = (Label, W, usize);

impl<W: PathSemiring> Acceptor<W> {
    fn new(machine: &Machine<W>, size_limit: usize) -> Result<Self, MachineError> {
        if machine.tapes() != 1 {
            return Err(MachineError::TapeCount {
                expected: 1,
                found: machine.tapes(),
            });
        }
        refuse_improving_cycle(machine, |t| {
            machine.labels[t.label as usize].string(0).is_empty()
        })?;
        let without_steps = |final_weight| AcceptorState {
            steps: Vec::new(),
            final_weight,
        };
        let mut split: Vec<_> = machine
            .states()
            .map(|state| without_steps(machine.final_weight(state)))
            .collect();
        for transition in machine.transitions() {
            let (mut source, mut weight) = (transition.source.index(), transition.weight);
            let mut classes = classes_of(transition.label)?.into_iter().peekable();
            while let Some(class) = classes.next() {
                let mut target = transition.target.index();
                if classes.peek().is_some() {
                    target = split.len();
                    split.push(without_steps(W::ZERO));
                }
                split[source].steps.push(Step {
                    class,
                    weight,
                    target,
                });
                (source, weight) = (target, W::ONE);
            }
        }

        let mut states = split.clone();
        let mut size = 0;
        for state in machine.states() {
            let merged = &mut states[state.index()];
            for (reached, weight) in epsilon_closure(machine, state) {
                let AcceptorState {
                    steps,
                    final_weight,
                } = &split[reached.index()];
                merged.final_weight = merged.final_weight.plus(weight.times(*final_weight));
                merged.steps.extend(steps.iter().map(|step| Step {
                    weight: weight.times(step.weight),
                    ..step.clone()
                }));
                size += 1 + steps.len();
            }
            if size > size_limit {
                return Err(MachineError::TooLarge(size_limit));
            }
        }
        Ok(Self { states })
    }

    fn read(
        &self,
        atom: Atom,
        readings: &[Reading<W>],
        size_limit: usize,
    ) -> Result<Vec<Reading<W>>, MachineError> {
        let mut longer = Vec::new();
        for (label, weight, state) in readings {
            for step in &self.states[*state].steps {
                let narrowed = match atom {
                    Atom::Symbol(symbol) => step.class.contains(symbol).then(|| label.clone()),
                    Atom::Any(variable) => Some(label.clone().restrict(variable, &step.class))
                        .filter(|label| !label.class(variable).is_empty()),
                };
                longer.extend(narrowed.map(|l| (l, weight.times(step.weight), step.target)));
            }
            if longer.len() > size_limit {
                return Err(MachineError::TooLarge(size_limit));
            }
        }
        Ok(longer)
    }
}

fn classes_of(label: &Label) -> Result<Vec<Class>, MachineError> {
    let atoms = label.string(0);
    let repeats = |(place, atom): (usize, &Atom)| {
        matches!(atom, Atom::Any(_)) && atoms[..place].contains(atom)
    };
    if !label.distinct_pairs().is_empty() || atoms.iter().enumerate().any(repeats) {
        return Err(MachineError::ConstraintInJoin);
    }
    let class = |atom: &Atom| match *atom {
        Atom::Symbol(symbol) => Class::of([symbol]),
        Atom::Any(variable) => label.class(variable).clone(),
    };
    Ok(atoms.iter().map(class).collect())
}

/// The other states that ε-transitions lead to, each with its best weight.
fn epsilon_closure<W: PathSemiring>(machine: &Machine<W>, start: StateId) -> BTreeMap<StateId, W> {
    let mut best = BTreeMap::new();
    let mut queue = VecDeque::from([(start, W::ONE, 0)]);
    while let Some((state, weight, length)) = queue.pop_front() {
        // Only rounding can make a path with a cycle look better.
        if length >= machine.states().len() || best.get(&state).is_some_and(|&w| w != weight) {
            continue;
        }
        for transition in machine
            .outgoing(state)
            .filter(|t| t.label.string(0).is_empty())
        {
            let (target, weight) = (transition.target, weight.times(transition.weight));
            if target != start && weight.is_better_than(*best.get(&target).unwrap_or(&W::ZERO)) {
                best.insert(target, weight);
                queue.push_back((target, weight, length + 1));
            }
        }
    }
    best
}
