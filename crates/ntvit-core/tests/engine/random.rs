//! Small random machines and inputs.
//!
//! Machines name only the symbols 0 and 1, so that labels often match. Inputs may also have the
//! symbol 2, which only an any-symbol matches.

use fastrand::Rng;
use ntvit_core::{
    Atom, Class, Label, Machine, MachineBuilder, Semiring, StateId, Symbol, Variable,
};

/// A label has at most this many variables, which is all that the oracle can try.
const VARIABLE_COUNT: u16 = 2;
const MACHINE_SYMBOL_COUNT: u32 = 2;
const INPUT_SYMBOL_COUNT: u32 = 3;

/// The length of a label's string is drawn from these, so that ε is common and two symbols are
/// rare.
const STRING_LENGTHS: [usize; 8] = [0, 0, 0, 1, 1, 1, 1, 2];

/// This is more than a state may have before its transitions are indexed.
const MAX_TRANSITIONS: usize = 13;

/// Half of the machines get this many states without transitions. That makes them too large for the
/// search by node sets, so the general sparse search is tested too.
const IDLE_STATES: usize = 20;

/// Whether a machine's labels may have = and ≠ between their any-symbols.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Constraints {
    Allowed,
    Forbidden,
}

/// An input of up to `max_length` symbols. Some use fewer different symbols, and so match more
/// often.
pub(crate) fn string(random: &mut Rng, max_length: usize) -> Vec<Symbol> {
    let symbol_count = random.u32(1..=INPUT_SYMBOL_COUNT);
    let length = random.usize(..=max_length);
    (0..length)
        .map(|_| Symbol(random.u32(..symbol_count)))
        .collect()
}

/// `count` inputs of up to `max_length` symbols each.
pub(crate) fn strings(random: &mut Rng, count: usize, max_length: usize) -> Vec<Vec<Symbol>> {
    (0..count).map(|_| string(random, max_length)).collect()
}

/// A machine with up to three states that matter. `weigh` turns a cost from −2 to 2 into a weight.
pub(crate) fn machine<W: Semiring>(
    random: &mut Rng,
    tapes: usize,
    constraints: Constraints,
    weigh: impl Fn(i64) -> W,
) -> Machine<W> {
    // Negative costs often give an improving ε-cycle, so half of the machines have none.
    let costs = if random.bool() { 0..3 } else { -2..3 };
    let mut builder = MachineBuilder::new(tapes);
    let state_count = random.usize(1..=3);
    let states: Vec<StateId> = (0..state_count).map(|_| builder.add_state()).collect();
    for &state in &states {
        if state == states[0] || random.bool() {
            builder.set_initial(state, weigh(random.i64(costs.clone())));
        }
        if !one_time_in(random, 4) {
            builder.set_final(state, weigh(random.i64(costs.clone())));
        }
    }
    for _ in 0..random.usize(1..=MAX_TRANSITIONS) {
        let source = states[random.usize(..state_count)];
        let target = states[random.usize(..state_count)];
        let label = label(random, tapes, constraints);
        let weight = weigh(random.i64(costs.clone()));
        builder.add_transition(source, label, weight, target);
    }
    if random.usize(..2) == 1 {
        for _ in 0..IDLE_STATES {
            builder.add_state();
        }
    }
    builder.build().unwrap()
}

fn label(random: &mut Rng, tapes: usize, constraints: Constraints) -> Label {
    let mut used_variables = 0;
    let mut strings = Vec::new();
    for _ in 0..tapes {
        let length = STRING_LENGTHS[random.usize(..STRING_LENGTHS.len())];
        let mut string = Vec::new();
        for _ in 0..length {
            string.push(atom(random, constraints, &mut used_variables));
        }
        strings.push(string);
    }

    let mut label = Label::new(strings);
    if one_time_in(random, 4) {
        let class = class(random);
        label = label.restrict(Variable(random.u16(..VARIABLE_COUNT)), &class);
    }
    if constraints == Constraints::Allowed && one_time_in(random, 5) {
        label = label.distinct(Variable(0), Variable(1));
    }
    label
}

/// A symbol or an any-symbol. Using a variable twice is an = constraint. Where constraints are
/// forbidden, `used_variables` counts the label's variables, so that each is used only once.
fn atom(random: &mut Rng, constraints: Constraints, used_variables: &mut u16) -> Atom {
    let wants_any_symbol = random.bool();
    if wants_any_symbol && constraints == Constraints::Allowed {
        Atom::Any(Variable(random.u16(..VARIABLE_COUNT)))
    } else if wants_any_symbol && *used_variables < VARIABLE_COUNT {
        let variable = Variable(*used_variables);
        *used_variables += 1;
        Atom::Any(variable)
    } else {
        Atom::Symbol(machine_symbol(random))
    }
}

fn class(random: &mut Rng) -> Class {
    let listed = [machine_symbol(random), machine_symbol(random)];
    if random.bool() {
        Class::of(listed)
    } else {
        Class::except(listed)
    }
}

fn machine_symbol(random: &mut Rng) -> Symbol {
    Symbol(random.u32(..MACHINE_SYMBOL_COUNT))
}

fn one_time_in(random: &mut Rng, times: u8) -> bool {
    random.u8(..times) == 0
}
