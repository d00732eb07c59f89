//! Guesses the forms that a dictionary lacks, from a lemma and tags: *blorfed* for *blorf* and
//! `+PST`.
//!
//! The model is of the same kind as the guesser's, but reads lemmas and writes forms. It is also
//! shown the wanted tags, and some of the forms that the dictionary does have for the lemma.
//!
//! | file | job |
//! |---|---|
//! | `paradigms.rs` | finding a lemma's listed forms, and choosing those that guide a guess |
//! | `training.rs` | learning a generator from a dictionary's tagged pairs |

mod paradigms;
mod training;

use ntvit_text::Spelling;
use ntvit_text::tags::attach;
use rustc_hash::FxHashSet;

use self::paradigms::{ListedParadigms, context_for};
pub(crate) use self::training::train_generator;
use crate::guess::features::context::bare_tags;
use crate::guess::model::beam::Beam;
use crate::guess::model::ensemble::ModelInput;
use crate::guess::model::store::read_model;
use crate::guess::model::{MAX_WORD_BYTES, WordModel};
use crate::{Dictionary, DictionaryError};

/// The settings of the first beam search. The model's costs are calibrated for the same settings.
const BEAM: Beam = Beam::BOTH_WAYS;

/// Guesses inflected forms. [`Dictionary::generator`] gives one, and threads can share it.
#[derive(Debug)]
#[doc(alias("inflector", "reinflection", "synthesis"))]
pub struct Generator {
    model: WordModel,
    paradigms: ListedParadigms,
    /// The tags that the list has, without their `+`.
    known_tags: FxHashSet<String>,
}

/// A form that a lemma may have.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Inflection {
    /// The form, which is never empty.
    pub form: String,
    /// The negative natural logarithm of the chance that the form is right.
    pub cost: f32,
}

impl Generator {
    /// Gives up to `count` forms of `lemma` with `tags`, the best first. Asking for more does not
    /// change the first ones. Tags are written as in `+V+PTCP`, in any order, and need not occur
    /// together in the list. There is no form without tags, or with one that the list lacks.
    ///
    /// The lemma's listed forms with other tags guide the guess. A listed form with exactly these
    /// tags does not, so that it can be compared with the guess.
    #[doc(alias = "inflect")]
    pub fn generate(&self, lemma: &str, tags: &str, count: usize) -> Vec<Inflection> {
        let table = &self.model.table;
        // The model's inputs are lemmas, so the field `inflected` of its spelling describes lemmas
        // and tags.
        let normalization = table.spelling.inflected.normalization;
        let lemma = normalization.apply(lemma);
        // The first tag may come without its `+`. If it has one, the added mark does no harm.
        let tags = attach([normalization.apply(tags)]);
        if lemma.is_empty() || lemma.len() > MAX_WORD_BYTES || !self.knows_tags(&tags) {
            return Vec::new();
        }

        let input = ModelInput {
            word: &table.input_word(&lemma),
            context: &context_for(&tags, &self.paradigms.forms_of(&lemma), table),
            is_listed: &|_| false,
        };
        let mut forms = self.model.rank(input, BEAM);
        forms.fill_up(count, || self.model.rank(input, Beam::WIDE));
        let best_forms = forms.into_best(count).into_iter();
        let inflections = best_forms.map(|form| Inflection {
            form: form.text,
            cost: form.cost,
        });
        inflections.collect()
    }

    /// Whether `attached`, such as `+V+PTCP`, has some tags, and the list has them all.
    fn knows_tags(&self, attached: &str) -> bool {
        let has_tag = bare_tags(attached).next().is_some();
        has_tag && bare_tags(attached).all(|tag| self.known_tags.contains(tag))
    }
}

/// Unpacks the generator of `dictionary` from its section, which holds nothing but the model.
///
/// # Errors
/// If the section or the transducer is damaged.
pub(crate) fn read_generator(
    mut section: &[u8],
    dictionary: &Dictionary,
) -> Result<Generator, DictionaryError> {
    let model = read_model(&mut section, model_spelling(dictionary));
    let model = model.ok_or(DictionaryError::Damaged)?;
    if !section.is_empty() {
        return Err(DictionaryError::Damaged);
    }
    let all_tags = attach(dictionary.tags());
    Ok(Generator {
        model,
        paradigms: ListedParadigms::new(dictionary)?,
        known_tags: bare_tags(&all_tags).map(str::to_owned).collect(),
    })
}

/// The dictionary's spelling with its sides swapped, for a model that reads lemmas and writes
/// forms.
fn model_spelling(dictionary: &Dictionary) -> Spelling {
    let mut spelling = dictionary.spelling();
    std::mem::swap(&mut spelling.inflected, &mut spelling.lemma);
    spelling
}
