//! The aligner's settings besides its model and filter.

use ntvit_core::{DEFAULT_NODE_LIMIT, Engine};
use ntvit_text::Spelling;

/// Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How words become symbols.
    pub spelling: Spelling,
    /// How to search. With `Auto`, a kernel takes the pairs that it can. All give the same alignment.
    pub engine: Engine,
    /// Whether to do without the instructions that some processors lack.
    pub portable: bool,
    /// The most symbols that a word may have.
    pub max_length: usize,
    /// The most trellis nodes that one search may use.
    pub node_limit: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            spelling: Spelling::default(),
            engine: Engine::Auto,
            portable: false,
            max_length: 1000,
            node_limit: DEFAULT_NODE_LIMIT,
        }
    }
}
