//! Reading one row of a table by its [`Plan`], which says what each column holds.
//!
//! | kind of table | row | read by |
//! |---|---|---|
//! | a list of pairs | `walks, walk, V` | `add_pair` |
//! | a wide table | `walk, walks, walked` | `add_paradigm` |
//! | a form with several analyses | `saw see VBD saw NN` | `add_analyses` |
//!
//! The pairs and any notes for the user go into a [`RowBuffer`]. A row with a [`Fault`] in a cell
//! that is read gives no pair at all.

use super::{Guards, ITEM_SEPARATOR, Plan, WidePlan, first_variant, whole_number};
use crate::files::guard::{is_guarded, without_guard};
use crate::likeness::are_alike;
use crate::list::grid::Cell;
use crate::list::{Fault, Role, RowBuffer, RowNote};

impl Plan {
    /// Adds to `out` the pairs of the row in `line`, whose `cells` are in order of their columns.
    /// `lemma_above` keeps the last lemma from row to row, for a table that fills it down.
    pub(crate) fn add(
        &self,
        line: u64,
        cells: &[Cell<'_>],
        lemma_above: &mut String,
        out: &mut RowBuffer,
    ) {
        let Some(last_cell) = cells.iter().rfind(|cell| !cell.word().is_empty()) else {
            return;
        };
        let row = PlannedRow {
            plan: self,
            line,
            cells,
            last_column: last_cell.column,
        };
        out.add_line(line, |out| row.add(lemma_above, out));
    }

    /// Adds the pairs of a cell of forms and a cell of lemmas, either of which may be an array.
    #[inline]
    fn add_cells<'t>(
        &self,
        forms: &str,
        lemmas: &'t str,
        tags: impl Iterator<Item = &'t str> + Clone,
        count: Option<u64>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        let conventions = &self.conventions;
        if !self.has_arrays {
            return conventions.add(forms, lemmas, tags, count, out);
        }
        let tags = tags.flat_map(|cell| cell.split(ITEM_SEPARATOR));
        for form in forms.split(ITEM_SEPARATOR) {
            if conventions.is_no_form(form) {
                continue;
            }
            for lemma in lemmas.split(ITEM_SEPARATOR) {
                conventions.add(form, lemma, tags.clone(), count, out)?;
            }
        }
        Ok(())
    }

    /// The text of a cell that has this `role`, or its fault.
    #[inline]
    fn checked<'a>(&self, cell: &'a Cell<'_>, role: Role) -> Result<&'a str, Fault> {
        match cell.fault {
            Some(fault) => Err(fault(role.cell_name())),
            None => Ok(self.unguarded(cell)),
        }
    }

    /// The text of a cell, without the apostrophe that ntvit may have put before it.
    #[inline]
    fn unguarded<'a>(&self, cell: &'a Cell<'_>) -> &'a str {
        if self.guards == Guards::Removed {
            without_guard(cell.word())
        } else {
            cell.word()
        }
    }
}

/// A row that is not empty, with the plan of its table.
struct PlannedRow<'a> {
    plan: &'a Plan,
    line: u64,
    cells: &'a [Cell<'a>],
    /// The column of the last cell that is not empty.
    last_column: usize,
}

impl<'a> PlannedRow<'a> {
    #[inline]
    fn add(&self, lemma_above: &mut String, out: &mut RowBuffer) -> Result<(), Fault> {
        let plan = self.plan;
        let form = self.text(plan.columns.inflected);
        let lemma = self.text(plan.columns.lemma);
        if self.line <= plan.header_end {
            let is_title = self.line < plan.header_line;
            if is_title && plan.wide.is_none() && title_may_be_pair(form, lemma) {
                out.note(RowNote::AboveHeader);
            }
            return Ok(());
        }
        let conventions = &plan.conventions;
        if conventions.skips(self.cells, plan.columns, [form, lemma], out)? {
            return Ok(());
        }
        if plan.guards == Guards::Doubtful && self.has_possible_guard() {
            out.note(RowNote::DoubtfulApostrophe);
        }

        let mut inherited_lemma = None;
        if lemma.is_empty() {
            if !lemma_above.is_empty() {
                inherited_lemma = Some(lemma_above.as_str());
            }
        } else if plan.fills_down {
            // The rows under a bad lemma must get neither it nor the one before, so this is cleared
            // before the new lemma is checked.
            lemma_above.clear();
            lemma_above.push_str(self.word(plan.columns.lemma)?);
        }

        if let Some(wide) = &plan.wide {
            self.add_paradigm(wide, inherited_lemma, out)?;
        } else if let Some(period) = plan.period {
            return self.add_analyses(period, out);
        } else {
            self.add_pair(inherited_lemma, out)?;
        }
        if self.has_extra_cells() {
            out.wide.push(self.line);
        }
        Ok(())
    }

    /// Reads a row of a list of pairs.
    fn add_pair(&self, inherited_lemma: Option<&str>, out: &mut RowBuffer) -> Result<(), Fault> {
        let form = self.word(self.plan.columns.inflected)?;
        let lemma = self.lemma(inherited_lemma)?;
        let tags = self.tags()?;
        let count = self.count(out)?;
        self.plan.add_cells(form, lemma, tags, count, out)
    }

    /// Reads a form and its analyses, each of which takes `period` columns.
    fn add_analyses(&self, period: usize, out: &mut RowBuffer) -> Result<(), Fault> {
        let columns = self.plan.columns;
        let form = self.word(columns.inflected)?;
        // The loop runs at least once, so a form without any analysis is reported as lacking a
        // lemma.
        for shift in (0..self.last_column.max(1)).step_by(period) {
            let lemma = self.required_cell(columns.lemma + shift, Role::Lemma)?;
            let tags = match columns.tags {
                Some(column) => Some(self.required_cell(column + shift, Role::Tags)?.word()),
                None => None,
            };
            let conventions = &self.plan.conventions;
            conventions.add(form, lemma.word(), tags.into_iter(), None, out)?;
        }
        Ok(())
    }

    /// Reads a row of a wide table, which gives a pair for each of its forms.
    fn add_paradigm(
        &self,
        wide: &WidePlan,
        inherited_lemma: Option<&str>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        let plan = self.plan;
        let row_tags = self.tags()?;
        let count = self.count(out)?;
        let mut has_form_cell = false;
        for cell in self.cells {
            let is_sparse = wide.sparse_columns.binary_search(&cell.column).is_ok();
            let is_ragged = wide.ragged_from.is_some_and(|first| cell.column >= first);
            let is_beyond_sample = is_sparse || is_ragged;
            if plan.roles.of(cell.column) != Role::Inflected && !is_beyond_sample {
                continue;
            }
            has_form_cell |= !cell.word().is_empty();
            if cell.fault.is_none() && plan.conventions.is_no_form(cell.word()) {
                continue;
            }
            let form = plan.checked(cell, Role::Inflected)?;
            let lemma = self.lemma(inherited_lemma)?;
            if is_sparse && !are_alike(first_variant(form), lemma) {
                out.note(RowNote::UnlikeCell);
                continue;
            }
            if is_beyond_sample {
                out.late_columns.insert(cell.column);
            }
            let column_tags = wide.column_tags.get(cell.column).map(String::as_str);
            let tags = row_tags.clone().chain(column_tags);
            plan.add_cells(form, lemma, tags, count, out)?;
        }
        // A row of dashes lacks its forms on purpose. A row whose cells of forms are all empty
        // draws a note, since it may use another separator, as `run,runs,ran` does among
        // semicolons.
        if !has_form_cell && !plan.fills_down {
            out.note(RowNote::NoForms);
        }
        Ok(())
    }

    /// Whether a cell that is read starts with an apostrophe that ntvit may have put there.
    fn has_possible_guard(&self) -> bool {
        self.cells
            .iter()
            .filter(|cell| self.plan.roles.of(cell.column) != Role::Ignored)
            .any(|cell| is_guarded(cell.word()))
    }

    /// Whether the row is longer than those of its table should be.
    #[inline]
    fn has_extra_cells(&self) -> bool {
        let wide = self.plan.wide.as_ref();
        self.last_column >= self.plan.width && wide.is_none_or(|wide| wide.ragged_from.is_none())
    }

    /// The lemma that the row has inherited from above, or else the one in its cell.
    #[inline]
    fn lemma<'s>(&'s self, inherited_lemma: Option<&'s str>) -> Result<&'s str, Fault> {
        match inherited_lemma {
            Some(lemma) => Ok(lemma),
            None => self.word(self.plan.columns.lemma),
        }
    }

    /// The word of a column that must have one.
    #[inline]
    fn word(&self, column: usize) -> Result<&'a str, Fault> {
        let role = self.plan.roles.of(column);
        let word = self.plan.checked(self.required_cell(column, role)?, role)?;
        if word.is_empty() {
            return Err(Fault::Empty(role.cell_name()));
        }
        Ok(word)
    }

    /// The text of each cell of tags, or the first fault among them.
    fn tags(&self) -> Result<impl Iterator<Item = &'a str> + Clone, Fault> {
        let plan = self.plan;
        // In a table without tags, the row's cells need not be searched.
        let cells = match plan.columns.tags {
            Some(_) => self.cells,
            None => &[],
        };
        let tag_cells = cells
            .iter()
            .filter(move |cell| plan.roles.of(cell.column) == Role::Tags);
        if let Some(fault) = tag_cells.clone().find_map(|cell| cell.fault) {
            return Err(fault(Role::Tags.cell_name()));
        }
        Ok(tag_cells.map(move |cell| plan.unguarded(cell)))
    }

    /// The row's count, if it has one that can be read.
    fn count(&self, out: &mut RowBuffer) -> Result<Option<u64>, Fault> {
        let Some(cell) = self.plan.count.and_then(|column| self.cell(column)) else {
            return Ok(None);
        };
        let text = self.plan.unguarded(cell);
        let count = whole_number(text);
        if count.is_none() && !text.is_empty() {
            if self.plan.needs_count {
                return Err(Fault::NotACount);
            }
            out.note(RowNote::UnreadCount);
        }
        Ok(count)
    }

    /// The unchecked text in `column`, which is empty if the row has no such cell.
    #[inline]
    fn text(&self, column: usize) -> &'a str {
        self.cell(column).map_or("", Cell::word)
    }

    /// The cell in `column`, or the fault that the cell of this `role` is missing.
    #[inline]
    fn required_cell(&self, column: usize, role: Role) -> Result<&'a Cell<'a>, Fault> {
        self.cell(column)
            .ok_or_else(|| Fault::Missing(role.cell_name()))
    }

    #[inline]
    fn cell(&self, column: usize) -> Option<&'a Cell<'a>> {
        // Only a sheet leaves out cells, so a cell's index is mostly its column.
        if let Some(cell) = self.cells.get(column)
            && cell.column == column
        {
            return Some(cell);
        }
        let search = self.cells.binary_search_by_key(&column, |cell| cell.column);
        Some(&self.cells[search.ok()?])
    }
}

/// Whether two cells above the header look like a pair: single words that are alike or have no
/// capital. `went, go` does, and the title `Language, English` does not.
fn title_may_be_pair(form: &str, lemma: &str) -> bool {
    let has_capital = form.contains(char::is_uppercase) || lemma.contains(char::is_uppercase);
    is_single_word(form) && is_single_word(lemma) && (!has_capital || are_alike(form, lemma))
}

fn is_single_word(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && !cell.contains([' ', ':'])
}
