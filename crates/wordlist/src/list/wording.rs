//! The messages of the warnings.

use std::fmt;

use super::{Converted, Layout, Role, Roles, Warning, WarningKind};
use crate::files::quoted;

/// How many columns a message names by their headings.
const MAX_NAMED: usize = 12;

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
                let verb = if *is_unsure {
                    "the layout is unclear; guessed"
                } else {
                    "read as"
                };
                write!(out, "{verb} {}", layout.describe(unit))?;
                first_pair.iter().try_for_each(|(form, lemma)| {
                    write!(
                        out,
                        "; first pair: inflected {}, lemma {}",
                        quoted(form),
                        quoted(lemma)
                    )
                })
            }
            WarningKind::DoubtfulHeader => write!(out, "read as a pair, but it may be a header"),
            WarningKind::HeaderOverruled { named } => {
                let named = Roles::from(*named);
                write!(
                    out,
                    "the columns given overrule the header, which says {named}"
                )
            }
            WarningKind::Swapped { .. } => out.write_str(
                "the columns may be swapped, since the first looks like the lemmas: \
                 its words are shorter, repeat more or end alike",
            ),
            WarningKind::NotWords { column, content } => {
                write!(
                    out,
                    "column {} is read as words, but seems to hold {content}",
                    column + 1
                )
            }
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
            WarningKind::ConvertedCells(cells) => {
                write!(
                    out,
                    "the spreadsheet may have changed what was typed{}; \
                     format the column as text and type the word again:",
                    in_all(cells.total)
                )?;
                cells.write_lines(out, |Converted { line, into, text }| {
                    format!("{file}, row {line}: a {into}, read as {}", quoted(text))
                })
            }
        }
    }
}

impl Layout {
    /// `columns 1 "no", 5` for the columns that are not read. None if all are.
    #[doc(hidden)]
    pub fn describe_ignored(&self) -> Option<String> {
        (!self.ignored.is_empty()).then(|| name_columns(&self.ignored))
    }

    fn describe(&self, unit: &str) -> String {
        let roles = self
            .roles
            .as_ref()
            .map(|roles| format!(" with {}", self.describe_roles(roles)));
        let header = self
            .header
            .map(|line| format!(", under a header in {unit} {line}"));
        let ignored = self
            .describe_ignored()
            .map(|columns| format!("; left out {columns}"));
        [Some(self.syntax.to_string()), roles, header, ignored]
            .into_iter()
            .flatten()
            .collect()
    }

    fn describe_roles(&self, roles: &Roles) -> String {
        let headings = &self.findings.headings;
        let describe = |(role, what)| {
            let columns = Vec::from_iter(roles.columns(role));
            // By its heading, a column of translations among the forms is seen at once.
            let is_headed =
                role == Role::Inflected && !headings.is_empty() && columns.len() <= MAX_NAMED;
            let headed =
                |&column: &usize| (column, headings.get(column).cloned().unwrap_or_default());
            let named = match is_headed {
                true => name_columns(&Vec::from_iter(columns.iter().map(headed))),
                false => number_columns(&columns),
            };
            (!columns.is_empty()).then(|| format!("{what} in {named}"))
        };
        let contents = [
            (Role::Lemma, "lemmas"),
            (Role::Inflected, "forms"),
            (Role::Tags, "tags"),
            (Role::Count, "counts"),
        ];
        Vec::from_iter(contents.into_iter().filter_map(describe)).join(", ")
    }
}

fn in_all(count: u64) -> String {
    if count > 1 {
        format!(" ({count} in all)")
    } else {
        String::new()
    }
}

fn all_quoted(names: &[String]) -> String {
    Vec::from_iter(names.iter().map(|name| quoted(name))).join(", ")
}

/// `columns 2-5, 7`, for columns counted from 0.
fn number_columns(columns: &[usize]) -> String {
    let span = |run: &[usize]| match run {
        [first, _, .., last] => format!("{}-{}", first + 1, last + 1),
        _ => Vec::from_iter(run.iter().map(|column| (column + 1).to_string())).join(", "),
    };
    let spans = Vec::from_iter(columns.chunk_by(|a, b| a + 1 == *b).map(span)).join(", ");
    format!(
        "column{} {spans}",
        if columns.len() == 1 { "" } else { "s" }
    )
}

/// `columns 1 "no", 5`, for columns counted from 0 and their headings.
fn name_columns(columns: &[(usize, String)]) -> String {
    let describe = |(column, name): &(usize, String)| match name.as_str() {
        "" => (column + 1).to_string(),
        name => format!("{} {}", column + 1, quoted(name)),
    };
    let more = (columns.len() > MAX_NAMED).then(|| "…".to_owned());
    let names = Vec::from_iter(columns.iter().take(MAX_NAMED).map(describe).chain(more));
    format!(
        "column{} {}",
        if names.len() == 1 { "" } else { "s" },
        names.join(", ")
    )
}
