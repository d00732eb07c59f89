//! Asks the dictionary's guesser for the lemmas of a word that is not listed, such as *blorked*.
//!
//! A guess takes about as long as a thousand known tokens, so all threads share one cache of the
//! guesses that have been made.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use ntvit_dictionary::SharedDictionary;
use ntvit_dictionary::guess::{Guess, Guesser};
use rustc_hash::FxHashMap;

use super::tags::GivenTags;
use crate::Result;

/// The cache is emptied when it has this many words. This and the next limit are set by hand, to
/// bound its memory.
const MAX_CACHED_WORDS: usize = 100_000;

/// Guesses are not cached if the word and its tags together are longer than this.
const MAX_KEY_BYTES: usize = 200;

/// The guesses for each word. A key is the word, and then each of its given tags after a tab.
type GuessesByKey = FxHashMap<String, Arc<[Guess]>>;

/// The guesses that any thread has made so far.
pub(crate) struct GuessCache {
    guesses: Mutex<GuessesByKey>,
    /// How many guesses are wanted for a word, at most.
    guesses_per_word: usize,
}

impl GuessCache {
    pub(crate) fn new(guesses_per_word: usize) -> Self {
        Self {
            guesses: Mutex::default(),
            guesses_per_word,
        }
    }

    /// The guesses for `word`, with the best first. If the dictionary has a guesser and the word is
    /// not empty, there is at least one.
    pub(crate) fn guesses_for(
        &self,
        dictionary: &SharedDictionary,
        word: &str,
        given_tags: &GivenTags<'_>,
    ) -> Result<Arc<[Guess]>> {
        let Some(guesser) = dictionary.shared_guesser()? else {
            return Ok(Arc::default());
        };
        let key = cache_key(word, given_tags);
        if let Some(cached) = self.lock().get(&key) {
            return Ok(Arc::clone(cached));
        }

        // The lock is not held here, so that threads guess at the same time.
        let guesses: Arc<[Guess]> = self.guess(guesser, word, given_tags).into();
        if key.len() <= MAX_KEY_BYTES {
            self.remember(key, Arc::clone(&guesses));
        }
        Ok(guesses)
    }

    /// Tries the guesser with all the tags that the text gives, then with the part of speech alone,
    /// and then with no tags, until it answers. It may never have seen all the tags together.
    fn guess(&self, guesser: &Guesser, word: &str, given_tags: &GivenTags<'_>) -> Vec<Guess> {
        let all_tags: Vec<&str> = given_tags.iter().collect();
        let mut attempts = vec![&all_tags[..], given_tags.part_of_speech.as_slice(), &[]];
        attempts.dedup();
        for tags in attempts {
            let guesses = guesser.likely_guesses(word, tags, self.guesses_per_word);
            if !guesses.is_empty() {
                return guesses;
            }
        }
        Vec::new()
    }

    fn remember(&self, key: String, guesses: Arc<[Guess]>) {
        let mut cache = self.lock();
        if cache.len() >= MAX_CACHED_WORDS {
            cache.clear();
        }
        cache.insert(key, guesses);
    }

    /// A panic in another thread cannot leave a wrong guess behind, so poisoning is ignored.
    fn lock(&self) -> MutexGuard<'_, GuessesByKey> {
        self.guesses.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn cache_key(word: &str, given_tags: &GivenTags<'_>) -> String {
    let mut key = word.to_owned();
    for tag in given_tags.iter() {
        key.push('\t');
        key.push_str(tag);
    }
    key
}
