//! A label compiled into the conditions that it puts on the input.
//!
//! The conditions depend on which tapes are read. Take the label ⟨?, ?, K⟩, where each `?` is an
//! *any-symbol*, and both are one variable that stands for the same symbol. If the first two tapes
//! are read, their next symbols must be equal. If only the first is read, any symbol will do, and
//! it *binds* the variable, so that the second tape gets a copy of it.

use super::cursor::{InputCursor, Lookahead};
use crate::label::{Atom, Label, Variable};
use crate::machine::LabelId;
use crate::symbol::{Class, Symbol};

/// How to tell whether a label matches, once the input is known to be long enough.
///
/// The first two kinds cover the commonest labels of an edit model, so those are matched without a
/// call to a pattern.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum MatchTest {
    /// The label matches any symbols, as that of an insertion or a deletion does.
    Always,
    /// The label matches if the first two inputs go on with the same symbol.
    SameNextSymbol,
    /// The [`LabelPattern`] of this label has to be asked.
    Pattern(LabelId),
}

/// One thing that must hold of the input for a label to match.
#[derive(Clone, Copy, Debug)]
enum InputCondition {
    /// The input has this symbol at this place.
    Is(Lookahead, Symbol),
    /// The input has the same symbol at both places.
    Equal(Lookahead, Lookahead),
    /// The input has different symbols at the two places.
    Differ(Lookahead, Lookahead),
    /// The symbol at this place is in the class of this variable.
    InClass(Lookahead, Variable),
    /// The variables that the input leaves unbound can be given symbols that satisfy the label.
    Completable,
    /// The label contradicts itself, so no input will do.
    Never,
}

/// The conditions under which one label matches at a reading pointer.
#[derive(Clone, Debug)]
pub(super) struct LabelPattern {
    conditions: Vec<InputCondition>,
    /// For each variable, the first place of the input that binds it, if it is on an input tape.
    binding_places: Vec<Option<Lookahead>>,
}

impl LabelPattern {
    /// Compiles `label` for a search that reads `input_tapes`.
    pub(super) fn new(label: &Label, input_tapes: &[usize]) -> Self {
        let mut pattern = Self {
            conditions: Vec::new(),
            binding_places: vec![None; label.variable_count()],
        };
        for (input, &tape) in (0..).zip(input_tapes) {
            for (offset, &atom) in (0..).zip(label.string(tape)) {
                let place = Lookahead { input, offset };
                match atom {
                    Atom::Symbol(symbol) => pattern.require(InputCondition::Is(place, symbol)),
                    Atom::Any(variable) => pattern.add_any_symbol(label, variable, place),
                }
            }
        }
        pattern.add_inequalities(label);
        pattern.add_completion(label);
        pattern
    }

    fn require(&mut self, condition: InputCondition) {
        self.conditions.push(condition);
    }

    fn binding_place(&self, variable: Variable) -> Option<Lookahead> {
        self.binding_places[variable.index()]
    }

    /// Adds the condition, if one is needed, for `variable` standing at `place` of the input.
    fn add_any_symbol(&mut self, label: &Label, variable: Variable, place: Lookahead) {
        let class = label.class(variable);
        let first_place = *self.binding_places[variable.index()].get_or_insert(place);
        if let Some(symbol) = class.only_member() {
            // As a fixed symbol, it can be looked up in the index of a state's transitions.
            self.require(InputCondition::Is(place, symbol));
        } else if place != first_place {
            // The class has been tested at the first place already.
            self.require(InputCondition::Equal(first_place, place));
        } else if *class != Class::ANY {
            self.require(InputCondition::InClass(place, variable));
        }
    }

    /// Adds the ≠ constraints between variables that the input binds.
    fn add_inequalities(&mut self, label: &Label) {
        for &(first, second) in label.distinct_pairs() {
            if first == second {
                self.require(InputCondition::Never);
            } else if let Some(first_place) = self.binding_place(first)
                && let Some(second_place) = self.binding_place(second)
            {
                self.require(InputCondition::Differ(first_place, second_place));
            }
        }
    }

    /// Adds what is needed for the variables that the input does not bind.
    ///
    /// If an output y must be `a` and differ from an input x, the label does not match x = `a`.
    fn add_completion(&mut self, label: &Label) {
        let mut bindings = vec![Symbol::UNBOUND; self.binding_places.len()];
        if !label.complete_bindings(&mut bindings) {
            self.conditions = vec![InputCondition::Never];
            return;
        }
        // An unbound variable with few symbols may have none left once the input has taken its own.
        let constrained = label.constrained_finite_variables();
        if constrained
            .iter()
            .any(|&variable| self.binding_place(variable).is_none())
        {
            self.require(InputCondition::Completable);
        }
    }

    /// The quickest test that decides this pattern, which was compiled from `label`.
    pub(super) fn quickest_test(&self, label: LabelId) -> MatchTest {
        match self.conditions[..] {
            [] => MatchTest::Always,
            [InputCondition::Equal(Lookahead::NEXT_OF_FIRST, Lookahead::NEXT_OF_SECOND)] => {
                MatchTest::SameNextSymbol
            }
            _ => MatchTest::Pattern(label),
        }
    }

    /// Whether the pattern matches no input at all.
    pub(super) fn is_impossible(&self) -> bool {
        self.conditions
            .iter()
            .any(|condition| matches!(condition, InputCondition::Never))
    }

    /// The fixed symbols that the pattern wants, each with its place.
    pub(super) fn fixed_symbols(&self) -> impl Iterator<Item = (Lookahead, Symbol)> {
        self.conditions
            .iter()
            .filter_map(|condition| match *condition {
                InputCondition::Is(place, symbol) => Some((place, symbol)),
                _ => None,
            })
    }

    /// Whether `label`, from which this pattern was compiled, matches at `cursor`. The caller has
    /// checked that enough input is left.
    #[inline(always)]
    pub(super) fn matches(&self, label: &Label, cursor: InputCursor<'_>) -> bool {
        self.conditions.iter().all(|condition| match *condition {
            InputCondition::Is(place, symbol) => cursor.peek(place) == Some(symbol),
            InputCondition::Equal(first, second) => cursor.peek(first) == cursor.peek(second),
            InputCondition::Differ(first, second) => cursor.peek(first) != cursor.peek(second),
            InputCondition::InClass(place, variable) => cursor
                .peek(place)
                .is_some_and(|symbol| label.class(variable).contains(symbol)),
            InputCondition::Completable => self.bind(label, cursor, &mut Vec::new()),
            InputCondition::Never => false,
        })
    }

    /// Fills `bindings` with each variable's symbol at `cursor`, and tells whether that is
    /// possible.
    pub(super) fn bind(
        &self,
        label: &Label,
        cursor: InputCursor<'_>,
        bindings: &mut Vec<Symbol>,
    ) -> bool {
        bindings.clear();
        for place in &self.binding_places {
            let symbol = place.and_then(|place| cursor.peek(place));
            bindings.push(symbol.unwrap_or(Symbol::UNBOUND));
        }
        let input_binds_all = !self.binding_places.contains(&None);
        input_binds_all || label.complete_bindings(bindings)
    }
}
