//! The columns that a caller asks for, by position or by heading.
//!
//! This is the value of `--columns`, a list of *items* with commas between them. A *role* is what a
//! column holds, such as lemmas or tags. If every item is the name of a role, as in
//! `lemma,inflected`, the columns are known at once. Otherwise the items are kept, and looked up in
//! each table's header.

use std::iter;
use std::str::FromStr;

use super::judge::headings::bare_name;
use super::{Columns, ColumnsError, Role, Roles};
use crate::files::ReadErrorKind;

/// The item that skips a column.
const SKIP: &str = "-";

/// The most headings that an error lists. It was set by hand, to keep the message readable.
const MAX_LISTED_HEADINGS: usize = 100;

/// The columns to read, parsed from names with commas between them.
///
/// | names | meaning |
/// |---|---|
/// | `lemma,-,inflected,inflected,tags,count` | the role of each column in turn; `-` skips one |
/// | `lemma,inflected×6` or `lemma,inflected*6` | the same, with six columns of forms |
/// | `lemma=Verb,inflected=Past,tags=4` | roles for columns with these headings or numbers |
/// | `Verb,Present,Past` | only the columns with these headings, whose roles are inferred |
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection(SelectionKind);

#[derive(Clone, Debug, PartialEq, Eq)]
enum SelectionKind {
    /// The role of each column is known without a header.
    Positions(Roles),
    /// These items must be looked up in a header.
    Items(Vec<String>),
}

/// The column of one table that an item of a [`Selection`] stands for.
#[derive(Clone, Copy)]
pub(super) struct SelectedColumn {
    pub(super) column: usize,
    /// The role is `None` if the item is only a heading, which leaves the role to be inferred.
    pub(super) role: Option<Role>,
}

impl Selection {
    /// The roles, if no heading is needed to tell them.
    pub(super) fn positions(&self) -> Option<&Roles> {
        match &self.0 {
            SelectionKind::Positions(roles) => Some(roles),
            SelectionKind::Items(_) => None,
        }
    }

    /// Finds the column of each item in `header`. A selection that has
    /// [`positions`](Self::positions) has no items.
    pub(super) fn find(&self, header: &[String]) -> Result<Vec<SelectedColumn>, ReadErrorKind> {
        let mut selected = Vec::new();
        let SelectionKind::Items(items) = &self.0 else {
            return Ok(selected);
        };
        for (position, item) in items.iter().enumerate() {
            if item == SKIP {
                continue;
            }
            let Some(column) = find_item(item, position, header, &selected) else {
                return Err(ReadErrorKind::NoSuchColumn {
                    wanted: item.clone(),
                    present: header.iter().take(MAX_LISTED_HEADINGS).cloned().collect(),
                });
            };
            selected.push(column);
        }
        Ok(selected)
    }
}

/// Reads `item` as `role=heading`, else as a heading, else as the role of the column at `position`.
fn find_item(
    item: &str,
    position: usize,
    header: &[String],
    taken: &[SelectedColumn],
) -> Option<SelectedColumn> {
    if let Some(selected) = find_assignment(item, header, taken) {
        return Some(selected);
    }
    if let Some(column) = find_heading(item, header, taken) {
        return Some(SelectedColumn { column, role: None });
    }
    let role = role_named(item)?;
    Some(SelectedColumn {
        column: position,
        role: Some(role),
    })
}

/// Reads an item such as `lemma=Verb`, `Verb=lemma` or `tags=4`.
fn find_assignment(
    item: &str,
    header: &[String],
    taken: &[SelectedColumn],
) -> Option<SelectedColumn> {
    let (left, right) = item.split_once('=')?;
    for (role_name, heading) in [(left, right), (right, left)] {
        let role = role_named(role_name);
        let heading = heading.trim();
        let column = find_heading(heading, header, taken).or_else(|| column_numbered(heading));
        if role.is_some()
            && let Some(column) = column
        {
            return Some(SelectedColumn { column, role });
        }
    }
    None
}

/// The first column with this heading that is not `taken`, so that `Past,Past` gives two columns.
/// Letter case is ignored only if no heading matches exactly.
fn find_heading(wanted: &str, header: &[String], taken: &[SelectedColumn]) -> Option<usize> {
    let wanted_in_lower_case = wanted.to_lowercase();
    let mut match_in_other_case = None;
    for (column, heading) in header.iter().enumerate() {
        if taken.iter().any(|selected| selected.column == column) {
            continue;
        }
        if heading == wanted {
            return Some(column);
        }
        if match_in_other_case.is_none() && heading.to_lowercase() == wanted_in_lower_case {
            match_in_other_case = Some(column);
        }
    }
    match_in_other_case
}

/// The index of the column that has this number, which is counted from 1.
fn column_numbered(text: &str) -> Option<usize> {
    let number: u16 = text.parse().ok()?;
    usize::from(number).checked_sub(1)
}

/// The role that `name` stands for. It may be any name that a header could have for that role,
/// such as `form` or `headword`.
fn role_named(name: &str) -> Option<Role> {
    if name == SKIP {
        return Some(Role::Ignored);
    }
    if name.contains('=') {
        return None;
    }
    if matches!(bare_name(name).as_str(), "count" | "frequency") {
        return Some(Role::Count);
    }
    Role::of_heading(name)
}

impl From<Columns> for Selection {
    fn from(columns: Columns) -> Self {
        Self(SelectionKind::Positions(columns.into()))
    }
}

impl FromStr for Selection {
    type Err = ColumnsError;

    fn from_str(names: &str) -> Result<Self, ColumnsError> {
        let items = split_items(names);
        // Roles are enough by themselves if they name some forms and exactly one lemma.
        if let Some(roles) = roles_in_turn(&items)
            && roles.first_columns().is_some()
        {
            return Ok(Self(SelectionKind::Positions(roles)));
        }
        // `inflected,tags` lacks a lemma. It was surely meant as roles, and not as two headings.
        let are_all_roles = items.iter().all(|item| is_usual_role_name(item));
        let is_too_few_for_a_pair = items.len() < 2;
        if are_all_roles || is_too_few_for_a_pair || items.contains(&"") {
            return Err(ColumnsError);
        }
        let items = items.into_iter().map(str::to_owned).collect();
        Ok(Self(SelectionKind::Items(items)))
    }
}

/// The items of `names`, with `inflected×6` written out as six.
fn split_items(names: &str) -> Vec<&str> {
    let mut items = Vec::new();
    for item in names.split(',') {
        let item = item.trim();
        if let Some((role_name, count)) = item.split_once(['×', '*'])
            && let Ok(count) = count.parse::<u16>()
            && role_named(role_name).is_some()
        {
            items.extend(iter::repeat_n(role_name, count.into()));
        } else {
            items.push(item);
        }
    }
    items
}

/// The role of each column in turn, if every item names one.
fn roles_in_turn(items: &[&str]) -> Option<Roles> {
    let mut roles = Roles::default();
    for (column, item) in items.iter().enumerate() {
        roles.set(column, role_named(item)?);
    }
    Some(roles)
}

/// Whether `name` is a role as [`Role::name`] spells it.
fn is_usual_role_name(name: &str) -> bool {
    role_named(name).is_some_and(|role| role.name() == name)
}
