//! Showing a machine to people: one label as a line of text, and the whole as a Graphviz drawing.
//!
//! Unlike AT&T text, these forms can show any label, and are never read back.

use ntvit_core::{Atom, Label, Semiring, Variable};

use super::TextMachine;
use crate::{Alphabet, escape};

/// A label for people: `⟨?1, ε, ?2[aeiou]⟩{?1≠?2}`, where each `?` is an *any-symbol*, which
/// matches any member of its class. Equal numbers mean equal symbols.
pub fn describe(label: &Label, alphabet: &Alphabet) -> String {
    let mut text = String::from("⟨");
    for tape in 0..label.tapes() {
        if tape > 0 {
            text.push_str(", ");
        }
        let string = label.string(tape);
        if string.is_empty() {
            text.push('ε');
        }
        for &atom in string {
            match atom {
                Atom::Symbol(symbol) => alphabet.write(symbol, &mut text),
                Atom::Any(variable) => text += &describe_any_symbol(label, variable, alphabet),
            }
        }
    }
    text.push('⟩');
    for &(first, second) in label.distinct_pairs() {
        text += &format!("{{{}≠{}}}", variable_name(first), variable_name(second));
    }
    text
}

/// Describes an any-symbol with its class, as in `?1`, `?1[aeiou]` or `?1[^aeiou]`.
fn describe_any_symbol(label: &Label, variable: Variable, alphabet: &Alphabet) -> String {
    let name = variable_name(variable);
    let class = label.class(variable);
    let mut listed = String::new();
    for &symbol in class.listed() {
        alphabet.write(symbol, &mut listed);
    }
    if !class.is_negated() {
        format!("{name}[{listed}]")
    } else if listed.is_empty() {
        name
    } else {
        format!("{name}[^{listed}]")
    }
}

/// People count from 1, so the first variable is `?1`.
fn variable_name(variable: Variable) -> String {
    format!("?{}", u32::from(variable.0) + 1)
}

impl<W: Semiring> TextMachine<W> {
    /// The machine for Graphviz. `number` writes a weight.
    pub fn to_dot(&self, number: impl Fn(W) -> String) -> String {
        let mut dot = String::from("digraph machine {\n  rankdir=LR;\n  node [shape=circle];\n");

        // An initial state is drawn with an arrow that comes from a dot.
        for &(state, initial_weight) in self.machine.initial_states() {
            let state = self.state_number(state);
            let weight = weight_suffix('/', initial_weight, &number);
            dot += &format!("  start{state} [shape=point];\n");
            dot += &format!("  start{state} -> {state} [label=\"{weight}\"];\n");
        }

        for state in self.machine.states() {
            let final_weight = self.machine.final_weight(state);
            // A state that is not final has the semiring's zero as its final weight.
            if final_weight != W::ZERO {
                let state = self.state_number(state);
                let weight = weight_suffix('/', final_weight, &number);
                dot += &format!("  {state} [shape=doublecircle, label=\"{state}{weight}\"];\n");
            }
        }

        for transition in self.machine.transitions() {
            let source = self.state_number(transition.source);
            let target = self.state_number(transition.target);
            let description = describe(transition.label, &self.alphabet);
            let label = escape::graphviz(&description);
            let weight = weight_suffix('/', transition.weight, &number);
            dot += &format!("  {source} -> {target} [label=\"{label}{weight}\"];\n");
        }
        dot + "}\n"
    }
}

/// Writes `weight` with `number`, after `separator`. The semiring's one, which changes nothing, is
/// left out together with the separator.
pub(super) fn weight_suffix<W: Semiring>(
    separator: char,
    weight: W,
    number: impl Fn(W) -> String,
) -> String {
    if weight == W::ONE {
        String::new()
    } else {
        format!("{separator}{}", number(weight))
    }
}
