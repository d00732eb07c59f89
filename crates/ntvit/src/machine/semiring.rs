//! The semiring that a user chooses at run time, and the traits that hide that choice.
//!
//! The lower crates are generic over the type of weight, so that each search is compiled for its
//! semiring. A [`Machine`](super::Machine) or a [`Runner`](super::Runner) is one type whatever its
//! semiring, so each holds its generic counterpart behind a trait of this file.

use std::cell::RefCell;
use std::sync::Arc;

use ntvit_core::{MachineError, SearchError, StateId};
use ntvit_text::notation::{Labels, PrintError, TextMachine};
use ntvit_text::transduction::{
    DecimalSemiring, TextScratch, TextSearchSettings, TextSearcher, Transduction,
};
use thread_local::ThreadLocal;

/// What a machine's weights mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Semiring {
    /// (min, +): the lowest sum wins.
    #[default]
    Tropical,
    /// (max, +): the highest sum wins.
    #[doc(alias = "arctic")]
    MaxPlus,
    /// (max, ×): the highest product wins.
    #[doc(alias = "Viterbi")]
    Probability,
}

impl Semiring {
    /// All the semirings.
    pub const ALL: &[Self] = &[Self::Tropical, Self::MaxPlus, Self::Probability];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tropical => "tropical",
            Self::MaxPlus => "max-plus",
            Self::Probability => "probability",
        }
    }
}

/// A [`TextMachine`] in any semiring. Each method forwards to the machine.
pub(super) trait AnyMachine: Send + Sync {
    fn tapes(&self) -> usize;

    fn state_number(&self, state: StateId) -> u64;

    fn to_att(&self) -> Result<String, PrintError>;

    fn labels_not_shown(&self, att: &str) -> Option<Labels>;

    fn to_dot(&self) -> String;

    /// Prepares a search of this machine, as [`TextSearcher::new`] does.
    fn searcher(
        self: Arc<Self>,
        settings: TextSearchSettings,
    ) -> Result<Box<dyn AnySearcher>, MachineError>;
}

impl<W: DecimalSemiring> AnyMachine for TextMachine<W> {
    fn tapes(&self) -> usize {
        self.machine.tapes()
    }

    fn state_number(&self, state: StateId) -> u64 {
        TextMachine::state_number(self, state)
    }

    fn to_att(&self) -> Result<String, PrintError> {
        TextMachine::to_att(self, write_weight)
    }

    fn labels_not_shown(&self, att: &str) -> Option<Labels> {
        TextMachine::labels_not_shown(self, att)
    }

    fn to_dot(&self) -> String {
        TextMachine::to_dot(self, write_weight)
    }

    fn searcher(
        self: Arc<Self>,
        settings: TextSearchSettings,
    ) -> Result<Box<dyn AnySearcher>, MachineError> {
        Ok(Box::new(SharedSearcher {
            searcher: TextSearcher::new(self, settings)?,
            scratch_of_thread: ThreadLocal::new(),
        }))
    }
}

fn write_weight<W: DecimalSemiring>(weight: W) -> String {
    weight.to_weight().to_string()
}

/// A [`TextSearcher`] in any semiring. Each method forwards to the searcher.
pub(super) trait AnySearcher: Send + Sync {
    fn nbest(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError>;

    fn first_input_needing_strings(&self) -> Option<&str>;
}

/// A searcher that keeps the working memory of each thread that uses it, so that callers need not.
struct SharedSearcher<W: DecimalSemiring> {
    searcher: TextSearcher<W>,
    scratch_of_thread: ThreadLocal<RefCell<TextScratch<W>>>,
}

impl<W: DecimalSemiring> AnySearcher for SharedSearcher<W> {
    fn nbest(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError> {
        let scratch = self
            .scratch_of_thread
            .get_or(|| RefCell::new(self.searcher.scratch()));
        self.searcher
            .nbest(inputs, count, &mut scratch.borrow_mut())
    }

    fn first_input_needing_strings(&self) -> Option<&str> {
        self.searcher.first_input_needing_strings()
    }
}
