//! Pairs on their way through the engines, in flat arrays that are reused.

use std::ops::Range;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling};

use crate::alignment::{Alignment, Pair, Step};
use crate::cost::Cost;
use crate::error::AlignError;
use crate::options::Options;

/// What an engine makes of a pair whose steps it has appended. `None` declines it.
pub(crate) type Verdict = Option<Result<Cost, AlignError>>;

#[derive(Clone, Debug)]
struct Entry {
    /// Where the inflected form starts, where the lemma starts, and where that ends.
    bounds: [usize; 3],
    steps: Range<usize>,
    verdict: Verdict,
}

#[derive(Clone, Debug)]
pub(crate) struct Batch {
    pub(crate) alphabet: Alphabet,
    symbols: Vec<Symbol>,
    steps: Vec<Step>,
    entries: Vec<Entry>,
}

impl Entry {
    #[inline]
    fn pair<'a>(&self, symbols: &'a [Symbol]) -> Pair<'a> {
        let [start, middle, end] = self.bounds;
        Pair {
            inflected: &symbols[start..middle],
            lemma: &symbols[middle..end],
        }
    }
}

impl Batch {
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        Self {
            alphabet,
            symbols: Vec::new(),
            steps: Vec::new(),
            entries: Vec::new(),
        }
    }

    pub(crate) fn clear(&mut self) {
        self.symbols.clear();
        self.steps.clear();
        self.entries.clear();
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(crate) fn push(&mut self, inflected: &str, lemma: &str, options: &Options) {
        let start = self.symbols.len();
        options
            .spelling
            .inflected
            .split(inflected, &mut self.alphabet, &mut self.symbols);
        let middle = self.symbols.len();
        options
            .spelling
            .lemma
            .split(lemma, &mut self.alphabet, &mut self.symbols);
        let end = self.symbols.len();
        let (length, limit) = ((middle - start).max(end - middle), options.max_length);
        let verdict = (length > limit).then_some(Err(AlignError::TooLong { length, limit }));
        self.entries.push(Entry {
            bounds: [start, middle, end],
            steps: 0..0,
            verdict,
        });
    }

    /// Makes this the only pair, and returns it without steps.
    pub(crate) fn only(
        &mut self,
        inflected: &str,
        lemma: &str,
        options: &Options,
    ) -> Result<Alignment<'_>, AlignError> {
        self.clear();
        self.push(inflected, lemma, options);
        self.get(0, options.spelling)
    }

    #[inline]
    pub(crate) fn pair(&self, place: usize) -> Pair<'_> {
        self.entries[place].pair(&self.symbols)
    }

    pub(crate) fn unsettled(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|&place| self.entries[place].verdict.is_none())
    }

    /// Hands the pair at `place` to `engine`, unless it is settled.
    #[inline]
    pub(crate) fn settle(
        &mut self,
        place: usize,
        engine: impl FnOnce(Pair<'_>, &mut Vec<Step>) -> Verdict,
    ) {
        let entry = &mut self.entries[place];
        if entry.verdict.is_none() {
            let start = self.steps.len();
            entry.verdict = engine(entry.pair(&self.symbols), &mut self.steps);
            entry.steps = start..self.steps.len();
        }
    }

    #[inline]
    pub(crate) fn settle_each(
        &mut self,
        mut engine: impl FnMut(Pair<'_>, &mut Vec<Step>) -> Verdict,
    ) {
        (0..self.len()).for_each(|place| self.settle(place, &mut engine));
    }

    /// Hands each pair that is left to `engine`, with the text of its symbols.
    pub(crate) fn settle_rest(
        &mut self,
        mut engine: impl FnMut(Pair<'_>, &Alphabet, &mut Vec<Step>) -> Result<Cost, AlignError>,
    ) {
        for entry in self
            .entries
            .iter_mut()
            .filter(|entry| entry.verdict.is_none())
        {
            let start = self.steps.len();
            entry.verdict = Some(engine(
                entry.pair(&self.symbols),
                &self.alphabet,
                &mut self.steps,
            ));
            entry.steps = start..self.steps.len();
        }
    }

    /// The pair at `place`, or why it was refused. Before any engine has seen it, it has no steps.
    #[inline]
    pub(crate) fn get(
        &self,
        place: usize,
        spelling: Spelling,
    ) -> Result<Alignment<'_>, AlignError> {
        let entry = &self.entries[place];
        Ok(Alignment {
            cost: entry.verdict.transpose()?.unwrap_or_default(),
            pair: entry.pair(&self.symbols),
            steps: &self.steps[entry.steps.clone()],
            alphabet: &self.alphabet,
            spelling,
        })
    }
}
