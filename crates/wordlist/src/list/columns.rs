//! Which column holds what, and the names that headers give them.

use std::str::FromStr;

/// Names in lower case without spaces or punctuation. Of two in one header, the earlier wins.
#[rustfmt::skip]
const INFLECTED_NAMES: &[&str] = &[
    "inflected", "inflectedform", "inflectedforms", "inflectedword", "wordform", "wordforms",
    "surfaceform", "fullform", "form", "forms", "surface", "token", "tokens", "inflection",
    "word", "words", "wortform", "vollform", "flexionsform", "formefléchie", "forme", "forma",
    "словоформа", "форма",
];
#[rustfmt::skip]
const LEMMA_NAMES: &[&str] = &[
    "lemma", "lemmas", "lemmata", "lemmaform", "baseform", "dictionaryform", "citationform",
    "canonicalform", "headword", "headwords", "lexeme", "baseword", "base", "stem", "root",
    "grundform", "lemme", "lema", "лемма",
];
#[rustfmt::skip]
const TAGS_NAMES: &[&str] = &[
    "tags", "tag", "features", "feats", "msd", "morphtags", "morphology",
];

/// The positions of a list's columns, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Columns {
    /// The inflected form.
    pub inflected: usize,
    /// The lemma.
    pub lemma: usize,
    /// The tags.
    pub tags: Option<usize>,
}

impl Columns {
    /// The inflected form at `first`, then the lemma.
    pub(super) fn starting_at(first: usize) -> Self {
        Self { inflected: first, lemma: first + 1, tags: None }
    }

    /// The columns of a row that names both the inflected form and the lemma.
    pub(super) fn from_header(cells: &[impl AsRef<str>]) -> Option<Self> {
        let names = Vec::from_iter(cells.iter().map(|cell| bare_name(cell.as_ref())));
        let find = |known: &[&str]| {
            let position = |known| names.iter().position(|name| name == known);
            known.iter().find_map(position)
        };
        Some(Self {
            inflected: find(INFLECTED_NAMES)?,
            lemma: find(LEMMA_NAMES)?,
            tags: find(TAGS_NAMES),
        })
    }

    /// 0 for the inflected form, 1 for the lemma, 2 for the tags; None for an ignored column.
    #[inline]
    pub(super) fn role(&self, column: usize) -> Option<usize> {
        if column == self.inflected {
            Some(0)
        } else if column == self.lemma {
            Some(1)
        } else {
            (Some(column) == self.tags).then_some(2)
        }
    }

    pub(super) fn last(&self) -> usize {
        self.inflected.max(self.lemma).max(self.tags.unwrap_or(0))
    }
}

/// What messages call the cell of each role.
pub(super) const ROLE_NAMES: [&str; 3] = ["inflected form", "lemma", "tags cell"];

/// A name without its case, punctuation or a remark in brackets.
fn bare_name(cell: &str) -> String {
    let name = cell.split(['(', '（']).next().unwrap_or(cell).chars();
    let letters = name.filter(|character| character.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

pub(super) fn names_a_word_column(cell: &str) -> bool {
    let name = bare_name(cell);
    INFLECTED_NAMES.contains(&&*name) || LEMMA_NAMES.contains(&&*name)
}

/// A list of column names that does not say where the pairs are.
#[derive(Debug, thiserror::Error)]
#[error("name inflected and lemma once each, tags at most once, and write - for a column to skip")]
#[non_exhaustive]
pub struct ColumnsError;

impl FromStr for Columns {
    type Err = ColumnsError;

    /// Reads names such as `lemma,-,inflected,tags`.
    fn from_str(names: &str) -> Result<Self, ColumnsError> {
        let names = Vec::from_iter(names.split(',').map(str::trim));
        let columns = Self::from_header(&names).ok_or(ColumnsError)?;
        let is_known =
            |(column, name): (usize, &&str)| *name == "-" || columns.role(column).is_some();
        let all_known = names.iter().enumerate().all(is_known);
        all_known.then_some(columns).ok_or(ColumnsError)
    }
}
