//! What each column of a sample holds, and how alike two of its columns are.
//!
//! A *profile* is the sampled rows of a table below its header, seen column by column. It reduces
//! each cell to one plain *word*, so that `dreamed/dreamt`, `dreamed+V+PST` and `has dreamed` can
//! all be compared with `dream`. A table may have a thousand columns, so nothing is worked out
//! until it is asked for.

use std::cell::{OnceCell, RefCell};

use ntvit_text::tags;
use rustc_hash::{FxHashMap, FxHashSet};

use super::affinity::affinity;
use super::kind::CellKind;
use super::statistics::{count_distinct, share, spread_evenly};
use crate::list::CellRow;
use crate::list::plan::{first_variant, may_have_marks};

/// A column's kind, and whether its words follow *particles* such as `to` or `der`, are judged from
/// so many cells. That is enough for the coarse shares below, and keeps a wide table quick.
const TELLING_CELLS: usize = 64;

/// For each kind, the share of a column's cells that must be of that kind. The first kind to reach
/// its share wins, and a column that reaches none holds words.
const MIN_SHARES_OF_KINDS: [(CellKind, f64); 5] = [
    // A sorted list of words starts with a run of numbers, so this share is the highest.
    (CellKind::Number, 0.8),
    // Many transcriptions have only plain letters, and many examples are short, so half is enough.
    (CellKind::Phones, 0.5),
    (CellKind::Sentence, 0.5),
    // Some words are abbreviations or have digits, so codes and keys need a clear majority.
    (CellKind::Code, 0.6),
    (CellKind::Key, 0.7),
];

/// A column has at most so many different particles, which allows for `der`, `die` and `das`.
const MAX_PARTICLES: usize = 4;

/// A particle stands before so many words on average. Rarer first words are parts of phrases.
const MIN_USES_PER_PARTICLE: usize = 3;

/// The rows of a sample below the header, and what has been worked out about their columns.
pub(crate) struct Profile<'a> {
    pub(crate) rows: Vec<&'a CellRow>,
    /// One for each column, and a last one that stands for all columns that no row reaches.
    columns: Vec<OnceCell<ColumnProfile<'a>>>,
    /// The affinity of each pair of columns that was asked for, with the left column first.
    affinities: RefCell<FxHashMap<(usize, usize), f64>>,
}

impl<'a> Profile<'a> {
    pub(crate) fn new(rows: Vec<&'a CellRow>) -> Self {
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        Self {
            rows,
            columns: (0..=width).map(|_| OnceCell::new()).collect(),
            affinities: RefCell::default(),
        }
    }

    /// How many cells the longest row has.
    pub(crate) fn width(&self) -> usize {
        self.columns.len() - 1
    }

    /// The median number of cells in a row.
    pub(crate) fn usual_width(&self) -> usize {
        let mut widths: Vec<usize> = self.rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let middle = widths.len().saturating_sub(1) / 2;
        widths.get(middle).copied().unwrap_or(0)
    }

    /// The number of empty columns to the left of the table.
    pub(crate) fn margin(&self) -> usize {
        // If no row has two cells, an empty first column is a missing word and no margin.
        if !self.rows.iter().any(|row| row.has_several_cells()) {
            return 0;
        }
        self.rows.iter().map(|row| row.indent()).min().unwrap_or(0)
    }

    /// The kind of text that `column` mostly has.
    pub(crate) fn kind(&self, column: usize) -> CellKind {
        self.column(column).kind
    }

    /// How many rows have a word in `column`.
    pub(crate) fn filled(&self, column: usize) -> usize {
        self.column(column).filled
    }

    /// The share of the rows that have a word in `column`.
    pub(crate) fn fullness(&self, column: usize) -> f64 {
        self.filled(column) as f64 / self.rows.len().max(1) as f64
    }

    /// How many different words `column` has.
    pub(crate) fn distinct(&self, column: usize) -> usize {
        count_distinct(self.words(column))
    }

    /// The words of `column`, from the rows that have one.
    pub(crate) fn words(&self, column: usize) -> impl Iterator<Item = &'a str> {
        let words = self.column(column).words.iter().copied();
        words.filter(|word| !word.is_empty())
    }

    /// The words of two columns, from the rows that have both.
    pub(crate) fn pairs(&self, first: usize, second: usize) -> Vec<(&'a str, &'a str)> {
        let first_words = &self.column(first).words;
        let second_words = &self.column(second).words;
        let mut pairs = Vec::new();
        for (&first_word, &second_word) in first_words.iter().zip(second_words) {
            if !first_word.is_empty() && !second_word.is_empty() {
                pairs.push((first_word, second_word));
            }
        }
        pairs
    }

    /// The cells of `column` as they stand, one for each row.
    pub(crate) fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    /// The cells of two columns as they stand, for each row.
    pub(crate) fn cell_pairs(
        &self,
        first: usize,
        second: usize,
    ) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.cells(first).zip(self.cells(second))
    }

    /// From 0 to 1, how much more alike the words of two columns are than chance has it.
    pub(crate) fn affinity(&self, first: usize, second: usize) -> f64 {
        let left = first.min(second);
        let right = first.max(second);
        let mut affinities = self.affinities.borrow_mut();
        let entry = affinities.entry((left, right));
        *entry.or_insert_with(|| affinity(&self.pairs(left, right)))
    }

    fn column(&self, column: usize) -> &ColumnProfile<'a> {
        let slot = &self.columns[column.min(self.width())];
        slot.get_or_init(|| {
            let cells: Vec<&str> = self.cells(column).collect();
            ColumnProfile::new(&cells)
        })
    }
}

/// What is known of one column.
struct ColumnProfile<'a> {
    /// The word of each row. It is empty if the cell is empty, or has only a sign such as `-` or
    /// `=`.
    words: Vec<&'a str>,
    /// How many of the words are not empty.
    filled: usize,
    kind: CellKind,
}

impl<'a> ColumnProfile<'a> {
    fn new(cells: &[&'a str]) -> Self {
        let mut words: Vec<&str> = cells.iter().map(|cell| first_word(cell)).collect();
        drop_particles(&mut words);
        let mut filled_cells = Vec::new();
        for (&cell, word) in cells.iter().zip(&words) {
            if !word.is_empty() {
                filled_cells.push(cell);
            }
        }
        Self {
            words,
            filled: filled_cells.len(),
            kind: usual_kind(&filled_cells),
        }
    }
}

/// The kind of a column that has these cells, none of which is empty.
fn usual_kind(cells: &[&str]) -> CellKind {
    if cells.is_empty() {
        return CellKind::Empty;
    }
    let kinds: Vec<CellKind> = spread_evenly(cells, TELLING_CELLS)
        .map(|cell| CellKind::of(without_tags(cell)))
        .collect();
    for (kind, min_share) in MIN_SHARES_OF_KINDS {
        if share(&kinds, |&other| other == kind) >= min_share {
            return kind;
        }
    }
    CellKind::Word
}

/// The first word that a cell lists, without its tags. It is empty if the cell has only signs.
fn first_word(cell: &str) -> &str {
    if !may_have_marks(cell) {
        return cell;
    }
    let word = first_variant(without_tags(cell));
    if word.contains(char::is_alphanumeric) {
        word
    } else {
        ""
    }
}

/// `walk` for `walk+V`. A cell that starts with the plus sign stays whole.
fn without_tags(cell: &str) -> &str {
    match cell.split_once(tags::MARK) {
        Some((word, _)) if !word.is_empty() => word,
        _ => cell,
    }
}

/// Drops `to`, `der` or `hat` from a column in which most words come after one of a few such
/// particles. They would make the words of all rows alike.
fn drop_particles(words: &mut [&str]) {
    let telling_words = &words[..words.len().min(TELLING_CELLS)];
    let mut particles = FxHashSet::default();
    let mut uses = 0;
    for word in telling_words {
        if let Some((particle, _)) = word.split_once(' ') {
            particles.insert(particle);
            uses += 1;
        }
    }
    let are_usual = 2 * uses > telling_words.len();
    let are_few = particles.len() <= MAX_PARTICLES.min(uses / MIN_USES_PER_PARTICLE);
    if !are_usual || !are_few {
        return;
    }
    for word in words {
        if let Some((particle, rest)) = word.split_once(' ')
            && particles.contains(particle)
        {
            *word = rest;
        }
    }
}
