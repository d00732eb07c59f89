//! An aligned pair.

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling, Tokenizer};

use crate::cost::Cost;

/// One step of an alignment: a letter of tape 5. The order of the variants is the tie order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Step {
    /// `K`: keep a symbol that both words have.
    Keep,
    /// `S`: replace a symbol of the inflected form with one of the lemma.
    Substitute,
    /// `D`: delete a symbol of the inflected form.
    Delete,
    /// `I`: insert a symbol of the lemma.
    Insert,
}

impl Step {
    /// All steps, in tie order.
    pub const ALL: [Self; 4] = [Self::Keep, Self::Substitute, Self::Delete, Self::Insert];

    /// Its letter on tape 5.
    #[inline]
    pub fn letter(self) -> char {
        ['K', 'S', 'D', 'I'][self as usize]
    }

    /// Whether it reads a symbol of the inflected form.
    #[inline]
    pub fn reads_inflected(self) -> bool {
        self != Self::Insert
    }

    /// Whether it reads a symbol of the lemma.
    #[inline]
    pub fn reads_lemma(self) -> bool {
        self != Self::Delete
    }

    /// The step that reads these symbols, or a symbol and a gap.
    pub(crate) fn of(cells: [Symbol; 2]) -> Self {
        match cells {
            [Alphabet::GAP, _] => Self::Insert,
            [_, Alphabet::GAP] => Self::Delete,
            [inflected, lemma] if inflected == lemma => Self::Keep,
            _ => Self::Substitute,
        }
    }

    pub(crate) fn from_symbol(symbol: Symbol) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|step| symbol == step.letter().into())
    }
}

/// A state of a model that tests no symbol: its final cost, and each step's cost and target.
pub(crate) type StateSteps = (Cost, Vec<(Step, Cost, usize)>);

/// One step with the symbols that it reads. `None` is a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Column {
    /// Tape 5.
    pub step: Step,
    /// Tape 3.
    pub inflected: Option<Symbol>,
    /// Tape 4.
    pub lemma: Option<Symbol>,
}

/// The two words of a pair as symbols.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pair<'a> {
    pub(crate) inflected: &'a [Symbol],
    pub(crate) lemma: &'a [Symbol],
}

/// An aligned pair, borrowed from the workspace that it was found in.
#[derive(Clone, Copy, Debug)]
pub struct Alignment<'a> {
    pub(crate) pair: Pair<'a>,
    pub(crate) steps: &'a [Step],
    pub(crate) cost: Cost,
    pub(crate) alphabet: &'a Alphabet,
    pub(crate) spelling: Spelling,
}

impl<'a> Alignment<'a> {
    /// The same words with other steps, which must read just their symbols.
    #[doc(hidden)]
    pub fn with_steps(self, steps: &'a [Step], cost: Cost) -> Self {
        Self {
            steps,
            cost,
            ..self
        }
    }

    /// The symbols of the inflected form.
    pub fn inflected(&self) -> &'a [Symbol] {
        self.pair.inflected
    }

    /// The symbols of the lemma.
    pub fn lemma(&self) -> &'a [Symbol] {
        self.pair.lemma
    }

    /// Tape 5.
    pub fn steps(&self) -> &'a [Step] {
        self.steps
    }

    /// Tape 5 as text, such as `KKDIK`.
    pub fn ops(&self) -> String {
        self.steps.iter().map(|step| step.letter()).collect()
    }

    /// The weight of the path.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// The text of the symbols. They keep their meaning for as long as the workspace lives.
    pub fn alphabet(&self) -> &'a Alphabet {
        self.alphabet
    }

    /// Each step with its symbols.
    #[inline]
    pub fn columns(&self) -> impl ExactSizeIterator<Item = Column> + Clone + use<'a> {
        let (mut inflected, mut lemma) = (self.pair.inflected.iter(), self.pair.lemma.iter());
        self.steps.iter().map(move |&step| Column {
            step,
            inflected: if step.reads_inflected() {
                inflected.next().copied()
            } else {
                None
            },
            lemma: if step.reads_lemma() {
                lemma.next().copied()
            } else {
                None
            },
        })
    }

    /// Appends tape 3 to `out`: the inflected form, with `gap` wherever the lemma has an insertion.
    pub fn write_inflected(&self, gap: &str, out: &mut String) {
        self.write(
            self.columns().map(|c| c.inflected),
            self.spelling.inflected,
            gap,
            out,
        );
    }

    /// Appends tape 4 to `out`: the lemma, with `gap` for each deletion.
    pub fn write_lemma(&self, gap: &str, out: &mut String) {
        self.write(
            self.columns().map(|c| c.lemma),
            self.spelling.lemma,
            gap,
            out,
        );
    }

    #[inline]
    fn write(
        &self,
        cells: impl Iterator<Item = Option<Symbol>>,
        tokenizer: Tokenizer,
        gap: &str,
        out: &mut String,
    ) {
        tokenizer
            .segmentation
            .write_each(cells, out, |cell, out| match cell {
                Some(symbol) => self.alphabet.write(symbol, out),
                None => out.push_str(gap),
            });
    }
}
