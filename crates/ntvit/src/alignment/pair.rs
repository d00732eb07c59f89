//! An aligned pair that owns its text, and so can be kept or sent to another thread.
//!
//! All its text lies in one string, because allocating would otherwise take longer than aligning a
//! short pair. For *swum* and *swim* that string is `swumswimswu_msw_im`: both words as they were
//! given, and then both with their gaps.

use std::fmt;
use std::ops::Range;

use align::{Cost, Step};
use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Segmentation, Spelling};

/// Two words, one above the other. It prints as both aligned words and the steps, on three lines.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alignment {
    /// The inflected form, the lemma, the aligned inflected form and the aligned lemma.
    text: String,
    lemma_start: usize,
    aligned_inflected_start: usize,
    aligned_lemma_start: usize,
    /// Where each symbol or gap is in `text`: first those of the inflected form, then the lemma's.
    cells: Vec<Range<usize>>,
    steps: Vec<Step>,
    cost: Cost,
}

/// One step with the symbols that it reads. `None` is a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Column<'a> {
    /// Whether the column keeps, substitutes, deletes or inserts a symbol.
    pub step: Step,
    /// The symbol of the first word.
    pub inflected: Option<&'a str>,
    /// The symbol of the second word.
    pub lemma: Option<&'a str>,
}

impl Alignment {
    /// Writes out `borrowed`, which aligns the two words as `spelling` cuts them.
    pub(super) fn new(
        inflected: &str,
        lemma: &str,
        borrowed: &align::Alignment<'_>,
        spelling: Spelling,
        gap: &str,
    ) -> Self {
        let cells = 2 * borrowed.steps().len();
        let gaps = cells - borrowed.inflected().len() - borrowed.lemma().len();
        // Each word is written twice, and a gap may bring a space with it.
        let bytes = 2 * (inflected.len() + lemma.len()) + gaps * (gap.len() + 1);
        let mut writer = CellWriter {
            text: String::with_capacity(bytes),
            cells: Vec::with_capacity(cells),
            alphabet: borrowed.alphabet(),
            gap,
        };
        writer.text.push_str(inflected);
        writer.text.push_str(lemma);

        let aligned_inflected_start = writer.text.len();
        let inflected_cells = borrowed.columns().map(|column| column.inflected);
        writer.write_word(inflected_cells, spelling.inflected.segmentation);
        let aligned_lemma_start = writer.text.len();
        let lemma_cells = borrowed.columns().map(|column| column.lemma);
        writer.write_word(lemma_cells, spelling.lemma.segmentation);

        Self {
            text: writer.text,
            lemma_start: inflected.len(),
            aligned_inflected_start,
            aligned_lemma_start,
            cells: writer.cells,
            steps: borrowed.steps().to_vec(),
            cost: borrowed.cost(),
        }
    }

    /// The first word, as it was given.
    pub fn inflected(&self) -> &str {
        &self.text[..self.lemma_start]
    }

    /// The second word, as it was given.
    pub fn lemma(&self) -> &str {
        &self.text[self.lemma_start..self.aligned_inflected_start]
    }

    /// The first word, normalised and with its gaps.
    pub fn aligned_inflected(&self) -> &str {
        &self.text[self.aligned_inflected_start..self.aligned_lemma_start]
    }

    /// The second word, normalised and with its gaps.
    pub fn aligned_lemma(&self) -> &str {
        &self.text[self.aligned_lemma_start..]
    }

    /// What is done in each column.
    #[doc(alias = "edit script")]
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The steps as text, such as `KKDIK` for keep, keep, delete, insert, keep.
    pub fn ops(&self) -> String {
        self.steps.iter().map(|step| step.letter()).collect()
    }

    /// The sum of the steps' costs, which is exact. `f64::from` makes it a number.
    #[doc(alias = "distance", alias = "weight")]
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// Each step with its symbols.
    pub fn columns(&self) -> impl ExactSizeIterator<Item = Column<'_>> + Clone {
        (0..self.steps.len()).map(|number| self.column(number))
    }

    fn column(&self, number: usize) -> Column<'_> {
        let step = self.steps[number];
        let inflected = self.cell_text(number);
        let lemma = self.cell_text(self.steps.len() + number);
        Column {
            step,
            inflected: step.reads_inflected().then_some(inflected),
            lemma: step.reads_lemma().then_some(lemma),
        }
    }

    fn cell_text(&self, cell: usize) -> &str {
        &self.text[self.cells[cell].clone()]
    }
}

impl fmt::Display for Alignment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{}", self.aligned_inflected())?;
        writeln!(formatter, "{}", self.aligned_lemma())?;
        write!(formatter, "{}", self.ops())
    }
}

/// Appends aligned words to a string, and notes where each of their symbols and gaps lies in it.
struct CellWriter<'a> {
    text: String,
    cells: Vec<Range<usize>>,
    alphabet: &'a Alphabet,
    gap: &'a str,
}

impl CellWriter<'_> {
    /// Appends one word, given as its symbol in each column, with `None` for a gap.
    #[inline]
    fn write_word(&mut self, word: impl Iterator<Item = Option<Symbol>>, symbols: Segmentation) {
        symbols.write_each(word, &mut self.text, |cell, text| {
            let start = text.len();
            match cell {
                Some(symbol) => self.alphabet.write(symbol, text),
                None => text.push_str(self.gap),
            }
            self.cells.push(start..text.len());
        });
    }
}
