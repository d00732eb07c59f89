//! Running a machine that was read from text on words: strings in, strings and a weight out.
//!
//! The engine in `ntvit-core` searches on symbols. This module cuts the input into the machine's
//! symbols, obeys flag diacritics, and spells out what the best paths write. For a machine from
//! foma or HFST, it does so as those tools do.
//!
//! ```
//! use std::sync::Arc;
//!
//! use ntvit_core::Tropical;
//! use ntvit_text::Tokenizer;
//! use ntvit_text::notation::Reader;
//! use ntvit_text::transduction::{DecimalSemiring, TextSearchSettings, TextSearcher};
//!
//! let reader = Reader::new(|_tape| Tokenizer::default(), Tropical::from_number);
//! let machine = reader.expression("(<?, ?>{1=2} | <<u, i>, -0.1>)*")?;
//! let searcher = TextSearcher::new(Arc::new(machine), TextSearchSettings::new(vec![0]))?;
//! let best = searcher.nbest(&["swum"], 1, &mut searcher.scratch())?;
//! assert_eq!(best[0].outputs, ["swim"]);
//! assert_eq!(best[0].weight.to_string(), "-0.1");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// `searcher` decides whether labels are read as symbols or as strings, and `reading` searches under
// one such reading. Where labels are symbols, input is cut by `longest_match`. `flags` says what
// each flag diacritic does, and `flag_product` keeps the paths that they allow. `weight` has the
// semirings.
mod flag_product;
mod flags;
mod longest_match;
mod reading;
mod searcher;
mod weight;

use ntvit_core::{DEFAULT_NODE_LIMIT, Engine};

pub use self::searcher::{TextScratch, TextSearcher};
pub use self::weight::{DecimalSemiring, Weight};

/// What one path writes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transduction {
    /// One string for each output tape.
    pub outputs: Vec<String>,
    /// The path's weight.
    pub weight: Weight,
    /// The states and labels, as in `0 ⟨a, b⟩ 1`, if they were asked for with `with_paths`.
    pub path: Option<String>,
}

/// Which tapes a [`TextSearcher`] reads and writes, and how it searches. Tapes count from 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TextSearchSettings {
    /// The tapes to read, in the order of the input strings.
    pub input_tapes: Vec<usize>,
    /// The tapes to write, in this order. If there are none, all that are not read are written.
    pub output_tapes: Vec<usize>,
    /// Whether to fill in [`Transduction::path`].
    pub with_paths: bool,
    /// The engine that searches for a single best path.
    pub engine: Engine,
    /// A search that needs more trellis nodes than this is refused. The trellis is the graph of all
    /// ways in which the machine can read the input.
    pub node_limit: usize,
}

impl TextSearchSettings {
    /// The default settings for reading `input_tapes` and writing all other tapes.
    pub fn new(input_tapes: Vec<usize>) -> Self {
        Self {
            input_tapes,
            output_tapes: Vec::new(),
            with_paths: false,
            engine: Engine::Auto,
            node_limit: DEFAULT_NODE_LIMIT,
        }
    }
}
