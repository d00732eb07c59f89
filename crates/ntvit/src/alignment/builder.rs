//! Makes an [`Aligner`] from a model and [`Settings`].
//!
//! The settings, their defaults and their checks live in `align::settings`. The builder only fills
//! them in, reads the model's file, and says of each error whether the settings or the data are to
//! blame.
//!
//! *The paper* is Kempe (2006). A *model* gives the costs of the steps keep (`K`), substitute
//! (`S`), delete (`D`) and insert (`I`). A *filter* says which strings of steps are permitted.

use std::path::{Path, PathBuf};

use align::model_file::{self, ModelFileError};
use align::settings::{self, Settings, SettingsError};
use align::{EditModel, LearnedFor, Model, ModelError};
use ntvit_text::{Normalization, Segmentation, Spelling};

use super::aligner::Aligner;
use crate::machine::{Engine, MachineText, Warning};
use crate::{Error, ErrorKind, Result};

/// The model and the settings of an [`Aligner`]. Mistakes are reported by [`build`](Self::build).
#[derive(Clone, Debug)]
#[must_use]
pub struct AlignerBuilder {
    model: ModelChoice,
    settings: Settings,
}

/// Where the edit model comes from.
#[derive(Clone, Debug)]
enum ModelChoice {
    BuiltIn(Model),
    File(PathBuf),
    Text(MachineText),
    Learned(Box<EditModel>),
}

impl Aligner {
    /// A builder that starts with the model and the settings of [`Aligner::default`].
    pub fn builder() -> AlignerBuilder {
        AlignerBuilder {
            model: ModelChoice::BuiltIn(Model::default()),
            settings: Settings::default(),
        }
    }
}

impl AlignerBuilder {
    /// Uses a built-in model, in place of any other. It brings the filter and the symbols that suit
    /// it.
    pub fn model(mut self, model: Model) -> Self {
        self.model = ModelChoice::BuiltIn(model);
        self
    }

    /// Uses the five-tape machine or learned model in a file, in place of any other model.
    pub fn machine_file(mut self, path: impl AsRef<Path>) -> Self {
        self.model = ModelChoice::File(path.as_ref().to_owned());
        self
    }

    /// Uses the text of such a file. The Python module keeps the text, so that it can pickle an
    /// aligner.
    #[doc(hidden)]
    pub fn machine_text(mut self, text: MachineText) -> Self {
        self.model = ModelChoice::Text(text);
        self
    }

    /// Uses a model that has just been learned.
    pub(super) fn learned_model(mut self, model: EditModel) -> Self {
        self.model = ModelChoice::Learned(Box::new(model));
        self
    }

    /// Replaces all settings but the model. It suits a program that passes on its user's choices.
    ///
    /// ```
    /// use ntvit::alignment::{Aligner, Settings};
    ///
    /// let mut settings = Settings::default();
    /// settings.substitute = Some(1.0);
    /// let aligner = Aligner::builder().settings(settings).build()?;
    /// assert_eq!(aligner.align("swum", "swim")?.ops(), "KKSK");
    /// # Ok::<(), ntvit::Error>(())
    /// ```
    pub fn settings(mut self, settings: Settings) -> Self {
        self.settings = settings;
        self
    }

    /// Sets the cost of inserting a symbol in the paper's model, instead of 1.
    pub fn insert(mut self, cost: impl Into<f64>) -> Self {
        self.settings.insert = Some(cost.into());
        self
    }

    /// Sets the cost of deleting a symbol in the paper's model, instead of 1.
    pub fn delete(mut self, cost: impl Into<f64>) -> Self {
        self.settings.delete = Some(cost.into());
        self
    }

    /// Lets the paper's model substitute one symbol for another, at this cost.
    #[doc(alias = "levenshtein")]
    pub fn substitute(mut self, cost: impl Into<f64>) -> Self {
        self.settings.substitute = Some(cost.into());
        self
    }

    /// Adds the rule that the steps may not contain a match of this regular expression. The first
    /// rule replaces the paper's filter, which forbids `ID`, an insertion directly before a
    /// deletion.
    pub fn forbid(mut self, pattern: &str) -> Self {
        self.settings.forbid(pattern);
        self
    }

    /// Adds the rule that the whole string of steps must match this regular expression. The first
    /// rule replaces the paper's filter.
    pub fn require(mut self, pattern: &str) -> Self {
        self.settings.require(pattern);
        self
    }

    /// Permits every string of steps.
    pub fn no_filter(mut self) -> Self {
        self.settings.no_filter();
        self
    }

    /// Sets how a gap is written, instead of `_`.
    pub fn gap(mut self, gap: &str) -> Self {
        self.settings.gap = Some(gap.to_owned());
        self
    }

    /// Sets the Unicode normal form of words, instead of NFC.
    pub fn normalization(mut self, normalization: Normalization) -> Self {
        self.settings.normalization = Some(normalization);
        self
    }

    /// Sets what a symbol of each word is, instead of what suits the model.
    pub fn symbols(mut self, inflected: Segmentation, lemma: Segmentation) -> Self {
        self.settings.symbols = Some([inflected, lemma]);
        self
    }

    /// Sets both the [normal form](Self::normalization) and the [symbols](Self::symbols).
    pub fn spelling(self, spelling: Spelling) -> Self {
        self.normalization(spelling.inflected.normalization)
            .symbols(spelling.inflected.segmentation, spelling.lemma.segmentation)
    }

    /// Sets the most symbols that a word may have, instead of 1,000.
    pub fn max_length(mut self, symbols: usize) -> Self {
        self.settings.max_length = Some(symbols);
        self
    }

    /// Sets the most trellis nodes that one search may use, instead of 20 million. The trellis is
    /// the graph of all alignments of a pair.
    pub fn max_nodes(mut self, nodes: usize) -> Self {
        self.settings.max_nodes = Some(nodes);
        self
    }

    /// Forces a search engine. All give the same alignment.
    pub fn engine(mut self, engine: Engine) -> Self {
        self.settings.engine = Some(engine);
        self
    }

    /// Compiles the model and the filter.
    ///
    /// # Errors
    /// [`ModelError`] for a filter or machine that cannot be used, [`std::io::Error`] for a file
    /// that cannot be read, and [`ErrorKind::Settings`] for a cost or a gap that is not one, or
    /// costs for another model than the paper's.
    pub fn build(&self) -> Result<Aligner> {
        let built_in = match self.model {
            ModelChoice::BuiltIn(model) => Some(model),
            _ => None,
        };
        settings::check(&self.settings, built_in).map_err(from_settings_error)?;
        match &self.model {
            ModelChoice::BuiltIn(model) => {
                let model = settings::built_in_model(&self.settings, *model);
                self.compile(&model.map_err(from_settings_error)?)
            }
            ModelChoice::Learned(model) => self.compile(model),
            ModelChoice::Text(file) => self.compile_file(file),
            ModelChoice::File(path) => self.compile_file(&MachineText::read(path)?),
        }
    }

    fn compile(&self, model: &EditModel) -> Result<Aligner> {
        let raw = settings::compile(&self.settings, model).map_err(from_model_error)?;
        Ok(Aligner::new(raw, &self.settings))
    }

    /// The aligner for the model in `file`, with the warnings about that file.
    fn compile_file(&self, file: &MachineText) -> Result<Aligner> {
        let spelling = self.settings.spelling_or(Spelling::default());
        let learned_for = LearnedFor::of_file(&file.text);
        let mut other_symbols = None;
        if let Some(learned_for) = learned_for
            && !learned_for.is(spelling)
        {
            other_symbols = Some(Warning::OtherSymbols(learned_for.description().to_owned()));
        }

        let mut aligner = model_file::read(&file.text, file.is_att, spelling)
            .map_err(from_model_file_error)
            .and_then(|model| self.compile(&model))
            .map_err(|error| blame_file(error, file, other_symbols.as_ref()))?;
        aligner.learned_for = learned_for.and_then(LearnedFor::spelling);
        aligner.warnings = file.warnings.clone();
        if let Some(warning) = other_symbols {
            aligner.warnings.push(warning);
        }
        Ok(aligner)
    }
}

/// Names `file` in an error of its data. Any warning about `other_symbols` is added, since it may
/// be the cause: a file that was learned with `ch` as one sound may be read as two letters.
fn blame_file(error: Error, file: &MachineText, other_symbols: Option<&Warning>) -> Error {
    if error.kind() != ErrorKind::Data {
        return error;
    }
    match other_symbols {
        Some(hint) => file.blame(Error::data(format!("{error}; {hint}"))),
        None => file.blame(error),
    }
}

fn from_settings_error(error: SettingsError) -> Error {
    match error {
        // Programs can ask for this cause by its type.
        SettingsError::Cost(cause) => Error::settings(cause),
        other => Error::settings(other),
    }
}

/// The filter is a setting, whereas a machine is data.
fn from_model_error(error: ModelError) -> Error {
    match error {
        ModelError::Pattern { .. } | ModelError::FilterTooLarge(_) => Error::settings(error),
        _ => Error::data(error),
    }
}

fn from_model_file_error(error: ModelFileError) -> Error {
    match error {
        ModelFileError::Adapted(error) => Error::data(error.problem).at_line(error.line as u64),
        ModelFileError::Notation(error) => Error::from(error),
        ModelFileError::Model(error) => Error::data(error),
    }
}
