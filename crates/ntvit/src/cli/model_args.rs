//! The flags that choose symbols, the edit model and the search.

use std::path::PathBuf;

use align::Options;
use ntvit_core::{DEFAULT_NODE_LIMIT, Engine, SearchError};
use ntvit_text::{Normalization, Segmentation, Spelling};
use ntvit_wordlist::files::quoted;

use crate::alignment::{AlignError, Aligner, AlignerBuilder, Cost, Model, ModelError};
use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::failure::with_advice;

#[derive(clap::Args)]
#[command(next_help_heading = "Symbols")]
pub(crate) struct SymbolArgs {
    /// The Unicode normal form of words [default: nfc]
    #[arg(long, value_name = "FORM", value_parser = one_of(Normalization::ALL, Normalization::name))]
    normalize: Option<Normalization>,

    /// What a symbol is: graphemes, chars, spaces or ipa; two values, as in graphemes,spaces, are
    /// for the inflected form and the lemma [default: graphemes, but ipa for the model of sounds]
    #[arg(long, value_name = "KIND", value_parser = segmentations)]
    symbols: Option<[Segmentation; 2]>,
}

fn segmentations(text: &str) -> Result<[Segmentation; 2], &'static str> {
    let find = |name: &str| {
        Segmentation::ALL
            .iter()
            .copied()
            .find(|s| s.name() == name.trim())
    };
    let (inflected, lemma) = text.split_once(',').unwrap_or((text, text));
    let both = find(inflected).zip(find(lemma));
    both.map(Into::into)
        .ok_or("give graphemes, chars, spaces or ipa, or two of them with a comma")
}

impl SymbolArgs {
    pub(crate) fn spelling(&self) -> Spelling {
        self.spelling_or(Segmentation::default())
    }

    pub(crate) fn spelling_or(&self, default: Segmentation) -> Spelling {
        let [inflected, lemma] = self.symbols.unwrap_or([default; 2]);
        Spelling::new(self.normalize.unwrap_or_default(), inflected, lemma)
    }

    /// Sets what the flags give, and leaves the rest to the model.
    pub(crate) fn apply_to(&self, builder: AlignerBuilder) -> AlignerBuilder {
        let builder = self
            .normalize
            .into_iter()
            .fold(builder, AlignerBuilder::normalization);
        self.symbols
            .into_iter()
            .fold(builder, |builder, [left, right]| {
                builder.symbols(left, right)
            })
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub(crate) struct SearchArgs {
    /// Force a search engine; all give the same answer
    #[arg(long, value_name = "NAME", default_value = "auto", value_parser = one_of(Engine::ALL, Engine::name))]
    pub(crate) engine: Engine,

    /// Refuse a search that needs more trellis nodes, of about 50 bytes each
    #[arg(long, value_name = "N", default_value_t = DEFAULT_NODE_LIMIT)]
    pub(crate) max_nodes: usize,
}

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
    #[arg(long, value_name = "CHAR", default_value = "_", value_parser = gap)]
    gap: String,

    /// Refuse a word with more symbols
    #[arg(long, value_name = "N", default_value_t = Options::default().max_length)]
    max_length: usize,

    #[command(flatten)]
    symbols: SymbolArgs,

    #[command(flatten)]
    search: SearchArgs,
}

fn gap(text: &str) -> Result<String, &'static str> {
    AlignerBuilder::check_gap(text).map(|()| text.to_owned())
}

impl ModelArgs {
    pub(crate) fn aligner(&self, console: &Console) -> anyhow::Result<Aligner> {
        self.aligner_or(Model::Paper, console)
    }

    /// With `default` as the model, unless a flag gives a model, a cost or a machine.
    pub(crate) fn aligner_or(&self, default: Model, console: &Console) -> anyhow::Result<Aligner> {
        let costs = [self.insert, self.delete, self.substitute];
        let default = if costs == [None; 3] {
            default
        } else {
            Model::Paper
        };
        let mut builder = self
            .symbols
            .apply_to(Aligner::builder())
            .model(self.model.unwrap_or(default))
            .gap(&self.gap)
            .max_length(self.max_length)
            .max_nodes(self.search.max_nodes)
            .engine(self.search.engine);
        builder = self
            .machine
            .iter()
            .fold(builder, AlignerBuilder::machine_file);
        builder = self
            .insert
            .into_iter()
            .fold(builder, AlignerBuilder::insert);
        builder = self
            .delete
            .into_iter()
            .fold(builder, AlignerBuilder::delete);
        builder = self
            .substitute
            .into_iter()
            .fold(builder, AlignerBuilder::substitute);
        builder = self
            .forbid
            .iter()
            .fold(builder, |builder, rule| builder.forbid(rule));
        builder = self
            .require
            .iter()
            .fold(builder, |builder, rule| builder.require(rule));
        if self.no_filter {
            builder = builder.no_filter();
        }
        let _spinner = self
            .machine
            .as_ref()
            .map(|_| console.spinner("reading the machine"));
        let aligner = builder.build().map_err(|error| match error.cause() {
            Some(ModelError::Pattern { .. } | ModelError::FilterTooLarge(_)) => {
                with_advice(error, "change --forbid or --require")
            }
            _ => error.into(),
        })?;
        aligner
            .warnings()
            .iter()
            .for_each(|warning| console.warn(warning));
        Ok(aligner)
    }
}

/// `error` with the words that it is about, and the flag that helps.
pub(crate) fn blame(words: &[String], error: crate::Error) -> anyhow::Error {
    const MAX_NAMED: usize = 8;
    let Some(&cause) = error.cause() else {
        return error.into();
    };
    let mut named = Vec::from_iter(words.iter().take(MAX_NAMED).map(|word| quoted(word)));
    named.extend((words.len() > MAX_NAMED).then(|| format!("{} more", words.len() - MAX_NAMED)));
    anyhow::anyhow!("{}: {}", named.join(" and "), explain(cause))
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
