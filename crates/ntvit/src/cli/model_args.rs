//! The flags that choose the symbols, the edit model and the search, which several commands share.
//!
//! The flags only fill in the library's [`Settings`], which has the defaults and the checks. This
//! file also words what the aligner reports, so that a message names the flag that helps.
//!
//! The doc comments of the fields are the text of `--help`. The structs have plain comments, since
//! clap would take a doc comment for the description of the command.

use std::path::PathBuf;

use align::settings::{self, DEFAULT_GAP, DEFAULT_MAX_LENGTH, SettingsError};
use ntvit_core::{DEFAULT_NODE_LIMIT, Engine, SearchError};
use ntvit_text::{Normalization, Segmentation, Spelling};
use ntvit_wordlist::files::quoted;

use crate::alignment::{AlignError, Aligner, AlignerBuilder, Cost, Model, ModelError, Settings};
use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::failure::with_advice;
use crate::machine::Warning;

/// An error about a larger set of words names only this many, so that it stays readable.
const MAX_NAMED_WORDS: usize = 8;

// The flags that say how words become symbols.
#[derive(clap::Args)]
#[command(next_help_heading = "Symbols")]
pub(crate) struct SymbolArgs {
    /// The Unicode normal form of words [default: nfc]
    #[arg(long, value_name = "FORM", value_parser = one_of(Normalization::ALL, Normalization::name))]
    normalize: Option<Normalization>,

    /// What a symbol is: graphemes, chars, spaces or ipa; two values, as in graphemes,spaces, are
    /// for the inflected form and the lemma [default: graphemes, but ipa for the model of sounds]
    #[arg(long, value_name = "KIND", value_parser = parse_symbols)]
    symbols: Option<[Segmentation; 2]>,
}

// The flags that limit a search, for aligning and for running a machine.
#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub(crate) struct SearchArgs {
    /// Force a search engine; all give the same answer
    #[arg(long, value_name = "NAME", default_value = Engine::default().name(), value_parser = one_of(Engine::ALL, Engine::name))]
    pub(crate) engine: Engine,

    /// Refuse a search that needs more trellis nodes, of about 50 bytes each
    #[arg(long, value_name = "N", default_value_t = DEFAULT_NODE_LIMIT)]
    pub(crate) max_nodes: usize,
}

// All flags of an aligner.
#[derive(clap::Args)]
#[command(next_help_heading = "Edit model")]
pub(crate) struct ModelArgs {
    /// The built-in model: paper keeps the most symbols, stems keeps a stem in one piece, and
    /// sounds is for IPA [default: paper, but stems for a report]
    #[arg(long, value_name = "NAME", value_parser = one_of(Model::ALL, Model::name))]
    model: Option<Model>,

    /// The steps (K keep, S substitute, D delete, I insert) may not contain a match; repeatable
    /// [default: ID, unless another filter flag or --model sounds is given]
    #[arg(long, value_name = "REGEX")]
    forbid: Vec<String>,

    /// The whole string of steps must match; repeatable
    #[arg(long, value_name = "REGEX")]
    require: Vec<String>,

    /// Permit every string of steps
    #[arg(long, conflicts_with_all = ["forbid", "require"])]
    no_filter: bool,

    /// The cost of inserting a symbol of the lemma [default: 1]
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    insert: Option<Cost>,

    /// The cost of deleting a symbol of the inflected form [default: 1]
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    delete: Option<Cost>,

    /// Also substitute one symbol for another, at this cost
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    substitute: Option<Cost>,

    /// A five-tape edit model of your own, as expressions or AT&T text
    #[arg(long, value_name = "FILE", conflicts_with_all = ["model", "insert", "delete", "substitute"])]
    pub(crate) machine: Option<PathBuf>,

    /// How a gap is printed
    #[arg(long, value_name = "CHAR", default_value = DEFAULT_GAP, value_parser = parse_gap)]
    gap: String,

    /// Refuse a word with more symbols
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH)]
    max_length: usize,

    #[command(flatten)]
    symbols: SymbolArgs,

    #[command(flatten)]
    search: SearchArgs,
}

/// Reads `ipa` as the symbols of both words, and `graphemes,spaces` as those of each.
fn parse_symbols(text: &str) -> Result<[Segmentation; 2], &'static str> {
    let (inflected, lemma) = text.split_once(',').unwrap_or((text, text));
    Ok([parse_segmentation(inflected)?, parse_segmentation(lemma)?])
}

fn parse_segmentation(name: &str) -> Result<Segmentation, &'static str> {
    let mut kinds = Segmentation::ALL.iter().copied();
    kinds
        .find(|kind| kind.name() == name.trim())
        .ok_or("give graphemes, chars, spaces or ipa, or two of them with a comma")
}

/// The gap is checked while the flags are read, so that clap names the flag in the error.
fn parse_gap(text: &str) -> Result<String, SettingsError> {
    settings::check_gap(text)?;
    Ok(text.to_owned())
}

impl SymbolArgs {
    /// The spelling (the normal form and the kind of symbols) that the flags give, with the usual
    /// defaults.
    pub(crate) fn spelling(&self) -> Spelling {
        self.settings().spelling_or(Spelling::default())
    }

    /// The spelling that the flags give, with `symbols` as the default for `--symbols`.
    pub(crate) fn spelling_or(&self, symbols: Segmentation) -> Spelling {
        let default = Spelling::new(Normalization::default(), symbols, symbols);
        self.settings().spelling_or(default)
    }

    /// Replaces the settings of `builder` with these flags. Its model decides all other settings.
    pub(crate) fn apply_to(&self, builder: AlignerBuilder) -> AlignerBuilder {
        builder.settings(self.settings())
    }

    fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        settings.normalization = self.normalize;
        settings.symbols = self.symbols;
        settings
    }
}

impl ModelArgs {
    /// The aligner that the flags describe. Its warnings are shown.
    pub(crate) fn aligner(&self, console: &Console) -> anyhow::Result<Aligner> {
        self.aligner_or(Model::default(), console)
    }

    /// As `aligner`, but with `default` as the model unless a flag gives a model, a cost or a
    /// machine.
    pub(crate) fn aligner_or(&self, default: Model, console: &Console) -> anyhow::Result<Aligner> {
        let settings = self.settings();
        let builder = match (&self.machine, self.model) {
            (Some(path), _) => Aligner::builder().machine_file(path),
            (None, Some(model)) => Aligner::builder().model(model),
            (None, None) if settings::has_costs(&settings) => {
                Aligner::builder().model(Model::Paper)
            }
            (None, None) => Aligner::builder().model(default),
        };
        // The spinner turns until it is dropped. Only a machine's file can take long to compile.
        let has_file = self.machine.is_some();
        let _spinner = has_file.then(|| console.spinner("reading the machine"));
        let aligner = builder.settings(settings).build().map_err(advise)?;
        show_warnings(&aligner, console);
        Ok(aligner)
    }

    fn settings(&self) -> Settings {
        let mut settings = self.symbols.settings();
        settings.insert = self.insert.map(f64::from);
        settings.delete = self.delete.map(f64::from);
        settings.substitute = self.substitute.map(f64::from);
        settings.gap = Some(self.gap.clone());
        settings.max_length = Some(self.max_length);
        settings.max_nodes = Some(self.search.max_nodes);
        settings.engine = Some(self.search.engine);
        if self.no_filter {
            settings.no_filter();
        }
        for pattern in &self.forbid {
            settings.forbid(pattern);
        }
        for pattern in &self.require {
            settings.require(pattern);
        }
        settings
    }
}

/// An error of building an aligner, with the flags to change if the filter is its cause.
fn advise(error: crate::Error) -> anyhow::Error {
    match error.cause() {
        Some(ModelError::Pattern { .. } | ModelError::FilterTooLarge(_)) => {
            with_advice(error, "change --forbid or --require")
        }
        _ => error.into(),
    }
}

/// Shows what was doubtful in the aligner's machine file.
pub(crate) fn show_warnings(aligner: &Aligner, console: &Console) {
    for warning in aligner.warnings() {
        match (warning, aligner.learned_for()) {
            (Warning::OtherSymbols(_), Some(spelling)) => {
                console.warn(Warning::OtherSymbols(flags_for(spelling)));
            }
            _ => console.warn(warning),
        }
    }
}

/// The flags that choose `spelling`.
fn flags_for(spelling: Spelling) -> String {
    let normalization = spelling.inflected.normalization.name();
    let inflected = spelling.inflected.segmentation.name();
    let lemma = spelling.lemma.segmentation.name();
    format!("--normalize {normalization} --symbols {inflected},{lemma}")
}

/// Rewords an `error` of aligning, so that it names the `words` and the flag that helps.
pub(crate) fn blame(words: &[String], error: crate::Error) -> anyhow::Error {
    let Some(&cause) = error.cause::<AlignError>() else {
        return error.into();
    };
    let named_words = words.iter().take(MAX_NAMED_WORDS);
    let mut names: Vec<String> = named_words.map(|word| quoted(word)).collect();
    if words.len() > MAX_NAMED_WORDS {
        names.push(format!("{} more", words.len() - MAX_NAMED_WORDS));
    }
    anyhow::anyhow!("{}: {}", names.join(" and "), explain(cause))
}

/// Why words cannot be aligned, with the flag that helps.
pub(crate) fn explain(error: AlignError) -> String {
    let remedy = match error {
        AlignError::NotPermitted => " (see --forbid, --require and --substitute)",
        AlignError::TooLong { .. } => " (--max-length raises it)",
        AlignError::Search(SearchError::OverLimit(_)) => " (--max-nodes raises the limit)",
        AlignError::CostOverflow => " (give lower costs)",
        _ => "",
    };
    format!("{error}{remedy}")
}
