//! The cells of a sheet, whatever the kind of workbook.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::Range;

use crate::files::ReadErrorKind;
use crate::files::limits::max_unpacked;
use crate::list::grid::{Cell, Grid};
use crate::list::note::Notes;
use crate::list::{Converted, Listed, Role, Roles, RowNote};

/// A sheet's last column is XFD.
pub(super) const MAX_COLUMNS: usize = 1 << 14;

pub(super) fn broken(cause: impl Display) -> ReadErrorKind {
    // The cause may quote the file.
    let cause = cause.to_string();
    ReadErrorKind::Workbook(
        cause
            .chars()
            .filter(|c| !c.is_control())
            .take(200)
            .collect(),
    )
}

/// The bytes that a workbook may still unpack to. The text of every cell counts, as many cells
/// may share one long string.
#[derive(Clone, Copy)]
pub(super) struct Allowance(pub(super) u64);

impl Allowance {
    pub(super) fn for_file(size: u64) -> Self {
        Self(max_unpacked(size))
    }

    pub(super) fn spend(&mut self, bytes: u64) -> Result<(), ReadErrorKind> {
        self.0 = self
            .0
            .checked_sub(bytes)
            .ok_or(ReadErrorKind::UnpacksTooLarge)?;
        Ok(())
    }
}

/// The sheets that a caller has asked for, if any.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a>(pub(super) Option<&'a str>);

impl Wanted<'_> {
    /// The positions of the sheets to read, each once, given each one's name and whether it is visible.
    pub(super) fn among(self, sheets: &[(String, bool)]) -> Result<Vec<usize>, ReadErrorKind> {
        let Some(wanted) = self.0 else {
            return Ok((0..sheets.len()).filter(|&sheet| sheets[sheet].1).collect());
        };
        let by_name = |wanted: &str| {
            let find = |wanted: &str| {
                sheets
                    .iter()
                    .position(|(name, _)| name.to_lowercase() == wanted.to_lowercase())
            };
            find(wanted).or_else(|| find(wanted.trim()))
        };
        let by_number = |wanted: &str| {
            wanted
                .trim()
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|&sheet| sheet < sheets.len())
        };
        let (parts, mut chosen) = (Vec::from_iter(wanted.split(',')), Vec::new());
        let mut rest = parts.as_slice();
        while let [first, ..] = rest {
            // A name may have commas too, so the longest one wins.
            let named = (1..=rest.len())
                .rev()
                .find_map(|length| Some((by_name(&rest[..length].join(","))?, length)));
            let (sheet, length) =
                named
                    .or_else(|| Some((by_number(first)?, 1)))
                    .ok_or_else(|| ReadErrorKind::NoSuchSheet {
                        wanted: first.trim().to_owned(),
                        present: sheets.iter().map(|(name, _)| name.clone()).collect(),
                    })?;
            if !chosen.contains(&sheet) {
                chosen.push(sheet);
            }
            rest = &rest[length..];
        }
        Ok(chosen)
    }
}

/// Merged cells, of which the first has the text.
#[derive(Clone)]
pub(super) struct Merge {
    pub(super) lines: Range<u64>,
    pub(super) columns: Range<usize>,
}

impl From<calamine::Dimensions> for Merge {
    fn from(calamine::Dimensions { start, end }: calamine::Dimensions) -> Self {
        Self {
            lines: u64::from(start.0) + 1..u64::from(end.0) + 2,
            columns: start.1 as usize..end.1 as usize + 1,
        }
    }
}

#[derive(Default)]
pub(in crate::list) struct Sheet {
    pub(in crate::list) name: String,
    pub(in crate::list) grid: Grid,
    pub(in crate::list) notes: Notes,
    /// The cells that are no longer text, each with its column.
    converted: Vec<(usize, Converted)>,
    /// The line and column of the last cell.
    last: Option<(u64, usize)>,
    hidden: Option<u64>,
}

impl Sheet {
    pub(super) fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }

    pub(super) fn add(
        &mut self,
        line: u64,
        (cell, into): (Cell<'_>, Option<&'static str>),
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        /// About what the markup of a cell takes, which a cell that is repeated does without.
        const CELL_BYTES: u64 = 8;
        if cell.text.is_empty() {
            return Ok(());
        } else if cell.column >= MAX_COLUMNS {
            return Err(broken("a row has more cells than a sheet can hold"));
        }
        allowance.spend(cell.text.len() as u64 + CELL_BYTES)?;
        match self.last {
            Some((last, column)) if last == line && column >= cell.column => {
                return Err(broken("the cells of a row are out of order"));
            }
            Some((last, _)) if last == line => {}
            _ => self.grid.start_row(line),
        }
        self.last = Some((line, cell.column));
        self.grid.push(&cell);
        self.converted.extend(into.map(|into| {
            (
                cell.column,
                Converted {
                    line,
                    into,
                    text: cell.text.into_owned(),
                },
            )
        }));
        Ok(())
    }

    /// Says that the row of the cell just added is hidden. One without cells does not count.
    pub(super) fn hide(&mut self, line: u64) {
        if self.last.is_some_and(|(last, _)| last == line)
            && self.hidden.replace(line) != Some(line)
        {
            self.notes.add(RowNote::HiddenRow, line);
        }
    }

    /// Gives each of the merged cells the text that they show together.
    pub(super) fn fill_merged(
        &mut self,
        mut merges: Vec<Merge>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        if merges.is_empty() {
            return Ok(());
        }
        merges.sort_by_key(|merge| merge.lines.start);
        let (grid, mut merges) = (
            std::mem::take(&mut self.grid),
            merges.into_iter().peekable(),
        );
        let mut open: Vec<(Merge, String)> = Vec::new();
        self.last = None;
        for row in 0..grid.len() {
            let line = grid.line(row);
            let mut cells = BTreeMap::from_iter(grid.row(row).map(|cell| (cell.column, cell)));
            open.retain(|(merge, _)| merge.lines.contains(&line));
            // A title that spans the table stays one cell.
            let is_title = cells.len() == 1 && open.is_empty();
            while let Some(merge) = merges.next_if(|merge| merge.lines.start <= line) {
                let first = cells
                    .get(&merge.columns.start)
                    .filter(|cell| merge.lines.start == line && cell.fault.is_none());
                if let Some(first) = first.filter(|_| !is_title || merge.columns.len() == 1) {
                    open.push((merge, first.text.to_string()));
                }
            }
            for (merge, text) in &open {
                allowance.spend(merge.columns.len().max(1) as u64)?;
                for column in merge
                    .columns
                    .clone()
                    .take_while(|&column| column < MAX_COLUMNS)
                {
                    allowance.spend(text.len() as u64)?;
                    cells
                        .entry(column)
                        .or_insert_with(|| Cell::new(column, text.clone()));
                }
            }
            cells
                .into_values()
                .try_for_each(|cell| self.add(line, (cell, None), allowance))?;
        }
        Ok(())
    }

    /// The cells below `header_end` that are read as words or tags, and are no longer text.
    pub(in crate::list) fn converted(
        &self,
        roles: Option<&Roles>,
        header_end: u64,
    ) -> Listed<Converted> {
        let is_text = |column| {
            roles.is_none_or(|roles| !matches!(roles.of(column), Role::Ignored | Role::Count))
        };
        let mut listed = Listed::default();
        for (_, cell) in self
            .converted
            .iter()
            .filter(|(column, cell)| cell.line > header_end && is_text(*column))
        {
            listed.push_with(|| cell.clone());
        }
        listed
    }
}
