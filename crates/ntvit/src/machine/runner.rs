//! The [`Runner`], a machine made ready to read chosen tapes, and the builder that chooses them.
//!
//! `ntvit_text::transduction` does the searching. This file translates for it: users count tapes
//! from 1 and know states by the numbers in their file, while the lower crates count both from 0.

use std::fmt;
use std::sync::Arc;

use ntvit_core::{DEFAULT_NODE_LIMIT, Engine, MachineError, StateId};
use ntvit_text::transduction::{TextSearchSettings, Transduction};

use super::semiring::AnySearcher;
use super::{Machine, Warning};
use crate::{Error, Result};

/// Chooses a [`Runner`]'s tapes, which count from 1. [`Machine::runner_builder`] makes one.
#[derive(Clone, Debug)]
#[must_use]
pub struct RunnerBuilder<'m> {
    machine: &'m Machine,
    input: Vec<usize>,
    /// The tapes to write. An empty list means every tape that is not an input.
    output: Vec<usize>,
    with_paths: bool,
    engine: Engine,
    max_nodes: usize,
}

impl<'m> RunnerBuilder<'m> {
    pub(super) fn new(machine: &'m Machine, input: &[usize]) -> Self {
        Self {
            machine,
            input: input.to_vec(),
            output: Vec::new(),
            with_paths: false,
            engine: Engine::Auto,
            max_nodes: DEFAULT_NODE_LIMIT,
        }
    }

    /// Sets the tapes to write, in this order. The default is every tape that is not an input.
    pub fn output(self, tapes: &[usize]) -> Self {
        Self {
            output: tapes.to_vec(),
            ..self
        }
    }

    /// Sets whether to fill in [`Transduction::path`].
    pub fn with_paths(self, with_paths: bool) -> Self {
        Self { with_paths, ..self }
    }

    /// Forces a search engine. All give the same answer.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Refuses a search that needs more trellis nodes, of about 50 bytes each. The trellis is the
    /// graph of all ways in which the machine can read the input.
    pub fn max_nodes(self, max_nodes: usize) -> Self {
        Self { max_nodes, ..self }
    }

    /// Prepares the search.
    ///
    /// # Errors
    /// As [`Machine::runner`].
    pub fn build(self) -> Result<Runner> {
        let mut settings = TextSearchSettings::new(self.count_from_zero(&self.input)?);
        settings.output_tapes = self.count_from_zero(&self.output)?;
        settings.with_paths = self.with_paths;
        settings.engine = self.engine;
        settings.node_limit = self.max_nodes;
        match Arc::clone(&self.machine.text_machine).searcher(settings) {
            Ok(searcher) => Ok(Runner(searcher)),
            Err(MachineError::ImprovingCycle(cycle)) => Err(self.improving_cycle_error(&cycle)),
            Err(error) => Err(Error::settings(error)),
        }
    }

    /// Converts the user's tape numbers to those of the lower crates, and checks that they exist.
    fn count_from_zero(&self, numbers: &[usize]) -> Result<Vec<usize>> {
        let tapes = self.machine.tapes();
        let mut converted = Vec::with_capacity(numbers.len());
        for &number in numbers {
            let Some(tape) = number.checked_sub(1) else {
                return Err(Error::settings("tapes count from 1"));
            };
            if tape >= tapes {
                return Err(Error::settings(MachineError::NoSuchTape { tape, tapes }));
            }
            converted.push(tape);
        }
        Ok(converted)
    }

    /// The error for an ε-cycle that improves the weight. It blames the machine's file, and names
    /// the states as that file does.
    fn improving_cycle_error(&self, cycle: &[StateId]) -> Error {
        let numbers: Vec<String> = cycle
            .iter()
            .map(|&state| self.machine.text_machine.state_number(state).to_string())
            .collect();
        let error = Error::data(format!(
            "the ε-cycle through states {} improves the weight at every turn, \
             so no path is the best",
            numbers.join(", ")
        ));
        match &self.machine.file_name {
            Some(name) => error.in_file(name),
            None => error,
        }
    }
}

/// Finds the best paths of a [`Machine`] for strings on its input tapes. Threads can share it.
///
/// Of equally good paths, the one whose transitions come first in the machine's text wins.
#[doc(alias = "lookup", alias = "apply", alias = "Viterbi")]
pub struct Runner(Box<dyn AnySearcher>);

impl Runner {
    /// The best path that reads `inputs`, one for each input tape, or `None` if no path does.
    ///
    /// # Errors
    /// [`SearchError`](super::SearchError) if the number of inputs is wrong or the search is too
    /// large.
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

    /// The warnings that the searches so far have given rise to.
    pub fn warnings(&self) -> Vec<Warning> {
        match self.0.first_input_needing_strings() {
            Some(input) => vec![Warning::ReadAsStrings(input.to_owned())],
            None => Vec::new(),
        }
    }
}

impl fmt::Debug for Runner {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Runner").finish_non_exhaustive()
    }
}
