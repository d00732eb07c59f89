//! Giving roles to the columns that a caller has chosen.
//!
//! `--columns lemma=Verb,inflected=Past` says everything. `--columns Verb,Past,Tense` only says
//! which columns to read, and leaves them *open*. The *role* of an open column is what it holds:
//! forms, lemmas, tags or counts. It is inferred from the heading and the words. Tags and counts
//! are settled first, then the lemma, and whatever is left has forms.

use super::headed::HeadedTable;
use super::pair::PairOrder;
use super::reading::Reading;
use crate::files::ReadErrorKind;
use crate::list::judge::headings::Heading;
use crate::list::judge::kind::CellKind;
use crate::list::judge::lemma_order::OrderEvidence;
use crate::list::judge::tags::holds_tags_and_no_forms;
use crate::list::{Role, Roles, Selection};

/// Reads the columns of the `selection`. It fails if the header lacks one of them.
pub(super) fn complete(
    selection: &Selection,
    table: &HeadedTable<'_, '_>,
) -> Result<Reading, ReadErrorKind> {
    if let Some(roles) = selection.positions() {
        return Ok(Reading::new(roles.clone(), table.profile));
    }
    let mut choice = ColumnChoice {
        table,
        roles: Roles::default(),
        open: Vec::new(),
    };
    for selected in selection.find(table.cells)? {
        let column = selected.column;
        match selected.role.or(role_by_heading(table.heading(column))) {
            Some(role) => choice.roles.set(column, role),
            None => choice.open.push(column),
        }
    }
    let is_inferred = !choice.open.is_empty();
    choice.settle_tags_and_counts();
    choice.settle_lemma();
    for &column in &choice.open {
        choice.roles.set(column, Role::Inflected);
    }
    let mut reading = Reading::new(choice.roles, table.profile);
    reading.findings.is_inferred = is_inferred;
    Ok(reading)
}

/// The role of a chosen column whose heading says that it holds no words.
fn role_by_heading(heading: Heading) -> Option<Role> {
    match heading {
        Heading::Tags | Heading::Category => Some(Role::Tags),
        Heading::Count => Some(Role::Count),
        _ => None,
    }
}

/// The chosen columns, while they are being given their roles.
struct ColumnChoice<'a, 'rows> {
    table: &'a HeadedTable<'a, 'rows>,
    roles: Roles,
    /// The columns that have no role yet, in the order in which the caller named them.
    open: Vec<usize>,
}

impl ColumnChoice<'_, '_> {
    fn settle(&mut self, column: usize, role: Role) {
        self.roles.set(column, role);
        self.open.retain(|&other| other != column);
    }

    /// Settles the open columns that hold numbers or tags, from the last, for as long as enough
    /// columns are left for the form and the lemma.
    fn settle_tags_and_counts(&mut self) {
        let profile = self.table.profile;
        let lemma = self.roles.columns(Role::Lemma).next();
        let Some(word_column) = lemma.or(self.open.first().copied()) else {
            return;
        };
        let needed_for_words = [Role::Lemma, Role::Inflected]
            .into_iter()
            .filter(|&role| !self.roles.has(role))
            .count();
        for column in self.open.clone().into_iter().rev() {
            if self.open.len() <= needed_for_words {
                break;
            }
            if profile.kind(column) == CellKind::Number {
                self.settle(column, Role::Count);
            } else if holds_tags_and_no_forms(profile, column, word_column) {
                self.settle(column, Role::Tags);
            }
        }
    }

    /// Makes one open column the lemmas, unless the caller has named them.
    fn settle_lemma(&mut self) {
        if self.roles.has(Role::Lemma) {
            return;
        }
        let lemma = match self.open[..] {
            [] => return,
            [first, second] if !self.roles.has(Role::Inflected) => self.lemma_of_two(first, second),
            [first, ..] => self.open_column_headed_as_lemma().unwrap_or(first),
        };
        self.settle(lemma, Role::Lemma);
    }

    fn open_column_headed_as_lemma(&self) -> Option<usize> {
        let mut open = self.open.iter().copied();
        open.find(|&column| self.table.heading(column).names_lemma())
    }

    /// Which of two columns has the lemmas. The caller's order is taken for form and lemma, unless
    /// the headings or the words say otherwise.
    fn lemma_of_two(&self, first: usize, second: usize) -> usize {
        let table = self.table;
        let evidence = OrderEvidence::of(&table.profile.pairs(first, second)).total();
        let by_headings =
            PairOrder::by_headings(table.heading(first), table.heading(second), evidence);
        match by_headings.unwrap_or(PairOrder::by_clear_evidence(evidence)) {
            PairOrder::LemmaFirst => first,
            PairOrder::FormFirst => second,
        }
    }
}
