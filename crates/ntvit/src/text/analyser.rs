//! The lemmas that a word may have, taken by itself.

use std::sync::{Arc, Mutex, PoisonError};

use ntvit_lexicon::guess::Guess;
use rustc_hash::FxHashMap;

use super::listed::{self, Analysis};
use super::shape::Shape;
use super::tags::TagSet;
use crate::{Dictionary, Result, Source};

const MAX_SHARED_GUESSES: usize = 100_000;

/// One lemma of a word.
#[derive(Clone, Debug)]
pub(super) struct Reading<Lemma = String> {
    pub(super) lemma: Lemma,
    pub(super) source: Option<Source>,
    /// The negative logarithm of its probability, up to a constant.
    pub(super) cost: f32,
}

impl Reading {
    pub(super) fn with_lemma<T>(self, store: impl FnOnce(&str) -> T) -> Reading<T> {
        let Self { lemma, source, cost } = self;
        Reading { lemma: store(&lemma), source, cost }
    }
}

pub(super) struct Analyser {
    pub(super) dictionary: Dictionary,
    tags: TagSet,
    /// A guess takes as long as a thousand tokens, so the threads share them.
    guesses: Mutex<FxHashMap<Box<str>, Arc<[Guess]>>>,
}

impl Analyser {
    pub(super) fn new(dictionary: &Dictionary) -> Result<Self> {
        Ok(Self {
            dictionary: dictionary.clone(),
            tags: TagSet::of(dictionary),
            guesses: Mutex::default(),
        })
    }

    /// At least one reading, the best first.
    pub(super) fn readings(
        &self,
        word: &str,
        tags: &str,
        is_initial: bool,
    ) -> Result<Vec<Reading>> {
        let mut listed = listed::closest(&self.dictionary, word)?;
        if is_initial
            && self.dictionary.has_counts()
            && listed.iter().any(|own| own.source == Source::Exact)
        {
            listed.extend(listed::exact(&self.dictionary, &word.to_lowercase(), Source::Case)?);
        }
        let given = self.tags.read(tags);
        let best = listed.iter().map(|own| given.agreement(&own.tags)).max();
        listed.retain(|own| Some(given.agreement(&own.tags)) == best);
        let mut readings = Vec::<Reading>::new();
        for own in listed {
            let count = self.dictionary.as_raw().count(own.entry())?.unwrap_or(0) as f32;
            let Analysis { lemma, source, .. } = own;
            match readings.iter_mut().find(|known| known.lemma == lemma) {
                Some(known) => known.cost -= count,
                None => readings.push(Reading { lemma, source: Some(source), cost: -count }),
            }
        }
        if readings.is_empty() && Shape::of(word).is_word() && self.dictionary.has_guesser() {
            readings.extend(self.guessed(word)?.iter().map(|guess| Reading {
                lemma: guess.lemma.clone(),
                source: Some(Source::Guess),
                cost: guess.cost,
            }));
        }
        if readings.is_empty() {
            readings.push(Reading { lemma: word.to_owned(), source: None, cost: 0.0 });
        }
        readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        Ok(readings)
    }

    fn guessed(&self, word: &str) -> Result<Arc<[Guess]>> {
        let shared = || self.guesses.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = shared().get(word) {
            return Ok(Arc::clone(known));
        }
        let guesses = Arc::from(self.dictionary.guesser()?.guess(word, 1));
        let mut shared = shared();
        if shared.len() >= MAX_SHARED_GUESSES {
            shared.clear();
        }
        shared.insert(word.into(), Arc::clone(&guesses));
        Ok(guesses)
    }
}
