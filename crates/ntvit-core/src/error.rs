//! The crate's two errors. A [`MachineError`] is about a machine, whatever its input. A
//! [`SearchError`] is about one search, and the same machine may well succeed on other input.
//!
//! An *any-symbol* is a place in a label that stands for any symbol of a class: see `label.rs`.

use crate::machine::StateId;

/// A machine cannot be built, joined or prepared for search. Messages count tapes from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MachineError {
    /// A label, or the right side of a join, has the wrong number of tapes.
    #[error("expected {expected} tapes, found {found}")]
    TapeCount {
        /// The number of tapes that it should have.
        expected: usize,
        /// The number of tapes that it has.
        found: usize,
    },
    /// A tape number is out of range.
    #[error("there is no tape {}: the machine has {tapes}", tape.saturating_add(1))]
    NoSuchTape {
        /// The tape asked for, counted from 0.
        tape: usize,
        /// The number of tapes that the machine has.
        tapes: usize,
    },
    /// A tape is listed twice as input.
    #[error("tape {} is given twice as input", .0 + 1)]
    RepeatedTape(usize),
    /// A state does not come from this machine's builder.
    #[error("there is no state {0}")]
    NoSuchState(StateId),
    /// Going round these states reads no input and improves the weight, so no path is the best.
    #[error("the cycle through states {} reads no input and improves the weight at every turn", list_states(.0))]
    ImprovingCycle(Vec<StateId>),
    /// The one-tape side of a join compares any-symbols with each other, which no finite machine
    /// can do across the transitions of the other side.
    #[error("the one-tape side of a join cannot have constraints between its any-symbols")]
    ConstraintInJoin,
    /// A label has more than this many any-symbols that have a finite class and a ≠ constraint.
    #[error("a label has more than {0} symbol classes under ≠ constraints")]
    TooManyConstraints(usize),
    /// The result would have more states and transitions than the limit.
    #[error("the machine would have more than {0} states and transitions")]
    TooLarge(usize),
    /// A table of a hidden Markov model has the wrong size, or a cell that is no probability.
    #[error("the {name} table must hold {rows} by {columns} numbers from 0 to 1")]
    BadTable {
        /// The table at fault: `initial`, `transition` or `emission`.
        name: &'static str,
        /// The number of rows that it should have.
        rows: usize,
        /// The number of columns that it should have.
        columns: usize,
    },
}

/// Lists the states' numbers for a message, as in `7, 8, 9`.
fn list_states(states: &[StateId]) -> String {
    let numbers: Vec<String> = states.iter().map(StateId::to_string).collect();
    numbers.join(", ")
}

/// A search could not be finished. That no path accepts the input is not an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// There is not one input string for each input tape.
    #[error("expected {expected} input strings, found {found}")]
    InputCount {
        /// The number of input tapes.
        expected: usize,
        /// The number of strings given.
        found: usize,
    },
    /// The search needs more trellis nodes than this limit allows. The trellis is the graph of all
    /// ways in which the machine can read the input.
    #[error("the search needs more than {0} trellis nodes")]
    OverLimit(usize),
    /// Rounding or overflow made a cycle that reads no input look like an improvement.
    #[error("rounding makes a cycle that reads no input improve the weight")]
    UnstableWeights,
    /// The system refused memory before the node limit was reached.
    #[error("the search needs more memory than there is")]
    OutOfMemory,
}
