//! Tells which columns of an aligned paradigm are its stem, and which are affixes.
//!
//! The forms of a paradigm are aligned one above the other, with a symbol or a gap in each column.
//! A column belongs to the stem if most forms have the same symbol there. Neighbouring columns of
//! the same sort make up a *part*. These forms have three parts, of which the second is the stem:
//!
//! ```text
//! __ mach e_
//! __ mach st
//! ge mach t_
//! ```

use std::iter;
use std::ops::Range;

/// One form's symbol in each column, or `None` for a gap.
pub(super) type SymbolRow = [Option<String>];

/// A column belongs to the stem if more than this percentage of the forms agree in it. It is set by
/// hand: low enough that a few suppletive forms do not hide the stem, and high enough that a common
/// ending is not taken for a piece of it.
const STEM_AGREEMENT_PERCENT: usize = 75;

/// Neighbouring columns that all belong to the stem, or all do not.
pub(super) struct WordPart {
    pub(super) columns: Range<usize>,
    pub(super) is_stem: bool,
}

/// The parts of the aligned forms, from left to right.
pub(super) fn word_parts(rows: &[&SymbolRow]) -> Vec<WordPart> {
    let column_count = rows.first().map_or(0, |row| row.len());
    let mut parts: Vec<WordPart> = Vec::new();
    for column in 0..column_count {
        let is_stem = is_stem_column(rows, column);
        match parts.last_mut() {
            Some(part) if part.is_stem == is_stem => part.columns.end += 1,
            _ => parts.push(WordPart {
                columns: column..column + 1,
                is_stem,
            }),
        }
    }
    parts
}

fn is_stem_column(rows: &[&SymbolRow], column: usize) -> bool {
    let mut symbols = Vec::new();
    for row in rows {
        if let Some(Some(symbol)) = row.get(column) {
            symbols.push(symbol);
        }
    }
    symbols.sort_unstable();
    symbols
        .chunk_by(|left, right| left == right)
        .any(|agreeing| 100 * agreeing.len() > STEM_AGREEMENT_PERCENT * rows.len())
}

/// The same rows with each affix in one piece, next to the stem.
///
/// An aligner lines up even the letters that endings share by chance, such as the *t* of *-st* and
/// *-te*. That scatters the endings over many columns, and makes them hard to read.
pub(super) fn with_whole_affixes(rows: &[&SymbolRow]) -> Vec<Vec<Option<String>>> {
    let parts = word_parts(rows);
    let mut new_rows = vec![Vec::new(); rows.len()];
    for part in &parts {
        let pieces: Vec<Vec<Option<String>>> = rows.iter().map(|row| piece_of(row, part)).collect();
        let width = pieces.iter().map(Vec::len).max().unwrap_or(0);
        // A prefix gets its gaps on the left, so that it touches the stem as a suffix does.
        let is_prefix = part.columns.start == 0 && parts.len() > 1;
        for (new_row, piece) in new_rows.iter_mut().zip(pieces) {
            let gaps = iter::repeat_n(None, width - piece.len());
            if is_prefix {
                new_row.extend(gaps);
                new_row.extend(piece);
            } else {
                new_row.extend(piece);
                new_row.extend(gaps);
            }
        }
    }
    new_rows
}

/// What one form has in a part. A stem keeps its gaps, and an affix loses them.
fn piece_of(row: &SymbolRow, part: &WordPart) -> Vec<Option<String>> {
    let mut piece = row[part.columns.clone()].to_vec();
    if !part.is_stem {
        piece.retain(Option::is_some);
    }
    piece
}
