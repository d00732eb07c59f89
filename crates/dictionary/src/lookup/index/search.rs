//! Looks words up in an index.
//!
//! Its keys are normalised, so a word is first tried as it stands. Only one that is not found is
//! normalised, and tried again if that changes it.

use ntvit_text::Tokenizer;

use super::double_array::DoubleArray;
use super::keys::has_tagged_keys;
use super::scripts::Scripts;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::as_stored;
use crate::lookup::answers::Answers;
use crate::lookup::direction::Direction;

#[derive(Debug)]
pub(in crate::lookup) struct IndexSearch<'d> {
    pub(super) automaton: DoubleArray<'d>,
    scripts: Scripts<'d>,
    tokenizer: Tokenizer,
    /// Whether a word may have tags, although no key has.
    lacks_tags: bool,
    sets: Vec<Option<u32>>,
}

impl<'d> IndexSearch<'d> {
    pub(in crate::lookup) fn new(
        dictionary: &'d Dictionary,
        direction: Direction,
    ) -> Result<Self, DictionaryError> {
        let (automaton, scripts) = dictionary.index(direction)?;
        let spelling = dictionary.spelling();
        let lacks_tags =
            direction == Direction::Generate && dictionary.has_tags() && !has_tagged_keys(spelling);
        let tokenizer = direction.tokenizer(spelling);
        Ok(Self {
            automaton,
            scripts,
            tokenizer,
            lacks_tags,
            sets: Vec::new(),
        })
    }

    /// Whether it has all the answers for `word`.
    #[inline]
    pub(in crate::lookup) fn covers(&self, word: &str) -> bool {
        !(self.lacks_tags && word.contains('+'))
    }

    /// Adds `word` to `answers`.
    pub(in crate::lookup) fn find(
        &self,
        word: &str,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        self.answer(word, self.automaton.get(word.as_bytes()), answers)
    }

    /// Adds `words` to `answers`.
    pub(in crate::lookup) fn find_many(
        &mut self,
        words: &[&str],
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        self.automaton.get_many(words, &mut self.sets);
        words
            .iter()
            .zip(&self.sets)
            .try_for_each(|(word, &set)| self.answer(word, set, answers))
    }

    #[inline(always)]
    fn answer(
        &self,
        word: &str,
        set: Option<u32>,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        let applied = match set {
            Some(set) => self.scripts.apply(set, word, answers),
            None => self.answer_respelled(word, answers),
        };
        answers.finish_word();
        match applied {
            Some(()) => Ok(()),
            None => Err(DictionaryError::Damaged),
        }
    }

    #[inline(never)]
    fn answer_respelled(&self, word: &str, answers: &mut Answers) -> Option<()> {
        let key = &*as_stored(word, self.tokenizer);
        let set = if key == word {
            None
        } else {
            self.automaton.get(key.as_bytes())
        };
        set.map_or(Some(()), |set| self.scripts.apply(set, key, answers))
    }
}
