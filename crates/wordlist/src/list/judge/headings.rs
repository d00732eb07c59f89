//! What a heading says of its column, and whether a row is a header by the names in it.
//!
//! A *heading* is one cell of a header, such as `Base form`. A few names are *sure*: a row that has
//! one for the forms and one for the lemmas is a header, whatever stands below it
//! ([`Columns::from_header`]). The many others are hints for inference ([`Heading`]).

use super::names::{self, Names};
use crate::list::{Columns, Role};

/// How many of the first rows may be the header. That leaves room for a title and some remarks.
pub(crate) const HEADER_ROWS: usize = 10;

/// A longer cell is running text, and a known word in it is no sign of a heading.
const MAX_HEADING_BYTES: usize = 120;

/// The meaning of each name that may be a whole heading. The first list that has the name wins, so
/// `stem` is a stem although it is a sure name of the lemma too.
const WHOLE_HEADINGS: [(Names, Heading); 13] = [
    (names::STEM, Heading::Stem),
    (names::WORD, Heading::Word),
    (names::LEMMA, Heading::Lemma),
    (names::MORE_LEMMA, Heading::Lemma),
    (names::INFINITIVE, Heading::Infinitive),
    (names::INFLECTED, Heading::Inflected),
    (names::MORE_INFLECTED, Heading::Inflected),
    (names::TAGS, Heading::Tags),
    (names::MORE_TAGS, Heading::Tags),
    (names::COUNT, Heading::Count),
    (names::CITED, Heading::Cited),
    (names::CATEGORY, Heading::Category),
    (names::LANGUAGE, Heading::Language { is_alone: true }),
];

impl Role {
    /// The role that a heading gives its column beyond doubt: inflected forms for `Word form`,
    /// lemmas for `headword`, or tags for `feats`. Letter case, punctuation and a remark in
    /// brackets do not count.
    ///
    /// ```
    /// # use ntvit_wordlist::list::Role;
    /// assert_eq!(Role::of_heading("Base form (English)"), Some(Role::Lemma));
    /// assert_eq!(Role::of_heading("past"), None);
    /// ```
    pub fn of_heading(heading: &str) -> Option<Self> {
        let name = bare_name(heading);
        if names::INFLECTED.contains(&name) {
            Some(Self::Inflected)
        } else if names::LEMMA.contains(&name) {
            Some(Self::Lemma)
        } else if names::TAGS.contains(&name) {
            Some(Self::Tags)
        } else {
            None
        }
    }
}

impl Columns {
    /// The columns of a row that names both the inflected form and the lemma, as
    /// [`Role::of_heading`] knows them. Such a row is a header.
    ///
    /// ```
    /// # use ntvit_wordlist::list::Columns;
    /// let columns = Columns::from_header(&["No", "Lemma", "Word form"]).unwrap();
    /// assert_eq!((columns.inflected, columns.lemma), (2, 1));
    /// assert_eq!(Columns::from_header(&["walks", "walk"]), None);
    /// ```
    pub fn from_header(cells: &[impl AsRef<str>]) -> Option<Self> {
        let bare_cells: Vec<String> = cells.iter().map(|cell| bare_name(cell.as_ref())).collect();
        Some(Self {
            lemma: column_named(&bare_cells, names::LEMMA)?,
            inflected: column_named(&bare_cells, names::INFLECTED)?,
            tags: column_named(&bare_cells, names::TAGS),
        })
    }
}

/// The column that has one of `names`, which are tried in their order. So `form` wins over `word`,
/// wherever each stands.
fn column_named(bare_cells: &[String], names: Names) -> Option<usize> {
    names
        .iter()
        .find_map(|name| bare_cells.iter().position(|cell| cell == name))
}

/// What a heading suggests about its column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Heading {
    /// It names the lemma: `headword`.
    Lemma,
    /// It names the infinitive, which is the lemma unless another column is.
    Infinitive,
    /// One of its words names the lemma: `verb base`.
    LemmaInPart,
    /// It names a stem, which may serve as the lemma and is never a form.
    Stem,
    /// It names the inflected form: `word form`.
    Inflected,
    /// It says only `word`. That means the form in a list of pairs, and the lemma in a table with a
    /// column for each form.
    Word,
    /// It names the citation form in a table of paradigms: `verb` or `singular`.
    Cited,
    /// It names the tags: `features`.
    Tags,
    /// It names a grammatical category, whose values are tags: `tense`.
    Category,
    /// It names how often a pair occurs: `frequency`.
    Count,
    /// It names something that is no part of a pair: `translation` or `id`.
    LeftOut,
    /// It names a language, alone as in `German` or among other words as in `German plural`.
    Language { is_alone: bool },
    /// It names a cell of a paradigm: `past` or `3sg`.
    Grammar,
    /// It has no name that is known.
    Unknown,
}

impl Heading {
    /// What `cell` suggests, if it is a heading.
    pub(crate) fn of(cell: &str) -> Self {
        if cell.len() > MAX_HEADING_BYTES {
            return Self::Unknown;
        }
        let name = bare_name(cell);
        // `form2` is a form too.
        let unnumbered = name.trim_matches(char::is_numeric);
        for (names, heading) in WHOLE_HEADINGS {
            if names.contains(unnumbered) || names.contains(&name) {
                return heading;
            }
        }
        Self::of_single_words(cell)
    }

    /// What the words of a heading suggest, when it is not known as a whole.
    fn of_single_words(cell: &str) -> Self {
        let lower_case = cell.to_lowercase();
        let words: Vec<&str> = lower_case
            .split(|character: char| !character.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        let terms = words.iter().filter(|word| is_grammar_term(word)).count();
        // `to + infinitive` is the lemma, but `perfect infinitive` is one of its forms.
        let is_plain_infinitive = has_any(&words, names::INFINITIVE) && terms == 1;
        if has_any(&words, names::LEFT_OUT) {
            Self::LeftOut
        } else if has_any(&words, names::LANGUAGE) {
            Self::Language { is_alone: false }
        } else if has_any(&words, names::LEMMA_IN_PART) || is_plain_infinitive {
            Self::LemmaInPart
        } else if terms > 0 {
            Self::Grammar
        } else {
            Self::Unknown
        }
    }

    /// Whether it names the lemma, or something that serves as one.
    pub(crate) fn names_lemma(self) -> bool {
        matches!(self, Self::Lemma | Self::Infinitive | Self::Stem)
    }

    /// Whether it names the form in a list of pairs.
    pub(crate) fn names_form(self) -> bool {
        matches!(self, Self::Inflected | Self::Word)
    }

    /// Whether it names tags or counts, which go with a pair but are not its words.
    pub(crate) fn names_tags_or_count(self) -> bool {
        matches!(self, Self::Tags | Self::Category | Self::Count)
    }

    /// Whether it names something that is not read at all, such as a remark or a translation.
    pub(crate) fn names_other_matter(self) -> bool {
        matches!(self, Self::LeftOut | Self::Language { .. })
    }
}

fn has_any(words: &[&str], names: Names) -> bool {
    words.iter().any(|word| names.contains(word))
}

/// Whether a word in lower case is a grammatical term, such as `participe` or `3sg`.
fn is_grammar_term(word: &str) -> bool {
    let without_person = word.trim_start_matches(['1', '2', '3']);
    let mut starts = names::GRAMMAR_STARTS.iter();
    starts.any(|start| word.starts_with(start))
        || names::GRAMMATICAL_NUMBER.contains(without_person)
}

/// A heading without its case, its punctuation or a remark in brackets: `baseform` for
/// `Base form (English)`.
pub(crate) fn bare_name(cell: &str) -> String {
    let name_end = cell.find(['(', '（']).unwrap_or(cell.len());
    cell[..name_end]
        .chars()
        .filter(|character| character.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Whether the two cells of a would-be pair are the headings of a form and a lemma, as `Word` and
/// `Lemma` are. This finds a header in the middle of a list.
pub(crate) fn are_headings_of_pair(form: &str, lemma: &str) -> bool {
    is_usual_lemma_name(lemma) && Heading::of(form).names_form()
}

/// Whether `cell` is one of the commonest names of the lemma column. This runs on every row of a
/// list, so it avoids the long lists in `names.rs`.
#[inline]
pub(crate) fn is_usual_lemma_name(cell: &str) -> bool {
    // Setting this bit makes an ASCII letter small, and turns the two bytes of both `л` and `Л`
    // into `\xf0\xbb`.
    const LOWER_CASE_BIT: u8 = 0x20;
    let &[first, second, ..] = cell.as_bytes() else {
        return false;
    };
    // The first two bytes rule out nearly all words.
    let start = [first | LOWER_CASE_BIT, second | LOWER_CASE_BIT];
    let starts_as_a_name = matches!(
        &start,
        b"le" | b"ba" | b"st" | b"ro" | b"he" | b"gr" | b"in" | b"\xf0\xbb"
    );
    starts_as_a_name && is_whole_usual_lemma_name(cell)
}

/// The slow half of [`is_usual_lemma_name`]. When a name is added here, its first two bytes must be
/// added to the quick test in that function.
#[cold]
fn is_whole_usual_lemma_name(cell: &str) -> bool {
    let names_of_this_length: &[&str] = match cell.len() {
        4 => &["base", "stem", "root", "lema"],
        5 => &["lemma", "lemme"],
        6 => &["lexeme", "lemmas"],
        8 => &["headword", "baseform"],
        9 => &["base form", "base_form", "grundform"],
        10 => &["infinitive", "лемма", "Лемма"],
        _ => &[],
    };
    names_of_this_length
        .iter()
        .any(|name| cell.eq_ignore_ascii_case(name))
}
