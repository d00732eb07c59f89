//! From a dictionary's pairs to a stored guesser.

use rustc_hash::FxHashSet;

use super::Reading;
use super::case::Shape;
use super::inventory::Inventory;
use super::store;
use super::tagger::{Tagger, features_of};
use crate::guess::model::Model;
use crate::guess::model::lattice::Beam;
use crate::guess::model::ranking::Evidence;
use crate::guess::model::training::{Pair, Task, accumulating};
use crate::guess::network::sgd::Settings;
use crate::guess::script::View;
use crate::guess::units::Units;
use crate::{Dictionary, DictionaryError};
use ntvit_wordlist::list::Sample;

/// The sizes of the samples to train on, which bound time and memory.
const MAX_PAIRS: usize = 200_000;
const MAX_TAGGED_ROWS: usize = 100_000;
/// One lemma in so many is held out, as a new one; and one pair in so many, as a new form.
const LEMMA_FOLDS: u64 = 8;
const PAIR_FOLDS: u64 = 16;
/// Base forms are added up to one in so many rows, and more to a list that leaves them out.
const ROWS_PER_BASE_FORM: usize = 25;
const ROWS_PER_OMITTED_BASE_FORM: usize = 6;
const TASK: Task = Task {
    views: &View::ALL,
    settings: Settings::DEFAULT,
    beam: Beam::NARROW,
    prior: Evidence::GUESSER_PRIOR,
    outputs_are_lemmas: true,
};

/// A form, its lemma and its tags.
type Row = [String; 3];

/// `progress` is told now and then what share of the work is done.
pub(crate) fn train_guesser(
    dictionary: &Dictionary,
    progress: &(dyn Fn(f32) + Sync),
) -> Result<Vec<u8>, DictionaryError> {
    let inventory = Inventory::of(dictionary, None)?;
    let has_tags = dictionary.tags().next().is_some();
    let (mut rows, mut tagged) = (Sample::new(MAX_PAIRS), Sample::new(MAX_TAGGED_ROWS));
    dictionary.for_each_entry(|entry| {
        rows.add([entry.inflected, entry.lemma, ""]);
        if has_tags {
            tagged.add([entry.inflected, entry.lemma, entry.tags]);
        }
    })?;
    let mut rows = rows.into_rows();
    if rows.iter().all(|[form, lemma, _]| form == lemma) {
        return Err(DictionaryError::NothingToLearn);
    }
    add_base_forms(&mut rows, &inventory);
    let read = |[form, lemma, _]: &Row| {
        let has_capital = inventory.folding.shape(form) != Shape::Lower;
        (
            Reading::folded(form, has_capital, &inventory),
            inventory.folding.lemma(lemma),
        )
    };
    let pair = |row: Row| {
        let (Reading { text, context }, lemma) = read(&row);
        let is_in_fold = |texts: &[&str], folds| {
            (Sample::hash(texts.iter().copied()) >> 32).is_multiple_of(folds)
        };
        let is_held_out =
            is_in_fold(&[&lemma], LEMMA_FOLDS) || is_in_fold(&[&text, &lemma], PAIR_FOLDS);
        Pair {
            input: text.into(),
            output: lemma.into(),
            context,
            is_held_out,
        }
    };
    let pairs = Vec::from_iter(rows.into_iter().map(pair));
    let units = Units::of(
        pairs.iter().map(|pair| [&*pair.input, &*pair.output]),
        dictionary.spelling(),
    );

    let train_tagger = |units: Units| {
        let rows = tagged.into_rows();
        let features = |row: &&Row| {
            let (Reading { text, context }, lemma) = read(row);
            features_of(&text, &lemma, &context, &units)
        };
        let examples = Vec::from_iter(rows.iter().map(|row| (row, &*row[2])));
        has_tags.then(|| Tagger::train(&examples, features, Settings::DEFAULT))
    };
    let (model, tagger) = rayon::join(
        || Model::train(pairs, units.clone(), TASK, &accumulating(progress)),
        || train_tagger(units.clone()),
    );
    Ok(store::write_guesser(
        &model?,
        tagger.as_ref(),
        inventory.folding,
    ))
}

/// Adds lemmas as their own forms, so that the model learns to leave base forms alone.
fn add_base_forms(rows: &mut Vec<Row>, inventory: &Inventory) {
    let shares_letters = |[form, lemma]: &&[String; 2]| {
        2 * lemma
            .chars()
            .filter(|&letter| form.contains(letter))
            .count()
            > lemma.chars().count()
    };
    // In a list of transcriptions, a lemma is no form.
    let mostly_copies =
        2 * inventory.sample.iter().filter(shares_letters).count() > inventory.sample.len();
    let unchanged = rows.iter().filter(|[form, lemma, _]| form == lemma).count();
    let rows_per_base_form = if inventory.omits_base_forms {
        ROWS_PER_OMITTED_BASE_FORM
    } else {
        ROWS_PER_BASE_FORM
    };
    let wanted = rows.len().div_ceil(rows_per_base_form);
    let forms = FxHashSet::from_iter(rows.iter().map(|[form, ..]| form));
    let mut added = Sample::new(wanted.saturating_sub(unchanged));
    let is_listed = |lemma: &str| {
        inventory
            .spellings(&inventory.folding.lemma(lemma))
            .next()
            .is_some()
    };
    for [_, lemma, _] in rows.iter() {
        if mostly_copies && !forms.contains(lemma) && is_listed(lemma) {
            added.add([lemma, lemma, ""]);
        }
    }
    rows.extend(added.into_rows());
    // Those with the lowest hashes were sampled, so another hash has to mix them.
    rows.sort_by_cached_key(|[form, lemma, _]| Sample::hash([&**lemma, form]));
}
