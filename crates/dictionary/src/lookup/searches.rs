//! Chooses the search that answers a word.

use super::answers::Answers;
use super::direction::Direction;
use super::folded::FoldedSearch;
use super::index::IndexSearch;
use super::transducer::TransducerSearch;
use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::folding::Folding;
use crate::labels::as_stored;

/// Each is made when it is first needed, since an index may still have to be read.
#[derive(Debug)]
pub(super) struct Searches<'d> {
    dictionary: &'d Dictionary,
    pub(super) direction: Direction,
    has_index: bool,
    index: Option<IndexSearch<'d>>,
    transducer: Option<TransducerSearch<'d>>,
    folded: Option<FoldedSearch<'d>>,
    /// On the way to whole entries.
    other_sides: Answers,
}

impl<'d> Searches<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        let has_index = dictionary.has_index();
        let (index, transducer, folded, other_sides) = Default::default();
        Self {
            dictionary,
            direction,
            has_index,
            index,
            transducer,
            folded,
            other_sides,
        }
    }

    pub(super) fn find(
        &mut self,
        word: &str,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        match self.index()? {
            Some(index) if index.covers(word) => index.find(word, answers),
            _ => self.transducer().find(word, answers),
        }
    }

    pub(super) fn find_many(
        &mut self,
        words: &[&str],
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        match self.index()? {
            Some(index) if words.iter().all(|word| index.covers(word)) => {
                index.find_many(words, answers)
            }
            Some(_) => words.iter().try_for_each(|word| self.find(word, answers)),
            None => {
                let transducer = self.transducer();
                words
                    .iter()
                    .try_for_each(|word| transducer.find(word, answers))
            }
        }
    }

    pub(super) fn for_each_entry(
        &mut self,
        word: &str,
        folding: Folding,
        mut visit: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        let (dictionary, direction) = (self.dictionary, self.direction);
        if folding != Folding::None || !self.find_other_sides(word)? {
            let new = || FoldedSearch::new(dictionary, direction);
            return self
                .folded
                .get_or_insert_with(new)
                .search(word, folding, visit);
        }
        let given = as_stored(word, direction.tokenizer(dictionary.spelling()));
        for text in self.other_sides.get(0) {
            let tags_start = if dictionary.has_tags() {
                text.find('+')
            } else {
                None
            };
            let (other, tags) = text.split_at(tags_start.unwrap_or(text.len()));
            visit(direction.entry(&given, other, tags));
        }
        Ok(())
    }

    /// Tries the exact search, which is quicker than the folded one. False if its answers do not
    /// show the tags: it leaves them out in reverse, and a `+` may be part of a lemma.
    fn find_other_sides(&mut self, word: &str) -> Result<bool, DictionaryError> {
        let has_tags = self.dictionary.has_tags();
        if has_tags && self.direction == Direction::Generate {
            return Ok(false);
        }
        let mut found = std::mem::take(&mut self.other_sides);
        found.clear();
        self.find(word, &mut found)?;
        self.other_sides = found;
        let is_ambiguous = has_tags && self.dictionary.has_plus_in_words();
        Ok(!is_ambiguous || !self.other_sides.get(0).any(|text| text.contains('+')))
    }

    #[inline]
    fn index(&mut self) -> Result<Option<&mut IndexSearch<'d>>, DictionaryError> {
        if self.has_index && self.index.is_none() {
            self.index = Some(IndexSearch::new(self.dictionary, self.direction)?);
        }
        Ok(self.index.as_mut())
    }

    #[inline]
    fn transducer(&mut self) -> &mut TransducerSearch<'d> {
        self.transducer
            .get_or_insert_with(|| TransducerSearch::new(self.dictionary, self.direction))
    }
}
