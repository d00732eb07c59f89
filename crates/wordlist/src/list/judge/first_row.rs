//! Whether a first row that is read as data might be a header all the same.
//!
//! These signs are too weak to skip a row by, since `went, go` shows some of them too. They only
//! lead to a warning. A list of pairs asks [`pair_may_be_header`], and a table in which each row is
//! a set of words, such as `hand, hant, Hand`, asks [`set_may_be_header`].

use super::affinity::RELATED;
use super::header::{HeaderEvidence, MAX_SHARE_OF_FOREIGN_LOOK, MIN_WORDS_TO_COMPARE};
use super::headings::Heading;
use super::kind::{CellKind, has_latin_letter};
use super::profile::Profile;
use super::statistics::{HALF, share};
use crate::likeness::{Letters, are_alike};
use crate::list::{CellRow, Columns, Role, Roles};

/// A first pair is compared with so many rows below it.
const ROWS_BELOW_PAIR: usize = 64;

/// So many rows in order show that a list is sorted. Fewer might be so by accident.
const MIN_SORTED_ROWS: usize = 16;

/// A cell of fewer bytes is likelier to be a common irregular word, such as `was`, than a heading.
const MIN_HEADING_BYTES: usize = 4;

/// A first set is compared with so many rows below it.
const ROWS_BELOW_SET: usize = 1000;

/// A first row with capitals or digits is doubted if less than this share of the other rows have
/// them. That allows for the names among a list of common words.
const MAX_SHARE_OF_STYLED_SETS: f64 = 0.2;

/// A first row is doubted if its words are less alike than this fraction of the median row's. A
/// higher value would catch more headers, and doubt more irregular sets.
const MIN_FRACTION_OF_USUAL_LIKENESS: f64 = 0.6;

/// Whether `first`, which is read as a pair from these `columns`, may be a header. The rows `below`
/// it are in `profile` too.
pub(crate) fn pair_may_be_header(
    first: &CellRow,
    below: &[&CellRow],
    columns: Columns,
    profile: &Profile<'_>,
) -> bool {
    let form = first.cell(columns.inflected);
    let lemma = first.cell(columns.lemma);
    if form.is_empty() || lemma.is_empty() {
        return false;
    }
    if are_alike(form, lemma) || CellKind::of(lemma) == CellKind::Phones {
        return false;
    }
    if names_form_or_lemma(form) || names_form_or_lemma(lemma) {
        return true;
    }
    let below = &below[..below.len().min(ROWS_BELOW_PAIR)];
    let is_unlike_and_out_of_order = breaks_sorted_order(first, below)
        && may_be_heading(form)
        && may_be_heading(lemma)
        && profile.affinity(columns.inflected, columns.lemma) >= RELATED;
    is_unlike_and_out_of_order
        || is_in_other_script(first, below, columns.inflected)
        || is_in_other_script(first, below, columns.lemma)
}

fn names_form_or_lemma(cell: &str) -> bool {
    let heading = Heading::of(cell);
    heading.names_form() || heading.names_lemma()
}

fn may_be_heading(cell: &str) -> bool {
    CellKind::of(cell) == CellKind::Word && cell.len() >= MIN_HEADING_BYTES
}

/// Whether the rows `below` are sorted by their first cells, and `first` does not belong on top.
fn breaks_sorted_order(first: &CellRow, below: &[&CellRow]) -> bool {
    let keys: Vec<String> = below.iter().map(|row| row.sort_key()).collect();
    // Programs sort in slightly different orders, so `first` must sort after the second row below
    // it, and not just after the first.
    keys.len() >= MIN_SORTED_ROWS && keys.is_sorted() && first.sort_key() > keys[1]
}

/// Whether the cell of `first` is in another script than the rest of its `column`. In a list that
/// pairs `Москва` with `Moskva`, both headings are in one of the two scripts.
fn is_in_other_script(first: &CellRow, below: &[&CellRow], column: usize) -> bool {
    let cell = first.cell(column);
    let words: Vec<&str> = below
        .iter()
        .map(|row| row.cell(column))
        .filter(|word| word.contains(char::is_alphabetic))
        .collect();
    let is_latin = has_latin_letter(cell);
    let in_same_script = share(&words, |word| has_latin_letter(word) == is_latin);
    words.len() >= MIN_WORDS_TO_COMPARE
        && CellKind::of(cell) == CellKind::Word
        && in_same_script <= MAX_SHARE_OF_FOREIGN_LOOK
}

/// Whether `first`, which is read as a set of words, may be a header above the sets `below`. None
/// of the rows has an empty cell.
pub(crate) fn set_may_be_header(first: &CellRow, below: &[CellRow]) -> bool {
    let below = &below[..below.len().min(ROWS_BELOW_SET)];
    if below.is_empty() {
        return false;
    }
    is_header_of_wide_table(first, below)
        || (is_styled(first) && share(below, is_styled) < MAX_SHARE_OF_STYLED_SETS)
        || is_less_alike_than_usual(first, below)
}

/// Whether `first` would be skipped as a header if each row were a lemma and its forms.
fn is_header_of_wide_table(first: &CellRow, below: &[CellRow]) -> bool {
    let mut roles = Roles::default().with(0, Role::Lemma);
    for column in 1..first.cells.len() {
        roles.set(column, Role::Inflected);
    }
    let body = Profile::new(below.iter().collect());
    HeaderEvidence::of(first, &roles, &body).shows_header()
}

/// Whether most cells of a row have a capital or a digit, as `Dutch` and `word2` do.
fn is_styled(row: &CellRow) -> bool {
    let styled_cells = share(&row.cells, |cell| {
        cell.contains(|character: char| character.is_uppercase() || character.is_ascii_digit())
    });
    styled_cells > HALF
}

/// Whether the cells of `first` resemble each other much less than those of the median row. The
/// words of a set are alike, and headings seldom are.
fn is_less_alike_than_usual(first: &CellRow, below: &[CellRow]) -> bool {
    let Some(first_likeness) = likeness_of_neighbours(first) else {
        return false;
    };
    let mut likenesses: Vec<f64> = below.iter().filter_map(likeness_of_neighbours).collect();
    likenesses.sort_unstable_by(f64::total_cmp);
    let Some(median) = likenesses.get(likenesses.len() / 2) else {
        return false;
    };
    first_likeness < MIN_FRACTION_OF_USUAL_LIKENESS * median
}

/// The share of their letters that neighbouring cells have in common, from 0 to 1. Returns `None`
/// for a row of one cell, or without letters.
fn likeness_of_neighbours(row: &CellRow) -> Option<f64> {
    let words: Vec<Letters> = row.cells.iter().map(|cell| Letters::of(cell)).collect();
    let mut shared = 0;
    let mut total = 0;
    for neighbours in words.windows(2) {
        // A common letter stands in both words.
        shared += 2 * neighbours[0].in_common(&neighbours[1]);
        total += neighbours[0].count() + neighbours[1].count();
    }
    if total == 0 {
        return None;
    }
    Some(shared as f64 / total as f64)
}
