//! The roles of columns that a caller has chosen by their headings.

use super::pair::lemma_by_headings;
use super::profile::{Kind, Profile};
use super::reading::Reading;
use super::tags::are_tags;
use crate::files::ReadErrorKind;
use crate::list::headings::Heading;
use crate::list::likeness::{CLEAR, lemma_first};
use crate::list::{Role, Roles, Selection};

pub(super) fn complete(
    selection: &Selection,
    profile: &Profile<'_>,
    header: &[String],
) -> Result<Reading, ReadErrorKind> {
    if let Some(roles) = selection.positions() {
        return Ok(Reading::of(roles.clone(), profile));
    }
    let heading = |column: usize| Heading::of(header.get(column).map_or("", String::as_str));
    let (mut roles, mut open) = (Roles::default(), Vec::new());
    for (column, role) in selection.find(header)? {
        match (role, heading(column)) {
            (Some(role), _) => roles.set(column, role),
            (None, Heading::Tags | Heading::Category) => roles.set(column, Role::Tags),
            (None, Heading::Count) => roles.set(column, Role::Count),
            (None, _) => open.push(column),
        }
    }
    let is_inferred = !open.is_empty();
    let has = |roles: &Roles, role| roles.columns(role).next().is_some();
    let given = usize::from(has(&roles, Role::Lemma)) + usize::from(has(&roles, Role::Inflected));
    let words = roles
        .columns(Role::Lemma)
        .chain(open.iter().copied())
        .next()
        .unwrap_or(0);
    for column in open.clone().into_iter().rev() {
        let is_tags = || {
            column != words
                && profile.affinity(column, words) < 0.3
                && are_tags(profile, column, words)
        };
        if open.len() + given > 2 && (profile.kind(column) == Kind::Number || is_tags()) {
            let is_count = profile.kind(column) == Kind::Number;
            roles.set(column, if is_count { Role::Count } else { Role::Tags });
            open.retain(|&other| other != column);
        }
    }
    if !has(&roles, Role::Lemma) && !open.is_empty() {
        let lemma = match open[..] {
            [first, second] if !has(&roles, Role::Inflected) => {
                let evidence = lemma_first(&profile.pairs(first, second));
                let is_first = lemma_by_headings(heading(first), heading(second), evidence);
                if is_first.unwrap_or(evidence >= CLEAR) {
                    first
                } else {
                    second
                }
            }
            _ => *open
                .iter()
                .find(|&&column| heading(column).names_lemma())
                .unwrap_or(&open[0]),
        };
        roles.set(lemma, Role::Lemma);
        open.retain(|&other| other != lemma);
    }
    open.into_iter()
        .for_each(|column| roles.set(column, Role::Inflected));
    let mut reading = Reading::of(roles, profile);
    reading.findings.is_inferred = is_inferred;
    Ok(reading)
}
