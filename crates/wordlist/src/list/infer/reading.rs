//! A *reading* of a table: the role of each column, and how sure inference is of it.
//!
//! The reading of `1;walk;walks;walked` is `-,lemma,inflected,inflected`. Each kind of table has a
//! file that makes one, and `outcome.rs` turns it into a plan for reading the rows and a layout to
//! show the user. A *wide* table is one with a column for each form.

use crate::list::judge::affinity::RELATED;
use crate::list::judge::profile::Profile;
use crate::list::layout::Findings;
use crate::list::{Columns, Role, Roles};

/// What a table's columns are taken to hold.
#[derive(Default)]
pub(super) struct Reading {
    pub(super) roles: Roles,
    /// The columns of a wide table that may hold forms, but of which the sample has too few cells.
    pub(super) sparse_columns: Vec<usize>,
    /// In a wide table whose rows end where they like, all columns from this one hold forms too.
    pub(super) ragged_from: Option<usize>,
    /// The doubts that the user will be warned of.
    pub(super) findings: Findings,
    /// Whether the forms resemble their lemmas. They do not in a list of phones or translations.
    pub(super) is_related: bool,
    /// A larger sample might settle what this one leaves in doubt.
    pub(super) wants_more: bool,
}

impl Reading {
    /// A reading with these `roles` and no doubts.
    pub(super) fn new(roles: Roles, profile: &Profile<'_>) -> Self {
        let is_related = roles
            .first_columns()
            .is_some_and(|columns| profile.affinity(columns.inflected, columns.lemma) >= RELATED);
        Self {
            roles,
            is_related,
            ..Self::default()
        }
    }

    /// A reading of one column of forms and one of lemmas.
    pub(super) fn of_pair(inflected: usize, lemma: usize, profile: &Profile<'_>) -> Self {
        let columns = Columns {
            inflected,
            lemma,
            tags: None,
        };
        Self::new(Roles::from(columns), profile)
    }

    /// Whether any cell of `column` may be read.
    pub(super) fn reads(&self, column: usize) -> bool {
        self.roles.of(column) != Role::Ignored
            || self.sparse_columns.contains(&column)
            || self.ragged_from.is_some_and(|first| column >= first)
    }
}
