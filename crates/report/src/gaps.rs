//! The forms that a list seems to lack.

use std::fmt;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::morphology::{Morphology, Rule};
use super::numbers::number;
use crate::paradigm::gaps::{EmptySlot, MIN_FULLNESS, empty_slots, fullness};
use crate::paradigm::groups::Groups;
use crate::paradigm::pattern::{self, LEMMA};

/// So few gaps are all named in any list.
const FEW_GAPS: usize = 50;
/// More are all named if there is at most one for so many entries.
const ENTRIES_PER_GAP: usize = 50;
const ENTRIES_PER_GAP_IF_NEARLY_FULL: usize = 10;
const NEARLY_FULL: f32 = 0.85;
/// Else only the surest are: one for so many entries, up to a limit.
const ENTRIES_PER_NAMED_GAP: usize = 200;
const MAX_NAMED_GAPS: usize = 1000;

/// A cell that a lemma lacks although nearly all lemmas like it have it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias("hole", "missing"))]
pub struct Gap {
    /// The proposed form.
    pub inflected: String,
    /// The lemma that lacks it.
    pub lemma: String,
    /// Bare tags, such as `N` and `PL`. Empty in a list without tags.
    pub tags: Vec<String>,
    /// The lemma after which the form is made.
    pub like: String,
    /// How many lemmas like this one it was compared with.
    pub alike: u32,
    /// How many of those have the cell.
    pub having: u32,
}

/// A warning that a list has only some forms of many lemmas, so that a missing one means little.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    /// How many gaps are left out, if some are named.
    unnamed: Option<usize>,
}

impl fmt::Display for Sample {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the list is only a sample of its paradigms, so ")?;
        match self.unnamed {
            Some(count) => {
                write!(
                    formatter,
                    "only the surest gaps are named, and not {} more",
                    number(count)
                )
            }
            None => formatter.write_str("no gaps are named"),
        }
    }
}

impl Morphology {
    /// The surest first, and a lemma's together.
    pub(super) fn gaps(&self) -> (Vec<Gap>, Option<Sample>) {
        let has_tags = self.survey.has_tags();
        let slot = |(number, rule): (u32, &Rule)| {
            if has_tags { rule.cell } else { number }
        };
        let slots = Vec::from_iter((0..).zip(&self.rules).map(slot));
        let fullness = self.fullness(&slots).unwrap_or(1.0);
        if fullness < MIN_FULLNESS {
            return (Vec::new(), Some(Sample { unnamed: None }));
        }
        let of_class = |class: u32| {
            let empty = empty_slots(&self.classes, class, &slots, has_tags);
            let members = self
                .classes
                .members(class)
                .iter()
                .filter(|_| !empty.is_empty());
            Vec::from_iter(members.map(|&lemma| self.fill(lemma, &empty)))
        };
        let classes = (0..self.classes.len() as u32).into_par_iter();
        let mut found: Vec<_> = classes
            .flat_map_iter(of_class)
            .filter(|g| !g.is_empty())
            .collect();
        // The chance that the cell is rightly empty, by Laplace's rule of succession.
        let doubt = |gap: &Gap| f64::from(gap.alike - gap.having + 1) / f64::from(gap.alike + 2);
        let doubt = |gaps: &[Gap]| gaps.iter().map(doubt).sum::<f64>();
        found.sort_by_cached_key(|gaps| doubt(gaps).to_bits());
        let mut gaps = Vec::from_iter(found.into_iter().flatten());
        let (entries, count) = (self.survey.entries.len(), gaps.len());
        let entries_per_gap = if fullness >= NEARLY_FULL {
            ENTRIES_PER_GAP_IF_NEARLY_FULL
        } else {
            ENTRIES_PER_GAP
        };
        if count <= FEW_GAPS || count * entries_per_gap <= entries {
            return (gaps, None);
        }
        gaps.truncate((entries / ENTRIES_PER_NAMED_GAP).min(MAX_NAMED_GAPS));
        let unnamed = (!gaps.is_empty()).then_some(count - gaps.len());
        (gaps, Some(Sample { unnamed }))
    }

    fn fullness(&self, slots: &[u32]) -> Option<f32> {
        let entries = self.survey.entries.iter();
        let filled = entries.map(|entry| (entry.words[LEMMA], slots[self.rule_of(entry) as usize]));
        let paradigms = Groups::of_sets(self.survey.words.len(), filled);
        fullness(&paradigms, self.rules.len().max(self.survey.cells.len()))
    }

    fn fill(&self, lemma: u32, empty: &[EmptySlot]) -> Vec<Gap> {
        let (survey, word) = (&self.survey, self.survey.words.get(lemma));
        let mut proposed = FxHashSet::default();
        let propose = |slot: &EmptySlot| {
            let (inflected, model) = slot.fillers.iter().find_map(|filler| {
                let model = self.entry_with(self.model(filler.neighbour.class), filler.rule)?;
                let form = survey
                    .pattern(model.pattern)
                    .inflect(word, survey.words_of(model))?;
                Some((self.respell(&form, word, model.pattern)?, model))
            })?;
            let tags = survey.cells.tags(model.cell);
            // Without tags, one form may be there under two patterns.
            if tags.is_empty()
                && (survey.has_pair([&inflected, word]) || !proposed.insert(inflected.clone()))
            {
                return None;
            }
            Some(Gap {
                inflected,
                lemma: word.to_owned(),
                tags,
                like: survey.words_of(model)[LEMMA].to_owned(),
                alike: slot.alike,
                having: slot.having,
            })
        };
        empty.iter().filter_map(propose).collect()
    }

    /// A proposed form in normal form. None if its pattern has cut through a spaced symbol.
    fn respell(&self, form: &str, lemma: &str, wanted: u32) -> Option<String> {
        let aligner = self.survey.aligner.as_deref()?;
        let spelling = aligner.options().spelling;
        if spelling.separators() != ["", ""] {
            let (mut text, workspace) = (String::new(), &mut aligner.workspace());
            pattern::write(
                &aligner.align(form, lemma, workspace).ok()?,
                spelling,
                &mut text,
            );
            self.survey
                .patterns
                .find(&text)
                .filter(|&found| found == wanted)?;
        }
        Some(spelling.inflected.normalization.apply(form).into_owned())
    }
}
