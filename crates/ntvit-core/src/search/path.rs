//! What a search returns.

use crate::ids::{StateId, TransitionId};
use crate::symbol::Symbol;

/// A path from an initial state to a final one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Path<W> {
    /// The product of the initial weight, the transitions' weights and the final weight.
    pub weight: W,
    /// The initial state.
    pub start: StateId,
    /// The transitions taken, in order.
    pub transitions: Vec<TransitionId>,
}

/// What the best path has on the output tapes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transduction<W> {
    /// One string for each output tape, in the order asked for.
    pub outputs: Vec<Vec<Symbol>>,
    /// The weight of the path.
    pub weight: W,
}
