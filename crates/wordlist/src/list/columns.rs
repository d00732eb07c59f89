//! Which column of a table holds what.
//!
//! Each column has a [`Role`]. [`Roles`] lists them all, and is written as the flag `--columns`
//! takes it: `lemma,-,inflected,inflected,tags`. [`Columns`] is the simple case of one column for
//! each role, which most lists are.

use std::fmt;
use std::str::FromStr;

/// This many or more neighbouring columns of one role are written with a count, as in
/// `inflected×4`. Fewer are as easy to read one by one.
const MIN_COUNTED_RUN: usize = 4;

/// The positions of a list's columns, counted from 0. If a table has several columns of forms or of
/// tags, this has the first of each, and [`Roles`] has them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Columns {
    /// The column of the inflected forms.
    pub inflected: usize,
    /// The column of the lemmas.
    pub lemma: usize,
    /// The column of the tags, if there is one.
    pub tags: Option<usize>,
}

impl Columns {
    /// The usual columns: the inflected form at `first`, and then the lemma.
    pub(crate) fn starting_at(first: usize) -> Self {
        Self {
            inflected: first,
            lemma: first + 1,
            tags: None,
        }
    }

    /// What `column` holds.
    #[inline]
    pub(crate) fn role(&self, column: usize) -> Role {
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
        let names: Vec<&str> = names.split(',').map(str::trim).collect();
        let columns = Self::from_header(&names).ok_or(ColumnsError)?;
        for (column, &name) in names.iter().enumerate() {
            // A name that gave its column no role is unknown, or stands twice.
            if columns.role(column) == Role::Ignored && name != Role::Ignored.name() {
                return Err(ColumnsError);
            }
        }
        Ok(columns)
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// It holds inflected forms.
    Inflected,
    /// It holds lemmas.
    Lemma,
    /// It holds tags.
    Tags,
    /// It says how often each pair occurs.
    Count,
    /// It is not read.
    Ignored,
}

impl Role {
    /// Its name in a list of columns: `inflected`, `lemma`, `tags`, `count` or `-`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Inflected => "inflected",
            Self::Lemma => "lemma",
            Self::Tags => "tags",
            Self::Count => "count",
            Self::Ignored => "-",
        }
    }

    /// What messages call a cell of such a column.
    pub(crate) fn cell_name(self) -> &'static str {
        match self {
            Self::Inflected => "inflected form",
            Self::Lemma => "lemma",
            Self::Tags => "tags cell",
            Self::Count => "count",
            Self::Ignored => "cell",
        }
    }
}

/// The role of each column. It is displayed as [`Selection`](super::Selection) parses it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Roles(
    /// The last of these is never `Ignored`, so that roles which mean the same are equal.
    Vec<Role>,
);

impl Roles {
    /// The role of a column, counted from 0.
    #[inline]
    pub fn of(&self, column: usize) -> Role {
        self.0.get(column).copied().unwrap_or(Role::Ignored)
    }

    /// The columns that have `role`, from left to right.
    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&column| self.0[column] == role)
    }

    /// Whether some column has `role`.
    pub(crate) fn has(&self, role: Role) -> bool {
        self.0.contains(&role)
    }

    /// The same roles, but with `role` for `column`.
    #[must_use]
    pub(crate) fn with(mut self, column: usize, role: Role) -> Self {
        self.set(column, role);
        self
    }

    /// Gives `column` the `role`, in place of the one it had.
    pub(crate) fn set(&mut self, column: usize, role: Role) {
        if column >= self.0.len() {
            self.0.resize(column + 1, Role::Ignored);
        }
        self.0[column] = role;
        while self.0.last() == Some(&Role::Ignored) {
            self.0.pop();
        }
    }

    /// How many columns there are up to the last that is read.
    pub(crate) fn width(&self) -> usize {
        self.0.len()
    }

    /// Whether these are the roles of a wide table, which has several columns of forms.
    pub(crate) fn is_wide(&self) -> bool {
        self.columns(Role::Inflected).count() > 1
    }

    /// The first column of each role, if there are forms and exactly one column of lemmas.
    pub(crate) fn first_columns(&self) -> Option<Columns> {
        if self.columns(Role::Lemma).count() != 1 {
            return None;
        }
        Some(Columns {
            inflected: self.columns(Role::Inflected).next()?,
            lemma: self.columns(Role::Lemma).next()?,
            tags: self.columns(Role::Tags).next(),
        })
    }
}

impl From<Columns> for Roles {
    fn from(columns: Columns) -> Self {
        let mut roles = Self::default();
        if let Some(tags) = columns.tags {
            roles.set(tags, Role::Tags);
        }
        roles.set(columns.lemma, Role::Lemma);
        roles.set(columns.inflected, Role::Inflected);
        roles
    }
}

impl fmt::Display for Roles {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names = Vec::new();
        for run in self.0.chunk_by(|left, right| left == right) {
            if run.len() >= MIN_COUNTED_RUN {
                names.push(format!("{}×{}", run[0].name(), run.len()));
            } else {
                names.extend(run.iter().map(|role| role.name().to_owned()));
            }
        }
        formatter.write_str(&names.join(","))
    }
}
