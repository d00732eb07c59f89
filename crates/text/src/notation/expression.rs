//! Expressions, and their compilation to machines.

use std::rc::Rc;

use ntvit_core::{
    Atom, Class, Label, Machine, MachineBuilder, MachineError, PathSemiring, StateId,
};

use super::MAX_SIZE;

/// So many symbols count towards the size limit as one transition.
pub(super) const SYMBOLS_PER_TRANSITION: usize = 8;

pub(super) enum Kind<W> {
    Tuple(Label),
    Weighted(Rc<Expression<W>>, W),
    Union(Vec<Rc<Expression<W>>>),
    /// Of nothing, it is ε on any number of tapes.
    Concatenation(Vec<Rc<Expression<W>>>),
    Star(Rc<Expression<W>>),
    Compiled(Machine<W>),
}

pub(super) struct Expression<W> {
    pub(super) kind: Kind<W>,
    /// `None` for what fits any number of tapes.
    pub(super) tapes: Option<usize>,
    pub(super) depth: usize,
    /// At least the number of states and transitions that it compiles to.
    pub(super) size: usize,
}

impl<W: PathSemiring> Expression<W> {
    pub(super) fn new(kind: Kind<W>) -> Result<Self, MachineError> {
        let (parts, mut tapes, mut size) = match &kind {
            Kind::Tuple(label) => (&[][..], Some(label.tapes()), label_size(label)),
            Kind::Compiled(machine) => {
                let size = 3 * machine.states().len() + machine.transitions().len();
                (&[][..], Some(machine.tapes()), size + 1)
            }
            Kind::Weighted(part, _) => (std::slice::from_ref(part), None, 0),
            Kind::Star(part) => (std::slice::from_ref(part), None, 3),
            Kind::Union(parts) => (&parts[..], None, 0),
            Kind::Concatenation(parts) => (&parts[..], None, parts.len() + 1),
        };
        for part in parts {
            tapes = tapes.or(part.tapes);
            size += part.size;
            if size > MAX_SIZE {
                return Err(MachineError::TooLarge(MAX_SIZE));
            }
        }
        let depth = 1 + parts.iter().map(|part| part.depth).max().unwrap_or(0);
        Ok(Self {
            kind,
            tapes,
            depth,
            size,
        })
    }

    /// The class that this is, if it is a class, a symbol or a union of those.
    pub(super) fn as_class(&self) -> Option<Class> {
        match &self.kind {
            Kind::Tuple(label) if label.tapes() == 1 => match *label.string(0) {
                [Atom::Any(variable)] => Some(label.class(variable).clone()),
                [Atom::Symbol(symbol)] => Some(Class::of([symbol])),
                _ => None,
            },
            Kind::Union(parts) => parts
                .iter()
                .map(|part| part.as_class())
                .collect::<Option<_>>()
                .map(union_of),
            _ => None,
        }
    }

    pub(super) fn compile(&self) -> Result<Machine<W>, MachineError> {
        let tapes = self.tapes.unwrap_or(1);
        let mut builder = MachineBuilder::new(tapes);
        let start = builder.add_state();
        // An outermost star needs no way in or out, which gives Equation 1 its single state.
        let (body, end) = match &self.kind {
            Kind::Compiled(machine) => return Ok(machine.clone()),
            Kind::Star(body) => (&**body, start),
            _ => (self, builder.add_state()),
        };
        builder.set_initial(start, W::ONE);
        builder.set_final(end, W::ONE);
        let epsilon = Label::new((0..tapes).map(|_| None::<Atom>));
        body.emit(&mut builder, &epsilon, start, W::ONE, end);
        builder.build()
    }

    /// Adds the paths from `from` to `to`, each starting with `weight`. None returns to `from` or
    /// leaves `to`, so alternatives can share both.
    fn emit(
        &self,
        builder: &mut MachineBuilder<W>,
        epsilon: &Label,
        from: StateId,
        weight: W,
        to: StateId,
    ) {
        match &self.kind {
            Kind::Tuple(label) => builder.add_transition(from, label.clone(), weight, to),
            Kind::Weighted(part, own) => part.emit(builder, epsilon, from, weight.times(*own), to),
            Kind::Union(parts) => parts
                .iter()
                .for_each(|part| part.emit(builder, epsilon, from, weight, to)),
            Kind::Concatenation(parts) => {
                let Some((last, earlier)) = parts.split_last() else {
                    return builder.add_transition(from, epsilon.clone(), weight, to);
                };
                let (mut from, mut weight) = (from, weight);
                for part in earlier {
                    let next = builder.add_state();
                    part.emit(builder, epsilon, from, weight, next);
                    (from, weight) = (next, W::ONE);
                }
                last.emit(builder, epsilon, from, weight, to);
            }
            Kind::Star(body) => {
                let hub = builder.add_state();
                builder.add_transition(from, epsilon.clone(), weight, hub);
                body.emit(builder, epsilon, hub, W::ONE, hub);
                builder.add_transition(hub, epsilon.clone(), W::ONE, to);
            }
            Kind::Compiled(machine) => {
                let states = copy(machine, builder, Label::clone);
                for &(state, initial) in machine.initial_states() {
                    builder.add_transition(
                        from,
                        epsilon.clone(),
                        weight.times(initial),
                        states[state.index()],
                    );
                }
                for (state, &copied) in machine.states().zip(&states) {
                    builder.add_transition(
                        copied,
                        epsilon.clone(),
                        machine.final_weight(state),
                        to,
                    );
                }
            }
        }
    }
}

pub(super) fn complement_of(class: &Class) -> Class {
    let listed = class.listed().iter().copied();
    if class.is_negated() {
        Class::of(listed)
    } else {
        Class::except(listed)
    }
}

pub(super) fn union_of(classes: Vec<Class>) -> Class {
    let (negated, finite): (Vec<_>, Vec<_>) = classes.into_iter().partition(Class::is_negated);
    let outside = Class::except(finite.iter().flat_map(Class::listed).copied());
    complement_of(&negated.iter().fold(outside, |all, class| {
        all.intersection(&complement_of(class))
    }))
}

/// A label's long strings and large classes count too, since each use of it copies them.
fn label_size(label: &Label) -> usize {
    let atoms = (0..label.tapes()).flat_map(|tape| label.string(tape));
    let symbols = atoms.map(|atom| match *atom {
        Atom::Any(variable) => 1 + label.class(variable).listed().len(),
        Atom::Symbol(_) => 1,
    });
    1 + (label.tapes() + symbols.sum::<usize>()) / SYMBOLS_PER_TRANSITION
}

/// Adds the states and transitions of `machine`, and returns the new states.
fn copy<W: PathSemiring>(
    machine: &Machine<W>,
    builder: &mut MachineBuilder<W>,
    relabel: impl Fn(&Label) -> Label,
) -> Vec<StateId> {
    let states: Vec<_> = machine.states().map(|_| builder.add_state()).collect();
    for transition in machine.transitions() {
        let (source, target) = (
            states[transition.source.index()],
            states[transition.target.index()],
        );
        builder.add_transition(source, relabel(transition.label), transition.weight, target);
    }
    states
}

pub(super) fn project<W: PathSemiring>(
    machine: &Machine<W>,
    tapes: &[usize],
) -> Result<Machine<W>, MachineError> {
    let mut builder = MachineBuilder::new(tapes.len());
    copy(machine, &mut builder, |label| label.project(tapes));
    machine
        .initial_states()
        .iter()
        .for_each(|&(state, weight)| builder.set_initial(state, weight));
    machine
        .states()
        .for_each(|state| builder.set_final(state, machine.final_weight(state)));
    builder.build()
}
