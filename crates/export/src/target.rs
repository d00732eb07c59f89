//! The tools and formats that can be written for.

use std::path::{Path, PathBuf};

/// The tool or format that an export is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// AT&T text with the lemma first, since `flookup` reads the second side.
    Foma,
    /// AT&T text with `@_SPACE_@` for a space.
    Hfst,
    /// AT&T text with `<eps>` and `<space>`, and a symbol table.
    OpenFst,
    /// AT&T text for `lt-comp -H`, with tags as `<N>`.
    #[doc(alias = "Apertium")]
    Lttoolbox,
    /// A lexicon of aligned `lemma:inflected` entries.
    Lexc,
    /// A Graphviz drawing.
    Dot,
    /// The pairs in code point order, without a header.
    Tsv,
    /// A table for spreadsheets, with the header `inflected,lemma,tags` and any counts.
    Csv,
    /// The same table as a workbook.
    Xlsx,
    /// A `.dict` file and its `.info`.
    #[doc(alias = "LanguageTool", alias = "Lucene")]
    Morfologik,
    /// Rules `form, form => lemma`, with one lemma for a form.
    #[doc(alias = "Elasticsearch", alias = "OpenSearch")]
    StemmerOverride,
    /// A JSON object with one lemma for a form.
    Spacy,
}

impl Target {
    /// All the targets.
    pub const ALL: &[Self] = &[
        Self::Foma,
        Self::Hfst,
        Self::OpenFst,
        Self::Lttoolbox,
        Self::Lexc,
        Self::Dot,
        Self::Tsv,
        Self::Csv,
        Self::Xlsx,
        Self::Morfologik,
        Self::StemmerOverride,
        Self::Spacy,
    ];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Foma => "foma",
            Self::Hfst => "hfst",
            Self::OpenFst => "openfst",
            Self::Lttoolbox => "lttoolbox",
            Self::Lexc => "lexc",
            Self::Dot => "dot",
            Self::Tsv => "tsv",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Morfologik => "morfologik",
            Self::StemmerOverride => "stemmer-override",
            Self::Spacy => "spacy",
        }
    }

    /// The target of a file that ends in `.att`, `.lexc` or `.dot`.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "att" => Some(Self::Foma),
            "lexc" => Some(Self::Lexc),
            "dot" => Some(Self::Dot),
            _ => None,
        }
    }

    /// The second file that the tool needs beside `path`: OpenFst's `FILE.syms`, or the `.info` of
    /// Morfologik's `.dict`.
    pub fn companion(self, path: &Path) -> Option<PathBuf> {
        match self {
            Self::OpenFst => Some(path.with_added_extension("syms")),
            Self::Morfologik => Some(path.with_extension("info")),
            _ => None,
        }
    }

    /// Whether the tool has weights, which can carry a dictionary's counts.
    pub fn is_weighted(self) -> bool {
        self.is_finite_state() && self != Self::Foma
    }

    /// Whether the tool compiles the export's symbols.
    pub(crate) fn is_finite_state(self) -> bool {
        matches!(
            self,
            Self::Foma | Self::Hfst | Self::OpenFst | Self::Lttoolbox | Self::Lexc
        )
    }
}
