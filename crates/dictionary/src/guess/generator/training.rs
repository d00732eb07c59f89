//! From a dictionary's tagged pairs to a stored generator.

use fastrand::Rng;
use rayon::prelude::*;

use super::paradigms::{Cell, Paradigms, context};
use super::{BEAM, reversed};
use crate::guess::model::ranking::Evidence;
use crate::guess::model::training::{Pair, Task, accumulating};
use crate::guess::model::{Model, store};
use crate::guess::network::sgd::Settings;
use crate::guess::script::View;
use crate::guess::units::Units;
use crate::{Dictionary, DictionaryError};
use ntvit_wordlist::list::Sample;

/// The size of the sample to train on, which bounds time and memory.
const MAX_ROWS: usize = 60_000;
/// One row in so many is held out.
const FOLDS: u64 = 6;
const TASK: Task = Task {
    views: &[View::FORWARD, View::BACKWARD],
    settings: Settings {
        max_features: 40_000,
        updates: 1_600_000,
        max_epochs: 48,
        learning_rate: 0.05,
        output_rate: 0.1,
        common_share: 0.1,
        seed: 0,
    },
    beam: BEAM,
    prior: Evidence::GENERATOR_PRIOR,
    outputs_are_lemmas: false,
};

/// `progress` is told now and then what share of the work is done.
pub(crate) fn train_generator(
    dictionary: &Dictionary,
    progress: &(dyn Fn(f32) + Sync),
) -> Result<Vec<u8>, DictionaryError> {
    let mut rows = Sample::new(MAX_ROWS);
    dictionary.for_each_entry(|entry| {
        if !entry.tags.is_empty() {
            rows.add([entry.inflected, entry.lemma, entry.tags]);
        }
    })?;
    let rows = rows.into_rows();
    if rows.is_empty() {
        return Err(DictionaryError::NoTags);
    }
    let units = Units::of(
        rows.iter().map(|[form, lemma, _]| [&**lemma, &**form]),
        reversed(dictionary.spelling()),
    );
    let paradigms = Paradigms::of(dictionary)?;
    let pair = |[form, lemma, tags]: [String; 3]| {
        let mut random = Rng::with_seed(Sample::hash([&*tags, &lemma]));
        let is_held_out = random.u64(..FOLDS) == 0;
        let cells = thinned(paradigms.cells(&lemma), &mut random);
        let context = context(&tags, &cells, &units);
        Pair {
            input: lemma.into(),
            output: form.into(),
            context,
            is_held_out,
        }
    };
    let pairs = rows.into_par_iter().map(pair).collect();
    Ok(store::write_model(&Model::train(
        pairs,
        units,
        TASK,
        &accumulating(progress),
    )?))
}

/// In a list of whole paradigms, the model must still learn to do with few forms or none. So a
/// quarter of the rows see no cell, and an eighth see two.
fn thinned(mut cells: Vec<Cell>, random: &mut Rng) -> Vec<Cell> {
    const FEW: usize = 2;
    if cells.len() <= FEW {
        return cells;
    }
    match random.u8(..8) {
        0 | 1 => Vec::new(),
        2 => (0..FEW)
            .map(|_| cells.swap_remove(random.u32(..cells.len() as u32) as usize))
            .collect(),
        _ => cells,
    }
}
