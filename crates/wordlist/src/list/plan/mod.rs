//! From the cells of a table's row to its pairs, once the layout is known.
//!
//! `conventions` has what authors write that is not a word: comments, headers, `=` and `+TAG`.
//! `variants` splits a cell that holds several words.

mod conventions;
mod variants;

pub(super) use conventions::{Comment, Conventions, When, attached_tags, comment_kind};
pub(super) use variants::{Variants, first_variant, may_have_marks, variants_of};

use super::grid::Cell;
use super::likeness::are_alike;
use super::{Columns, Fault, Role, Roles, RowBuffer, RowNote};
use crate::files::guard::{is_guarded, without_guard};

/// What stands between the strings of a JSON array in a cell. No word holds a line break, and by
/// the semicolon inference sees the cell as a list.
pub(super) const ITEM_SEPARATOR: &str = ";\n";

/// Whether the words have the apostrophes that keep them text in a spreadsheet.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Guards {
    None,
    /// A spreadsheet may have saved a table of ntvit's again. They stay, with a note.
    Doubtful,
    Removed,
}

/// How to read every row of one table.
#[derive(Clone)]
pub(super) struct Plan {
    pub(super) roles: Roles,
    /// The first column of each role.
    pub(super) columns: Columns,
    pub(super) count: Option<usize>,
    /// A count that is not a number spoils its row.
    pub(super) needs_count: bool,
    /// Cells from here on should be empty.
    pub(super) width: usize,
    pub(super) wide: Option<Wide>,
    /// The columns from the second on repeat with this period, each time with another analysis.
    pub(super) period: Option<usize>,
    pub(super) conventions: Conventions,
    pub(super) fills_down: bool,
    pub(super) guards: Guards,
    /// A cell may be an array, with [`ITEM_SEPARATOR`] between its words.
    pub(super) has_arrays: bool,
    /// 0 if there is none.
    pub(super) header_line: u64,
    /// The rows up to this line are the header and what is above it.
    pub(super) header_end: u64,
}

/// What a table with several columns of forms needs besides.
#[derive(Clone, Default)]
pub(super) struct Wide {
    /// The tags of each column.
    pub(super) headings: Vec<String>,
    /// The columns that the sample says too little of. Their cells are forms if they are like
    /// the lemma.
    pub(super) sparse: Vec<usize>,
    /// The columns from here on hold forms, in a table whose rows end where they like.
    pub(super) rest: Option<usize>,
}

impl Plan {
    /// Adds the pairs of a row, whose cells are in order. `above` is the last lemma written.
    pub(super) fn add(
        &self,
        line: u64,
        cells: &[Cell<'_>],
        above: &mut String,
        out: &mut RowBuffer,
    ) {
        let Some(last) = cells.iter().rfind(|cell| !cell.word().is_empty()) else {
            return;
        };
        out.add_line(line, |out| {
            let text = |column| find(cells, column).map_or("", Cell::word);
            let (form, lemma) = (text(self.columns.inflected), text(self.columns.lemma));
            if line <= self.header_end {
                if line < self.header_line && self.wide.is_none() && may_be_pair(form, lemma) {
                    out.note(RowNote::AboveHeader);
                }
                return Ok(());
            }
            if self
                .conventions
                .skips(cells, self.columns, [form, lemma], out)?
            {
                return Ok(());
            }
            let is_read = |cell: &&Cell<'_>| self.roles.of(cell.column) != Role::Ignored;
            if self.guards == Guards::Doubtful
                && cells
                    .iter()
                    .filter(is_read)
                    .any(|cell| is_guarded(cell.word()))
            {
                out.note(RowNote::DoubtfulApostrophe);
            }
            if self.fills_down && !lemma.is_empty() {
                // The rows under a bad lemma must get neither it nor the one before.
                above.clear();
                above.push_str(self.word(cells, self.columns.lemma)?);
            }
            let above = Some(above.as_str()).filter(|above| lemma.is_empty() && !above.is_empty());
            match (&self.wide, self.period) {
                (Some(wide), _) => self.add_paradigm(wide, cells, above, out)?,
                (None, Some(period)) => return self.add_analyses(period, cells, last.column, out),
                (None, None) => self.add_pair(cells, above, out)?,
            }
            if last.column >= self.width
                && self.wide.as_ref().is_none_or(|wide| wide.rest.is_none())
            {
                out.wide.push(line);
            }
            Ok(())
        });
    }

    fn add_pair(
        &self,
        cells: &[Cell<'_>],
        above: Option<&str>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        let form = self.word(cells, self.columns.inflected)?;
        let lemma = above.map_or_else(|| self.word(cells, self.columns.lemma), Ok)?;
        let (tags, count) = (self.tags(cells)?, self.count(cells, out)?);
        self.add_cells(form, lemma, tags, count, out)
    }

    /// Adds the pairs of a cell of forms and one of lemmas.
    #[inline]
    fn add_cells<'t>(
        &self,
        forms: &str,
        lemmas: &'t str,
        tags: impl Iterator<Item = &'t str> + Clone,
        count: Option<u64>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        if !self.has_arrays {
            return self.conventions.add(forms, lemmas, tags, count, out);
        }
        let tags = tags.flat_map(|cell| cell.split(ITEM_SEPARATOR));
        for form in forms
            .split(ITEM_SEPARATOR)
            .filter(|form| !self.conventions.is_no_form(form))
        {
            for lemma in lemmas.split(ITEM_SEPARATOR) {
                self.conventions
                    .add(form, lemma, tags.clone(), count, out)?;
            }
        }
        Ok(())
    }

    fn add_analyses(
        &self,
        period: usize,
        cells: &[Cell<'_>],
        last: usize,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        let form = self.word(cells, self.columns.inflected)?;
        for shift in (0..last.max(1)).step_by(period) {
            let word = |column: usize, role: Role| {
                find(cells, column + shift)
                    .map(Cell::word)
                    .ok_or(Fault::Missing(role.cell_name()))
            };
            let lemma = word(self.columns.lemma, Role::Lemma)?;
            let tags = self
                .columns
                .tags
                .map(|tags| word(tags, Role::Tags))
                .transpose()?;
            self.conventions
                .add(form, lemma, tags.into_iter(), None, out)?;
        }
        Ok(())
    }

    fn add_paradigm(
        &self,
        wide: &Wide,
        cells: &[Cell<'_>],
        above: Option<&str>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        let (tags, count) = (self.tags(cells)?, self.count(cells, out)?);
        let mut has_form_cell = false;
        for cell in cells {
            let is_sparse = wide.sparse.binary_search(&cell.column).is_ok();
            let is_rest = wide.rest.is_some_and(|rest| cell.column >= rest);
            let is_form = self.roles.of(cell.column) == Role::Inflected || is_sparse || is_rest;
            has_form_cell |= is_form && !cell.word().is_empty();
            if !is_form || (cell.fault.is_none() && self.conventions.is_no_form(cell.word())) {
                continue;
            }
            let form = self.checked(cell, Role::Inflected)?;
            let lemma = above.map_or_else(|| self.word(cells, self.columns.lemma), Ok)?;
            if is_sparse && !are_alike(first_variant(form), lemma) {
                out.note(RowNote::UnlikeCell);
                continue;
            }
            if is_sparse || is_rest {
                out.late_columns.insert(cell.column);
            }
            let heading = wide.headings.get(cell.column).map(String::as_str);
            self.add_cells(form, lemma, tags.clone().chain(heading), count, out)?;
        }
        // A dash says that there is no form, but a row with none may have another separator.
        if !has_form_cell && !self.fills_down {
            out.note(RowNote::NoForms);
        }
        Ok(())
    }

    /// The word of a column that must have one.
    #[inline]
    fn word<'a>(&self, cells: &'a [Cell<'_>], column: usize) -> Result<&'a str, Fault> {
        let role = self.roles.of(column);
        let cell = find(cells, column).ok_or_else(|| Fault::Missing(role.cell_name()))?;
        let word = self.checked(cell, role)?;
        if word.is_empty() {
            Err(Fault::Empty(role.cell_name()))
        } else {
            Ok(word)
        }
    }

    #[inline]
    fn checked<'a>(&self, cell: &'a Cell<'_>, role: Role) -> Result<&'a str, Fault> {
        cell.fault.map_or_else(
            || Ok(self.unguarded(cell)),
            |fault| Err(fault(role.cell_name())),
        )
    }

    #[inline]
    fn unguarded<'a>(&self, cell: &'a Cell<'_>) -> &'a str {
        if self.guards == Guards::Removed {
            without_guard(cell.word())
        } else {
            cell.word()
        }
    }

    fn tags<'a>(
        &'a self,
        cells: &'a [Cell<'_>],
    ) -> Result<impl Iterator<Item = &'a str> + Clone, Fault> {
        let cells = if self.columns.tags.is_some() {
            cells
        } else {
            &[]
        };
        let cells = cells
            .iter()
            .filter(|cell| self.roles.of(cell.column) == Role::Tags);
        match cells.clone().find_map(|cell| cell.fault) {
            Some(fault) => Err(fault(Role::Tags.cell_name())),
            None => Ok(cells.map(|cell| self.unguarded(cell))),
        }
    }

    fn count(&self, cells: &[Cell<'_>], out: &mut RowBuffer) -> Result<Option<u64>, Fault> {
        let text = self.count.and_then(|column| find(cells, column));
        let text = text.map_or("", |cell| self.unguarded(cell));
        match whole_number(text) {
            None if !text.is_empty() && self.needs_count => return Err(Fault::NotACount),
            None if !text.is_empty() => out.note(RowNote::UnreadCount),
            _ => {}
        }
        Ok(whole_number(text))
    }

    /// Whether a row can be read without copying it, if its words are plain.
    pub(super) fn has_plain_rows(&self) -> bool {
        let is_single = |role| self.roles.columns(role).count() <= 1;
        is_single(Role::Inflected)
            && is_single(Role::Tags)
            && !self.fills_down
            && self.guards != Guards::Removed
    }
}

/// Two single words that are alike or have no capital, as those of a title seldom are.
fn may_be_pair(form: &str, lemma: &str) -> bool {
    let is_word = |cell: &str| cell.starts_with(char::is_alphabetic) && !cell.contains([' ', ':']);
    let has_capital = [form, lemma]
        .iter()
        .any(|cell| cell.contains(char::is_uppercase));
    is_word(form) && is_word(lemma) && (!has_capital || are_alike(form, lemma))
}

/// `12`, or `12.0` as a spreadsheet may write it.
#[inline]
pub(super) fn whole_number(text: &str) -> Option<u64> {
    text.strip_suffix(".0").unwrap_or(text).parse().ok()
}

#[inline]
fn find<'a, 'b>(cells: &'a [Cell<'b>], column: usize) -> Option<&'a Cell<'b>> {
    // Only a sheet leaves out cells.
    cells
        .get(column)
        .filter(|cell| cell.column == column)
        .or_else(|| {
            Some(
                &cells[cells
                    .binary_search_by_key(&column, |cell| cell.column)
                    .ok()?],
            )
        })
}
