//! Forms for a lemma and tags that a dictionary lacks.
//!
//! | file | job |
//! |---|---|
//! | `paradigms` | the listed forms of a lemma, and those of them that guide a guess |
//! | `training` | from the dictionary's tagged pairs to a stored generator |

mod paradigms;
mod training;

use ntvit_text::Spelling;
use rustc_hash::FxHashSet;

use self::paradigms::{Paradigms, context};
pub(crate) use self::training::train_generator;
use crate::guess::features::context::split_tags;
use crate::guess::model::ensemble::Input;
use crate::guess::model::lattice::Beam;
use crate::guess::model::{MAX_WORD_BYTES, Model, n_best, store};
use crate::{Dictionary, DictionaryError};

const BEAM: Beam = Beam::BOTH_WAYS;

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

/// The spelling of a model that reads lemmas and writes forms.
fn reversed(mut spelling: Spelling) -> Spelling {
    std::mem::swap(&mut spelling.inflected, &mut spelling.lemma);
    spelling
}

impl Generator {
    fn new(model: Model, dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        let tags = dictionary
            .tags()
            .flat_map(split_tags)
            .map(str::to_owned)
            .collect();
        Ok(Self {
            model,
            paradigms: Paradigms::of(dictionary)?,
            tags,
        })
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
        let input = Input {
            query: &units.query(&lemma),
            context: &context,
            is_listed: &|_| false,
        };
        let ranked = n_best(count, BEAM, |beam| self.model.rank(input, beam));
        ranked
            .into_iter()
            .map(|(form, cost)| Inflection { form, cost })
            .collect()
    }
}

pub(crate) fn read_generator(
    mut bytes: &[u8],
    dictionary: &Dictionary,
) -> Result<Generator, DictionaryError> {
    let model =
        store::read_model(&mut bytes, reversed(dictionary.spelling())).filter(|_| bytes.is_empty());
    Generator::new(model.ok_or(DictionaryError::Damaged)?, dictionary)
}
