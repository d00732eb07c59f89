//! Makes a guesser of format version 2 answer as a later one does. `store.rs` reads such a guesser.
//!
//! Its model was trained differently in two ways, and each needs a correction when it guesses. It
//! saw words with their capitals, not *folded* to lower case. And it saw no added *base forms*,
//! which are forms that equal their lemma, so by itself it may strip *walk* as it strips *walks*.

mod store;

use ntvit_learn::costs::{cost_of, cost_of_either, probability_of};
use ntvit_text::case::Pattern;

pub(crate) use self::store::read_version_2_guesser;
use super::inventory::Inventory;
use super::search::WordReading;
use crate::guess::features::context::WordContext;
use crate::guess::model::WordModel;
use crate::guess::model::beam::Beam;
use crate::guess::model::ensemble::{ModelInput, Opinion};
use crate::guess::model::outputs::RankedOutputs;

/// The share of unknown words that are taken to be base forms, before the word itself is looked at.
/// It is set by hand: a higher share leaves more words alone.
const BASE_FORM_PRIOR: f32 = 0.1;
/// The chance of a base form stays within these limits, so that no lemma's cost becomes infinite.
const MIN_BASE_FORM_CHANCE: f32 = 1e-4;
const MAX_BASE_FORM_CHANCE: f32 = 0.99;

/// Puts capitals back on a folded reading of `word`, as the list would have spelled it. A *reading*
/// is the word as the model is given it.
pub(super) fn with_capitals(
    folded: &WordReading,
    word: &str,
    inventory: &Inventory,
) -> WordReading {
    // A reading has a tag only if the word had a capital and capitals matter in the list.
    let has_telling_capital = !folded.context.tags.is_empty();
    let pattern = if !has_telling_capital {
        inventory.usual_pattern
    } else if inventory.folding.pattern_of(word) == Pattern::Upper {
        Pattern::Title
    } else {
        Pattern::Mixed
    };
    WordReading {
        text: inventory.folding.recase(&folded.text, pattern, word),
        context: WordContext::default(),
    }
}

/// Adds the word itself to its `lemmas`, if the model has never seen a base form.
pub(super) fn with_base_form(
    lemmas: RankedOutputs,
    input: ModelInput<'_>,
    model: &WordModel,
    inventory: &Inventory,
) -> RankedOutputs {
    // A model of transcriptions keeps no letters, and there a word is never its own output.
    let copies_letters = !model.table.letters.is_empty();
    if inventory.omits_base_forms && copies_letters {
        lemmas.with_share_for(input.word.text, base_form_chance(input, model))
    } else {
        lemmas
    }
}

/// The chance that the word is a lemma, by a noisy-channel model: the word either comes straight
/// from the language model of lemmas, or is inflected from a lemma that does.
fn base_form_chance(input: ModelInput<'_>, model: &WordModel) -> f32 {
    let ensemble = &model.ensemble;
    let base_form_cost = ensemble.language_model.cost(&input.word.units) + cost_of(BASE_FORM_PRIOR);

    let proposals = ensemble.propose(input, &model.table, Beam::NARROW);
    let evidence = ensemble.evidence(Opinion::First, &proposals, input, &model.table);
    let costs_by_lemma = evidence
        .iter()
        .map(|lemma| lemma.language_model_cost + lemma.inverse_cost);
    let from_any_lemma = costs_by_lemma.reduce(cost_of_either);
    let inflected_cost = from_any_lemma.unwrap_or(f32::INFINITY) + cost_of(1.0 - BASE_FORM_PRIOR);

    let word_cost = cost_of_either(base_form_cost, inflected_cost);
    let chance = probability_of(base_form_cost - word_cost);
    chance.clamp(MIN_BASE_FORM_CHANCE, MAX_BASE_FORM_CHANCE)
}
