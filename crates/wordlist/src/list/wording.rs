//! The messages of the warnings.

use std::fmt;

use super::{Layout, Role, Roles, Warning, WarningKind};
use crate::files::quoted;

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, unit, .. } = self;
        match self.line {
            Some(line) => write!(out, "{name}, {unit} {line}: ")?,
            None => write!(out, "{name}: ")?,
        }
        let names =
            |names: &[String]| Vec::from_iter(names.iter().map(|name| quoted(name))).join(", ");
        let in_all =
            |count: u64| if count > 1 { format!(" ({count} in all)") } else { String::new() };
        match &self.kind {
            WarningKind::GuessedEncoding(guess) => guess.fmt(out),
            WarningKind::Inferred { syntax, roles, header, left_out, first_pair, is_unsure } => {
                let verb = if *is_unsure { "the layout is unclear; guessed" } else { "read as" };
                write!(out, "{verb} {syntax}")?;
                roles
                    .iter()
                    .try_for_each(|roles| write!(out, " with {}", describe_roles(roles)))?;
                header
                    .iter()
                    .try_for_each(|line| write!(out, ", under a header in {unit} {line}"))?;
                if !left_out.is_empty() {
                    write!(out, "; left out {}", name_columns(left_out))?;
                }
                first_pair.iter().try_for_each(|(form, lemma)| {
                    write!(out, "; first pair: inflected {}, lemma {}", quoted(form), quoted(lemma))
                })
            }
            WarningKind::DoubtfulHeader => write!(out, "read as a pair, but it may be a header"),
            WarningKind::HeaderOverruled(named) => write!(
                out,
                "the columns given overrule the header, which says {}",
                Roles::from(*named)
            ),
            WarningKind::Swapped(_) => {
                write!(
                    out,
                    "the columns may be swapped, since the first looks like the lemmas: it is shorter or repeats more"
                )
            }
            WarningKind::NotWords(column, content) => {
                write!(out, "column {} is read as words, but seems to hold {content}", column + 1)
            }
            WarningKind::ExtraCells(count) => write!(
                out,
                "ignored the extra cells of a row that has more than the others{}; a word that holds the separator needs quotes around it",
                in_all(*count)
            ),
            WarningKind::Rows(note, count) => write!(out, "{note}{}", in_all(*count)),
            WarningKind::SheetsTogether(sheets) => {
                write!(out, "read the sheets {} as one list", names(sheets))
            }
            WarningKind::UnreadSheets(sheets) => {
                write!(out, "did not read the table in {}", names(sheets))
            }
            WarningKind::ConvertedCells(cells) => {
                write!(
                    out,
                    "the spreadsheet may have changed what was typed{}; format the column as text and type the word again:",
                    in_all(cells.total)
                )?;
                cells.write_lines(out, |cell| {
                    format!(
                        "{name}, row {}: a {}, read as {}",
                        cell.line,
                        cell.into,
                        quoted(&cell.text)
                    )
                })
            }
        }
    }
}

impl Layout {
    /// `columns 1 "no", 5` for the columns that are not read. None if all are.
    pub fn describe_ignored(&self) -> Option<String> {
        (!self.ignored.is_empty()).then(|| name_columns(&self.ignored))
    }
}

fn describe_roles(roles: &Roles) -> String {
    let described = [
        (Role::Lemma, "lemmas"),
        (Role::Inflected, "forms"),
        (Role::Tags, "tags"),
        (Role::Count, "counts"),
    ]
    .map(|(role, what)| {
        let columns = Vec::from_iter(roles.columns(role).map(|column| column + 1));
        let span = |run: &[usize]| match run {
            [first, _, .., last] => format!("{first}-{last}"),
            _ => Vec::from_iter(run.iter().map(usize::to_string)).join(", "),
        };
        let spans = Vec::from_iter(columns.chunk_by(|a, b| a + 1 == *b).map(span)).join(", ");
        (!columns.is_empty()).then(|| {
            format!("{what} in column{} {spans}", if columns.len() > 1 { "s" } else { "" })
        })
    });
    Vec::from_iter(described.into_iter().flatten()).join(", ")
}

/// `columns 1 "no", 5`, for columns counted from 0 and their headings.
fn name_columns(columns: &[(usize, String)]) -> String {
    const MAX_NAMED: usize = 12;
    let describe = |(column, name): &(usize, String)| match name.as_str() {
        "" => (column + 1).to_string(),
        name => format!("{} {}", column + 1, quoted(name)),
    };
    let more = (columns.len() > MAX_NAMED).then(|| "…".to_owned());
    let names = Vec::from_iter(columns.iter().take(MAX_NAMED).map(describe).chain(more));
    format!("column{} {}", if names.len() == 1 { "" } else { "s" }, names.join(", "))
}
