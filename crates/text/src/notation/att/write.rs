//! Writing a machine as AT&T text.
//!
//! An *any-symbol* stands for any one member of a class of symbols. AT&T text has no classes, so a
//! transition with any-symbols is written once for each choice of their symbols: `<[ab], x>` gives
//! one line with `a` and another with `b`. A class such as `?` or `[^a]` has endlessly many
//! members, and cannot be written.

use std::collections::{BTreeMap, BTreeSet};

use ntvit_core::{Atom, Label, Semiring, Symbol, Variable};

use super::dialect::{AttDialect, Labels};
use super::fields::{INITIAL, STATE_FIELDS, escape, is_reserved};
use crate::notation::draw::{describe, weight_suffix};
use crate::notation::{MAX_SIZE, TextMachine};

/// AT&T text cannot hold a transition.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("AT&T text cannot express the transition {label}: {reason}")]
#[non_exhaustive]
pub struct PrintError {
    /// The transition's label, as [`describe`] shows it.
    pub label: String,
    /// The reason why it cannot be written.
    pub reason: &'static str,
}

/// A symbol for each variable of a label.
type VariableBindings = BTreeMap<Variable, Symbol>;

impl<W: Semiring> TextMachine<W> {
    /// The machine as AT&T text, with a line for each member of a class. `number` writes a weight.
    ///
    /// # Errors
    /// If a label has an endless class, or a text that is a reserved name.
    pub fn to_att(&self, number: impl Fn(W) -> String) -> Result<String, PrintError> {
        let mut att = String::new();

        // Other tools know no `initial` line, so it is left out where it is not needed.
        if !self.starts_in_first_source() {
            for &(state, initial_weight) in self.machine.initial_states() {
                let state = self.state_number(state);
                let weight = weight_suffix('\t', initial_weight, &number);
                att += &format!("{INITIAL}\t{state}{weight}\n");
            }
        }

        let mut spare_lines = MAX_SIZE;
        for transition in self.machine.transitions() {
            let source = self.state_number(transition.source);
            let target = self.state_number(transition.target);
            let weight = weight_suffix('\t', transition.weight, &number);
            for columns in self.spell_out(transition.label, &mut spare_lines)? {
                att += &format!("{source}\t{target}\t{columns}{weight}\n");
            }
        }

        for state in self.machine.states() {
            let final_weight = self.machine.final_weight(state);
            // A state that is not final has the semiring's zero as its final weight.
            if final_weight != W::ZERO {
                let state = self.state_number(state);
                let weight = weight_suffix('\t', final_weight, &number);
                att += &format!("{state}{weight}\n");
            }
        }
        Ok(att)
    }

    /// Checks whether `att`, the text from [`Self::to_att`], would be read back with the wrong kind
    /// of labels and might then answer differently. If so, it returns the right kind.
    pub fn labels_not_shown(&self, att: &str) -> Option<Labels> {
        let tapes = self.machine.tapes();
        let meant = match &self.dialect {
            Some(dialect) => dialect.likely_labels(),
            None => Labels::Strings,
        };
        let read_back = AttDialect::of(att, tapes, None).ok()?.likely_labels();
        if read_back == meant {
            return None;
        }
        // Unless one label starts another, as `c` starts `ch`, input can be cut into labels in only
        // one way, and both kinds give the same answers.
        let is_ambiguous = (0..tapes).any(|tape| one_label_starts_another(att, tape));
        is_ambiguous.then_some(meant)
    }

    /// Whether the machine starts where text without an `initial` line does: only in the source of
    /// the first transition, and without a weight.
    fn starts_in_first_source(&self) -> bool {
        match self.machine.transitions().next() {
            Some(first) => self.machine.initial_states() == [(first.source, W::ONE)],
            None => false,
        }
    }

    /// Returns the label columns, joined by tabs, for each choice of the label's any-symbols. Each
    /// line after the first is subtracted from `spare_lines`, a budget that keeps large classes
    /// from filling memory.
    fn spell_out(&self, label: &Label, spare_lines: &mut usize) -> Result<Vec<String>, PrintError> {
        let variables = variables_of(label);
        let mut choice_count = 1usize;
        for &variable in &variables {
            let class = label.class(variable);
            if class.is_negated() {
                return Err(self.refusal(label, "its any-symbol stands for endlessly many symbols"));
            }
            choice_count = choice_count.saturating_mul(class.listed().len());
        }
        let extra_lines = choice_count.saturating_sub(1);
        if extra_lines > *spare_lines {
            return Err(self.refusal(label, "its classes have too many members"));
        }
        *spare_lines -= extra_lines;

        let mut lines = Vec::new();
        for choice in 0..choice_count {
            let bindings = nth_bindings(label, &variables, choice);
            let mut distinct_pairs = label.distinct_pairs().iter();
            if distinct_pairs.all(|(first, second)| bindings[first] != bindings[second]) {
                lines.push(self.label_columns(label, &bindings)?);
            }
        }
        Ok(lines)
    }

    /// Writes the label's strings, joined by tabs, with `bindings` in place of its any-symbols.
    fn label_columns(
        &self,
        label: &Label,
        bindings: &VariableBindings,
    ) -> Result<String, PrintError> {
        let mut columns = Vec::with_capacity(label.tapes());
        for tape in 0..label.tapes() {
            let mut symbols = Vec::new();
            for atom in label.string(tape) {
                match atom {
                    Atom::Symbol(symbol) => symbols.push(*symbol),
                    Atom::Any(variable) => symbols.push(bindings[variable]),
                }
            }
            let text = self.tokenizers[tape].join(&symbols, &self.alphabet);
            // A real flag diacritic is meant to be read back as one.
            let is_flag = matches!(symbols[..], [only] if self.flag_diacritics.contains(&only));
            if is_reserved(&text) && !is_flag {
                return Err(self.refusal(label, "its text is a reserved name there"));
            }
            columns.push(escape(&text));
        }
        Ok(columns.join("\t"))
    }

    fn refusal(&self, label: &Label, reason: &'static str) -> PrintError {
        PrintError {
            label: describe(label, &self.alphabet),
            reason,
        }
    }
}

/// The variables on the label's tapes and in its ≠ constraints. After a projection, a constraint
/// can name a variable that is on no tape any more.
fn variables_of(label: &Label) -> BTreeSet<Variable> {
    let mut variables = BTreeSet::new();
    for tape in 0..label.tapes() {
        for &atom in label.string(tape) {
            if let Atom::Any(variable) = atom {
                variables.insert(variable);
            }
        }
    }
    for &(first, second) in label.distinct_pairs() {
        variables.insert(first);
        variables.insert(second);
    }
    variables
}

/// The way to bind `variables` that has the number `choice`. That number is read as one digit for
/// each variable, in the base of its class's size, and the last variable changes fastest.
fn nth_bindings(label: &Label, variables: &BTreeSet<Variable>, choice: usize) -> VariableBindings {
    let mut bindings = VariableBindings::new();
    let mut remaining_digits = choice;
    for &variable in variables.iter().rev() {
        let members = label.class(variable).listed();
        bindings.insert(variable, members[remaining_digits % members.len()]);
        remaining_digits /= members.len();
    }
    bindings
}

/// Whether one label of `tape` in the AT&T text `att` is the start of another.
fn one_label_starts_another(att: &str, tape: usize) -> bool {
    let labels: BTreeSet<&str> = att
        .lines()
        .filter_map(|line| line.split('\t').nth(STATE_FIELDS + tape))
        .collect();
    // In sorted order, a label stands directly before one that it starts.
    let mut neighbours = labels.iter().zip(labels.iter().skip(1));
    neighbours.any(|(label, next)| next.starts_with(label))
}
