//! The columns that a caller asks for, by position or by heading.

use std::str::FromStr;

use super::judge::headings::bare_name;
use super::{Columns, ColumnsError, Role, Roles};
use crate::files::ReadErrorKind;

/// The columns to read, parsed from names with commas between them.
///
/// | names | meaning |
/// |---|---|
/// | `lemma,-,inflected,inflected,tags,count` | the role of each column in turn; `-` skips one |
/// | `lemma,inflected×6` or `lemma,inflected*6` | the same, with six columns of forms |
/// | `lemma=Verb,inflected=Past,tags=4` | roles for columns with these headings or numbers |
/// | `Verb,Present,Past` | only the columns with these headings, whose roles are inferred |
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection(Items);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Items {
    Positions(Roles),
    Names(Vec<String>),
}

/// The columns of a [`Selection`] in one table, in the order given, with the roles that it says.
pub(super) type Selected = Vec<(usize, Option<Role>)>;

impl Selection {
    /// The roles, if no heading is needed to tell them.
    pub(super) fn positions(&self) -> Option<&Roles> {
        match &self.0 {
            Items::Positions(roles) => Some(roles),
            Items::Names(_) => None,
        }
    }

    /// Finds the columns in `header`.
    pub(super) fn find(&self, header: &[String]) -> Result<Selected, ReadErrorKind> {
        let Items::Names(names) = &self.0 else {
            return Ok(Vec::new());
        };
        let mut selected = Selected::new();
        for (index, name) in names.iter().enumerate().filter(|(_, name)| *name != "-") {
            let column = |heading: &str| find_heading(header, heading, &selected);
            let assigned = name.split_once('=').and_then(|(left, right)| {
                let sides = [(left, right), (right, left)].into_iter();
                sides
                    .filter_map(|(role, heading)| Some((role_named(role)?, heading.trim())))
                    .find_map(|(role, heading)| {
                        let number = || heading.parse::<u16>().ok()?.checked_sub(1);
                        Some((column(heading).or(number().map(usize::from))?, Some(role)))
                    })
            });
            let found = assigned
                .or_else(|| Some((column(name)?, None)))
                .or_else(|| Some((index, Some(role_named(name)?))));
            selected.push(found.ok_or_else(|| ReadErrorKind::NoSuchColumn {
                wanted: name.clone(),
                present: header.iter().take(100).cloned().collect(),
            })?);
        }
        Ok(selected)
    }
}

fn find_heading(header: &[String], wanted: &str, taken: &Selected) -> Option<usize> {
    let mut free =
        (0..header.len()).filter(|column| taken.iter().all(|(other, _)| other != column));
    let exact = free.clone().find(|&column| header[column] == wanted);
    exact.or_else(|| free.find(|&column| header[column].to_lowercase() == wanted.to_lowercase()))
}

/// `inflected×6`, or `inflected*6`, stands for six columns.
fn repeated(name: &str) -> impl Iterator<Item = &str> {
    let counted = name.split_once(['×', '*']).and_then(|(role, count)| {
        Some((
            role,
            count
                .parse::<u16>()
                .ok()
                .filter(|_| role_named(role).is_some())?,
        ))
    });
    let (name, count) = counted.unwrap_or((name, 1));
    std::iter::repeat_n(name, count.into())
}

fn role_named(name: &str) -> Option<Role> {
    let role = Role::of_heading(name)
        .or(matches!(&*bare_name(name), "count" | "frequency").then_some(Role::Count));
    if name == "-" {
        Some(Role::Ignored)
    } else {
        role.filter(|_| !name.contains('='))
    }
}

impl From<Columns> for Selection {
    fn from(columns: Columns) -> Self {
        Self(Items::Positions(columns.into()))
    }
}

impl FromStr for Selection {
    type Err = ColumnsError;

    fn from_str(names: &str) -> Result<Self, ColumnsError> {
        let names = Vec::from_iter(names.split(',').map(str::trim).flat_map(repeated));
        let roles = names
            .iter()
            .enumerate()
            .try_fold(Roles::default(), |roles, (column, name)| {
                Some(roles.with(column, role_named(name)?))
            });
        let is_no_heading = |name: &&str| role_named(name).is_some_and(|role| role.name() == *name);
        match roles {
            Some(roles) if roles.first_columns().is_some() => Ok(Self(Items::Positions(roles))),
            _ if names.len() < 2 || names.contains(&"") || names.iter().all(is_no_heading) => {
                Err(ColumnsError)
            }
            _ => Ok(Self(Items::Names(
                names.into_iter().map(str::to_owned).collect(),
            ))),
        }
    }
}
