//! Finding the header: by the names in it, or as a row that is unlike those below.

use rustc_hash::FxHashSet;

use super::header_score::{ENOUGH, score, starts_alike};
use super::origin::Origin;
use super::profile::{Kind, Profile, kind_of};
use super::roles;
use crate::files::ReadErrorKind;
use crate::list::headings::{HEADER_ROWS, is_usual_lemma_name};
use crate::list::likeness::{are_alike, share};
use crate::list::{CellRow, Columns, Options, Role, Roles, Selection, Syntax};

pub(super) struct Header {
    pub(super) cells: Vec<String>,
    pub(super) line: u64,
    /// The last line that is skipped with it; 0 for a header that was sorted in among the rows.
    pub(super) end: u64,
    pub(super) is_inferred: bool,
}

impl Header {
    fn at(row: &CellRow) -> Self {
        Self {
            cells: row.cells.clone(),
            line: row.line,
            end: row.line,
            is_inferred: false,
        }
    }
}

pub(super) fn find(
    rows: &[&CellRow],
    options: &Options,
    selection: Option<&Selection>,
    origin: Origin<'_>,
) -> Result<Option<Header>, ReadErrorKind> {
    let mut header = find_row(rows, options, selection, origin)?;
    // Markdown draws a rule under its header.
    let is_rule = |cell: &String| {
        cell.is_empty() || cell.len() >= 3 && cell.trim_matches(['-', ':']).is_empty()
    };
    if let Some(header) = header.as_mut().filter(|header| header.end > 0)
        && rows
            .iter()
            .any(|row| row.line == header.end + 1 && row.cells.iter().all(is_rule))
    {
        header.end += 1;
    }
    Ok(header)
}

fn find_row(
    rows: &[&CellRow],
    options: &Options,
    selection: Option<&Selection>,
    origin: Origin<'_>,
) -> Result<Option<Header>, ReadErrorKind> {
    let top = &rows[..rows.len().min(HEADER_ROWS)];
    let is_literal = options.syntax.is_some_and(Syntax::is_literal);
    let named = |row: &CellRow| Columns::from_header(&row.cells);
    if let Some(keys) = origin.keys {
        return Ok(Some(Header {
            cells: keys.to_vec(),
            line: 0,
            end: 0,
            is_inferred: false,
        }));
    } else if options.header == Some(false) {
        return Ok(None);
    }
    if let Some(selection) = selection.filter(|selection| selection.positions().is_none()) {
        let has_headings =
            |row: &CellRow| selection.find(&row.cells).is_ok() && selection.find(&[]).is_err();
        if let Some(index) = top.iter().position(|row| has_headings(row)) {
            return Ok(Some(Header::at(top[index])));
        }
        let widest = top.iter().rev().max_by_key(|row| row.filled());
        selection.find(widest.map_or(&[], |row| &row.cells))?;
    }
    if let Some((index, columns)) = top
        .iter()
        .enumerate()
        .find_map(|(index, row)| Some((index, named(row)?)))
    {
        let is_sorted_in = !is_literal && are_pairs(&top[..index], columns);
        return Ok(Some(Header {
            end: if is_sorted_in { 0 } else { top[index].line },
            ..Header::at(top[index])
        }));
    }
    let Some(first) = rows.iter().position(|row| row.filled() >= 2) else {
        return Ok(None);
    };
    let forced = (options.header == Some(true)).then(|| Header::at(rows[first]));
    if is_literal || origin.is_literal || options.syntax == Some(Syntax::UniMorph) {
        return Ok(forced);
    }
    let body = Profile::new(rows[first + 1..].to_vec());
    let given = selection.and_then(Selection::positions).cloned();
    // The score does not depend on which of two columns has the lemmas.
    let roles = given.unwrap_or_else(|| match body.width() {
        2 => Columns::starting_at(0).into(),
        _ => roles::infer(&body, &[], None, origin.keeps_tags).roles,
    });
    let found = by_content(top, &roles, &body)
        .filter(|_| !body.rows.is_empty())
        .map(|header| Header {
            is_inferred: forced.is_none(),
            ..header
        });
    let sorted_in = || {
        let has_name = |row: &&&CellRow| row.cells.iter().any(|cell| is_usual_lemma_name(cell));
        let mut candidates = rows
            .iter()
            .filter(has_name)
            .filter(|row| named(row).is_some());
        let row = candidates.find(|row| score(row, &roles, &body) >= ENOUGH)?;
        Some(Header {
            end: 0,
            ..Header::at(row)
        })
    };
    Ok(found.or(forced).or_else(sorted_in))
}

/// Whether the rows above a header are pairs, and not a title.
fn are_pairs(above: &[&CellRow], columns: Columns) -> bool {
    let pairs = || {
        above
            .iter()
            .map(|row| (row.cell(columns.inflected), row.cell(columns.lemma)))
    };
    let is_pair = |(form, lemma): (&str, &str)| {
        !form.is_empty() && !lemma.is_empty() && kind_of(form) != Kind::Sentence
    };
    let is_sorted = above.is_sorted_by_key(|row| row.cell(0).to_lowercase());
    pairs().all(is_pair)
        && (share(pairs(), |(form, lemma)| are_alike(form, lemma)) >= 0.5
            || above.len() >= 3 && is_sorted)
}

fn by_content(top: &[&CellRow], roles: &Roles, body: &Profile<'_>) -> Option<Header> {
    let is_header = |row: &CellRow| row.filled() >= 2 && score(row, roles, body) >= ENOUGH;
    // Only a title, which has fewer cells, may come before it.
    let is_full = |row: &CellRow| {
        row.filled() >= body.usual_width().clamp(2, 3) && row.filled() * 2 > body.usual_width()
    };
    let titles = top
        .iter()
        .take_while(|row| !is_full(row) && !has_pair(row, roles))
        .count();
    let mut index = top
        .iter()
        .take(titles + 1)
        .rposition(|row| is_header(row))?;
    let lemma = roles.columns(Role::Lemma).next()?;
    let is_stacked = |upper: &CellRow, lower: &CellRow| {
        let filled = lower.cells.iter().filter(|cell| !cell.is_empty());
        let repeats = FxHashSet::from_iter(filled).len() < lower.filled() && is_header(lower);
        let has_no_lemma =
            ["", upper.cell(lemma)].contains(&lower.cell(lemma)) && !has_pair(lower, roles);
        roles.is_wide()
            && upper.filled() >= 2
            && lower.filled() >= 2
            && (repeats || has_no_lemma && upper.line + 1 == lower.line)
    };
    if top
        .get(index + 1)
        .is_some_and(|next| is_stacked(top[index], next))
    {
        index += 1;
    }
    let mut header = Header::at(top[index]);
    if let Some(upper) = index
        .checked_sub(1)
        .map(|above| top[above])
        .filter(|upper| is_stacked(upper, top[index]))
    {
        header.cells = stacked(upper, top[index]);
    }
    Some(header)
}

fn has_pair(row: &CellRow, roles: &Roles) -> bool {
    let words = roles
        .first_columns()
        .map(|columns| (row.cell(columns.inflected), row.cell(columns.lemma)));
    words
        .is_some_and(|(form, lemma)| !form.is_empty() && form != lemma && starts_alike(form, lemma))
}

/// The headings of two rows, of which the upper may span several of the lower.
fn stacked(upper: &CellRow, lower: &CellRow) -> Vec<String> {
    let mut span = "";
    let join = |column| {
        let (above, below) = (upper.cell(column), lower.cell(column));
        if !above.is_empty() || below.is_empty() {
            span = above;
        }
        let joined = match (span, below) {
            (only, "") | ("", only) => only.to_owned(),
            _ if span == below => below.to_owned(),
            _ => format!("{span};{below}"),
        };
        span = if below.is_empty() || span == below {
            ""
        } else {
            span
        };
        joined
    };
    (0..upper.cells.len().max(lower.cells.len()))
        .map(join)
        .collect()
}
