//! The aligner's errors. A [`ModelError`] arises once, when an aligner is made. An [`AlignError`]
//! concerns one pair or set of words, and the aligner can go on with the next.

use ntvit_core::{MachineError, SearchError};

use crate::cost::MAX_STEP_COST;

/// No aligner can be made from a model and a filter.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ModelError {
    /// A filter's regular expression cannot be used.
    #[error("the filter `{pattern}` {problem}")]
    Pattern {
        /// The expression, as the user wrote it.
        pattern: String,
        /// What is wrong, as the rest of a sentence that starts with the filter.
        problem: String,
    },
    /// The filter's automaton would have more states than this.
    #[error("the filter needs an automaton of more than {0} states")]
    FilterTooLarge(usize),
    /// A transition of the user's machine is no edit step.
    #[error("the transition {label} is not an edit step: {problem}")]
    NotAStep {
        /// The transition's five strings.
        label: String,
        /// What is wrong with them.
        problem: &'static str,
    },
    /// A weight of the user's machine is too large to be a cost.
    #[error("a weight lies outside -{MAX_STEP_COST} to {MAX_STEP_COST}")]
    WeightOutOfRange,
    /// The crate `ntvit-core` refuses the machine.
    #[error(transparent)]
    Machine(#[from] MachineError),
}

/// Some words cannot be aligned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AlignError {
    /// The model and the filter permit no alignment.
    #[error("no permitted alignment")]
    NotPermitted,
    /// A word has more symbols than [`Options::max_length`](crate::Options::max_length).
    #[error("a word has {length} symbols, more than the limit of {limit}")]
    TooLong {
        /// The number of symbols in the longest word.
        length: usize,
        /// The most symbols that a word may have.
        limit: usize,
    },
    /// The trellis, which is the graph of all alignments of the pair, has more nodes than this.
    #[error("the trellis has more than {0} nodes, which is too many to draw")]
    TooLargeToDraw(usize),
    /// A word or tag has a tab or a line break, which no table or dictionary can hold.
    #[error("a word or tag has a tab or line break inside")]
    LineBreak,
    /// The costs of the steps add up to more than a [`Cost`](crate::Cost) can hold.
    #[error("the cost would exceed 9,000,000,000, the most that can be added up exactly")]
    CostOverflow,
    /// The model is a machine that cannot be applied to each pair of a set.
    #[error(
        "this machine is for two words only; for a set, its steps alone must decide its states"
    )]
    OnlyForPairs,
    /// The search could not be finished.
    #[error(transparent)]
    Search(#[from] SearchError),
}
