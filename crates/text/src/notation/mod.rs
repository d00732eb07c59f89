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

// AT&T text: `dialect` tells which tool wrote it, `flag` knows flag diacritics, and `att` reads it.
// Expressions: `tokens` is the lexer, `parser` and `tuple` descend recursively, `expression`
// compiles the tree (after Thompson, 1968), and `complement` determinises. `print` writes machines.
mod att;
mod complement;
mod dialect;
mod expression;
mod flag;
mod parser;
mod print;
mod tokens;
mod tuple;

use ntvit_core::{Machine, PathSemiring, StateId, Symbol};

pub use self::dialect::Labels;
#[doc(hidden)]
pub use self::dialect::{Dialect, is_foma_mark};
#[doc(hidden)]
pub use self::flag::FlagDiacritic;
pub use self::print::{PrintError, describe};
use crate::{Alphabet, Tokenizer};

/// The most states and transitions that the machines of one text may have together.
const MAX_SIZE: usize = 5_000_000;
const MAX_TAPES: usize = 1000;
/// So far below the greatest `f64` that no path is long enough for its sum to overflow.
const MAX_WEIGHT: f64 = 1e280;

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
        let column = before
            .chars()
            .rev()
            .take_while(|&character| character != '\n')
            .count()
            + 1;
        Self {
            line: before.matches('\n').count() + 1,
            column,
            problem: problem.to_string(),
        }
    }

    /// At `part`, which is a slice of `text`.
    fn at_part(text: &str, part: &str, problem: impl ToString) -> Self {
        Self::at(text, part.as_ptr().addr() - text.as_ptr().addr(), problem)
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
    flag_diacritics: Vec<Symbol>,
}

impl<W> TextMachine<W> {
    /// A machine that a program made, with one tokenizer for each tape.
    #[doc(hidden)]
    pub fn new(machine: Machine<W>, alphabet: Alphabet, tokenizers: Vec<Tokenizer>) -> Self {
        let (state_numbers, flag_diacritics) = Default::default();
        Self {
            machine,
            alphabet,
            tokenizers,
            state_numbers,
            flag_diacritics,
        }
    }

    /// The symbols that are [`FlagDiacritic`]s, in ascending order.
    #[doc(hidden)]
    pub fn flag_diacritics(&self) -> &[Symbol] {
        &self.flag_diacritics
    }

    /// The number by which the user knows `state`.
    pub fn state_number(&self, state: StateId) -> u64 {
        self.state_numbers
            .get(state.index())
            .copied()
            .unwrap_or(state.index() as u64)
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
        Self {
            tokenizer: Box::new(tokenizer),
            weigh: Box::new(weigh),
        }
    }

    fn weight(&self, text: &str) -> Result<W, String> {
        let number = text
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|number| !number.is_nan());
        let number = number.ok_or_else(|| format!("expected a weight, found {text:?}"))?;
        let digits = text.split(['e', 'E']).next().unwrap_or(text);
        let is_finite_and_not_zero = digits.contains(|digit| matches!(digit, '1'..='9'));
        if is_finite_and_not_zero && number.abs() > MAX_WEIGHT {
            return Err(format!(
                "the weight {text} is beyond {MAX_WEIGHT:e}, so sums could overflow"
            ));
        }
        match (self.weigh)(number) {
            None => Err(format!("{text} is not a weight of this semiring")),
            Some(weight) if weight == W::ZERO && number == 0.0 && is_finite_and_not_zero => {
                Err(format!("the weight {text} is too small to tell from 0"))
            }
            Some(weight) => Ok(weight),
        }
    }

    fn finish(
        &self,
        machine: Machine<W>,
        alphabet: Alphabet,
        state_numbers: Vec<u64>,
    ) -> TextMachine<W> {
        let tokenizers = (0..machine.tapes()).map(&self.tokenizer).collect();
        TextMachine {
            state_numbers,
            ..TextMachine::new(machine, alphabet, tokenizers)
        }
    }
}
