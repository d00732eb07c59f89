//! A machine behind a trait, which hides the semiring that was chosen at run time.

use std::sync::Arc;

use ntvit_text::notation::{Dialect, PrintError, TextMachine};

use super::either_labels::EitherLabels;
use super::search::{AnySearch, Search, Settings};
use super::weight::DecimalSemiring;
use crate::Result;

pub(super) trait AnyMachine: Send + Sync {
    fn tapes(&self) -> usize;
    fn to_att(&self) -> Result<String, PrintError>;
    fn to_dot(&self) -> String;
    fn search(&self, settings: Settings) -> Result<Box<dyn AnySearch>>;
}

pub(super) struct Loaded<W> {
    pub(super) text: Arc<TextMachine<W>>,
    /// None for expressions.
    pub(super) dialect: Option<Dialect>,
}

impl<W: DecimalSemiring> AnyMachine for Loaded<W> {
    fn tapes(&self) -> usize {
        self.text.machine.tapes()
    }

    fn to_att(&self) -> Result<String, PrintError> {
        self.text.to_att(|weight| weight.to_weight().to_string())
    }

    fn to_dot(&self) -> String {
        self.text.to_dot(|weight| weight.to_weight().to_string())
    }

    fn search(&self, settings: Settings) -> Result<Box<dyn AnySearch>> {
        let search = Search::new(Arc::clone(&self.text), self.dialect.as_ref(), settings)?;
        let Some(dialect) = self.dialect.as_ref().filter(|dialect| dialect.labels.is_none()) else {
            return Ok(Box::new(search));
        };
        Ok(Box::new(EitherLabels::new(search, dialect.is_handwritten)))
    }
}
