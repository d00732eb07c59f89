//! Forms for a lemma and tags that a dictionary lacks.

use ntvit_text::Spelling;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::context::{Context, Sibling, hash_tags};
use super::ensemble::Input;
use super::lattice::Beam;
use super::model::{MAX_WORD_BYTES, Model, n_best};
use super::paradigms::{Cell, Paradigms};
use super::ranking::Evidence;
use super::script::View;
use super::sgd::Settings;
use super::store;
use super::training::{Pair, Task, accumulating};
use super::units::Units;
use crate::dictionary::{Dictionary, DictionaryError};
use crate::list::Sample;

/// The size of the sample to train on, which bounds time and memory.
const MAX_ROWS: usize = 60_000;
const MAX_SIBLINGS: usize = 3;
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
    beam: Beam::BOTH_WAYS,
    prior: Evidence::GENERATOR_PRIOR,
    outputs_are_lemmas: false,
};

/// Guesses inflected forms. [`Dictionary::generator`] gives one, and threads can share it.
#[derive(Debug)]
#[doc(alias("inflector", "reinflection", "synthesis"))]
pub struct Generator {
    model: Model,
    paradigms: Paradigms,
    tags: FxHashSet<String>,
}

/// A form that a lemma may have.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Inflection {
    /// Never empty.
    pub form: String,
    /// The negative natural logarithm of the chance that the form is right.
    pub cost: f32,
}

fn split_tags(tags: &str) -> impl Iterator<Item = &str> {
    tags.split('+').filter(|tag| !tag.is_empty())
}

/// The spelling of a model that reads lemmas and writes forms.
fn reversed(mut spelling: Spelling) -> Spelling {
    std::mem::swap(&mut spelling.inflected, &mut spelling.lemma);
    spelling
}

impl Generator {
    fn new(model: Model, dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        let tags = dictionary.tags().flat_map(split_tags).map(str::to_owned).collect();
        Ok(Self { model, paradigms: Paradigms::of(dictionary)?, tags })
    }

    /// Up to `count` forms of `lemma` with `tags`, the best first. Asking for more does not change
    /// the first ones. Tags are written as in `+V+PTCP`, in any order, and need not occur together
    /// in the list. There is no form without tags, or with one that the list lacks.
    ///
    /// The lemma's listed forms with other tags guide the guess. One with these very tags does
    /// not, so that it can be compared with the guess.
    #[doc(alias = "inflect")]
    pub fn generate(&self, lemma: &str, tags: &str, count: usize) -> Vec<Inflection> {
        let units = &self.model.units;
        let [lemma, tags] =
            [lemma, tags].map(|text| units.spelling.inflected.normalization.apply(text));
        let are_known = split_tags(&tags).next().is_some()
            && split_tags(&tags).all(|tag| self.tags.contains(tag));
        if !are_known || !(1..=MAX_WORD_BYTES).contains(&lemma.len()) {
            return Vec::new();
        }
        let context = context(&tags, &self.paradigms.cells(&lemma), units);
        let input = Input { query: &units.query(&lemma), context: &context, is_listed: &|_| false };
        let ranked = n_best(count, TASK.beam, |beam| self.model.rank(input, beam));
        ranked.into_iter().map(|(form, cost)| Inflection { form, cost }).collect()
    }
}

/// The siblings are the distinct forms whose tags differ least from `tags`, but do differ.
fn context(tags: &str, cells: &[Cell], units: &Units) -> Context {
    let wanted = hash_tags(split_tags(tags));
    let mut others = Vec::from_iter(cells.iter().map(|cell| {
        let own = hash_tags(split_tags(&cell.tags));
        let shared = own.iter().filter(|tag| wanted.contains(tag)).count();
        (own.len() + wanted.len() - 2 * shared, own, &cell.form)
    }));
    others.retain(|&(distance, ..)| distance > 0);
    others.sort_unstable();
    let mut seen = FxHashSet::default();
    let nearest = others.into_iter().filter(|&(.., form)| seen.insert(form)).take(MAX_SIBLINGS);
    let siblings =
        nearest.map(|(_, tags, form)| Sibling { units: units.output(form), tags }).collect();
    Context { tags: wanted, siblings }
}

pub(crate) fn read_generator(
    mut bytes: &[u8],
    dictionary: &Dictionary,
) -> Result<Generator, DictionaryError> {
    let model =
        store::read_model(&mut bytes, reversed(dictionary.spelling())).filter(|_| bytes.is_empty());
    Generator::new(model.ok_or(DictionaryError::Damaged)?, dictionary)
}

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
        let mut random = fastrand::Rng::with_seed(Sample::hash([&*tags, &lemma]));
        let is_held_out = random.u64(..FOLDS) == 0;
        let mut cells = paradigms.cells(&lemma);
        // In a list of whole paradigms, the model must still learn to do with few forms or none.
        if cells.len() > 2 {
            match random.u8(..8) {
                0 | 1 => cells.clear(),
                2 => {
                    cells = Vec::from_iter(
                        (0..2)
                            .map(|_| cells.swap_remove(random.u32(..cells.len() as u32) as usize)),
                    )
                }
                _ => {}
            }
        }
        Pair {
            context: context(&tags, &cells, &units),
            input: lemma.into(),
            output: form.into(),
            is_held_out,
        }
    };
    let pairs = rows.into_par_iter().map(pair).collect();
    Ok(store::write_model(&Model::train(pairs, units, TASK, &accumulating(progress))?))
}
