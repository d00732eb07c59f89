//! Finds the slots that an inflection class leaves empty although nearly all lemmas like it fill
//! them.
//!
//! A *rule* is a set of tags with an edit pattern, such as `V+PTCP` with `ge…t → …en`. A *class* is
//! the lemmas that have the same rules, and its *neighbours* are the classes that share many of
//! them.
//!
//! A *slot* is a place in a paradigm. In a list with tags it is a set of tags, and any pattern may
//! fill it: *gesungen* fills `V+PTCP` as well as *gemacht* does. In a list without tags nothing
//! shows that those two belong together, so each pattern is a slot of its own.
//!
//! The *survey* holds the list's distinct entries, and calls a set of tags a *cell*.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ids::{ClassId, Id, RuleId, SlotId};
use crate::morphology::{Morphology, Neighbour};

/// The fewest lemmas that a class must be compared with. It is set by hand: fewer may agree by
/// chance, and more would hide the gaps of small classes.
const MIN_COMPARED_LEMMAS: u32 = 4;

/// The percentage of the compared lemmas that must fill a slot for it to be expected. It is set by
/// hand. A lower one would propose forms that many lemmas rightly lack, such as the plurals of mass
/// nouns.
const MIN_PERCENT_HAVING: u64 = 90;

/// A slot that a class is expected to fill, but does not.
#[derive(Debug)]
pub(super) struct EmptySlot {
    /// The ways in which the class's neighbours fill the slot, the likeliest first.
    pub(super) fillers: Vec<SlotFiller>,
    /// With how many lemmas the class was compared.
    pub(super) compared_lemmas: u32,
    /// How many of those fill the slot.
    pub(super) lemmas_having: u32,
}

/// A rule that fills a slot, and a similar class that has that rule.
#[derive(Clone, Copy, Debug)]
pub(super) struct SlotFiller {
    pub(super) rule: RuleId,
    pub(super) neighbour: Neighbour,
}

/// The slot that `rule` fills.
pub(super) fn slot_of(morphology: &Morphology, rule: RuleId) -> SlotId {
    if morphology.survey.has_tags() {
        SlotId::from_position(morphology.rules[rule].cell.position())
    } else {
        SlotId::from_position(rule.position())
    }
}

/// A bound on the number of slots, whether those are sets of tags or rules.
pub(super) fn slot_count(morphology: &Morphology) -> usize {
    morphology.rules.len().max(morphology.survey.cells.len())
}

/// The slots that `class` is expected to fill but does not.
pub(super) fn empty_slots(morphology: &Morphology, class: ClassId) -> Vec<EmptySlot> {
    let Some(max_lacked_rules) = comparison_distance(morphology, class) else {
        return Vec::new();
    };
    let neighbours = morphology.classes.neighbours(class);
    let compared_lemmas = count_lemmas_within(neighbours, max_lacked_rules);

    // The sort is stable, so within a slot the fillers of one neighbour stay together.
    let mut fillers = fillers_of_unfilled_slots(morphology, class, max_lacked_rules);
    fillers.sort_by_key(|filler| slot_of(morphology, filler.rule));
    let fillers_by_slot = fillers
        .chunk_by(|left, right| slot_of(morphology, left.rule) == slot_of(morphology, right.rule));

    let mut empty_slots = Vec::new();
    for slot_fillers in fillers_by_slot {
        let lemmas_having = count_lemmas_having(slot_fillers);
        if 100 * u64::from(lemmas_having) >= MIN_PERCENT_HAVING * u64::from(compared_lemmas) {
            empty_slots.push(EmptySlot {
                fillers: rank_by_support(slot_fillers),
                compared_lemmas,
                lemmas_having,
            });
        }
    }
    empty_slots
}

/// How many of the rules of `class` a neighbour may lack and still be compared with it. This is the
/// lowest number that lets in enough lemmas. There is none if too few lemmas are like the class.
fn comparison_distance(morphology: &Morphology, class: ClassId) -> Option<u32> {
    // Without tags, an irregular form cannot be told from a missing one: `sang` would seem to leave
    // room for `singte`. Only lemmas with all the class's rules are compared then. With tags, it is
    // enough that they have half of them.
    let greatest_distance = if morphology.survey.has_tags() {
        morphology.classes.rules(class).len() as u32 / 2
    } else {
        0
    };
    let neighbours = morphology.classes.neighbours(class);
    neighbours
        .iter()
        .map(|neighbour| neighbour.lacked_rules)
        .filter(|&distance| distance <= greatest_distance)
        .filter(|&distance| count_lemmas_within(neighbours, distance) >= MIN_COMPARED_LEMMAS)
        .min()
}

/// The number of lemmas in the neighbours that lack at most `max_lacked_rules` rules.
fn count_lemmas_within(neighbours: &[Neighbour], max_lacked_rules: u32) -> u32 {
    neighbours
        .iter()
        .filter(|neighbour| neighbour.lacked_rules <= max_lacked_rules)
        .map(|neighbour| neighbour.lemma_count)
        .sum()
}

/// Each rule by which a near neighbour fills a slot that `class` does not, neighbour by neighbour.
fn fillers_of_unfilled_slots(
    morphology: &Morphology,
    class: ClassId,
    max_lacked_rules: u32,
) -> Vec<SlotFiller> {
    let classes = &morphology.classes;
    let filled_slots: FxHashSet<SlotId> = classes
        .rules(class)
        .iter()
        .map(|&rule| slot_of(morphology, rule))
        .collect();

    let mut fillers = Vec::new();
    for &neighbour in classes.neighbours(class) {
        if neighbour.lacked_rules > max_lacked_rules {
            continue;
        }
        for &rule in classes.rules(neighbour.class) {
            if !filled_slots.contains(&slot_of(morphology, rule)) {
                fillers.push(SlotFiller { rule, neighbour });
            }
        }
    }
    fillers
}

/// How many lemmas fill one slot. A neighbour counts once even if it has two forms there, as
/// *dream* has *dreamed* and *dreamt*.
fn count_lemmas_having(slot_fillers: &[SlotFiller]) -> u32 {
    slot_fillers
        .chunk_by(|left, right| left.neighbour.class == right.neighbour.class)
        .map(|of_one_neighbour| of_one_neighbour[0].neighbour.lemma_count)
        .sum()
}

/// The support that one rule has among the neighbours.
struct RuleSupport {
    first_filler: SlotFiller,
    /// The sum of the weights of all neighbours that have the rule. A neighbour weighs more the
    /// more lemmas it has, and the fewer rules it lacks.
    weight: f32,
}

/// One filler for each rule, starting with the rule that has the most support.
fn rank_by_support(slot_fillers: &[SlotFiller]) -> Vec<SlotFiller> {
    let mut support_by_rule: FxHashMap<RuleId, RuleSupport> = FxHashMap::default();
    for &filler in slot_fillers {
        let support = support_by_rule.entry(filler.rule).or_insert(RuleSupport {
            first_filler: filler,
            weight: 0.0,
        });
        support.weight += filler.neighbour.weight();
    }
    let mut ranked: Vec<RuleSupport> = support_by_rule.into_values().collect();
    ranked.sort_by(|left, right| {
        let heavier_first = right.weight.total_cmp(&left.weight);
        heavier_first.then(left.first_filler.rule.cmp(&right.first_filler.rule))
    });
    ranked.iter().map(|support| support.first_filler).collect()
}
