//! What a user should know of how a list was read.

use super::note::Noted;
use super::{
    ColumnContent, Columns, Converted, Format, Layout, Listed, Role, Roles, RowNote, Summary,
};
use crate::files::GuessedEncoding;

/// A guess or a doubt. Its message names no option; [`kind`](Self::kind) tells which would settle it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Warning {
    /// The file's name as the user gave it.
    pub file: String,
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
        /// How the list was read.
        layout: Box<Layout>,
        /// As in [`Summary::first_pair`].
        first_pair: Option<(String, String)>,
        /// Another reading is about as likely.
        is_unsure: bool,
    },
    /// The first row was read as a pair, but may be a header.
    DoubtfulHeader,
    /// The caller has named other columns than the header does.
    #[non_exhaustive]
    HeaderOverruled {
        /// The columns as the header names them.
        named: Columns,
    },
    /// The forms look like the lemmas.
    #[non_exhaustive]
    Swapped {
        /// The roles that would read them the other way round.
        roles: Roles,
    },
    /// A column was read as words, but holds something else.
    #[non_exhaustive]
    NotWords {
        /// Counted from 0.
        column: usize,
        /// What it seems to hold.
        content: ColumnContent,
    },
    /// Rows have more cells than the others.
    #[non_exhaustive]
    ExtraCells {
        /// How many rows.
        count: u64,
    },
    /// Something was decided for single rows, or found in them.
    #[non_exhaustive]
    Rows {
        /// What it was.
        note: RowNote,
        /// How often.
        count: u64,
    },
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
            warnings.push(Warning {
                file: self.name.clone(),
                line,
                kind,
                unit: self.format.unit(),
            })
        };
        if !findings.sheets.is_empty() {
            warn(None, WarningKind::SheetsTogether(findings.sheets.clone()));
        }
        if findings.is_inferred {
            let (layout, first_pair) = (Box::new(layout.clone()), self.first_pair.clone());
            warn(
                None,
                WarningKind::Inferred {
                    layout,
                    first_pair,
                    is_unsure: findings.is_unsure,
                },
            );
        }
        if let Some(line) = layout.doubtful_header {
            warn(Some(line), WarningKind::DoubtfulHeader);
        }
        self.doubts_of_columns().for_each(|kind| warn(None, kind));
        let is_workbook = matches!(self.format, Format::Workbook { .. });
        if let Some(&line) = self.wide.first.first().filter(|_| !is_workbook) {
            warn(
                Some(line),
                WarningKind::ExtraCells {
                    count: self.wide.total,
                },
            );
        }
        for Noted {
            note,
            first_line,
            count,
        } in self.notes.iter()
        {
            if !(findings.is_pinned && note.follows_from_layout()) {
                warn(Some(first_line), WarningKind::Rows { note, count });
            }
        }
        warnings
    }

    fn doubts_of_columns(&self) -> impl Iterator<Item = WarningKind> {
        let Layout {
            columns,
            roles,
            named,
            findings,
            ..
        } = &self.layout;
        let roles = roles.clone().unwrap_or_default();
        let is_overruled = |named: &Columns| {
            !findings.is_inferred
                && (roles.of(named.inflected) != Role::Inflected || named.lemma != columns.lemma)
        };
        let overruled = named
            .filter(is_overruled)
            .map(|named| WarningKind::HeaderOverruled { named });
        let not_words = findings
            .not_words
            .map(|(column, content)| WarningKind::NotWords { column, content });
        let swapped = (self.looks_swapped && findings.is_order_assumed).then(|| {
            let roles = roles.with(columns.inflected, Role::Lemma);
            WarningKind::Swapped {
                roles: roles.with(columns.lemma, Role::Inflected),
            }
        });
        overruled.into_iter().chain(not_words.or(swapped))
    }
}

impl Format {
    /// What was guessed or is in doubt in a file of this format that is called `name`.
    #[doc(hidden)]
    pub fn warnings(&self, name: &str) -> Vec<Warning> {
        let kinds = match self {
            Self::Text { guess, .. } | Self::Structured { guess, .. } => {
                [guess.clone().map(WarningKind::GuessedEncoding), None]
            }
            Self::Workbook {
                unread, converted, ..
            } => [
                (!unread.is_empty()).then(|| WarningKind::UnreadSheets(unread.clone())),
                (converted.total > 0).then(|| WarningKind::ConvertedCells(converted.clone())),
            ],
            Self::Memory => [None, None],
        };
        let warning = |kind| Warning {
            file: name.to_owned(),
            line: None,
            kind,
            unit: self.unit(),
        };
        kinds.into_iter().flatten().map(warning).collect()
    }
}
