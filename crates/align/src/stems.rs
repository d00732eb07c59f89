//! The edit model for spelling, which keeps a stem in one piece.
//!
//! These are affine gap costs (Gotoh, 1982), with the opening cost charged when the stem resumes,
//! so that prefixes and endings are free of it. The machine tests no symbol, and so suits any script.

use crate::alignment::{StateSteps, Step};
use crate::cost::Cost;

#[derive(Clone, Copy)]
enum State {
    /// Nothing has been kept yet.
    Prefix = 1,
    Stem,
    /// After the substitution in *swum*, *swim*.
    Alternation,
    /// One step later, as in *feet*, *foot* and *bot*, *bieten*.
    LongAlternation,
    /// One symbol after the stem.
    ShortGap,
    Gap,
    /// One symbol is kept after a short gap. That is free if it ends both words: *met*, *meet*.
    Resumed,
}

/// Costs are in halves. Dropping a letter costs 2, so keeping one saves 4, which is less than this.
const RESUME: i64 = 5;
const DROP: i64 = 2;
/// What an alternation that no kept letter follows pays, so that plain gaps beat it.
const UNRESOLVED: i64 = 1;

/// The start, and then each [`State`].
pub(crate) fn states() -> impl Iterator<Item = StateSteps> {
    use State::*;
    let replace = 2 * DROP;
    // Outside the stem, this loses to two gaps. It only lets the columns of a set hold any letters.
    let stray = replace + 1;
    // The final cost, and then keeping, substituting, and deleting or inserting.
    let table = [
        (0, (0, Stem), (replace, Alternation), (DROP, Prefix)),
        (0, (0, Stem), (stray, Prefix), (DROP, Prefix)),
        (0, (0, Stem), (replace, Alternation), (DROP, ShortGap)),
        (
            UNRESOLVED,
            (0, Stem),
            (replace, LongAlternation),
            (DROP, LongAlternation),
        ),
        (
            UNRESOLVED,
            (2, Stem),
            (stray + UNRESOLVED, Gap),
            (DROP + UNRESOLVED, Gap),
        ),
        (0, (2, Resumed), (stray, Gap), (DROP, Gap)),
        (0, (RESUME, Stem), (stray, Gap), (DROP, Gap)),
        (
            0,
            (RESUME - 2, Stem),
            (stray + RESUME - 2, Gap),
            (DROP + RESUME - 2, ShortGap),
        ),
    ];
    let halves = |count| Cost(count * Cost::ONE.0 / 2);
    table.into_iter().map(move |(end, keep, substitute, drop)| {
        let moves = Step::ALL.into_iter().zip([keep, substitute, drop, drop]);
        let moves = moves.map(|(step, (cost, target))| (step, halves(cost), target as usize));
        (halves(end), moves.collect())
    })
}
