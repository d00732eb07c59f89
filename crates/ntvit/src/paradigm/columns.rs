//! Telling the columns of an aligned paradigm apart: those of its stem, and those of its affixes.

use std::ops::Range;

/// For each form, its symbol in each column, or `None` for a gap.
type Rows<'r> = [&'r [Option<String>]];

/// The runs of columns, each with whether it is part of the stem. A column is if over three in four
/// forms have the same symbol there, so that a few suppletive ones do not hide the stem.
pub(super) fn stretches(rows: &Rows<'_>) -> Vec<(Range<usize>, bool)> {
    let is_stem = |column: usize| {
        let mut symbols = Vec::from_iter(rows.iter().filter_map(|row| row.get(column)?.as_ref()));
        symbols.sort_unstable();
        symbols
            .chunk_by(|a, b| a == b)
            .any(|same| 4 * same.len() > 3 * rows.len())
    };
    let kinds = Vec::from_iter((0..rows.first().map_or(0, |row| row.len())).map(is_stem));
    let runs = kinds.chunk_by(bool::eq).scan(0, |end, run| {
        *end += run.len();
        Some((*end - run.len()..*end, run[0]))
    });
    runs.collect()
}

/// The same rows with each affix in one piece, next to the stem. Letters that the endings share by
/// chance would scatter them over many columns.
pub(super) fn compact(rows: &Rows<'_>) -> Vec<Vec<Option<String>>> {
    let (stretches, mut compacted) = (stretches(rows), vec![Vec::new(); rows.len()]);
    for (columns, is_stem) in &stretches {
        let symbols = |row: &[Option<String>]| {
            Vec::from_iter(
                row[columns.clone()]
                    .iter()
                    .filter(|cell| *is_stem || cell.is_some())
                    .cloned(),
            )
        };
        let width = rows.iter().map(|row| symbols(row).len()).max().unwrap_or(0);
        for (row, out) in rows.iter().zip(&mut compacted) {
            let mut cells = symbols(row);
            let gaps = width - cells.len();
            cells.resize(width, None);
            if columns.start == 0 && stretches.len() > 1 {
                cells.rotate_right(gaps);
            }
            out.append(&mut cells);
        }
    }
    compacted
}
