//! Turns the repairs of all entries into evidence, and discounts those that recur.
//!
//! A *repair* is the likeliest correction of a suspected typo, such as *gemacht* for *gemaxht*. A
//! typist's slips are all different. If the same edit would repair many pairs, as dropping a *p*
//! would in *stopped*, *dropped* and *shipped*, it is more likely a habit of the language. So no
//! repair can be weighed until all are known.

use ntvit_text::Side;
use rustc_hash::{FxHashMap, FxHashSet};

use super::coefficients::{MIN_WEIGHT, recurring_edit};
use super::edits::Edit;
use super::evidence::{Evidence, Kind, log_count, side_name};
use super::proposals::Proposal;
use crate::ids::{PatternId, WordId};
use crate::numbers::counted;
use crate::survey::{Survey, SurveyEntry};

/// The likeliest correction of a typo in one entry.
#[derive(Debug)]
pub(super) struct Repair {
    /// The word that was likely meant.
    meant: String,
    /// The corrected pair's edit pattern, if the list has that pattern.
    meant_pattern: Option<PatternId>,
    correction: Correction,
    /// The repair's weight, before edits that recur all over the list are discounted.
    pub(super) weight: f32,
}

/// What two repairs must share to count as the same: the edit, and the word that it is made in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Correction {
    side: Side,
    edit: Edit,
}

impl Repair {
    pub(super) fn new(proposal: &Proposal, meant_pattern: Option<PatternId>, weight: f32) -> Self {
        Self {
            meant: proposal.meant.clone(),
            meant_pattern,
            correction: Correction {
                side: proposal.side,
                edit: proposal.edit.with_case_changes_merged(),
            },
            weight,
        }
    }

    /// The evidence of a typo in `entry`, unless its edit recurs too often to be one. `tally` must
    /// have counted all repairs, including this one.
    pub(super) fn evidence(
        &self,
        survey: &Survey,
        entry: &SurveyEntry,
        tally: &EditTally,
    ) -> Option<Evidence> {
        let lemma_count = tally.lemma_counts[&self.correction];
        let form_count = tally.form_counts[&(self.correction, entry.lemma())];
        let discount = recurring_edit::LEMMAS * log_count(lemma_count)
            + recurring_edit::FORMS * log_count(form_count);
        let weight = self.weight + discount;
        if weight <= MIN_WEIGHT {
            return None;
        }
        Some(Evidence {
            kind: Kind::Typo,
            weight,
            detail: self.describe(survey, entry),
        })
    }

    /// Tells the list's author what is odd about `entry`, and how the repair would help.
    fn describe(&self, survey: &Survey, entry: &SurveyEntry) -> String {
        let rarity = match survey.frequency(entry.pattern) {
            1 => "is seen once",
            2 => "is seen twice",
            _ => "is unusual here",
        };
        let outcome = match self.meant_pattern {
            Some(pattern) => {
                let pairs = counted(survey.frequency(pattern) as usize, "pair");
                format!("follow “{}”, like {pairs}", survey.pattern(pattern))
            }
            None => "look more like the other pairs".to_owned(),
        };
        let side = side_name(self.correction.side);
        let meant = &self.meant;
        format!("Its pattern {rarity}. With the {side} “{meant}” it would {outcome}.")
    }
}

/// Counts how widely each correction would apply.
#[derive(Default)]
pub(super) struct EditTally {
    /// The pairs that have been counted for each correction. A pair with several sets of tags has a
    /// repair for each, but counts once.
    counted_pairs: FxHashSet<(Correction, [WordId; 2])>,
    /// For each correction and lemma, how many of the lemma's pairs it would repair.
    form_counts: FxHashMap<(Correction, WordId), u32>,
    /// For each correction, how many lemmas have a pair that it would repair.
    lemma_counts: FxHashMap<Correction, u32>,
}

impl EditTally {
    /// Counts the repair of `entry`.
    pub(super) fn add(&mut self, repair: &Repair, entry: &SurveyEntry) {
        let correction = repair.correction;
        let is_new_pair = self.counted_pairs.insert((correction, entry.words));
        if !is_new_pair {
            return;
        }
        let form_count = self
            .form_counts
            .entry((correction, entry.lemma()))
            .or_default();
        *form_count += 1;
        if *form_count == 1 {
            *self.lemma_counts.entry(correction).or_default() += 1;
        }
    }
}
