//! Parses tuples: their strings, symbol classes and constraints.

use ntvit_core::{Atom, Class, Label, PathSemiring, Symbol, Variable};

use super::NotationError;
use super::expression::{Kind, SYMBOLS_PER_TRANSITION};
use super::parser::{Parsed, Parser};
use super::tokens::Token;
use crate::Alphabet;

const MOST_ANY_SYMBOLS: usize = 1000;

/// A label in the making. Each any-symbol starts with a variable of its own.
#[derive(Default)]
struct Draft {
    strings: Vec<Vec<Atom>>,
    classes: Vec<Class>,
    /// For each variable, the one that stands for all those equal to it.
    leaders: Vec<Variable>,
    distinct: Vec<(Variable, Variable)>,
}

impl Draft {
    fn any(&mut self, class: Class) -> Atom {
        let variable = Variable(self.classes.len() as u16);
        self.classes.push(class);
        self.leaders.push(variable);
        Atom::Any(variable)
    }

    fn variables(&self, tape: usize) -> Vec<Variable> {
        let variable =
            |atom: &Atom| if let Atom::Any(variable) = *atom { Some(variable) } else { None };
        self.strings[tape].iter().filter_map(variable).collect()
    }

    fn leader(&self, variable: Variable) -> Variable {
        self.leaders[usize::from(variable.0)]
    }

    fn equate(&mut self, first: Variable, second: Variable) {
        let (kept, merged) = (self.leader(first), self.leader(second));
        self.leaders
            .iter_mut()
            .filter(|leader| **leader == merged)
            .for_each(|leader| *leader = kept);
    }

    fn finish(self) -> Label {
        let lead =
            |&atom: &Atom| if let Atom::Any(v) = atom { Atom::Any(self.leader(v)) } else { atom };
        let label = Label::new(self.strings.iter().map(|string| string.iter().map(lead)));
        let classes = self.leaders.iter().zip(&self.classes);
        let label = classes.fold(label, |label, (&leader, class)| label.restrict(leader, class));
        self.distinct
            .iter()
            .fold(label, |label, &(a, b)| label.distinct(self.leader(a), self.leader(b)))
    }
}

impl<W: PathSemiring> Parser<'_, W> {
    pub(super) fn tuple(&mut self) -> Parsed<W> {
        let (place, mut draft) = (self.place, Draft::default());
        self.expect('<')?;
        while draft.strings.is_empty() || self.takes(',') {
            let mut string = self.item(&mut draft)?;
            while !matches!(self.peek(0), Token::Sign(',' | '>')) {
                string.extend(self.item(&mut draft)?);
            }
            draft.strings.push(string);
        }
        self.expect('>')?;
        if self.takes('{') {
            self.constraints(&mut draft)?;
        }
        self.node(place, Kind::Tuple(draft.finish()))
    }

    pub(super) fn one_tape_string(&mut self) -> Parsed<W> {
        let (place, mut draft) = (self.place, Draft::default());
        let string = self.item(&mut draft)?;
        draft.strings.push(string);
        self.node(place, Kind::Tuple(draft.finish()))
    }

    fn item(&mut self, draft: &mut Draft) -> Result<Vec<Atom>, NotationError> {
        let tape = draft.strings.len();
        if draft.classes.len() == MOST_ANY_SYMBOLS {
            return Err(self.error_at(
                self.place,
                format!("a tuple has at most {MOST_ANY_SYMBOLS} any-symbols"),
            ));
        }
        let literal = |symbols: Vec<Symbol>| symbols.into_iter().map(Atom::from).collect();
        let atoms: Vec<Atom> = match self.peek(0).clone() {
            Token::Word(name) if let Some(value) = self.names.get(name) => match &value.kind {
                Kind::Tuple(label)
                    if label.tapes() == 1
                        && let &[Atom::Any(any)] = label.string(0) =>
                {
                    vec![draft.any(label.class(any).clone())]
                }
                _ => {
                    let problem =
                        format!("`{name}` names no class; if it is text, put it in quotes");
                    return Err(self.error_at(self.place, problem));
                }
            },
            Token::Word("ε" | "eps") => Vec::new(),
            Token::Word("_") => vec![Alphabet::GAP.into()],
            Token::Word(text) => literal(self.symbols(text, tape)),
            Token::Quoted(text) => literal(self.symbols(&text, tape)),
            Token::Sign('?') => vec![draft.any(Class::ANY)],
            Token::Sign('[') => vec![draft.any(self.class(tape)?)],
            _ => return Err(self.expected("a symbol, ?, a class or ε")),
        };
        if let [Atom::Any(variable)] = atoms[..] {
            let listed = draft.classes[usize::from(variable.0)].listed();
            self.spend(self.place, listed.len() / SYMBOLS_PER_TRANSITION)?;
        }
        self.place += 1;
        Ok(atoms)
    }

    fn symbols(&mut self, text: &str, tape: usize) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        (self.reader.tokenizer)(tape).split(text, &mut self.alphabet, &mut symbols);
        symbols
    }

    /// Stops at the closing bracket.
    fn class(&mut self, tape: usize) -> Result<Class, NotationError> {
        self.expect('[')?;
        let (negated, mut members) = (self.takes('^'), Vec::new());
        loop {
            match self.peek(0).clone() {
                Token::Sign(']') => {
                    return Ok(if negated { Class::except(members) } else { Class::of(members) });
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

    fn constraints(&mut self, draft: &mut Draft) -> Result<(), NotationError> {
        let tapes = draft.strings.len();
        let mut left = draft.variables(self.tape(tapes)?);
        loop {
            let place = self.place;
            let equal = self.takes('=');
            if !equal && !self.takes('≠') {
                return Err(self.expected("`=` or `!=`"));
            }
            let right = draft.variables(self.tape(tapes)?);
            match (&left[..], &right[..]) {
                (&[first], &[second]) if !equal => draft.distinct.push((first, second)),
                ([_, ..], _) if equal && left.len() == right.len() => {
                    left.iter()
                        .zip(&right)
                        .for_each(|(&first, &second)| draft.equate(first, second));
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
            left = if self.takes(',') { draft.variables(self.tape(tapes)?) } else { right };
        }
    }
}
