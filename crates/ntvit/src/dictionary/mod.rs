//! Opening, saving and searching a dictionary.

// | file | job |
// |---|---|
// | `query.rs`, `answer.rs` | what is asked, and what comes back |
// | `fallback.rs` | the order in which exact, folded and guessed answers are tried |
// | `guessing.rs` | asking the guesser and the generator |
// | `batch.rs` | many words at once, without allocating |
// | `entries.rs`, `info.rs` | listing the pairs, and describing the file |
// | `comparison.rs` | comparing with a word list, and scoring on one |

mod answer;
mod batch;
#[cfg(feature = "lists")]
mod comparison;
mod entries;
mod fallback;
#[cfg(feature = "guess")]
mod guessing;
mod info;
mod query;

use std::path::Path;
use std::sync::Arc;

pub use answer::Answer;
pub use batch::{AnswerBatch, AnswerText};
pub use entries::Entries;
pub use info::Info;
use ntvit_dictionary as raw;
pub use ntvit_dictionary::DictionaryError;
#[cfg(feature = "lists")]
pub use ntvit_dictionary::Difference;
pub use ntvit_dictionary::Source;
#[cfg(feature = "guess")]
pub use ntvit_dictionary::{Score, Tally};
pub use query::Query;

use crate::{Error, Result, Spelling};

/// A minimal transducer between inflected forms and lemmas, perhaps with counts and models.
///
/// Threads can share it, and a clone is cheap.
#[derive(Clone)]
#[doc(alias("fst", "lexicon", "transducer"))]
pub struct Dictionary {
    pub(crate) shared: raw::SharedDictionary,
    /// The file that errors name.
    name: Option<Arc<str>>,
    #[cfg(feature = "build")]
    pub(crate) notes: Vec<crate::BuildNote>,
}

/// The cause of an [`Error`] when a dictionary lacks what a call needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Missing {
    /// It was built without a guesser.
    #[error("the dictionary has no guesser")]
    Guesser,
    /// It was built without a generator.
    #[error("the dictionary has no generator")]
    Generator,
    /// Its list had no counts.
    #[error("the dictionary has no counts")]
    Counts,
    /// Its list had no tags.
    #[error("the dictionary has no tags")]
    Tags,
}

impl Dictionary {
    /// Opens a file. A model is read only when it is first used.
    ///
    /// # Errors
    /// [`std::io::Error`], or [`DictionaryError`] if the file is no dictionary, is damaged or needs
    /// a later release.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let name = path.as_ref().display().to_string();
        let opened = raw::Dictionary::open_lazily(path.as_ref());
        Ok(Self::from(opened.map_err(|error| Error::from(error).in_file(&name))?).named(&name))
    }

    /// Takes the content of a file.
    ///
    /// # Errors
    /// [`DictionaryError`], as for [`open`](Self::open).
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Result<Self> {
        Ok(raw::Dictionary::from_bytes(bytes.into())?.into())
    }

    /// The content of its file.
    ///
    /// # Errors
    /// If a part that had not been read yet is unreadable or damaged.
    pub fn to_bytes(&self) -> Result<&[u8]> {
        self.as_raw()
            .try_as_bytes()
            .map_err(|error| self.blame(error))
    }

    /// Writes it to `path`, whole or not at all.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) for a name such as `words.csv`, and
    /// [`std::io::Error`].
    #[cfg(feature = "files")]
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let mut file = crate::files::OutputFile::create(path, crate::files::Content::Dictionary)?;
        std::io::Write::write_all(&mut file, self.to_bytes()?)?;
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

    /// Checks the whole structure, which opening the file leaves to the checksums.
    ///
    /// # Errors
    /// [`DictionaryError`] if any part is damaged.
    pub fn check(&self) -> Result<()> {
        self.as_raw().check().map_err(|error| self.blame(error))
    }

    /// The number of distinct pairs. Pairs with different tags are distinct.
    pub fn len(&self) -> usize {
        self.as_raw().pairs() as usize
    }

    /// Whether it has no pair.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// How its words become symbols.
    pub fn spelling(&self) -> Spelling {
        self.as_raw().spelling()
    }

    /// Whether it knows how often its entries occur.
    pub fn has_counts(&self) -> bool {
        self.as_raw().has_counts()
    }

    /// What building it brought to light. A dictionary that was opened has none.
    #[cfg(feature = "build")]
    pub fn notes(&self) -> &[crate::BuildNote] {
        &self.notes
    }

    /// The dictionary of the lower crate.
    #[doc(hidden)]
    pub fn as_raw(&self) -> &raw::Dictionary {
        &self.shared
    }

    pub(crate) fn named(self, name: &str) -> Self {
        Self {
            name: Some(name.into()),
            ..self
        }
    }

    /// Names the dictionary's file in `error`.
    pub(crate) fn blame(&self, error: impl Into<Error>) -> Error {
        self.name.iter().fold(error.into(), Error::in_file)
    }
}

#[doc(hidden)]
impl From<raw::Dictionary> for Dictionary {
    fn from(raw: raw::Dictionary) -> Self {
        Self {
            shared: raw::SharedDictionary::new(raw),
            name: None,
            #[cfg(feature = "build")]
            notes: Vec::new(),
        }
    }
}

impl std::fmt::Debug for Dictionary {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Dictionary");
        fields
            .field("name", &self.name)
            .field("pairs", &self.len())
            .finish_non_exhaustive()
    }
}
