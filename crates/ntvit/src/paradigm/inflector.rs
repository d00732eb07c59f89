//! Finding, deriving and guessing a lemma's forms.

use std::fmt;
use std::sync::OnceLock;

use ntvit_report::paradigm::{Analogy, Inventory};

use super::Paradigm;
use crate::alignment::{AlignError, Model};
use crate::entry::split_tags;
use crate::{Aligner, Answer, Dictionary, Error, Query, Result, Source};

/// The settings for making a [`Paradigm`]. Keep one for many lemmas: it remembers what it has read.
#[derive(Debug)]
#[must_use]
#[doc(alias("conjugate", "decline", "inflect"))]
pub struct Inflector {
    dictionary: Dictionary,
    aligner: Aligner,
    /// For a lemma's listed forms that have the wanted tags.
    query: Query,
    model: Option<String>,
    guesses: bool,
    inventory: OnceLock<Inventory>,
}

/// The cause of an [`Error`] when the dictionary has no forms of a lemma.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownLemma {
    /// As it was asked for.
    pub lemma: String,
    /// Whether it was to be the model for another.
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
            write!(formatter, " with the tags {}", self.tags.join("+"))?;
        }
        match &self.suggestions[..] {
            [] => Ok(()),
            lemmas => write!(formatter, " (but there is “{}”)", lemmas.join("”, “")),
        }
    }
}

impl std::error::Error for UnknownLemma {}

impl Paradigm {
    /// The forms that `dictionary` lists for `lemma`. [`Inflector`] adds those that it lacks.
    ///
    /// # Errors
    /// As for [`Inflector::paradigm`].
    pub fn of(dictionary: &Dictionary, lemma: &str) -> Result<Self> {
        Inflector::new(dictionary).paradigm(lemma)
    }
}

impl Inflector {
    /// For the forms that `dictionary` lists.
    pub fn new(dictionary: &Dictionary) -> Self {
        let mut spelling = dictionary.spelling();
        spelling.lemma = spelling.inflected;
        let aligner = Aligner::builder()
            .model(Model::Stems)
            .spelling(spelling)
            .build();
        Self {
            dictionary: dictionary.clone(),
            aligner: aligner.expect("a built-in model compiles"),
            query: Query::new().reverse(true),
            model: None,
            guesses: false,
            inventory: OnceLock::new(),
        }
    }

    /// Keeps only the cells with this tag, such as a word class. `V+PST` is two tags.
    pub fn tag(self, tag: &str) -> Self {
        let tag = self.dictionary.spelling().lemma.normalization.apply(tag);
        Self {
            query: self.query.tag(&tag),
            inventory: OnceLock::new(),
            ..self
        }
    }

    /// Inflects each lemma as `model` is, whatever forms the dictionary has of it.
    pub fn like(self, model: &str) -> Self {
        Self {
            model: Some(model.to_owned()),
            ..self
        }
    }

    /// Has the dictionary's generator fill the cells that most lemmas like this one have. A new
    /// lemma gets the cells of those that end as it does.
    pub fn guess(self, guesses: bool) -> Self {
        Self { guesses, ..self }
    }

    /// The forms of `lemma`, aligned with each other.
    ///
    /// # Errors
    /// [`UnknownLemma`] if it would have no form, [`Mismatch`](super::Mismatch) if it does not fit
    /// its model, and those of [`Dictionary::lookup_with`]. A model together with guesses is an
    /// error of the settings.
    pub fn paradigm(&self, lemma: &str) -> Result<Paradigm> {
        if lemma.contains(['\t', '\n', '\r']) {
            return Err(Error::data(AlignError::LineBreak));
        }
        let tokenizer = self.dictionary.spelling().lemma;
        let lemma = tokenizer.normalization.apply(lemma.trim()).into_owned();
        if lemma.is_empty() {
            return Err(Error::settings("a lemma is empty"));
        }
        let listed = self.listed(&lemma)?;
        let answers = match &self.model {
            Some(_) if self.guesses => {
                return Err(Error::settings("give a model or ask for guesses, not both"));
            }
            Some(model) => self.derived(&lemma, model, &listed)?,
            None if self.guesses => [listed, self.guessed(&lemma)?].concat(),
            None => listed,
        };
        if answers.is_empty() {
            return Err(self.unknown(&lemma, false));
        }
        Paradigm::new(lemma, answers, &self.aligner)
    }

    fn listed(&self, lemma: &str) -> Result<Vec<Answer>> {
        let mut answers = self.dictionary.lookup_with(lemma, &self.query)?;
        // The query may also have been read as a shorter lemma and its tags.
        let pluses = |word: &str| word.matches('+').count();
        answers.retain(|answer| pluses(&answer.lemma) == pluses(lemma));
        Ok(answers)
    }

    fn derived(&self, lemma: &str, model: &str, listed: &[Answer]) -> Result<Vec<Answer>> {
        let forms = self.listed(model.trim())?;
        if forms.is_empty() {
            return Err(self.unknown(model, true));
        }
        let mut analogy = Analogy::new(self.dictionary.spelling());
        let derive = |form: Answer| {
            let inflected = analogy
                .inflect(lemma, &form.lemma, &form.inflected)
                .map_err(Error::data)?;
            let is_listed = listed
                .iter()
                .any(|own| own.inflected == inflected && own.tags == form.tags);
            let source = if is_listed {
                Source::Exact
            } else {
                Source::Guess
            };
            Ok(Answer {
                inflected,
                source,
                ..form
            })
        };
        forms.into_iter().map(derive).collect()
    }

    fn guessed(&self, lemma: &str) -> Result<Vec<Answer>> {
        let generator = self.dictionary.generator()?;
        let guess = |tags: Vec<String>| {
            let best = generator
                .generate(lemma, &format!("+{}", tags.join("+")), 1)
                .pop()?;
            let (lemma, cost) = (lemma.to_owned(), Some(best.cost.abs()));
            Some(Answer {
                inflected: best.form,
                lemma,
                tags,
                source: Source::Guess,
                cost,
                count: None,
            })
        };
        Ok(self
            .inventory()?
            .empty_cells(lemma)
            .into_iter()
            .filter_map(guess)
            .collect())
    }

    fn inventory(&self) -> Result<&Inventory> {
        if let Some(inventory) = self.inventory.get() {
            return Ok(inventory);
        }
        let is_wanted = |own: &str| {
            self.query
                .tags
                .iter()
                .all(|tag| split_tags(own).any(|t| t == tag))
        };
        let inventory = Inventory::of(self.dictionary.as_raw(), is_wanted);
        let inventory = inventory.map_err(|error| self.dictionary.blame(error))?;
        Ok(self.inventory.get_or_init(|| inventory))
    }

    fn unknown(&self, lemma: &str, is_model: bool) -> Error {
        const MAX_SUGGESTIONS: usize = 3;
        let queries = [true, false].map(|reverse| Query::new().reverse(reverse).ignore_marks(true));
        let found = queries
            .iter()
            .flat_map(|query| self.dictionary.lookup_with(lemma, query));
        let mut suggestions = Vec::new();
        for Answer { lemma: other, .. } in found.flatten() {
            if other != lemma
                && !suggestions.contains(&other)
                && suggestions.len() < MAX_SUGGESTIONS
            {
                suggestions.push(other);
            }
        }
        let cause = UnknownLemma {
            lemma: lemma.to_owned(),
            is_model,
            tags: self.query.tags.clone(),
            suggestions,
        };
        self.dictionary.blame(Error::data(cause))
    }
}
