//! Parses definitions and operators. From the loosest: join and project, `|`, concatenation, `~`,
//! and `*` and `+`.

use std::rc::Rc;

use ntvit_core::{Machine, MachineError, PathSemiring};
use rustc_hash::FxHashMap;

use super::complement::complement;
use super::expression::{Expression, Kind, project};
use super::tokens::{Token, tokens};
use super::{MAX_SIZE, MAX_TAPES, NotationError, Reader, TextMachine};
use crate::Alphabet;

/// Of brackets and `~`. Both limits keep recursion within the stack.
const MAX_NESTING: usize = 200;
/// Of operators, also through names. One bracket can hold a union, a concatenation and a `+`.
const MAX_DEPTH: usize = 5 * MAX_NESTING;

pub(super) type Parsed<W> = Result<Rc<Expression<W>>, NotationError>;

pub(super) struct Parser<'t, W> {
    pub(super) reader: &'t Reader<'t, W>,
    pub(super) alphabet: Alphabet,
    pub(super) names: FxHashMap<&'t str, Rc<Expression<W>>>,
    text: &'t str,
    tokens: Vec<(usize, Token<'t>)>,
    pub(super) place: usize,
    nesting: usize,
    /// How many more states and transitions may be compiled.
    budget: usize,
}

impl<W: PathSemiring> Reader<'_, W> {
    /// Reads definitions and expressions separated by `;`. The last is the machine.
    ///
    /// # Errors
    /// At the first mistake, or where the machine outgrows a limit.
    pub fn expression(&self, text: &str) -> Result<TextMachine<W>, NotationError> {
        let mut parser = Parser {
            reader: self,
            alphabet: Alphabet::new(),
            names: FxHashMap::default(),
            text,
            tokens: tokens(text)?,
            place: 0,
            nesting: 0,
            budget: MAX_SIZE,
        };
        let last = parser.statements()?;
        let machine = last
            .compile()
            .map_err(|error| parser.error_at(parser.place, error))?;
        Ok(self.finish(machine, parser.alphabet, Vec::new()))
    }
}

impl<'t, W: PathSemiring> Parser<'t, W> {
    pub(super) fn peek(&self, ahead: usize) -> &Token<'t> {
        self.tokens
            .get(self.place + ahead)
            .map_or(&Token::End, |(_, token)| token)
    }

    pub(super) fn takes(&mut self, sign: char) -> bool {
        let found = *self.peek(0) == Token::Sign(sign);
        self.place += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, sign: char) -> Result<(), NotationError> {
        if self.takes(sign) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{sign}`")))
        }
    }

    pub(super) fn error_at(&self, place: usize, problem: impl ToString) -> NotationError {
        NotationError::at(self.text, self.tokens[place].0, problem)
    }

    pub(super) fn expected(&self, wanted: &str) -> NotationError {
        let found = match self.peek(0) {
            Token::Word(word) => format!("`{word}`"),
            Token::Quoted(text) => format!("{text:?}"),
            Token::Sign(sign) => format!("`{sign}`"),
            Token::End => "the end of the file".into(),
        };
        self.error_at(self.place, format!("expected {wanted}, found {found}"))
    }

    /// A tape's number, which the text counts from 1.
    pub(super) fn tape(&mut self, tapes: usize) -> Result<usize, NotationError> {
        let number = match self.peek(0) {
            Token::Word(word) => word.parse().ok().filter(|tape| (1..=tapes).contains(tape)),
            _ => None,
        };
        let number = number.ok_or_else(|| self.expected(&format!("a tape from 1 to {tapes}")))?;
        self.place += 1;
        Ok(number - 1)
    }

    pub(super) fn node(&self, place: usize, kind: Kind<W>) -> Parsed<W> {
        let node = Expression::new(kind).map_err(|error| self.error_at(place, error))?;
        if node.depth > MAX_DEPTH {
            let problem =
                format!("the expression has more than {MAX_DEPTH} operators inside each other");
            return Err(self.error_at(place, problem));
        }
        if node.tapes > Some(MAX_TAPES) {
            return Err(self.error_at(place, format!("a machine has at most {MAX_TAPES} tapes")));
        }
        Ok(Rc::new(node))
    }

    fn statements(&mut self) -> Parsed<W> {
        loop {
            let name = match (self.peek(0), self.peek(1)) {
                (&Token::Word(name), Token::Sign('=')) => Some(name),
                _ => None,
            };
            self.place += if name.is_some() { 2 } else { 0 };
            let value = self.expression()?;
            let has_semicolon = self.takes(';');
            match name {
                _ if *self.peek(0) == Token::End => return Ok(value),
                Some(name) if has_semicolon => self.names.insert(name, value),
                Some(_) => return Err(self.expected("`;`")),
                None => return Err(self.expected("the end of the file after the machine")),
            };
        }
    }

    pub(super) fn spend(&mut self, place: usize, size: usize) -> Result<(), NotationError> {
        let left = self.budget.checked_sub(size);
        self.budget = left.ok_or_else(|| self.error_at(place, MachineError::TooLarge(MAX_SIZE)))?;
        Ok(())
    }

    /// Applies an operation that needs its operands compiled.
    fn operate<const N: usize>(
        &mut self,
        place: usize,
        operands: [&Expression<W>; N],
        operation: impl FnOnce([&Machine<W>; N], usize) -> Result<Machine<W>, MachineError>,
    ) -> Parsed<W> {
        self.spend(place, operands.iter().map(|operand| operand.size).sum())?;
        let compiled: Result<Vec<_>, _> =
            operands.iter().map(|operand| operand.compile()).collect();
        let result =
            compiled.and_then(|all| operation(std::array::from_fn(|i| &all[i]), self.budget));
        let result = self.node(
            place,
            Kind::Compiled(result.map_err(|e| self.error_at(place, e))?),
        )?;
        self.budget = self.budget.saturating_sub(result.size);
        Ok(result)
    }

    fn expression(&mut self) -> Parsed<W> {
        let mut left = self.union()?;
        loop {
            let (place, tapes) = (self.place, left.tapes.unwrap_or(1));
            if self.takes('⋈') {
                self.expect('{')?;
                let tape = self.tape(tapes)?;
                if self.takes('=') {
                    self.tape(1)?;
                }
                self.expect('}')?;
                let right = self.union()?;
                left = self.operate(place, [&left, &right], |[a, b], limit| {
                    a.join(tape, b, limit)
                })?;
            } else if *self.peek(0) == Token::Word("project") {
                self.place += 1;
                self.expect('{')?;
                let mut kept = vec![self.tape(tapes)?];
                while self.takes(',') {
                    kept.push(self.tape(tapes)?);
                }
                self.expect('}')?;
                left = self.operate(place, [&left], |[machine], _| project(machine, &kept))?;
            } else {
                return Ok(left);
            }
        }
    }

    fn union(&mut self) -> Parsed<W> {
        self.sequence(Kind::Union, Self::concatenation, |parser| parser.takes('|'))
    }

    fn concatenation(&mut self) -> Parsed<W> {
        self.sequence(Kind::Concatenation, Self::factor, |parser| {
            match parser.peek(0) {
                Token::Word(word) => *word != "project" && *parser.peek(1) != Token::Sign('='),
                Token::Quoted(_) => true,
                Token::Sign(sign) => "<([?~".contains(*sign),
                Token::End => false,
            }
        })
    }

    fn sequence(
        &mut self,
        kind: fn(Vec<Rc<Expression<W>>>) -> Kind<W>,
        part: fn(&mut Self) -> Parsed<W>,
        goes_on: fn(&mut Self) -> bool,
    ) -> Parsed<W> {
        let (start, first) = (self.place, part(self)?);
        let (mut tapes, mut parts) = (first.tapes, vec![first]);
        while goes_on(self) {
            let (place, next) = (self.place, part(self)?);
            if let Some((expected, found)) = tapes.zip(next.tapes).filter(|(a, b)| a != b) {
                return Err(self.error_at(place, MachineError::TapeCount { expected, found }));
            }
            tapes = tapes.or(next.tapes);
            parts.push(next);
        }
        if parts.len() == 1 {
            Ok(parts.remove(0))
        } else {
            self.node(start, kind(parts))
        }
    }

    fn factor(&mut self) -> Parsed<W> {
        let place = self.place;
        if self.nesting > MAX_NESTING {
            let problem = format!("the expression is nested more than {MAX_NESTING} deep");
            return Err(self.error_at(place, problem));
        }
        self.nesting += 1;
        let mut factor = if self.takes('~') {
            let operand = self.factor()?;
            self.operate(place, [&operand], |[machine], limit| {
                complement(machine, limit)
            })?
        } else {
            self.primary()?
        };
        while let Token::Sign(sign @ ('*' | '+')) = *self.peek(0) {
            self.place += 1;
            let star = self.node(place, Kind::Star(Rc::clone(&factor)))?;
            factor = if sign == '*' {
                star
            } else {
                self.node(place, Kind::Concatenation(vec![factor, star]))?
            };
        }
        self.nesting -= 1;
        Ok(factor)
    }

    fn primary(&mut self) -> Parsed<W> {
        let place = self.place;
        if self.takes('(') {
            let inner = self.expression()?;
            self.expect(')')?;
            return Ok(inner);
        }
        match (self.peek(0), self.peek(1)) {
            (Token::Sign('<'), Token::Sign('<' | '(')) => self.weighted(),
            (Token::Sign('<'), _) => self.tuple(),
            (Token::Word(word), _) if let Some(value) = self.names.get(word).cloned() => {
                self.place += 1;
                Ok(value)
            }
            (Token::Word("ε" | "eps"), _) => {
                self.place += 1;
                self.node(place, Kind::Concatenation(Vec::new()))
            }
            (Token::Word(word), _) if word.chars().nth(1).is_some() => Err(self.error_at(
                place,
                format!("`{word}` is not defined; if it is text, put it in quotes"),
            )),
            _ => self.one_tape_string(),
        }
    }

    fn weighted(&mut self) -> Parsed<W> {
        let place = self.place;
        self.expect('<')?;
        let inner = self.expression()?;
        self.expect(',')?;
        let Token::Word(number) = *self.peek(0) else {
            return Err(self.expected("a weight"));
        };
        let weight = self
            .reader
            .weight(number)
            .map_err(|problem| self.error_at(self.place, problem))?;
        self.place += 1;
        self.expect('>')?;
        self.node(place, Kind::Weighted(inner, weight))
    }
}
