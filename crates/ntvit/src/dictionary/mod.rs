//! Opening, saving and searching a dictionary.

// The crate `ntvit-dictionary` does the work. This module wraps it, so that every error is an
// `Error` that names the dictionary's file.
//
// | file | job |
// |---|---|
// | `mod.rs` | opening, saving, searching and describing |
// | `entries.rs` | listing the pairs |
// | `comparison.rs` | comparing with a word list |
// | `models.rs` | the guesser and the generator, and scoring them on a word list |

#[cfg(feature = "lists")]
mod comparison;
mod entries;
#[cfg(feature = "guess")]
mod models;

use std::fmt;
use std::path::Path;
use std::sync::Arc;

pub use entries::Entries;
#[cfg(feature = "lists")]
pub use ntvit_dictionary::Difference;
/// ```
/// # let dictionary = ntvit::Builder::new().build(&mut ntvit::WordList::from_pairs([("Häuser", "Haus")]))?;
/// let answers = dictionary.lookup_with("HAUSER", &ntvit::Query::new().ignore_marks(true))?;
/// assert_eq!((&*answers[0].lemma, answers[0].source), ("Haus", ntvit::Source::Marks));
/// # Ok::<(), ntvit::Error>(())
/// ```
pub use ntvit_dictionary::Query;
use ntvit_dictionary::{self as raw, QueryError, SharedDictionary};
pub use ntvit_dictionary::{
    Answer, AnswerBatch, AnswerText, DictionaryError, Info, Missing, Source,
};
#[cfg(feature = "guess")]
pub use ntvit_dictionary::{Score, Tally};

use crate::{Error, Result, Spelling};

/// A minimal transducer between inflected forms and lemmas, perhaps with counts and with models for
/// guessing.
///
/// Threads can share it, and a clone is cheap.
#[derive(Clone)]
#[doc(alias("fst", "lexicon", "transducer"))]
pub struct Dictionary {
    pub(crate) shared: SharedDictionary,
    /// The file that errors name. A dictionary that was built or given as bytes has none.
    name: Option<Arc<str>>,
    #[cfg(feature = "build")]
    pub(crate) notes: Vec<crate::BuildNote>,
}

impl Dictionary {
    /// Opens a file. A model is read only when it is first used.
    ///
    /// # Errors
    /// [`std::io::Error`], or [`DictionaryError`] if the file is no dictionary, is damaged or needs
    /// a later release.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let name = path.display().to_string();
        match raw::Dictionary::open_lazily(path) {
            Ok(opened) => Ok(Self::from(opened).named(&name)),
            Err(error) => Err(Error::from(error).in_file(&name)),
        }
    }

    /// Makes a dictionary from the bytes of its file.
    ///
    /// # Errors
    /// [`DictionaryError`], as for [`open`](Self::open).
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Result<Self> {
        let dictionary = raw::Dictionary::from_bytes(bytes.into())?;
        Ok(Self::from(dictionary))
    }

    /// The content of its file.
    ///
    /// # Errors
    /// If a part that had not been read yet is unreadable or damaged.
    pub fn to_bytes(&self) -> Result<&[u8]> {
        let bytes = self.shared.try_as_bytes();
        bytes.map_err(|error| self.blame(error))
    }

    /// Writes it to `path`, whole or not at all.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) for a name such as `words.csv`, and
    /// [`std::io::Error`].
    #[cfg(feature = "files")]
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        use std::io::Write;

        use crate::files::{Content, OutputFile};

        let mut file = OutputFile::create(path, Content::Dictionary)?;
        file.write_all(self.to_bytes()?)?;
        file.finish()
    }

    /// The lemmas that the dictionary lists for an inflected form, in code point order.
    ///
    /// # Errors
    /// [`DictionaryError`] if the file turns out to be damaged.
    #[doc(alias("analyse", "analyze", "apply_up"))]
    pub fn lookup(&self, word: &str) -> Result<Vec<Answer>> {
        self.lookup_with(word, &Query::new())
    }

    /// The inflected forms of a lemma, which may be followed by all its tags, as in `swim+V+PST`.
    ///
    /// # Errors
    /// As for [`lookup`](Self::lookup).
    #[doc(alias("generate", "inflect", "apply_down"))]
    pub fn forms(&self, lemma: &str) -> Result<Vec<Answer>> {
        self.lookup_with(lemma, &Query::new().reverse(true))
    }

    /// The answers for `word`. If it is not listed, the fallbacks that `query` allows, such as
    /// another letter case or a guess, are tried until one has answers.
    ///
    /// # Errors
    /// [`Missing`] if the dictionary lacks what `query` needs, a settings error for a tag that it
    /// does not have, and [`DictionaryError`] if the file turns out to be damaged.
    pub fn lookup_with(&self, word: &str, query: &Query) -> Result<Vec<Answer>> {
        let answers = self.shared.lookup_with(word, query);
        answers.map_err(|error| self.blame_query(error))
    }

    /// Replaces the content of `batch` with the answers to `words`. This is the fastest way to look
    /// up many words, and finds what [`lookup_with`](Self::lookup_with) finds.
    ///
    /// # Errors
    /// As for [`lookup_with`](Self::lookup_with).
    pub fn lookup_batch(
        &self,
        words: &[impl AsRef<str>],
        query: &Query,
        batch: &mut AnswerBatch,
    ) -> Result<()> {
        let outcome = self.shared.lookup_batch(words, query, batch);
        outcome.map_err(|error| self.blame_query(error))
    }

    /// Tells whether `query` can be answered, before any word is looked up.
    pub(crate) fn check_query(&self, query: &Query) -> Result<()> {
        let outcome = self.shared.check_query(query);
        outcome.map_err(|error| self.blame_query(error))
    }

    /// Checks the whole structure. Opening a file relies on its checksums instead.
    ///
    /// # Errors
    /// [`DictionaryError`] if any part is damaged.
    pub fn check(&self) -> Result<()> {
        self.shared.check().map_err(|error| self.blame(error))
    }

    /// Describes its file, without reading more of it.
    #[doc(alias("states", "arcs", "version", "statistics"))]
    pub fn info(&self) -> Info {
        self.shared.info()
    }

    /// The number of distinct pairs. Pairs with different tags are distinct.
    pub fn len(&self) -> usize {
        self.shared.pairs() as usize
    }

    /// Whether it has no pair.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// How its words become symbols.
    pub fn spelling(&self) -> Spelling {
        self.shared.spelling()
    }

    /// Whether it knows how often its entries occur.
    pub fn has_counts(&self) -> bool {
        self.shared.has_counts()
    }

    /// What was noticed while it was built, such as words that normalisation changed. A dictionary
    /// that was opened has no notes.
    #[cfg(feature = "build")]
    pub fn notes(&self) -> &[crate::BuildNote] {
        &self.notes
    }

    /// The dictionary of the crate `ntvit-dictionary` that this one wraps.
    #[doc(hidden)]
    pub fn as_raw(&self) -> &raw::Dictionary {
        &self.shared
    }

    /// Sets the name of the file that its errors mention.
    pub(crate) fn named(mut self, name: &str) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Names the dictionary's file in `error`.
    pub(crate) fn blame(&self, error: impl Into<Error>) -> Error {
        let error = error.into();
        match &self.name {
            Some(name) => error.in_file(name),
            None => error,
        }
    }

    /// Gives a failed query the kind and the cause that [`lookup_with`](Self::lookup_with)
    /// promises, and names the dictionary's file.
    fn blame_query(&self, error: QueryError) -> Error {
        match error {
            QueryError::Dictionary(cause) => self.blame(cause),
            QueryError::Missing(part) => self.blame(Error::data(part)),
            fault_of_query => self.blame(Error::settings(fault_of_query.to_string())),
        }
    }
}

#[doc(hidden)]
impl From<raw::Dictionary> for Dictionary {
    fn from(dictionary: raw::Dictionary) -> Self {
        Self {
            shared: SharedDictionary::new(dictionary),
            name: None,
            #[cfg(feature = "build")]
            notes: Vec::new(),
        }
    }
}

impl fmt::Debug for Dictionary {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Dictionary")
            .field("name", &self.name)
            .field("pairs", &self.len())
            .finish_non_exhaustive()
    }
}
