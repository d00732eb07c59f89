//! Weighted n-tape machines: load one, run it, print it.
//!
//! A machine is written as expressions, or as AT&T text such as foma, HFST, lttoolbox and OpenFst
//! write. Tapes count from 1, as they do in expressions.
//!
//! ```
//! use ntvit::machine::Machine;
//!
//! let machine: Machine = "(<?, ?>{1=2} | <<u, i>, -0.1>)*".parse()?;
//! let runner = machine.runner(&[1])?;
//! let best = runner.best(&["swum"])?.unwrap();
//! assert_eq!((best.outputs[0].as_str(), best.weight.to_f64()), ("swim", -0.1));
//! assert_eq!(runner.nbest(&["swum"], 5)?.len(), 2);
//! # Ok::<(), ntvit::Error>(())
//! ```

// `load` turns a `text` into a machine in one of the semirings of `weight`, and `loaded` holds it.
// `runner` is the public face of `search`, which for other tools' machines cuts input by
// `longest_match` and obeys `flags`. `either_labels` tries both readings of unclear AT&T text.
mod either_labels;
mod flags;
mod load;
mod loaded;
mod longest_match;
mod relabel;
mod runner;
mod search;
mod text;
mod warning;
mod weight;

use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;

pub use load::Loader;
pub use ntvit_core::{Engine, MachineError, SearchError, StateId};
pub use ntvit_text::notation::{Labels, NotationError, PrintError};
pub use runner::{Runner, RunnerBuilder};
pub use search::Transduction;
#[doc(hidden)]
pub use text::MachineText;
#[cfg(feature = "align")]
pub(crate) use text::is_att;
pub use warning::Warning;
pub use weight::{Semiring, Weight};

use crate::{Error, Result};

/// A weighted finite-state machine with any number of tapes.
#[derive(Clone)]
#[doc(alias = "transducer", alias = "FST", alias = "automaton")]
pub struct Machine {
    loaded: Arc<dyn loaded::AnyMachine>,
    name: Option<String>,
    warnings: Vec<Warning>,
}

impl Machine {
    /// Reads a file with tropical weights: expressions, or two-tape AT&T text.
    ///
    /// # Errors
    /// As [`Loader::open`].
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::loader().open(path)
    }

    /// For another semiring, number of tapes or kind of symbol.
    pub fn loader() -> Loader {
        Loader::default()
    }

    /// An edit model, whose costs are in billionths, with a tokenizer for each tape.
    #[cfg(feature = "align")]
    pub(crate) fn from_costs(
        machine: &ntvit_core::Machine<ntvit_core::Tropical<i64>>,
        alphabet: ntvit_text::Alphabet,
        tokenizers: Vec<ntvit_text::Tokenizer>,
    ) -> Self {
        let machine = machine.map_weights(|cost| ntvit_core::Tropical(cost.0 as f64));
        let text = ntvit_text::notation::TextMachine::new(machine, alphabet, tokenizers);
        let loaded = Arc::new(loaded::Loaded {
            text: Arc::new(text),
            dialect: None,
        });
        Self {
            loaded,
            name: None,
            warnings: Vec::new(),
        }
    }

    /// The number of tapes.
    pub fn tapes(&self) -> usize {
        self.loaded.tapes()
    }

    /// What was doubtful in its text.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Prepares to read the tapes `input` and write all others.
    ///
    /// # Errors
    /// [`MachineError`] if a tape is missing or repeated. It is also an error if a cycle reads no
    /// input and improves the weight.
    pub fn runner(&self, input: &[usize]) -> Result<Runner> {
        self.runner_builder(input).build()
    }

    /// The same, with a choice of output tapes and limits.
    pub fn runner_builder(&self, input: &[usize]) -> RunnerBuilder<'_> {
        RunnerBuilder::new(self, input)
    }

    /// The machine as AT&T text, with a line for each member of a class. See also
    /// [`Self::att_warning`].
    ///
    /// # Errors
    /// [`PrintError`] for a label that such text cannot hold, such as `?`.
    pub fn to_att(&self) -> Result<String> {
        self.loaded.to_att().map_err(Error::data)
    }

    /// [`Warning::LabelsNotShown`] if `att`, from [`Self::to_att`], needs [`Loader::labels`] to be
    /// read back as this machine.
    pub fn att_warning(&self, att: &str) -> Option<Warning> {
        self.loaded
            .labels_not_shown(att)
            .map(Warning::LabelsNotShown)
    }

    /// The machine as a drawing for Graphviz.
    pub fn to_dot(&self) -> String {
        self.loaded.to_dot()
    }
}

/// As [`Loader::parse`], with tropical weights.
impl FromStr for Machine {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::loader().parse(text)
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Machine");
        fields
            .field("name", &self.name)
            .field("tapes", &self.tapes())
            .finish_non_exhaustive()
    }
}
