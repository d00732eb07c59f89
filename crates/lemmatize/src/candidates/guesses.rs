//! Guesses that all threads share, since one takes as long as a thousand known tokens.

use std::sync::{Arc, Mutex, PoisonError};

use ntvit_dictionary::guess::Guess;
use rustc_hash::FxHashMap;

use super::tags::GivenTags;
use crate::{Dictionary, Result};

const MAX_WORDS: usize = 100_000;
/// A longer word is guessed at anew by each thread, which bounds the memory.
const MAX_KEY_BYTES: usize = 200;
const MAX_RIVALS: usize = 4;

#[derive(Default)]
pub(crate) struct Guesses(Mutex<FxHashMap<String, Arc<[Guess]>>>);

impl Guesses {
    /// At least one for a word that is not empty, the best first.
    pub(crate) fn of(
        &self,
        dictionary: &Dictionary,
        word: &str,
        given: &GivenTags<'_>,
        wants_rivals: bool,
    ) -> Result<Arc<[Guess]>> {
        let Some(guesser) = dictionary.shared_guesser()? else {
            return Ok(Arc::default());
        };
        let shared = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let tags = Vec::from_iter(given.all());
        let key = [&[word], &tags[..]].concat().join("\t");
        if let Some(known) = shared().get(&key) {
            return Ok(Arc::clone(known));
        }
        let (guesser, count) = (guesser, if wants_rivals { MAX_RIVALS } else { 1 });
        // No entry may have all these tags together.
        let mut attempts = vec![&tags[..], given.part_of_speech.as_slice(), &[]];
        attempts.dedup();
        let mut found = attempts
            .into_iter()
            .map(|tags| guesser.likely_guesses(word, tags, count));
        let guesses = Arc::from(found.find(|own| !own.is_empty()).unwrap_or_default());
        if key.len() > MAX_KEY_BYTES {
            return Ok(guesses);
        }
        let mut shared = shared();
        if shared.len() >= MAX_WORDS {
            shared.clear();
        }
        shared.insert(key, Arc::clone(&guesses));
        Ok(guesses)
    }
}
