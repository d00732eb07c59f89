//! The formats that a list can be in, and their names.
//!
//! The names are those that `--from` takes. Tables are read by `delimited` and `workbook`, and each
//! of the other formats by its file in `formats`.

use std::fmt;
use std::str::FromStr;

/// The format of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "from")]
pub enum Syntax {
    /// CSV, TSV or a sheet. When this is asked for, each cell is taken as it stands. The form and
    /// the lemma are then in the columns that a header names, or else in the first two.
    Table,
    /// A table in which tags follow the lemma: `walks`, `walk+V+3SG`.
    Tagged,
    /// A table with spaces between its cells, whose rows may have several analyses.
    #[doc(alias("FreeLing", "TreeTagger", "WordNet"))]
    Spaces,
    /// A word and its phones, with spaces between them all.
    #[doc(alias = "CMUdict")]
    Phones,
    /// Lemma, form and tags, with tabs between them.
    UniMorph,
    /// A treebank of Universal Dependencies.
    Conllu,
    /// A lemma that points to its forms: `walk -> walks, walked`.
    Arrows,
    /// Forms that point to their lemma: `walks, walked => walk`.
    Rules,
    /// Unitex's `walks,walk.V:P3s`.
    Dela,
    /// The output of `lt-expand`.
    #[doc(alias("Apertium", "lttoolbox"))]
    LtExpand,
    /// The output of `hfst-fst2strings`.
    Hfst,
    /// The output of foma's `print pairs`.
    Foma,
    /// One JSON object or array, such as a lookup table of spaCy's.
    #[doc(alias = "spaCy")]
    Json,
    /// A table with a JSON object for each row.
    JsonLines,
    /// Wiktionary's entries as JSON Lines.
    #[doc(alias = "kaikki")]
    Wiktextract,
    /// An ntvit dictionary. The package `ntvit` reads it; this crate does not.
    Dictionary,
}

impl Syntax {
    /// All the formats.
    pub const ALL: &[Self] = &[
        Self::Table,
        Self::Tagged,
        Self::Spaces,
        Self::Phones,
        Self::UniMorph,
        Self::Conllu,
        Self::Arrows,
        Self::Rules,
        Self::Dela,
        Self::LtExpand,
        Self::Hfst,
        Self::Foma,
        Self::Json,
        Self::JsonLines,
        Self::Wiktextract,
        Self::Dictionary,
    ];

    /// Its name in lower case, which [`str::parse`] takes.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// All the names that are taken for it. The first is the usual one.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Table => &["table", "csv", "tsv"],
            Self::Tagged => &["tagged"],
            Self::Spaces => &["spaces", "freeling", "treetagger", "wordnet"],
            Self::Phones => &["phones", "cmudict"],
            Self::UniMorph => &["unimorph"],
            Self::Conllu => &["conllu", "conll-u", "conll"],
            Self::Arrows => &["arrows"],
            Self::Rules => &["rules"],
            Self::Dela => &["dela", "delaf", "unitex"],
            Self::LtExpand => &["lt-expand", "apertium", "lttoolbox"],
            Self::Hfst => &["hfst", "hfst-fst2strings"],
            Self::Foma => &["foma"],
            Self::Json => &["json", "spacy"],
            Self::JsonLines => &["jsonl"],
            Self::Wiktextract => &["wiktextract", "kaikki"],
            Self::Dictionary => &["ntv"],
        }
    }

    /// Whether a list's cells are taken as they stand when this format is asked for.
    pub(super) fn is_literal(self) -> bool {
        matches!(self, Self::Table | Self::Tagged | Self::Foma)
    }

    /// Whether the format is a table with delimiters, whose cells may also be those of a sheet.
    pub(super) fn is_delimited(self) -> bool {
        self.is_literal() || self == Self::UniMorph
    }
}

/// Writes what a message calls the format.
impl fmt::Display for Syntax {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Table => "a table",
            Self::Tagged => "forms with lemma+TAG",
            Self::Spaces => "space-separated rows",
            Self::Phones => "words with their phones",
            Self::UniMorph => "UniMorph",
            Self::Conllu => "CoNLL-U",
            Self::Arrows => "lemma -> forms",
            Self::Rules => "forms => lemma",
            Self::Dela => "DELA",
            Self::LtExpand => "the output of lt-expand",
            Self::Hfst => "the output of hfst-fst2strings",
            Self::Foma => "the output of foma's print pairs",
            Self::Json => "a JSON table",
            Self::JsonLines => "a table in JSON Lines",
            Self::Wiktextract => "Wiktextract's JSON Lines",
            Self::Dictionary => "an ntvit dictionary",
        })
    }
}

/// A name that no format has.
#[derive(Debug, thiserror::Error)]
#[error("unknown format; the formats are {}", usual_names().join(", "))]
#[non_exhaustive]
pub struct UnknownSyntax;

fn usual_names() -> Vec<&'static str> {
    Syntax::ALL.iter().map(|syntax| syntax.name()).collect()
}

impl FromStr for Syntax {
    type Err = UnknownSyntax;

    /// Takes any name of a format, in any letter case.
    fn from_str(name: &str) -> Result<Self, UnknownSyntax> {
        let name = name.to_ascii_lowercase();
        for &syntax in Self::ALL {
            if syntax.names().contains(&name.as_str()) {
                return Ok(syntax);
            }
        }
        Err(UnknownSyntax)
    }
}
