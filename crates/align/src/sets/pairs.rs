//! What the pairs of a set cost, as they stand in some alignment of it.
//!
//! Two rows imply an alignment of their words. The rows `h_ʊk` and `__ux` imply the steps delete,
//! substitute and substitute, since the column in which both have a gap is no step.

use std::cmp::Ordering;

use super::block::BlockRow;
use crate::factored::{FactoredModel, PairGrid, PairPointer, PricedWord, StepShape};

/// The cost of what is not permitted, and the cutoff that excludes nothing.
pub(super) const INFINITE_COST: i64 = i64::MAX;

/// The words of a set under a model. In a pair, the earlier word is the inflected form.
#[derive(Clone, Copy)]
pub(super) struct WordSet<'a> {
    pub(super) model: &'a FactoredModel,
    pub(super) words: &'a [PricedWord<'a>],
}

/// A row without its gaps, so that comparing two rows skips the columns in which both have one.
struct PlacedWord {
    /// The word's number in its set.
    word: usize,
    /// The column of each of its symbols.
    columns: Vec<usize>,
}

impl PlacedWord {
    fn of(row: &BlockRow) -> Self {
        let all_columns = 0..row.symbols_before.len();
        Self {
            word: row.word,
            columns: all_columns
                .filter(|&column| row.has_symbol(column))
                .collect(),
        }
    }
}

impl<'a> WordSet<'a> {
    /// The grid of the two words with these numbers.
    pub(super) fn grid(self, earlier: usize, later: usize) -> PairGrid<'a> {
        PairGrid {
            model: self.model,
            form: &self.words[earlier],
            lemma: &self.words[later],
        }
    }

    /// The number of symbols in the word with this number.
    pub(super) fn length(self, word: usize) -> usize {
        self.words[word].symbols.len()
    }

    /// The number of nodes in the trellis of two words: one for each cell of their edit-distance
    /// matrix and each state of the model.
    pub(super) fn trellis_size(self, first: usize, second: usize) -> usize {
        let pointers = (self.length(first) + 1).saturating_mul(self.length(second) + 1);
        pointers.saturating_mul(self.model.automaton.states.len())
    }

    /// The sum of the costs of all pairs of `rows`, or `None` if one is not permitted.
    pub(super) fn total_cost(self, rows: &[BlockRow]) -> Option<i64> {
        let words: Vec<PlacedWord> = rows.iter().map(PlacedWord::of).collect();
        let mut total = 0;
        for (number, word) in words.iter().enumerate() {
            for other in &words[..number] {
                total += self.pair_cost(word, other)?;
            }
        }
        Some(total)
    }

    /// Like [`Self::total_cost`], but only for the pairs with one row from `part` and one from
    /// `rest`. All rows must come from one alignment.
    pub(super) fn cost_between(self, part: &[&BlockRow], rest: &[&BlockRow]) -> Option<i64> {
        let rest: Vec<PlacedWord> = rest.iter().map(|row| PlacedWord::of(row)).collect();
        let mut total = 0;
        for row in part {
            let word = PlacedWord::of(row);
            for other in &rest {
                total += self.pair_cost(&word, other)?;
            }
        }
        Some(total)
    }

    /// The cost of two words as they stand, given in either order, if that is permitted.
    fn pair_cost(self, first: &PlacedWord, second: &PlacedWord) -> Option<i64> {
        if first.word < second.word {
            self.ordered_pair_cost(first, second)
        } else {
            self.ordered_pair_cost(second, first)
        }
    }

    fn ordered_pair_cost(self, form: &PlacedWord, lemma: &PlacedWord) -> Option<i64> {
        let grid = self.grid(form.word, lemma.word);
        let automaton = &self.model.automaton;
        let mut total = automaton.start.cost;
        let mut state = automaton.start.target;
        let mut pointer = [0, 0];
        while let Some(shape) = next_shape(form, lemma, pointer) {
            let taken = grid.take(&grid.cell(pointer), state, shape)?;
            total += taken.cost;
            state = taken.target;
            pointer = shape.advance(pointer);
        }
        Some(total + automaton.states[state].final_cost?)
    }
}

/// Which of two words have a symbol in the next column that either uses, or `None` at their end.
#[inline]
fn next_shape(
    form: &PlacedWord,
    lemma: &PlacedWord,
    [form_read, lemma_read]: PairPointer,
) -> Option<StepShape> {
    match (form.columns.get(form_read), lemma.columns.get(lemma_read)) {
        (None, None) => None,
        (Some(_), None) => Some(StepShape::FormOnly),
        (None, Some(_)) => Some(StepShape::LemmaOnly),
        (Some(form_column), Some(lemma_column)) => match form_column.cmp(lemma_column) {
            Ordering::Equal => Some(StepShape::Both),
            Ordering::Less => Some(StepShape::FormOnly),
            Ordering::Greater => Some(StepShape::LemmaOnly),
        },
    }
}
