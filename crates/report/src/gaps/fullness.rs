//! Measures whether a list has whole paradigms, or only a sample of their forms.
//!
//! A list that was made from a grammar has every form of each lemma, so a missing one is a fault. A
//! list that was gathered from texts has only the forms that happened to occur, and a missing one
//! means nothing.
//!
//! A *slot* is a place that a paradigm may fill, such as the tags `V+PTCP`. In a list of whole
//! paradigms, the lemmas that share a verb's rarest slot have its other slots too. In a random
//! sample of 40% of all forms, they have only about 40% of those slots.

use std::cmp::Reverse;

use crate::groups::Groups;
use crate::ids::{Id, WordId};

/// A list whose [`fullness`] is below this counts as a sample. It is set by hand. A lower value
/// would name gaps in more lists, and flood the sparse ones with forms that nobody misses.
pub(crate) const MIN_FULLNESS: f32 = 0.6;

/// How many lemmas must have a slot for it to be compared. It is set by hand, and keeps out slots
/// that are only an irregularity or a mistake.
const MIN_LEMMAS_OF_SLOT: usize = 5;

/// How many lemmas are measured, and with how many others each is compared. Both are set by hand.
/// They bound the time, and a median needs no great precision.
const MAX_MEASURED_LEMMAS: usize = 2000;
const MAX_COMPARED_LEMMAS: usize = 16;

/// How full the paradigms of a list are, from 0 to 1. For a random sample, this estimates the share
/// of all forms that was drawn.
///
/// `slots_of_lemmas` has each word's slots in ascending order, and there are `slot_count` slots.
/// The fullness is unknown if no lemma has two slots that several others have too.
pub(crate) fn fullness<S: Id>(
    slots_of_lemmas: &Groups<WordId, S>,
    slot_count: usize,
) -> Option<f32> {
    let lemmas_with_slot = slots_of_lemmas.inverted(slot_count);
    let lemmas = slots_of_lemmas
        .keys()
        .filter(|&word| slots_of_lemmas.get(word).len() > 1);
    let step = lemmas.clone().count().div_ceil(MAX_MEASURED_LEMMAS).max(1);

    let mut shares: Vec<f32> = lemmas
        .step_by(step)
        .filter_map(|lemma| fullness_around(lemma, slots_of_lemmas, &lemmas_with_slot))
        .collect();
    shares.sort_unstable_by(f32::total_cmp);
    let median = shares.get(shares.len() / 2)?;
    Some(*median)
}

/// Takes the other lemmas that have the rarest slot of `lemma`, and tells what share of the
/// remaining slots of `lemma` they fill.
fn fullness_around<S: Id>(
    lemma: WordId,
    slots_of_lemmas: &Groups<WordId, S>,
    lemmas_with_slot: &Groups<S, WordId>,
) -> Option<f32> {
    let mut slots = slots_of_lemmas.get(lemma).to_vec();
    slots.retain(|&slot| lemmas_with_slot.get(slot).len() >= MIN_LEMMAS_OF_SLOT);
    slots.sort_by_key(|&slot| Reverse(lemmas_with_slot.get(slot).len()));
    let rarest_slot = slots.pop()?;
    if slots.is_empty() {
        return None;
    }

    let similar_lemmas = lemmas_with_slot.get(rarest_slot);
    let step = similar_lemmas.len().div_ceil(MAX_COMPARED_LEMMAS);
    let mut compared_count: usize = 0;
    let mut filled_count: usize = 0;
    for &other in similar_lemmas.iter().step_by(step) {
        if other == lemma {
            continue;
        }
        let other_slots = slots_of_lemmas.get(other);
        for slot in &slots {
            compared_count += 1;
            if other_slots.binary_search(slot).is_ok() {
                filled_count += 1;
            }
        }
    }
    Some(filled_count as f32 / compared_count.max(1) as f32)
}
