//! Finding the header and the columns in a list's first rows.

use super::columns::names_a_word_column;
use super::picked::Shape;
use super::{Columns, Options};

/// How many rows that are not empty are looked at.
pub(super) const HEAD_ROWS: usize = 32;
/// How many of them may be the header.
const HEADER_ROWS: usize = 10;

/// One of the first rows that are not empty.
pub(super) struct HeadRow {
    pub(super) line: u64,
    /// Without padding, and without empty cells at the end.
    pub(super) cells: Vec<String>,
}

impl HeadRow {
    /// None for an empty row.
    pub(super) fn new(line: u64, mut cells: Vec<String>) -> Option<Self> {
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        (!cells.is_empty()).then_some(Self { line, cells })
    }

    pub(super) fn has_two_cells(&self) -> bool {
        self.cells.iter().filter(|cell| !cell.is_empty()).count() >= 2
    }
}

/// The index of the row that names both columns.
pub(super) fn find_header(rows: &[HeadRow]) -> Option<(usize, Columns)> {
    let mut rows = rows.iter().take(HEADER_ROWS).enumerate();
    rows.find_map(|(index, row)| Some((index, Columns::from_header(&row.cells)?)))
}

/// Where the pairs of a list are.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Layout {
    /// The columns in use.
    pub columns: Columns,
    /// The line of the header. Anything above it is skipped.
    pub header: Option<u64>,
    /// The columns as the header names them, whether or not the options overrule it.
    pub named: Option<Columns>,
    /// The columns that are not read, each with its name in the header or an empty one.
    pub ignored: Vec<(usize, String)>,
    /// The line of a first row that is read as a pair, though it has a column's name in it.
    pub doubtful_header: Option<u64>,
    width: usize,
    /// The header is that of a table of alignments.
    pub(super) is_alignments: bool,
}

impl Layout {
    pub(super) fn detect(rows: &[HeadRow], options: &Options) -> Self {
        let found = find_header(rows).filter(|_| options.header != Some(false));
        let named = found.map(|(_, columns)| columns);
        let forced =
            || (options.header == Some(true)).then(|| rows.iter().position(HeadRow::has_two_cells));
        let header_index = found.map(|(index, _)| index).or_else(|| forced()?);
        let header = header_index.map(|index| &rows[index]);
        let data = &rows[header_index.map_or(0, |index| index + 1)..];
        let columns =
            (options.columns.or(named)).unwrap_or_else(|| Columns::starting_at(margin(rows)));
        let width = usual_width(data)
            .max(header.map_or(0, |header| header.cells.len()))
            .max(columns.last() + 1);
        let cell =
            |row: &HeadRow, column: usize| row.cells.get(column).cloned().unwrap_or_default();
        let ignored = (0..width)
            .filter(|&column| columns.role(column).is_none())
            .map(|column| (column, header.map(|row| cell(row, column)).unwrap_or_default()))
            .filter(|(column, name)| {
                !name.is_empty() || data.iter().any(|row| !cell(row, *column).is_empty())
            })
            .collect();
        let doubtful = rows.first().filter(|row| {
            let pair = [columns.inflected, columns.lemma].map(|column| cell(row, column));
            header.is_none() && options.header.is_none() && may_be_header(&pair)
        });
        Self {
            columns,
            header: header.map(|header| header.line),
            named,
            ignored,
            doubtful_header: doubtful.map(|row| row.line),
            width,
            is_alignments: header
                .is_some_and(|row| row.cells.iter().any(|name| name == "aligned_inflected")),
        }
    }

    pub(super) fn shape(&self) -> Shape {
        Shape { columns: self.columns, width: self.width }
    }
}

/// The number of empty columns to the left of a table.
fn margin(rows: &[HeadRow]) -> usize {
    let indent = |row: &HeadRow| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let is_table = rows.iter().any(HeadRow::has_two_cells);
    rows.iter().map(indent).min().filter(|_| is_table).unwrap_or(0)
}

fn usual_width(rows: &[HeadRow]) -> usize {
    let mut widths = Vec::from_iter(rows.iter().map(|row| row.cells.len()));
    widths.sort_unstable();
    widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0)
}

/// `Word, Meaning` may be a header; `words, word` is a pair.
fn may_be_header(pair: &[String; 2]) -> bool {
    let [first, second] =
        pair.each_ref().map(|cell| String::from_iter(cell.to_lowercase().chars().take(3)));
    pair.iter().any(|cell| names_a_word_column(cell)) && first != second && !second.is_empty()
}
