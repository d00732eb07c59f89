//! Looking words up, in the index if the dictionary has one, and else in the transducer.
//!
//! | file | job |
//! |---|---|
//! | `direction.rs`, `answers.rs` | what is asked, and what comes back |
//! | `searches.rs` | choosing among the next three |
//! | `index/` | a deterministic automaton for each direction, with edit scripts |
//! | `transducer.rs` | from a word to tokens, for the search in the transducer |
//! | `folded.rs` | the same up to letter case and marks, and for whole entries |
//! | `exact.rs`, `prefix_cache.rs` | what the search in the transducer reuses from earlier words |
//! | `walk.rs` | the depth-first search itself |
//! | `output.rs`, `inline_string.rs` | the text that a path has written so far |

mod answers;
mod direction;
mod exact;
mod folded;
mod index;
mod inline_string;
mod output;
mod prefix_cache;
mod searches;
mod transducer;
mod walk;

pub use answers::Answers;
pub use direction::Direction;

use self::searches::Searches;
use super::entry::Entry;
use super::error::DictionaryError;
use super::file::Dictionary;
use super::folding::Folding;

/// Looks words up in one direction. Make one for each thread, and reuse it.
#[derive(Debug)]
pub struct Lookup<'d> {
    searches: Searches<'d>,
    answers: Answers,
}

impl Dictionary {
    /// Prepares to look words up.
    pub fn lookup(&self, direction: Direction) -> Lookup<'_> {
        Lookup {
            searches: Searches::new(self, direction),
            answers: Answers::default(),
        }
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
            texts
                .iter_mut()
                .zip(chunk)
                .for_each(|(text, word)| *text = word.as_ref());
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
        let Self { searches, answers } = self;
        let direction = searches.direction;
        answers.clear();
        searches.for_each_entry(word, Folding::Case, |entry| match direction {
            Direction::Lemmatise => answers.add([entry.lemma, entry.tags]),
            Direction::Generate => answers.add([entry.inflected]),
        })?;
        answers.sort_and_finish_word();
        Ok(answers.get(0))
    }

    /// Calls `visit` with each whole entry whose given side is `word` up to `folding`, in no
    /// particular order and perhaps twice. Unlike [`find`](Self::find), this keeps tags apart from
    /// lemmas and gives the tags of generated forms.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    #[doc(hidden)]
    pub fn for_each_entry(
        &mut self,
        word: &str,
        folding: Folding,
        visit: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        self.searches.for_each_entry(word, folding, visit)
    }

    /// Those entries in code point order, each once.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    #[doc(hidden)]
    pub fn find_entries(
        &mut self,
        word: &str,
        folding: Folding,
    ) -> Result<impl ExactSizeIterator<Item = Entry<'_>>, DictionaryError> {
        let Self { searches, answers } = self;
        answers.clear();
        searches.for_each_entry(
            word,
            folding,
            |Entry {
                 inflected,
                 lemma,
                 tags,
             }| {
                answers.add([inflected, "\t", lemma, "\t", tags]);
            },
        )?;
        answers.sort_and_finish_word();
        Ok(answers.get(0).map(Entry::of_line))
    }
}
