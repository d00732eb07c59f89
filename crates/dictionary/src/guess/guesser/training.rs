//! Learns a guesser from a dictionary's own pairs.
//!
//! The pairs are sampled by their hashes, so neither the order of the list nor the number of
//! threads changes a byte of the result. The model of lemmas never sees the tags, so a list gives
//! the same lemmas with tags as without. A separate tagger learns the tags.
//!
//! To *fold* a word is to write it in lower case. A *held-out* pair is one on which
//! `model/calibration.rs` tests the model, to fit its weights.

use ntvit_learn::network::SgdSettings;
use ntvit_text::Side;
use ntvit_text::case::Pattern;
use ntvit_wordlist::list::Sample;
use rustc_hash::FxHashSet;

use super::inventory::{FormAndLemma, Inventory};
use super::search::WordReading;
use super::store::write_guesser;
use super::tagger::{Tagger, pair_features};
use crate::guess::model::WordModel;
use crate::guess::model::beam::Beam;
use crate::guess::model::evidence::GUESSER_PRIOR;
use crate::guess::model::training::{ModelDesign, TrainingPair};
use crate::guess::script::View;
use crate::guess::units::UnitTable;
use crate::{Dictionary, DictionaryError};

// The sizes of the samples bound the time and the memory of training.
const MAX_PAIRS: usize = 200_000;
const MAX_TAGGED_ROWS: usize = 100_000;

// An unknown word may belong to a new lemma or to a listed one, so both kinds are held out.
/// One lemma in this many is held out with all its forms.
const HELD_OUT_LEMMA_ONE_IN: u64 = 8;
/// One pair in this many is held out by itself.
const HELD_OUT_PAIR_ONE_IN: u64 = 16;

// A *base form* equals its lemma. These shares are set by hand: more base forms make the model
// leave more new lemmas alone, but also more inflected forms.
/// Base forms are added until there is one for this many pairs.
const PAIRS_PER_BASE_FORM: usize = 25;
/// A list that has next to no base forms gets one for this many pairs.
const PAIRS_PER_OMITTED_BASE_FORM: usize = 6;

/// The tags of a sampled row whose tags do not matter.
const NO_TAGS: &str = "";

const DESIGN: ModelDesign = ModelDesign {
    output_side: Side::Lemma,
    views: &View::ALL,
    settings: SgdSettings::DEFAULT,
    beam: Beam::NARROW,
    prior: GUESSER_PRIOR,
};

/// Trains a guesser, and gives the bytes of its section. `progress` is told now and then what share
/// of the work is done.
///
/// # Errors
/// If the pairs have nothing to learn from, or the transducer is damaged.
pub(crate) fn train_guesser(
    dictionary: &Dictionary,
    progress: &(dyn Fn(f32) + Sync),
) -> Result<Vec<u8>, DictionaryError> {
    let inventory = Inventory::gather(dictionary, None)?;
    let has_tags = dictionary.tags().next().is_some();
    let mut untagged_rows = Sample::new(MAX_PAIRS);
    let mut tagged_rows = Sample::new(MAX_TAGGED_ROWS);
    dictionary.for_each_entry(|entry| {
        untagged_rows.add([entry.inflected, entry.lemma, NO_TAGS]);
        if has_tags {
            tagged_rows.add([entry.inflected, entry.lemma, entry.tags]);
        }
    })?;

    let pairs = training_pairs(pairs_of(untagged_rows), &inventory)?;
    let texts = pairs.iter().map(|pair| (&*pair.input, &*pair.output));
    let table = UnitTable::of_pairs(texts, dictionary.spelling());
    let (model, tagger) = rayon::join(
        || WordModel::train(pairs, table.clone(), &DESIGN, progress),
        || has_tags.then(|| train_tagger(tagged_rows, &inventory, &table)),
    );
    Ok(write_guesser(&model?, tagger.as_ref(), inventory.folding))
}

fn pairs_of(sample: Sample) -> Vec<FormAndLemma> {
    let rows = sample.into_rows().into_iter();
    rows.map(|[form, lemma, _tags]| FormAndLemma { form, lemma })
        .collect()
}

/// Adds base forms to the sampled pairs, shuffles them and folds them.
fn training_pairs(
    mut pairs: Vec<FormAndLemma>,
    inventory: &Inventory,
) -> Result<Vec<TrainingPair>, DictionaryError> {
    if pairs.iter().all(|pair| pair.form == pair.lemma) {
        return Err(DictionaryError::NothingToLearn);
    }
    // In a list of transcriptions a lemma could never be a form, so no base forms are added.
    if lemmas_resemble_forms(&inventory.sample) {
        let base_forms = missing_base_forms(&pairs, inventory);
        pairs.extend(base_forms);
    }
    // The pairs and the base forms were each sampled by their lowest hashes. Hashing the lemma
    // before the form gives another order, which mixes the two.
    pairs.sort_by_cached_key(|pair| Sample::hash([pair.lemma.as_str(), &pair.form]));
    let folded = pairs
        .into_iter()
        .map(|pair| training_pair(&pair, inventory));
    Ok(folded.collect())
}

/// Whether most lemmas have most of their letters from their form.
fn lemmas_resemble_forms(sample: &[FormAndLemma]) -> bool {
    let resembling = sample.iter().filter(|pair| {
        let letters = pair.lemma.chars();
        let shared = letters.filter(|&letter| pair.form.contains(letter)).count();
        2 * shared > pair.lemma.chars().count()
    });
    2 * resembling.count() > sample.len()
}

/// Some lemmas as their own forms, from which the model learns to leave a word such as *walk* alone.
fn missing_base_forms(pairs: &[FormAndLemma], inventory: &Inventory) -> Vec<FormAndLemma> {
    let pairs_per_base_form = if inventory.omits_base_forms {
        PAIRS_PER_OMITTED_BASE_FORM
    } else {
        PAIRS_PER_BASE_FORM
    };
    let wanted = pairs.len().div_ceil(pairs_per_base_form);
    let present = pairs.iter().filter(|pair| pair.form == pair.lemma).count();

    let forms: FxHashSet<&str> = pairs.iter().map(|pair| pair.form.as_str()).collect();
    let mut base_forms = Sample::new(wanted.saturating_sub(present));
    for pair in pairs {
        let lemma = pair.lemma.as_str();
        if !forms.contains(lemma) && inventory.has_lemma(&inventory.folding.fold_lemma(lemma)) {
            base_forms.add([lemma, lemma, NO_TAGS]);
        }
    }
    pairs_of(base_forms)
}

/// Folds a pair, and decides whether it is held out.
fn training_pair(pair: &FormAndLemma, inventory: &Inventory) -> TrainingPair {
    let reading = read_listed_form(&pair.form, inventory);
    let lemma = inventory.folding.fold_lemma(&pair.lemma);
    let is_held_out = is_drawn(&[&lemma], HELD_OUT_LEMMA_ONE_IN)
        || is_drawn(&[&reading.text, &lemma], HELD_OUT_PAIR_ONE_IN);
    TrainingPair {
        input: reading.text.into(),
        output: lemma.into(),
        context: reading.context,
        is_held_out,
    }
}

/// Whether `texts` fall into a pseudo-random sample of one in `one_in`. The same texts always get
/// the same answer.
fn is_drawn(texts: &[&str], one_in: u64) -> bool {
    // The high half of the hash is the better mixed.
    let hash = Sample::hash(texts.iter().copied()) >> u32::BITS;
    hash.is_multiple_of(one_in)
}

/// A form of the list as the model is given it.
fn read_listed_form(form: &str, inventory: &Inventory) -> WordReading {
    let has_capital = inventory.folding.pattern_of(form) != Pattern::Lower;
    WordReading::folded(form, has_capital, inventory)
}

/// Trains the classifier whose labels are whole sets of tags, such as `+N+PL`.
fn train_tagger(rows: Sample, inventory: &Inventory, table: &UnitTable) -> Tagger {
    Tagger::train(
        &rows.into_rows(),
        |[_form, _lemma, tags]| tags,
        |[form, lemma, _tags]| {
            let reading = read_listed_form(form, inventory);
            let lemma = inventory.folding.fold_lemma(lemma);
            pair_features(&reading.text, &lemma, &reading.context, table)
        },
        SgdSettings::DEFAULT,
    )
}
