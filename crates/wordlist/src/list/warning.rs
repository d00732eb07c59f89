//! What a user should know of how a list was read.

use std::fmt;

use super::{
    Columns, Content, Converted, Format, Layout, Listed, Note, Role, Roles, Summary, Syntax,
};
use crate::files::GuessedEncoding;

/// A guess or a doubt. Its message names no option; [`kind`](Self::kind) tells which would settle it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Warning {
    /// The file's name as the user gave it.
    pub name: String,
    /// The first line that it is about, if it is not about the whole list.
    pub line: Option<u64>,
    /// What it says.
    pub kind: WarningKind,
    /// `line` or `row`.
    unit: &'static str,
}

/// What a [`Warning`] says.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum WarningKind {
    /// The text is not UTF-8, and was read in this encoding.
    GuessedEncoding(GuessedEncoding),
    /// The format, the header or the columns were told from the content.
    #[non_exhaustive]
    Inferred {
        /// The format.
        syntax: Syntax,
        /// The columns, in a format that has them.
        roles: Option<Roles>,
        /// The line of the header.
        header: Option<u64>,
        /// The columns that have something in them and are not read, each with its heading.
        left_out: Vec<(usize, String)>,
        /// As in [`Summary::first_pair`].
        first_pair: Option<(String, String)>,
        /// Another reading is about as likely.
        is_unsure: bool,
    },
    /// The first row was read as a pair, but may be a header.
    DoubtfulHeader,
    /// The options name other columns than the header, which names these.
    HeaderOverruled(Columns),
    /// The forms look like the lemmas. If they are, these are the roles.
    Swapped(Roles),
    /// This column, counted from 0, was read as words, but holds something else.
    NotWords(usize, Content),
    /// So many rows have more cells than the others.
    ExtraCells(u64),
    /// So many times, this was decided or found.
    Rows(Note, u64),
    /// These sheets were read as one list.
    SheetsTogether(Vec<String>),
    /// These sheets have tables, and were not read.
    UnreadSheets(Vec<String>),
    /// These cells may not be what was typed.
    ConvertedCells(Listed<Converted>),
}

impl Summary {
    /// What was guessed or is in doubt. A clean list has none.
    pub fn warnings(&self) -> Vec<Warning> {
        let (layout, findings) = (&self.layout, &self.layout.findings);
        let mut warnings = self.format.warnings(&self.name);
        let mut warn = |line, kind| {
            warnings.push(Warning { name: self.name.clone(), line, kind, unit: self.format.unit() })
        };
        if !findings.sheets.is_empty() {
            warn(None, WarningKind::SheetsTogether(findings.sheets.clone()));
        }
        if findings.is_inferred {
            warn(
                None,
                WarningKind::Inferred {
                    syntax: layout.syntax,
                    roles: layout.roles.clone(),
                    header: layout.header,
                    left_out: layout.ignored.clone(),
                    first_pair: self.first_pair.clone(),
                    is_unsure: findings.is_unsure,
                },
            );
        }
        if let Some(line) = layout.doubtful_header {
            warn(Some(line), WarningKind::DoubtfulHeader);
        }
        let columns = layout.columns;
        let roles = layout.roles.clone().unwrap_or_default();
        let is_overruled = |named: &Columns| {
            roles.of(named.inflected) != Role::Inflected || named.lemma != columns.lemma
        };
        if let Some(named) = layout.named.filter(is_overruled).filter(|_| !findings.is_inferred) {
            warn(None, WarningKind::HeaderOverruled(named));
        }
        if let Some((column, content)) = findings.not_words {
            warn(None, WarningKind::NotWords(column, content));
        } else if self.looks_swapped && findings.is_order_assumed {
            warn(
                None,
                WarningKind::Swapped(
                    roles.with(columns.inflected, Role::Lemma).with(columns.lemma, Role::Inflected),
                ),
            );
        }
        if let Some(&line) =
            self.wide.first.first().filter(|_| !matches!(self.format, Format::Workbook { .. }))
        {
            warn(Some(line), WarningKind::ExtraCells(self.wide.total));
        }
        for (note, line, count) in self
            .notes
            .iter()
            .filter(|(note, ..)| !(findings.is_pinned && note.follows_from_layout()))
        {
            warn(Some(line), WarningKind::Rows(note, count));
        }
        warnings
    }
}

impl Layout {
    /// `columns 1 "no", 5` for the columns that are not read. None if all are.
    pub fn describe_ignored(&self) -> Option<String> {
        (!self.ignored.is_empty()).then(|| name_columns(&self.ignored))
    }
}

impl Format {
    /// What was guessed or is in doubt in a file of this format that is called `name`.
    pub fn warnings(&self, name: &str) -> Vec<Warning> {
        let kinds = match self {
            Self::Text { guess, .. } | Self::Structured { guess, .. } => {
                [guess.clone().map(WarningKind::GuessedEncoding), None]
            }
            Self::Workbook { unread, converted, .. } => [
                (!unread.is_empty()).then(|| WarningKind::UnreadSheets(unread.clone())),
                (converted.total > 0).then(|| WarningKind::ConvertedCells(converted.clone())),
            ],
            Self::Memory => [None, None],
        };
        let warning = |kind| Warning { name: name.to_owned(), line: None, kind, unit: self.unit() };
        kinds.into_iter().flatten().map(warning).collect()
    }
}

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
            WarningKind::GuessedEncoding(GuessedEncoding { encoding, line, text, .. }) => {
                write!(
                    out,
                    "not UTF-8; guessed {encoding}, in which line {line} reads {}",
                    quoted(text)
                )
            }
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

/// A word or line in quotes, cut short, with nothing in it that would steer a terminal.
pub fn quoted(text: &str) -> String {
    const MAX_CHARACTERS: usize = 60;
    let mut shown = String::from('"');
    for (index, character) in text.chars().enumerate() {
        if index == MAX_CHARACTERS {
            shown.push('…');
            break;
        } else if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown + "\""
}
