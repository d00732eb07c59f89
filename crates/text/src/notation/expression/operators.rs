//! The grammar of definitions and operators, with a method for each rule:
//!
//! ```text
//! file          = { NAME "=" expression ";" } [ NAME "=" ] expression [ ";" ]
//! expression    = union { join | projection }
//! join          = "join" "{" TAPE [ "=" "1" ] "}" union
//! projection    = "project" "{" TAPE { "," TAPE } "}"
//! union         = concatenation { "|" concatenation }
//! concatenation = factor { factor }
//! factor        = ( "~" factor | primary ) { "*" | "+" }
//! primary       = "(" expression ")" | "<" expression "," WEIGHT ">" | tuple | NAME | "ε" | item
//! ```
//!
//! Tuples and their items are parsed in `tuple.rs`. Most operators only add a node to the tree.
//! Join, projection and complement work on machines, so their operands are compiled as soon as they
//! have been parsed.

use std::rc::Rc;

use ntvit_core::{Machine, MachineError, PathSemiring};

use super::compile::compile;
use super::complement::complement;
use super::parser::{ExpressionParser, ParsedExpression, TokenPosition};
use super::tokens::ExpressionToken::{End, Quoted, Sign, Word};
use super::tree::{Expression, ExpressionKind};
use crate::notation::NotationError;
use crate::notation::relabel::project;

impl<'t, W: PathSemiring> ExpressionParser<'t, W> {
    /// Parses all definitions, and returns the last expression, which is the machine.
    pub(super) fn parse_file(&mut self) -> ParsedExpression<W> {
        loop {
            let name = self.take_defined_name();
            let expression = self.parse_expression()?;
            let has_semicolon = self.take_sign(';');
            if *self.peek() == End {
                return Ok(expression);
            }
            let Some(name) = name else {
                return Err(self.expected("the end of the file after the machine"));
            };
            if !has_semicolon {
                return Err(self.expected("`;`"));
            }
            self.definitions.insert(name, expression);
        }
    }

    /// Moves past `NAME =`, if that comes next, and returns the name.
    fn take_defined_name(&mut self) -> Option<&'t str> {
        if let Word(name) = *self.peek()
            && *self.peek_second() == Sign('=')
        {
            self.advance();
            self.advance();
            return Some(name);
        }
        None
    }

    /// Parses a union with any joins and projections after it, which apply from left to right.
    fn parse_expression(&mut self) -> ParsedExpression<W> {
        let mut expression = self.parse_union()?;
        loop {
            expression = match self.peek() {
                Sign('⋈') => self.parse_join(&expression)?,
                Word("project") => self.parse_projection(&expression)?,
                _ => return Ok(expression),
            };
        }
    }

    /// Parses `join{5} FILTER` after `left`. Kempe's `⋈{5=1}` also names the filter's only
    /// tape.
    fn parse_join(&mut self, left: &Expression<W>) -> ParsedExpression<W> {
        let operator = self.position();
        self.advance();
        self.expect_sign('{')?;
        let tape = self.parse_tape(left.tape_count())?;
        if self.take_sign('=') {
            self.parse_tape(1)?;
        }
        self.expect_sign('}')?;
        let right = self.parse_union()?;

        self.spend(operator, left.size + right.size)?;
        let machine = self.compile_operand(operator, left)?;
        let filter = self.compile_operand(operator, &right)?;
        let joined = machine.join(tape, &filter, self.size_budget);
        self.make_compiled(operator, joined)
    }

    /// Parses `project{2, 1}` after `operand`.
    fn parse_projection(&mut self, operand: &Expression<W>) -> ParsedExpression<W> {
        let operator = self.position();
        self.advance();
        self.expect_sign('{')?;
        let mut kept_tapes = vec![self.parse_tape(operand.tape_count())?];
        while self.take_sign(',') {
            kept_tapes.push(self.parse_tape(operand.tape_count())?);
        }
        self.expect_sign('}')?;

        self.spend(operator, operand.size)?;
        let machine = self.compile_operand(operator, operand)?;
        self.make_compiled(operator, project(&machine, &kept_tapes))
    }

    /// Parses `~` and the factor after it.
    fn parse_complement(&mut self) -> ParsedExpression<W> {
        let operator = self.position();
        self.advance();
        let operand = self.parse_factor()?;

        self.spend(operator, operand.size)?;
        let machine = self.compile_operand(operator, &operand)?;
        self.make_compiled(operator, complement(&machine, self.size_budget))
    }

    /// Compiles an operand of the operator at `operator`, where any error is reported.
    fn compile_operand(
        &self,
        operator: TokenPosition,
        operand: &Expression<W>,
    ) -> Result<Machine<W>, NotationError> {
        compile(operand).map_err(|error| self.error_at(operator, error))
    }

    /// Wraps the machine that the operator at `operator` has made in an expression, and charges its
    /// size to the parser's `size_budget`.
    fn make_compiled(
        &mut self,
        operator: TokenPosition,
        result: Result<Machine<W>, MachineError>,
    ) -> ParsedExpression<W> {
        let machine = result.map_err(|error| self.error_at(operator, error))?;
        let expression = self.make(operator, ExpressionKind::Compiled(machine))?;
        self.size_budget = self.size_budget.saturating_sub(expression.size);
        Ok(expression)
    }

    fn parse_union(&mut self) -> ParsedExpression<W> {
        let start = self.position();
        let first = self.parse_concatenation()?;
        if *self.peek() != Sign('|') {
            return Ok(first);
        }
        let mut tapes = first.tapes;
        let mut alternatives = vec![first];
        while self.take_sign('|') {
            let position = self.position();
            let alternative = self.parse_concatenation()?;
            tapes = self.common_tapes(tapes, &alternative, position)?;
            alternatives.push(alternative);
        }
        self.make(start, ExpressionKind::Union(alternatives))
    }

    fn parse_concatenation(&mut self) -> ParsedExpression<W> {
        let start = self.position();
        let first = self.parse_factor()?;
        if !self.is_at_factor() {
            return Ok(first);
        }
        let mut tapes = first.tapes;
        let mut factors = vec![first];
        while self.is_at_factor() {
            let position = self.position();
            let factor = self.parse_factor()?;
            tapes = self.common_tapes(tapes, &factor, position)?;
            factors.push(factor);
        }
        self.make(start, ExpressionKind::Concatenation(factors))
    }

    /// Whether the next token starts another factor of a concatenation.
    fn is_at_factor(&self) -> bool {
        match self.peek() {
            Word("project") => false,
            // A word before `=` starts the next definition, so a `;` is missing and will be asked
            // for.
            Word(_) => *self.peek_second() != Sign('='),
            Quoted(_) => true,
            Sign(sign) => matches!(sign, '<' | '(' | '[' | '?' | '~'),
            End => false,
        }
    }

    /// The number of tapes of a union or concatenation whose earlier operands have `tapes`, and
    /// whose next `operand` starts at `position`. It fails if the two disagree. `None` fits any
    /// number.
    fn common_tapes(
        &self,
        tapes: Option<usize>,
        operand: &Expression<W>,
        position: TokenPosition,
    ) -> Result<Option<usize>, NotationError> {
        if let Some(expected) = tapes
            && let Some(found) = operand.tapes
            && expected != found
        {
            return Err(self.error_at(position, MachineError::TapeCount { expected, found }));
        }
        Ok(tapes.or(operand.tapes))
    }

    /// Parses a complement or a primary, with any `*` and `+` after it. Every way into a deeper
    /// expression leads through here, so this is where nesting is counted.
    fn parse_factor(&mut self) -> ParsedExpression<W> {
        let start = self.position();
        self.enter_level()?;
        let mut factor = match self.peek() {
            Sign('~') => self.parse_complement()?,
            _ => self.parse_primary()?,
        };
        loop {
            if self.take_sign('*') {
                factor = self.make(start, ExpressionKind::Star(factor))?;
            } else if self.take_sign('+') {
                let star = self.make(start, ExpressionKind::Star(Rc::clone(&factor)))?;
                factor = self.make(start, ExpressionKind::Concatenation(vec![factor, star]))?;
            } else {
                break;
            }
        }
        self.leave_level();
        Ok(factor)
    }

    fn parse_primary(&mut self) -> ParsedExpression<W> {
        match *self.peek() {
            Sign('(') => {
                self.advance();
                let inner = self.parse_expression()?;
                self.expect_sign(')')?;
                Ok(inner)
            }
            // A tuple holds no brackets, so `<<` and `<(` can only start a weighted expression.
            Sign('<') if matches!(self.peek_second(), Sign('<' | '(')) => self.parse_weighted(),
            Sign('<') => self.parse_tuple(),
            Word(word) => self.parse_word(word),
            _ => self.parse_one_tape_item(),
        }
    }

    /// Parses `word`, the next token, outside a tuple: a defined name, ε, or a single character.
    fn parse_word(&mut self, word: &str) -> ParsedExpression<W> {
        let start = self.position();
        if let Some(definition) = self.definitions.get(word).cloned() {
            self.advance();
            return Ok(definition);
        }
        if is_epsilon_word(word) {
            self.advance();
            return self.make(start, ExpressionKind::Concatenation(Vec::new()));
        }
        // Taken as text, a misspelt name such as `Vowl` would go unnoticed.
        if word.chars().count() > 1 {
            let problem = format!("`{word}` is not defined; if it is text, put it in quotes");
            return Err(self.error_here(problem));
        }
        self.parse_one_tape_item()
    }

    /// Parses an expression with a weight, such as `<<a, b>, 0.5>`.
    fn parse_weighted(&mut self) -> ParsedExpression<W> {
        let start = self.position();
        self.expect_sign('<')?;
        let inner = self.parse_expression()?;
        self.expect_sign(',')?;
        let Word(number) = *self.peek() else {
            return Err(self.expected("a weight"));
        };
        let weight = self
            .reader
            .parse_weight(number)
            .map_err(|problem| self.error_here(problem))?;
        self.advance();
        self.expect_sign('>')?;
        self.make(start, ExpressionKind::Weighted(inner, weight))
    }
}

/// Whether `word` is one of the two ways to write the empty string.
pub(super) fn is_epsilon_word(word: &str) -> bool {
    word == "ε" || word == "eps"
}
