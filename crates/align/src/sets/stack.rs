//! An aligned set.

use ntvit_core::{Path, Searcher, Symbol};
use ntvit_text::Alphabet;

use crate::cost::{Cost, Weight};

/// Several words, one above the other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stack {
    /// For each word, the text of its symbol in each column, or `None` for a gap.
    pub rows: Vec<Vec<Option<String>>>,
    /// The sum over all pairs of rows. In the paper's model, a pair pays for each column in which
    /// just one has a gap.
    pub cost: Cost,
    /// Whether the search has proved its rank: for a single result, that none is cheaper.
    pub is_proven_best: bool,
}

/// The words that a path writes on the tapes after those that it reads.
pub(super) fn stack_of(
    searcher: &Searcher<Weight>,
    path: &Path<Weight>,
    inputs: &[&[Symbol]],
    alphabet: &Alphabet,
) -> Stack {
    let cell = |symbol| (symbol != Alphabet::GAP).then(|| alphabet.text(symbol));
    let row = |tape| {
        searcher
            .output(path, inputs, tape)
            .into_iter()
            .map(cell)
            .collect()
    };
    let rows = (inputs.len()..2 * inputs.len()).map(row).collect();
    Stack {
        rows,
        cost: Cost(path.weight.0),
        is_proven_best: true,
    }
}
