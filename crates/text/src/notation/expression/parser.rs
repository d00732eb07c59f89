//! The state of the expression parser: its place in the tokens, the names defined so far, and the
//! limits that keep a short text from taking all memory or stack.
//!
//! The grammar itself is in the methods that `operators.rs`, `tuple.rs` and `class.rs` add to the
//! parser.

use std::rc::Rc;

use ntvit_core::{MachineError, PathSemiring, Symbol};
use rustc_hash::FxHashMap;

use super::tokens::{ExpressionToken, LocatedToken, tokenize};
use super::tree::{Expression, ExpressionKind};
use crate::Alphabet;
use crate::notation::{MAX_SIZE, MAX_TAPES, NotationError, Reader};

/// The most brackets and `~` signs inside each other. The parser recurses for each, and this keeps
/// it within the stack. The limit was set by hand, far above what people write.
const MAX_NESTING: usize = 200;

/// The most operators inside each other, also through names. Compiling recurses for each.
///
/// One pair of brackets can hold five: a weight, a union, a concatenation, and the concatenation
/// and star that a `+` stands for. So brackets that are within their own limit are within this one.
const MAX_DEPTH: usize = 5 * MAX_NESTING;

/// An expression that has been parsed. It is shared, since a name can be used many times.
pub(super) type ParsedExpression<W> = Result<Rc<Expression<W>>, NotationError>;

/// The number of a token in its file.
#[derive(Clone, Copy)]
pub(super) struct TokenPosition(usize);

/// A recursive-descent parser for one expression file.
pub(super) struct ExpressionParser<'t, W> {
    pub(super) reader: &'t Reader<'t, W>,
    /// The symbols met so far.
    pub(super) alphabet: Alphabet,
    /// The expression that each name defined so far stands for.
    pub(super) definitions: FxHashMap<&'t str, Rc<Expression<W>>>,
    /// How many more states and transitions may be made while parsing, by operators that need their
    /// operands as machines and by large classes.
    pub(super) size_budget: usize,
    text: &'t str,
    tokens: Vec<LocatedToken<'t>>,
    /// The number of the token that comes next.
    next_token: usize,
    /// The number of brackets and `~` signs that the next token is inside.
    nesting: usize,
}

impl<'t, W: PathSemiring> ExpressionParser<'t, W> {
    /// Cuts `text` into tokens, and stands before the first.
    pub(super) fn new(reader: &'t Reader<'t, W>, text: &'t str) -> Result<Self, NotationError> {
        Ok(Self {
            reader,
            alphabet: Alphabet::new(),
            definitions: FxHashMap::default(),
            size_budget: MAX_SIZE,
            text,
            tokens: tokenize(text)?,
            next_token: 0,
            nesting: 0,
        })
    }

    /// The position of the next token.
    pub(super) fn position(&self) -> TokenPosition {
        TokenPosition(self.next_token)
    }

    /// The next token, which stays to be read.
    pub(super) fn peek(&self) -> &ExpressionToken<'t> {
        &self.tokens[self.next_token].token
    }

    /// The token after the next.
    pub(super) fn peek_second(&self) -> &ExpressionToken<'t> {
        match self.tokens.get(self.next_token + 1) {
            Some(located) => &located.token,
            None => &ExpressionToken::End,
        }
    }

    /// Moves past the next token, which must not be the end of the file.
    pub(super) fn advance(&mut self) {
        self.next_token += 1;
    }

    /// Moves past the next token if it is `sign`, and tells whether it was.
    pub(super) fn take_sign(&mut self, sign: char) -> bool {
        let is_next = *self.peek() == ExpressionToken::Sign(sign);
        if is_next {
            self.advance();
        }
        is_next
    }

    /// Moves past the next token, and fails unless it is `sign`.
    pub(super) fn expect_sign(&mut self, sign: char) -> Result<(), NotationError> {
        if !self.take_sign(sign) {
            return Err(self.expected(&format!("`{sign}`")));
        }
        Ok(())
    }

    /// Reads the number of one of `tapes` tapes. The text counts from 1, and the result from 0.
    pub(super) fn parse_tape(&mut self, tapes: usize) -> Result<usize, NotationError> {
        if let ExpressionToken::Word(word) = self.peek()
            && let Ok(number) = word.parse::<usize>()
            && (1..=tapes).contains(&number)
        {
            self.advance();
            return Ok(number - 1);
        }
        Err(self.expected(&format!("a tape from 1 to {tapes}")))
    }

    /// Cuts `text` into the symbols of `tape`.
    pub(super) fn symbols_of(&mut self, text: &str, tape: usize) -> Vec<Symbol> {
        self.reader.split(text, tape, &mut self.alphabet)
    }

    /// An error at the token at `position`.
    pub(super) fn error_at(
        &self,
        position: TokenPosition,
        problem: impl ToString,
    ) -> NotationError {
        NotationError::at_offset(self.text, self.tokens[position.0].offset, problem)
    }

    /// An error at the next token.
    pub(super) fn error_here(&self, problem: impl ToString) -> NotationError {
        self.error_at(self.position(), problem)
    }

    /// The error that the next token is not what is `wanted`.
    pub(super) fn expected(&self, wanted: &str) -> NotationError {
        let found = match self.peek() {
            ExpressionToken::Word(word) => format!("`{word}`"),
            ExpressionToken::Quoted(text) => format!("{text:?}"),
            ExpressionToken::Sign(sign) => format!("`{sign}`"),
            ExpressionToken::End => "the end of the file".to_owned(),
        };
        self.error_here(format!("expected {wanted}, found {found}"))
    }

    /// Makes an expression that starts at `start`, unless it is too large or too deep, or has too
    /// many tapes.
    pub(super) fn make(
        &self,
        start: TokenPosition,
        kind: ExpressionKind<W>,
    ) -> ParsedExpression<W> {
        let expression = Expression::new(kind).map_err(|error| self.error_at(start, error))?;
        if expression.depth > MAX_DEPTH {
            let problem =
                format!("the expression has more than {MAX_DEPTH} operators inside each other");
            return Err(self.error_at(start, problem));
        }
        if expression.tapes.is_some_and(|tapes| tapes > MAX_TAPES) {
            let problem = format!("a machine has at most {MAX_TAPES} tapes");
            return Err(self.error_at(start, problem));
        }
        Ok(Rc::new(expression))
    }

    /// Takes `size` from the budget, or fails at `position` if less than that is left.
    pub(super) fn spend(
        &mut self,
        position: TokenPosition,
        size: usize,
    ) -> Result<(), NotationError> {
        if size > self.size_budget {
            return Err(self.error_at(position, MachineError::TooLarge(MAX_SIZE)));
        }
        self.size_budget -= size;
        Ok(())
    }

    /// Goes one level deeper, unless that is too deep. [`Self::leave_level`] undoes it.
    pub(super) fn enter_level(&mut self) -> Result<(), NotationError> {
        if self.nesting > MAX_NESTING {
            let problem = format!("the expression is nested more than {MAX_NESTING} deep");
            return Err(self.error_here(problem));
        }
        self.nesting += 1;
        Ok(())
    }

    pub(super) fn leave_level(&mut self) {
        self.nesting -= 1;
    }
}
