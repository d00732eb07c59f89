//! What reading AT&T text and reading expressions have in common: the caller's choice of symbols
//! and semiring, the reading of a weight, and the error that points into the text.
//!
//! The methods that read a whole machine stand with their notations, in `att/read.rs` and
//! `expression/mod.rs`.

use ntvit_core::{Machine, PathSemiring, Symbol};

use super::TextMachine;
use crate::{Alphabet, Tokenizer};

/// The greatest absolute value of a finite weight. It lies so far below the greatest `f64`, about
/// 10³⁰⁸, that no path is long enough for its sum to overflow, even if weights are counted in
/// billionths.
const MAX_WEIGHT: f64 = 1e280;

/// What is wrong with a machine's text, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {problem}")]
#[non_exhaustive]
pub struct NotationError {
    /// The line of the mistake, counted from 1.
    pub line: usize,
    /// The column of the mistake, in characters and counted from 1.
    pub column: usize,
    /// The mistake, in words for the user.
    pub problem: String,
}

impl NotationError {
    /// An error at the byte `offset` of `text`.
    pub(super) fn at_offset(text: &str, offset: usize, problem: impl ToString) -> Self {
        let before = &text[..offset];
        let line_start = match before.rfind('\n') {
            Some(line_break) => line_break + 1,
            None => 0,
        };
        Self {
            line: before.matches('\n').count() + 1,
            column: before[line_start..].chars().count() + 1,
            problem: problem.to_string(),
        }
    }

    /// An error at the start of `part`, which must be a slice of `text`.
    pub(super) fn at_part(text: &str, part: &str, problem: impl ToString) -> Self {
        let offset = part.as_ptr().addr() - text.as_ptr().addr();
        Self::at_offset(text, offset, problem)
    }
}

/// Reads machines over one semiring.
pub struct Reader<'a, W> {
    tokenizer_of_tape: Box<dyn Fn(usize) -> Tokenizer + 'a>,
    weight_of_number: Box<dyn Fn(f64) -> Option<W> + 'a>,
}

impl<'a, W: PathSemiring> Reader<'a, W> {
    /// `tokenizer` says how the strings of each tape, counted from 0, are cut into symbols.
    /// `weigh` turns a written number into a weight, if the semiring has it.
    pub fn new(
        tokenizer: impl Fn(usize) -> Tokenizer + 'a,
        weigh: impl Fn(f64) -> Option<W> + 'a,
    ) -> Self {
        Self {
            tokenizer_of_tape: Box::new(tokenizer),
            weight_of_number: Box::new(weigh),
        }
    }

    /// The tokenizer of `tape`, counted from 0.
    pub(super) fn tokenizer(&self, tape: usize) -> Tokenizer {
        (self.tokenizer_of_tape)(tape)
    }

    /// Cuts `text` into symbols as it would be cut on `tape`.
    pub(super) fn split(&self, text: &str, tape: usize, alphabet: &mut Alphabet) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        self.tokenizer(tape).split(text, alphabet, &mut symbols);
        symbols
    }

    /// Reads a weight such as `0.5`, `1e-7` or `inf`. The error is a message for the user.
    pub(super) fn parse_weight(&self, text: &str) -> Result<W, String> {
        let number = match text.trim().parse::<f64>() {
            Ok(number) if !number.is_nan() => number,
            _ => return Err(format!("expected a weight, found {text:?}")),
        };
        // `1e999` parses as infinity and `1e-400` as 0. Either may mean "no path", so the
        // transition would vanish in silence. Only the text shows that the author meant an ordinary
        // number.
        let is_ordinary = spells_finite_nonzero_number(text);
        if is_ordinary && number.abs() > MAX_WEIGHT {
            return Err(format!(
                "the weight {text} is beyond {MAX_WEIGHT:e}, so sums could overflow"
            ));
        }
        let Some(weight) = (self.weight_of_number)(number) else {
            return Err(format!("{text} is not a weight of this semiring"));
        };
        if is_ordinary && number == 0.0 && weight == W::ZERO {
            return Err(format!("the weight {text} is too small to tell from 0"));
        }
        Ok(weight)
    }

    /// Puts a machine that has been read together with its alphabet and its tapes' tokenizers.
    pub(super) fn text_machine(&self, machine: Machine<W>, alphabet: Alphabet) -> TextMachine<W> {
        let tokenizers = (0..machine.tapes())
            .map(|tape| self.tokenizer(tape))
            .collect();
        TextMachine::new(machine, alphabet, tokenizers)
    }
}

/// Whether a number has a digit other than 0 before its exponent, as `0e5` and `inf` have not.
fn spells_finite_nonzero_number(text: &str) -> bool {
    let before_exponent = text.split(['e', 'E']).next().unwrap_or(text);
    before_exponent.contains(|digit| matches!(digit, '1'..='9'))
}
