//! Machines as text: AT&T tables, expressions and Graphviz.
//!
//! ```
//! use ntvit_core::Tropical;
//! use ntvit_text::{Tokenizer, notation::Reader};
//!
//! let reader = Reader::new(|_tape| Tokenizer::default(), |weight| Some(Tropical(weight)));
//! let copy = reader.expression("(<?, ?>{1=2} | <<?, ε>, 1>)*")?;
//! assert_eq!((copy.machine.states().len(), copy.machine.transitions().len()), (1, 2));
//! # Ok::<(), ntvit_text::notation::NotationError>(())
//! ```

mod att;
mod complement;
mod expression;
mod parser;
mod print;
mod tokens;
mod tuple;

use ntvit_core::{Machine, PathSemiring, StateId};

pub use self::print::{PrintError, describe};
use crate::{Alphabet, Tokenizer};

/// The most states and transitions that the machines of one text may have together.
const MOST_SIZE: usize = 5_000_000;
const MOST_TAPES: usize = 1000;

/// What is wrong with a machine's text, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {problem}")]
#[non_exhaustive]
pub struct NotationError {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// The cause.
    pub problem: String,
}

impl NotationError {
    fn at(text: &str, offset: usize, problem: impl ToString) -> Self {
        let before = &text[..offset];
        let column = before.chars().rev().take_while(|&character| character != '\n').count() + 1;
        Self { line: before.matches('\n').count() + 1, column, problem: problem.to_string() }
    }
}

/// A machine with the text of its symbols and the numbers that its file gave its states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TextMachine<W> {
    /// The machine.
    pub machine: Machine<W>,
    /// The alphabet that its symbols come from.
    pub alphabet: Alphabet,
    /// The tokenizer of each tape.
    pub tokenizers: Vec<Tokenizer>,
    state_numbers: Vec<u64>,
}

impl<W> TextMachine<W> {
    /// The number by which the user knows `state`.
    pub fn state_number(&self, state: StateId) -> u64 {
        self.state_numbers.get(state.index()).copied().unwrap_or(state.index() as u64)
    }
}

/// Reads machines over one semiring.
pub struct Reader<'a, W> {
    tokenizer: Box<dyn Fn(usize) -> Tokenizer + 'a>,
    weigh: Box<dyn Fn(f64) -> Option<W> + 'a>,
}

impl<'a, W: PathSemiring> Reader<'a, W> {
    /// `tokenizer` says how the strings of each tape, counted from 0, are cut into symbols.
    /// `weigh` turns a written number into a weight, if the semiring has it.
    pub fn new(
        tokenizer: impl Fn(usize) -> Tokenizer + 'a,
        weigh: impl Fn(f64) -> Option<W> + 'a,
    ) -> Self {
        Self { tokenizer: Box::new(tokenizer), weigh: Box::new(weigh) }
    }

    fn weight(&self, text: &str) -> Result<W, String> {
        let number = text.trim().parse::<f64>().ok().filter(|number| !number.is_nan());
        let number = number.ok_or_else(|| format!("expected a weight, found {text:?}"))?;
        (self.weigh)(number).ok_or_else(|| format!("{text} is not a weight of this semiring"))
    }

    fn finish(
        &self,
        machine: Machine<W>,
        alphabet: Alphabet,
        state_numbers: Vec<u64>,
    ) -> TextMachine<W> {
        let tokenizers = (0..machine.tapes()).map(&self.tokenizer).collect();
        TextMachine { machine, alphabet, tokenizers, state_numbers }
    }
}
