//! Looking words up, in the index if the dictionary has one, and else in the transducer.
//!
//! | file | job |
//! |---|---|
//! | `direction.rs`, `answers.rs` | what is asked, and what comes back |
//! | `index/` | a deterministic automaton for each direction, with edit scripts |
//! | `transducer.rs` | from a word to tokens, for the search in the transducer |
//! | `exact.rs`, `prefix_cache.rs` | what that search reuses from earlier words |
//! | `walk.rs` | the depth-first search itself |
//! | `output.rs`, `inline_string.rs` | the text that a path has written so far |

mod answers;
mod direction;
mod exact;
mod index;
mod inline_string;
mod output;
mod prefix_cache;
mod transducer;
mod walk;

pub use answers::Answers;
pub use direction::Direction;

use self::index::IndexSearch;
use self::transducer::TransducerSearch;
use super::entry::{Entry, respell};
use super::error::DictionaryError;
use super::file::Dictionary;
use super::folded_search::FoldedSearch;
use super::folding::Folding;

/// Looks words up in one direction. Make one for each thread, and reuse it.
#[derive(Debug)]
pub struct Lookup<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    searches: Searches<'d>,
    folded: Vec<FoldedSearch<'d>>,
    answers: Answers,
}

/// Each is made when it is first needed, since an index may still have to be read.
#[derive(Debug)]
struct Searches<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    has_index: bool,
    index: Option<IndexSearch<'d>>,
    transducer: Option<TransducerSearch<'d>>,
}

impl Dictionary {
    /// Prepares to look words up.
    pub fn lookup(&self, direction: Direction) -> Lookup<'_> {
        let (dictionary, has_index) = (self, self.has_index());
        let searches = Searches { dictionary, direction, has_index, index: None, transducer: None };
        Lookup { dictionary, direction, searches, folded: Vec::new(), answers: Answers::default() }
    }
}

impl Lookup<'_> {
    /// The distinct answers for `word`, in code point order.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    #[doc(alias("apply", "transduce"))]
    pub fn find(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        self.answers.clear();
        self.searches.find(word, &mut self.answers)?;
        Ok(self.answers.get(0))
    }

    /// Replaces the content of `answers` with what [`find`](Self::find) gives for each of `words`.
    /// With an [index](Dictionary::has_index) this is faster, because the words wait for memory
    /// together.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn find_many(
        &mut self,
        words: &[impl AsRef<str>],
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        const WORDS_AT_ONCE: usize = 256;
        answers.clear();
        let mut texts = [""; WORDS_AT_ONCE];
        words.chunks(WORDS_AT_ONCE).try_for_each(|chunk| {
            texts.iter_mut().zip(chunk).for_each(|(text, word)| *text = word.as_ref());
            self.searches.find_many(&texts[..chunk.len()], answers)
        })
    }

    /// The distinct answers for all words that differ from `word` in letter case at most.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub fn find_in_any_case(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        let direction = self.direction;
        self.find_folded(word, Folding::Case, |entry, answers| match direction {
            Direction::Lemmatise => answers.add([entry.lemma, entry.tags]),
            Direction::Generate => answers.add([entry.inflected]),
        })?;
        Ok(self.answers.get(0))
    }

    /// The whole entries whose given side is `word` up to `folding`, in code point order. Unlike
    /// [`find`](Self::find), this keeps tags apart from lemmas and gives the tags of generated
    /// forms, but it is slower.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn find_entries(
        &mut self,
        word: &str,
        folding: Folding,
    ) -> Result<impl ExactSizeIterator<Item = Entry<'_>>, DictionaryError> {
        let add_line = |entry: Entry<'_>, answers: &mut Answers| {
            answers.add([entry.inflected, "\t", entry.lemma, "\t", entry.tags]);
        };
        if folding == Folding::None && !self.dictionary.has_tags() {
            // An answer is then the whole other side.
            let mut found = Answers::default();
            self.searches.find(word, &mut found)?;
            let tokenizer = self.direction.tokenizer(self.dictionary.spelling());
            let given = respell(word, tokenizer);
            let given = given.strip_prefix(tokenizer.segmentation.separator()).unwrap_or(&given);
            self.answers.clear();
            for answer in found.get(0) {
                let entry = match self.direction {
                    Direction::Lemmatise => Entry::new(given, answer, ""),
                    Direction::Generate => Entry::new(answer, given, ""),
                };
                add_line(entry, &mut self.answers);
            }
            self.answers.sort_and_finish_word();
        } else {
            self.find_folded(word, folding, add_line)?;
        }
        Ok(self.answers.get(0).map(Entry::of_line))
    }

    fn find_folded(
        &mut self,
        word: &str,
        folding: Folding,
        add: impl Fn(Entry<'_>, &mut Answers),
    ) -> Result<(), DictionaryError> {
        let place = self.folded.iter().position(|search| search.folding() == folding);
        let place = place.unwrap_or_else(|| {
            let side = usize::from(self.direction == Direction::Generate);
            self.folded.push(FoldedSearch::new(self.dictionary, side, folding));
            self.folded.len() - 1
        });
        self.answers.clear();
        self.folded[place].search(word, |entry| add(entry, &mut self.answers))?;
        self.answers.sort_and_finish_word();
        Ok(())
    }

    /// Whether `text` is nothing but tags that the dictionary has.
    #[cfg(feature = "guess")]
    pub(super) fn are_tags(&self, text: &str) -> bool {
        text.is_empty() || text.starts_with('+') && self.dictionary.tag_tokens(text).is_some()
    }
}

impl<'d> Searches<'d> {
    fn find(&mut self, word: &str, answers: &mut Answers) -> Result<(), DictionaryError> {
        match self.index()? {
            Some(index) if index.covers(word) => index.find(word, answers),
            _ => self.transducer().find(word, answers),
        }
    }

    fn find_many(&mut self, words: &[&str], answers: &mut Answers) -> Result<(), DictionaryError> {
        match self.index()? {
            Some(index) if words.iter().all(|word| index.covers(word)) => {
                index.find_many(words, answers)
            }
            Some(_) => words.iter().try_for_each(|word| self.find(word, answers)),
            None => {
                let transducer = self.transducer();
                words.iter().try_for_each(|word| transducer.find(word, answers))
            }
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
}
