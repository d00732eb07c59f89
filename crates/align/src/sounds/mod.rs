//! The edit model for phonetic transcriptions, which aligns *tɔxtər* with *dɔː-tə-*.
//!
//! The cost of pairing two sounds depends on how their features differ, as in Kondrak (2000). The
//! cost of a gap depends on the sound that is lost, its neighbours, its place in the word and the
//! step before it. Keeping a sound is free. All costs in this folder are in hundredths.
//!
//! # Where the numbers come from
//!
//! The costs are kept by hand, and no program in this repository makes them again. They were first
//! fitted by conditional likelihood to linguists' alignments, within limits that keep them
//! phonetically sensible, and then rounded. The program that did so was not kept. The rules for the
//! German vocalic *r* and for the edges of syllables were added afterwards by hand, and reuse those
//! costs.
//!
//! The alignments were the *tuning half* of the Benchmark Database for Phonetic Alignments (List
//! and Prokić, 2014), as `docs/accuracy.md` samples it: those sets of Andean, Bulgarian, Dutch,
//! French, Japanese and Sinitic words whose number has an even CRC-32, and their pairs.
//!
//! To judge a change, run `scripts/accuracy/alignments.py`. Tune on that half only, and report the
//! other half.
//!
//! | file | job |
//! |---|---|
//! | `chart` | the features of the letters |
//! | `sound` | from a symbol's text to its sound |
//! | `pairing` | the cost of two sounds in one column |
//! | `gaps` | the cost of a sound opposite a gap |

mod chart;
mod gaps;
mod pairing;
mod sound;

pub(crate) use self::gaps::{
    GapPrice, MIN_GAP, SurroundingsTable, SyllableRole, cost_per_later_sound, gap_cost, states,
};
pub(crate) use self::pairing::pairing_cost;
pub(crate) use self::sound::{Sound, SoundKind};

/// No step costs more than this for its sounds. It is only a generous bound, and is never charged.
/// The searches derive from it how long words can be before a sum might overflow.
pub(crate) const COST_BOUND: i64 = 4000;
