//! Whether a column, a cell or the end of a cell holds grammatical tags.
//!
//! | the tags stand | example | asked by |
//! |---|---|---|
//! | in a column | `past`, `present`, `past`, … | [`holds_tags`], [`holds_tags_and_no_forms`] |
//! | in a cell | `n:pl` beside `cats` | [`is_tag_beside`] |
//! | after a lemma | `cat+N+PL` | [`TaggedLemma`] |
//!
//! The main sign of a column of tags is that they come from a small set, and *recur*: the same tag
//! stands beside different words. A gloss repeats too, but only within the rows of its lemma.

use ntvit_text::ipa;
use ntvit_text::stem::common_prefix;
use ntvit_text::tags::{MARK, SEPARATORS, Tags};
use rustc_hash::FxHashMap;

use super::kind::{CellKind, has_tag_punctuation, is_in_capitals};
use super::profile::Profile;
use super::statistics::{count_distinct, share};
use crate::likeness::are_alike;

/// The share of a column's codes that must recur. It is low because a code such as `V;PST` already
/// looks like tags, and need only be told from an id or a word in capitals.
const MIN_RECURRING_CODES: f64 = 0.3;

/// The share that must recur in a column of plain words such as `past`, where that is the only
/// sign.
const MIN_RECURRING_WORDS: f64 = 0.7;

/// In a column of at most so many cells, each code may well occur only once, so codes need not
/// recur.
const FEW_ROWS: usize = 20;

/// With so few different words beside them, tags have hardly any chance to recur.
const FEW_WORDS: usize = 2;

/// So many different tags are a small set however short the list is: about one tag for each part
/// of speech.
const SMALL_TAG_SET: usize = 12;

/// A larger set is still small if the list has so many rows for each tag.
const MIN_ROWS_PER_TAG: usize = 3;

/// A column tells the rows of a lemma apart if it has so many values for each lemma on average:
/// halfway from one, which would tell nothing, to two.
const MIN_VALUES_PER_LEMMA: f64 = 1.5;

/// Tags have less affinity than this with the words beside them. *Affinity* is the share of rows
/// whose two words are alike, beyond chance. The limit is well below the affinity of forms, so that
/// a column of irregular forms is not taken for tags.
const MAX_AFFINITY_OF_TAGS: f64 = 0.3;

/// A part of a form is sought without regard to case only if it has at least so many bytes. Shorter
/// tags such as `N` and `PL` would be found in too many words.
const MIN_BYTES_IN_ANY_CASE: usize = 3;

/// Whether `column` holds tags for the words in `word_column`.
pub(crate) fn holds_tags(profile: &Profile<'_>, column: usize, word_column: usize) -> bool {
    let kind = profile.kind(column);
    if !kind.may_be_words_or_tags() {
        return false;
    }
    let recurrence = Recurrence::of(profile, column, word_column);
    let has_few_words = profile.distinct(word_column) <= FEW_WORDS;
    if kind == CellKind::Code {
        return recurrence.share >= MIN_RECURRING_CODES
            || recurrence.cells <= FEW_ROWS
            || has_few_words;
    }
    let small_set = SMALL_TAG_SET.max(recurrence.cells / MIN_ROWS_PER_TAG);
    if recurrence.distinct_tags > small_set {
        return false;
    }
    recurrence.share >= MIN_RECURRING_WORDS
        || (has_few_words && varies_within_lemma(profile, column, word_column))
}

/// Like [`holds_tags`], for a column that might also hold forms of the words in `word_column`.
pub(crate) fn holds_tags_and_no_forms(
    profile: &Profile<'_>,
    column: usize,
    word_column: usize,
) -> bool {
    column != word_column
        && profile.affinity(column, word_column) < MAX_AFFINITY_OF_TAGS
        && holds_tags(profile, column, word_column)
}

/// Whether `column` tells apart the rows of one lemma, as a tense does and an auxiliary does not.
pub(crate) fn varies_within_lemma(profile: &Profile<'_>, column: usize, lemma: usize) -> bool {
    let values = count_distinct(profile.cell_pairs(lemma, column));
    values as f64 >= MIN_VALUES_PER_LEMMA * profile.distinct(lemma) as f64
}

/// Whether one cell is written as tags are, and unlike the `word` in its row. Capitals are no sign
/// of a tag if the word is in capitals too.
pub(crate) fn is_tag_beside(cell: &str, word: &str) -> bool {
    let is_set_apart = (is_punctuated_like_tags(cell) && !has_tag_punctuation(word))
        || (is_in_capitals(cell) && !is_in_capitals(word));
    // Transcriptions in ASCII have colons and capitals too: `ha:nt` and `hEnT` beside `hand`.
    let may_be_transcription = cell.contains(char::is_lowercase) && !cell.contains(SEPARATORS);
    is_set_apart && !(may_be_transcription && are_alike(cell, word))
}

/// Whether `cell` has the punctuation of tags. People also type a colon for the length of a vowel,
/// as in `mu:k`, and such a colon does not count.
fn is_punctuated_like_tags(cell: &str) -> bool {
    let mut without_length_marks = String::new();
    for character in cell.chars() {
        let is_length_mark = character == ':' && without_length_marks.ends_with(ipa::is_vowel);
        if !is_length_mark {
            without_length_marks.push(character);
        }
    }
    has_tag_punctuation(&without_length_marks)
}

/// How the would-be tags of a column recur.
struct Recurrence {
    /// How many cells of the column are not empty.
    cells: usize,
    /// How many different tags they have. `V;PST` has two.
    distinct_tags: usize,
    /// The share of those cells in which every tag recurs.
    share: f64,
}

/// Where one tag has been seen.
struct TagUse<'a> {
    /// The word beside which it stood first.
    first_word: &'a str,
    /// It stood beside another word too.
    recurs: bool,
}

impl Recurrence {
    fn of(profile: &Profile<'_>, column: usize, word_column: usize) -> Self {
        let mut cells = Vec::new();
        let mut uses: FxHashMap<&str, TagUse<'_>> = FxHashMap::default();
        for (cell, word) in profile.cell_pairs(column, word_column) {
            if !cell.is_empty() {
                cells.push(cell);
            }
            for tag in possible_tags(cell) {
                let tag_use = uses.entry(tag).or_insert(TagUse {
                    first_word: word,
                    recurs: false,
                });
                tag_use.recurs |= tag_use.first_word != word;
            }
        }
        Self {
            cells: cells.len(),
            distinct_tags: uses.len(),
            share: share(cells, |cell| {
                possible_tags(cell).all(|tag| uses[tag].recurs)
            }),
        }
    }
}

/// The runs of letters and digits in a cell. The list's separator of tags is not known, so any
/// other character separates them.
fn possible_tags(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(|character: char| !character.is_alphanumeric())
        .filter(|part| !part.is_empty())
}

/// A cell such as `walk+V+3SG`, cut where its tags would start. It may also be a word cut into its
/// parts, as `Haus+Tür` and `walk+ed` are; the methods tell the two apart.
#[derive(Clone, Copy)]
pub(crate) struct TaggedLemma<'a> {
    /// What comes before the tags: `walk`.
    pub(crate) lemma: &'a str,
    /// The tags with their marks: `+V+3SG`.
    pub(crate) tags: &'a str,
}

impl<'a> TaggedLemma<'a> {
    /// Cuts `cell` at the first plus sign that may start a tag, if it has one. A plus that the
    /// `form` has too is a letter, as in `C++`, and so is one beside a space.
    pub(crate) fn split(form: &str, cell: &'a str) -> Option<Self> {
        const PLUS: u8 = MARK as u8;
        let bytes = cell.as_bytes();
        // Neither the lemma nor the first tag may be empty.
        let earliest = common_prefix(form.as_bytes(), bytes).max(1);
        for offset in earliest..bytes.len().saturating_sub(1) {
            let starts_tag = bytes[offset] == PLUS
                && bytes[offset - 1] != b' '
                && !matches!(bytes[offset + 1], PLUS | b' ');
            if starts_tag {
                let (lemma, tags) = cell.split_at(offset);
                return Some(Self { lemma, tags });
            }
        }
        None
    }

    pub(crate) fn first_tag(self) -> &'a str {
        Tags::attached(self.tags).part_of_speech()
    }

    fn last_tag(self) -> &'a str {
        Tags::attached(self.tags).last().unwrap_or("")
    }

    /// Whether the first tag is really a part of `form`, as `Tür` is of `Haustüren`.
    pub(crate) fn first_tag_is_in(self, form: &str) -> bool {
        let tag = self.first_tag();
        form.contains(tag) || contains_in_any_case(form, tag)
    }

    /// Whether the last tag is really the suffix of `form`, as `ed` is of `walked`.
    pub(crate) fn last_tag_ends(self, form: &str) -> bool {
        form.ends_with(self.last_tag())
    }

    /// Whether the last tag is the suffix of `form`, or a longer part anywhere in it.
    pub(crate) fn last_tag_is_in(self, form: &str) -> bool {
        self.last_tag_ends(form) || contains_in_any_case(form, self.last_tag())
    }
}

fn contains_in_any_case(form: &str, part: &str) -> bool {
    part.len() >= MIN_BYTES_IN_ANY_CASE && form.to_lowercase().contains(&part.to_lowercase())
}
