//! From text to a [`Machine`].

use std::path::Path;
use std::sync::Arc;

use ntvit_core::{MaxPlus, Probability, Tropical};
use ntvit_text::notation::{Dialect, Labels, Reader};
use ntvit_text::{Segmentation, Spelling};

use super::loaded::{AnyMachine, Loaded};
use super::text::MachineText;
use super::weight::DecimalSemiring;
use super::{Machine, Semiring, Warning};
use crate::{Error, Result};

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
    /// What the weights mean. The default is tropical.
    pub fn semiring(self, semiring: Semiring) -> Self {
        Self { semiring, ..self }
    }

    /// The number of tapes. AT&T text has two unless this is given.
    pub fn tapes(self, tapes: usize) -> Self {
        Self {
            tapes: Some(tapes),
            ..self
        }
    }

    /// What the labels of AT&T text are. The default is to tell from the text.
    pub fn labels(self, labels: Labels) -> Self {
        Self {
            labels: Some(labels),
            ..self
        }
    }

    /// How strings are cut into symbols: as inflected forms on tape 1, and as lemmas on the others.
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

    /// As [`Self::parse`], for text that the caller keeps.
    #[doc(hidden)]
    pub fn load(&self, source: &MachineText) -> Result<Machine> {
        self.read(source).map_err(|error| source.blame(error))
    }

    fn read(&self, source: &MachineText) -> Result<Machine> {
        let (text, table) = (&*source.text, source.symbol_table.as_deref());
        if text.trim_start().starts_with("adapted-model ") {
            return Err(Error::data(
                "this is an adapted model, which is a machine only for given words; \
                 align with it, or print it for those words",
            ));
        }
        let dialect = source
            .is_att
            .then(|| self.dialect(text, table))
            .transpose()?;
        let mut warnings = source.warnings.clone();
        warnings.extend(dialect.iter().flat_map(|dialect| doubts(text, dialect)));
        let loaded = match self.semiring {
            Semiring::Tropical => self.read_in::<Tropical<f64>>(text, dialect),
            Semiring::MaxPlus => self.read_in::<MaxPlus<f64>>(text, dialect),
            Semiring::Probability => self.read_in::<Probability>(text, dialect),
        }?;
        let found = loaded.tapes();
        match self.tapes.filter(|&expected| expected != found) {
            Some(expected) => Err(Error::settings(ntvit_core::MachineError::TapeCount {
                expected,
                found,
            })),
            None => Ok(Machine {
                loaded,
                name: source.name.clone(),
                warnings,
            }),
        }
    }

    fn dialect(&self, text: &str, table: Option<&str>) -> Result<Dialect> {
        let mut dialect = Dialect::of(text, self.tapes.unwrap_or(2), table)?;
        let is_cut_by_caller = self
            .spelling
            .tokenizers()
            .iter()
            .any(|side| side.segmentation != Segmentation::default());
        dialect.labels = self
            .labels
            .or(is_cut_by_caller.then_some(Labels::Strings))
            .or(dialect.labels);
        Ok(dialect)
    }

    fn read_in<W: DecimalSemiring>(
        &self,
        text: &str,
        dialect: Option<Dialect>,
    ) -> Result<Arc<dyn AnyMachine>> {
        let Spelling {
            inflected, lemma, ..
        } = self.spelling;
        let reader = Reader::new(
            |tape| if tape == 0 { inflected } else { lemma },
            W::from_number,
        );
        let text = match &dialect {
            Some(dialect) => reader.att_in(text, dialect),
            None => reader.expression(text),
        }?;
        Ok(Arc::new(Loaded {
            text: Arc::new(text),
            dialect,
        }))
    }
}

fn doubts(text: &str, dialect: &Dialect) -> Vec<Warning> {
    let lines = text.lines().filter(|line| line.contains(' '));
    let mut labels = lines.flat_map(|line| line.split('\t').skip(2).take(dialect.tapes));
    let padded = labels.find(|label| ![*label, ""].contains(&label.trim_matches(' ')));
    let padded =
        padded.filter(|label| !label.trim().starts_with('@') || !label.trim().ends_with('@'));
    let warnings = [
        dialect
            .has_numbered_labels
            .then_some(Warning::NumberedLabels),
        dialect
            .has_doubtful_epsilon
            .then_some(Warning::DoubtfulEpsilon),
        padded.map(|label| Warning::SpaceInLabel(label.to_owned())),
    ];
    warnings.into_iter().flatten().collect()
}
