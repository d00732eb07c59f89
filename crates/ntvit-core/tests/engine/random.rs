//! Small random machines and inputs.

use fastrand::Rng;
use ntvit_core::{Atom, Class, Label, Machine, MachineBuilder, Semiring, Symbol, Variable};

pub(crate) const VARIABLES: u16 = 2;

/// Machines name the first two. Inputs also have the third, which only an any-symbol matches.
pub(crate) fn symbol(random: &mut Rng, of: u32) -> Symbol {
    Symbol(random.u32(..of))
}

pub(crate) fn string(random: &mut Rng, longest: usize) -> Vec<Symbol> {
    let of = random.u32(1..=3);
    (0..random.usize(..=longest))
        .map(|_| symbol(random, of))
        .collect()
}

fn label(random: &mut Rng, tapes: usize, constrained: bool) -> Label {
    let mut fresh = 0;
    let mut atom = |random: &mut Rng| match random.bool() {
        true if constrained => Atom::Any(Variable(random.u16(..VARIABLES))),
        true if fresh < VARIABLES => {
            fresh += 1;
            Atom::Any(Variable(fresh - 1))
        }
        _ => symbol(random, 2).into(),
    };
    let mut label = Label::new((0..tapes).map(|_| {
        let length = [0, 0, 0, 1, 1, 1, 1, 2][random.usize(..8)];
        (0..length).map(|_| atom(random)).collect::<Vec<_>>()
    }));
    if random.u8(..4) == 0 {
        let listed = [symbol(random, 2), symbol(random, 2)];
        let class = if random.bool() {
            Class::of(listed)
        } else {
            Class::except(listed)
        };
        label = label.restrict(Variable(random.u16(..VARIABLES)), &class);
    }
    if constrained && random.u8(..5) == 0 {
        label = label.distinct(Variable(0), Variable(1));
    }
    label
}

/// `constrained` allows = and ≠ between any-symbols.
pub(crate) fn machine<W: Semiring>(
    random: &mut Rng,
    tapes: usize,
    constrained: bool,
    weight: impl Fn(i64) -> W,
) -> Machine<W> {
    let lowest = if random.bool() { 0 } else { -2 };
    let weight = |random: &mut Rng| weight(random.i64(lowest..3));
    let mut builder = MachineBuilder::new(tapes);
    let states: Vec<_> = (0..random.usize(1..=3))
        .map(|_| builder.add_state())
        .collect();
    for (number, &state) in states.iter().enumerate() {
        if number == 0 || random.bool() {
            builder.set_initial(state, weight(random));
        }
        if random.u8(..4) > 0 {
            builder.set_final(state, weight(random));
        }
    }
    // Up to more than a state may have before its transitions are indexed.
    for _ in 0..random.usize(1..14) {
        let [source, target] = [(); 2].map(|()| states[random.usize(..states.len())]);
        builder.add_transition(
            source,
            label(random, tapes, constrained),
            weight(random),
            target,
        );
    }
    // Idle states, since a machine with many has another sparse search.
    (0..[0, 20][random.usize(..2)]).for_each(|_| _ = builder.add_state());
    builder.build().unwrap()
}
