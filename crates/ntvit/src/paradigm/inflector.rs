//! Makes a lemma's paradigm from a dictionary, in the way that the settings ask for.
//!
//! There are three ways. The forms may be the *listed* ones, which the dictionary has. They may be
//! derived from the forms of a *model* lemma (*tanzen* like *holen*). Or the dictionary's generator
//! may add guesses for the empty *cells*, the sets of tags such as `V+PST` that have no form.
//!
//! `ntvit_report::paradigm` does the deriving and guessing. This file does the lookups, and words
//! the errors.

use std::fmt;
use std::sync::OnceLock;

use ntvit_dictionary::required_tags;
use ntvit_report::paradigm::{Analogy, CellInventory, FormSet, UnalignedForm};
use ntvit_text::tags;

use super::Paradigm;
use crate::alignment::{AlignError, Model};
use crate::{Aligner, Answer, Dictionary, Error, Query, Result};

/// How many lemmas an error suggests in place of an unknown one. It is set by hand, to keep the
/// message on one line.
const MAX_SUGGESTIONS: usize = 3;

/// The settings for making a [`Paradigm`]. Keep one for many lemmas: it remembers what it has read.
#[derive(Debug)]
#[must_use]
#[doc(alias("conjugate", "decline", "inflect"))]
pub struct Inflector {
    dictionary: Dictionary,
    /// The aligner that puts a lemma's forms into columns.
    aligner: Aligner,
    /// The query for a lemma's listed forms that have the wanted tags.
    query: Query,
    /// The lemma that others are to be inflected like.
    model: Option<String>,
    wants_guesses: bool,
    /// Which tags each lemma has forms for. Finding that out takes a pass over the whole
    /// dictionary, so it waits until the first guess.
    inventory: OnceLock<CellInventory>,
}

impl Inflector {
    /// An inflector that gives the forms which `dictionary` lists.
    pub fn new(dictionary: &Dictionary) -> Self {
        // Forms are aligned with forms here, so both sides have the forms' symbols.
        let mut spelling = dictionary.spelling();
        spelling.lemma = spelling.inflected;
        let aligner = Aligner::builder()
            .model(Model::Stems)
            .spelling(spelling)
            .build()
            .expect("a built-in model compiles");
        Self {
            dictionary: dictionary.clone(),
            aligner,
            query: Query::new().reverse(true),
            model: None,
            wants_guesses: false,
            inventory: OnceLock::new(),
        }
    }

    /// Keeps only the forms with this tag, such as a word class. `V+PST` is two tags.
    pub fn tag(mut self, tag: &str) -> Self {
        let tag = self.dictionary.spelling().lemma.normalization.apply(tag);
        self.query = self.query.tag(&tag);
        // The inventory has only the wanted cells, so it must be read again.
        self.inventory = OnceLock::new();
        self
    }

    /// Inflects each lemma like the lemma `model`, even if the dictionary lists other forms for it.
    pub fn like(mut self, model: &str) -> Self {
        self.model = Some(model.to_owned());
        self
    }

    /// Makes the dictionary's generator guess a form for each set of tags that a lemma lacks and
    /// most similar lemmas have. An unlisted lemma is compared with the lemmas that end as it does.
    pub fn guess(mut self, guesses: bool) -> Self {
        self.wants_guesses = guesses;
        self
    }

    /// The forms of `lemma`, aligned with each other.
    ///
    /// # Errors
    /// [`UnknownLemma`] if it would have no form, [`Mismatch`](super::Mismatch) if it does not fit
    /// its model, and those of [`Dictionary::lookup_with`]. A model together with guesses is an
    /// error of the settings.
    pub fn paradigm(&self, lemma: &str) -> Result<Paradigm> {
        let lemma = self.normalise(lemma)?;
        let forms = self.gather_forms(&lemma)?;
        if forms.is_empty() {
            return Err(self.error(self.unknown_lemma(&lemma)));
        }

        let forms = FormSet::new(forms);
        let alignment = self.aligner.align_set(forms.words())?;
        let separator = self.aligner.spelling().inflected.segmentation.separator();
        let forms = forms.lay_out(alignment.rows(), self.aligner.gap(), separator);
        Ok(Paradigm { lemma, forms })
    }

    /// `lemma` as the dictionary would spell it, if it can be a word at all.
    fn normalise(&self, lemma: &str) -> Result<String> {
        if lemma.contains(['\t', '\n', '\r']) {
            return Err(Error::data(AlignError::LineBreak));
        }
        let normalization = self.dictionary.spelling().lemma.normalization;
        let lemma = normalization.apply(lemma.trim());
        if lemma.is_empty() {
            return Err(Error::settings("a lemma is empty"));
        }
        Ok(lemma.into_owned())
    }

    fn gather_forms(&self, lemma: &str) -> Result<Vec<UnalignedForm>> {
        let mut forms = into_forms(self.look_up(lemma)?);
        if let Some(model) = &self.model {
            if self.wants_guesses {
                return Err(Error::settings("give a model or ask for guesses, not both"));
            }
            return self.derive_forms(lemma, &forms, model);
        }
        if self.wants_guesses {
            let generator = self.dictionary.generator()?;
            forms.extend(self.inventory()?.guess_missing_forms(lemma, generator));
        }
        Ok(forms)
    }

    /// The dictionary's entries for `lemma` that have the wanted tags.
    fn look_up(&self, lemma: &str) -> Result<Vec<Answer>> {
        let mut answers = self.dictionary.lookup_with(lemma, &self.query)?;
        // A lookup also reads `holen+V` as the lemma `holen` with a tag. Here the whole text is the
        // lemma, so such answers are dropped.
        answers.retain(|answer| count_tag_marks(&answer.lemma) == count_tag_marks(lemma));
        Ok(answers)
    }

    /// The forms of `lemma` that correspond to the listed forms of `model`.
    fn derive_forms(
        &self,
        lemma: &str,
        listed_forms: &[UnalignedForm],
        model: &str,
    ) -> Result<Vec<UnalignedForm>> {
        let model_answers = self.look_up(model.trim())?;
        let Some(first_answer) = model_answers.first() else {
            let mut cause = self.unknown_lemma(model);
            cause.is_model = true;
            return Err(self.error(cause));
        };
        // The forms must be compared with the model as the dictionary spells it.
        let model = first_answer.lemma.clone();
        Analogy::new(self.dictionary.spelling())
            .inflect_all(lemma, listed_forms, &model, into_forms(model_answers))
            .map_err(Error::data)
    }

    fn inventory(&self) -> Result<&CellInventory> {
        if let Some(inventory) = self.inventory.get() {
            return Ok(inventory);
        }
        let inventory = CellInventory::of(self.dictionary.as_raw(), required_tags(&self.query))
            .map_err(|error| self.dictionary.blame(error))?;
        Ok(self.inventory.get_or_init(|| inventory))
    }

    fn unknown_lemma(&self, lemma: &str) -> UnknownLemma {
        UnknownLemma {
            lemma: lemma.to_owned(),
            is_model: false,
            tags: required_tags(&self.query).to_vec(),
            suggestions: self.suggestions_for(lemma),
        }
    }

    /// The lemmas that may be meant by `word`. Other spellings come first (*Haus* for *haus*), and
    /// then the lemmas that have `word` as a form (*singen* for *sang*).
    fn suggestions_for(&self, word: &str) -> Vec<String> {
        let as_lemma = Query::new().reverse(true).ignore_marks(true);
        let as_form = Query::new().ignore_marks(true);
        let mut suggestions = Vec::new();
        for query in [as_lemma, as_form] {
            // An error is already on its way, and a failed search for advice must not replace it.
            let answers = self.dictionary.lookup_with(word, &query);
            for answer in answers.unwrap_or_default() {
                if answer.lemma != word && !suggestions.contains(&answer.lemma) {
                    suggestions.push(answer.lemma);
                }
            }
        }
        suggestions.truncate(MAX_SUGGESTIONS);
        suggestions
    }

    /// An error that names the dictionary's file.
    fn error(&self, cause: UnknownLemma) -> Error {
        self.dictionary.blame(Error::data(cause))
    }
}

fn into_forms(answers: Vec<Answer>) -> Vec<UnalignedForm> {
    let mut forms = Vec::new();
    for answer in answers {
        forms.push(UnalignedForm {
            inflected: answer.inflected,
            tags: answer.tags,
            source: answer.source,
            cost: answer.cost,
        });
    }
    forms
}

fn count_tag_marks(text: &str) -> usize {
    text.matches(tags::MARK).count()
}

/// The cause of an [`Error`] when the dictionary has no forms of a lemma.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownLemma {
    /// The lemma that was asked for.
    pub lemma: String,
    /// Whether the lemma was to be the model for another.
    pub(crate) is_model: bool,
    /// The tags that its forms were to have.
    tags: Vec<String>,
    /// The lemmas of which it is a form, or another spelling.
    pub suggestions: Vec<String>,
}

impl fmt::Display for UnknownLemma {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "there is no lemma “{}”", self.lemma)?;
        if !self.tags.is_empty() {
            write!(formatter, " with the tags {}", tags::join(&self.tags))?;
        }
        if !self.suggestions.is_empty() {
            let suggestions = self.suggestions.join("”, “");
            write!(formatter, " (but there is “{suggestions}”)")?;
        }
        Ok(())
    }
}

impl std::error::Error for UnknownLemma {}
