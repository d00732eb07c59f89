//! What a transition reads and writes: one string for each tape.
//!
//! The strings are made of *atoms*. An atom is a fixed symbol, or an any-symbol, which is named by
//! a *variable*. A label can restrict a variable to a class of symbols, and require two variables
//! to differ. So one label ⟨x, y, S⟩ with x ≠ y stands for every substitution of one letter for
//! another. A variable is *bound* once it has been given a symbol, usually by the input.

use crate::symbol::{Class, Symbol};

/// An any-symbol of one label. Wherever it occurs in that label it stands for the same symbol,
/// which expresses the constraint {1=2=3=4} of Kempe (2006): that four tapes have the same symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub u16);

/// One position in a label's string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Atom {
    /// The position holds this very symbol.
    Symbol(Symbol),
    /// The position holds any symbol of the variable's class.
    Any(Variable),
}

impl Variable {
    /// The variable's place in a table that has an entry for each variable of its label.
    #[inline]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

impl From<Symbol> for Atom {
    fn from(symbol: Symbol) -> Self {
        Self::Symbol(symbol)
    }
}

impl From<char> for Atom {
    fn from(character: char) -> Self {
        Self::Symbol(character.into())
    }
}

impl From<Variable> for Atom {
    fn from(variable: Variable) -> Self {
        Self::Any(variable)
    }
}

/// A string of atoms for each tape, with constraints on its variables. An empty string is ε.
///
/// ```
/// use ntvit_core::{Atom, Label, Variable};
///
/// // ⟨?, ?, S⟩ with {1≠2}
/// let x = Variable(0);
/// let y = Variable(1);
/// let label = Label::new([[Atom::Any(x)], [Atom::Any(y)], ['S'.into()]]).distinct(x, y);
/// assert_eq!(label.tapes(), 3);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    /// The strings of all tapes, one after another.
    atoms: Vec<Atom>,
    /// Where each tape's string ends in `atoms`.
    ends: Vec<usize>,
    /// The class of each variable. A variable past the end of this list is unrestricted.
    classes: Vec<Class>,
    /// The pairs of variables that must differ, sorted so that equal labels compare equal.
    distinct: Vec<(Variable, Variable)>,
}

/// The class that [`Label::class`] lends out for a variable without one.
static UNRESTRICTED: Class = Class::ANY;

impl Label {
    /// A label from one string of atoms, symbols or characters for each tape.
    pub fn new<S>(strings: impl IntoIterator<Item = S>) -> Self
    where
        S: IntoIterator<Item: Into<Atom>>,
    {
        let mut atoms = Vec::new();
        let mut ends = Vec::new();
        for string in strings {
            atoms.extend(string.into_iter().map(Into::into));
            ends.push(atoms.len());
        }
        Self {
            atoms,
            ends,
            classes: Vec::new(),
            distinct: Vec::new(),
        }
    }

    /// A label whose symbols are the characters of one text for each tape.
    pub fn from_texts<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        Self::new(texts.into_iter().map(str::chars))
    }

    /// Also requires `variable` to be a member of `class`.
    #[must_use]
    pub fn restrict(mut self, variable: Variable, class: &Class) -> Self {
        if *class != Class::ANY {
            let index = variable.index();
            if self.classes.len() <= index {
                self.classes.resize(index + 1, Class::ANY);
            }
            self.classes[index] = self.classes[index].intersection(class);
        }
        self
    }

    /// Also requires two variables to stand for different symbols.
    #[must_use]
    pub fn distinct(mut self, first: Variable, second: Variable) -> Self {
        let pair = (first.min(second), first.max(second));
        if let Err(place) = self.distinct.binary_search(&pair) {
            self.distinct.insert(place, pair);
        }
        self
    }

    /// The number of tapes.
    pub fn tapes(&self) -> usize {
        self.ends.len()
    }

    /// The string on `tape`, counted from 0.
    ///
    /// # Panics
    /// If the label has no such tape.
    #[inline]
    pub fn string(&self, tape: usize) -> &[Atom] {
        let start = if tape == 0 { 0 } else { self.ends[tape - 1] };
        &self.atoms[start..self.ends[tape]]
    }

    /// The symbols that `variable` may stand for.
    pub fn class(&self, variable: Variable) -> &Class {
        self.classes.get(variable.index()).unwrap_or(&UNRESTRICTED)
    }

    /// The pairs of variables that must differ, each with the lower one first.
    pub fn distinct_pairs(&self) -> &[(Variable, Variable)] {
        &self.distinct
    }

    /// The label with only `tapes`, in that order. All its constraints stay in force.
    ///
    /// # Panics
    /// If the label lacks one of the tapes.
    #[must_use]
    pub fn project(&self, tapes: &[usize]) -> Self {
        let strings = tapes.iter().map(|&tape| self.string(tape).iter().copied());
        let mut projected = Self::new(strings);
        projected.classes = self.classes.clone();
        projected.distinct = self.distinct.clone();
        projected
    }

    /// One more than the highest variable that the label mentions, on a tape or in a constraint.
    pub(crate) fn variable_count(&self) -> usize {
        let mut count = self.classes.len();
        for atom in &self.atoms {
            if let Atom::Any(variable) = atom {
                count = count.max(variable.index() + 1);
            }
        }
        for (_, higher) in &self.distinct {
            count = count.max(higher.index() + 1);
        }
        count
    }

    /// The variables that have a finite class and must differ from another variable. If the input
    /// does not bind them, their symbols have to be searched for.
    pub(crate) fn constrained_finite_variables(&self) -> Vec<Variable> {
        let mut variables = Vec::new();
        for &(lower, higher) in &self.distinct {
            variables.push(lower);
            variables.push(higher);
        }
        variables.retain(|&variable| !self.class(variable).is_negated());
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    /// Binds each unbound variable that has a finite class to its lowest possible member, and tells
    /// whether that worked. `bindings` holds each variable's symbol, or [`Symbol::UNBOUND`].
    ///
    /// An infinite class always has a member to spare, so its variable stays unbound.
    pub(crate) fn complete_bindings(&self, bindings: &mut [Symbol]) -> bool {
        if !self.bind_constrained(&self.constrained_finite_variables(), bindings) {
            return false;
        }
        for (binding, class) in bindings.iter_mut().zip(&self.classes) {
            if class.is_empty() {
                return false;
            }
            if *binding == Symbol::UNBOUND && !class.is_negated() {
                *binding = class.listed()[0];
            }
        }
        true
    }

    /// Searches by backtracking for symbols of `variables` that satisfy the ≠ constraints, and
    /// tells whether there are any. With x in {a, b}, y in {a} and x ≠ y, it first tries a for x,
    /// and has to take that back.
    fn bind_constrained(&self, variables: &[Variable], bindings: &mut [Symbol]) -> bool {
        let Some((&variable, later_variables)) = variables.split_first() else {
            return true;
        };
        if bindings[variable.index()] != Symbol::UNBOUND {
            return self.bind_constrained(later_variables, bindings);
        }
        // Each constraint rules out one member at most, so later members are never needed.
        let members = self.class(variable).listed();
        for &member in members.iter().take(self.distinct.len() + 1) {
            bindings[variable.index()] = member;
            if !self.has_clash(variable, bindings)
                && self.bind_constrained(later_variables, bindings)
            {
                return true;
            }
        }
        bindings[variable.index()] = Symbol::UNBOUND;
        false
    }

    /// Whether `variable` is bound to the same symbol as a variable that it must differ from.
    fn has_clash(&self, variable: Variable, bindings: &[Symbol]) -> bool {
        self.distinct.iter().any(|&(lower, higher)| {
            let is_involved = lower == variable || higher == variable;
            is_involved && bindings[lower.index()] == bindings[higher.index()]
        })
    }
}
