//! The messages of the warnings, and the way in which they name columns.
//!
//! A message starts with its place, as in `verbs.csv, line 3: skipped a comment`. Columns are
//! counted from 0 in the code, and from 1 in every message.

use std::fmt;

use super::{Converted, Layout, Listed, Role, Roles, Warning, WarningKind, explain};
use crate::files::quoted;

/// A message names at most so many columns by their headings, so that it can still be read.
const MAX_NAMED_COLUMNS: usize = 12;

/// What a message says that the columns of each role hold, in the order in which it says so.
const CONTENTS_OF_ROLES: [(Role, &str); 4] = [
    (Role::Lemma, "lemmas"),
    (Role::Inflected, "forms"),
    (Role::Tags, "tags"),
    (Role::Count, "counts"),
];

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { file, unit, .. } = self;
        match self.line {
            Some(line) => write!(out, "{file}, {unit} {line}: ")?,
            None => write!(out, "{file}: ")?,
        }
        match &self.kind {
            WarningKind::GuessedEncoding(guess) => guess.fmt(out),
            WarningKind::Inferred {
                layout,
                first_pair,
                is_unsure,
            } => {
                if *is_unsure {
                    out.write_str("the layout is unclear; guessed ")?;
                } else {
                    out.write_str("read as ")?;
                }
                write_layout(out, layout, unit)?;
                if let Some((form, lemma)) = first_pair {
                    let form = quoted(form);
                    let lemma = quoted(lemma);
                    write!(out, "; first pair: inflected {form}, lemma {lemma}")?;
                }
                Ok(())
            }
            WarningKind::DoubtfulHeader => out.write_str("read as a pair, but it may be a header"),
            WarningKind::HeaderOverruled { named } => write!(
                out,
                "the columns given overrule the header, which says {}",
                Roles::from(*named)
            ),
            WarningKind::Swapped { .. } => out.write_str(
                "the columns may be swapped, since the first looks like the lemmas: \
                 its words are shorter, repeat more or end alike",
            ),
            WarningKind::NotWords { column, content } => write!(
                out,
                "column {} is read as words, but seems to hold {content}",
                column_number(*column)
            ),
            WarningKind::ExtraCells { count } => write!(
                out,
                "ignored the extra cells of a row that has more than the others{}; \
                 a word that holds the separator needs quotes around it",
                in_all(*count)
            ),
            WarningKind::Rows { note, count } => write!(out, "{note}{}", in_all(*count)),
            WarningKind::SheetsTogether(sheets) => {
                write!(out, "read the sheets {} as one list", all_quoted(sheets))
            }
            WarningKind::UnreadSheets(sheets) => {
                write!(out, "did not read the table in {}", all_quoted(sheets))
            }
            WarningKind::ConvertedCells(cells) => write_converted_cells(out, file, cells),
        }
    }
}

/// Writes `a table with lemmas in column 1, forms in column 2, under a header in line 1`. `unit` is
/// what the file's lines are called: `line` or `row`.
fn write_layout(out: &mut fmt::Formatter<'_>, layout: &Layout, unit: &str) -> fmt::Result {
    write!(out, "{}", layout.syntax)?;
    if let Some(roles) = &layout.roles {
        let headings = &layout.findings.headings;
        write!(out, " with {}", describe_roles(roles, headings))?;
    }
    if let Some(line) = layout.header {
        write!(out, ", under a header in {unit} {line}")?;
    }
    if let Some(columns) = explain::ignored_columns(layout) {
        write!(out, "; left out {columns}")?;
    }
    Ok(())
}

fn write_converted_cells(
    out: &mut fmt::Formatter<'_>,
    file: &str,
    cells: &Listed<Converted>,
) -> fmt::Result {
    write!(
        out,
        "the spreadsheet may have changed what was typed{}; \
         format the column as text and type the word again:",
        in_all(cells.total)
    )?;
    let lines = explain::indented_lines(cells, |Converted { line, into, text }| {
        format!("{file}, row {line}: a {into}, read as {}", quoted(text))
    });
    out.write_str(&lines)
}

/// `lemmas in column 1, forms in columns 2-5`. `headings` is the header of a table with several
/// columns of forms, and is empty for any other table.
fn describe_roles(roles: &Roles, headings: &[String]) -> String {
    let mut descriptions = Vec::new();
    for (role, content) in CONTENTS_OF_ROLES {
        let columns: Vec<usize> = roles.columns(role).collect();
        if columns.is_empty() {
            continue;
        }
        // The headings let a user see at once if a column of translations was read as forms.
        let shows_headings =
            role == Role::Inflected && !headings.is_empty() && columns.len() <= MAX_NAMED_COLUMNS;
        let places = if shows_headings {
            name_columns(&with_headings(&columns, headings))
        } else {
            number_columns(&columns)
        };
        descriptions.push(format!("{content} in {places}"));
    }
    descriptions.join(", ")
}

/// Each of the `columns` with its heading, which is empty beyond the end of the header.
fn with_headings(columns: &[usize], headings: &[String]) -> Vec<(usize, String)> {
    columns
        .iter()
        .map(|&column| (column, headings.get(column).cloned().unwrap_or_default()))
        .collect()
}

/// `columns 2-5, 7`. Three or more neighbours make a range.
fn number_columns(columns: &[usize]) -> String {
    let mut items = Vec::new();
    for neighbours in columns.chunk_by(|left, right| left + 1 == *right) {
        if let [first, _, .., last] = *neighbours {
            items.push(format!("{}-{}", column_number(first), column_number(last)));
        } else {
            items.extend(neighbours.iter().map(|&column| column_number(column)));
        }
    }
    format!("{} {}", column_noun(columns.len()), items.join(", "))
}

/// `columns 1 "no", 5`, for columns with their headings, of which some may be empty.
pub(super) fn name_columns(columns: &[(usize, String)]) -> String {
    let mut items = Vec::new();
    for (column, heading) in columns.iter().take(MAX_NAMED_COLUMNS) {
        let number = column_number(*column);
        if heading.is_empty() {
            items.push(number);
        } else {
            items.push(format!("{number} {}", quoted(heading)));
        }
    }
    if columns.len() > MAX_NAMED_COLUMNS {
        items.push("…".to_owned());
    }
    format!("{} {}", column_noun(columns.len()), items.join(", "))
}

/// The number by which users know a column.
fn column_number(column: usize) -> String {
    (column + 1).to_string()
}

fn column_noun(count: usize) -> &'static str {
    if count == 1 { "column" } else { "columns" }
}

/// ` (3 in all)`, or nothing if the case that the message names is the only one.
fn in_all(count: u64) -> String {
    if count > 1 {
        format!(" ({count} in all)")
    } else {
        String::new()
    }
}

fn all_quoted(names: &[String]) -> String {
    let quoted_names: Vec<String> = names.iter().map(|name| quoted(name)).collect();
    quoted_names.join(", ")
}
