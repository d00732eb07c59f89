//! Which column holds what.

use std::fmt;
use std::str::FromStr;

use super::headings::{INFLECTED, LEMMA, TAGS, bare_name};

/// The positions of a list's columns, counted from 0. A table with several columns of forms or of
/// tags has [`Roles`], and here the first of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Columns {
    /// The inflected form.
    pub inflected: usize,
    /// The lemma.
    pub lemma: usize,
    /// The tags.
    pub tags: Option<usize>,
}

impl Columns {
    /// The inflected form at `first`, then the lemma.
    pub(super) fn starting_at(first: usize) -> Self {
        Self {
            inflected: first,
            lemma: first + 1,
            tags: None,
        }
    }

    /// The columns of a row that names both the inflected form and the lemma.
    pub(super) fn from_header(cells: &[impl AsRef<str>]) -> Option<Self> {
        let names = Vec::from_iter(cells.iter().map(|cell| bare_name(cell.as_ref())));
        let find = |known: &str| {
            let position = |known| names.iter().position(|name| name == known);
            known.split(' ').find_map(position)
        };
        Some(Self {
            lemma: find(LEMMA)?,
            inflected: find(INFLECTED)?,
            tags: find(TAGS),
        })
    }

    #[inline]
    pub(super) fn role(&self, column: usize) -> Role {
        if column == self.inflected {
            Role::Inflected
        } else if column == self.lemma {
            Role::Lemma
        } else if Some(column) == self.tags {
            Role::Tags
        } else {
            Role::Ignored
        }
    }
}

/// A list of column names that does not say where the pairs are.
#[derive(Debug, thiserror::Error)]
#[error("name one lemma and at least one inflected column, and write - for a column to skip")]
#[non_exhaustive]
pub struct ColumnsError;

impl FromStr for Columns {
    type Err = ColumnsError;

    /// Reads names such as `lemma,-,inflected,tags`, each at most once.
    fn from_str(names: &str) -> Result<Self, ColumnsError> {
        let names = Vec::from_iter(names.split(',').map(str::trim));
        let columns = Self::from_header(&names).ok_or(ColumnsError)?;
        let is_known =
            |(column, name): (usize, &&str)| *name == "-" || columns.role(column) != Role::Ignored;
        let all_known = names.iter().enumerate().all(is_known);
        all_known.then_some(columns).ok_or(ColumnsError)
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// Inflected forms.
    Inflected,
    /// Lemmas.
    Lemma,
    /// Tags.
    Tags,
    /// How often each pair occurs.
    Count,
    /// Anything that is not read.
    Ignored,
}

impl Role {
    /// `inflected`, `lemma`, `tags`, `count` or `-`.
    pub fn name(self) -> &'static str {
        ["inflected", "lemma", "tags", "count", "-"][self as usize]
    }

    /// What messages call a cell of the column.
    pub(super) fn cell_name(self) -> &'static str {
        ["inflected form", "lemma", "tags cell", "count", "cell"][self as usize]
    }
}

/// The role of each column. It is displayed as [`Selection`](super::Selection) parses it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Roles(Vec<Role>);

impl Roles {
    /// The role of a column, counted from 0.
    #[inline]
    pub fn of(&self, column: usize) -> Role {
        self.0.get(column).copied().unwrap_or(Role::Ignored)
    }

    /// The columns that have `role`.
    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&column| self.0[column] == role)
    }

    /// The same roles, but for one column.
    #[must_use]
    pub(super) fn with(mut self, column: usize, role: Role) -> Self {
        self.set(column, role);
        self
    }

    pub(super) fn set(&mut self, column: usize, role: Role) {
        self.0.resize(self.0.len().max(column + 1), Role::Ignored);
        self.0[column] = role;
        while self.0.pop_if(|role| *role == Role::Ignored).is_some() {}
    }

    /// One more than the last column in use.
    pub(super) fn width(&self) -> usize {
        self.0.len()
    }

    pub(super) fn is_wide(&self) -> bool {
        self.columns(Role::Inflected).count() > 1
    }

    /// The first column of each role, if there are forms and exactly one column of lemmas.
    pub(super) fn first_columns(&self) -> Option<Columns> {
        let first = |role| self.columns(role).next();
        let lemma = first(Role::Lemma).filter(|_| self.columns(Role::Lemma).count() == 1)?;
        Some(Columns {
            inflected: first(Role::Inflected)?,
            lemma,
            tags: first(Role::Tags),
        })
    }
}

impl From<Columns> for Roles {
    fn from(columns: Columns) -> Self {
        let tags = columns
            .tags
            .map(|tags| Self::default().with(tags, Role::Tags));
        let roles = tags.unwrap_or_default().with(columns.lemma, Role::Lemma);
        roles.with(columns.inflected, Role::Inflected)
    }
}

impl fmt::Display for Roles {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.0.chunk_by(|a, b| a == b).map(|run| match run.len() {
            count @ 4.. => format!("{}×{count}", run[0].name()),
            count => vec![run[0].name(); count].join(","),
        });
        formatter.write_str(&Vec::from_iter(names).join(","))
    }
}
