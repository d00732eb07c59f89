//! The last step of inference: writing down what was found.
//!
//! By now the header is known and each column has its role. This file adds the table's
//! *conventions*, such as comments or `=` for "the same as the form" (see `conventions.rs`). It
//! puts all that into a [`Plan`], by which each row is read, and a [`Layout`], which tells the
//! user.

use super::headed::HeadedTable;
use super::header::Header;
use super::reading::Reading;
use super::{Container, Inferred, Request, conventions, ntvit_tables};
use crate::list::judge::first_row::pair_may_be_header;
use crate::list::judge::headings::Heading;
use crate::list::plan::{Conventions, Guards, Plan, When, WidePlan};
use crate::list::{CellRow, Columns, Layout, Role, Syntax};

/// Without a header, so many rows of alike words make a table evidently a word list. One or two may
/// be alike by chance.
const MIN_ROWS_OF_LEXICON: usize = 3;

/// What the earlier steps of inference have found.
pub(super) struct Outcome<'a, 'rows> {
    pub(super) request: &'a Request<'a>,
    pub(super) header: Option<&'a Header>,
    pub(super) table: &'a HeadedTable<'a, 'rows>,
    pub(super) reading: Reading,
    /// The first column of forms, of lemmas and of tags.
    pub(super) columns: Columns,
}

impl Outcome<'_, '_> {
    /// Completes the inference. `rows` is the whole sample, with its header and comments.
    pub(super) fn into_inferred(self, rows: &[CellRow]) -> Inferred {
        let is_from_ntvit = ntvit_tables::is_from_ntvit(self.table.cells, self.request.origin);
        let conventions = if self.request.is_literal() || is_from_ntvit {
            self.literal_conventions()
        } else {
            self.inferred_conventions(rows)
        };
        Inferred {
            layout: self.layout(&conventions),
            plan: self.plan(conventions),
            is_lexicon: self.is_lexicon(),
            is_from_ntvit,
            wants_more: self.reading.wants_more,
        }
    }

    /// The conventions of a table whose cells are words as they stand.
    fn literal_conventions(&self) -> Conventions {
        let mut conventions = Conventions::default();
        if let Some(Syntax::Tagged | Syntax::Foma) = self.request.options.syntax {
            conventions.attached_tags = When::Always;
        }
        if !self.request.is_literal_syntax() && ntvit_tables::is_ntvit_header(self.table.cells) {
            conventions.ntvit_header = self.table.cells.to_vec();
        }
        conventions
    }

    /// The conventions that the rows of a table show.
    fn inferred_conventions(&self, rows: &[CellRow]) -> Conventions {
        let mut body: Vec<&CellRow> = rows.iter().collect();
        if let Some(header) = self.header {
            body.retain(|row| !header.skips(row));
        }
        let header = match self.request.options.header {
            Some(false) => None,
            _ => Some(self.table.cells),
        };
        conventions::find(&body, &self.reading, self.columns, header)
    }

    fn is_lexicon(&self) -> bool {
        let has_enough_rows =
            self.header.is_some() || self.table.profile.rows.len() >= MIN_ROWS_OF_LEXICON;
        self.table.named.is_some() || (self.reading.is_related && has_enough_rows)
    }

    /// How many cells a row is expected to have.
    fn width(&self) -> usize {
        let usual_width = self.table.profile.usual_width();
        let header_width = self.table.cells.len();
        usual_width
            .max(header_width)
            .max(self.reading.roles.width())
    }

    fn plan(&self, conventions: Conventions) -> Plan {
        let roles = &self.reading.roles;
        Plan {
            roles: roles.clone(),
            columns: self.columns,
            count: roles.columns(Role::Count).next(),
            needs_count: self.request.selection.is_some(),
            width: self.width(),
            wide: self.wide_plan(),
            period: None,
            conventions,
            fills_down: self.request.options.fill_down,
            guards: self.guards(),
            has_arrays: self.request.origin.container == Container::Json,
            header_line: self.header.map_or(0, |header| header.line),
            header_end: self.header.map_or(0, |header| header.end),
        }
    }

    fn wide_plan(&self) -> Option<WidePlan> {
        if !self.reading.roles.is_wide() {
            return None;
        }
        Some(WidePlan {
            column_tags: self
                .table
                .cells
                .iter()
                .map(|cell| tags_of_heading(cell))
                .collect(),
            sparse_columns: self.reading.sparse_columns.clone(),
            ragged_from: self.reading.ragged_from,
        })
    }

    /// What to do with the apostrophes that ntvit puts before words such as `-ing` in CSV.
    fn guards(&self) -> Guards {
        match ntvit_tables::guards(self.table, self.request.origin) {
            // The caller has asked for every cell as it stands, and needs no warning.
            Guards::Doubtful if self.request.is_literal_syntax() => Guards::None,
            guards => guards,
        }
    }

    fn layout(&self, conventions: &Conventions) -> Layout {
        let named_syntax = self.request.options.syntax;
        let is_wide = self.reading.roles.is_wide();
        let mut findings = self.reading.findings.clone();
        findings.is_inferred |= self.header.is_some_and(|header| header.is_inferred);
        findings.is_pinned =
            named_syntax.is_some() || (self.request.selection.is_some() && is_wide);
        if is_wide {
            findings.headings = self.table.cells.to_vec();
        }
        let syntax = named_syntax.unwrap_or_else(|| {
            conventions::syntax_of(self.table.profile, self.columns, conventions)
        });
        Layout {
            syntax,
            columns: self.columns,
            roles: Some(self.reading.roles.clone()),
            header: self.header.and_then(Header::line_in_file),
            named: self.table.named,
            ignored: self.ignored_columns(),
            doubtful_header: self.doubtful_header(),
            findings,
        }
    }

    /// The columns that have a heading or some words and are not read, each with its heading.
    fn ignored_columns(&self) -> Vec<(usize, String)> {
        let mut ignored = Vec::new();
        for column in 0..self.width() {
            if self.reading.reads(column) {
                continue;
            }
            let heading = self.table.cells.get(column).cloned().unwrap_or_default();
            if !heading.is_empty() || self.table.profile.filled(column) > 0 {
                ignored.push((column, heading));
            }
        }
        ignored
    }

    /// The line of a first row that is read as a pair, but may be a header.
    fn doubtful_header(&self) -> Option<u64> {
        let is_settled = self.header.is_some()
            || self.request.options.header.is_some()
            || self.request.origin.is_literal;
        if is_settled {
            return None;
        }
        let profile = self.table.profile;
        let (first, below) = profile.rows.split_first()?;
        pair_may_be_header(first, below, self.columns, profile).then_some(first.line)
    }
}

/// The tags that a heading gives the forms below it. `past` is a tag, but `form2` says nothing.
fn tags_of_heading(heading: &str) -> String {
    if Heading::of(heading) == Heading::Inflected {
        return String::new();
    }
    // A heading in a spreadsheet may have line breaks, which no tag may.
    let words: Vec<&str> = heading.split_whitespace().collect();
    words.join(" ")
}
