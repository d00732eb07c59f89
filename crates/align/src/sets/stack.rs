//! The alignment of a set of words, as the aligner returns it.

use ntvit_core::{Path, Searcher, Symbol};
use ntvit_text::Alphabet;

use crate::cost::{Cost, Weight};

/// Several words, one above the other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stack {
    /// For each word, the text of its symbol in each column, or `None` for a gap.
    pub rows: Vec<Vec<Option<String>>>,
    /// The sum of what all pairs of rows cost. In Kempe's model, a pair pays for each column in
    /// which just one of the two has a gap.
    pub cost: Cost,
    /// Whether the search has proved this alignment's rank among all alignments. For a single
    /// result, that means that no other is cheaper.
    pub is_proven_best: bool,
}

impl Stack {
    /// The alignment that `path` writes. The searcher's machine has a tape that reads each of
    /// `inputs`, and after those as many that write them with gaps.
    pub(super) fn of_path(
        searcher: &Searcher<Weight>,
        path: &Path<Weight>,
        inputs: &[&[Symbol]],
        alphabet: &Alphabet,
    ) -> Self {
        let mut rows = Vec::new();
        for output_tape in inputs.len()..2 * inputs.len() {
            let mut row = Vec::new();
            for symbol in searcher.output(path, inputs, output_tape) {
                let is_gap = symbol == Alphabet::GAP;
                row.push((!is_gap).then(|| alphabet.text(symbol)));
            }
            rows.push(row);
        }
        Self {
            rows,
            cost: Cost(path.weight.0),
            is_proven_best: true,
        }
    }
}
