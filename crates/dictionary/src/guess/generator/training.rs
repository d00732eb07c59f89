//! Learns a generator from a dictionary's tagged pairs.
//!
//! Each sampled row, such as *Häusern*, *Haus* and `+N+PL+DAT`, becomes one training pair. The
//! model is shown the lemma, the tags and some of the lemma's other forms, and learns to write the
//! form.

use fastrand::Rng;
use ntvit_learn::network::SgdSettings;
use ntvit_text::Side;
use ntvit_wordlist::list::Sample;
use rayon::prelude::*;

use super::paradigms::{ListedParadigms, TaggedForm, context_for};
use super::{BEAM, model_spelling};
use crate::guess::model::WordModel;
use crate::guess::model::evidence::GENERATOR_PRIOR;
use crate::guess::model::store::write_model;
use crate::guess::model::training::{ModelDesign, TrainingPair};
use crate::guess::script::View;
use crate::guess::units::UnitTable;
use crate::{Dictionary, DictionaryError};

/// The size of the sample to train on, which bounds time and memory.
const MAX_ROWS: usize = 60_000;
/// One row in this many is held out, to fit the model's weights on.
const HELD_OUT_ONE_IN: u64 = 6;
/// How many of a lemma's forms [`thin_out`] leaves when it hides some but not all.
const FEW_FORMS: usize = 2;

/// No program fits these settings. They were set by hand on the `dev` files of CoNLL-SIGMORPHON
/// 2017, and `scripts/accuracy/generator.py` measures a change. With its tags and the lemma's other
/// forms, a generator has more features than a guesser, and it trains for longer.
const DESIGN: ModelDesign = ModelDesign {
    output_side: Side::Form,
    views: &[View::Forward, View::Backward],
    settings: SgdSettings {
        max_features: 40_000,
        updates: 1_600_000,
        max_epochs: 48,
        learning_rate: 0.05,
        class_rate_share: 0.1,
        common_share: 0.1,
        ..SgdSettings::DEFAULT
    },
    beam: BEAM,
    prior: GENERATOR_PRIOR,
};

/// Trains a generator, and gives the bytes of its section. `progress` is told now and then what
/// share of the work is done.
///
/// # Errors
/// If the pairs have no tags or nothing to learn from, or the transducer is damaged.
pub(crate) fn train_generator(
    dictionary: &Dictionary,
    progress: &(dyn Fn(f32) + Sync),
) -> Result<Vec<u8>, DictionaryError> {
    let mut sample = Sample::new(MAX_ROWS);
    dictionary.for_each_entry(|entry| {
        if !entry.tags.is_empty() {
            sample.add([entry.inflected, entry.lemma, entry.tags]);
        }
    })?;
    let rows = sample.into_rows();
    if rows.is_empty() {
        return Err(DictionaryError::NoTags);
    }

    let texts = rows
        .iter()
        .map(|[form, lemma, _tags]| (lemma.as_str(), form.as_str()));
    let table = UnitTable::of_pairs(texts, model_spelling(dictionary));
    let paradigms = ListedParadigms::new(dictionary)?;
    let pairs = rows
        .into_par_iter()
        .map(|[form, lemma, tags]| training_pair(form, lemma, &tags, &paradigms, &table))
        .collect();
    let model = WordModel::train(pairs, table, &DESIGN, progress)?;

    let mut section = Vec::new();
    write_model(&model, &mut section);
    Ok(section)
}

fn training_pair(
    form: String,
    lemma: String,
    tags: &str,
    paradigms: &ListedParadigms,
    table: &UnitTable,
) -> TrainingPair {
    // The row is its own seed, so the draws do not depend on which thread makes them. The form is
    // left out, so that two spellings of one form are held out together.
    let mut random = Rng::with_seed(Sample::hash([tags, &lemma]));
    let is_held_out = random.u64(..HELD_OUT_ONE_IN) == 0;
    let visible_forms = thin_out(paradigms.forms_of(&lemma), &mut random);
    TrainingPair {
        input: lemma.into(),
        output: form.into(),
        context: context_for(tags, &visible_forms, table),
        is_held_out,
    }
}

/// Hides forms at random. Even if the list has only whole paradigms, the model must learn to
/// inflect a lemma of which it has few forms or none. So a quarter of the rows see no form, and an
/// eighth see two. A lemma that has at most two forms keeps them.
fn thin_out(mut forms: Vec<TaggedForm>, random: &mut Rng) -> Vec<TaggedForm> {
    if forms.len() <= FEW_FORMS {
        return forms;
    }
    let eighth = random.u8(..8);
    match eighth {
        0 | 1 => Vec::new(),
        2 => {
            let mut few = Vec::new();
            for _ in 0..FEW_FORMS {
                let index = random.u32(..forms.len() as u32) as usize;
                few.push(forms.swap_remove(index));
            }
            few
        }
        _ => forms,
    }
}
