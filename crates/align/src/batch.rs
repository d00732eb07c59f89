//! Pairs on their way through the engines.
//!
//! A *batch* holds the symbols and the steps of many pairs in flat arrays that are reused, so that
//! aligning a list allocates nothing. Each engine in turn is offered the pairs that are still open.
//! It *settles* a pair by appending its steps or by refusing it with an error, or it *declines* the
//! pair and leaves it to the next engine.
//!
//! An *engine* is one of the fast searches in `kernel/`, or the search in `general/` that takes any
//! machine.

use std::ops::Range;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling};

use crate::alignment::{Alignment, SymbolPair};
use crate::cost::Cost;
use crate::error::AlignError;
use crate::settings::Options;
use crate::step::Step;

/// What an engine makes of a pair: the cost of the steps that it has appended, or why the pair has
/// no alignment. `None` declines the pair.
pub(crate) type PairVerdict = Option<Result<Cost, AlignError>>;

/// Some pairs, numbered in the order in which they were added.
#[derive(Clone, Debug)]
pub(crate) struct PairBatch {
    /// The text of the symbols. It grows as words bring new ones, and outlives [`Self::clear`].
    pub(crate) alphabet: Alphabet,
    /// The symbols of all words, one word after the other.
    symbols: Vec<Symbol>,
    /// The steps of all settled pairs.
    steps: Vec<Step>,
    pairs: Vec<BatchedPair>,
}

/// Where one pair lies in the arrays of its batch, and how far it has got.
#[derive(Clone, Debug)]
struct BatchedPair {
    inflected_start: usize,
    /// The inflected form ends here too.
    lemma_start: usize,
    lemma_end: usize,
    steps: Range<usize>,
    /// This is `None` until an engine settles the pair.
    verdict: PairVerdict,
}

impl BatchedPair {
    #[inline]
    fn words<'a>(&self, symbols: &'a [Symbol]) -> SymbolPair<'a> {
        SymbolPair {
            inflected: &symbols[self.inflected_start..self.lemma_start],
            lemma: &symbols[self.lemma_start..self.lemma_end],
        }
    }
}

impl PairBatch {
    /// An empty batch for the words of a model with this alphabet.
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        Self {
            alphabet,
            symbols: Vec::new(),
            steps: Vec::new(),
            pairs: Vec::new(),
        }
    }

    /// Removes the pairs, and keeps the memory.
    pub(crate) fn clear(&mut self) {
        self.symbols.clear();
        self.steps.clear();
        self.pairs.clear();
    }

    /// The number of pairs.
    pub(crate) fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Cuts both words into symbols and adds the pair. One with too long a word is refused at once.
    #[inline]
    pub(crate) fn push(&mut self, inflected: &str, lemma: &str, options: &Options) {
        let spelling = options.spelling;
        let alphabet = &mut self.alphabet;
        let symbols = &mut self.symbols;

        let inflected_start = symbols.len();
        spelling.inflected.split(inflected, alphabet, symbols);
        let lemma_start = symbols.len();
        spelling.lemma.split(lemma, alphabet, symbols);
        let lemma_end = symbols.len();

        let length = usize::max(lemma_start - inflected_start, lemma_end - lemma_start);
        let limit = options.max_length;
        let verdict = if length > limit {
            Some(Err(AlignError::TooLong { length, limit }))
        } else {
            None
        };
        self.pairs.push(BatchedPair {
            inflected_start,
            lemma_start,
            lemma_end,
            steps: 0..0,
            verdict,
        });
    }

    /// Makes this the only pair of the batch, and returns it as an alignment without steps.
    pub(crate) fn replace_with(
        &mut self,
        inflected: &str,
        lemma: &str,
        options: &Options,
    ) -> Result<Alignment<'_>, AlignError> {
        self.clear();
        self.push(inflected, lemma, options);
        self.alignment(0, options.spelling)
    }

    /// The words of the pair with this number.
    #[inline]
    pub(crate) fn pair(&self, number: usize) -> SymbolPair<'_> {
        self.pairs[number].words(&self.symbols)
    }

    /// The numbers of the pairs that no engine has settled yet.
    pub(crate) fn unsettled(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|&number| self.pairs[number].verdict.is_none())
    }

    /// Offers one pair to `engine`, unless it is settled.
    #[inline]
    pub(crate) fn offer(
        &mut self,
        number: usize,
        engine: impl FnOnce(SymbolPair<'_>, &mut Vec<Step>) -> PairVerdict,
    ) {
        let pair = &mut self.pairs[number];
        if pair.verdict.is_none() {
            let first_step = self.steps.len();
            pair.verdict = engine(pair.words(&self.symbols), &mut self.steps);
            pair.steps = first_step..self.steps.len();
        }
    }

    /// Offers every unsettled pair to `engine`.
    #[inline]
    pub(crate) fn offer_each(
        &mut self,
        mut engine: impl FnMut(SymbolPair<'_>, &mut Vec<Step>) -> PairVerdict,
    ) {
        for number in 0..self.len() {
            self.offer(number, &mut engine);
        }
    }

    /// Hands every unsettled pair to the last engine, which may not decline it. That engine also
    /// gets the alphabet, since the cost of a sound depends on its text.
    pub(crate) fn settle_rest(
        &mut self,
        mut engine: impl FnMut(SymbolPair<'_>, &Alphabet, &mut Vec<Step>) -> Result<Cost, AlignError>,
    ) {
        for pair in &mut self.pairs {
            if pair.verdict.is_none() {
                let first_step = self.steps.len();
                let words = pair.words(&self.symbols);
                pair.verdict = Some(engine(words, &self.alphabet, &mut self.steps));
                pair.steps = first_step..self.steps.len();
            }
        }
    }

    /// The alignment of the pair with this number, or why it was refused. An unsettled pair has no
    /// steps and costs nothing.
    #[inline]
    pub(crate) fn alignment(
        &self,
        number: usize,
        spelling: Spelling,
    ) -> Result<Alignment<'_>, AlignError> {
        let pair = &self.pairs[number];
        let cost = match pair.verdict {
            Some(outcome) => outcome?,
            None => Cost::FREE,
        };
        Ok(Alignment {
            pair: pair.words(&self.symbols),
            steps: &self.steps[pair.steps.clone()],
            cost,
            alphabet: &self.alphabet,
            spelling,
        })
    }
}
