//! Finds the forms that a list seems to lack, and proposes a spelling for each.
//!
//! A *gap* is a place in a lemma's paradigm that is empty although nearly all lemmas like it fill
//! it. If *holen* has every form that *machen* has but the participle, then *geholt* is proposed,
//! after *gemacht*. A list that has only some forms of most lemmas is a *sample*. It has too many
//! gaps for them to be of use, so few or none are named.
//!
//! | file | job |
//! |---|---|
//! | `fullness.rs` | telling a list of whole paradigms from a sample |
//! | `empty_slots.rs` | the places that each inflection class leaves empty |
//!
//! The *survey* holds the list's distinct entries, and calls a set of tags a *cell*.

mod empty_slots;
mod fullness;

use std::fmt;

use ntvit_text::Side;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use self::empty_slots::{EmptySlot, SlotFiller, empty_slots, slot_count, slot_of};
pub(crate) use self::fullness::{MIN_FULLNESS, fullness};
use crate::groups::Groups;
use crate::ids::{ClassId, Id, PatternId, WordId};
use crate::morphology::Morphology;
use crate::numbers::with_commas;
use crate::pattern;
use crate::survey::Survey;

// The numbers below decide how many gaps are named. All are set by hand. They trade the forms that
// go unnamed against a table that is too long for anyone to check.

/// Up to this many gaps are all named, however short the list is.
const FEW_GAPS: usize = 50;
/// A larger number of gaps is named in full if the list has at least this many entries for each
/// gap.
const MIN_ENTRIES_PER_GAP: usize = 50;
/// A list whose [`fullness`](fullness()) reaches this is clearly meant to have whole paradigms.
const NEARLY_FULL: f32 = 0.85;
/// Such a list needs only this many entries for each gap.
const MIN_ENTRIES_PER_GAP_IF_NEARLY_FULL: usize = 10;
/// If there are too many gaps, the surest are named: one for this many entries.
const ENTRIES_PER_SUREST_GAP: usize = 200;
/// The limit on the number of those surest gaps.
const MAX_SUREST_GAPS: usize = 1000;

/// A form that a lemma lacks although nearly all similar lemmas have one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias("hole", "missing"))]
pub struct Gap {
    /// The proposed form.
    pub inflected: String,
    /// The lemma that lacks the form.
    pub lemma: String,
    /// The form's tags, such as `N` and `PL`. There are none in a list without tags.
    pub tags: Vec<String>,
    /// The lemma whose form served as the example for the proposed one.
    pub like: String,
    /// With how many similar lemmas this one was compared.
    pub alike: u32,
    /// How many of the similar lemmas have such a form.
    pub having: u32,
}

/// A warning that a list has only some forms of many lemmas, so that a missing one means little.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    /// How many gaps are left out, if some others are named.
    unnamed: Option<usize>,
}

impl fmt::Display for Sample {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the list is only a sample of its paradigms, so ")?;
        match self.unnamed {
            Some(count) => write!(
                formatter,
                "only the surest gaps are named, and not {} more",
                with_commas(count)
            ),
            None => formatter.write_str("no gaps are named"),
        }
    }
}

/// The result of the search for gaps.
#[derive(Debug)]
pub(crate) struct MissingForms {
    /// The gaps that are named. The surest come first, and those of one lemma stand together.
    pub(crate) gaps: Vec<Gap>,
    /// The warning to give, if not all gaps are named.
    pub(crate) sample: Option<Sample>,
}

impl MissingForms {
    /// The result for a sample in which no gap is worth naming.
    fn none_named() -> Self {
        Self {
            gaps: Vec::new(),
            sample: Some(Sample { unnamed: None }),
        }
    }
}

/// Finds the gaps of a list, on rayon's threads.
pub(crate) fn find(morphology: &Morphology) -> MissingForms {
    // A list that is too small to be measured is taken to be whole.
    let fullness = fullness_of_list(morphology).unwrap_or(1.0);
    if fullness < MIN_FULLNESS {
        return MissingForms::none_named();
    }

    let mut gaps = all_gaps(morphology);
    let gap_count = gaps.len();
    let entry_count = morphology.survey.entries.len();
    let min_entries_per_gap = if fullness >= NEARLY_FULL {
        MIN_ENTRIES_PER_GAP_IF_NEARLY_FULL
    } else {
        MIN_ENTRIES_PER_GAP
    };
    if gap_count <= FEW_GAPS || gap_count * min_entries_per_gap <= entry_count {
        return MissingForms { gaps, sample: None };
    }

    gaps.truncate(MAX_SUREST_GAPS.min(entry_count / ENTRIES_PER_SUREST_GAP));
    if gaps.is_empty() {
        return MissingForms::none_named();
    }
    let unnamed = Some(gap_count - gaps.len());
    MissingForms {
        gaps,
        sample: Some(Sample { unnamed }),
    }
}

fn fullness_of_list(morphology: &Morphology) -> Option<f32> {
    let survey = &morphology.survey;
    let lemmas_with_slots = survey.entries.iter().map(|entry| {
        let slot = slot_of(morphology, morphology.rule_of(entry));
        (entry.lemma(), slot)
    });
    let slots_of_lemmas = Groups::of_sets(survey.words.len(), lemmas_with_slots);
    fullness(&slots_of_lemmas, slot_count(morphology))
}

/// The gaps of all lemmas, starting with the lemma whose gaps leave the least doubt.
fn all_gaps(morphology: &Morphology) -> Vec<Gap> {
    let mut gaps_by_lemma: Vec<Vec<Gap>> = (0..morphology.classes.len())
        .into_par_iter()
        .map(ClassId::from_position)
        .flat_map_iter(|class| gaps_of_members(morphology, class))
        .collect();
    // Positive floats are in the same order as their bits, which can serve as a key.
    gaps_by_lemma.sort_by_cached_key(|gaps| doubt(gaps).to_bits());
    gaps_by_lemma.into_iter().flatten().collect()
}

/// How many of one lemma's `gaps` are expected to be rightly empty. For each gap, that chance is
/// estimated by Laplace's rule of succession, from the similar lemmas that lack the form too.
fn doubt(gaps: &[Gap]) -> f64 {
    let mut doubt = 0.0;
    for gap in gaps {
        let lacking = gap.alike - gap.having;
        doubt += f64::from(lacking + 1) / f64::from(gap.alike + 2);
    }
    doubt
}

/// The gaps of each lemma of `class` that has any.
fn gaps_of_members(morphology: &Morphology, class: ClassId) -> Vec<Vec<Gap>> {
    let slots = empty_slots(morphology, class);
    if slots.is_empty() {
        return Vec::new();
    }
    let members = morphology.classes.members(class).iter();
    members
        .map(|&lemma| gaps_of_lemma(morphology, lemma, &slots))
        .filter(|gaps| !gaps.is_empty())
        .collect()
}

/// A gap for each of the empty `slots` for which a form of `lemma` can be made.
fn gaps_of_lemma(morphology: &Morphology, lemma: WordId, slots: &[EmptySlot]) -> Vec<Gap> {
    let lemma = morphology.survey.words.text(lemma);
    let mut gaps = Vec::new();
    let mut untagged_forms = FxHashSet::default();
    for slot in slots {
        let mut fillers = slot.fillers.iter();
        let Some(gap) = fillers.find_map(|filler| propose(morphology, lemma, slot, filler)) else {
            continue;
        };
        // Without tags each pattern is a slot, and two patterns may give the same form.
        if gap.tags.is_empty() {
            let is_listed = morphology.survey.has_pair([&gap.inflected, lemma]);
            if is_listed || !untagged_forms.insert(gap.inflected.clone()) {
                continue;
            }
        }
        gaps.push(gap);
    }
    gaps
}

/// Makes a form of `lemma` for `slot`, with the edit pattern that `filler` uses there, such as
/// `ge…t → …en`. The result is `None` if that pattern does not fit the lemma.
fn propose(
    morphology: &Morphology,
    lemma: &str,
    slot: &EmptySlot,
    filler: &SlotFiller,
) -> Option<Gap> {
    let survey = &morphology.survey;
    let model = morphology.model_of(filler.neighbour.class);
    let model_entry = morphology.entry_following(model, filler.rule)?;
    let model_pair = survey.pair_of(model_entry);
    let pattern = survey.pattern(model_entry.pattern);
    let form = pattern.inflect(lemma, model_pair)?;
    Some(Gap {
        inflected: spell_as_in_list(survey, &form, lemma, model_entry.pattern)?,
        lemma: lemma.to_owned(),
        tags: survey.cells.owned_tags(model_entry.cell),
        like: model_pair[Side::Lemma].to_owned(),
        alike: slot.compared_lemmas,
        having: slot.lemmas_having,
    })
}

/// Normalises a form that `pattern` has made of `lemma`, or rejects it if a symbol was cut in two.
///
/// A pattern is applied to characters. Where symbols are separated by spaces, it could take the `s`
/// out of the phone `ts`. The new pair then has another pattern when it is aligned.
fn spell_as_in_list(
    survey: &Survey,
    form: &str,
    lemma: &str,
    pattern: PatternId,
) -> Option<String> {
    let aligner = survey.aligner()?;
    let spelling = aligner.options().spelling;
    let has_spaced_symbols = spelling.separators() != ["", ""];
    if has_spaced_symbols {
        let mut workspace = aligner.workspace();
        let alignment = aligner.align(form, lemma, &mut workspace).ok()?;
        let mut new_pattern = String::new();
        pattern::encode(&alignment, spelling, &mut new_pattern);
        if new_pattern != survey.patterns.text(pattern) {
            return None;
        }
    }
    Some(spelling.inflected.normalization.apply(form).into_owned())
}
