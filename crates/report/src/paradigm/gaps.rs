//! The cells that a class lacks although nearly all lemmas like it have them.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{Classes, Neighbour};
use super::groups::Groups;

/// A list whose paradigms are less full than this is a sample.
pub(crate) const MIN_FULLNESS: f32 = 0.6;
/// Fewer lemmas than this show nothing.
const MIN_ALIKE: u32 = 4;
/// "Nearly all", in percent.
const MIN_SHARE: u64 = 90;
/// How many lemmas are compared with how many others to tell a sample.
const SAMPLED_LEMMAS: usize = 2000;
const SAMPLED_OTHERS: usize = 16;

/// A slot that a class lacks. A *slot* is a cell, or in a list without tags a rule.
#[derive(Debug)]
pub(crate) struct EmptySlot {
    /// The rules that fill it in the lemmas like the class's, the likeliest first.
    pub(crate) fillers: Vec<Filler>,
    /// How many lemmas are like the class's, and how many of those have the slot.
    pub(crate) alike: u32,
    pub(crate) having: u32,
}

/// A rule, and a neighbour that has it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Filler {
    pub(crate) rule: u32,
    pub(crate) neighbour: Neighbour,
}

/// `slots` has each rule's slot.
pub(crate) fn empty_slots(
    classes: &Classes,
    class: u32,
    slots: &[u32],
    has_tags: bool,
) -> Vec<EmptySlot> {
    let (own, neighbours) = (classes.rules(class), classes.neighbours(class));
    let within = |lacks| {
        neighbours
            .iter()
            .filter(move |n: &&Neighbour| n.lacks <= lacks)
    };
    // Tags show an irregular lemma's gaps too, so there the nearest lemmas will do.
    let max_lacks = if has_tags { own.len() as u32 / 2 } else { 0 };
    let distances = within(max_lacks).map(|n| n.lacks);
    let count = |lacks| within(lacks).map(|n| n.lemmas).sum::<u32>();
    let Some(lacks) = distances.filter(|&lacks| count(lacks) >= MIN_ALIKE).min() else {
        return Vec::new();
    };
    let slot = |rule: u32| slots[rule as usize];
    let filled = FxHashSet::from_iter(own.iter().copied().map(slot));
    let mut fillers = Vec::new();
    for &neighbour in within(lacks) {
        let rules = classes
            .rules(neighbour.class)
            .iter()
            .filter(|&&r| !filled.contains(&slot(r)));
        fillers.extend(rules.map(|&rule| Filler { rule, neighbour }));
    }
    fillers.sort_by_key(|filler| slot(filler.rule));
    let alike = count(lacks);
    let if_usual = |fillers: &[Filler]| {
        let by_class = fillers.chunk_by(|a, b| a.neighbour.class == b.neighbour.class);
        let having: u32 = by_class.map(|same| same[0].neighbour.lemmas).sum();
        (100 * u64::from(having) >= MIN_SHARE * u64::from(alike)).then(|| EmptySlot {
            fillers: by_votes(fillers),
            alike,
            having,
        })
    };
    fillers
        .chunk_by(|a, b| slot(a.rule) == slot(b.rule))
        .filter_map(if_usual)
        .collect()
}

/// The first filler with each rule, by the falling weight of all neighbours that have it.
fn by_votes(fillers: &[Filler]) -> Vec<Filler> {
    let mut votes = FxHashMap::default();
    for &filler in fillers {
        votes.entry(filler.rule).or_insert((0.0_f32, filler)).0 += filler.neighbour.weight();
    }
    let mut votes = Vec::from_iter(votes.into_values());
    votes.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.rule.cmp(&b.1.rule)));
    votes.into_iter().map(|(_, filler)| filler).collect()
}

/// How full the paradigms are, from 0 to 1: the median share of a lemma's slots that are filled in
/// other lemmas with its rarest one. Of a random sample, it is the share that was drawn.
/// `paradigms` has each word's slots in ascending order. None if no lemma has two that others have
/// too.
pub(crate) fn fullness(paradigms: &Groups, slot_count: usize) -> Option<f32> {
    let having = Groups::new(
        slot_count,
        paradigms.pairs().map(|(lemma, slot)| (slot, lemma)),
    );
    let lemmas = (0..paradigms.len() as u32).filter(|&word| paradigms.get(word).len() > 1);
    let step = lemmas.clone().count().div_ceil(SAMPLED_LEMMAS).max(1);
    let of_lemma = |lemma: u32| {
        let mut own = paradigms.get(lemma).to_vec();
        own.retain(|&slot| having.get(slot).len() > MIN_ALIKE as usize);
        own.sort_by_key(|&slot| Reverse(having.get(slot).len()));
        let others = having.get(own.pop().filter(|_| !own.is_empty())?);
        let others = others.iter().step_by(others.len().div_ceil(SAMPLED_OTHERS));
        let others = others.filter(|&&other| other != lemma);
        let shared = |&other: &u32| {
            own.iter()
                .filter(|slot| paradigms.get(other).binary_search(slot).is_ok())
                .count()
        };
        let compared = others.clone().count() * own.len();
        Some(others.map(shared).sum::<usize>() as f32 / compared.max(1) as f32)
    };
    let mut shares = Vec::from_iter(lemmas.step_by(step).filter_map(of_lemma));
    shares.sort_unstable_by(f32::total_cmp);
    shares.get(shares.len() / 2).copied()
}
