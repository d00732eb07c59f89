//! Telling a table that has a set of words in each row from a list of pairs with further columns.
//!
//! `cat, cot, cut` and `cats, cat, n:pl` both have three cells. The first is a set. The second is a
//! pair with its tags, and it would make no sense to align the tags as a word. Tags and headers are
//! known by the same judgements as when the table is read as a list.

use crate::list::grid::{MAX_SAMPLE_COLUMNS, sample_runs};
use crate::list::judge::headings::HEADER_ROWS;
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;
use crate::list::judge::statistics::{HALF, count_distinct, share};
use crate::list::judge::tags::{holds_tags_and_no_forms, is_tag_beside};
use crate::list::{CellRow, Cells, Columns};

/// A table of sets has at least so many columns of words. Two are a pair.
const MIN_COLUMNS_OF_WORDS: usize = 3;

/// The column after a pair, where a list has its tags, counts or glosses.
const THIRD_COLUMN: usize = 2;

/// A table is a list of pairs if only one row in so many has a third cell, which is then a remark.
/// The number is set by hand, and leaves room for cognate sets of which most have two words.
const ROWS_PER_STRAY_THIRD_CELL: usize = 10;

/// A third column repeats if one of the first two has over so many times as many different cells.
/// The ratio is set by hand, well above one, because the words of sets repeat a little too. A lemma
/// or gloss that stands beside five forms still counts as repeating.
const MAX_VARIETY_RATIO: usize = 4;

/// Tags that are written like words are recognised only in at least so many rows. Their one sign is
/// that they recur, and a few sets may share a word by chance. The number is set by hand.
const MIN_ROWS_OF_PLAIN_TAGS: usize = 5;

/// What a column holds, as far as sets are concerned.
#[derive(Clone, Copy, PartialEq)]
enum SetColumn {
    Words,
    Tags,
    /// It has ids, counts or signs such as `_`, which have no letters.
    Figures,
}

/// Whether each row of `table` is a set of words. If not, the table is a list of pairs.
pub fn has_a_set_in_each_row(table: &Cells) -> bool {
    let mut top = table.rows.iter().take(HEADER_ROWS);
    if top.any(|row| Columns::from_header(&row.cells).is_some()) {
        return false;
    }
    let long_rows: Vec<&CellRow> = table
        .rows
        .iter()
        .filter(|row| row.cells.len() > THIRD_COLUMN)
        .collect();
    if ROWS_PER_STRAY_THIRD_CELL * long_rows.len() <= table.rows.len() {
        return false;
    }
    if third_column_repeats(&long_rows) {
        return false;
    }
    let columns = judge_columns(&long_rows);
    let word_columns = columns.iter().filter(|&&held| held == SetColumn::Words);
    word_columns.count() >= MIN_COLUMNS_OF_WORDS
        && columns[THIRD_COLUMN] == SetColumn::Words
        && !columns.contains(&SetColumn::Tags)
}

fn third_column_repeats(rows: &[&CellRow]) -> bool {
    let pair_variety = variety(rows, 0).max(variety(rows, 1));
    MAX_VARIETY_RATIO * variety(rows, THIRD_COLUMN) < pair_variety
}

/// How many different cells `column` has.
fn variety(rows: &[&CellRow], column: usize) -> usize {
    count_distinct(rows.iter().map(|row| row.cell(column)))
}

/// What each column holds, told from a sample of the `rows`.
fn judge_columns(rows: &[&CellRow]) -> Vec<SetColumn> {
    let sample = sample_runs(rows.len()).flat_map(|run| &rows[run]);
    let profile = Profile::new(sample.copied().collect());
    let width = profile.width().min(MAX_SAMPLE_COLUMNS);
    let word_column = likeliest_word_column(&profile, width);
    (0..width)
        .map(|column| judge_column(&profile, column, word_column))
        .collect()
}

/// The column beside which the others are judged: the leftmost with the most different words. Codes
/// such as `V;PST` count only if no column has anything better, as in a table that is all in
/// capitals.
fn likeliest_word_column(profile: &Profile<'_>, width: usize) -> usize {
    // Of equals, `max_by_key` gives the last, so the search runs from the right.
    let likeliest = (0..width).rev().max_by_key(|&column| {
        let kind = profile.kind(column);
        let has_letters = !matches!(kind, CellKind::Empty | CellKind::Number);
        let is_no_code = kind != CellKind::Code;
        (has_letters, is_no_code, profile.distinct(column))
    });
    likeliest.unwrap_or(0)
}

fn judge_column(profile: &Profile<'_>, column: usize, word_column: usize) -> SetColumn {
    let cells: Vec<(&str, &str)> = profile.cell_pairs(column, word_column).collect();
    let written_as_tags = share(&cells, |&(cell, word)| is_tag_beside(cell, word));
    let figures = share(&cells, |&(cell, word)| is_figure_beside(cell, word));
    if written_as_tags >= HALF || holds_plain_tags(profile, column, word_column) {
        SetColumn::Tags
    } else if written_as_tags + figures >= HALF {
        // A list may have a dash wherever a pair has no tags.
        SetColumn::Figures
    } else {
        SetColumn::Words
    }
}

/// Whether most rows have a tag in `column` that is written like a word, as `past` is.
fn holds_plain_tags(profile: &Profile<'_>, column: usize, word_column: usize) -> bool {
    // Codes are left out. Any short column of them would pass for tags, though it may hold words in
    // capitals.
    profile.kind(column) != CellKind::Code
        && profile.filled(column) >= MIN_ROWS_OF_PLAIN_TAGS
        && profile.fullness(column) >= HALF
        && holds_tags_and_no_forms(profile, column, word_column)
}

/// Whether `cell` has something but no letter, unlike the `word` in its row.
fn is_figure_beside(cell: &str, word: &str) -> bool {
    !cell.is_empty() && !cell.contains(char::is_alphabetic) && word.contains(char::is_alphabetic)
}
