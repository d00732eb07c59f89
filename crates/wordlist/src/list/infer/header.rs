//! Finding a table's header among its first rows.
//!
//! These are tried in turn, and the first that is found becomes the header:
//!
//! 1. the keys of a format that has them in every row;
//! 2. the row with the headings by which the caller has chosen columns;
//! 3. a row that names both the form and the lemma, such as `word, base`;
//! 4. a row that is unlike those below it, which `judge::header` tells;
//! 5. the first full row, if the caller says that there is a header;
//! 6. a row further down that names both, in a list that was sorted together with its header.
//!
//! Rows above a header are a *title*, and are skipped with it. The rows below are the *body*. A
//! *wide* table, which has a column for each form, may have a *stacked* header of two rows, with
//! `singular` above `nom` and `gen`.

use super::headed::HeadedTable;
use super::{Request, roles};
use crate::files::ReadErrorKind;
use crate::likeness::are_alike;
use crate::list::judge::header::{HeaderEvidence, start_alike};
use crate::list::judge::headings::{HEADER_ROWS, is_usual_lemma_name};
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;
use crate::list::judge::statistics::{HALF, count_distinct, share};
use crate::list::{CellRow, Columns, Role, Roles, Selection, Syntax};

/// If so many rows above a header are in order, the header was sorted in among them. Two would be
/// too few, since they are in order by chance half of the time.
const MIN_SORTED_ROWS: usize = 3;

/// Markdown's rule under a header has at least so many characters in each cell: `---` or `:--`.
const MIN_RULE_LENGTH: usize = 3;

/// A row of so many cells is no title, if it also has more than half of the usual number.
const MIN_CELLS_OF_FULL_ROW: usize = 3;

/// A table's header, and the lines that it takes.
pub(super) struct Header {
    pub(super) cells: Vec<String>,
    /// The header's line, counted from 1. It is 0 for the keys of a format such as JSON Lines.
    pub(super) line: u64,
    /// Every line up to this one is skipped. It is 0 if the rows above the header are pairs.
    pub(super) end: u64,
    /// The row was taken for a header only because it is unlike the others.
    pub(super) is_inferred: bool,
}

impl Header {
    /// Makes `row` the header. Any rows above it are a title.
    fn on_top(row: &CellRow) -> Self {
        Self {
            cells: row.cells.clone(),
            line: row.line,
            end: row.line,
            is_inferred: false,
        }
    }

    /// Makes `row` the header of a list that was sorted with it. The rows above it are pairs.
    fn sorted_in(row: &CellRow) -> Self {
        Self {
            end: 0,
            ..Self::on_top(row)
        }
    }

    fn of_keys(keys: &[String]) -> Self {
        Self {
            cells: keys.to_vec(),
            line: 0,
            end: 0,
            is_inferred: false,
        }
    }

    /// The header's line, if it has one of its own.
    pub(super) fn line_in_file(&self) -> Option<u64> {
        (self.line > 0).then_some(self.line)
    }

    /// Whether `row` is the header or is skipped with it.
    pub(super) fn skips(&self, row: &CellRow) -> bool {
        row.line <= self.end || row.line == self.line
    }

    /// Skips the next line too, if it is the `|---|---|` that Markdown puts under a header.
    fn take_in_rule(&mut self, rows: &[&CellRow]) {
        let next_line = self.end + 1;
        if self.end > 0 && rows.iter().any(|row| row.line == next_line && is_rule(row)) {
            self.end = next_line;
        }
    }
}

fn is_rule(row: &CellRow) -> bool {
    row.filled_cells()
        .all(|cell| cell.len() >= MIN_RULE_LENGTH && cell.trim_matches(['-', ':']).is_empty())
}

/// The header among the sampled `rows`, which have no comments. It fails if the caller has chosen
/// columns by headings that no row has.
pub(super) fn find(
    rows: &[&CellRow],
    request: &Request<'_>,
) -> Result<Option<Header>, ReadErrorKind> {
    if let Some(keys) = request.origin.keys {
        return Ok(Some(Header::of_keys(keys)));
    }
    if request.options.header == Some(false) {
        return Ok(None);
    }
    let top = &rows[..rows.len().min(HEADER_ROWS)];
    let mut header = by_chosen_headings(top, request)?
        .or_else(|| by_names(top, request))
        .or_else(|| without_names(rows, top, request));
    if let Some(header) = &mut header {
        header.take_in_rule(rows);
    }
    Ok(header)
}

/// The first row that has all the headings by which the caller has chosen columns.
fn by_chosen_headings(
    top: &[&CellRow],
    request: &Request<'_>,
) -> Result<Option<Header>, ReadErrorKind> {
    let Some(selection) = &request.selection else {
        return Ok(None);
    };
    // A selection such as `lemma=2,inflected=1` needs no heading, and so would fit any row.
    if selection.find(&[]).is_ok() {
        return Ok(None);
    }
    if let Some(row) = top.iter().find(|row| selection.find(&row.cells).is_ok()) {
        return Ok(Some(Header::on_top(row)));
    }
    // No row fits, so the search is repeated for its error, which lists the table's headings. The
    // first of the widest rows is likeliest to hold them.
    let widest = top.iter().rev().max_by_key(|row| row.filled());
    selection.find(widest.map_or(&[], |row| &row.cells))?;
    Ok(None)
}

/// The first row that names both the form and the lemma.
fn by_names(top: &[&CellRow], request: &Request<'_>) -> Option<Header> {
    for (index, row) in top.iter().enumerate() {
        let Some(columns) = Columns::from_header(&row.cells) else {
            continue;
        };
        if !request.is_literal_syntax() && are_pairs(&top[..index], columns) {
            return Some(Header::sorted_in(row));
        }
        return Some(Header::on_top(row));
    }
    None
}

/// Whether the rows `above` a header are pairs in its `columns`, and not a title.
fn are_pairs(above: &[&CellRow], columns: Columns) -> bool {
    let mut pairs = Vec::new();
    for row in above {
        let form = row.cell(columns.inflected);
        let lemma = row.cell(columns.lemma);
        if form.is_empty() || lemma.is_empty() || CellKind::of(form) == CellKind::Sentence {
            return false;
        }
        pairs.push((form, lemma));
    }
    let are_mostly_alike = share(pairs, |(form, lemma)| are_alike(form, lemma)) >= HALF;
    let are_sorted = above.len() >= MIN_SORTED_ROWS && above.is_sorted_by_key(|row| row.sort_key());
    are_mostly_alike || are_sorted
}

/// The header of a table in which none of the `top` rows names both the form and the lemma.
fn without_names(rows: &[&CellRow], top: &[&CellRow], request: &Request<'_>) -> Option<Header> {
    let first = rows.iter().position(|row| row.has_several_cells())?;
    let is_promised = request.options.header == Some(true);
    let may_infer = !request.is_literal() && request.options.syntax != Some(Syntax::UniMorph);
    if !may_infer {
        return is_promised.then(|| Header::on_top(rows[first]));
    }

    let search = HeaderSearch::new(&rows[first + 1..], request);
    if let Some(mut header) = search.unlike_the_body(top) {
        header.is_inferred = !is_promised;
        Some(header)
    } else if is_promised {
        Some(Header::on_top(rows[first]))
    } else {
        search.sorted_far_down(rows)
    }
}

/// The rows with which a would-be header is compared, and the roles that their columns seem to
/// have.
struct HeaderSearch<'rows> {
    body: Profile<'rows>,
    roles: Roles,
}

impl<'rows> HeaderSearch<'rows> {
    fn new(body_rows: &[&'rows CellRow], request: &Request<'_>) -> Self {
        let body = Profile::new(body_rows.to_vec());
        let given_roles = request.selection.as_ref().and_then(Selection::positions);
        let roles = match given_roles {
            Some(roles) => roles.clone(),
            // The evidence for a header does not depend on which of two columns has the lemmas.
            None if body.width() == 2 => Roles::from(Columns::starting_at(0)),
            None => roles::infer(&HeadedTable::new(&body, &[]), request.origin.keeps_tags).roles,
        };
        Self { body, roles }
    }

    fn shows_header(&self, row: &CellRow) -> bool {
        HeaderEvidence::of(row, &self.roles, &self.body).shows_header()
    }

    /// The header among the `top` rows that shows itself by being unlike the body.
    fn unlike_the_body(&self, top: &[&CellRow]) -> Option<Header> {
        if self.body.rows.is_empty() {
            return None;
        }
        // Only a title may come before the header.
        let titles = top.iter().take_while(|row| self.may_be_title(row)).count();
        let mut index = top
            .iter()
            .take(titles + 1)
            .rposition(|row| row.has_several_cells() && self.shows_header(row))?;

        // The row that was found may be either half of a stacked header.
        if index + 1 < top.len() && self.are_stacked(top[index], top[index + 1]) {
            index += 1;
        }
        let mut header = Header::on_top(top[index]);
        if index > 0 && self.are_stacked(top[index - 1], top[index]) {
            header.cells = stacked_headings(top[index - 1], top[index]);
        }
        Some(header)
    }

    /// A row anywhere in the sample that names both columns, and is unlike the others too.
    fn sorted_far_down(&self, rows: &[&CellRow]) -> Option<Header> {
        let row = rows.iter().find(|row| {
            // The first test is quick, so it goes first and rules out nearly all rows.
            row.cells.iter().any(|cell| is_usual_lemma_name(cell))
                && Columns::from_header(&row.cells).is_some()
                && self.shows_header(row)
        })?;
        Some(Header::sorted_in(row))
    }

    /// Whether `row` may be a title, which has fewer cells than the table's rows and holds no pair.
    fn may_be_title(&self, row: &CellRow) -> bool {
        let usual_width = self.body.usual_width();
        let is_full = row.filled() >= usual_width.clamp(2, MIN_CELLS_OF_FULL_ROW)
            && 2 * row.filled() > usual_width;
        !is_full && !self.has_pair(row)
    }

    /// Whether `row` evidently has a form and its lemma.
    fn has_pair(&self, row: &CellRow) -> bool {
        let Some(columns) = self.roles.first_columns() else {
            return false;
        };
        let form = row.cell(columns.inflected);
        let lemma = row.cell(columns.lemma);
        form != lemma && start_alike(form, lemma)
    }

    /// Whether two rows are the halves of a wide table's header.
    fn are_stacked(&self, upper: &CellRow, lower: &CellRow) -> bool {
        if !self.roles.is_wide() || !upper.has_several_cells() || !lower.has_several_cells() {
            return false;
        }
        // The lower half repeats its headings under each upper one: `nom, gen, nom, gen`.
        let has_repeats = count_distinct(lower.filled_cells()) < lower.filled();
        if has_repeats && self.shows_header(lower) {
            return true;
        }
        // The heading of the lemmas spans both rows, so the lower has it again or not at all.
        let Some(lemma) = self.roles.columns(Role::Lemma).next() else {
            return false;
        };
        let has_no_lemma = lower.cell(lemma).is_empty() || lower.cell(lemma) == upper.cell(lemma);
        has_no_lemma && !self.has_pair(lower) && lower.line == upper.line + 1
    }
}

/// The headings of a stacked header, such as `singular;nom`. An upper heading spans the empty cells
/// to its right, for as long as there are lower headings under them.
fn stacked_headings(upper: &CellRow, lower: &CellRow) -> Vec<String> {
    let mut headings = Vec::new();
    let mut spanning = "";
    for column in 0..upper.cells.len().max(lower.cells.len()) {
        let below = lower.cell(column);
        let above = match upper.cell(column) {
            "" if !below.is_empty() => spanning,
            above => above,
        };
        if below.is_empty() || above == below {
            // One heading fills both rows, and spans nothing.
            headings.push(above.to_owned());
            spanning = "";
        } else if above.is_empty() {
            headings.push(below.to_owned());
        } else {
            headings.push(format!("{above};{below}"));
            spanning = above;
        }
    }
    headings
}
