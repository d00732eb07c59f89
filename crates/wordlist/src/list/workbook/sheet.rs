//! The cells of a sheet, whatever the kind of workbook.
//!
//! The reader of each kind adds cells to a [`Sheet`] in reading order. Rows are called *lines* and
//! counted from 1, as in a text file, so that messages can treat both alike. Columns count from 0.

use std::collections::BTreeMap;
use std::mem;
use std::ops::Range;

use super::allowance::Allowance;
use super::broken;
use crate::files::ReadErrorKind;
use crate::list::grid::{Cell, Grid};
use crate::list::note::Notes;
use crate::list::{Converted, Listed, Role, Roles, RowNote};

/// The most columns that Excel allows in a sheet. The last is called XFD.
pub(super) const MAX_COLUMNS: usize = 1 << 14;

/// The bytes that each cell takes from the [`Allowance`] besides its text. They are about the size
/// of a cell's markup, so that a repeated cell, which has no markup of its own, is not free.
const CELL_OVERHEAD_BYTES: u64 = 8;

/// What a spreadsheet has made of a typed word, so that its text may no longer be that word. For
/// example, `MARCH1` becomes a date and `true` becomes `TRUE`.
#[derive(Clone, Copy)]
pub(super) enum Conversion {
    Number,
    Date,
    Boolean,
}

impl Conversion {
    /// The conversion's name, as [`Converted::into`] gives it.
    fn name(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Date => "date",
            Self::Boolean => "boolean",
        }
    }
}

/// A cell as a workbook gives it.
pub(super) struct SheetCell<'a> {
    pub(super) cell: Cell<'a>,
    /// The conversion is `None` if the text is what was typed.
    pub(super) conversion: Option<Conversion>,
}

/// Where a cell is.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct CellAddress {
    pub(super) line: u64,
    pub(super) column: usize,
}

impl CellAddress {
    /// The address of a row and column that are both counted from 0, as `calamine` gives them.
    pub(super) fn from_zero_based((row, column): (u32, u32)) -> Self {
        Self {
            line: u64::from(row) + 1,
            column: column as usize,
        }
    }
}

/// A rectangle of cells that are shown as one. Only its top left cell has the text.
pub(super) struct MergedArea {
    pub(super) lines: Range<u64>,
    pub(super) columns: Range<usize>,
}

impl MergedArea {
    /// The area that has these cells in its corners.
    pub(super) fn between(top_left: CellAddress, bottom_right: CellAddress) -> Self {
        Self {
            lines: top_left.line..bottom_right.line + 1,
            columns: top_left.column..bottom_right.column + 1,
        }
    }
}

/// A merged area that reaches the row being filled, with the text that it shows.
struct ActiveArea {
    area: MergedArea,
    text: String,
}

/// A cell that is no longer text, as a warning will show it.
struct ConvertedCell {
    column: usize,
    details: Converted,
}

/// The cells of one sheet, and what a user should be told about them.
#[derive(Default)]
pub(in crate::list) struct Sheet {
    pub(in crate::list) name: String,
    pub(in crate::list) grid: Grid,
    pub(in crate::list) notes: Notes,
    converted_cells: Vec<ConvertedCell>,
    last_cell: Option<CellAddress>,
    /// The line of the last row that was noted as hidden.
    last_hidden_line: Option<u64>,
}

impl Sheet {
    pub(super) fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }

    /// Adds a cell after the last one, unless it is empty.
    pub(super) fn add(
        &mut self,
        line: u64,
        SheetCell { cell, conversion }: SheetCell<'_>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        if cell.text.is_empty() {
            return Ok(());
        }
        let column = cell.column;
        if column >= MAX_COLUMNS {
            return Err(broken("a row has more cells than a sheet can hold"));
        }
        allowance.spend(cell.text.len() as u64 + CELL_OVERHEAD_BYTES)?;

        match self.last_cell {
            Some(last) if last.line == line => {
                if column <= last.column {
                    return Err(broken("the cells of a row are out of order"));
                }
            }
            _ => self.grid.start_row(line),
        }
        self.grid.push(&cell);
        self.last_cell = Some(CellAddress { line, column });

        if let Some(conversion) = conversion {
            let details = Converted {
                line,
                into: conversion.name(),
                text: cell.text.into_owned(),
            };
            self.converted_cells.push(ConvertedCell { column, details });
        }
        Ok(())
    }

    /// Notes that the row being added is hidden. It is noted once, and only if it has a cell.
    pub(super) fn note_hidden_row(&mut self, line: u64) {
        let has_cell = self.last_cell.is_some_and(|last| last.line == line);
        if has_cell && self.last_hidden_line != Some(line) {
            self.last_hidden_line = Some(line);
            self.notes.add(RowNote::HiddenRow, line);
        }
    }

    /// Gives every cell of a merged area the text that the area shows. So a lemma that spans the
    /// rows of its forms comes to stand in each of them. Call it after the last cell was added.
    pub(super) fn fill_merged(
        &mut self,
        mut areas: Vec<MergedArea>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        if areas.is_empty() {
            return Ok(());
        }
        areas.sort_by_key(|area| area.lines.start);
        let mut areas_below = areas.into_iter().peekable();
        let mut active_areas: Vec<ActiveArea> = Vec::new();

        // A grid can only grow at its end, so it is built again row by row.
        let old_grid = mem::take(&mut self.grid);
        self.last_cell = None;
        for row in 0..old_grid.len() {
            let line = old_grid.line(row);
            let mut cells: CellsByColumn<'_> =
                old_grid.row(row).map(|cell| (cell.column, cell)).collect();

            active_areas.retain(|active| active.area.lines.contains(&line));
            let is_title_row = cells.len() == 1 && active_areas.is_empty();
            while let Some(area) = areas_below.next_if(|area| area.lines.start <= line) {
                // A title that spans the table stays one cell, or it would look like a header.
                let is_title = is_title_row && area.columns.len() != 1;
                if !is_title && let Some(text) = text_of_area(&area, line, &cells) {
                    active_areas.push(ActiveArea { area, text });
                }
            }

            for active in &active_areas {
                active.fill(&mut cells, allowance)?;
            }
            for cell in cells.into_values() {
                // The conversions were recorded when the cells were first added.
                let conversion = None;
                self.add(line, SheetCell { cell, conversion }, allowance)?;
            }
        }
        Ok(())
    }

    /// The cells below `header_end` that are read as words or tags, and are no longer text.
    /// Without `roles`, every column counts.
    pub(in crate::list) fn converted(
        &self,
        roles: Option<&Roles>,
        header_end: u64,
    ) -> Listed<Converted> {
        let mut listed = Listed::default();
        for cell in &self.converted_cells {
            let role = roles.map(|roles| roles.of(cell.column));
            let is_read_as_text = !matches!(role, Some(Role::Ignored | Role::Count));
            if is_read_as_text && cell.details.line > header_end {
                listed.push_with(|| cell.details.clone());
            }
        }
        listed
    }
}

/// The cells of one row that are not empty.
type CellsByColumn<'a> = BTreeMap<usize, Cell<'a>>;

/// The text that `area` shows, if its top left cell is one of the `cells` in `line` and has no
/// fault.
fn text_of_area(area: &MergedArea, line: u64, cells: &CellsByColumn<'_>) -> Option<String> {
    let top_left = cells.get(&area.columns.start)?;
    if area.lines.start != line || top_left.fault.is_some() {
        return None;
    }
    Some(top_left.text.to_string())
}

impl ActiveArea {
    /// Puts the area's text in those of its columns that a row's `cells` leave empty.
    fn fill(
        &self,
        cells: &mut CellsByColumn<'_>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        let columns = &self.area.columns;
        // Even an area without columns costs something, so that the time is bounded too.
        allowance.spend(columns.len().max(1) as u64)?;
        for column in columns.start..columns.end.min(MAX_COLUMNS) {
            allowance.spend(self.text.len() as u64)?;
            cells
                .entry(column)
                .or_insert_with(|| Cell::new(column, self.text.clone()));
        }
        Ok(())
    }
}
