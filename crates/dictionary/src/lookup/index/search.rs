//! Looks words up in an index: the automaton finds a word's set of edit scripts, and each script
//! turns the word into one answer.
//!
//! The *keys* of an index, the words that it accepts, are normalised, as nearly all words that
//! people look up already are. So a word is first tried as it stands. Only one that is not found is
//! normalised, and tried again if that changes it. An example is an `ä` that is typed as `a` and a
//! combining mark.

use ntvit_text::Tokenizer;
use ntvit_text::tags::MARK;

use super::double_array::DoubleArray;
use super::keys::has_tagged_keys;
use super::scripts::Scripts;
use super::section::StoredIndex;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::as_stored;
use crate::lookup::{Answers, Direction};

/// The exact search of an index in one direction.
#[derive(Debug)]
pub(in crate::lookup) struct IndexSearch<'d> {
    pub(super) automaton: DoubleArray<'d>,
    scripts: Scripts<'d>,
    tokenizer: Tokenizer,
    /// Whether a lemma may be given with tags, although no key has them.
    lacks_tagged_keys: bool,
    /// Working memory for the set of scripts that each word of a batch leads to.
    sets: Vec<Option<u32>>,
}

impl<'d> IndexSearch<'d> {
    pub(in crate::lookup) fn new(
        dictionary: &'d Dictionary,
        direction: Direction,
    ) -> Result<Self, DictionaryError> {
        let StoredIndex { automaton, scripts } = StoredIndex::of(dictionary, direction)?;
        let spelling = dictionary.spelling();
        let may_be_given_tags = direction == Direction::Generate && dictionary.has_tags();
        Ok(Self {
            automaton,
            scripts,
            tokenizer: direction.tokenizer(spelling),
            lacks_tagged_keys: may_be_given_tags && !has_tagged_keys(spelling),
            sets: Vec::new(),
        })
    }

    /// Whether the index has all the answers for `word`. If not, the transducer must be asked.
    #[inline]
    pub(in crate::lookup) fn covers(&self, word: &str) -> bool {
        !self.lacks_tagged_keys || !word.contains(MARK)
    }

    /// Adds the answers to `word`, and finishes that word in `answers`.
    pub(in crate::lookup) fn find(
        &self,
        word: &str,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        let set = self.automaton.get(word.as_bytes());
        self.add_word(word, set, answers)
    }

    /// Does what [`find`](Self::find) does for each of `words`, but walks them all together.
    pub(in crate::lookup) fn find_many(
        &mut self,
        words: &[&str],
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        self.automaton.get_many(words, &mut self.sets);
        for (word, &set) in words.iter().zip(&self.sets) {
            self.add_word(word, set, answers)?;
        }
        Ok(())
    }

    /// Adds and finishes `word`, for which the automaton has found this `set` of scripts or none.
    #[inline(always)]
    fn add_word(
        &self,
        word: &str,
        set: Option<u32>,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        let outcome = match set {
            Some(set) => self.scripts.apply(set, word, answers),
            None => self.try_normalised(word, answers),
        };
        answers.finish_word();
        match outcome {
            Some(()) => Ok(()),
            None => Err(DictionaryError::Damaged),
        }
    }

    /// Adds any answers to the normalised spelling of `word`. `None` means that the file is
    /// malformed. It is not inlined, so that the loop over listed words stays small.
    #[inline(never)]
    fn try_normalised(&self, word: &str, answers: &mut Answers) -> Option<()> {
        let key = as_stored(word, self.tokenizer);
        if key != word
            && let Some(set) = self.automaton.get(key.as_bytes())
        {
            self.scripts.apply(set, &key, answers)?;
        }
        Some(())
    }
}
