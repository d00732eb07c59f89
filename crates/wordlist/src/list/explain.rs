//! What a program needs in order to tell its user how a list was read.
//!
//! The command's summary and the error for bad rows are worded with these. They are functions and
//! not methods, because the crate `ntvit` re-exports the types that they take, and methods would
//! become part of its public API.

use super::judge::headings::Heading;
use super::wording::name_columns;
use super::{Format, Layout, Listed, Role, Roles, Summary, Syntax};

/// Whether the list's rows are the tokens of a text in their order, as in a treebank. Each then has
/// the count 1, and its part of speech as its first tag.
pub fn is_running_text(summary: &Summary) -> bool {
    summary.layout.syntax == Syntax::Conllu
}

/// Whether most rows fit the layout. If not, it is the layout that is wrong, and not the rows.
pub fn is_understood(summary: &Summary) -> bool {
    summary.misfits <= summary.pairs
}

/// The word by which messages name a place in a file of this `format`: `line` or `row`.
pub fn unit(format: &Format) -> &'static str {
    match format {
        Format::Text { .. } | Format::Structured { .. } => "line",
        Format::Workbook { .. } | Format::Memory => "row",
    }
}

/// The place of a `line` in a list: `words.csv, line 7`, or `words.xlsx, row 7`.
pub fn place(summary: &Summary, line: u64) -> String {
    format!("{}, {} {line}", summary.name, unit(&summary.format))
}

/// The columns that are not read, as in `columns 1 "no", 5`, if there are any.
pub fn ignored_columns(layout: &Layout) -> Option<String> {
    if layout.ignored.is_empty() {
        return None;
    }
    Some(name_columns(&layout.ignored))
}

/// The roles to suggest to a user whose list may have tags that were not read. A suggestion is made
/// only if no column is read as tags, exactly one is ignored, and its heading allows it to be tags.
pub fn roles_with_tags(layout: &Layout) -> Option<Roles> {
    let [(column, heading)] = layout.ignored.as_slice() else {
        return None;
    };
    if layout.columns.tags.is_some() || Heading::of(heading).names_other_matter() {
        return None;
    }
    let roles = layout.roles.clone()?;
    Some(roles.with(*column, Role::Tags))
}

/// An indented line for each of the first few things that are `listed`, and one that counts the
/// rest. Each starts with a line break, so that they can follow a message.
pub fn indented_lines<T>(listed: &Listed<T>, describe: impl Fn(&T) -> String) -> String {
    let mut lines = String::new();
    for item in &listed.first {
        lines.push_str(&format!("\n  {}", describe(item)));
    }
    let more = listed.total.saturating_sub(listed.first.len() as u64);
    if more > 0 {
        lines.push_str(&format!("\n  and {more} more"));
    }
    lines
}
