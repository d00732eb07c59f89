//! Parsing classes of symbols, such as `[a e i-k]` and `[^Vowel "-"]`.
//!
//! Between the brackets stand words, quoted strings and names. Each symbol of a word or a string is
//! a member, and in a word a dash makes a range. A name stands for the members of the class that it
//! was defined as. A leading `^` turns the class into all other symbols.

use ntvit_core::{Atom, Class, PathSemiring, Symbol};

use super::parser::ExpressionParser;
use super::tokens::ExpressionToken::{Quoted, Sign, Word};
use super::tree::{Expression, ExpressionKind, SYMBOLS_PER_TRANSITION};
use crate::notation::NotationError;

impl<W: PathSemiring> ExpressionParser<'_, W> {
    /// Parses a class on `tape`. It stops before the closing bracket, so that the caller can still
    /// report an error there.
    pub(super) fn parse_class(&mut self, tape: usize) -> Result<Class, NotationError> {
        self.expect_sign('[')?;
        let is_negated = self.take_sign('^');
        let mut members = Vec::new();
        let mut included_classes = Vec::new();
        loop {
            match self.peek().clone() {
                Sign(']') => break,
                Quoted(text) => members.extend(self.symbols_of(&text, tape)),
                Word(word) => {
                    if let Some(class) = self.named_class(word)? {
                        self.spend_on_members(class.listed().len())?;
                        included_classes.push(class);
                    } else {
                        let symbols = self.symbols_of(word, tape);
                        self.add_symbols_and_ranges(&symbols, &mut members)?;
                    }
                }
                _ => return Err(self.expected("a symbol or `]`")),
            }
            self.advance();
        }

        included_classes.push(Class::of(members));
        let class = union_of(&included_classes);
        Ok(if is_negated {
            complement_of(&class)
        } else {
            class
        })
    }

    /// Adds the members that the symbols of one word spell: `a-cx` gives a, b, c and x. A dash at
    /// the start or the end is a member itself.
    fn add_symbols_and_ranges(
        &mut self,
        word: &[Symbol],
        members: &mut Vec<Symbol>,
    ) -> Result<(), NotationError> {
        let mut rest = word;
        loop {
            match *rest {
                [] => return Ok(()),
                [first, dash, last, ..] if dash == Symbol::from('-') => {
                    self.add_range(first, last, members)?;
                    rest = &rest[3..];
                }
                [member, ..] => {
                    members.push(member);
                    rest = &rest[1..];
                }
            }
        }
    }

    /// Adds the characters from `first` to `last`. Both must be single characters, in that order.
    fn add_range(
        &mut self,
        first: Symbol,
        last: Symbol,
        members: &mut Vec<Symbol>,
    ) -> Result<(), NotationError> {
        let range = match (first.to_char(), last.to_char()) {
            (Some(first), Some(last)) if first <= last => first..=last,
            _ => return Err(self.expected("a rising range")),
        };
        self.spend_on_members(range.clone().count())?;
        members.extend(range.map(Symbol::from));
        Ok(())
    }

    /// The class that `word` is defined as, or `None` if it is not defined and so is text. It is an
    /// error if the word is defined as something other than a class.
    pub(super) fn named_class(&self, word: &str) -> Result<Option<Class>, NotationError> {
        let Some(definition) = self.definitions.get(word) else {
            return Ok(None);
        };
        let Some(class) = class_of(definition) else {
            let problem = format!("`{word}` names no class; if it is text, put it in quotes");
            return Err(self.error_here(problem));
        };
        Ok(Some(class))
    }

    /// Charges the parser's size budget (see `parser.rs`) for a copy of `count` members. A few
    /// characters can spell a range of a million, and each use of it takes that memory again.
    pub(super) fn spend_on_members(&mut self, count: usize) -> Result<(), NotationError> {
        self.spend(self.position(), count / SYMBOLS_PER_TRANSITION)
    }
}

/// The class that `expression` amounts to, if it is a class, one symbol, or a union of those.
fn class_of<W>(expression: &Expression<W>) -> Option<Class> {
    match &expression.kind {
        ExpressionKind::Tuple(label) if label.tapes() == 1 => match *label.string(0) {
            [Atom::Any(variable)] => Some(label.class(variable).clone()),
            [Atom::Symbol(symbol)] => Some(Class::of([symbol])),
            _ => None,
        },
        ExpressionKind::Union(alternatives) => {
            let mut classes = Vec::new();
            for alternative in alternatives {
                classes.push(class_of(alternative)?);
            }
            Some(union_of(&classes))
        }
        _ => None,
    }
}

/// The symbols that are not in `class`.
fn complement_of(class: &Class) -> Class {
    let listed = class.listed().iter().copied();
    if class.is_negated() {
        Class::of(listed)
    } else {
        Class::except(listed)
    }
}

/// The symbols that are in any of `classes`. By De Morgan's law, they are all but those that are
/// outside each of them.
fn union_of(classes: &[Class]) -> Class {
    // The finite classes are taken together. One by one, many would take quadratic time.
    let finite_classes = classes.iter().filter(|class| !class.is_negated());
    let mut outside_all = Class::except(finite_classes.flat_map(Class::listed).copied());
    for class in classes {
        if class.is_negated() {
            outside_all = outside_all.intersection(&complement_of(class));
        }
    }
    complement_of(&outside_all)
}
