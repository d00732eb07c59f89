//! A machine and its search behind two traits, which hide the semiring that was chosen at run time.

use std::sync::{Arc, OnceLock};

use ntvit_core::SearchError;
use ntvit_text::notation::{Dialect, PrintError, TextMachine};

use super::relabel::relabelled;
use super::search::{Search, Settings, Transduction};
use super::warning::Warning;
use super::weight::DecimalSemiring;
use crate::Result;

pub(super) trait AnyMachine: Send + Sync {
    fn tapes(&self) -> usize;
    fn to_att(&self) -> Result<String, PrintError>;
    fn to_dot(&self) -> String;
    fn search(&self, settings: Settings) -> Result<Box<dyn AnySearch>>;
}

pub(super) trait AnySearch: Send + Sync {
    fn n_best(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError>;
    fn warning(&self) -> Option<&Warning>;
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
        let (as_strings, warning) = Default::default();
        let strings_first = dialect.is_handwritten;
        Ok(Box::new(EitherLabels { as_symbols: search, as_strings, strings_first, warning }))
    }
}

impl<W: DecimalSemiring> AnySearch for Search<W> {
    fn n_best(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError> {
        self.n_best(inputs, count)
    }

    fn warning(&self) -> Option<&Warning> {
        None
    }
}

/// For text that does not show what its labels are: the likelier reading, and then the other.
struct EitherLabels<W: DecimalSemiring> {
    as_symbols: Search<W>,
    as_strings: OnceLock<Search<W>>,
    strings_first: bool,
    warning: OnceLock<Warning>,
}

impl<W: DecimalSemiring> EitherLabels<W> {
    fn as_strings(&self) -> &Search<W> {
        self.as_strings.get_or_init(|| {
            let symbols = &self.as_symbols.text;
            let mut text = TextMachine::clone(symbols);
            text.machine = relabelled(&symbols.machine, |tape, symbol, out| {
                text.tokenizers[tape].split(
                    &symbols.alphabet.text(symbol),
                    &mut text.alphabet,
                    out,
                );
            });
            let search = Search::new(Arc::new(text), None, self.as_symbols.settings.clone());
            search.expect("the same transitions read nothing as before")
        })
    }
}

impl<W: DecimalSemiring> AnySearch for EitherLabels<W> {
    fn n_best(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError> {
        if self.strings_first {
            let found = self.as_strings().n_best(inputs, count)?;
            return if found.is_empty() {
                self.as_symbols.n_best(inputs, count)
            } else {
                Ok(found)
            };
        }
        let mut found = self.as_symbols.n_best(inputs, count)?;
        if found.is_empty() && self.as_symbols.has_long_symbols() {
            found = self.as_strings().n_best(inputs, count)?;
            if !found.is_empty() {
                self.warning.get_or_init(|| Warning::ReadAsStrings(inputs.join("\t")));
            }
        }
        Ok(found)
    }

    fn warning(&self) -> Option<&Warning> {
        self.warning.get()
    }
}
