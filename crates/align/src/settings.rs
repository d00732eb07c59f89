//! What a user may choose about an aligner, with every default and every check.
//!
//! [`Settings`] holds the choices as they were given. The Rust builder, the command and the Python
//! module only fill it in. [`check`] refuses what makes no sense, and [`compile`] supplies whatever
//! was left open and makes the aligner. The settled values that the search reads are [`Options`].
//!
//! *The paper* is Kempe (2006).

use ntvit_core::{DEFAULT_NODE_LIMIT, Engine};
use ntvit_text::{Alphabet, Normalization, Segmentation, Spelling, Tokenizer};

use crate::aligner::Aligner;
use crate::cost::{Cost, ParseCostError};
use crate::error::ModelError;
use crate::filter::Filter;
use crate::model::{EditModel, Model};

/// How a gap is written, unless the user chooses otherwise.
pub const DEFAULT_GAP: &str = "_";

/// The most symbols that a word may have, unless the user chooses otherwise. Aligning takes time
/// in proportion to the product of both lengths, and a longer "word" is usually a misread line.
pub const DEFAULT_MAX_LENGTH: usize = 1000;

/// What inserting or deleting a symbol costs in the paper's model, unless the user chooses.
const DEFAULT_EDIT_COST: Cost = Cost::ONE;

/// A user's choices for an aligner, apart from its model. `None` leaves a choice to the default.
///
/// Start from `Settings::default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The cost of inserting a symbol in the paper's model. The default is 1.
    pub insert: Option<f64>,
    /// The cost of deleting a symbol in the paper's model. The default is 1.
    pub delete: Option<f64>,
    /// The cost of substituting a symbol in the paper's model. By default, that model never
    /// substitutes.
    pub substitute: Option<f64>,
    /// How a gap is written: one printable character. The default is `_`.
    pub gap: Option<String>,
    /// The Unicode normal form of words. The default is the model's, which is usually NFC.
    pub normalization: Option<Normalization>,
    /// What a symbol is in the inflected form and in the lemma. The default suits the model.
    pub symbols: Option<[Segmentation; 2]>,
    /// The most symbols that a word may have. The default is 1,000.
    pub max_length: Option<usize>,
    /// The most nodes that one search may use in its trellis, the graph of all alignments of a
    /// pair. The default is 20 million.
    pub max_nodes: Option<usize>,
    /// A search engine to force. All give the same alignment.
    pub engine: Option<Engine>,
    /// The user's rules, which replace the filter that suits the model.
    filter: Option<Filter>,
}

impl Settings {
    /// Adds the rule that the steps may not contain a match of this regular expression. The first
    /// rule replaces the model's filter.
    pub fn forbid(&mut self, pattern: &str) {
        let filter = self.filter.take().unwrap_or_else(Filter::none);
        self.filter = Some(filter.forbid(pattern));
    }

    /// Adds the rule that the whole string of steps must match this regular expression. The first
    /// rule replaces the model's filter.
    pub fn require(&mut self, pattern: &str) {
        let filter = self.filter.take().unwrap_or_else(Filter::none);
        self.filter = Some(filter.require(pattern));
    }

    /// Drops the model's filter and any rules so far, so that every string of steps is permitted.
    pub fn no_filter(&mut self) {
        self.filter = Some(Filter::none());
    }

    /// The chosen normal form and symbols, with those of `default` where none is chosen.
    pub fn spelling_or(&self, default: Spelling) -> Spelling {
        let default_symbols = [default.inflected.segmentation, default.lemma.segmentation];
        let [inflected, lemma] = self.symbols.unwrap_or(default_symbols);
        let normalization = self
            .normalization
            .unwrap_or(default.inflected.normalization);
        Spelling::new(normalization, inflected, lemma)
    }
}

/// What an [`Aligner`] needs to know besides its model and its filter.
///
/// Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How words become symbols.
    pub spelling: Spelling,
    /// How to search. With `Auto`, a fast search that suits the model takes the pairs that it can.
    /// All engines give the same alignment.
    pub engine: Engine,
    /// Whether to do without the instructions that some processors lack, such as AVX2.
    pub portable: bool,
    /// The most symbols that a word may have.
    pub max_length: usize,
    /// The most trellis nodes that one search may use.
    pub node_limit: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            spelling: Spelling::default(),
            engine: Engine::Auto,
            portable: false,
            max_length: DEFAULT_MAX_LENGTH,
            node_limit: DEFAULT_NODE_LIMIT,
        }
    }
}

/// The [`Settings`] make no sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SettingsError {
    /// The gap would not fill exactly one column.
    #[error("a gap is one printable character")]
    Gap,
    /// A cost is given for a model that has costs already.
    #[error("only the paper's model takes costs; the others have their own")]
    CostsForOtherModel,
    /// A cost is negative, too large or no number.
    #[error(transparent)]
    Cost(#[from] ParseCostError),
}

/// Checks the settings. `built_in` is the chosen model, or `None` for one that is not built in.
///
/// # Errors
/// If the gap is unfit, or costs are given for another model than the paper's.
pub fn check(settings: &Settings, built_in: Option<Model>) -> Result<(), SettingsError> {
    check_gap(gap(settings))?;
    if has_costs(settings) && built_in != Some(Model::Paper) {
        return Err(SettingsError::CostsForOtherModel);
    }
    Ok(())
}

/// Checks that `text` can stand for a gap, as `-` and `·` can.
///
/// # Errors
/// Unless it is one grapheme cluster without control characters.
pub fn check_gap(text: &str) -> Result<(), SettingsError> {
    let mut symbols = Vec::new();
    Tokenizer::default().split(text, &mut Alphabet::new(), &mut symbols);
    if symbols.len() != 1 || text.contains(char::is_control) {
        return Err(SettingsError::Gap);
    }
    Ok(())
}

/// How a gap is written under these settings.
pub fn gap(settings: &Settings) -> &str {
    settings.gap.as_deref().unwrap_or(DEFAULT_GAP)
}

/// Whether the user has given a cost, which only the paper's model takes.
pub fn has_costs(settings: &Settings) -> bool {
    settings.insert.is_some() || settings.delete.is_some() || settings.substitute.is_some()
}

/// Whether the user has given a rule to forbid or require steps.
pub fn has_rules(settings: &Settings) -> bool {
    settings
        .filter
        .as_ref()
        .is_some_and(|filter| *filter != Filter::none())
}

/// A built-in model, with the user's costs if it is the paper's.
///
/// # Errors
/// If one of those costs is out of range.
pub fn built_in_model(settings: &Settings, model: Model) -> Result<EditModel, SettingsError> {
    if model != Model::Paper {
        return Ok(EditModel::from(model));
    }
    let insert = exact_cost(settings.insert)?.unwrap_or(DEFAULT_EDIT_COST);
    let delete = exact_cost(settings.delete)?.unwrap_or(DEFAULT_EDIT_COST);
    let substitute = exact_cost(settings.substitute)?;
    Ok(EditModel::with_costs(insert, delete, substitute))
}

fn exact_cost(given: Option<f64>) -> Result<Option<Cost>, ParseCostError> {
    given.map(Cost::try_from).transpose()
}

/// The aligner for `model`. It has the model's filter and kind of symbols, unless the user has
/// chosen others.
///
/// # Errors
/// As for [`Aligner::new`].
pub fn compile(settings: &Settings, model: &EditModel) -> Result<Aligner, ModelError> {
    let defaults = Options::default();
    let options = Options {
        spelling: settings.spelling_or(model.spelling()),
        engine: settings.engine.unwrap_or(defaults.engine),
        portable: defaults.portable,
        max_length: settings.max_length.unwrap_or(defaults.max_length),
        node_limit: settings.max_nodes.unwrap_or(defaults.node_limit),
    };
    let filter = settings.filter.clone().unwrap_or_else(|| model.filter());
    Aligner::new(model, &filter, options)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_left_open_comes_from_the_model() {
        let settings = Settings {
            normalization: Some(Normalization::Nfd),
            max_nodes: Some(7),
            ..Settings::default()
        };
        let options = compile(&settings, &Model::Sounds.into()).unwrap().options();
        let ipa = Segmentation::Ipa;
        let expected = Options {
            spelling: Spelling::new(Normalization::Nfd, ipa, ipa),
            node_limit: 7,
            ..Options::default()
        };
        assert_eq!(options, expected);
    }

    #[test]
    fn no_filter_drops_only_the_rules_before_it() {
        let mut settings = Settings::default();
        settings.forbid("D");
        settings.no_filter();
        assert!(!has_rules(&settings));
        settings.require("K*");
        assert_eq!(settings.filter, Some(Filter::none().require("K*")));
    }
}
