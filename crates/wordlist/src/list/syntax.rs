//! The names of the formats.

use std::fmt;
use std::str::FromStr;

/// The format of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "from")]
pub enum Syntax {
    /// CSV, TSV or a sheet. Asked for, it takes each cell as it stands, and the columns from a
    /// header that names both, else the form and then the lemma.
    Table,
    /// As `Table`, and tags follow the lemma: `walks`, `walk+V+3SG`.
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
    /// `walk -> walks, walked`.
    Arrows,
    /// `walks, walked => walk`.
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

/// Each format with its names, of which the first is the usual one, and a description.
const SYNTAXES: [(Syntax, &[&str], &str); 16] = [
    (Syntax::Table, &["table", "csv", "tsv"], "a table"),
    (Syntax::Tagged, &["tagged"], "forms with lemma+TAG"),
    (
        Syntax::Spaces,
        &["spaces", "freeling", "treetagger", "wordnet"],
        "space-separated rows",
    ),
    (
        Syntax::Phones,
        &["phones", "cmudict"],
        "words with their phones",
    ),
    (Syntax::UniMorph, &["unimorph"], "UniMorph"),
    (Syntax::Conllu, &["conllu", "conll-u", "conll"], "CoNLL-U"),
    (Syntax::Arrows, &["arrows"], "lemma -> forms"),
    (Syntax::Rules, &["rules"], "forms => lemma"),
    (Syntax::Dela, &["dela", "delaf", "unitex"], "DELA"),
    (
        Syntax::LtExpand,
        &["lt-expand", "apertium", "lttoolbox"],
        "the output of lt-expand",
    ),
    (
        Syntax::Hfst,
        &["hfst", "hfst-fst2strings"],
        "the output of hfst-fst2strings",
    ),
    (Syntax::Foma, &["foma"], "the output of foma's print pairs"),
    (Syntax::Json, &["json", "spacy"], "a JSON table"),
    (Syntax::JsonLines, &["jsonl"], "a table in JSON Lines"),
    (
        Syntax::Wiktextract,
        &["wiktextract", "kaikki"],
        "Wiktextract's JSON Lines",
    ),
    (Syntax::Dictionary, &["ntv"], "an ntvit dictionary"),
];

impl Syntax {
    /// Every value.
    pub const ALL: &[Self] = &{
        let (mut all, mut index) = ([Self::Table; SYNTAXES.len()], 0);
        while index < all.len() {
            all[index] = SYNTAXES[index].0;
            assert!(
                all[index] as usize == index,
                "SYNTAXES is indexed by variant"
            );
            index += 1;
        }
        all
    };

    /// Its name in lower case, which [`str::parse`] takes.
    pub fn name(self) -> &'static str {
        SYNTAXES[self as usize].1[0]
    }

    /// Whether a list's cells are taken as they stand when this format is asked for.
    pub(super) fn is_literal(self) -> bool {
        matches!(self, Self::Table | Self::Tagged | Self::Foma)
    }

    /// Whether the format is a table whose cells may be a workbook's.
    pub(super) fn is_delimited(self) -> bool {
        self.is_literal() || self == Self::UniMorph
    }
}

/// A description for a user.
impl fmt::Display for Syntax {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(SYNTAXES[*self as usize].2)
    }
}

/// A name that no format has.
#[derive(Debug, thiserror::Error)]
#[error("unknown format; the formats are {}", SYNTAXES.map(|(_, names, _)| names[0]).join(", "))]
#[non_exhaustive]
pub struct UnknownSyntax;

impl FromStr for Syntax {
    type Err = UnknownSyntax;

    fn from_str(name: &str) -> Result<Self, UnknownSyntax> {
        let name = name.to_ascii_lowercase();
        let known = SYNTAXES
            .iter()
            .find(|(_, names, _)| names.contains(&&*name));
        known.map(|&(syntax, ..)| syntax).ok_or(UnknownSyntax)
    }
}
