//! Guessed answers, from models that are unpacked when they are first needed.

use ntvit_dictionary::guess::{Generator, Guesser, Inflection};
use ntvit_dictionary::{DictionaryError, Entry, Folding, Lookup};

use super::{Answer, Dictionary, Missing, Query, Source};
use crate::entry::split_tags;
use crate::{Error, Result};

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
        let guesser = self
            .shared
            .shared_guesser()
            .map_err(|error| self.blame(error))?;
        guesser.ok_or_else(|| self.blame(Error::data(Missing::Guesser)))
    }

    pub(crate) fn generator(&self) -> Result<&Generator> {
        let generator = self
            .shared
            .shared_generator()
            .map_err(|error| self.blame(error))?;
        generator.ok_or_else(|| self.blame(Error::data(Missing::Generator)))
    }

    pub(super) fn guess_lemmas(&self, word: &str, query: &Query) -> Result<Vec<Answer>> {
        let inflected = self.spelling().inflected.normalization.apply(word);
        let tags = Vec::from_iter(query.tags.iter().map(String::as_str));
        let guesses = self.guesser()?.guess_with_tags(word, &tags, query.guesses);
        let answers = guesses.iter().map(|guess| {
            Answer::guessed(
                Entry::new(&inflected, &guess.lemma, &guess.tags),
                guess.cost,
            )
        });
        Ok(answers.collect())
    }

    pub(super) fn guess_forms(
        &self,
        lookup: &mut Lookup<'_>,
        word: &str,
        query: &Query,
    ) -> Result<Vec<Answer>> {
        let word = self.spelling().lemma.normalization.apply(word);
        let reading = self
            .lemma_and_tags(lookup, &word)
            .map_err(|error| self.blame(error))?;
        let Some((lemma, tags)) = reading else {
            return Ok(Vec::new());
        };
        let mut tags = tags.to_owned();
        for tag in query
            .tags
            .iter()
            .map(|tag| self.spelling().lemma.normalization.apply(tag))
        {
            if !split_tags(&tags).any(|own| own == tag) {
                tags.extend(["+", &tag]);
            }
        }
        let forms = self.generator()?.generate(lemma, &tags, query.guesses);
        let answer =
            |guess: &Inflection| Answer::guessed(Entry::new(&guess.form, lemma, &tags), guess.cost);
        Ok(forms.iter().map(answer).collect())
    }

    /// Of the readings of `word`, the shortest lemma that is listed. One that is not may have a `+`
    /// only at its ends, as `C++` has, since a misspelled tag would else pass for part of it.
    fn lemma_and_tags<'w>(
        &self,
        lookup: &mut Lookup<'_>,
        word: &'w str,
    ) -> Result<Option<(&'w str, &'w str)>, DictionaryError> {
        let mut readings = vec![(word, "")];
        readings.extend(self.as_raw().tagged_readings(word));
        for &(lemma, tags) in readings.iter().rev() {
            let mut is_listed = false;
            lookup.for_each_entry(lemma, Folding::None, |own| is_listed |= own.lemma == lemma)?;
            if is_listed {
                return Ok(Some((lemma, tags)));
            }
        }
        if readings.iter().any(|(lemma, _)| lemma.is_empty()) {
            return Ok(None);
        }
        Ok(readings
            .into_iter()
            .find(|(lemma, _)| !lemma.trim_matches('+').contains('+')))
    }
}

impl Answer {
    fn guessed(entry: Entry<'_>, cost: f32) -> Self {
        Self {
            cost: Some(cost.abs()),
            ..Self::of(entry, Source::Guess)
        }
    }
}
