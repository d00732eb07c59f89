//! Parses tuples: their strings, symbol classes and constraints.

use ntvit_core::{Atom, Class, Label, PathSemiring, Symbol, Variable};

use super::NotationError;
use super::expression::{Kind, SYMBOLS_PER_TRANSITION, complement_of, union_of};
use super::parser::{Parsed, Parser};
use super::tokens::Token;
use crate::Alphabet;

const MAX_ANY_SYMBOLS: usize = 1000;

/// A label in the making. Each any-symbol starts with a variable of its own.
#[derive(Default)]
struct LabelBuilder {
    strings: Vec<Vec<Atom>>,
    classes: Vec<Class>,
    /// For each variable, the one that stands for all those equal to it.
    representatives: Vec<Variable>,
    distinct: Vec<(Variable, Variable)>,
}

impl LabelBuilder {
    fn any(&mut self, class: Class) -> Atom {
        let variable = Variable(self.classes.len() as u16);
        self.classes.push(class);
        self.representatives.push(variable);
        Atom::Any(variable)
    }

    fn variables(&self, tape: usize) -> Vec<Variable> {
        let variable = |atom: &Atom| {
            if let Atom::Any(variable) = *atom {
                Some(variable)
            } else {
                None
            }
        };
        self.strings[tape].iter().filter_map(variable).collect()
    }

    fn representative(&self, variable: Variable) -> Variable {
        self.representatives[usize::from(variable.0)]
    }

    fn equate(&mut self, first: Variable, second: Variable) {
        let (kept, merged) = (self.representative(first), self.representative(second));
        self.representatives
            .iter_mut()
            .filter(|representative| **representative == merged)
            .for_each(|representative| *representative = kept);
    }

    fn finish(self) -> Label {
        let lead = |&atom: &Atom| {
            if let Atom::Any(v) = atom {
                Atom::Any(self.representative(v))
            } else {
                atom
            }
        };
        let label = Label::new(self.strings.iter().map(|string| string.iter().map(lead)));
        let classes = self.representatives.iter().zip(&self.classes);
        let label = classes.fold(label, |label, (&representative, class)| {
            label.restrict(representative, class)
        });
        self.distinct.iter().fold(label, |label, &(a, b)| {
            label.distinct(self.representative(a), self.representative(b))
        })
    }
}

impl<W: PathSemiring> Parser<'_, W> {
    pub(super) fn tuple(&mut self) -> Parsed<W> {
        let (place, mut builder) = (self.place, LabelBuilder::default());
        self.expect('<')?;
        while builder.strings.is_empty() || self.takes(',') {
            let mut string = self.item(&mut builder)?;
            while !matches!(self.peek(0), Token::Sign(',' | '>')) {
                string.extend(self.item(&mut builder)?);
            }
            builder.strings.push(string);
        }
        self.expect('>')?;
        if self.takes('{') {
            self.constraints(&mut builder)?;
        }
        self.node(place, Kind::Tuple(builder.finish()))
    }

    pub(super) fn one_tape_string(&mut self) -> Parsed<W> {
        let (place, mut builder) = (self.place, LabelBuilder::default());
        let string = self.item(&mut builder)?;
        builder.strings.push(string);
        self.node(place, Kind::Tuple(builder.finish()))
    }

    fn item(&mut self, builder: &mut LabelBuilder) -> Result<Vec<Atom>, NotationError> {
        let tape = builder.strings.len();
        if builder.classes.len() == MAX_ANY_SYMBOLS {
            return Err(self.error_at(
                self.place,
                format!("a tuple has at most {MAX_ANY_SYMBOLS} any-symbols"),
            ));
        }
        let literal = |symbols: Vec<Symbol>| symbols.into_iter().map(Atom::from).collect();
        let atoms: Vec<Atom> = match self.peek(0).clone() {
            Token::Word(name) if let Some(class) = self.named_class(name)? => {
                vec![builder.any(class)]
            }
            Token::Word("ε" | "eps") => Vec::new(),
            Token::Word("_") => vec![Alphabet::GAP.into()],
            Token::Word(text) => literal(self.symbols(text, tape)),
            Token::Quoted(text) => literal(self.symbols(&text, tape)),
            Token::Sign('?') => vec![builder.any(Class::ANY)],
            Token::Sign('[') => vec![builder.any(self.class(tape)?)],
            _ => return Err(self.expected("a symbol, ?, a class or ε")),
        };
        if let [Atom::Any(variable)] = atoms[..] {
            let listed = builder.classes[usize::from(variable.0)].listed();
            self.spend(self.place, listed.len() / SYMBOLS_PER_TRANSITION)?;
        }
        self.place += 1;
        Ok(atoms)
    }

    /// None if `name` is not defined, and so is text.
    fn named_class(&self, name: &str) -> Result<Option<Class>, NotationError> {
        let problem = || format!("`{name}` names no class; if it is text, put it in quotes");
        let class = self.names.get(name).map(|value| value.as_class());
        class
            .map(|class| class.ok_or_else(|| self.error_at(self.place, problem())))
            .transpose()
    }

    fn symbols(&mut self, text: &str, tape: usize) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        (self.reader.tokenizer)(tape).split(text, &mut self.alphabet, &mut symbols);
        symbols
    }

    /// Stops at the closing bracket.
    fn class(&mut self, tape: usize) -> Result<Class, NotationError> {
        self.expect('[')?;
        let (negated, mut members, mut named) = (self.takes('^'), Vec::new(), Vec::new());
        loop {
            match self.peek(0).clone() {
                Token::Sign(']') => {
                    named.push(Class::of(members));
                    let class = union_of(named);
                    return Ok(if negated {
                        complement_of(&class)
                    } else {
                        class
                    });
                }
                Token::Word(name) if let Some(class) = self.named_class(name)? => {
                    self.spend(self.place, class.listed().len() / SYMBOLS_PER_TRANSITION)?;
                    named.push(class);
                }
                Token::Quoted(text) => members.extend(self.symbols(&text, tape)),
                Token::Word(text) => {
                    let mut rest = &self.symbols(text, tape)[..];
                    while let [first, later @ ..] = rest {
                        if let [dash, last, after @ ..] = later
                            && *dash == '-'.into()
                        {
                            let range = first.to_char().zip(last.to_char()).filter(|(a, b)| a <= b);
                            let (first, last) =
                                range.ok_or_else(|| self.expected("a rising range"))?;
                            self.spend(
                                self.place,
                                (first..=last).count() / SYMBOLS_PER_TRANSITION,
                            )?;
                            members.extend((first..=last).map(Symbol::from));
                            rest = after;
                        } else {
                            members.push(*first);
                            rest = later;
                        }
                    }
                }
                _ => return Err(self.expected("a symbol or `]`")),
            }
            self.place += 1;
        }
    }

    fn constraints(&mut self, builder: &mut LabelBuilder) -> Result<(), NotationError> {
        let tapes = builder.strings.len();
        let mut left = builder.variables(self.tape(tapes)?);
        loop {
            let place = self.place;
            let equal = self.takes('=');
            if !equal && !self.takes('≠') {
                return Err(self.expected("`=` or `!=`"));
            }
            let right = builder.variables(self.tape(tapes)?);
            match (&left[..], &right[..]) {
                (&[first], &[second]) if !equal => builder.distinct.push((first, second)),
                ([_, ..], _) if equal && left.len() == right.len() => {
                    left.iter()
                        .zip(&right)
                        .for_each(|(&first, &second)| builder.equate(first, second));
                }
                _ => {
                    let wanted = if equal {
                        "equally many any-symbols, at least one"
                    } else {
                        "one any-symbol"
                    };
                    return Err(self.error_at(place, format!("both tapes need {wanted}")));
                }
            }
            if self.takes('}') {
                return Ok(());
            }
            left = if self.takes(',') {
                builder.variables(self.tape(tapes)?)
            } else {
                right
            };
        }
    }
}
