//! Lemmatises a string, or a sentence that is already cut into tokens.
//!
//! This wraps [`ntvit_lemmatize::Lemmatizer`], and adds the name of the dictionary's file to
//! errors.

use std::fmt;

use super::{Token, convert_error};
use crate::{Dictionary, Error, Result};

/// Gives each word of a text its likeliest lemma, by the best means that a dictionary has.
///
/// It remembers the words that it has met, so keep it for the next text. Threads can share it, and
/// a clone is cheap.
#[derive(Clone)]
#[doc(alias("Lemmatiser", "tokenizer", "tagger"))]
pub struct Lemmatizer {
    pub(super) inner: ntvit_lemmatize::Lemmatizer,
    /// The dictionary is kept so that an error can name its file.
    dictionary: Dictionary,
}

impl Lemmatizer {
    /// Prepares `dictionary` for running text.
    ///
    /// # Errors
    /// [`DictionaryError`](crate::dictionary::DictionaryError) if the file is damaged.
    pub fn new(dictionary: &Dictionary) -> Result<Self> {
        let inner = ntvit_lemmatize::Lemmatizer::new(dictionary.shared.clone())
            .map_err(|error| dictionary.blame(convert_error(error)))?;
        Ok(Self {
            inner,
            dictionary: dictionary.clone(),
        })
    }

    /// Cuts `text` into tokens, and lemmatises them. Each line is taken by itself.
    ///
    /// # Errors
    /// [`DictionaryError`](crate::dictionary::DictionaryError) if the file turns out to be damaged,
    /// and a data error for a line of more than 1 GiB.
    #[doc(alias("lemmatise", "tokenize"))]
    pub fn lemmatize(&self, text: &str) -> Result<Vec<Token>> {
        self.inner
            .lemmatize(text)
            .map_err(|error| self.blame(error))
    }

    /// Lemmatises a sentence that is already cut into tokens, and gives one [`Token`] for each. The
    /// ranges refer to the text that the tokens make when they are joined by spaces.
    ///
    /// # Errors
    /// As for [`lemmatize`](Self::lemmatize).
    pub fn lemmatize_tokens(&self, tokens: &[impl AsRef<str>]) -> Result<Vec<Token>> {
        let untagged: Vec<_> = tokens.iter().map(|token| (token, "")).collect();
        self.lemmatize_tagged(&untagged)
    }

    /// As [`lemmatize_tokens`](Self::lemmatize_tokens), for tokens that come with their tags.
    ///
    /// A token's tags are empty or a part of speech, such as `NOUN`, and perhaps more tags after
    /// `|`, `;` or `+`. Tags that the dictionary lacks are passed over.
    ///
    /// # Errors
    /// As for [`lemmatize`](Self::lemmatize).
    #[doc(alias("POS", "UPOS"))]
    pub fn lemmatize_tagged(
        &self,
        tokens: &[(impl AsRef<str>, impl AsRef<str>)],
    ) -> Result<Vec<Token>> {
        self.inner
            .lemmatize_tagged(tokens)
            .map_err(|error| self.blame(error))
    }

    /// Converts `error`, and names the dictionary's file if the dictionary is at fault.
    pub(super) fn blame(&self, error: ntvit_lemmatize::Error) -> Error {
        match error {
            ntvit_lemmatize::Error::Dictionary(cause) => self.dictionary.blame(cause),
            _ => convert_error(error),
        }
    }
}

impl fmt::Debug for Lemmatizer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Lemmatizer")
            .field(&self.dictionary)
            .finish()
    }
}
