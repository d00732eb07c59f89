//! How a list's pairs are laid out.

use std::fmt;

use super::headings::Heading;
use super::{Columns, Role, Roles, Syntax};

/// Where the pairs of a list are.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Layout {
    /// The format.
    pub syntax: Syntax,
    /// The columns in use; the first of each role.
    pub columns: Columns,
    /// The role of every column. None in a format that has no columns.
    pub roles: Option<Roles>,
    /// The line of the header. A title above it is skipped.
    pub header: Option<u64>,
    /// The columns as the header names them, whether or not the options overrule it.
    pub named: Option<Columns>,
    /// The columns that are not read, each with its name in the header or an empty one.
    pub ignored: Vec<(usize, String)>,
    /// The line of a first row that is read as a pair, though it has a column's name in it.
    pub doubtful_header: Option<u64>,
    pub(super) findings: Findings,
}

/// What was found on the way to a [`Layout`], for the warnings.
#[derive(Clone, Debug, Default)]
pub(super) struct Findings {
    /// The format, the header or the roles were told from the content.
    pub(super) is_inferred: bool,
    /// Another reading is about as likely.
    pub(super) is_unsure: bool,
    /// The form comes first for no reason but that it usually does.
    pub(super) is_order_assumed: bool,
    /// And the sample says that it does not.
    pub(super) looks_swapped: bool,
    /// A column that is read as words, and what it seems to hold instead.
    pub(super) not_words: Option<(usize, ColumnContent)>,
    /// The caller has named the format, or the columns of a wide table.
    pub(super) is_pinned: bool,
    /// The header of a wide table.
    pub(super) headings: Vec<String>,
    /// The sheets that are read together, in the first of them.
    pub(super) sheets: Vec<String>,
}

impl Layout {
    /// The roles that would read the only ignored column as tags, if its heading allows that.
    #[doc(hidden)]
    pub fn roles_with_tags(&self) -> Option<Roles> {
        let (None, [(column, heading)]) = (self.columns.tags, self.ignored.as_slice()) else {
            return None;
        };
        let is_other = matches!(
            Heading::of(heading),
            Heading::LeftOut | Heading::Language { .. }
        );
        Some(
            self.roles
                .clone()
                .filter(|_| !is_other)?
                .with(*column, Role::Tags),
        )
    }

    /// Records that a further column gave forms, so that the roles say all that was read.
    pub(super) fn add_forms(&mut self, column: usize) {
        self.columns.inflected = self.columns.inflected.min(column);
        if let Some(roles) = &mut self.roles {
            roles.set(column, Role::Inflected);
        }
    }

    /// That of a format without columns.
    pub(super) fn of(syntax: Syntax, is_inferred: bool) -> Self {
        Self {
            syntax,
            columns: Columns::starting_at(0),
            roles: None,
            header: None,
            named: None,
            ignored: Vec::new(),
            doubtful_header: None,
            findings: Findings {
                is_inferred,
                is_pinned: !is_inferred,
                ..Findings::default()
            },
        }
    }
}

/// What a column holds that does not hold words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnContent {
    /// Ids, counts or dates.
    Numbers,
    /// A few values that recur.
    Tags,
    /// Glosses or sentences.
    Phrases,
}

impl fmt::Display for ColumnContent {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(["numbers", "tags", "glosses or sentences"][*self as usize])
    }
}
