//! The edit model for spelling, which keeps a stem in one piece.
//!
//! The paper's model keeps every letter that it can, and so pairs the *e* of *holt-e* with that of
//! *hol-en*. This model charges for coming back to the stem after a gap, which makes such a chance
//! letter not worth keeping. These are affine gap costs (Gotoh, 1982), with the opening cost
//! charged when the stem resumes, so that prefixes and endings are free of it. The machine tests no
//! symbol, and so suits any writing system.
//!
//! The costs are set and kept by hand, and no program fits them. They follow from the comparisons
//! that are stated beside them. The examples in `crates/ntvit/tests/alignment/stems.rs` pin them
//! down, and `scripts/accuracy/alignments.py` measures a change on English words and their
//! morphemes.
//!
//! *The paper* is Kempe (2006).

use crate::cost::Cost;
use crate::model::ModelState;
use crate::step::{ByStep, Move};

// All costs here are in halves, so that they are whole numbers.

/// The cost of deleting or inserting a letter. It is 1, as in the paper.
const GAP: i64 = 2;
/// The cost of an *alternation*, which is a substitution in the stem, as in *swum*, *swim*. It ties
/// with the two gaps that it replaces, and ties go to substituting before deleting.
const ALTERNATE: i64 = 2 * GAP;
/// The cost of a substitution outside the stem, which loses to two gaps. It exists only so that a
/// column of a set of words can hold any letters.
const STRAY_SUBSTITUTION: i64 = ALTERNATE + 1;
/// The cost of resuming the stem after a gap. It is more than the two gaps that keeping one letter
/// saves, and less than what two letters save.
const RESUME: i64 = 2 * GAP + 1;
/// The cost of keeping a letter when the stem was left only briefly. It is less than the two gaps
/// that keeping the letter saves.
const RESUME_EARLY: i64 = 2;
/// What an alternation pays if no kept letter follows it, so that plain gaps beat it in an ending.
const UNRESOLVED: i64 = 1;

/// Where an alignment stands with respect to the stem.
#[derive(Clone, Copy)]
enum StemState {
    /// No step has been taken. A substitution here is an alternation: *Äpfel*, *Apfel*.
    Start,
    /// Letters have been dropped, and none has been kept yet: the *ge* of *gemacht*.
    Prefix,
    /// The last letter was kept.
    Stem,
    /// One letter of the stem has changed, as in *swum*, *swim*.
    Alternation,
    /// The change has lasted two steps, as in *feet*, *foot* and *bot*, *bieten*.
    LongAlternation,
    /// One letter has been dropped since the stem.
    ShortGap,
    /// More has been dropped since the stem, so this is probably the ending.
    LongGap,
    /// One letter has been kept after a short gap. The rest of the cost of resuming is due with the
    /// next step, and is waived if both words end here: *met*, *meet*.
    Resumed,
}

/// One state's costs in halves, each with the state that the step leads to.
struct StemCosts {
    end: i64,
    keep: (i64, StemState),
    substitute: (i64, StemState),
    /// Deleting and inserting are alike.
    gap: (i64, StemState),
}

impl StemState {
    /// All states, in the order of their numbers.
    const ALL: [Self; 8] = [
        Self::Start,
        Self::Prefix,
        Self::Stem,
        Self::Alternation,
        Self::LongAlternation,
        Self::ShortGap,
        Self::LongGap,
        Self::Resumed,
    ];

    fn costs(self) -> StemCosts {
        match self {
            Self::Start => StemCosts {
                end: 0,
                keep: (0, Self::Stem),
                substitute: (ALTERNATE, Self::Alternation),
                gap: (GAP, Self::Prefix),
            },
            Self::Prefix => StemCosts {
                end: 0,
                keep: (0, Self::Stem),
                substitute: (STRAY_SUBSTITUTION, Self::Prefix),
                gap: (GAP, Self::Prefix),
            },
            Self::Stem => StemCosts {
                end: 0,
                keep: (0, Self::Stem),
                substitute: (ALTERNATE, Self::Alternation),
                gap: (GAP, Self::ShortGap),
            },
            Self::Alternation => StemCosts {
                end: UNRESOLVED,
                keep: (0, Self::Stem),
                substitute: (ALTERNATE, Self::LongAlternation),
                gap: (GAP, Self::LongAlternation),
            },
            Self::LongAlternation => StemCosts {
                end: UNRESOLVED,
                keep: (RESUME_EARLY, Self::Stem),
                substitute: (STRAY_SUBSTITUTION + UNRESOLVED, Self::LongGap),
                gap: (GAP + UNRESOLVED, Self::LongGap),
            },
            Self::ShortGap => StemCosts {
                end: 0,
                keep: (RESUME_EARLY, Self::Resumed),
                substitute: (STRAY_SUBSTITUTION, Self::LongGap),
                gap: (GAP, Self::LongGap),
            },
            Self::LongGap => StemCosts {
                end: 0,
                keep: (RESUME, Self::Stem),
                substitute: (STRAY_SUBSTITUTION, Self::LongGap),
                gap: (GAP, Self::LongGap),
            },
            Self::Resumed => {
                let still_due = RESUME - RESUME_EARLY;
                StemCosts {
                    end: 0,
                    keep: (still_due, Self::Stem),
                    substitute: (STRAY_SUBSTITUTION + still_due, Self::LongGap),
                    gap: (GAP + still_due, Self::ShortGap),
                }
            }
        }
    }
}

/// The states of the model. The first is the start.
pub(crate) fn states() -> Vec<ModelState> {
    let mut states = Vec::new();
    for state in StemState::ALL {
        let costs = state.costs();
        let keep = to_move(costs.keep);
        let substitute = to_move(costs.substitute);
        let gap = to_move(costs.gap);
        states.push(ModelState {
            final_cost: billionths(costs.end),
            moves: ByStep::new(keep, substitute, gap, gap),
        });
    }
    states
}

fn to_move((halves, target): (i64, StemState)) -> Move {
    Move {
        cost: billionths(halves),
        target: target as usize,
    }
}

fn billionths(halves: i64) -> i64 {
    halves * Cost::ONE.0 / 2
}
