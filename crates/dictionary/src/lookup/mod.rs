//! Looking words up, in the index if the dictionary has one, and else in the transducer.
//!
//! A lookup is *given* one side of an entry and finds the *other* side: from `Häuser` to
//! `Haus+N+PL`, or back. Apart from [`Direction`], each file in the table uses only those under it.
//!
//! | file | job |
//! |---|---|
//! | `mod.rs` | the public [`Lookup`] |
//! | `searches.rs` | choosing among the next three |
//! | `index/` | a deterministic automaton for each direction, with edit scripts |
//! | `transducer.rs` | from a word to tokens, for the search in the transducer |
//! | `folded.rs`, `folded_alphabet.rs` | the same up to letter case and marks, and for whole entries |
//! | `exact.rs`, `prefix_cache.rs` | what the search in the transducer reuses from earlier words |
//! | `walk.rs` | the depth-first search itself |
//! | `output.rs`, `inline_string.rs` | the text that a path has written so far |
//! | `answers.rs` | the memory that answers are written into |

mod answers;
mod exact;
mod folded;
mod folded_alphabet;
mod index;
mod inline_string;
mod output;
mod prefix_cache;
mod searches;
mod transducer;
mod walk;

use ntvit_text::{Spelling, Tokenizer};

pub use self::answers::Answers;
use self::searches::Searches;
use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::folding::Folding;

/// [`Lookup::find_many`] searches this many words together. The number is set by hand: enough for
/// their waits for memory to overlap, and few enough to keep on the stack.
const WORDS_AT_ONCE: usize = 256;

/// Which side of the pairs is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From an inflected form to its lemmas, with their tags.
    #[doc(alias("analyse", "apply_up"))]
    Lemmatise,
    /// From a lemma with all its tags, or with none, to its forms.
    #[doc(alias = "apply_down")]
    Generate,
}

impl Direction {
    const BOTH: [Self; 2] = [Self::Lemmatise, Self::Generate];

    /// The tokenizer for the words that are given in this direction.
    fn tokenizer(self, spelling: Spelling) -> Tokenizer {
        match self {
            Self::Lemmatise => spelling.inflected,
            Self::Generate => spelling.lemma,
        }
    }

    /// Puts the given word and the other one into their places in an entry.
    fn entry<'a>(self, given: &'a str, other: &'a str, tags: &'a str) -> Entry<'a> {
        match self {
            Self::Lemmatise => Entry::new(given, other, tags),
            Self::Generate => Entry::new(other, given, tags),
        }
    }
}

/// Looks words up in one direction. Make one for each thread, and reuse it.
#[derive(Debug)]
pub struct Lookup<'d> {
    searches: Searches<'d>,
    /// The answers to the last word, which the returned iterators borrow.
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
    /// With an [index](Dictionary::has_index) this is faster, because the words' reads from memory
    /// overlap.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn find_many(
        &mut self,
        words: &[impl AsRef<str>],
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        answers.clear();
        let mut texts = [""; WORDS_AT_ONCE];
        for chunk in words.chunks(WORDS_AT_ONCE) {
            for (text, word) in texts.iter_mut().zip(chunk) {
                *text = word.as_ref();
            }
            self.searches.find_many(&texts[..chunk.len()], answers)?;
        }
        Ok(())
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
        let direction = searches.direction();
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
    pub fn for_each_entry(
        &mut self,
        word: &str,
        folding: Folding,
        visit: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        self.searches.for_each_entry(word, folding, visit)
    }

    /// The entries that [`for_each_entry`](Self::for_each_entry) visits, each once and in code
    /// point order.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn find_entries(
        &mut self,
        word: &str,
        folding: Folding,
    ) -> Result<impl ExactSizeIterator<Item = Entry<'_>>, DictionaryError> {
        let Self { searches, answers } = self;
        answers.clear();
        searches.for_each_entry(word, folding, |entry| answers.add(entry.line_parts()))?;
        answers.sort_and_finish_word();
        Ok(answers.get(0).map(Entry::of_line))
    }
}
