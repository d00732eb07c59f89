//! A machine made ready to read chosen tapes.

use std::fmt;

use ntvit_core::{DEFAULT_NODE_LIMIT, Engine, MachineError};

use super::search::{AnySearch, Settings, Transduction};
use super::{Machine, Warning};
use crate::{Error, ErrorKind, Result};

/// Chooses a [`Runner`]'s tapes, which count from 1. [`Machine::runner_builder`] makes one.
#[derive(Clone, Debug)]
#[must_use]
pub struct RunnerBuilder<'m> {
    machine: &'m Machine,
    input: Vec<usize>,
    output: Vec<usize>,
    with_paths: bool,
    engine: Engine,
    max_nodes: usize,
}

impl<'m> RunnerBuilder<'m> {
    pub(super) fn new(machine: &'m Machine, input: &[usize]) -> Self {
        let (input, output, engine) = (input.to_vec(), Vec::new(), Engine::Auto);
        Self {
            machine,
            input,
            output,
            with_paths: false,
            engine,
            max_nodes: DEFAULT_NODE_LIMIT,
        }
    }

    /// The tapes to write, in this order. The default is all that are not read.
    pub fn output(self, tapes: &[usize]) -> Self {
        Self {
            output: tapes.to_vec(),
            ..self
        }
    }

    /// Whether to fill in [`Transduction::path`].
    pub fn with_paths(self, with_paths: bool) -> Self {
        Self { with_paths, ..self }
    }

    /// Forces a search engine. All give the same answer.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Refuses a search that needs more trellis nodes, of about 50 bytes each.
    pub fn max_nodes(self, max_nodes: usize) -> Self {
        Self { max_nodes, ..self }
    }

    /// Prepares the search.
    ///
    /// # Errors
    /// As [`Machine::runner`].
    pub fn build(self) -> Result<Runner> {
        let Self {
            machine,
            with_paths,
            engine,
            max_nodes,
            ..
        } = self;
        let tapes = machine.tapes();
        let from_zero = |&number: &usize| match number.checked_sub(1) {
            None => Err(Error::settings("tapes count from 1")),
            Some(tape) if tape < tapes => Ok(tape),
            Some(tape) => Err(Error::settings(MachineError::NoSuchTape { tape, tapes })),
        };
        let input: Vec<_> = self.input.iter().map(from_zero).collect::<Result<_>>()?;
        let mut output: Vec<_> = self.output.iter().map(from_zero).collect::<Result<_>>()?;
        if output.is_empty() {
            output.extend((0..tapes).filter(|tape| !input.contains(tape)));
        }
        let settings = Settings {
            input,
            output,
            with_paths,
            engine,
            max_nodes,
        };
        let search = machine.loaded.search(settings);
        search.map(Runner).map_err(|error| match &machine.name {
            Some(name) if error.kind() == ErrorKind::Data => error.in_file(name),
            _ => error,
        })
    }
}

/// Finds the best paths of a [`Machine`] for strings on its input tapes. Threads can share it.
///
/// Of equally good paths, the one whose transitions come first in the machine's text wins.
#[doc(alias = "lookup", alias = "apply", alias = "Viterbi")]
pub struct Runner(Box<dyn AnySearch>);

impl Runner {
    /// The best path that reads `inputs`, one for each input tape, or None if no path does.
    ///
    /// # Errors
    /// [`SearchError`](super::SearchError) if the number of inputs is wrong or the search is too large.
    pub fn best(&self, inputs: &[&str]) -> Result<Option<Transduction>> {
        Ok(self.nbest(inputs, 1)?.pop())
    }

    /// Up to `count` paths, the best first.
    ///
    /// # Errors
    /// As [`best`](Self::best).
    #[doc(alias = "k-best")]
    pub fn nbest(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>> {
        self.0.nbest(inputs, count).map_err(Error::data)
    }

    /// What the inputs so far have shown to be doubtful.
    pub fn warnings(&self) -> Vec<Warning> {
        Vec::from_iter(self.0.warning().cloned())
    }
}

impl fmt::Debug for Runner {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Runner").finish_non_exhaustive()
    }
}
