//! A list's *layout*: its format, its header and the roles of its columns.
//!
//! The layout of `verb;past` above `walk;walked` is a table with a header in line 1, lemmas in its
//! first column and forms in its second. A *role* is what a column holds, such as forms or tags.
//! The layout tells a user how a list was read. Its private [`Findings`] say how sure that reading
//! is, and `warning` makes the warnings from them.

use std::fmt;

use super::{Columns, Role, Roles, Syntax};

/// Where the pairs of a list are.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Layout {
    /// The list's format.
    pub syntax: Syntax,
    /// The first column of each role that is read.
    pub columns: Columns,
    /// The role of every column. A format without columns has none.
    pub roles: Option<Roles>,
    /// The line of the header. A title above it is skipped.
    pub header: Option<u64>,
    /// The columns as the header names them, whether or not the options overrule it.
    pub named: Option<Columns>,
    /// The columns that are not read, each with its name in the header or an empty one.
    pub ignored: Vec<(usize, String)>,
    /// The line of a first row that is read as a pair, though it may be a header.
    pub doubtful_header: Option<u64>,
    pub(crate) findings: Findings,
}

impl Layout {
    /// The layout of a format without columns. It `is_inferred` unless the caller has named it.
    pub(crate) fn of(syntax: Syntax, is_inferred: bool) -> Self {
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

    /// Records that `column` gave forms although the sample did not show it to have any, so that
    /// the roles say all that was read.
    pub(crate) fn add_forms(&mut self, column: usize) {
        self.columns.inflected = self.columns.inflected.min(column);
        if let Some(roles) = &mut self.roles {
            roles.set(column, Role::Inflected);
        }
    }
}

/// What was found on the way to a [`Layout`], and decides which warnings it draws.
#[derive(Clone, Debug, Default)]
pub(crate) struct Findings {
    /// The format, the header or the roles were told from the content.
    pub(crate) is_inferred: bool,
    /// Another reading is about as likely as the one that was chosen.
    pub(crate) is_unsure: bool,
    /// The form is taken to come first for no reason but that it usually does.
    pub(crate) is_order_assumed: bool,
    /// In the sample, the first of the two columns looks like the lemmas.
    pub(crate) looks_swapped: bool,
    /// A column that is read as words, and what it seems to hold instead.
    pub(crate) not_words: Option<(usize, ColumnContent)>,
    /// The caller has named the format, or the columns of a *wide* table, which has several columns
    /// of forms. Routine notes, such as that a comment was skipped, then draw no warning.
    pub(crate) is_pinned: bool,
    /// The header of a wide table, by which the warning names its columns of forms.
    pub(crate) headings: Vec<String>,
    /// The names of the sheets that are read as one list. Only the first sheet's layout has the
    /// names, so that the user is told once.
    pub(crate) sheets: Vec<String>,
}

/// What a column seems to hold instead of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnContent {
    /// It holds ids, counts or dates.
    Numbers,
    /// It holds a few values that recur.
    Tags,
    /// It holds glosses or sentences.
    Phrases,
}

impl fmt::Display for ColumnContent {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Numbers => "numbers",
            Self::Tags => "tags",
            Self::Phrases => "glosses or sentences",
        })
    }
}
