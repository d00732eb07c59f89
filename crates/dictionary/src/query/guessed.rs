//! The last fallback of a query: answers from a model.
//!
//! The *guesser* proposes lemmas for a form that the dictionary lacks, and the *generator* proposes
//! forms for a lemma with tags. Unpacking either takes time, so a shared dictionary does that once,
//! when the model is first needed.

use std::sync::OnceLock;

use ntvit_text::tags::MARK;

use super::fallback::Answerer;
use super::{Answer, Missing, QueryError, Source};
use crate::guess::{Generator, Guesser};
use crate::{DictionaryError, Direction, Entry, Folding, SharedDictionary};

/// The models of a shared dictionary. Each `OnceLock` holds `None` once it is known that there is
/// no such model.
#[derive(Default)]
pub(crate) struct UnpackedModels {
    guesser: OnceLock<Option<Guesser>>,
    generator: OnceLock<Option<Generator>>,
}

impl SharedDictionary {
    /// Its guesser, if it has one. The first call unpacks it.
    ///
    /// # Errors
    /// If the guesser or the transducer is damaged.
    pub fn shared_guesser(&self) -> Result<Option<&Guesser>, DictionaryError> {
        unpack_once(&self.models.guesser, || self.guesser())
    }

    /// Its generator, if it has one. The first call unpacks it.
    ///
    /// # Errors
    /// If the generator or the transducer is damaged.
    pub fn shared_generator(&self) -> Result<Option<&Generator>, DictionaryError> {
        unpack_once(&self.models.generator, || self.generator())
    }

    /// Makes sure that it has the model which guesses in `direction`, and that the model is sound.
    pub(super) fn check_model_for(&self, direction: Direction) -> Result<(), QueryError> {
        match direction {
            Direction::Lemmatise => self.required_guesser().map(drop),
            Direction::Generate => self.required_generator().map(drop),
        }
    }

    fn required_guesser(&self) -> Result<&Guesser, QueryError> {
        Ok(self.shared_guesser()?.ok_or(Missing::Guesser)?)
    }

    /// Its generator, for a caller that cannot do without one.
    ///
    /// # Errors
    /// If it has none, or if the generator or the transducer is damaged.
    pub fn required_generator(&self) -> Result<&Generator, QueryError> {
        Ok(self.shared_generator()?.ok_or(Missing::Generator)?)
    }
}

/// Returns the model in `cell`, after filling it with `unpack` if it is empty.
fn unpack_once<M>(
    cell: &OnceLock<Option<M>>,
    unpack: impl FnOnce() -> Result<Option<M>, DictionaryError>,
) -> Result<Option<&M>, DictionaryError> {
    if let Some(model) = cell.get() {
        return Ok(model.as_ref());
    }
    // Unpacking uses rayon's threads, which may be waiting for this model, so no lock is held
    // meanwhile.
    let model = unpack()?;
    Ok(cell.get_or_init(|| model).as_ref())
}

impl Answerer<'_, '_> {
    /// Asks the model for the query's direction. The best guess comes first.
    pub(super) fn guessed_answers(&mut self, word: &str) -> Result<Vec<Answer>, QueryError> {
        match self.query.direction() {
            Direction::Lemmatise => self.guess_lemmas(word),
            Direction::Generate => self.guess_forms(word),
        }
    }

    fn guess_lemmas(&self, word: &str) -> Result<Vec<Answer>, QueryError> {
        let guesser = self.dictionary.required_guesser()?;
        let tags: Vec<&str> = self.query.tags.iter().map(String::as_str).collect();
        let normalization = self.dictionary.spelling().inflected.normalization;
        let inflected = normalization.apply(word);
        let mut answers = Vec::new();
        for guess in guesser.guess_with_tags(word, &tags, self.query.guesses) {
            let entry = Entry::new(&inflected, &guess.lemma, &guess.tags);
            answers.push(guessed_answer(entry, guess.cost));
        }
        Ok(answers)
    }

    /// Guesses the forms of `word`, which is a lemma followed by any tags.
    fn guess_forms(&mut self, word: &str) -> Result<Vec<Answer>, QueryError> {
        let word = self.dictionary.spelling().lemma.normalization.apply(word);
        let Some((lemma, given_tags)) = self.split_into_lemma_and_tags(&word)? else {
            return Ok(Vec::new());
        };
        let tags = self.with_required_tags(given_tags);
        let generator = self.dictionary.required_generator()?;
        let mut answers = Vec::new();
        for guess in generator.generate(lemma, &tags, self.query.guesses) {
            let entry = Entry::new(&guess.form, lemma, &tags);
            answers.push(guessed_answer(entry, guess.cost));
        }
        Ok(answers)
    }

    /// Chooses one reading of `word` as a lemma and tags such as `+N+PL`, if any is plausible.
    ///
    /// The shortest lemma that the dictionary lists wins. A lemma that it does not list may have a
    /// `+` only at its ends, as `C++` has. Otherwise the misspelled tag in `cat+NOUN+PL` would pass
    /// for part of a lemma `cat+NOUN`.
    fn split_into_lemma_and_tags<'w>(
        &mut self,
        word: &'w str,
    ) -> Result<Option<(&'w str, &'w str)>, DictionaryError> {
        // The readings run from the longest lemma to the shortest.
        let mut readings = vec![(word, "")];
        readings.extend(self.dictionary.tagged_readings(word));
        for &(lemma, tags) in readings.iter().rev() {
            if self.lists_lemma(lemma)? {
                return Ok(Some((lemma, tags)));
            }
        }
        // A word such as +N+PL is nothing but tags.
        if readings.iter().any(|(lemma, _)| lemma.is_empty()) {
            return Ok(None);
        }
        let mut readings = readings.into_iter();
        Ok(readings.find(|(lemma, _)| !has_inner_plus(lemma)))
    }

    fn lists_lemma(&mut self, lemma: &str) -> Result<bool, DictionaryError> {
        let mut is_listed = false;
        // The search would also take cat+N for the lemma cat with a tag, so the lemma is compared.
        self.lookup.for_each_entry(lemma, Folding::None, |entry| {
            is_listed |= entry.lemma == lemma;
        })?;
        Ok(is_listed)
    }
}

fn has_inner_plus(lemma: &str) -> bool {
    lemma.trim_matches(MARK).contains(MARK)
}

fn guessed_answer(entry: Entry<'_>, cost: f32) -> Answer {
    let mut answer = Answer::of(entry, Source::Guess);
    // A certain guess may cost -0.0, which would be printed with its sign.
    answer.cost = Some(cost.abs());
    answer
}
