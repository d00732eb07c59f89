//! Deciding which warnings the reading of a list draws.
//!
//! A *warning* tells of a guess or a doubt, such as "the columns may be swapped". It is a typed
//! value, so that the command can add the flag that would settle it, and Python the keyword.
//! `wording` has the messages.

use super::{
    ColumnContent, Columns, Converted, Format, Layout, Listed, Role, Roles, RowNote, Summary,
    explain,
};
use crate::files::GuessedEncoding;

/// A guess or a doubt. Its message names no option; [`kind`](Self::kind) tells the caller which
/// option to suggest.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Warning {
    /// The file's name as the user gave it.
    pub file: String,
    /// The first line that the warning is about, if it is not about the whole list.
    pub line: Option<u64>,
    /// What the warning says.
    pub kind: WarningKind,
    /// What the message calls a line of this file: `line` or `row`.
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
        /// The first good row: the inflected form, and the lemma with its tags.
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
        /// The column, counted from 0.
        column: usize,
        /// What it seems to hold.
        content: ColumnContent,
    },
    /// Rows have more cells than the others.
    #[non_exhaustive]
    ExtraCells {
        /// How many rows do.
        count: u64,
    },
    /// Something was decided for single rows, or found in them.
    #[non_exhaustive]
    Rows {
        /// What it was.
        note: RowNote,
        /// How often it happened.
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
        let mut collector = WarningCollector::new(&self.name, &self.format);
        collector.add_those_of_file();
        collector.add_those_of_inference(self);
        collector.add_those_of_columns(self);
        collector.add_those_of_rows(self);
        collector.warnings
    }
}

/// What was guessed or is in doubt about a file as a whole, however its rows are read.
pub(super) fn warnings_of_file(name: &str, format: &Format) -> Vec<Warning> {
    let mut collector = WarningCollector::new(name, format);
    collector.add_those_of_file();
    collector.warnings
}

/// The warnings about one file, while they are gathered.
struct WarningCollector<'a> {
    file: &'a str,
    format: &'a Format,
    warnings: Vec<Warning>,
}

impl<'a> WarningCollector<'a> {
    fn new(file: &'a str, format: &'a Format) -> Self {
        Self {
            file,
            format,
            warnings: Vec::new(),
        }
    }

    fn add(&mut self, line: Option<u64>, kind: WarningKind) {
        self.warnings.push(Warning {
            file: self.file.to_owned(),
            line,
            kind,
            unit: explain::unit(self.format),
        });
    }

    /// Warns of a guessed encoding, and of a workbook's unread sheets and converted cells.
    fn add_those_of_file(&mut self) {
        match self.format {
            Format::Text { guess, .. } | Format::Structured { guess, .. } => {
                if let Some(guess) = guess {
                    self.add(None, WarningKind::GuessedEncoding(guess.clone()));
                }
            }
            Format::Workbook {
                unread, converted, ..
            } => {
                if !unread.is_empty() {
                    self.add(None, WarningKind::UnreadSheets(unread.clone()));
                }
                if converted.total > 0 {
                    self.add(None, WarningKind::ConvertedCells(converted.clone()));
                }
            }
            Format::Memory => {}
        }
    }

    /// Tells which sheets, format, header and columns were chosen without the caller's word.
    fn add_those_of_inference(&mut self, summary: &Summary) {
        let layout = &summary.layout;
        let findings = &layout.findings;
        if !findings.sheets.is_empty() {
            self.add(None, WarningKind::SheetsTogether(findings.sheets.clone()));
        }
        if findings.is_inferred {
            let kind = WarningKind::Inferred {
                layout: Box::new(layout.clone()),
                first_pair: summary.first_pair.clone(),
                is_unsure: findings.is_unsure,
            };
            self.add(None, kind);
        }
        if let Some(line) = layout.doubtful_header {
            self.add(Some(line), WarningKind::DoubtfulHeader);
        }
    }

    /// Warns if the columns that were read may be the wrong ones.
    fn add_those_of_columns(&mut self, summary: &Summary) {
        let layout = &summary.layout;
        let mut roles = layout.roles.clone().unwrap_or_default();
        if let Some(named) = layout.named {
            let is_followed =
                roles.of(named.inflected) == Role::Inflected && named.lemma == layout.columns.lemma;
            // An inferred layout may depart from the header too, but has its own warning.
            if !is_followed && !layout.findings.is_inferred {
                self.add(None, WarningKind::HeaderOverruled { named });
            }
        }
        // Swapping the columns is no remedy if one of them holds no words.
        if let Some((column, content)) = layout.findings.not_words {
            self.add(None, WarningKind::NotWords { column, content });
        } else if summary.looks_swapped && layout.findings.is_order_assumed {
            roles.set(layout.columns.inflected, Role::Lemma);
            roles.set(layout.columns.lemma, Role::Inflected);
            self.add(None, WarningKind::Swapped { roles });
        }
    }

    /// Warns of rows with extra cells, and of each kind of [`RowNote`], such as a skipped comment.
    fn add_those_of_rows(&mut self, summary: &Summary) {
        // In text, an extra cell may be the rest of a word that holds the separator. In a sheet it
        // is only a remark beside the table.
        let is_workbook = matches!(self.format, Format::Workbook { .. });
        if let Some(&line) = summary.wide.first.first()
            && !is_workbook
        {
            let count = summary.wide.total;
            self.add(Some(line), WarningKind::ExtraCells { count });
        }
        for noted in summary.notes.iter() {
            if summary.layout.findings.is_pinned && noted.note.follows_from_layout() {
                continue;
            }
            let kind = WarningKind::Rows {
                note: noted.note,
                count: noted.count,
            };
            self.add(Some(noted.first_line), kind);
        }
    }
}
