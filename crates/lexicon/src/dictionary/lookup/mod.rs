//! Looking words up, in the index if the dictionary has one, and else in the transducer.
//!
//! | file | job |
//! |---|---|
//! | `query.rs`, `answers.rs` | what is asked, and what comes back |
//! | `index/` | a deterministic automaton for each direction, with edit scripts |
//! | `transducer.rs` | from a word to tokens, for the search in the transducer |
//! | `exact.rs`, `prefix_cache.rs` | what that search reuses from earlier words |
//! | `walk.rs` | the depth-first search itself |
//! | `output.rs`, `inline_string.rs` | the text that a path has written so far |

mod answers;
mod exact;
mod index;
mod inline_string;
mod output;
mod prefix_cache;
mod query;
mod transducer;
mod walk;

pub use answers::Answers;
pub use query::Direction;

use self::index::IndexSearch;
use self::query::as_stored;
use self::transducer::TransducerSearch;
use super::entry::Entry;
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
    /// On the way to whole entries.
    other_sides: Answers,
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
        let (folded, answers, other_sides) = Default::default();
        Lookup { dictionary, direction, searches, folded, answers, other_sides }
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
        let is_ambiguous = self.dictionary.has_tags() && self.dictionary.has_plus_in_words();
        if folding == Folding::None && !is_ambiguous {
            self.find_exact_entries(word)?;
        } else {
            self.find_folded(word, folding, add_line)?;
        }
        Ok(self.answers.get(0).map(Entry::of_line))
    }

    /// Quicker than the folded search, where the first `+` of any text starts its tags, or there
    /// are no tags.
    fn find_exact_entries(&mut self, word: &str) -> Result<(), DictionaryError> {
        let (has_tags, is_reverse) =
            (self.dictionary.has_tags(), self.direction == Direction::Generate);
        let tags_start = |text: &str| text.find('+').filter(|_| has_tags).unwrap_or(text.len());
        let (word, wanted) = word.split_at(if is_reverse { tags_start(word) } else { word.len() });
        self.other_sides.clear();
        if is_reverse && has_tags {
            self.searches.transducer().find_tagged_forms(word, &mut self.other_sides)?;
        } else {
            self.searches.find(word, &mut self.other_sides)?;
        }
        let tokenizer = self.direction.tokenizer(self.dictionary.spelling());
        let (word, wanted) = (as_stored(word, tokenizer), tokenizer.normalization.apply(wanted));
        self.answers.clear();
        for text in self.other_sides.get(0) {
            let (other, tags) = text.split_at(tags_start(text));
            let (inflected, lemma) = if is_reverse { (other, &*word) } else { (&*word, other) };
            if wanted.is_empty() || wanted == tags {
                add_line(Entry { inflected, lemma, tags }, &mut self.answers);
            }
        }
        self.answers.sort_and_finish_word();
        Ok(())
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

fn add_line(Entry { inflected, lemma, tags }: Entry<'_>, answers: &mut Answers) {
    answers.add([inflected, "\t", lemma, "\t", tags]);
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
