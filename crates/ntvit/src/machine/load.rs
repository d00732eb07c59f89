//! The [`Loader`], which makes a [`Machine`] from a file or a string.
//!
//! `ntvit_text::notation` does the reading. The loader hands it the user's settings, turns what was
//! doubtful in the text into warnings, and names the file in errors.

use std::path::Path;
use std::sync::Arc;

use ntvit_core::{MachineError, MaxPlus, Probability, Tropical};
use ntvit_text::notation::{AttDialect, Labels, Reader};
use ntvit_text::transduction::DecimalSemiring;
use ntvit_text::{Segmentation, Spelling, Tokenizer};

use super::semiring::AnyMachine;
use super::text::MachineText;
use super::{Machine, Semiring, Warning};
use crate::{Error, Result};

/// AT&T text does not say how many label columns it has, and the other tools all write two.
const DEFAULT_ATT_TAPES: usize = 2;

/// The start of the file of an *adapted model*, a built-in edit model with costs learned from a
/// list. Such a file is not a machine, but is easily taken for one.
const ADAPTED_MODEL_START: &str = "adapted-model ";

/// How to read a machine. [`Machine::loader`] makes one.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Loader {
    semiring: Semiring,
    tapes: Option<usize>,
    labels: Option<Labels>,
    spelling: Spelling,
}

impl Loader {
    /// Sets what the weights mean. The default is tropical.
    pub fn semiring(self, semiring: Semiring) -> Self {
        Self { semiring, ..self }
    }

    /// Sets the number of tapes. AT&T text has two unless this is given.
    pub fn tapes(self, tapes: usize) -> Self {
        Self {
            tapes: Some(tapes),
            ..self
        }
    }

    /// Sets whether a label of AT&T text is one symbol or a string. By default that is detected.
    pub fn labels(self, labels: Labels) -> Self {
        Self {
            labels: Some(labels),
            ..self
        }
    }

    /// Sets how strings are cut into symbols: as inflected forms on tape 1, and as lemmas on the
    /// others.
    pub fn spelling(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    /// Reads a file of expressions or of AT&T text, which may be gzipped. An OpenFst symbol table
    /// beside it, named `FILE.syms`, is used.
    ///
    /// # Errors
    /// [`std::io::Error`] if the file cannot be read, and [`NotationError`](super::NotationError)
    /// for a mistake in it.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Machine> {
        self.load(&MachineText::read(path.as_ref())?)
    }

    /// Reads expressions, or AT&T text if its first line is a transition or an `initial` line.
    ///
    /// # Errors
    /// [`NotationError`](super::NotationError) for a mistake in the text.
    pub fn parse(&self, text: &str) -> Result<Machine> {
        self.load(&MachineText::new(text.to_owned()))
    }

    /// Reads text that the caller keeps, as the Python module does in order to pickle a machine.
    #[doc(hidden)]
    pub fn load(&self, source: &MachineText) -> Result<Machine> {
        self.read(source).map_err(|error| source.blame(error))
    }

    /// Does the work of [`Self::load`], but its errors do not name the file yet.
    fn read(&self, source: &MachineText) -> Result<Machine> {
        let text = source.text.as_str();
        if text.trim_start().starts_with(ADAPTED_MODEL_START) {
            return Err(Error::data(
                "this is an adapted model, which is a machine only for given words; \
                 align with it, or print it for those words",
            ));
        }

        let mut warnings = source.warnings.clone();
        let mut att_dialect = None;
        if source.is_att {
            let dialect = self.dialect_of(source)?;
            warnings.extend(doubts_about_att(text, &dialect));
            att_dialect = Some(dialect);
        }

        let text_machine = match self.semiring {
            Semiring::Tropical => self.read_in::<Tropical<f64>>(text, att_dialect)?,
            Semiring::MaxPlus => self.read_in::<MaxPlus<f64>>(text, att_dialect)?,
            Semiring::Probability => self.read_in::<Probability>(text, att_dialect)?,
        };
        // Expressions have their own number of tapes, which may not be the one that was asked for.
        if let Some(expected) = self.tapes
            && expected != text_machine.tapes()
        {
            return Err(Error::settings(MachineError::TapeCount {
                expected,
                found: text_machine.tapes(),
            }));
        }
        Ok(Machine {
            text_machine,
            file_name: source.name.clone(),
            warnings,
        })
    }

    /// The dialect of AT&T text, which says how its labels are to be read. The user's settings
    /// overrule what is detected.
    fn dialect_of(&self, source: &MachineText) -> Result<AttDialect> {
        let tapes = self.tapes.unwrap_or(DEFAULT_ATT_TAPES);
        let mut dialect = AttDialect::of(&source.text, tapes, source.symbol_table.as_deref())?;
        // Choosing how strings are cut makes sense only if labels are strings.
        let chose_segmentation = self.spelling.inflected.segmentation != Segmentation::default()
            || self.spelling.lemma.segmentation != Segmentation::default();
        if self.labels.is_some() {
            dialect.labels = self.labels;
        } else if chose_segmentation {
            dialect.labels = Some(Labels::Strings);
        }
        Ok(dialect)
    }

    /// Reads `text` in the semiring `W`: as AT&T text if it has a dialect, and else as expressions.
    fn read_in<W: DecimalSemiring>(
        &self,
        text: &str,
        att_dialect: Option<AttDialect>,
    ) -> Result<Arc<dyn AnyMachine>> {
        let reader = Reader::new(|tape| self.tokenizer_of(tape), W::from_number);
        let text_machine = match att_dialect {
            Some(dialect) => reader.att_in(text, dialect)?,
            None => reader.expression(text)?,
        };
        Ok(Arc::new(text_machine))
    }

    /// The tokenizer of `tape`, which is counted from 0 here.
    fn tokenizer_of(&self, tape: usize) -> Tokenizer {
        if tape == 0 {
            self.spelling.inflected
        } else {
            self.spelling.lemma
        }
    }
}

/// The warnings about the parts of AT&T text that may have been misread.
fn doubts_about_att(text: &str, dialect: &AttDialect) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if dialect.has_numbered_labels {
        warnings.push(Warning::NumberedLabels);
    }
    if dialect.has_doubtful_epsilon {
        warnings.push(Warning::DoubtfulEpsilon);
    }
    if let Some(label) = dialect.first_padded_label(text) {
        warnings.push(Warning::SpaceInLabel(label.to_owned()));
    }
    warnings
}
