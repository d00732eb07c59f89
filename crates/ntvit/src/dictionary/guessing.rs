//! Guessed answers, from models that are unpacked when they are first needed.

use std::sync::OnceLock;

use ntvit_lexicon::dictionary::{DictionaryError, Entry};
use ntvit_lexicon::guess::{Generator, Guesser, Inflection};

use super::{Answer, Dictionary, Missing, Query, Source};
use crate::{Error, Result};

#[derive(Default)]
pub(super) struct Models {
    guesser: OnceLock<Guesser>,
    generator: OnceLock<Generator>,
}

impl Dictionary {
    /// Whether it can guess the lemmas of words that it lacks.
    pub fn has_guesser(&self) -> bool {
        self.as_raw().has_guesser()
    }

    /// Whether it can guess the forms that it lacks, from a lemma and tags.
    pub fn has_generator(&self) -> bool {
        self.as_raw().has_generator()
    }

    pub(crate) fn guesser(&self) -> Result<&Guesser> {
        self.unpack_once(&self.models.guesser, Missing::Guesser, || self.as_raw().guesser())
    }

    pub(crate) fn generator(&self) -> Result<&Generator> {
        self.unpack_once(&self.models.generator, Missing::Generator, || self.as_raw().generator())
    }

    /// Unpacks outside the cell, since it may wait for threads that ask for the same model.
    fn unpack_once<'m, M>(
        &self,
        cell: &'m OnceLock<M>,
        missing: Missing,
        unpack: impl FnOnce() -> Result<Option<M>, DictionaryError>,
    ) -> Result<&'m M> {
        if let Some(model) = cell.get() {
            return Ok(model);
        }
        let stored = unpack().map_err(|error| self.blame(error))?;
        let model = stored.ok_or_else(|| self.blame(Error::data(missing)))?;
        Ok(cell.get_or_init(|| model))
    }

    pub(super) fn guess_lemmas(&self, word: &str, query: &Query) -> Result<Vec<Answer>> {
        let inflected = self.spelling().inflected.normalization.apply(word);
        let tags = Vec::from_iter(query.tags.iter().map(String::as_str));
        let guesses = self.guesser()?.guess_with_tags(word, &tags, query.guesses);
        let answers = guesses.iter().map(|guess| {
            Answer::guessed(Entry::new(&inflected, &guess.lemma, &guess.tags), guess.cost)
        });
        Ok(answers.collect())
    }

    pub(super) fn guess_forms(&self, word: &str, query: &Query) -> Result<Vec<Answer>> {
        let word = self.spelling().lemma.normalization.apply(word);
        // A lemma may end in + of its own, as C++ does.
        let mut starts = word.match_indices('+').map(|(at, _)| at);
        let start = starts.find(|&at| at > 0 && !word[at + 1..].starts_with('+'));
        let (lemma, tags) = word.split_at(start.unwrap_or(word.len()));
        let tags = query.tags.iter().fold(tags.to_owned(), |all, tag| all + "+" + tag);
        let forms = self.generator()?.generate(lemma, &tags, query.guesses);
        let answer =
            |guess: &Inflection| Answer::guessed(Entry::new(&guess.form, lemma, &tags), guess.cost);
        Ok(forms.iter().map(answer).collect())
    }
}

impl Answer {
    fn guessed(entry: Entry<'_>, cost: f32) -> Self {
        Self { cost: Some(cost.abs()), ..Self::of(entry, Source::Guess) }
    }
}
