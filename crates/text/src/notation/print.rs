//! Writes a machine as AT&T text or for Graphviz.

use std::collections::{BTreeMap, BTreeSet};

use ntvit_core::{Atom, Label, Semiring, Symbol, Variable};

use super::dialect::is_reserved;
use super::{MAX_SIZE, TextMachine};
use crate::{Alphabet, escape};

/// AT&T text cannot hold a transition.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("AT&T text cannot express the transition {label}: {reason}")]
#[non_exhaustive]
pub struct PrintError {
    /// Its label.
    pub label: String,
    /// Why not.
    pub reason: &'static str,
}

/// A label for people: `⟨?1, ε, ?2[aeiou]⟩{?1≠?2}`, where equal numbers mean equal symbols.
pub fn describe(label: &Label, alphabet: &Alphabet) -> String {
    let name = |variable: Variable| format!("?{}", u32::from(variable.0) + 1);
    let text = |atom: &Atom| match *atom {
        Atom::Symbol(symbol) => alphabet.text(symbol),
        Atom::Any(variable) => {
            let class = label.class(variable);
            let listed: String = class
                .listed()
                .iter()
                .map(|&symbol| alphabet.text(symbol))
                .collect();
            match class.is_negated() {
                true if listed.is_empty() => name(variable),
                true => format!("{}[^{listed}]", name(variable)),
                false => format!("{}[{listed}]", name(variable)),
            }
        }
    };
    let strings = (0..label.tapes()).map(|tape| match label.string(tape) {
        [] => "ε".to_owned(),
        atoms => atoms.iter().map(text).collect(),
    });
    let differing = label
        .distinct_pairs()
        .iter()
        .map(|&(a, b)| format!("{{{}≠{}}}", name(a), name(b)));
    format!(
        "⟨{}⟩{}",
        strings.collect::<Vec<_>>().join(", "),
        differing.collect::<String>()
    )
}

impl<W: Semiring> TextMachine<W> {
    /// The machine as AT&T text, with a line for each member of a class. `number` writes a weight.
    ///
    /// # Errors
    /// If a label has an endless class, or a text that is a reserved name.
    pub fn to_att(&self, number: impl Fn(W) -> String) -> Result<String, PrintError> {
        let weight = |weight| {
            if weight == W::ONE {
                String::new()
            } else {
                format!("\t{}", number(weight))
            }
        };
        let machine = &self.machine;
        let first_source = machine
            .transitions()
            .next()
            .map(|transition| (transition.source, W::ONE));
        let mut text = String::new();
        // Other tools know no `initial` line, so it is left out where the default does.
        if first_source.is_none() || machine.initial_states() != first_source.as_slice() {
            for &(state, initial) in machine.initial_states() {
                text += &format!("initial\t{}{}\n", self.state_number(state), weight(initial));
            }
        }
        let mut budget = MAX_SIZE;
        for transition in machine.transitions() {
            let [source, target] =
                [transition.source, transition.target].map(|s| self.state_number(s));
            let refuse = |reason| PrintError {
                label: describe(transition.label, &self.alphabet),
                reason,
            };
            for columns in self
                .columns(transition.label, &mut budget)
                .map_err(refuse)?
            {
                text += &format!(
                    "{source}\t{target}\t{columns}{}\n",
                    weight(transition.weight)
                );
            }
        }
        for state in machine
            .states()
            .filter(|&state| machine.final_weight(state) != W::ZERO)
        {
            text += &format!(
                "{}{}\n",
                self.state_number(state),
                weight(machine.final_weight(state))
            );
        }
        Ok(text)
    }

    /// The machine for Graphviz. `number` writes a weight.
    pub fn to_dot(&self, number: impl Fn(W) -> String) -> String {
        let weight = |weight| {
            if weight == W::ONE {
                String::new()
            } else {
                format!("/{}", number(weight))
            }
        };
        let mut text = String::from("digraph machine {\n  rankdir=LR;\n  node [shape=circle];\n");
        for &(state, initial) in self.machine.initial_states() {
            let state = self.state_number(state);
            text += &format!("  start{state} [shape=point];\n");
            text += &format!(
                "  start{state} -> {state} [label=\"{}\"];\n",
                weight(initial)
            );
        }
        for state in self
            .machine
            .states()
            .filter(|&state| self.machine.final_weight(state) != W::ZERO)
        {
            let (end, state) = (
                weight(self.machine.final_weight(state)),
                self.state_number(state),
            );
            text += &format!("  {state} [shape=doublecircle, label=\"{state}{end}\"];\n");
        }
        for transition in self.machine.transitions() {
            let [source, target] =
                [transition.source, transition.target].map(|s| self.state_number(s));
            let label = describe(transition.label, &self.alphabet);
            let label = escape::graphviz(&label);
            text += &format!(
                "  {source} -> {target} [label=\"{label}{}\"];\n",
                weight(transition.weight)
            );
        }
        text + "}\n"
    }

    /// The label columns for each choice of the label's any-symbols.
    fn columns(&self, label: &Label, budget: &mut usize) -> Result<Vec<String>, &'static str> {
        let atoms = (0..label.tapes()).flat_map(|tape| label.string(tape));
        let on_tapes = atoms.filter_map(|atom| {
            if let Atom::Any(v) = *atom {
                Some(v)
            } else {
                None
            }
        });
        let constrained = label
            .distinct_pairs()
            .iter()
            .flat_map(|&(first, second)| [first, second]);
        let variables = BTreeSet::from_iter(on_tapes.chain(constrained));
        if variables
            .iter()
            .any(|&variable| label.class(variable).is_negated())
        {
            return Err("its any-symbol stands for endlessly many symbols");
        }
        let members = |variable| label.class(variable).listed();
        let choices = variables
            .iter()
            .fold(1usize, |count, &v| count.saturating_mul(members(v).len()));
        *budget = budget
            .checked_sub(choices.saturating_sub(1))
            .ok_or("its classes have too many members")?;
        let mut lines = Vec::new();
        for mut choice in 0..choices {
            let values = BTreeMap::from_iter(variables.iter().rev().map(|&variable| {
                let symbol = members(variable)[choice % members(variable).len()];
                choice /= members(variable).len();
                (variable, symbol)
            }));
            if label
                .distinct_pairs()
                .iter()
                .all(|(first, second)| values[first] != values[second])
            {
                let symbol = |atom: &Atom| match *atom {
                    Atom::Symbol(symbol) => symbol,
                    Atom::Any(variable) => values[&variable],
                };
                let field =
                    |tape| self.field(tape, &Vec::from_iter(label.string(tape).iter().map(symbol)));
                lines.push(
                    (0..label.tapes())
                        .map(field)
                        .collect::<Result<Vec<_>, _>>()?
                        .join("\t"),
                );
            }
        }
        Ok(lines)
    }

    fn field(&self, tape: usize, symbols: &[Symbol]) -> Result<String, &'static str> {
        let text = self.tokenizers[tape].join(symbols, &self.alphabet);
        let is_flag = matches!(symbols, [only] if self.flag_diacritics.contains(only));
        if is_reserved(&text) && !is_flag {
            return Err("its text is a reserved name there");
        }
        let escaped = text.replace('\t', "@_TAB_@").replace(' ', "@_SPACE_@");
        Ok(if text.is_empty() {
            "@0@".into()
        } else {
            escaped
        })
    }
}
