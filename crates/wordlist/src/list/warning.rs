//! What a user should know of how a list was read.

use super::{Columns, Content, Converted, Format, Listed, Note, Role, Roles, Summary, Syntax};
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
    pub(super) unit: &'static str,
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
