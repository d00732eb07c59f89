//! An aligner's settings.

use std::path::{Path, PathBuf};

use align::{
    AdaptedCosts, Cost, EditModel, Filter, LearnedCosts, Model, ModelError, Options,
    ParseAdaptedError,
};
use ntvit_core::Tropical;
use ntvit_text::notation::Reader;
use ntvit_text::{Alphabet, Normalization, Segmentation, Spelling, Tokenizer};

use super::aligner::{Aligner, DEFAULT_GAP, tape_tokenizers};
use crate::machine::{Engine, MachineText, Warning};
use crate::{Error, ErrorKind, Result};

/// The settings of an [`Aligner`]. Mistakes are reported by [`build`](Self::build).
#[derive(Clone, Debug)]
#[must_use]
pub struct AlignerBuilder {
    source: Source,
    /// Of inserting, deleting and substituting.
    costs: [Option<f64>; 3],
    filter: Option<Filter>,
    gap: String,
    normalization: Option<Normalization>,
    segmentations: Option<[Segmentation; 2]>,
    options: Options,
}

#[derive(Clone, Debug)]
enum Source {
    BuiltIn(Model),
    File(PathBuf),
    Text(MachineText),
    Learned(Box<EditModel>),
}

impl Aligner {
    /// Settings that start as those of [`Aligner::default`].
    pub fn builder() -> AlignerBuilder {
        AlignerBuilder {
            source: Source::BuiltIn(Model::Paper),
            costs: [None; 3],
            filter: None,
            gap: DEFAULT_GAP.into(),
            normalization: None,
            segmentations: None,
            options: Options::default(),
        }
    }
}

impl AlignerBuilder {
    /// A built-in model, in place of any other. It brings the filter and the symbols that suit it.
    pub fn model(self, model: Model) -> Self {
        Self {
            source: Source::BuiltIn(model),
            ..self
        }
    }

    /// The five-tape machine or learned model in a file, in place of any other model.
    pub fn machine_file(self, path: impl AsRef<Path>) -> Self {
        Self {
            source: Source::File(path.as_ref().to_owned()),
            ..self
        }
    }

    /// The same for text that the caller keeps.
    #[doc(hidden)]
    pub fn machine_text(self, text: MachineText) -> Self {
        Self {
            source: Source::Text(text),
            ..self
        }
    }

    pub(super) fn learned(self, model: EditModel) -> Self {
        Self {
            source: Source::Learned(Box::new(model)),
            ..self
        }
    }

    /// The cost of inserting a symbol in the paper's model, instead of 1.
    pub fn insert(mut self, cost: impl Into<f64>) -> Self {
        self.costs[0] = Some(cost.into());
        self
    }

    /// The cost of deleting a symbol in the paper's model, instead of 1.
    pub fn delete(mut self, cost: impl Into<f64>) -> Self {
        self.costs[1] = Some(cost.into());
        self
    }

    /// Lets the paper's model substitute one symbol for another, at this cost.
    #[doc(alias = "levenshtein")]
    pub fn substitute(mut self, cost: impl Into<f64>) -> Self {
        self.costs[2] = Some(cost.into());
        self
    }

    /// The steps may not contain a match of this regular expression. The first rule replaces the
    /// paper's filter, which forbids `ID`.
    pub fn forbid(self, pattern: &str) -> Self {
        Self {
            filter: Some(self.filter.unwrap_or_else(Filter::none).forbid(pattern)),
            ..self
        }
    }

    /// The whole string of steps must match this regular expression. The first rule replaces the
    /// paper's filter.
    pub fn require(self, pattern: &str) -> Self {
        Self {
            filter: Some(self.filter.unwrap_or_else(Filter::none).require(pattern)),
            ..self
        }
    }

    /// Permits every string of steps.
    pub fn no_filter(self) -> Self {
        Self {
            filter: Some(Filter::none()),
            ..self
        }
    }

    /// How a gap is written, instead of `_`.
    pub fn gap(self, gap: &str) -> Self {
        Self {
            gap: gap.into(),
            ..self
        }
    }

    /// The Unicode normal form of words, instead of NFC.
    pub fn normalization(self, normalization: Normalization) -> Self {
        Self {
            normalization: Some(normalization),
            ..self
        }
    }

    /// What a symbol of each word is, instead of what suits the model.
    pub fn symbols(self, inflected: Segmentation, lemma: Segmentation) -> Self {
        Self {
            segmentations: Some([inflected, lemma]),
            ..self
        }
    }

    /// Both of those at once.
    pub fn spelling(
        self,
        Spelling {
            inflected, lemma, ..
        }: Spelling,
    ) -> Self {
        self.normalization(inflected.normalization)
            .symbols(inflected.segmentation, lemma.segmentation)
    }

    /// The most symbols that a word may have, instead of 1,000.
    pub fn max_length(mut self, symbols: usize) -> Self {
        self.options.max_length = symbols;
        self
    }

    /// The most trellis nodes that one search may use, instead of 20 million.
    pub fn max_nodes(mut self, nodes: usize) -> Self {
        self.options.node_limit = nodes;
        self
    }

    /// Forces a search engine. All give the same alignment.
    pub fn engine(mut self, engine: Engine) -> Self {
        self.options.engine = engine;
        self
    }

    /// Compiles the model and the filter.
    ///
    /// # Errors
    /// [`ModelError`] for a filter or machine that cannot be used, [`std::io::Error`] for a file
    /// that cannot be read, and [`ErrorKind::Settings`] for a cost or
    /// a gap that is not one, or costs for another model than the paper's.
    pub fn build(&self) -> Result<Aligner> {
        Self::check_gap(&self.gap).map_err(Error::settings)?;
        match &self.source {
            Source::BuiltIn(Model::Paper) => self.compile(&self.paper_model()?),
            _ if self.costs != [None; 3] => Err(Error::settings(
                "only the paper's model takes costs; the others have their own",
            )),
            Source::BuiltIn(model) => self.compile(&(*model).into()),
            Source::Learned(model) => self.compile(model),
            Source::Text(text) => self.compile_text(text),
            Source::File(path) => self.compile_text(&MachineText::read(path)?),
        }
    }

    fn spelling_or(
        &self,
        Spelling {
            inflected, lemma, ..
        }: Spelling,
    ) -> Spelling {
        let [left, right] = self
            .segmentations
            .unwrap_or([inflected.segmentation, lemma.segmentation]);
        Spelling::new(
            self.normalization.unwrap_or(inflected.normalization),
            left,
            right,
        )
    }

    pub(crate) fn check_gap(text: &str) -> Result<(), &'static str> {
        let mut symbols = Vec::new();
        Tokenizer::default().split(text, &mut Alphabet::new(), &mut symbols);
        let is_fit = symbols.len() == 1 && !text.contains(char::is_control);
        is_fit
            .then_some(())
            .ok_or("a gap is one printable character")
    }

    fn paper_model(&self) -> Result<EditModel> {
        let [insert, delete, substitute] = self.costs.map(|cost| {
            cost.map(Cost::try_from)
                .transpose()
                .map_err(Error::settings)
        });
        let (insert, delete) = (insert?.unwrap_or(Cost::ONE), delete?.unwrap_or(Cost::ONE));
        Ok(EditModel::with_costs(insert, delete, substitute?))
    }

    fn compile(&self, model: &EditModel) -> Result<Aligner> {
        let mut options = self.options;
        options.spelling = self.spelling_or(model.spelling());
        let filter = self.filter.clone().unwrap_or_else(|| model.filter());
        let raw = align::Aligner::new(model, &filter, options).map_err(|error| match error {
            ModelError::Pattern { .. } | ModelError::FilterTooLarge(_) => Error::settings(error),
            _ => Error::data(error),
        })?;
        let mut aligner = Aligner::from_raw(raw);
        aligner.gap.clone_from(&self.gap);
        aligner.has_rules = self
            .filter
            .as_ref()
            .is_some_and(|filter| *filter != Filter::none());
        Ok(aligner)
    }

    fn compile_text(&self, source: &MachineText) -> Result<Aligner> {
        let compiled = self.parse(source).and_then(|model| self.compile(&model));
        let flags = LearnedCosts::other_flags(&source.text, self.spelling_or(Spelling::default()));
        let other_symbols = flags.map(|flags| Warning::OtherSymbols(flags.to_owned()));
        let mut aligner = compiled.map_err(|error| match (error.kind(), &other_symbols) {
            (ErrorKind::Data, Some(hint)) => source.blame(Error::data(format!("{error}; {hint}"))),
            (ErrorKind::Data, None) => source.blame(error),
            _ => error,
        })?;
        aligner.warnings.clone_from(&source.warnings);
        aligner.warnings.extend(other_symbols);
        Ok(aligner)
    }

    fn parse(&self, MachineText { text, is_att, .. }: &MachineText) -> Result<EditModel> {
        if AdaptedCosts::is_file(text) {
            let blame =
                |error: ParseAdaptedError| Error::data(error.problem).at_line(error.line as u64);
            return Ok(text.parse::<AdaptedCosts>().map_err(blame)?.model());
        }
        let tapes = tape_tokenizers(self.spelling_or(Spelling::default()));
        let tokenizer = |tape| tapes.get(tape).copied().unwrap_or_default();
        let reader = Reader::new(tokenizer, |weight| Some(Tropical(weight)));
        let own = if *is_att {
            reader.att(text, tapes.len())
        } else {
            reader.expression(text)
        }?;
        EditModel::from_machine(&own.machine, own.alphabet).map_err(Error::data)
    }
}
