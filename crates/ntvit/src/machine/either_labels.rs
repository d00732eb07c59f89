//! Searching AT&T text that does not show whether its labels are symbols or strings.

use std::sync::{Arc, OnceLock};

use ntvit_core::SearchError;
use ntvit_text::notation::TextMachine;

use super::relabel::relabelled;
use super::search::{AnySearch, Search, Transduction};
use super::warning::Warning;
use super::weight::DecimalSemiring;

/// Tries the likelier reading, and the other if that finds no path.
pub(super) struct EitherLabels<W: DecimalSemiring> {
    as_symbols: Search<W>,
    as_strings: OnceLock<Search<W>>,
    strings_first: bool,
    warning: OnceLock<Warning>,
}

impl<W: DecimalSemiring> EitherLabels<W> {
    pub(super) fn new(as_symbols: Search<W>, strings_first: bool) -> Self {
        Self {
            as_symbols,
            as_strings: OnceLock::new(),
            strings_first,
            warning: OnceLock::new(),
        }
    }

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
    fn nbest(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError> {
        if self.strings_first {
            let found = self.as_strings().nbest(inputs, count)?;
            return if found.is_empty() {
                self.as_symbols.nbest(inputs, count)
            } else {
                Ok(found)
            };
        }
        let mut found = self.as_symbols.nbest(inputs, count)?;
        if found.is_empty() && self.as_symbols.has_long_symbols() {
            found = self.as_strings().nbest(inputs, count)?;
            if !found.is_empty() {
                self.warning
                    .get_or_init(|| Warning::ReadAsStrings(inputs.join("\t")));
            }
        }
        Ok(found)
    }

    fn warning(&self) -> Option<&Warning> {
        self.warning.get()
    }
}
