//! The aligner's settings besides its model and filter.

use ntvit_core::DEFAULT_NODE_LIMIT;
use ntvit_text::Spelling;

/// How to search. Every engine gives the same alignment, and hands on what it cannot do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// The fastest that suits the machine and the processor.
    #[default]
    Auto,
    /// Like `Auto`, but without instructions that some processors lack.
    Portable,
    /// The paper's sparse trellis.
    Sparse,
    /// The whole trellis as one array.
    Dense,
}

impl Engine {
    /// The general engine for what no kernel takes.
    pub(crate) fn general(self) -> ntvit_core::Engine {
        match self {
            Self::Auto | Self::Portable => ntvit_core::Engine::Auto,
            Self::Sparse => ntvit_core::Engine::Sparse,
            Self::Dense => ntvit_core::Engine::Dense,
        }
    }
}

/// Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How words become symbols.
    pub spelling: Spelling,
    /// How to search.
    pub engine: Engine,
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
            max_length: 1000,
            node_limit: DEFAULT_NODE_LIMIT,
        }
    }
}
