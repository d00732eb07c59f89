//! The inflection classes in words, with the lemmas that just miss them.

use super::morphology::Morphology;
use super::survey::Entry;
use crate::paradigm::groups::Groups;
use crate::paradigm::pattern::FORM;

/// A class is large beside one with at most a fifth of its lemmas.
const LARGER_BY: usize = 5;
/// With more lemmas than this, a class is one in its own right.
const MAX_OUTLIERS: usize = 5;

/// The lemmas that differ only in their stems.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias("conjugation", "declension"))]
pub struct Class {
    /// The member that stands for all.
    pub model: String,
    /// The model's forms, in the order in which the list first has their tags.
    pub forms: Vec<ClassForm>,
    /// In the list's order.
    pub members: Vec<String>,
    /// The lemmas that are one cell away.
    pub outliers: Vec<Outlier>,
}

/// A form in the table of a [`Class`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassForm {
    /// The inflected form.
    pub inflected: String,
    /// Bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// Its edit pattern, such as `ge…t → …en`.
    pub pattern: String,
}

/// A lemma that would be in a large [`Class`] but for one cell, or without tags one pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outlier {
    /// The lemma.
    pub lemma: String,
    /// What it has that the class does not.
    pub extra: Vec<ClassForm>,
    /// The model's forms that it has no counterpart of.
    pub missing: Vec<ClassForm>,
}

impl Morphology {
    /// The largest first.
    pub(super) fn describe_classes(&self) -> impl ExactSizeIterator<Item = Class> {
        let classes = 0..self.classes.len() as u32;
        let near = classes
            .clone()
            .filter_map(|class| Some((self.large_neighbour(class)?, class)));
        let near = Groups::new(self.classes.len(), Vec::from_iter(near).into_iter());
        classes.map(move |class| self.describe(class, near.get(class)))
    }

    /// The largest class that `class` is one cell away from.
    fn large_neighbour(&self, class: u32) -> Option<u32> {
        let (classes, size) = (&self.classes, self.classes.members(class).len());
        let is_one_away = |&other: &u32| {
            let [extra, missing] = [classes.beyond(class, other), classes.beyond(other, class)];
            if self.survey.has_tags() {
                let mut cells = extra.chain(missing).map(|rule| self.rule(rule).cell);
                cells
                    .next()
                    .is_some_and(|first| cells.all(|cell| cell == first))
            } else {
                extra.take(2).count() < 2 && missing.take(2).count() < 2
            }
        };
        let others = classes
            .neighbours(class)
            .iter()
            .map(|neighbour| neighbour.class);
        let is_large = |&other: &u32| classes.members(other).len() >= LARGER_BY * size;
        others
            .filter(|other| size <= MAX_OUTLIERS && is_large(other))
            .filter(is_one_away)
            .min()
    }

    fn describe(&self, class: u32, near: &[u32]) -> Class {
        let word = |&lemma: &u32| self.survey.words.get(lemma).to_owned();
        let model = self.model(class);
        let mut entries = Vec::from_iter(self.entries_of(model));
        entries.sort_by_key(|entry| entry.cell);
        let outliers = near.iter().flat_map(|&other| self.classes.members(other));
        Class {
            model: word(&model),
            forms: entries
                .into_iter()
                .map(|entry| self.class_form(entry))
                .collect(),
            members: self.classes.members(class).iter().map(word).collect(),
            outliers: outliers
                .filter_map(|&lemma| self.outlier(lemma, model))
                .collect(),
        }
    }

    fn outlier(&self, lemma: u32, model: u32) -> Option<Outlier> {
        let survey = &self.survey;
        let beyond = |own, other| {
            let rules = self
                .classes
                .beyond(self.classes.of(own), self.classes.of(other));
            Vec::from_iter(rules.filter_map(|rule| self.entry_with(own, rule)))
        };
        let (extra, missing) = (beyond(lemma, model), beyond(model, lemma));
        // A chance letter in its stem may have given a regular form another pattern.
        if let ([own], [usual]) = (&extra[..], &missing[..])
            && survey
                .pattern(usual.pattern)
                .stems(survey.words_of(own))
                .is_some()
        {
            return None;
        }
        let [extra, missing] =
            [extra, missing].map(|all| all.into_iter().map(|e| self.class_form(e)).collect());
        Some(Outlier {
            lemma: survey.words.get(lemma).to_owned(),
            extra,
            missing,
        })
    }

    fn class_form(&self, entry: &Entry) -> ClassForm {
        ClassForm {
            inflected: self.survey.words_of(entry)[FORM].to_owned(),
            tags: self.survey.cells.tags(entry.cell),
            pattern: self.survey.pattern(entry.pattern).to_string(),
        }
    }
}
