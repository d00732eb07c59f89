//! The flags that choose symbols, the edit model and the search.

use std::path::PathBuf;

use align::{AlignError, Aligner, Cost, EditModel, Filter, ModelError, Options};
use ntvit_core::{DEFAULT_NODE_LIMIT, Engine, PathSemiring, SearchError, Searcher, Tropical};
use ntvit_text::notation::Reader;
use ntvit_text::{Alphabet, Normalization, Segmentation, Spelling, Tokenizer};

use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::machine_file;

#[derive(clap::Args)]
#[command(next_help_heading = "Symbols")]
pub(crate) struct SymbolArgs {
    /// The Unicode normal form of words
    #[arg(long, value_name = "FORM", default_value = "nfc")]
    #[arg(value_parser = one_of(Normalization::ALL, Normalization::name))]
    normalize: Normalization,

    /// What a symbol is: graphemes, chars or spaces; two values, as in graphemes,spaces, are for
    /// the inflected form and the lemma
    #[arg(long, value_name = "KIND", default_value = "graphemes", value_parser = segmentations)]
    symbols: [Segmentation; 2],
}

fn segmentations(text: &str) -> Result<[Segmentation; 2], &'static str> {
    let find = |name: &str| Segmentation::ALL.iter().copied().find(|s| s.name() == name.trim());
    let (inflected, lemma) = text.split_once(',').unwrap_or((text, text));
    let both = find(inflected).zip(find(lemma));
    both.map(Into::into).ok_or("give graphemes, chars or spaces, or two of them with a comma")
}

impl SymbolArgs {
    pub(crate) fn spelling(&self) -> Spelling {
        Spelling::new(self.normalize, self.symbols[0], self.symbols[1])
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub(crate) struct SearchArgs {
    /// Force a search engine; all give the same answer
    #[arg(long, value_name = "NAME", default_value = "auto", value_parser = one_of(Engine::ALL, Engine::name))]
    engine: Engine,

    /// Refuse a search that needs more trellis nodes, of about 50 bytes each
    #[arg(long, value_name = "N", default_value_t = DEFAULT_NODE_LIMIT)]
    max_nodes: usize,
}

impl SearchArgs {
    pub(crate) fn apply_to<W: PathSemiring>(&self, searcher: Searcher<W>) -> Searcher<W> {
        searcher.with_engine(self.engine).with_node_limit(self.max_nodes)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Edit model")]
pub(crate) struct ModelArgs {
    /// The steps (K keep, S substitute, D delete, I insert) may not contain a match; repeatable
    /// [default: ID, unless another filter flag is given]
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
    #[arg(long, value_name = "FILE", conflicts_with_all = ["insert", "delete", "substitute"])]
    pub(crate) machine: Option<PathBuf>,

    /// How a gap is printed
    #[arg(long, value_name = "CHAR", default_value = "_", value_parser = gap)]
    pub(crate) gap: String,

    /// Refuse a word with more symbols
    #[arg(long, value_name = "N", default_value_t = Options::default().max_length)]
    max_length: usize,

    #[command(flatten)]
    symbols: SymbolArgs,

    #[command(flatten)]
    search: SearchArgs,
}

fn gap(text: &str) -> Result<String, &'static str> {
    let mut symbols = Vec::new();
    Tokenizer::default().split(text, &mut Alphabet::new(), &mut symbols);
    let is_fit = symbols.len() == 1 && !text.contains(char::is_control);
    is_fit.then(|| text.to_owned()).ok_or("give one printable character")
}

impl ModelArgs {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.spelling = self.symbols.spelling();
        options.max_length = self.max_length;
        options.node_limit = self.search.max_nodes;
        options.engine = self.search.engine;
        options
    }

    /// Whether a flag is given that has a meaning only for two words.
    pub(crate) fn is_for_pairs(&self) -> bool {
        let has_cost = self.insert.or(self.delete).or(self.substitute).is_some();
        let spelling = self.symbols.spelling();
        has_cost
            || self.machine.is_some()
            || self.has_rules()
            || spelling.inflected != spelling.lemma
    }

    pub(crate) fn aligner(&self, console: &Console) -> anyhow::Result<crate::Aligner> {
        self.raw_aligner(console).map(Into::into)
    }

    fn raw_aligner(&self, console: &Console) -> anyhow::Result<Aligner> {
        let make = |model: &EditModel| Aligner::new(model, &self.filter(), self.options());
        let Some(path) = &self.machine else {
            let [insert, delete] = [self.insert, self.delete].map(|cost| cost.unwrap_or(Cost::ONE));
            return make(&EditModel::with_costs(insert, delete, self.substitute))
                .map_err(blame_flags);
        };
        let Spelling { inflected, lemma, .. } = self.symbols.spelling();
        let tokenizer =
            |tape| [inflected, lemma, inflected, lemma].get(tape).copied().unwrap_or_default();
        let reader = Reader::new(tokenizer, |weight| Some(Tropical(weight)));
        let own = machine_file::read(path, Some(5), &reader, console)?;
        let model = EditModel::from_machine(&own.machine, own.alphabet);
        model
            .and_then(|model| make(&model))
            .map_err(|error| blame_flags(error).context(path.display().to_string()))
    }

    fn has_rules(&self) -> bool {
        !(self.forbid.is_empty() && self.require.is_empty())
    }

    fn filter(&self) -> Filter {
        if !self.no_filter && !self.has_rules() {
            return Filter::default();
        }
        let forbidding = self.forbid.iter().fold(Filter::none(), |all, rule| all.forbid(rule));
        self.require.iter().fold(forbidding, |all, rule| all.require(rule))
    }
}

fn blame_flags(error: ModelError) -> anyhow::Error {
    match error {
        ModelError::Pattern { .. } | ModelError::FilterTooLarge(_) => {
            usage(format_args!("{error}; change --forbid or --require"))
        }
        _ => error.into(),
    }
}

/// Why words cannot be aligned, with the flag that helps.
pub(crate) fn explain(error: AlignError) -> String {
    let remedy = match error {
        AlignError::NotPermitted => " (see --forbid, --require and --substitute)",
        AlignError::TooLong { .. } => " (--max-length raises it)",
        AlignError::Search(SearchError::OverLimit(_)) => " (--max-nodes raises the limit)",
        _ => "",
    };
    format!("{error}{remedy}")
}
