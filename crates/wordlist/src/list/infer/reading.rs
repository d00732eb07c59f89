//! The outcome of inference.

use super::profile::Profile;
use super::related::RELATED;
use crate::list::layout::Findings;
use crate::list::{Columns, Roles};

/// What a table's columns are taken to hold.
#[derive(Default)]
pub(super) struct Reading {
    pub(super) roles: Roles,
    /// As in [`Wide`](crate::list::plan::Wide).
    pub(super) sparse: Vec<usize>,
    pub(super) rest: Option<usize>,
    pub(super) findings: Findings,
    pub(super) is_related: bool,
    pub(super) wants_more: bool,
}

impl Reading {
    pub(super) fn of(roles: impl Into<Roles>, profile: &Profile<'_>) -> Self {
        let roles = roles.into();
        let is_related =
            |columns: Columns| profile.affinity(columns.inflected, columns.lemma) >= RELATED;
        Self {
            is_related: roles.first_columns().is_some_and(is_related),
            roles,
            ..Self::default()
        }
    }

    pub(super) fn of_pair(inflected: usize, lemma: usize, profile: &Profile<'_>) -> Self {
        Self::of(
            Columns {
                inflected,
                lemma,
                tags: None,
            },
            profile,
        )
    }
}
