//! The keywords of the class `Aligner`, from Python's values to the library's [`Settings`].
//!
//! An aligner keeps its keywords, because they are what it pickles. A machine's file or a learned
//! model is kept as its text, so that the pickle also works without the file.

use ntvit::Spelling;
use ntvit::alignment::{AlignerBuilder, Settings};
use ntvit::machine::{MachineText, Warning};
use pyo3::prelude::*;

use crate::arguments::{self, Strings};
use crate::learn::LearnedModel;
use crate::machine::StoredText;

/// The keywords as they were given. They pickle as a `dict` with the fields' names as its keys, so
/// renaming a field would break stored pickles.
#[derive(Clone, FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct AlignerKeywords {
    /// The name of a built-in model.
    pub(crate) model: Option<String>,
    pub(crate) machine: Option<StoredText>,
    pub(crate) insert: Option<f64>,
    pub(crate) delete: Option<f64>,
    pub(crate) substitute: Option<f64>,
    pub(crate) forbid: Vec<String>,
    pub(crate) require: Vec<String>,
    pub(crate) no_filter: bool,
    pub(crate) gap: Option<String>,
    pub(crate) symbols: Option<Vec<String>>,
    pub(crate) normalize: Option<String>,
    pub(crate) max_length: Option<usize>,
    pub(crate) max_nodes: Option<usize>,
}

impl AlignerKeywords {
    /// Takes the argument `model`, which is a name or a `LearnedModel`. A learned model brings its
    /// symbols, unless the caller has named others.
    pub(crate) fn set_model(&mut self, model: &Bound<'_, PyAny>) -> PyResult<()> {
        let Ok(learned) = model.cast::<LearnedModel>() else {
            self.model = Some(model.extract()?);
            return Ok(());
        };
        let LearnedModel(learned) = learned.get();
        self.machine = Some(MachineText::new(learned.to_string()).into());
        let spelling = learned.spelling();
        if self.symbols.is_none() {
            let inflected = spelling.inflected.segmentation.name();
            let lemma = spelling.lemma.segmentation.name();
            self.symbols = Some(vec![inflected.to_owned(), lemma.to_owned()]);
        }
        if self.normalize.is_none() {
            self.normalize = Some(spelling.inflected.normalization.name().to_owned());
        }
        Ok(())
    }

    /// The builder with this model and these settings. It fails only for an unknown name, since
    /// the library checks the rest.
    pub(crate) fn builder(&self) -> PyResult<AlignerBuilder> {
        let mut builder = ntvit::Aligner::builder();
        if let Some(name) = &self.model {
            builder = builder.model(arguments::model(name)?);
        }
        if let Some(machine) = &self.machine {
            builder = builder.machine_text(machine.clone().into());
        }
        Ok(builder.settings(self.settings()?))
    }

    fn settings(&self) -> PyResult<Settings> {
        let mut settings = Settings::default();
        settings.insert = self.insert;
        settings.delete = self.delete;
        settings.substitute = self.substitute;
        settings.gap = self.gap.clone();
        settings.max_length = self.max_length;
        settings.max_nodes = self.max_nodes;
        if self.no_filter {
            settings.no_filter();
        }
        for pattern in &self.forbid {
            settings.forbid(pattern);
        }
        for pattern in &self.require {
            settings.require(pattern);
        }
        if let Some(name) = &self.normalize {
            settings.normalization = Some(arguments::normalization(name)?);
        }
        if let Some(names) = &self.symbols {
            settings.symbols = Some(arguments::segmentations(&Strings(names.clone()))?);
        }
        Ok(settings)
    }
}

/// The warnings of `aligner`, in which any settings are named as Python's keywords.
pub(crate) fn worded_warnings(aligner: &ntvit::Aligner) -> Vec<Warning> {
    let mut warnings = aligner.warnings().to_vec();
    for warning in &mut warnings {
        if let Warning::OtherSymbols(settings) = warning
            && let Some(spelling) = aligner.learned_for()
        {
            *settings = keywords_for(spelling);
        }
    }
    warnings
}

/// The keywords that choose `spelling`, as in `normalize="nfc", symbols=("ipa", "ipa")`.
fn keywords_for(spelling: Spelling) -> String {
    let normalization = spelling.inflected.normalization.name();
    let inflected = spelling.inflected.segmentation.name();
    let lemma = spelling.lemma.segmentation.name();
    format!(r#"normalize="{normalization}", symbols=("{inflected}", "{lemma}")"#)
}
