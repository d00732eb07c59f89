//! Chooses which of three searches answers a word.
//!
//! | search | is used for | gives |
//! |---|---|---|
//! | the index | exact words, if the dictionary has an index | the other side as text, such as `Haus+N+PL` |
//! | the transducer | exact words otherwise | the same |
//! | the folded search | other spellings, and whatever the first two cannot tell | whole entries |
//!
//! A lookup is *given* one side of an entry, the form or the lemma, and finds the *other* side. A
//! *folding* says which differences of spelling, such as letter case, do not count.

use ntvit_text::tags::MARK;

use super::Direction;
use super::answers::Answers;
use super::folded::FoldedSearch;
use super::index::IndexSearch;
use super::transducer::TransducerSearch;
use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::folding::Folding;
use crate::labels::as_stored;

/// The searches of one lookup. Each is made when it is first needed, since that takes time and an
/// index may still have to be read from the disk.
#[derive(Debug)]
pub(super) struct Searches<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    has_index: bool,
    index: Option<IndexSearch<'d>>,
    transducer: Option<TransducerSearch<'d>>,
    folded: Option<FoldedSearch<'d>>,
    /// Working memory for the exact answers that whole entries are made from.
    other_sides: Answers,
}

impl<'d> Searches<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        Self {
            dictionary,
            direction,
            has_index: dictionary.has_index(),
            index: None,
            transducer: None,
            folded: None,
            other_sides: Answers::default(),
        }
    }

    pub(super) fn direction(&self) -> Direction {
        self.direction
    }

    /// Adds the exact answers to `word`, and finishes that word in `answers`.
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

    /// Does what [`find`](Self::find) does for each of `words`.
    pub(super) fn find_many(
        &mut self,
        words: &[&str],
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        match self.index()? {
            Some(index) if words.iter().all(|word| index.covers(word)) => {
                index.find_many(words, answers)?;
            }
            Some(_) => {
                for word in words {
                    self.find(word, answers)?;
                }
            }
            None => {
                let transducer = self.transducer();
                for word in words {
                    transducer.find(word, answers)?;
                }
            }
        }
        Ok(())
    }

    /// Calls `visit` with each entry whose given side is `word` up to `folding`.
    pub(super) fn for_each_entry(
        &mut self,
        word: &str,
        folding: Folding,
        visit: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        // An exact search is quicker than the folded one, so it is used wherever it tells enough.
        if folding == Folding::None && self.exact_answers_have_tags() {
            self.find_other_sides(word)?;
            if self.tags_can_be_split_off() {
                self.visit_other_sides(word, visit);
                return Ok(());
            }
        }
        self.folded().search(word, folding, visit)
    }

    /// Whether exact answers show all the tags of their entries. Generated forms show none.
    fn exact_answers_have_tags(&self) -> bool {
        self.direction == Direction::Lemmatise || !self.dictionary.has_tags()
    }

    /// Fills `other_sides` with the exact answers to `word`.
    fn find_other_sides(&mut self, word: &str) -> Result<(), DictionaryError> {
        let mut other_sides = std::mem::take(&mut self.other_sides);
        other_sides.clear();
        self.find(word, &mut other_sides)?;
        self.other_sides = other_sides;
        Ok(())
    }

    /// Whether it is certain where the tags start in each of `other_sides`. In a dictionary that
    /// has both tags and words with a `+`, the text `A+B` may or may not have a tag.
    fn tags_can_be_split_off(&self) -> bool {
        let plus_is_ambiguous = self.dictionary.has_tags() && self.dictionary.has_plus_in_words();
        !plus_is_ambiguous || !self.other_sides.get(0).any(|text| text.contains(MARK))
    }

    /// Makes an entry of `word` and each of `other_sides`.
    fn visit_other_sides(&self, word: &str, mut visit: impl FnMut(Entry<'_>)) {
        let given = as_stored(word, self.direction.tokenizer(self.dictionary.spelling()));
        for text in self.other_sides.get(0) {
            let mut tags_start = text.len();
            if self.dictionary.has_tags() {
                tags_start = text.find(MARK).unwrap_or(text.len());
            }
            let (other, tags) = text.split_at(tags_start);
            visit(self.direction.entry(&given, other, tags));
        }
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

    #[inline]
    fn folded(&mut self) -> &mut FoldedSearch<'d> {
        self.folded
            .get_or_insert_with(|| FoldedSearch::new(self.dictionary, self.direction))
    }
}
