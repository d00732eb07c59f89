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
//! assert_eq!(best.outputs, ["swim"]);
//! assert_eq!(best.weight.to_f64(), -0.1);
//! assert_eq!(runner.nbest(&["swum"], 5)?.len(), 2);
//! # Ok::<(), ntvit::Error>(())
//! ```

// The work is done by `notation` and `transduction` in `ntvit-text`. Here, `text` reads a machine's
// file, `load` makes a machine of it in the user's `semiring`, and `runner` prepares its search.
// `warning` words whatever was doubtful on the way.
mod load;
mod runner;
mod semiring;
mod text;
mod warning;

use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;

pub use load::Loader;
pub use ntvit_core::{Engine, MachineError, SearchError, StateId};
pub use ntvit_text::notation::{Labels, NotationError, PrintError};
pub use ntvit_text::transduction::{Transduction, Weight};
pub use runner::{Runner, RunnerBuilder};
pub use semiring::Semiring;
// The Python module needs it to pickle a machine, but it is no promise to other programs.
#[doc(hidden)]
pub use text::MachineText;
pub(crate) use text::is_att;
pub use warning::Warning;

use self::semiring::AnyMachine;
use crate::{Error, Result};

/// A weighted finite-state machine with any number of tapes.
#[derive(Clone)]
#[doc(alias = "transducer", alias = "FST", alias = "automaton")]
pub struct Machine {
    /// The machine itself, which its runners share.
    text_machine: Arc<dyn AnyMachine>,
    /// The name of its file, for messages.
    file_name: Option<String>,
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

    /// A loader, with which to choose another semiring, number of tapes or kind of symbol.
    pub fn loader() -> Loader {
        Loader::default()
    }

    /// Wraps an aligner's edit model, whose costs are whole numbers of billionths. There is one
    /// tokenizer for each tape.
    pub(crate) fn from_costs(
        machine: &ntvit_core::Machine<ntvit_core::Tropical<i64>>,
        alphabet: ntvit_text::Alphabet,
        tokenizers: Vec<ntvit_text::Tokenizer>,
    ) -> Self {
        // Tropical weights from text are counted in billionths too, so the numbers stay as they
        // are.
        let machine = machine.map_weights(|cost| ntvit_core::Tropical(cost.0 as f64));
        let text_machine = ntvit_text::notation::TextMachine::new(machine, alphabet, tokenizers);
        Self {
            text_machine: Arc::new(text_machine),
            file_name: None,
            warnings: Vec::new(),
        }
    }

    /// The number of tapes.
    pub fn tapes(&self) -> usize {
        self.text_machine.tapes()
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

    /// Prepares to read the tapes `input`, with a choice of output tapes and limits.
    pub fn runner_builder(&self, input: &[usize]) -> RunnerBuilder<'_> {
        RunnerBuilder::new(self, input)
    }

    /// The machine as AT&T text. A class of symbols, such as `[aeiou]`, gets a line for each
    /// member. See also [`Self::att_warning`].
    ///
    /// # Errors
    /// [`PrintError`] for a label that such text cannot hold, such as `?`.
    pub fn to_att(&self) -> Result<String> {
        self.text_machine.to_att().map_err(Error::data)
    }

    /// Checks the text `att` that [`Self::to_att`] gave. The result is [`Warning::LabelsNotShown`]
    /// if that text reads back as this machine only when [`Loader::labels`] is set.
    pub fn att_warning(&self, att: &str) -> Option<Warning> {
        let labels = self.text_machine.labels_not_shown(att)?;
        Some(Warning::LabelsNotShown(labels))
    }

    /// The machine as a drawing for Graphviz.
    pub fn to_dot(&self) -> String {
        self.text_machine.to_dot()
    }
}

/// Reads text as [`Loader::parse`] does, with tropical weights.
impl FromStr for Machine {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::loader().parse(text)
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Machine")
            .field("name", &self.file_name)
            .field("tapes", &self.tapes())
            .finish_non_exhaustive()
    }
}
