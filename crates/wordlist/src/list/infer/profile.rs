//! What kind of text each column of a sample has, and how two columns relate.

use std::cell::{OnceCell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::char::is_combining_mark;

use crate::list::CellRow;
use crate::list::likeness::{affinity, share};
use crate::list::plan::{first_variant, may_have_marks};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::list) enum Kind {
    Empty,
    /// Also dates and the like.
    Number,
    /// `K AE1 T`, `/kæt/` or `ˈkæt`.
    Phones,
    Sentence,
    /// `PST`, `V;PRS`, `subst:sg`, and also a word in capitals.
    Code,
    /// `walk_1`, `v12` or an address.
    Key,
    Word,
}

pub(in crate::list) fn kind_of(cell: &str) -> Kind {
    let (mut upper, mut lower, mut digits, mut others) = (0, 0, 0, 0);
    let (mut spaces, mut has_ipa, mut is_alphabet) = (0, false, true);
    for character in cell.chars() {
        match character {
            'a'..='z' => lower += 1,
            'A'..='Z' => upper += 1,
            '0'..='9' => digits += 1,
            ' ' => spaces += 1,
            '\0'..='\x7f' => {}
            _ if is_combining_mark(character) => {}
            _ if character.is_lowercase() => lower += 1,
            _ if character.is_uppercase() => upper += 1,
            _ => others += usize::from(character.is_alphabetic()),
        }
        // The letters that alphabets have borrowed do not count.
        has_ipa |= matches!(character, 'ɐ'..='ʯ' | 'ˈ' | 'ˌ' | 'ː')
            && !"əɛɔɓɗɖɣɨʉɩʊʋɲ".contains(character);
        is_alphabet &= matches!(character, '\0'..='\u{3ff}' | '\u{1d00}'..='\u{2e7f}');
    }
    let letters = upper + lower + others;
    let is_wrapped = |[open, close]: [char; 2]| {
        cell.len() > 2 && cell.starts_with(open) && cell.ends_with(close)
    };
    let is_segmented =
        is_alphabet && spaces > 0 && letters <= 2 * (spaces + 1) - usize::from(upper == 0);
    if letters + digits == 0 {
        Kind::Empty
    } else if letters == 0 {
        Kind::Number
    } else if has_ipa || is_segmented || is_wrapped(['/', '/']) || is_wrapped(['[', ']']) {
        Kind::Phones
    } else if spaces >= 4 && first_variant(cell).split(' ').count() >= 5
        || spaces >= 2 && cell.ends_with(['.', '!', '?'])
    {
        Kind::Sentence
    } else if upper > 0 && (lower + others == 0 || upper >= lower.max(2)) {
        Kind::Code
    } else if cell.contains("://") {
        Kind::Key
    } else if spaces == 0 && cell.contains([';', '|', '=', ':']) {
        Kind::Code
    } else if digits > 0 || cell.contains('_') {
        Kind::Key
    } else {
        Kind::Word
    }
}

/// The rows of a sample below the header. Nothing is worked out until it is asked for.
pub(super) struct Profile<'a> {
    pub(super) rows: Vec<&'a CellRow>,
    columns: Vec<OnceCell<Column<'a>>>,
    affinities: RefCell<FxHashMap<(usize, usize), f64>>,
}

struct Column<'a> {
    /// For each row, the cell's first word without its tags. Empty for a dash or `=`.
    words: Vec<&'a str>,
    filled: usize,
    kind: Kind,
}

impl<'a> Column<'a> {
    fn new(cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        const TELLING_CELLS: usize = 64;
        let untagged = |cell: &'a str| {
            cell.split_once('+')
                .map(|(word, _)| word)
                .filter(|word| !word.is_empty())
                .unwrap_or(cell)
        };
        let word = |cell: &'a str| {
            if !may_have_marks(cell) {
                return cell;
            }
            let word = first_variant(untagged(cell));
            if word.contains(char::is_alphanumeric) {
                word
            } else {
                ""
            }
        };
        let words = without_particles(cells.clone().map(word).collect());
        let filled = Vec::from_iter(cells.zip(&words).filter(|(_, word)| !word.is_empty()));
        let telling = filled
            .iter()
            .step_by(filled.len().div_ceil(TELLING_CELLS).max(1));
        let kinds = Vec::from_iter(telling.map(|(cell, _)| kind_of(untagged(cell))));
        // The least share of its cells by which a column is of each kind.
        let least = [
            (Kind::Number, 0.8),
            (Kind::Phones, 0.5),
            (Kind::Sentence, 0.5),
            (Kind::Code, 0.6),
            (Kind::Key, 0.7),
        ];
        let usual = least
            .into_iter()
            .find(|&(kind, least)| share(&kinds, |&other| other == kind) >= least);
        let kind = usual.map_or(
            if filled.is_empty() {
                Kind::Empty
            } else {
                Kind::Word
            },
            |(kind, _)| kind,
        );
        Self {
            filled: filled.len(),
            words,
            kind,
        }
    }
}

/// Drops `to`, `der` or `hat` from a column in which most words come after one of a few.
fn without_particles(words: Vec<&str>) -> Vec<&str> {
    let particles = Vec::from_iter(
        words
            .iter()
            .take(64)
            .filter_map(|word| Some(word.split_once(' ')?.0)),
    );
    let distinct = FxHashSet::from_iter(particles.iter().copied());
    if 2 * particles.len() <= words.len().min(64) || distinct.len() > (particles.len() / 3).min(4) {
        return words;
    }
    let rest = |word| str::split_once(word, ' ').filter(|(first, _)| distinct.contains(first));
    words
        .into_iter()
        .map(|word| rest(word).map_or(word, |(_, rest)| rest))
        .collect()
}

impl<'a> Profile<'a> {
    pub(super) fn new(rows: Vec<&'a CellRow>) -> Self {
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        // The last one stands for all that no row reaches.
        let columns = (0..=width).map(|_| OnceCell::new()).collect();
        Self {
            rows,
            columns,
            affinities: RefCell::default(),
        }
    }

    fn column(&self, column: usize) -> &Column<'a> {
        let cells = self.rows.iter().map(|row| row.cell(column));
        self.columns[column.min(self.width())].get_or_init(|| Column::new(cells))
    }

    pub(super) fn width(&self) -> usize {
        self.columns.len() - 1
    }

    pub(super) fn usual_width(&self) -> usize {
        let mut widths = Vec::from_iter(self.rows.iter().map(|row| row.cells.len()));
        widths.sort_unstable();
        widths
            .get(widths.len().saturating_sub(1) / 2)
            .copied()
            .unwrap_or(0)
    }

    /// The number of empty columns to the left of the table.
    pub(super) fn margin(&self) -> usize {
        let indent = |row: &&CellRow| row.cells.iter().take_while(|cell| cell.is_empty()).count();
        let is_table = self.rows.iter().any(|row| row.filled() >= 2);
        self.rows
            .iter()
            .map(indent)
            .min()
            .filter(|_| is_table)
            .unwrap_or(0)
    }

    pub(super) fn kind(&self, column: usize) -> Kind {
        self.column(column).kind
    }

    pub(super) fn filled(&self, column: usize) -> usize {
        self.column(column).filled
    }

    /// The share of the rows that have a word in `column`.
    pub(super) fn fullness(&self, column: usize) -> f64 {
        self.filled(column) as f64 / self.rows.len().max(1) as f64
    }

    pub(super) fn words(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.column(column)
            .words
            .iter()
            .copied()
            .filter(|word| !word.is_empty())
    }

    pub(super) fn distinct(&self, column: usize) -> usize {
        FxHashSet::from_iter(self.words(column)).len()
    }

    /// The words of the rows that have both.
    pub(super) fn pairs(&self, first: usize, second: usize) -> Vec<(&'a str, &'a str)> {
        let pairs = self
            .column(first)
            .words
            .iter()
            .zip(&self.column(second).words);
        pairs
            .map(|(&a, &b)| (a, b))
            .filter(|(a, b)| !a.is_empty() && !b.is_empty())
            .collect()
    }

    /// From 0 to 1, how much more alike the words of two columns are than chance has it.
    pub(super) fn affinity(&self, first: usize, second: usize) -> f64 {
        let key = (first.min(second), first.max(second));
        let mut known = self.affinities.borrow_mut();
        *known
            .entry(key)
            .or_insert_with(|| affinity(&self.pairs(key.0, key.1)))
    }
}
