//! An aligned pair of words, as the aligner returns it.
//!
//! It holds the symbols of both words and the steps between them. The gaps are not stored: they
//! follow from the steps, as `swu_m` follows from *swum* and `KKDIK`.
//!
//! Tapes 3, 4 and 5 of an edit model write the inflected form with gaps, the lemma with gaps, and
//! the steps. The crate's own page shows all three.

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Segmentation, Spelling};

use crate::cost::Cost;
use crate::step::Step;

/// One step with the symbols that it reads. `None` is a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Column {
    /// What is done, as on tape 5.
    pub step: Step,
    /// The symbol of the inflected form, as on tape 3.
    pub inflected: Option<Symbol>,
    /// The symbol of the lemma, as on tape 4.
    pub lemma: Option<Symbol>,
}

/// The two words of a pair as symbols.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SymbolPair<'a> {
    pub(crate) inflected: &'a [Symbol],
    pub(crate) lemma: &'a [Symbol],
}

impl<'a> SymbolPair<'a> {
    /// Both words, in the order of the tapes that read them. A `Side` indexes the array.
    #[inline]
    pub(crate) fn words(self) -> [&'a [Symbol]; 2] {
        [self.inflected, self.lemma]
    }
}

/// An aligned pair, borrowed from the workspace that it was found in.
#[derive(Clone, Copy, Debug)]
pub struct Alignment<'a> {
    pub(crate) pair: SymbolPair<'a>,
    pub(crate) steps: &'a [Step],
    pub(crate) cost: Cost,
    pub(crate) alphabet: &'a Alphabet,
    pub(crate) spelling: Spelling,
}

impl<'a> Alignment<'a> {
    /// The same words with other steps, which must read exactly the symbols that the words have.
    #[must_use]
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

    /// The step of each column, which is tape 5.
    pub fn steps(&self) -> &'a [Step] {
        self.steps
    }

    /// The steps as text, such as `KKDIK`.
    pub fn ops(&self) -> String {
        self.steps.iter().map(|step| step.letter()).collect()
    }

    /// What the steps cost together, which is the weight of the path.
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
        let mut inflected_symbols = self.pair.inflected.iter();
        let mut lemma_symbols = self.pair.lemma.iter();
        self.steps.iter().map(move |&step| {
            let mut column = Column {
                step,
                inflected: None,
                lemma: None,
            };
            if step.reads_inflected() {
                column.inflected = inflected_symbols.next().copied();
            }
            if step.reads_lemma() {
                column.lemma = lemma_symbols.next().copied();
            }
            column
        })
    }

    /// Appends tape 3 to `out`: the inflected form, with `gap` for each insertion.
    pub fn write_inflected(&self, gap: &str, out: &mut String) {
        let cells = self.columns().map(|column| column.inflected);
        self.write_cells(cells, self.spelling.inflected.segmentation, gap, out);
    }

    /// Appends tape 4 to `out`: the lemma, with `gap` for each deletion.
    pub fn write_lemma(&self, gap: &str, out: &mut String) {
        let cells = self.columns().map(|column| column.lemma);
        self.write_cells(cells, self.spelling.lemma.segmentation, gap, out);
    }

    /// Appends one word's symbols and gaps, with the separator of `segmentation` between them.
    #[inline]
    fn write_cells(
        &self,
        cells: impl Iterator<Item = Option<Symbol>>,
        segmentation: Segmentation,
        gap: &str,
        out: &mut String,
    ) {
        segmentation.write_each(cells, out, |cell, out| match cell {
            Some(symbol) => self.alphabet.write(symbol, out),
            None => out.push_str(gap),
        });
    }
}
