//! A machine behind a trait, which hides the semiring that was chosen at run time.

use std::collections::BTreeSet;
use std::sync::Arc;

use ntvit_text::notation::{Dialect, Labels, PrintError, TextMachine};

use super::either_labels::EitherLabels;
use super::search::{AnySearch, Search, Settings};
use super::weight::DecimalSemiring;
use crate::Result;

pub(super) trait AnyMachine: Send + Sync {
    fn tapes(&self) -> usize;
    fn to_att(&self) -> Result<String, PrintError>;
    fn labels_not_shown(&self, att: &str) -> Option<Labels>;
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

    fn labels_not_shown(&self, att: &str) -> Option<Labels> {
        let own = self
            .dialect
            .as_ref()
            .map_or(Labels::Strings, Dialect::likely_labels);
        let read_back = Dialect::of(att, self.tapes(), None).ok()?.likely_labels();
        // Unless one label of a tape starts another, input can be cut into labels in only one way.
        let has_prefix = |tape: usize| {
            let labels = BTreeSet::from_iter(
                att.lines()
                    .filter_map(|line| line.split('\t').nth(2 + tape)),
            );
            labels
                .iter()
                .zip(labels.iter().skip(1))
                .any(|(label, next)| next.starts_with(label))
        };
        (own != read_back && (0..self.tapes()).any(has_prefix)).then_some(own)
    }

    fn to_dot(&self) -> String {
        self.text.to_dot(|weight| weight.to_weight().to_string())
    }

    fn search(&self, settings: Settings) -> Result<Box<dyn AnySearch>> {
        let search = Search::new(Arc::clone(&self.text), self.dialect.as_ref(), settings)?;
        let Some(dialect) = self
            .dialect
            .as_ref()
            .filter(|dialect| dialect.labels.is_none())
        else {
            return Ok(Box::new(search));
        };
        Ok(Box::new(EitherLabels::new(
            search,
            dialect.likely_labels() == Labels::Strings,
        )))
    }
}
