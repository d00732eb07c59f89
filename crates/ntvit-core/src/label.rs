//! What a transition reads and writes: one string for each tape.

use crate::symbol::{Class, Symbol};

/// An any-symbol of one label. Wherever it occurs in that label it stands for the same symbol,
/// which is how the paper's constraint {1=2=3=4} is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub u16);

/// One position in a label's string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Atom {
    /// This very symbol.
    Symbol(Symbol),
    /// Any symbol of the variable's class.
    Any(Variable),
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
/// let (x, y) = (Variable(0), Variable(1));
/// let label = Label::new([[Atom::Any(x)], [Atom::Any(y)], ['S'.into()]]).distinct(x, y);
/// assert_eq!(label.tapes(), 3);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    atoms: Vec<Atom>,
    /// Where each tape's string ends in `atoms`.
    ends: Vec<usize>,
    /// By variable; one that lies past the end is unrestricted.
    classes: Vec<Class>,
    distinct: Vec<(Variable, Variable)>,
}

static UNRESTRICTED: Class = Class::ANY;

impl Label {
    /// A label from one string of atoms, symbols or characters for each tape.
    pub fn new<S>(strings: impl IntoIterator<Item = S>) -> Self
    where
        S: IntoIterator<Item: Into<Atom>>,
    {
        let (mut atoms, mut ends) = (Vec::new(), Vec::new());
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
            let index = usize::from(variable.0);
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
        self.classes
            .get(usize::from(variable.0))
            .unwrap_or(&UNRESTRICTED)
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
        Self {
            classes: self.classes.clone(),
            distinct: self.distinct.clone(),
            ..Self::new(tapes.iter().map(|&tape| self.string(tape).iter().copied()))
        }
    }

    /// One more than the highest variable that the label mentions.
    pub(crate) fn variable_count(&self) -> usize {
        let on_tapes = self.atoms.iter().filter_map(|atom| match atom {
            Atom::Any(variable) => Some(*variable),
            Atom::Symbol(_) => None,
        });
        let highest = on_tapes
            .chain(self.distinct.iter().map(|pair| pair.1))
            .max();
        highest
            .map_or(0, |variable| usize::from(variable.0) + 1)
            .max(self.classes.len())
    }

    /// The variables with a finite class that must differ from another. Where the input does not
    /// settle them, their symbols have to be searched for.
    pub(crate) fn constrained_finite(&self) -> Vec<Variable> {
        let mut variables: Vec<_> = self.distinct.iter().flat_map(|&(a, b)| [a, b]).collect();
        variables.retain(|&variable| !self.class(variable).is_negated());
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    /// Gives each unbound variable that has a finite class its lowest possible member, and tells
    /// whether that worked. An infinite class has a member to spare, so its variable stays unbound.
    pub(crate) fn complete(&self, values: &mut [Symbol]) -> bool {
        self.complete_constrained(&self.constrained_finite(), values)
            && values.iter_mut().zip(&self.classes).all(|(value, class)| {
                if *value == Symbol::UNBOUND && !class.is_negated() {
                    *value = class.listed().first().copied().unwrap_or(Symbol::UNBOUND);
                }
                !class.is_empty()
            })
    }

    fn complete_constrained(&self, pending: &[Variable], values: &mut [Symbol]) -> bool {
        let Some((&variable, rest)) = pending.split_first() else {
            return true;
        };
        let index = usize::from(variable.0);
        if values[index] != Symbol::UNBOUND {
            return self.complete_constrained(rest, values);
        }
        // Each other variable rules out one member at most, so later members are never needed.
        for &member in self
            .class(variable)
            .listed()
            .iter()
            .take(self.distinct.len() + 1)
        {
            values[index] = member;
            let clashes = |&(a, b): &(Variable, Variable)| {
                (a == variable || b == variable)
                    && values[usize::from(a.0)] == values[usize::from(b.0)]
            };
            if !self.distinct.iter().any(clashes) && self.complete_constrained(rest, values) {
                return true;
            }
        }
        values[index] = Symbol::UNBOUND;
        false
    }
}
